//! Part 7: the thinnest ply next to the nut that is sure to keep a bolt's threads out of the shear plane.

use crate::catalog::{Bolt, Ply};
use crate::codes::notation::{ANY, look_up};
use crate::limits::bolts::{Bearing, thinnest_outer_ply};
use crate::record::{Sheet, inches};

/// In inches: the bolt's diameter, up to and including, and that ply's thickness with no washer.
///
/// Each diameter has a thousandth added. A bolt that is larger than any tabled takes the greatest and a little more.
#[rustfmt::skip]
const THINNEST_PLY: [[f64; 2]; 5] = [
    [0.876, 0.641],
    [1.001, 0.766],
    [1.126, 0.891],
    [1.251, 0.781],
    [ANY,   1.0],
];

/// The thickness of a hardened washer, in inches.
const WASHER: f64 = 0.156;
/// The same, with the bolt standing 1/4 in. beyond its nut.
const WASHER_AND_STICK_THROUGH: f64 = 0.406;

/// Warns if bolts whose threads are meant to be excluded have too thin an outer ply.
pub fn warn_of_threads(sheet: &mut Sheet, bolt: &Bolt, plies: &[Bearing]) {
    if !bolt.grade.threads_excluded {
        return;
    }
    let Some(ply) = thinnest_outer_ply(plies) else { return };
    let needed = look_up(&THINNEST_PLY, inches, bolt.d());
    let shortfall = needed.value - ply.t.value;
    if shortfall > WASHER_AND_STICK_THROUGH {
        warn(sheet, bolt, &ply, "choose and inspect the bolts' length, or use N bolts");
    } else if shortfall > WASHER {
        warn(sheet, bolt, &ply, "a washer and 1/4 in. of stick-through would do");
    } else if shortfall > 0.0 {
        warn(sheet, bolt, &ply, "a washer under the nut would do");
    }
}

fn warn(sheet: &mut Sheet, bolt: &Bolt, ply: &Ply, mend: &str) {
    sheet.warn(format_args!(
        "The {} {} is too thin to be sure that the threads of {} {} bolts are excluded, with the nut on its \
         side: {mend}.",
        sheet.text(ply.t),
        ply.part,
        bolt.size.name(),
        bolt.grade.name()
    ));
}
