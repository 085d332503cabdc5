//! §J4.3: block shear rupture along one path.

use crate::catalog::Steel;
use crate::catalog::sources::aisc_360;
use crate::limits::blocks::BlockAreas;
use crate::limits::states;
use crate::record::{Clause, Sheet, Strength, min};

pub const BLOCK_SHEAR: Clause = aisc_360("Eq. J4-5").factors(0.75, 2.00);

pub fn strength(sheet: &mut Sheet, steel: &Steel, block: &BlockAreas) -> Strength {
    let source = &BLOCK_SHEAR;
    let rupture = sheet.define("R_nv", "Shear rupture", source, 0.60 * steel.f_u * block.a_nv);
    let yielding = sheet.define("R_gv", "Shear yielding", source, 0.60 * steel.f_y * block.a_gv);
    let tension = sheet.define("R_nt", "Tension rupture", source, block.u_bs * steel.f_u * block.a_nt);
    sheet.strength("R_n", &states::BLOCK_SHEAR, source, min(rupture, yielding) + tension)
}
