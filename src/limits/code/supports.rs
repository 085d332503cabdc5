//! The part of a code that covers supports.

use crate::catalog::{Member, Ply};
use crate::limits::supports::{Doubler, LoadedArea, Patch, Plastification};
use crate::record::{Q, Sheet, Strength};

/// The strengths of the flanges, webs and walls that support a connection.
pub trait Supports {
    /// Local yielding of a web under a force on its flange.
    fn web_local_yield(&self, sheet: &mut Sheet, member: &Member, patch: &Patch) -> Strength;

    /// Crippling of a web under a push on its flange.
    fn web_crippling(&self, sheet: &mut Sheet, member: &Member, patch: &Patch) -> Strength;

    /// Buckling of a web between equal pushes on both flanges, spread over `l_b` if that is known.
    fn web_buckling(&self, sheet: &mut Sheet, member: &Member, l_b: Option<Q>, end_distance: Option<Q>) -> Strength;

    /// Shear in a column's web, less what its `axial` force takes.
    fn panel_shear(&self, sheet: &mut Sheet, member: &Member, axial: Option<Q>) -> Strength;

    /// The share of a column's shear strength that its `axial` force leaves, if that is less than all.
    fn shear_left(&self, sheet: &mut Sheet, column: &Member, axial: Option<Q>) -> Option<Q>;

    /// Shear in a column that has no web in the frame's plane.
    fn column_shear(&self, sheet: &mut Sheet, column: &Member, axial: Option<Q>) -> Strength;

    /// Refuses an axial force that a column's section cannot carry at any length.
    fn require_column_strength(&self, sheet: &mut Sheet, column: &Member, axial: Q);

    /// Whether the force that one joint has `delivered` to a column is enough that its web may be weakened.
    fn is_heavy_load(&self, column: &Member, delivered: f64) -> bool;

    /// A force across a column's web, which bends it as a plate.
    fn web_yield_lines(
        &self,
        sheet: &mut Sheet,
        column: &Member,
        load: &LoadedArea,
        end_distance: Option<Q>,
        axial: Option<Q>,
    ) -> Strength;

    /// The wall of a hollow column under a plate along it, whose middle is `end_distance` from the column's end.
    fn wall_plastification(
        &self,
        sheet: &mut Sheet,
        column: &Member,
        plate: &LoadedArea,
        end_distance: Option<Q>,
        axial: Option<Q>,
        moment: Option<Q>,
    ) -> Plastification;

    /// Refuses a round section that is too slender for a force to pass straight across it.
    fn require_cross_limit(&self, sheet: &mut Sheet, column: &Member);

    /// The moment at which the end of a single plate, `l` long, tears through a wall.
    fn eccentric_punching(&self, sheet: &mut Sheet, column: &Member, l: Q) -> Strength;

    /// A pair of stiffeners as a column, out of the plane of a web `h` deep.
    fn stiffener_buckling(&self, sheet: &mut Sheet, ply: &Ply, width: Q, t_w: Q, h: Q) -> Strength;

    /// The strength of a `web`, with that of each `pair` of stiffeners behind it.
    fn with_stiffeners(&self, sheet: &mut Sheet, web: Strength, pairs: usize, pair: Q) -> Strength;

    /// Shear in one doubler `h` deep, of which a column's axial force has `left` a share.
    fn doubler_shear(&self, sheet: &mut Sheet, ply: &Ply, h: Q, left: Option<Q>) -> Strength;

    /// One doubler as a column between the flanges, `length` wide.
    fn doubler_buckling(&self, sheet: &mut Sheet, doubler: &Doubler, h: Q, length: Q) -> Strength;
}
