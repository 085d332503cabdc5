//! §G4, §G5 and §G6: shear in a column that has no web in the frame's plane.
//!
//! That is an HSS within the limits of Chapter K, or the flanges of an I-shape. None is slender enough to buckle.

use crate::catalog::sources::aisc_360;
use crate::catalog::{Family, Member};
use crate::codes::aisc360::j10_6_panel_zone;
use crate::limits::states;
use crate::record::{Clause, Q, Sheet, Strength, clause, symbol};

pub const RECTANGULAR_SHEAR: Clause = aisc_360("§G4").factors(0.90, 1.67);
pub const ROUND_SHEAR: Clause = aisc_360("§G5").factors(0.90, 1.67);
pub const FLANGE_SHEAR: Clause = aisc_360("§G6").factors(0.90, 1.67);

/// The column's `axial` force reduces it as it would a panel zone.
pub fn shear(sheet: &mut Sheet, column: &Member, axial: Option<Q>) -> Strength {
    let (source, a_w) = if column.shape.is_round() {
        (&ROUND_SHEAR, column.area() / 2.0)
    } else if column.shape.family == Family::RectangularHss {
        let h = column.length(column.shape.d, symbol!("H", "depth in the frame's plane"));
        let t = column.wall().t;
        (&RECTANGULAR_SHEAR, 2.0 * (h - 3.0 * t) * t)
    } else {
        (&FLANGE_SHEAR, 2.0 * column.b_f() * column.t_f())
    };
    let a_w = sheet.define("A_w", "Area in shear", source, a_w);
    let mut v_n = 0.60 * column.steel.f_y * a_w;
    if let Some(left) = j10_6_panel_zone::shear_left(sheet, column, axial) {
        let k_p = sheet.define("k_P", "Reduction, as in Eq. J10-10", &clause::OWN_MODEL, left);
        v_n = v_n * k_p;
    }
    sheet.strength("V_n", &states::COLUMN_SHEAR, source, v_n)
}
