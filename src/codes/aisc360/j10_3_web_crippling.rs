//! §J10.3: crippling of a web, under a push on its flange. Q_f is 1 for an I-shape.

use crate::catalog::sources::aisc_360;
use crate::catalog::{E, Member};
use crate::limits::states;
use crate::limits::supports::{Patch, is_near_end};
use crate::record::{Clause, Sheet, Strength, sqrt};

pub const CRIPPLING_INTERIOR: Clause = aisc_360("Eq. J10-4").factors(0.75, 2.00);
pub const CRIPPLING_END_SHORT: Clause = aisc_360("Eq. J10-5a").factors(0.75, 2.00);
pub const CRIPPLING_END_LONG: Clause = aisc_360("Eq. J10-5b").factors(0.75, 2.00);

pub fn strength(sheet: &mut Sheet, member: &Member, patch: &Patch) -> Strength {
    let d = member.d();
    let t_w = member.t_w();
    let t_f = member.t_f();
    let l_b = patch.l_b;
    let ratio = (t_w / t_f).pow(1.5);
    let root = sqrt(E * member.steel.f_y * t_f / t_w);
    // Eq. J10-4 applies if the middle of the force is d/2 or more from the end, or the member runs on.
    let (source, r_n) = if !is_near_end(sheet, patch.end_distance, d / 2.0) {
        (&CRIPPLING_INTERIOR, 0.80 * t_w.pow(2.0) * (1.0 + 3.0 * (l_b / d) * ratio) * root)
    } else if sheet.at_most(l_b / d, 0.2, "the bearing is short", "the bearing is long") {
        (&CRIPPLING_END_SHORT, 0.40 * t_w.pow(2.0) * (1.0 + 3.0 * (l_b / d) * ratio) * root)
    } else {
        (&CRIPPLING_END_LONG, 0.40 * t_w.pow(2.0) * (1.0 + (4.0 * l_b / d - 0.2) * ratio) * root)
    };
    let r_n = sheet.define("R_n", "Nominal strength", source, r_n);
    sheet.strength("R_n", &states::WEB_CRIPPLING, source, r_n)
}
