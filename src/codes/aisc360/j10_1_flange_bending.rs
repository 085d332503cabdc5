//! §J10.1: local bending of a flange, under the pull of a plate that is welded across it.

use crate::catalog::Member;
use crate::catalog::sources::aisc_360;
use crate::limits::states;
use crate::limits::supports::is_near_end;
use crate::record::{Clause, Q, Sheet, Strength};

pub const FLANGE_BENDING: Clause = aisc_360("Eq. J10-1").factors(0.90, 1.67);

/// `end_distance` is from the force to the member's end, unless the member runs on.
pub fn strength(sheet: &mut Sheet, member: &Member, end_distance: Option<Q>) -> Strength {
    let t_f = member.t_f();
    let mut r_n = 6.25 * member.steel.f_y * t_f.pow(2.0);
    if is_near_end(sheet, end_distance, 10.0 * t_f) {
        r_n = 0.5 * r_n;
    }
    sheet.strength("R_n", &states::FLANGE_BENDING, &FLANGE_BENDING, r_n)
}
