//! §J4.5: yielding and rupture of a connecting element in flexure.

use crate::catalog::Steel;
use crate::catalog::sources::aisc_360;
use crate::limits::states;
use crate::record::{Clause, Q, Sheet, Strength};

pub const FLEXURAL_YIELD: Clause = aisc_360("§J4.5").factors(0.90, 1.67);
pub const FLEXURAL_RUPTURE: Clause = aisc_360("§J4.5").factors(0.75, 2.00);

pub fn yielding(sheet: &mut Sheet, steel: &Steel, z: Q) -> Strength {
    sheet.strength("M_n", &states::FLEXURAL_YIELD, &FLEXURAL_YIELD, steel.f_y * z)
}

pub fn rupture(sheet: &mut Sheet, steel: &Steel, z_net: Q) -> Strength {
    sheet.strength("M_n", &states::FLEXURAL_RUPTURE, &FLEXURAL_RUPTURE, steel.f_u * z_net)
}
