//! §J10.6: shear in a column's web, less what its axial force takes. The panel's deformation is not counted on.

use crate::catalog::Member;
use crate::catalog::sources::aisc_360;
use crate::codes::aisc360::k1_chord_stress;
use crate::limits::states;
use crate::record::{Clause, Design, Q, Sheet, Strength};

pub const PANEL_SHEAR: Clause = aisc_360("Eq. J10-9").factors(0.90, 1.67);
pub const PANEL_SHEAR_WITH_AXIAL: Clause = aisc_360("Eq. J10-10").factors(0.90, 1.67);

pub fn panel_shear(sheet: &mut Sheet, member: &Member, axial: Option<Q>) -> Strength {
    let r_n = 0.60 * member.steel.f_y * member.d() * member.t_w();
    if let Some(left) = shear_left(sheet, member, axial) {
        sheet.strength("R_n", &states::PANEL_SHEAR, &PANEL_SHEAR_WITH_AXIAL, r_n * left)
    } else {
        sheet.strength("R_n", &states::PANEL_SHEAR, &PANEL_SHEAR, r_n)
    }
}

/// The last factor of Eq. J10-10, if that equation applies.
pub fn shear_left(sheet: &mut Sheet, column: &Member, axial: Option<Q>) -> Option<Q> {
    let Some(p_r) = axial else {
        sheet.remark("The column's axial force was not given. It is taken as at most 0.4 of its yield strength.");
        return None;
    };
    k1_chord_stress::require_strength(sheet, column, p_r);
    let alpha = if sheet.basis.design == Design::Asd { 1.6 } else { 1.0 };
    let p_y = column.steel.f_y * column.area();
    let u_p = sheet.define("u_P", "Share of axial yield strength", &PANEL_SHEAR, p_r.size().times(alpha) / p_y);
    if sheet.at_most(u_p, 0.4, "the axial force is too small to count", "axial force reduces the strength") {
        None
    } else {
        Some(1.4 - u_p)
    }
}

/// Whether one joint has `delivered` so much to a column that its whole axial force may well pass 0.4 P_y.
///
/// The quarter is bracecalc's own choice, and decides only a warning.
pub fn is_heavy_load(column: &Member, delivered: f64) -> bool {
    let p_y = column.steel.f_y * column.area();
    delivered > 0.25 * p_y.value
}
