//! §J1.5 and §J1.6: heavy shapes and weld access holes at a splice.

use crate::catalog::Member;
use crate::catalog::sources::aisc_360;
use crate::record::{Clause, Q, Sheet, inches, max, min};

pub const ACCESS_HOLE: Clause = aisc_360("§J1.6");

/// The least height of an access hole in a web `t_w` thick.
pub fn access_hole_height(sheet: &mut Sheet, t_w: Q) -> Q {
    let height = min(max(t_w, inches(0.75)), inches(2.0));
    sheet.define("h_a", "Least height of an access hole", &ACCESS_HOLE, height)
}

/// A flange thicker than this, in inches, makes a heavy shape.
const HEAVY: f64 = 2.0;

/// Warns of what §J1.5 asks where CJP welds join the flanges of these `columns`.
pub fn warn_if_heavy(sheet: &mut Sheet, columns: &[Member]) {
    if columns.iter().any(|column| column.shape.tf > HEAVY) {
        sheet.warn(
            "A flange is over 2 in. (50 mm) thick: see §J1.5 for the toughness, access holes and inspection of \
             heavy shapes.",
        );
    }
}
