//! §J4.1: yielding and rupture of a connecting element in tension.

use crate::catalog::Steel;
use crate::catalog::sources::aisc_360;
use crate::codes::aisc360::j4_4_compression;
use crate::limits::states;
use crate::record::{Clause, Q, Sheet, Strength};

pub const TENSION_YIELD: Clause = aisc_360("Eq. J4-1").factors(0.90, 1.67);
pub const TENSION_RUPTURE: Clause = aisc_360("Eq. J4-2").factors(0.75, 2.00);

pub fn yielding(sheet: &mut Sheet, steel: &Steel, a_g: Q) -> Strength {
    sheet.strength("P_n", &states::TENSION_YIELD, &TENSION_YIELD, steel.f_y * a_g)
}

pub fn rupture(sheet: &mut Sheet, steel: &Steel, a_e: Q) -> Strength {
    sheet.strength("P_n", &states::TENSION_RUPTURE, &TENSION_RUPTURE, steel.f_u * a_e)
}

/// Yielding of a section that is too short to buckle, under a force of either sense.
pub fn axial_yield(sheet: &mut Sheet, steel: &Steel, a_g: Q, is_tension: bool) -> Strength {
    if is_tension { yielding(sheet, steel, a_g) } else { j4_4_compression::yielding(sheet, steel, a_g) }
}
