//! §J2.4: the strength of fillet welds.

use crate::catalog::Fillet;
use crate::catalog::sources::aisc_360;
use crate::codes::aisc360::j2_2_fillet_limits;
use crate::limits::states;
use crate::record::{Clause, Q, Sheet, Strength, max, sin};

pub const FILLET_STRENGTH: Clause = aisc_360("Eq. J2-4").factors(0.75, 2.00);
const FILLET_DIRECTION: Clause = aisc_360("Eq. J2-5");
pub const WELD_GROUP: Clause = aisc_360("Eq. J2-6a, J2-6b").in_2022("§J2.4, Eq. J2-6").factors(0.75, 2.00);

/// This many equal `welds`, loaded at `angle` from their axis. With no `length`, it is the strength of a unit length.
pub fn strength(sheet: &mut Sheet, weld: &Fillet, welds: usize, length: Option<Q>, angle: Q) -> Strength {
    let w = if let Some(length) = length { j2_2_fillet_limits::effective_size(sheet, weld.w, length) } else { weld.w };
    let t_e = j2_2_fillet_limits::throat(sheet, w);
    let f_nw = 0.60 * weld.electrode.f_exx();
    let mut r_n = f_nw * t_e.times(welds as f64);
    if let Some(length) = length {
        r_n = r_n * length;
    }
    if !angle.is_zero() {
        let k_ds = sheet.define("k_ds", "Directional increase", &FILLET_DIRECTION, 1.0 + 0.50 * sin(angle).pow(1.5));
        r_n = r_n * k_ds;
    }
    let name = if length.is_some() { "R_n" } else { "r_n" };
    sheet.strength(name, &states::WELD_RUPTURE, &FILLET_STRENGTH, r_n)
}

/// Equal `groups` under a concentric force, each of two end-loaded welds of length `along` and one of length `across`.
pub fn along_and_across(sheet: &mut Sheet, weld: &Fillet, groups: usize, along: Q, across: Q) -> Strength {
    let along = j2_2_fillet_limits::end_loaded_length(sheet, weld, along);
    let t_e = j2_2_fillet_limits::throat(sheet, weld.w);
    let f_nw = 0.60 * weld.electrode.f_exx();
    let r_nwl = f_nw * t_e * along.times(2.0 * groups as f64);
    let r_nwl = sheet.define("R_nwl", "Welds along the force", &WELD_GROUP, r_nwl);
    let r_nwt = f_nw * t_e * across.times(groups as f64);
    let r_nwt = sheet.define("R_nwt", "Welds across it, with no increase", &WELD_GROUP, r_nwt);
    let r_n = max(r_nwl + r_nwt, 0.85 * r_nwl + 1.5 * r_nwt);
    sheet.strength("R_n", &states::WELD_RUPTURE, &WELD_GROUP, r_n)
}
