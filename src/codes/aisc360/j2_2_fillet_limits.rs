//! §J2.2b and Table J2.4: limits on a fillet weld's size and length.

use crate::catalog::Fillet;
use crate::catalog::sources::aisc_360;
use crate::geometry::EPSILON;
use crate::limits::states;
use crate::record::{Clause, Part, Q, Sheet, Strength, inches, max, mm};
use crate::units::is_metric;

pub const FILLET_THROAT: Clause = aisc_360("§J2.2a");
pub const FILLET_LIMITS: Clause = aisc_360("§J2.2b");
pub const LONG_FILLET: Clause = aisc_360("Eq. J2-1");
pub const MIN_FILLET: Clause = aisc_360("Table J2.4");

/// The length that counts of a weld loaded from its end.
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

/// The least size for the thinner of the two parts joined, and the least length for that size.
pub fn check_size(sheet: &mut Sheet, variant: &'static str, weld: &Fillet, thicknesses: [Q; 2], length: Q) {
    let thinner = thicknesses[0].value.min(thicknesses[1].value);
    let step = |limits: [Q; 3]| limits.iter().filter(|limit| thinner > limit.value + EPSILON).count();
    let least = match is_metric(weld.w.value) {
        true => mm([3.0, 5.0, 6.0, 8.0][step([6.0, 13.0, 19.0].map(mm))]),
        false => inches([0.125, 0.1875, 0.25, 0.3125][step([0.25, 0.5, 0.75].map(inches))]),
    };
    let subject = (Part::Weld, variant);
    sheet.require_at_least(
        subject,
        weld.w,
        Strength { available: least, limit: &states::MIN_WELD, clause: &MIN_FILLET },
    );
    let shortest = Strength { available: 4.0 * weld.w, limit: &states::MIN_WELD_LENGTH, clause: &FILLET_LIMITS };
    sheet.require_at_least(subject, length, shortest);
}

/// The greatest size along the edge of a part `t` thick.
pub fn check_size_on_edge(sheet: &mut Sheet, variant: &'static str, weld: &Fillet, t: Q) {
    let (thin, melt) = if is_metric(weld.w.value) { (mm(6.0), mm(2.0)) } else { (inches(0.25), inches(0.0625)) };
    let most = if t.value < thin.value - EPSILON { t } else { t - melt };
    sheet.require_at_most(
        (Part::Weld, variant),
        weld.w,
        Strength { available: most, limit: &states::MAX_WELD, clause: &FILLET_LIMITS },
    );
}

/// The least length of a lap, from the `thinner` part joined.
pub fn check_lap_length(sheet: &mut Sheet, thinner: Q, length: Q) {
    let lap = max(5.0 * thinner, inches(1.0));
    let least = Strength { available: lap, limit: &states::MIN_LAP, clause: &FILLET_LIMITS };
    sheet.require_at_least(Part::Brace, length, least);
}
