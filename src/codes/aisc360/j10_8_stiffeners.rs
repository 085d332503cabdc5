//! §J10.8: the proportions and strength of stiffeners across the web of an I-shape.

use crate::catalog::sources::aisc_360;
use crate::catalog::{Member, Ply};
use crate::codes::aisc360::j4_4_compression;
use crate::limits::states;
use crate::limits::supports::Stiffener;
use crate::record::{Clause, Part, Q, Sheet, Strength, clause, max, sqrt};

pub const STIFFENERS: Clause = aisc_360("§J10.8");

/// The member's flange stands for the width that delivers the force, and `t_p` is the thickness that does.
pub fn check_proportions(sheet: &mut Sheet, plate: &Stiffener, member: &Member, t_p: Q) {
    let narrowest = member.b_f() / 3.0 - member.t_w() / 2.0;
    let narrowest = Strength { available: narrowest, limit: &states::MIN_STIFFENER_WIDTH, clause: &STIFFENERS };
    sheet.require_at_least(Part::Stiffener, plate.width, narrowest);

    let thinnest = max(t_p / 2.0, plate.width / 16.0);
    let thinnest = Strength { available: thinnest, limit: &states::MIN_STIFFENER_THICKNESS, clause: &STIFFENERS };
    sheet.require_at_least(Part::Stiffener, plate.ply.t, thinnest);
}

/// A pair as a column, out of the plane of a web `h` deep. The web's own strip is left out, since it has its own load.
pub fn buckling(sheet: &mut Sheet, ply: &Ply, width: Q, t_w: Q, h: Q) -> Strength {
    let a_g = sheet.define("A_g", "Area of a pair of stiffeners", &clause::GEOMETRY, 2.0 * width * ply.t);
    let r = sheet.define("r", "Radius of gyration of the pair", &clause::GEOMETRY, (2.0 * width + t_w) / sqrt(12.0));
    let slenderness = sheet.define("lambda_c", "Slenderness", &STIFFENERS, 0.75 * h / r);
    let failing = j4_4_compression::failing_stress(sheet, ply.steel.f_y, slenderness, "they yield before they buckle");
    sheet.strength("P_n", &states::BUCKLING, failing.clause, failing.stress * a_g)
}

/// The strength of a `web`, with the available strength of each `pair` behind it.
pub fn with_pairs(sheet: &mut Sheet, web: Strength, pairs: usize, pair: Q) -> Strength {
    let total = web.available + pair.times(pairs as f64);
    let meaning = if pairs == 1 { "With one pair of stiffeners" } else { "With two pairs of stiffeners" };
    Strength { available: sheet.define_available("R_ns", meaning, &STIFFENERS, total), ..web }
}
