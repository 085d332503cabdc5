//! §J2.4: the strength of fillet welds.

use crate::catalog::Fillet;
use crate::catalog::sources::aisc_360;
use crate::codes::aisc360::j2_2_fillet_limits;
use crate::codes::aisc360::j2_2_fillet_limits::{FILLET_LIMITS, FILLET_THROAT};
use crate::limits::states;
use crate::record::{Clause, Q, Sheet, Strength, max, sin, sqrt};

pub const FILLET_STRENGTH: Clause = aisc_360("Eq. J2-4").factors(0.75, 2.00);
pub const FILLET_DIRECTION: Clause = aisc_360("Eq. J2-5");
pub const WELD_GROUP: Clause = aisc_360("Eq. J2-6a, J2-6b").in_2022("§J2.4, Eq. J2-6").factors(0.75, 2.00);

/// `welds` equal fillets, loaded at `angle` from their axis; per unit length if no `length` is given.
pub fn strength(sheet: &mut Sheet, weld: &Fillet, welds: usize, length: Option<Q>, angle: Q) -> Strength {
    let mut w = weld.w;
    if let Some(length) = length.filter(|length| length.value < 4.0 * w.value) {
        sheet.at_most(4.0 * w, length, "", "the weld is too short for its size to count");
        w = sheet.define("w_e", "Effective size", &FILLET_LIMITS, length / 4.0);
    }
    let throat = sheet.define("t_e", "Effective throat", &FILLET_THROAT, w / sqrt(2.0));
    let mut nominal = (0.60 * weld.electrode.f_exx()) * throat.times(welds as f64);
    if let Some(length) = length {
        nominal = nominal * length;
    }
    if !angle.is_zero() {
        nominal =
            nominal * sheet.define("k_ds", "Directional increase", &FILLET_DIRECTION, 1.0 + 0.50 * sin(angle).pow(1.5));
    }
    let name = if length.is_some() { "R_n" } else { "r_n" };
    sheet.strength(name, &states::WELD_RUPTURE, &FILLET_STRENGTH, nominal)
}

/// `groups` alike, each of two end-loaded welds of length `along` and one of length `across`.
pub fn along_and_across(sheet: &mut Sheet, weld: &Fillet, groups: usize, along: Q, across: Q) -> Strength {
    let (source, groups) = (&WELD_GROUP, groups as f64);
    let along = j2_2_fillet_limits::end_loaded_length(sheet, weld, along);
    let throat = sheet.define("t_e", "Effective throat", &FILLET_THROAT, weld.w / sqrt(2.0));
    let nominal = |length: Q| 0.60 * weld.electrode.f_exx() * throat * length;
    let r_l = sheet.define("R_nwl", "Welds along the force", source, nominal(along.times(2.0 * groups)));
    let r_t = sheet.define("R_nwt", "Welds across it, with no increase", source, nominal(across.times(groups)));
    sheet.strength("R_n", &states::WELD_RUPTURE, source, max(r_l + r_t, 0.85 * r_l + 1.5 * r_t))
}
