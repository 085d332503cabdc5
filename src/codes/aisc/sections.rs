//! Which clause answers each question on sections.

use super::Aisc;
use crate::catalog::{Bolt, E, Member, Ply, Steel};
use crate::codes::aisc_manual::{part9_interaction, part10_single_plate, part12_interaction};
use crate::codes::aisc360::{
    b4_3_net_area, d2_tension, e3_flexural_buckling, f1_moment_gradient, f3_beam_flexure, f11_bar_flexure,
    f13_1_flange_holes, g2_1_web_shear, h1_beam_column, j4_1_tension, j4_2_shear, j4_4_compression, j4_5_flexure,
    j7_bearing,
};
use crate::codes::methods::guide29_free_edge;
use crate::codes::own_models::{plate_buckling, rupture_interaction};
use crate::geometry::Point;
use crate::limits::bolts::Series;
use crate::limits::code::Sections;
use crate::limits::sections::{NetSection, Ratios};
use crate::record::{Q, Sheet, Strength, Verdict};

impl Sections for Aisc {
    fn youngs_modulus(&self) -> Q {
        E
    }

    fn hole_deduction(&self, sheet: &mut Sheet, bolt: &Bolt, direction: Point) -> Q {
        b4_3_net_area::hole_deduction(sheet, bolt, direction)
    }

    fn net_modulus(&self, sheet: &mut Sheet, t: Q, depth: Q, holes: &Series) -> Q {
        b4_3_net_area::net_modulus(sheet, t, depth, holes)
    }

    fn tension_yield(&self, sheet: &mut Sheet, steel: &Steel, a_g: Q) -> Strength {
        j4_1_tension::yielding(sheet, steel, a_g)
    }

    fn tension_rupture(&self, sheet: &mut Sheet, steel: &Steel, a_e: Q) -> Strength {
        j4_1_tension::rupture(sheet, steel, a_e)
    }

    fn member_yield(&self, sheet: &mut Sheet, steel: &Steel, a_g: Q) -> Strength {
        d2_tension::member_yield(sheet, steel, a_g)
    }

    fn member_rupture(&self, sheet: &mut Sheet, section: NetSection) -> Strength {
        d2_tension::member_rupture(sheet, section)
    }

    fn web_connected_rupture(&self, sheet: &mut Sheet, beam: &Member, a_n: Q, length: Option<Q>) -> Strength {
        d2_tension::web_connected_rupture(sheet, beam, a_n, length)
    }

    fn compression_yield(&self, sheet: &mut Sheet, steel: &Steel, a_g: Q) -> Strength {
        j4_4_compression::yielding(sheet, steel, a_g)
    }

    fn axial_yield(&self, sheet: &mut Sheet, steel: &Steel, a_g: Q, is_tension: bool) -> Strength {
        j4_1_tension::axial_yield(sheet, steel, a_g, is_tension)
    }

    fn plate_compression(&self, sheet: &mut Sheet, ply: &Ply, a_g: Q, k: Q, length: Q) -> Strength {
        j4_4_compression::plate(sheet, ply, a_g, k, length)
    }

    fn single_plate_compression(&self, sheet: &mut Sheet, plate: &Ply, a_g: Q, a: Q) -> Strength {
        part10_single_plate::compression(sheet, plate, a_g, a)
    }

    fn angle_compression(&self, sheet: &mut Sheet, steel: &Steel, a_g: Q, slenderness: Q) -> Strength {
        j4_4_compression::angles(sheet, steel, a_g, slenderness)
    }

    fn member_buckling(&self, sheet: &mut Sheet, member: &Member, slenderness: Q) -> Q {
        e3_flexural_buckling::member(sheet, member, slenderness)
    }

    fn sway_length_factor(&self, sheet: &mut Sheet) -> Q {
        plate_buckling::sway_length_factor(sheet)
    }

    fn free_edge_buckling(&self, sheet: &mut Sheet, ply: &Ply, a: Q, b: Q) -> Strength {
        guide29_free_edge::free_edge(sheet, ply, a, b)
    }

    fn shear_yield(&self, sheet: &mut Sheet, steel: &Steel, a_gv: Q) -> Strength {
        j4_2_shear::yielding(sheet, steel, a_gv)
    }

    fn shear_rupture(&self, sheet: &mut Sheet, steel: &Steel, a_nv: Q) -> Strength {
        j4_2_shear::rupture(sheet, steel, a_nv)
    }

    fn base_metal_shear(&self, sheet: &mut Sheet, steel: &Steel, a_gv: Q, a_nv: Q) -> Strength {
        j4_2_shear::base_metal(sheet, steel, a_gv, a_nv)
    }

    fn web_shear(&self, sheet: &mut Sheet, member: &Member) -> Strength {
        g2_1_web_shear::rolled_web(sheet, member)
    }

    fn flexural_yield(&self, sheet: &mut Sheet, steel: &Steel, z: Q) -> Strength {
        j4_5_flexure::yielding(sheet, steel, z)
    }

    fn flexural_rupture(&self, sheet: &mut Sheet, steel: &Steel, z_net: Q) -> Strength {
        j4_5_flexure::rupture(sheet, steel, z_net)
    }

    fn plate_flexure(&self, sheet: &mut Sheet, ply: &Ply, depth: Q, l_b: Q, c_b: Q) -> Strength {
        f11_bar_flexure::plate(sheet, ply, depth, l_b, c_b)
    }

    fn moment_gradient(&self, sheet: &mut Sheet, at_ends: [Q; 2], greater: Q) -> Q {
        part10_single_plate::moment_gradient(sheet, at_ends, greater)
    }

    fn uniform_moment_gradient(&self) -> Q {
        f1_moment_gradient::uniform()
    }

    fn beam_flexure(&self, sheet: &mut Sheet, beam: &Member) -> Strength {
        f3_beam_flexure::flexure(sheet, beam)
    }

    fn flexure_with_holes(&self, sheet: &mut Sheet, beam: &Member, holes: Q, gross: Strength) -> Strength {
        f13_1_flange_holes::with_holes(sheet, beam, holes, gross)
    }

    fn axial_and_flexure(&self, sheet: &mut Sheet, axial: Verdict, moment: Verdict) -> Verdict {
        h1_beam_column::interaction(sheet, axial, moment, None)
    }

    fn axial_and_biaxial(&self, sheet: &mut Sheet, axial: Verdict, major: Verdict, minor: Option<Verdict>) -> Verdict {
        h1_beam_column::interaction(sheet, axial, major, minor)
    }

    fn yield_interaction(&self, sheet: &mut Sheet, ratios: Ratios) -> Verdict {
        part9_interaction::yielding(sheet, ratios)
    }

    fn yield_usage(&self, u_m: f64, u_n: f64, u_v: f64) -> f64 {
        part9_interaction::usage(u_m, u_n, u_v)
    }

    fn rupture_interaction(&self, sheet: &mut Sheet, ratios: Ratios) -> Verdict {
        rupture_interaction::rupture(sheet, ratios)
    }

    fn rupture_interaction_across(&self, sheet: &mut Sheet, ratios: Ratios, weak_axis: Verdict) -> Verdict {
        rupture_interaction::rupture_across(sheet, ratios, weak_axis)
    }

    fn spanning_plate_yield(&self, sheet: &mut Sheet, ratios: Ratios, weak_axis: Option<Verdict>) -> Verdict {
        part12_interaction::spanning_plate(sheet, ratios, weak_axis)
    }

    fn spanning_plate_rupture(&self, sheet: &mut Sheet, ratios: Ratios, weak_axis: Option<Verdict>) -> Verdict {
        part12_interaction::spanning_plate_rupture(sheet, ratios, weak_axis)
    }

    fn end_bearing(&self, sheet: &mut Sheet, steel: &Steel, a_pb: Q) -> Strength {
        j7_bearing::strength(sheet, steel, a_pb)
    }
}
