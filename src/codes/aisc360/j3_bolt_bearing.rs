//! §J3.10 (§J3.11 in 2022): bearing and tearout at one hole.

use crate::catalog::sources::aisc_360;
use crate::catalog::{Bolt, Ply};
use crate::geometry::EPSILON;
use crate::limits::bolts::{Bearing, Run};
use crate::record::{Clause, Q, Sheet, inches, symbol};

pub const BEARING: Clause = aisc_360("Eq. J3-6a").factors(0.75, 2.00);
pub const TEAROUT: Clause = aisc_360("Eq. J3-6c").factors(0.75, 2.00);
pub const BEARING_PLOWING: Clause = aisc_360("Eq. J3-6b").factors(0.75, 2.00);
pub const TEAROUT_PLOWING: Clause = aisc_360("Eq. J3-6d").factors(0.75, 2.00);
pub const BEARING_LONG_SLOT: Clause = aisc_360("Eq. J3-6e").factors(0.75, 2.00);
pub const TEAROUT_LONG_SLOT: Clause = aisc_360("Eq. J3-6f").factors(0.75, 2.00);

/// The nominal bearing strength at one hole.
pub fn bearing(sheet: &mut Sheet, bolt: &Bolt, on: &Bearing) -> Q {
    let (factor, source) = if crosses_long_slot(bolt, on) {
        (2.0, &BEARING_LONG_SLOT)
    } else if bolt.plows {
        (3.0, &BEARING_PLOWING)
    } else {
        (2.4, &BEARING)
    };
    let Ply { part, t, steel } = on.ply;
    let nominal = factor * bolt.d() * t.times(on.plies as f64) * steel.f_u;
    sheet.define(format_args!("r_b_{}", part.tag()), format_args!("Bearing on the {}", part.id()), source, nominal)
}

/// The nominal tearout strength at one hole; `None` if there is nothing to tear towards.
pub fn tearout(sheet: &mut Sheet, bolt: &Bolt, on: &Bearing, run: Run) -> Option<Q> {
    let Ply { part, t, steel } = on.ply;
    let hole = bolt.hole_towards(on.direction);
    let (letter, towards, clear) = match run {
        Run::ToBolt(s) => ("s", "the next hole", inches(s).named(symbol!("s", "spacing along the force")) - hole),
        Run::ToEdge(l_e) => {
            ("e", "the edge", inches(l_e).named(symbol!("l_e", "edge distance along the force")).of(part) - hole / 2.0)
        }
        Run::Clear => return None,
    };
    let (factor, source) = if crosses_long_slot(bolt, on) {
        (1.0, &TEAROUT_LONG_SLOT)
    } else if bolt.plows {
        (1.5, &TEAROUT_PLOWING)
    } else {
        (1.2, &TEAROUT)
    };
    if clear.value <= 0.0 {
        let message = format!("a hole in the {} breaks into {towards}, by {}", part.id(), sheet.text(-clear));
        sheet.fault(message, "increase the spacing or the edge distance");
    }
    let nominal = factor * clear * t.times(on.plies as f64) * steel.f_u;
    let meaning = format_args!("Tearout of the {} to {towards}", part.id());
    Some(sheet.define(format_args!("r_{letter}_{}", part.tag()), meaning, source, nominal))
}

fn crosses_long_slot(bolt: &Bolt, on: &Bearing) -> bool {
    bolt.hole.is_long() && if bolt.hole.is_transverse() { on.direction.x } else { on.direction.y }.abs() > EPSILON
}

/// The plies with those distances made one that are too long for tearout to govern.
pub fn merged(bolt: &Bolt, plies: Vec<Bearing>) -> Vec<Bearing> {
    plies.into_iter().map(|on| on.merged(bolt, 2.4 / 1.2 * bolt.d().value)).collect()
}
