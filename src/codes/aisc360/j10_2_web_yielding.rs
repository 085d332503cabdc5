//! §J10.2: local yielding of a web, under a force on its flange.

use crate::catalog::Member;
use crate::catalog::sources::aisc_360;
use crate::limits::states;
use crate::limits::supports::Patch;
use crate::record::{Clause, Sheet, Strength};

pub const WEB_YIELD_INTERIOR: Clause = aisc_360("Eq. J10-2").factors(1.00, 1.50);
pub const WEB_YIELD_END: Clause = aisc_360("Eq. J10-3").factors(1.00, 1.50);

pub fn strength(sheet: &mut Sheet, member: &Member, patch: &Patch) -> Strength {
    let f_y = member.steel.f_y;
    let t_w = member.t_w();
    let k = member.k();
    let l_b = patch.l_b;
    if let Some(end) = patch.end_distance
        && sheet.at_most(end, member.d(), "the force is near the end", "the force is clear of the end")
    {
        sheet.strength("R_n", &states::WEB_LOCAL_YIELD, &WEB_YIELD_END, f_y * t_w * (2.5 * k + l_b))
    } else {
        sheet.strength("R_n", &states::WEB_LOCAL_YIELD, &WEB_YIELD_INTERIOR, f_y * t_w * (5.0 * k + l_b))
    }
}
