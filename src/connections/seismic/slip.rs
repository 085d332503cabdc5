//! An OCBF's bolts may slip under its overstrength, though not under the loads without it.

use crate::limits::seismic::Fuse;
use crate::limits::states;
use crate::load_path::modes;
use crate::model::load::LoadCase;
use crate::model::seismic::Seat;
use crate::record::{Part, Place, Sheet};

/// A load that is typed to three figures may fall this far short of the force that it stands for.
const ROUNDING: f64 = 0.995;

/// Leaves slip out under an added `load`, if one of the engineer's `loads` is the same sway without overstrength.
pub fn waive(sheet: &mut Sheet, seats: &[Seat], loads: &[LoadCase], load: &LoadCase) {
    if load.mechanism.is_none() {
        return;
    }
    let mut own = loads.iter().filter(|own| own.mechanism.is_none());
    if own.any(|own| seats.iter().all(|seat| reaches(seat, load, own, is_slack(seat, loads)))) {
        sheet.waive(&states::BOLT_SLIP);
        sheet.at(Place::default());
        sheet.rule_out(
            Part::Bolts,
            &modes::SLIP,
            "Slip is no failure under overstrength. It is checked under the same sway without it.",
        );
    } else {
        sheet.warn("No load gives the braces their `seismic_force` in each sway, so slip is checked with overstrength there. Add that load, and slip is checked without it.");
    }
}

/// Whether no load of the engineer's pushes this brace, which is then not relied on in compression.
fn is_slack(seat: &Seat, loads: &[LoadCase]) -> bool {
    loads.iter().all(|own| own.mechanism.is_some() || own.force(seat.force).value >= 0.0)
}

/// Whether the `own` load gives a brace its seismic force, in the sense that the `added` one does.
fn reaches(seat: &Seat, added: &LoadCase, own: &LoadCase, is_slack: bool) -> bool {
    let Some(Fuse::Overstrength { seismic, gravity, .. }) = seat.brace.fuse else { return false };
    let (amplified, given) = (added.force(seat.force).value, own.force(seat.force).value);
    let sense = amplified.signum();
    let needed = (seismic.value + sense * gravity.map_or(0.0, |gravity| gravity.value)).min(amplified.abs());
    // A slack brace that buckles short of its seismic force cannot be given it.
    let cannot_be_given = is_slack && sense < 0.0 && amplified.abs() < seismic.value;
    cannot_be_given || sense * given >= ROUNDING * needed
}
