//! Table D3.1, Cases 5 and 6: a hollow section at the end of its slot.

use crate::catalog::Member;
use crate::codes::aisc360::b4_3_net_area::NET_AREA;
use crate::codes::aisc360::d3_shear_lag::SHEAR_LAG;
use crate::codes::aisc360::{d3_shear_lag, j4_4_compression};
use crate::limits::braces::{Slot, hss_height, hss_width};
use crate::limits::sections::NetSection;
use crate::limits::states;
use crate::record::{Edition, PI, Q, Sheet, Strength, asin, degrees, number, sin};

pub fn net_section(sheet: &mut Sheet, hss: &Member, slot: &Slot) -> NetSection {
    let a_n = net_area(sheet, hss, slot);
    let u = shear_lag(sheet, hss, slot);
    d3_shear_lag::effective_section(sheet, &hss.steel, a_n, u)
}

/// The slot runs on past the plate, so nothing bears across its end.
pub fn yielding(sheet: &mut Sheet, hss: &Member, slot: &Slot) -> Strength {
    let a_n = net_area(sheet, hss, slot);
    sheet.remark("The end of the slot stays open, so only the net area carries compression there.");
    j4_4_compression::yielding(sheet, &hss.steel, a_n)
}

pub fn net_area(sheet: &mut Sheet, hss: &Member, slot: &Slot) -> Q {
    sheet.positive("A_n", "Net area at the slot", &NET_AREA, hss.area() - 2.0 * slot.t_p.plus(slot.gap) * hss.wall().t)
}

/// In 360-16, Table D3.1 gives no factor for welds shorter than the section is high.
pub fn least_length(sheet: &Sheet, hss: &Member) -> Option<Strength> {
    let least = Strength { available: hss_height(hss), limit: &states::MIN_LAP, clause: &SHEAR_LAG };
    sheet.basis.edition.pick(Some(least), None)
}

fn shear_lag(sheet: &mut Sheet, hss: &Member, slot: &Slot) -> Q {
    let has_cutoff = hss.shape.is_round() && sheet.basis.edition == Edition::Aisc2016;
    if has_cutoff && sheet.at_most(1.3 * hss_height(hss), slot.length, "there is no shear lag", "shear lag applies") {
        return sheet.define("U", "Shear lag factor", &SHEAR_LAG, number(1.0));
    }
    let x_bar = eccentricity(sheet, hss, slot);
    lag_factor(sheet, hss, x_bar, slot.length)
}

/// To the centroid of half the section: from the plate's middle in 360-16, and from its face in 360-22.
pub fn eccentricity(sheet: &mut Sheet, hss: &Member, slot: &Slot) -> Q {
    let (source, h, t, width) = (&SHEAR_LAG, hss_height(hss), hss.wall().t, hss_width(hss));
    let eccentricity = match (hss.shape.is_round(), sheet.basis.edition) {
        (false, Edition::Aisc2016) => (width.pow(2.0) + 2.0 * width * h) / (4.0 * (width + h)),
        (false, Edition::Aisc2022) => {
            let b = sheet.positive("b", "Width beside the plate", source, (width - slot.t_p) / 2.0);
            b - (2.0 * b.pow(2.0) + t * h - 2.0 * t.pow(2.0)) / (2.0 * h + 4.0 * b - 4.0 * t)
        }
        (true, Edition::Aisc2016) => h / PI,
        (true, Edition::Aisc2022) => {
            let theta =
                sheet.define("theta_s", "Half the arc beside the plate", source, degrees(90.0) - asin(slot.t_p / h));
            h / 2.0 * sin(theta) / (PI * theta / degrees(180.0)) - slot.t_p / 2.0
        }
    };
    sheet.positive("x_bar", "Eccentricity of each half", source, eccentricity)
}

pub fn lag_factor(sheet: &mut Sheet, hss: &Member, x_bar: Q, l: Q) -> Q {
    let is_curved = hss.shape.is_round() && sheet.basis.edition == Edition::Aisc2022;
    sheet.positive(
        "U",
        "Shear lag factor",
        &SHEAR_LAG,
        if is_curved { (1.0 + (x_bar / l).pow(3.2)).pow(-10.0) } else { 1.0 - x_bar / l },
    )
}
