//! Rupture and yielding at the end of a slot, where a plate is welded to each side of the hollow section.

use crate::catalog::{Duty, Member};
use crate::codes::aisc360::d3_shear_lag::{EFFECTIVE_AREA, SHEAR_LAG};
use crate::codes::aisc360::{d3_shear_lag, d3_slotted_hss, j4_4_compression};
use crate::limits::braces::{Plates, Slot, hss_width};
use crate::limits::sections::NetSection;
use crate::record::{Edition, Q, Sheet, Strength, clause};

/// With the part of the force that the plates carry.
pub fn net_section(sheet: &mut Sheet, hss: &Member, slot: &Slot, plates: &Plates) -> (NetSection, Q) {
    let (ply, [a_n, a_r, a_nr]) = (plates.ply, areas(sheet, hss, slot, plates));
    let x_bar = d3_slotted_hss::eccentricity(sheet, hss, slot);
    let across = match sheet.basis.edition {
        Edition::Aisc2016 => hss_width(hss),
        Edition::Aisc2022 => hss_width(hss) - slot.t_p,
    };
    let x_r = sheet.define("x_r", "Eccentricity of a plate", &clause::GEOMETRY, (across + ply.t) / 2.0);
    let mean = (a_n * x_bar + a_r * x_r) / a_nr;
    let x_bar = sheet.define("x_bar_nr", "Eccentricity of each reinforced half", &clause::GEOMETRY, mean);
    let u = d3_slotted_hss::lag_factor(sheet, hss, x_bar, slot.length);
    if matches!(hss.steel.duty, Duty::Expected | Duty::Ductile { .. }) {
        let nominal = (hss.steel.f_u * a_n + ply.steel.f_u * a_r) * u;
        return (NetSection { nominal, ..d3_shear_lag::effective_section(sheet, &hss.steel, a_nr, u) }, a_r / a_nr);
    }
    sheet.remark("The whole section takes the lesser tensile strength of the two steels.");
    let steel = if ply.steel.f_u.value < hss.steel.f_u.value { ply.steel } else { hss.steel };
    (d3_shear_lag::effective_section(sheet, &steel, a_nr, u), a_r / a_nr)
}

/// In compression, where the end of the slot stays open.
pub fn yielding(sheet: &mut Sheet, hss: &Member, slot: &Slot, plates: &Plates) -> (Strength, Q) {
    let [_, a_r, a_nr] = areas(sheet, hss, slot, plates);
    sheet.remark("The end of the slot stays open. The section there takes the lesser yield stress of the two steels.");
    let steel = if plates.ply.steel.f_y.value < hss.steel.f_y.value { plates.ply.steel } else { hss.steel };
    (j4_4_compression::yielding(sheet, &steel, a_nr), a_r / a_nr)
}

/// The section's net area, the plates' effective area, and their sum.
fn areas(sheet: &mut Sheet, hss: &Member, slot: &Slot, plates: &Plates) -> [Q; 3] {
    let (source, Plates { ply, width, lap }) = (&SHEAR_LAG, *plates);
    let a_n = d3_slotted_hss::net_area(sheet, hss, slot);
    let lag = d3_shear_lag::longitudinal_welds(lap, width, ply.t / 2.0);
    let u_r = sheet.positive("U_r", "Shear lag in a reinforcing plate, Case 4", source, lag);
    let a_r = sheet.define("A_r", "Effective area of both plates", &EFFECTIVE_AREA, 2.0 * width * ply.t * u_r);
    let a_nr = sheet.define("A_nr", "Reinforced net area", &clause::GEOMETRY, a_n + a_r);
    [a_n, a_r, a_nr]
}
