//! §G4, §G5 and §G6: shear in a column that has no web in the frame's plane.

use crate::catalog::sources::aisc_360;
use crate::catalog::{Family, Member};
use crate::codes::aisc360::j10_6_panel_zone;
use crate::limits::states;
use crate::record::{Clause, Q, Sheet, Strength, clause, symbol};

pub const FLANGE_SHEAR: Clause = aisc_360("§G6").factors(0.90, 1.67);
pub const RECTANGULAR_SHEAR: Clause = aisc_360("§G4").factors(0.90, 1.67);
pub const ROUND_SHEAR: Clause = aisc_360("§G5").factors(0.90, 1.67);

/// Shear in the flanges of an I-shape, or in an HSS within the limits of Chapter K. None is slender enough to buckle.
pub fn shear(sheet: &mut Sheet, column: &Member, axial: Option<Q>) -> Strength {
    let (source, area) = match column.shape.family {
        Family::RoundHss | Family::Pipe => (&ROUND_SHEAR, column.area() / 2.0),
        Family::RectangularHss => {
            let (h, t) = (column.length(column.shape.d, symbol!("H", "depth in the frame's plane")), column.wall().t);
            (&RECTANGULAR_SHEAR, 2.0 * (h - 3.0 * t) * t)
        }
        _ => (&FLANGE_SHEAR, 2.0 * column.b_f() * column.t_f()),
    };
    let mut nominal = 0.60 * column.steel.f_y * sheet.define("A_w", "Area in shear", source, area);
    if let Some(left) = j10_6_panel_zone::shear_left(sheet, column, axial) {
        nominal = nominal * sheet.define("k_P", "Reduction, as in Eq. J10-10", &clause::OWN_MODEL, left);
    }
    sheet.strength("V_n", &states::COLUMN_SHEAR, source, nominal)
}
