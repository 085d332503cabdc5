//! §J4.2: yielding and rupture of a connecting element in shear.

use crate::catalog::Steel;
use crate::catalog::sources::aisc_360;
use crate::codes::notation::governs;
use crate::limits::states;
use crate::record::{Clause, Q, Sheet, Strength, min};

pub const SHEAR_YIELD: Clause = aisc_360("Eq. J4-3").factors(1.00, 1.50);
pub const SHEAR_RUPTURE: Clause = aisc_360("Eq. J4-4").factors(0.75, 2.00);

pub fn yielding(sheet: &mut Sheet, steel: &Steel, a_gv: Q) -> Strength {
    sheet.strength("V_n", &states::SHEAR_YIELD, &SHEAR_YIELD, 0.60 * steel.f_y * a_gv)
}

pub fn rupture(sheet: &mut Sheet, steel: &Steel, a_nv: Q) -> Strength {
    sheet.strength("V_n", &states::SHEAR_RUPTURE, &SHEAR_RUPTURE, 0.60 * steel.f_u * a_nv)
}

/// The lesser of the two, for the steel beside a weld or through a thickness.
pub fn base_metal(sheet: &mut Sheet, steel: &Steel, a_gv: Q, a_nv: Q) -> Strength {
    let gross = yielding(sheet, steel, a_gv).available;
    let net = rupture(sheet, steel, a_nv).available;
    let clause = if governs(gross, net) { &SHEAR_YIELD } else { &SHEAR_RUPTURE };
    let available = sheet.define_available("R_n", "The lesser of the two", clause, min(gross, net));
    Strength { available, limit: &states::BASE_METAL, clause }
}
