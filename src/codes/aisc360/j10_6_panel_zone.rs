//! §J10.6: shear in a column's web, less what its axial force takes.

use crate::catalog::Member;
use crate::catalog::sources::aisc_360;
use crate::codes::aisc360::k1_chord_stress;
use crate::limits::states;
use crate::record::{Clause, Design, Q, Sheet, Strength};

pub const PANEL_SHEAR: Clause = aisc_360("Eq. J10-9").factors(0.90, 1.67);
pub const PANEL_SHEAR_WITH_AXIAL: Clause = aisc_360("Eq. J10-10").factors(0.90, 1.67);

/// Shear in a column's web, less what its `axial` force takes.
pub fn panel_shear(sheet: &mut Sheet, member: &Member, axial: Option<Q>) -> Strength {
    let nominal = 0.60 * member.steel.f_y * member.d() * member.t_w();
    match shear_left(sheet, member, axial) {
        Some(left) => sheet.strength("R_n", &states::PANEL_SHEAR, &PANEL_SHEAR_WITH_AXIAL, nominal * left),
        None => sheet.strength("R_n", &states::PANEL_SHEAR, &PANEL_SHEAR, nominal),
    }
}

/// The share of its shear strength that the axial force leaves, if that is less than all.
pub fn shear_left(sheet: &mut Sheet, column: &Member, axial: Option<Q>) -> Option<Q> {
    let Some(axial) = axial else {
        sheet.remark("The column's axial force was not given. It is taken as at most 0.4 of its yield strength.");
        return None;
    };
    k1_chord_stress::require_strength(sheet, column, axial);
    let axial = if sheet.basis.design == Design::Asd { 1.6 * axial.size() } else { axial.size() };
    let share = axial / (column.steel.f_y * column.area());
    let share = sheet.define("u_P", "Share of axial yield strength", &PANEL_SHEAR, share);
    let is_small =
        sheet.at_most(share, 0.4, "the axial force is too small to count", "axial force reduces the strength");
    (!is_small).then(|| 1.4 - share)
}

/// Whether the force that one joint has `delivered` to a column is enough that its whole axial force may weaken its web.
pub fn is_heavy_load(column: &Member, delivered: f64) -> bool {
    delivered > 0.25 * (column.steel.f_y * column.area()).value
}
