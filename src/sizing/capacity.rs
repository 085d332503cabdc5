//! The greatest brace force that each interface can carry, with the other forces of each load held.

use std::collections::HashMap;

use rayon::prelude::*;

use crate::connections::{self, Run, joint};
use crate::model::load::{self, LoadCase};
use crate::model::seismic::Seat;
use crate::model::{Connection, Model};
use crate::record::{Basis, Capacity, CheckId, CheckKind, Design, Place, Record};

/// The forces that are tried first, in kips, rise from the least to the greatest by one factor.
const LEAST_FORCE: f64 = 1.0;
const GREATEST_FORCE: f64 = 20_000.0;
const RISE: f64 = 1.25;
const HALVINGS: usize = 30;

/// The worst strength check of each interface that fails, or why there is no answer.
type Failures = Result<Vec<(CheckId, f64)>, String>;

/// For each brace, sense and interface that its force can fail, the least over the engineer's own loads.
pub fn of(model: &Model, connection: &Connection, is_nominal: bool) -> Vec<Capacity> {
    let Some(joint) = joint::of(&connection.kind).filter(|joint| !joint.is_forces_only()) else { return Vec::new() };
    let basis = Basis { design: if is_nominal { Design::Nominal } else { model.basis.design }, ..model.basis };
    let places = connections::check(model, connection).map_or(Vec::new(), |checked| checked.results.places());
    let (seats, mut capacities) = (joint.seats(), Vec::new());
    for (seat, sense) in seats.iter().flat_map(|seat| [(seat, 1.0), (seat, -1.0)]) {
        let mut held: Vec<&LoadCase> = Vec::new();
        let others = |load: &LoadCase| {
            load.forces
                .iter()
                .filter(|(key, _)| key.name != seat.force.name)
                .map(|(key, force)| (key.name, force.value))
                .collect::<Vec<_>>()
        };
        let own = || joint.loads().iter().filter(|load| load.mechanism.is_none());
        // The other forces of the opposite sway do not act with this one.
        let has_sense = |load: &&LoadCase| load.force(seat.force).value * sense > 0.0;
        let is_loaded_so = own().any(|load| has_sense(&load));
        for load in own().filter(|load| !is_loaded_so || has_sense(load)) {
            held.extend(held.iter().all(|known| others(known) != others(load)).then_some(load));
        }
        let under = |load: &&LoadCase| {
            let run = Run::new(model, connection);
            under_load(&places, seat, sense, load, &|load| failures(run.under(basis, load)))
        };
        let found: Vec<Capacity> = held.par_iter().flat_map_iter(under).collect();
        let least = |place: &Place| {
            let here = || found.iter().filter(|capacity| capacity.place == *place);
            let floor = here().filter_map(|capacity| capacity.floor).reduce(f64::max);
            here().min_by(|a, b| a.size.total_cmp(&b.size)).map(|least| match floor {
                Some(floor) if floor > least.size => Capacity { size: 0.0, floor: None, ..least.clone() },
                _ => Capacity { floor, ..least.clone() },
            })
        };
        capacities.extend(places.iter().filter_map(least));
    }
    capacities
}

fn failures(record: Record) -> Failures {
    let failing = record.checks.into_iter().filter(|(id, outcome)| id.kind == CheckKind::Strength && !outcome.passes());
    record
        .fault
        .map_or_else(|| Ok(failing.map(|(id, outcome)| (id, outcome.ratio())).collect()), |fault| Err(fault.message))
}

fn under_load(
    places: &[Place],
    seat: &Seat,
    sense: f64,
    load: &LoadCase,
    run: &dyn Fn(&LoadCase) -> Failures,
) -> Vec<Capacity> {
    let mut known: HashMap<u64, Failures> = HashMap::new();
    let mut limit = |size: f64, place: Place| -> Option<Result<CheckId, String>> {
        let failures = known.entry(size.to_bits()).or_insert_with(|| {
            let mut load = load.clone();
            load.forces.retain(|(key, _)| key.name != seat.force.name);
            load.forces.push((seat.force, load::named(seat.force, sense * size)));
            run(&load)
        });
        match failures {
            Ok(failures) => failures
                .iter()
                .filter(|(id, _)| id.place == place)
                .max_by(|a, b| a.1.total_cmp(&b.1))
                .map(|(id, _)| Ok(id.clone())),
            Err(cause) => Some(Err(cause.clone())),
        }
    };
    let scan: Vec<f64> =
        std::iter::successors(Some(LEAST_FORCE), |size| Some(size * RISE).filter(|size| *size < GREATEST_FORCE))
            .collect();
    let of_place = |&place: &Place| {
        // Held forces may need some brace force to balance them, so the limit is the first failure after a pass.
        let first_pass = scan.iter().position(|size| limit(*size, place).is_none());
        let (mut low, mut high) = match first_pass {
            Some(first) => {
                scan[first..].windows(2).find(|pair| limit(pair[1], place).is_some()).map(|pair| (pair[0], pair[1]))?
            }
            None => (0.0, LEAST_FORCE),
        };
        for _ in (0..HALVINGS).filter(|_| first_pass.is_some()) {
            let middle = (low + high) / 2.0;
            if limit(middle, place).is_some() { high = middle } else { low = middle }
        }
        Some(Capacity {
            force: seat.force.name,
            is_tension: sense > 0.0,
            place,
            size: low,
            floor: first_pass.filter(|first| *first > 0).map(|first| scan[first]),
            limit: limit(high, place)?,
            load: load.name.clone(),
        })
    };
    places.iter().filter_map(of_place).collect()
}
