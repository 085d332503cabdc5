//! Part 7: the thinnest ply that is sure to keep a bolt's threads out of the shear plane.

use crate::catalog::Bolt;
use crate::limits::bolts::Bearing;
use crate::record::Sheet;

/// Threads are sure to be outside the shear plane only if the ply next to the nut is thick enough.
pub fn warn_of_threads(sheet: &mut Sheet, bolt: &Bolt, plies: &[Bearing]) {
    let most = plies.iter().map(|on| on.plies).max();
    let outer = plies.iter().filter(|on| Some(on.plies) == most).min_by(|a, b| a.ply.t.value.total_cmp(&b.ply.t.value));
    let Some(ply) = outer.map(|on| on.ply).filter(|_| bolt.grade.threads_excluded) else { return };
    // With no washer. A size between those tabled takes the next, and a larger one the greatest and a little more.
    let tabled = [(0.876, 0.641), (1.001, 0.766), (1.126, 0.891), (1.251, 0.781)];
    let needed = tabled.into_iter().find(|(d, _)| bolt.d().value <= *d).map_or(1.0, |(_, t)| t);
    if ply.t.value < needed {
        let mend = match needed - ply.t.value {
            ..=0.156 => "a washer under the nut would do",
            ..=0.406 => "a washer and 1/4 in. of stick-through would do",
            _ => "choose and inspect the bolts' length, or use N bolts",
        };
        sheet.warn(format_args!(
            "The {} {} is too thin to be sure that the threads of {} {} bolts are excluded, with the nut on its side: {mend}.",
            sheet.text(ply.t),
            ply.part,
            bolt.size.name(),
            bolt.grade.name()
        ));
    }
}
