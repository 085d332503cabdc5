//! §J10.9: the strength of a plate that thickens the web of an I-shape.

use crate::catalog::Ply;
use crate::catalog::sources::aisc_360;
use crate::codes::aisc360::g2_1_web_shear::WEB_SHEAR;
use crate::codes::aisc360::{g2_1_web_shear, j4_4_compression};
use crate::limits::states;
use crate::limits::supports::Doubler;
use crate::record::{Clause, Q, Sheet, Strength, clause, number, symbol};

pub const DOUBLERS: Clause = aisc_360("§J10.9");

/// One plate `h` deep, as a web of §G2.1. `left` is the share of that strength which a column's axial force leaves.
pub fn shear(sheet: &mut Sheet, ply: &Ply, h: Q, left: Option<Q>) -> Strength {
    let f_y = ply.steel.f_y;
    let c_v1 = g2_1_web_shear::coefficient(f_y, h, ply.t);
    let c_v1 = sheet.define("C_v1", "Doubler's shear coefficient", &WEB_SHEAR, c_v1);
    let mut v_n = 0.60 * f_y * h * ply.t * c_v1;
    if let Some(left) = left {
        let k_p = sheet.define("k_P", "Reduction, as in Eq. J10-10", &clause::OWN_MODEL, left);
        v_n = v_n * k_p;
    }
    sheet.strength("V_n", &states::SHEAR_YIELD, &WEB_SHEAR, v_n)
}

/// One plate as a column between the flanges, `length` wide.
pub fn buckling(sheet: &mut Sheet, doubler: &Doubler, h: Q, length: Q) -> Strength {
    let k = number(0.75).named(symbol!("K", "effective length factor, as for a stiffener", clause::OWN_MODEL));
    j4_4_compression::plate(sheet, &doubler.ply, length * doubler.ply.t, k, h)
}
