//! §J10.9: plates that thicken the web of an I-shape.

use crate::catalog::sources::aisc_360;
use crate::catalog::{E, Ply};
use crate::codes::aisc360::g2_1_web_shear::WEB_SHEAR;
use crate::codes::aisc360::j4_4_compression;
use crate::limits::states;
use crate::limits::supports::Doubler;
use crate::record::{Clause, Q, Sheet, Strength, clause, min, number, sqrt, symbol};

pub const DOUBLERS: Clause = aisc_360("§J10.9");

/// One plate `h` deep, as a web. `left` is the share of that strength which a column's axial force leaves.
pub fn shear(sheet: &mut Sheet, ply: &Ply, h: Q, left: Option<Q>) -> Strength {
    let (f_y, source) = (ply.steel.f_y, &WEB_SHEAR);
    let k_v = number(5.34).named(symbol!("k_v", "shear buckling coefficient", WEB_SHEAR));
    let c_v1 = min(1.10 * sqrt(k_v * E / f_y) / (h / ply.t), 1.0);
    let nominal = 0.60 * f_y * h * ply.t * sheet.define("C_v1", "Doubler's shear coefficient", source, c_v1);
    let left = left.map(|left| sheet.define("k_P", "Reduction, as in Eq. J10-10", &clause::OWN_MODEL, left));
    sheet.strength("V_n", &states::SHEAR_YIELD, source, left.map_or(nominal, |left| nominal * left))
}

/// One plate as a column between the flanges, `length` wide.
pub fn buckling(sheet: &mut Sheet, doubler: &Doubler, h: Q, length: Q) -> Strength {
    let k = number(0.75).named(symbol!("K", "effective length factor, as for a stiffener", clause::OWN_MODEL));
    j4_4_compression::plate(sheet, &doubler.ply, length * doubler.ply.t, k, h)
}
