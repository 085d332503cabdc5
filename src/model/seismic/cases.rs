//! The load cases that a frame's mechanism adds beside the engineer's own.

use crate::catalog::Duty;
use crate::codes::aisc341::a3_2_expected_strength::at_design_level;
use crate::limits::seismic::{Forces, Fuse, Strengths, System};
use crate::model::bind::repeated;
use crate::model::brace::Brace;
use crate::model::fields::Fields;
use crate::model::key::Key;
use crate::model::load::{self, LoadCase};
use crate::model::reader::Reader;
use crate::model::value::Value;
use crate::record::{Q, Sheet};
use crate::source::Diagnostic;

pub const HELP: &str = "In a seismic system, the forces that go with the braces' required strengths. One that is left out takes its greatest and its least value among the loads.";

/// A brace in its joint.
#[derive(Clone, Copy)]
pub struct Seat<'a> {
    /// The side that prefixes its values.
    pub place: &'static str,
    pub force: &'static Key,
    pub brace: &'a Brace,
    /// Such a brace is stretched when the frame sways to the right.
    pub rises_right: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Sense {
    Tension,
    Compression,
    Buckled,
}

impl Sense {
    /// The force, tension positive.
    pub fn of(self, forces: &Forces) -> Q {
        match self {
            Sense::Tension => forces.tension,
            Sense::Compression => -forces.compression,
            Sense::Buckled => -forces.buckled.unwrap_or(forces.compression),
        }
    }
}

/// What one brace does in a mechanism.
#[derive(Clone, Copy, Debug)]
pub struct Role {
    pub force: &'static Key,
    pub sense: Sense,
    pub duty: Duty,
}

#[derive(Clone, Debug)]
pub struct Mechanism {
    /// In the order of the joint's braces.
    pub roles: Vec<Role>,
    /// Whether the beam or the column yields at the joint too.
    pub has_frame_moment: bool,
}

/// The values that a force takes beside the mechanism.
pub type Companion = (&'static Key, Vec<f64>);

/// Each key's values, from the joint's `seismic` block or else its loads, and what `more` reads from that block.
pub fn companions<T>(
    reader: &mut Reader,
    joint: &mut Fields,
    loads: &[LoadCase],
    keys: &[&'static Key],
    more: impl FnOnce(&mut Fields) -> T,
) -> Option<(Vec<Companion>, Option<T>)> {
    let given = reader.child("", joint, "seismic", |block| {
        if !block.lateral.system.is_seismic() {
            return Err(Diagnostic::error(block.span, "`seismic` has no effect in an R3 frame")
                .hint("remove it, or set `system`"));
        }
        let values = |key: &&Key| match block.value(key)? {
            Value::Quantity { quantity, reverses: true, .. } => Some(vec![quantity.value.abs(), -quantity.value.abs()]),
            Value::Quantity { quantity, .. } => Some(vec![quantity.value]),
            _ => None,
        };
        Ok((keys.iter().map(values).collect::<Vec<_>>(), more(block)))
    })?;
    let (given, more) = given.unzip();
    let of_key = |(index, key): (usize, &&'static Key)| {
        let among_loads = || {
            let values = || loads.iter().map(|load| load.force(key).value);
            loads
                .iter()
                .any(|load| load.gives(key))
                .then(|| vec![values().fold(f64::MIN, f64::max), values().fold(f64::MAX, f64::min)])
        };
        let mut values = given.as_ref().and_then(|given| given[index].clone()).or_else(among_loads)?;
        values.dedup();
        Some((*key, values))
    };
    Some((keys.iter().enumerate().filter_map(of_key).collect(), more))
}

/// One choice of the forces that go with a mechanism.
#[derive(Clone, Default)]
struct Variation {
    /// The words that tell its load case from the others.
    notes: Vec<String>,
    companions: load::Forces,
    has_frame_moment: bool,
}

/// Adds each state of the mechanism with each combination of its companions, and both with and without a frame moment.
pub fn add_cases(
    reader: &mut Reader,
    joint: &Fields,
    loads: &mut Vec<LoadCase>,
    seats: &[Seat],
    companions: &[Companion],
    has_frame_moment: bool,
) -> Option<()> {
    let system = reader.lateral.system;
    if !system.is_seismic() {
        return Some(());
    }
    let (strengths, record) = Sheet::run(joint.basis, false, |scrap| {
        let of_seat = |seat: &Seat| {
            scrap.blame(seat.brace.span);
            seat.brace.fuse.map(|fuse| scrap.code().brace_forces(scrap, &fuse))
        };
        seats.iter().map(of_seat).collect::<Option<Vec<Strengths>>>()
    });
    let strengths = reader.report(record.fault.map_or(Ok(strengths), Err))??;
    let mut variations = vec![Variation::default()];
    for (key, values) in companions {
        let extend = |index: usize, mut variation: Variation| {
            variation
                .notes
                .extend((values.len() > 1).then(|| format!("{} {}", ["greatest", "least"][index], key.name)));
            variation.companions.push((*key, load::named(key, values[index])));
            variation
        };
        variations =
            variations.iter().flat_map(|known| (0..values.len()).map(|index| extend(index, known.clone()))).collect();
    }
    for index in (0..variations.len()).filter(|_| has_frame_moment) {
        let mut variation = Variation { has_frame_moment: true, ..variations[index].clone() };
        variation.notes.push("frame moment".to_owned());
        variations.push(variation);
    }
    for (state, senses) in states(system, seats, has_frame_moment) {
        let role = |((seat, sense), strengths): ((&Seat, &Sense), &Strengths)| Role {
            force: seat.force,
            sense: *sense,
            duty: duty(joint, seat.brace, *sense, strengths),
        };
        let roles: Vec<Role> = seats.iter().zip(&senses).zip(&strengths).map(role).collect();
        for Variation { notes, companions, has_frame_moment } in &variations {
            let notes = if notes.is_empty() { String::new() } else { format!(" [{}]", notes.join(", ")) };
            let name = format!("{} {state}{notes}", system.name());
            if let Some(own) = loads.iter().find(|load| load.name == name) {
                return reader.report(Err(repeated(&name, own.span, joint.span, true)));
            }
            let braces = roles.iter().zip(&strengths).map(|(role, strengths)| {
                (role.force, load::named(role.force, role.sense.of(&strengths.required).value))
            });
            let mechanism = Some(Mechanism { roles: roles.clone(), has_frame_moment: *has_frame_moment });
            loads.push(LoadCase {
                name,
                span: joint.span,
                forces: braces.chain(companions.iter().copied()).collect(),
                sources: Vec::new(),
                mechanism,
            });
        }
    }
    Some(())
}

/// Each state's name, and what each brace does in it.
fn states(system: System, seats: &[Seat], has_frame_moment: bool) -> Vec<(&'static str, Vec<Sense>)> {
    if seats.len() == 1 {
        // Compression eases the frame's couple, and the greatest drift comes after the brace has buckled.
        let buckled =
            (has_frame_moment && system == System::Scbf).then(|| ("compression, buckled", vec![Sense::Buckled]));
        return [("tension", vec![Sense::Tension]), ("compression", vec![Sense::Compression])]
            .into_iter()
            .chain(buckled)
            .collect();
    }
    let swaying = |right: bool, pushed: Sense| {
        seats.iter().map(|seat| if seat.rises_right == right { Sense::Tension } else { pushed }).collect()
    };
    let mut states =
        vec![("sway right", swaying(true, Sense::Compression)), ("sway left", swaying(false, Sense::Compression))];
    if matches!(system, System::Scbf | System::Ocbf) {
        states.extend([
            ("sway right, buckled", swaying(true, Sense::Buckled)),
            ("sway left, buckled", swaying(false, Sense::Buckled)),
        ]);
    }
    states
}

fn duty(joint: &Fields, brace: &Brace, sense: Sense, strengths: &Strengths) -> Duty {
    let cap = Sheet::run(joint.basis, false, |scrap| at_design_level(scrap, sense.of(&strengths.expected)).value).0;
    match (brace.ductile, brace.fuse) {
        (Some(ductile), _) => Duty::Ductile { checks_rupture: ductile.checks_rupture },
        (_, Some(Fuse::Overstrength { .. }))
            if sense != Sense::Buckled && sense.of(&strengths.required).value == cap =>
        {
            Duty::Expected
        }
        (_, Some(Fuse::Overstrength { .. })) => Duty::Overstrength,
        _ => Duty::Ordinary,
    }
}
