//! §J2.2 and Table J2.4: the throat, size and length of a fillet weld that count, and the limits on them.

use crate::catalog::Fillet;
use crate::catalog::sources::aisc_360;
use crate::codes::notation::{ANY, exceeds, is_over, look_up};
use crate::limits::states;
use crate::record::{Clause, Part, Q, Sheet, Strength, inches, least, max, mm, sqrt};
use crate::units::is_metric;

const FILLET_THROAT: Clause = aisc_360("§J2.2a");
pub const FILLET_LIMITS: Clause = aisc_360("§J2.2b");
const LONG_FILLET: Clause = aisc_360("Eq. J2-1");
pub const MIN_FILLET: Clause = aisc_360("Table J2.4");

/// Table J2.4 in inches: the thinner part joined, up to and including, and the least size.
#[rustfmt::skip]
const LEAST_SIZE_IN: [[f64; 2]; 4] = [
    [0.25, 0.125],
    [0.5,  0.1875],
    [0.75, 0.25],
    [ANY,  0.3125],
];

/// The same in millimeters.
#[rustfmt::skip]
const LEAST_SIZE_MM: [[f64; 2]; 4] = [
    [6.0,  3.0],
    [13.0, 5.0],
    [19.0, 6.0],
    [ANY,  8.0],
];

/// The throat of a fillet with equal legs `w`.
pub fn throat(sheet: &mut Sheet, w: Q) -> Q {
    sheet.define("t_e", "Effective throat", &FILLET_THROAT, w / sqrt(2.0))
}

/// The size that counts of a weld of size `w` and this `length`.
pub fn effective_size(sheet: &mut Sheet, w: Q, length: Q) -> Q {
    if exceeds(sheet, 4.0 * w, length, "the weld is too short for its size to count") {
        sheet.define("w_e", "Effective size", &FILLET_LIMITS, length / 4.0)
    } else {
        w
    }
}

/// The length that counts of a weld that is loaded from its end.
pub fn end_loaded_length(sheet: &mut Sheet, weld: &Fillet, length: Q) -> Q {
    let w = weld.w;
    if sheet.at_most(length / w, 100.0, "the whole length is effective", "the weld is long") {
        length
    } else if sheet.at_most(length / w, 300.0, "its length is reduced", "its length is capped") {
        let beta = sheet.define("beta_w", "Length reduction", &LONG_FILLET, 1.2 - 0.002 * (length / w));
        sheet.define("l_eff", "Effective length", &LONG_FILLET, beta * length)
    } else {
        sheet.define("l_eff", "Effective length", &FILLET_LIMITS, 180.0 * w)
    }
}

/// The least size for the thinner of the two parts joined, and the least length for the weld's size.
pub fn check_size(sheet: &mut Sheet, variant: &'static str, weld: &Fillet, thicknesses: [Q; 2], length: Q) {
    let w = weld.w;
    let t = least(&thicknesses);
    let smallest = if is_metric(w.value) { look_up(&LEAST_SIZE_MM, mm, t) } else { look_up(&LEAST_SIZE_IN, inches, t) };
    let smallest = Strength { available: smallest, limit: &states::MIN_WELD, clause: &MIN_FILLET };
    sheet.require_at_least((Part::Weld, variant), w, smallest);

    let shortest = Strength { available: 4.0 * w, limit: &states::MIN_WELD_LENGTH, clause: &FILLET_LIMITS };
    sheet.require_at_least((Part::Weld, variant), length, shortest);
}

/// The greatest size along the edge of a part `t` thick.
pub fn check_size_on_edge(sheet: &mut Sheet, variant: &'static str, weld: &Fillet, t: Q) {
    let thick_from = if is_metric(weld.w.value) { mm(6.0) } else { inches(1.0 / 4.0) };
    let setback = if is_metric(weld.w.value) { mm(2.0) } else { inches(1.0 / 16.0) };
    let largest = if is_over(thick_from, t) { t } else { t - setback };
    let largest = Strength { available: largest, limit: &states::MAX_WELD, clause: &FILLET_LIMITS };
    sheet.require_at_most((Part::Weld, variant), weld.w, largest);
}

/// The least length of a lap, from the `thinner` part joined.
pub fn check_lap_length(sheet: &mut Sheet, thinner: Q, length: Q) {
    let shortest = max(5.0 * thinner, inches(1.0));
    let shortest = Strength { available: shortest, limit: &states::MIN_LAP, clause: &FILLET_LIMITS };
    sheet.require_at_least(Part::Brace, length, shortest);
}
