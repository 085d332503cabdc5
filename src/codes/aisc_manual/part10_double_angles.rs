//! Part 10: the eccentricity that the lapped bolts of double angles take.

use crate::catalog::Bolt;
use crate::codes::notation::is_over;
use crate::record::{Q, Sheet};

/// Whether the shear's eccentricity is neglected on one line of bolts, `a` from the support.
pub fn neglects_eccentricity(sheet: &mut Sheet, bolt: &Bolt, a: Q) -> bool {
    let near = bolt.size.either(3.0, 76.0);
    if !is_over(a, near) {
        sheet.prose(format_args!(
            "One line of bolts lies within {} of the support, so the shear's eccentricity is neglected \
             (Manual Part 10).",
            sheet.text(near)
        ));
        true
    } else {
        sheet.prose(format_args!(
            "The lapped bolts are over {} from the support, so they take the whole eccentricity (Manual Part \
             10).",
            sheet.text(near)
        ));
        false
    }
}
