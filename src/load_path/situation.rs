//! A load's forces reduced to their senses, which is all that the rules ask of them.

use super::equilibrium;
use crate::assembly::{Assembly, Join, PlacedPart};
use crate::catalog::Duty;
use crate::model::seismic::Seat;
use crate::record::{Applied, Name, Part, Place, Record, Transfer, TransferKind};

/// A force or a moment this small, in kips and inches, is round-off.
const SLIGHT: f64 = 1e-6;

/// What a seismic system adds.
pub struct Fuses<'a> {
    pub is_seismic: bool,
    /// Each brace, with its duty under the load in hand.
    pub braces: Vec<(&'a Seat<'a>, Duty)>,
}

impl Fuses<'_> {
    /// The duty of the brace on a side.
    pub fn duty(&self, side: &str) -> Duty {
        self.braces.iter().find(|(seat, _)| seat.place == side).map_or(Duty::Ordinary, |(_, duty)| *duty)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Sense {
    Push,
    None,
    Pull,
}

impl Sense {
    fn of(force: f64) -> Sense {
        if force > SLIGHT {
            Sense::Pull
        } else if force < -SLIGHT {
            Sense::Push
        } else {
            Sense::None
        }
    }
}

/// One transfer through one join.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Effect {
    /// Its index in the assembly.
    pub join: usize,
    pub place: Place,
    pub checked_as: &'static str,
    /// Whether that place is the join's own. A doubler is also checked wherever its member is.
    pub is_at_join: bool,
    pub is_nominal: bool,
    /// Whether another path takes its normal force and its couple.
    pub is_relieved: bool,
    /// The sign of the shear along u, if it has any.
    pub shear: Option<f64>,
    pub normal: Sense,
    pub has_couple: bool,
    /// On each half of the length that it bears on, in the order of u.
    pub halves: [Sense; 2],
    pub pulls_a_bolt: bool,
    /// Whether it pushes against a force that enters from the far side of the same member.
    pub is_opposed: bool,
}

impl Effect {
    /// Whether it bends the face that it lands on.
    pub fn bends(&self) -> bool {
        self.normal != Sense::None || self.has_couple
    }

    pub fn is_loaded(&self) -> bool {
        self.bends() || self.shear.is_some()
    }
}

#[derive(Debug, PartialEq)]
pub struct Situation {
    pub effects: Vec<Effect>,
    /// Each brace, with the sense of its force and its duty.
    pub braces: Vec<(Name, Sense, Duty)>,
}

impl Situation {
    pub fn of(assembly: &Assembly, record: &Record, fuses: &Fuses) -> Situation {
        let mut effects = Vec::with_capacity(record.transfers.len() + 4);
        for transfer in record.transfers.iter().filter(|transfer| transfer.kind != TransferKind::Relief) {
            let joins = assembly.joins.iter().enumerate().filter(|(_, join)| transfer.join.includes(&join.name));
            effects.extend(joins.map(|(index, join)| effect(record, transfer, index, join)));
        }
        let brace = |part: &PlacedPart| {
            let applied = record.applied.iter().find(|applied| applied.part == part.name)?;
            let sense = Sense::of(applied.wrench.force.dot(part.solids.first()?.axes().u));
            Some((part.name, sense, fuses.duty(part.name.place.side)))
        };
        let braces = assembly.parts.iter().filter(|part| part.name.part == Part::Brace).filter_map(brace).collect();
        Situation { effects, braces }
    }
}

fn effect(record: &Record, transfer: &Transfer, index: usize, join: &Join) -> Effect {
    let Transfer { shear, normal, couple, .. } = *transfer;
    // A plastic stress block puts a couple on the two halves.
    let bending = if join.length > 0.0 { 4.0 * couple / join.length } else { 0.0 };
    let is_level_with_origin = join.axes.origin.y.abs() < join.length / 2.0;
    let opposes = |applied: &Applied| {
        let (entering, own) = (applied.wrench.force, equilibrium::wrench(join, transfer).force);
        applied.is_across && entering.dot(join.axes.v) > SLIGHT && entering.dot(own) < -SLIGHT
    };
    Effect {
        join: index,
        place: transfer.place,
        checked_as: transfer.checked_as,
        is_at_join: transfer.place.interface == join.name.place.interface,
        is_nominal: transfer.kind == TransferKind::Nominal,
        is_relieved: record.transfers.iter().any(|it| it.kind == TransferKind::Relief && it.join == transfer.join),
        shear: (shear.abs() > SLIGHT).then(|| shear.signum()),
        normal: Sense::of(normal),
        has_couple: couple.abs() > SLIGHT,
        halves: [normal - bending, normal + bending].map(Sense::of),
        pulls_a_bolt: greatest_tension(join, transfer) > SLIGHT,
        is_opposed: is_level_with_origin && record.applied.iter().any(opposes),
    }
}

/// In any of the bolts that a pull runs along, by an elastic distribution.
fn greatest_tension(join: &Join, transfer: &Transfer) -> f64 {
    let Some(pattern) = join.bolting().map(|bolting| &bolting.patterns[0]) else { return 0.0 };
    if pattern.axes.w.dot(join.axes.v).abs() < 0.5 {
        return 0.0;
    }
    let arms = || pattern.shanks().map(|[end, _]| join.axes.local(end).x);
    let inertia: f64 = arms().map(|u| u * u).sum();
    let direct = transfer.normal / pattern.at.len() as f64;
    arms().map(|u| direct + transfer.couple * u / inertia).fold(0.0, f64::max)
}
