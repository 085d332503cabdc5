//! The part of a code that covers sections.

use crate::catalog::{Bolt, Member, Ply, Steel};
use crate::geometry::Point;
use crate::limits::bolts::Series;
use crate::limits::sections::{NetSection, Ratios};
use crate::record::{Q, Sheet, Strength, Verdict};

/// The strengths of the cross-sections of plates and members.
pub trait Sections {
    /// The modulus of elasticity of steel.
    fn youngs_modulus(&self) -> Q;

    /// What one hole takes from a net section that runs in a direction of the bolt group's axes.
    fn hole_deduction(&self, sheet: &mut Sheet, bolt: &Bolt, direction: Point) -> Q;

    /// The plastic modulus of a plate, less equally spaced holes that are centered on it.
    fn net_modulus(&self, sheet: &mut Sheet, t: Q, depth: Q, holes: &Series) -> Q;

    /// Yielding of a connecting element in tension.
    fn tension_yield(&self, sheet: &mut Sheet, steel: &Steel, a_g: Q) -> Strength;

    /// Rupture of a connecting element in tension.
    fn tension_rupture(&self, sheet: &mut Sheet, steel: &Steel, a_e: Q) -> Strength;

    /// Yielding of a member in tension.
    fn member_yield(&self, sheet: &mut Sheet, steel: &Steel, a_g: Q) -> Strength;

    /// Rupture of a member's net section.
    fn member_rupture(&self, sheet: &mut Sheet, section: NetSection) -> Strength;

    /// Rupture of a beam that is pulled through its web alone, by a connection of this `length`.
    fn web_connected_rupture(&self, sheet: &mut Sheet, beam: &Member, a_n: Q, length: Option<Q>) -> Strength;

    /// Yielding of a section that is too short to buckle.
    fn compression_yield(&self, sheet: &mut Sheet, steel: &Steel, a_g: Q) -> Strength;

    /// Yielding of such a section under a force of either sense.
    fn axial_yield(&self, sheet: &mut Sheet, steel: &Steel, a_g: Q, is_tension: bool) -> Strength;

    /// A flat plate as a column.
    fn plate_compression(&self, sheet: &mut Sheet, ply: &Ply, a_g: Q, k: Q, length: Q) -> Strength;

    /// A single plate as a column, over the length `a` from its weld to its bolts.
    fn single_plate_compression(&self, sheet: &mut Sheet, plate: &Ply, a_g: Q, a: Q) -> Strength;

    /// Angles between two groups of bolts, as a column.
    fn angle_compression(&self, sheet: &mut Sheet, steel: &Steel, a_g: Q, slenderness: Q) -> Strength;

    /// The available strength of a whole member as a column.
    fn member_buckling(&self, sheet: &mut Sheet, member: &Member, slenderness: Q) -> Q;

    /// The effective length factor of a plate whose ends are fixed but free to sway.
    fn sway_length_factor(&self, sheet: &mut Sheet) -> Q;

    /// The available stress on a free edge `a` long, which stands `b` from the plate's support.
    fn free_edge_buckling(&self, sheet: &mut Sheet, ply: &Ply, a: Q, b: Q) -> Strength;

    /// Yielding of a connecting element in shear.
    fn shear_yield(&self, sheet: &mut Sheet, steel: &Steel, a_gv: Q) -> Strength;

    /// Rupture of a connecting element in shear.
    fn shear_rupture(&self, sheet: &mut Sheet, steel: &Steel, a_nv: Q) -> Strength;

    /// The lesser of those two, beside a weld or through a thickness.
    fn base_metal_shear(&self, sheet: &mut Sheet, steel: &Steel, a_gv: Q, a_nv: Q) -> Strength;

    /// Shear in the whole web of an I-shape, without stiffeners.
    fn web_shear(&self, sheet: &mut Sheet, member: &Member) -> Strength;

    /// Yielding of a connecting element in flexure.
    fn flexural_yield(&self, sheet: &mut Sheet, steel: &Steel, z: Q) -> Strength;

    /// Rupture of a connecting element in flexure.
    fn flexural_rupture(&self, sheet: &mut Sheet, steel: &Steel, z_net: Q) -> Strength;

    /// Flexure of a plate that is unbraced over `l_b`, with lateral-torsional buckling.
    fn plate_flexure(&self, sheet: &mut Sheet, ply: &Ply, depth: Q, l_b: Q, c_b: Q) -> Strength;

    /// The factor `c_b` of a single plate, from the moments at its ends and the size of the `greater`.
    fn moment_gradient(&self, sheet: &mut Sheet, at_ends: [Q; 2], greater: Q) -> Q;

    /// The factor `c_b` under a uniform moment.
    fn uniform_moment_gradient(&self) -> Q;

    /// Flexure of an I-shape where it is braced.
    fn beam_flexure(&self, sheet: &mut Sheet, beam: &Member) -> Strength;

    /// The `gross` strength in flexure, or less where `holes` of this total width weaken a flange.
    fn flexure_with_holes(&self, sheet: &mut Sheet, beam: &Member, holes: Q, gross: Strength) -> Strength;

    /// Axial force with flexure, in a member.
    fn axial_and_flexure(&self, sheet: &mut Sheet, axial: Verdict, moment: Verdict) -> Verdict;

    /// The same, with any moment about the `minor` axis too.
    fn axial_and_biaxial(&self, sheet: &mut Sheet, axial: Verdict, major: Verdict, minor: Option<Verdict>) -> Verdict;

    /// Forces together on the gross section of a plate.
    fn yield_interaction(&self, sheet: &mut Sheet, ratios: Ratios) -> Verdict;

    /// That interaction from bare shares of strength in moment, normal force and shear, for ranking sections.
    fn yield_usage(&self, u_m: f64, u_n: f64, u_v: f64) -> f64;

    /// Forces together on the net section of a plate.
    fn rupture_interaction(&self, sheet: &mut Sheet, ratios: Ratios) -> Verdict;

    /// The same, with bending across the plate's plane.
    fn rupture_interaction_across(&self, sheet: &mut Sheet, ratios: Ratios, weak_axis: Verdict) -> Verdict;

    /// Forces together on a plate that spans from its weld to its bolts.
    fn spanning_plate_yield(&self, sheet: &mut Sheet, ratios: Ratios, weak_axis: Option<Verdict>) -> Verdict;

    /// The same, on its net section.
    fn spanning_plate_rupture(&self, sheet: &mut Sheet, ratios: Ratios, weak_axis: Option<Verdict>) -> Verdict;

    /// Bearing of finished surfaces in contact.
    fn end_bearing(&self, sheet: &mut Sheet, steel: &Steel, a_pb: Q) -> Strength;
}
