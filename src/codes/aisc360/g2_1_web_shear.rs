//! §G2.1: shear in a web without stiffeners.

use crate::catalog::sources::aisc_360;
use crate::catalog::{E, Member};
use crate::limits::sections::clear_depth;
use crate::limits::states;
use crate::record::{Clause, Q, Sheet, Strength, min, number, sqrt, symbol};

pub const STOCKY_WEB_SHEAR: Clause = aisc_360("§G2.1(a)").factors(1.00, 1.50);
pub const WEB_SHEAR: Clause = aisc_360("§G2.1(b)").factors(0.90, 1.67);

/// The whole web of a rolled I-shape.
pub fn rolled_web(sheet: &mut Sheet, member: &Member) -> Strength {
    let f_y = member.steel.f_y;
    let d = member.d();
    let t_w = member.t_w();
    let h = clear_depth(sheet, member);
    if sheet.at_most(h / t_w, 2.24 * sqrt(E / f_y), "the web yields before it buckles", "the web may buckle in shear") {
        return sheet.strength("V_n", &states::SHEAR_YIELD, &STOCKY_WEB_SHEAR, 0.60 * f_y * d * t_w);
    }
    let c_v1 = sheet.define("C_v1", "Web shear coefficient", &WEB_SHEAR, coefficient(f_y, h, t_w));
    sheet.strength("V_n", &states::SHEAR_YIELD, &WEB_SHEAR, 0.60 * f_y * d * t_w * c_v1)
}

/// C_v1 of a web `h` deep and `t_w` thick.
pub fn coefficient(f_y: Q, h: Q, t_w: Q) -> Q {
    let k_v = number(5.34).named(symbol!("k_v", "shear buckling coefficient", WEB_SHEAR));
    min(1.10 * sqrt(k_v * E / f_y) / (h / t_w), 1.0)
}
