//! Rupture and yielding at the end of a slot, where a plate is welded to each side of the hollow section.

use crate::catalog::{Duty, Member};
use crate::codes::aisc360::d3_shear_lag::{EFFECTIVE_AREA, SHEAR_LAG};
use crate::codes::aisc360::{d3_shear_lag, d3_slotted_hss, j4_4_compression};
use crate::codes::notation::governs;
use crate::limits::braces::{Plates, Slot, hss_width};
use crate::limits::sections::NetSection;
use crate::record::{Q, Sheet, Strength, clause};

/// The areas at the end of the slot.
struct Areas {
    /// The hollow section's net area.
    a_n: Q,
    /// The effective area of both plates.
    a_r: Q,
    /// Their sum.
    a_nr: Q,
}

/// The section in tension, and the share of the force that the plates carry.
pub fn net_section(sheet: &mut Sheet, hss: &Member, slot: &Slot, plates: &Plates) -> (NetSection, Q) {
    let ply = plates.ply;
    let Areas { a_n, a_r, a_nr } = areas(sheet, hss, slot, plates);
    let x_bar = d3_slotted_hss::eccentricity(sheet, hss, slot);
    // Like that eccentricity, a plate's is from the gusset's middle in 2016, and from its face in 2022.
    let across = sheet.basis.edition.pick(hss_width(hss), hss_width(hss) - slot.t_p);
    let x_r = sheet.define("x_r", "Eccentricity of a plate", &clause::GEOMETRY, (across + ply.t) / 2.0);
    let x_bar_nr = (a_n * x_bar + a_r * x_r) / a_nr;
    let x_bar_nr = sheet.define("x_bar_nr", "Eccentricity of each reinforced half", &clause::GEOMETRY, x_bar_nr);
    let u = d3_slotted_hss::lag_factor(sheet, hss, x_bar_nr, slot.length);

    let is_seismic = matches!(hss.steel.duty, Duty::Expected | Duty::Ductile { .. });
    let section = if is_seismic {
        // The brace has its expected strength, so each steel counts for its own area.
        let a_e = d3_shear_lag::effective_section(sheet, &hss.steel, a_nr, u).a_e;
        NetSection { a_e, nominal: (hss.steel.f_u * a_n + ply.steel.f_u * a_r) * u }
    } else {
        sheet.remark("The whole section takes the lesser tensile strength of the two steels.");
        let steel = if governs(hss.steel.f_u, ply.steel.f_u) { hss.steel } else { ply.steel };
        d3_shear_lag::effective_section(sheet, &steel, a_nr, u)
    };
    (section, a_r / a_nr)
}

/// The strength in compression, where the end of the slot stays open, and the plates' share of the force.
pub fn yielding(sheet: &mut Sheet, hss: &Member, slot: &Slot, plates: &Plates) -> (Strength, Q) {
    let Areas { a_r, a_nr, .. } = areas(sheet, hss, slot, plates);
    sheet.remark("The end of the slot stays open. The section there takes the lesser yield stress of the two steels.");
    let steel = if governs(hss.steel.f_y, plates.ply.steel.f_y) { hss.steel } else { plates.ply.steel };
    (j4_4_compression::yielding(sheet, &steel, a_nr), a_r / a_nr)
}

fn areas(sheet: &mut Sheet, hss: &Member, slot: &Slot, plates: &Plates) -> Areas {
    let Plates { ply, width, lap } = *plates;
    let a_n = d3_slotted_hss::net_area(sheet, hss, slot);
    let u_r = d3_shear_lag::case_4(lap, width, ply.t / 2.0);
    let u_r = sheet.positive("U_r", "Shear lag in a reinforcing plate, Case 4", &SHEAR_LAG, u_r);
    let a_r = sheet.define("A_r", "Effective area of both plates", &EFFECTIVE_AREA, 2.0 * width * ply.t * u_r);
    let a_nr = sheet.define("A_nr", "Reinforced net area", &clause::GEOMETRY, a_n + a_r);
    Areas { a_n, a_r, a_nr }
}
