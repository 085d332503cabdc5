//! §J10.8: stiffeners across the web of an I-shape.

use crate::catalog::sources::aisc_360;
use crate::catalog::{Member, Ply};
use crate::codes::aisc360::e3_flexural_buckling;
use crate::codes::aisc360::e3_flexural_buckling::COLUMN_STRENGTH;
use crate::codes::aisc360::j4_4_compression::COMPRESSION_YIELD;
use crate::limits::states;
use crate::limits::supports::Stiffener;
use crate::record::{Clause, Part, Q, Sheet, Strength, clause, max, sqrt};

pub const STIFFENERS: Clause = aisc_360("§J10.8");

/// A pair as a column, out of the plane of a web `h` deep. The web's own strip is left out, since it has its own load.
pub fn buckling(sheet: &mut Sheet, ply: &Ply, width: Q, t_w: Q, h: Q) -> Strength {
    let source = &STIFFENERS;
    let a_g = sheet.define("A_g", "Area of a pair of stiffeners", &clause::GEOMETRY, 2.0 * width * ply.t);
    let r = sheet.define("r", "Radius of gyration of the pair", &clause::GEOMETRY, (2.0 * width + t_w) / sqrt(12.0));
    let slenderness = sheet.define("lambda_c", "Slenderness", source, 0.75 * h / r);
    let (stress, source) = match sheet.at_most(slenderness, 25.0, "they yield before they buckle", "Chapter E applies")
    {
        true => (ply.steel.f_y, &COMPRESSION_YIELD),
        false => (e3_flexural_buckling::critical_stress(sheet, ply.steel.f_y, slenderness), &COLUMN_STRENGTH),
    };
    sheet.strength("P_n", &states::BUCKLING, source, stress * a_g)
}

/// The member's flange stands for the width that delivers the force, and `t_p` is the thickness that does.
pub fn check_proportions(sheet: &mut Sheet, plate: &Stiffener, member: &Member, t_p: Q) {
    let rule = |limit, available| Strength { available, limit, clause: &STIFFENERS };
    let narrowest = rule(&states::MIN_STIFFENER_WIDTH, member.b_f() / 3.0 - member.t_w() / 2.0);
    sheet.require_at_least(Part::Stiffener, plate.width, narrowest);
    let thinnest = rule(&states::MIN_STIFFENER_THICKNESS, max(t_p / 2.0, plate.width / 16.0));
    sheet.require_at_least(Part::Stiffener, plate.ply.t, thinnest);
}

/// The strength of a `web`, with that of each `pair` behind it.
pub fn with_pairs(sheet: &mut Sheet, web: Strength, pairs: usize, pair: Q) -> Strength {
    let total = web.available + pair.times(pairs as f64);
    let meaning = if pairs == 1 { "With one pair of stiffeners" } else { "With two pairs of stiffeners" };
    Strength { available: sheet.define_available("R_ns", meaning, &STIFFENERS, total), ..web }
}
