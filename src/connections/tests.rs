//! Tampers with what the examples' checks record, to show that the load path notices.

use std::cell::RefCell;
use std::collections::BTreeSet;
use std::path::Path;
use std::sync::Mutex;

use rayon::prelude::*;

use super::{Run, joint};
use crate::Job;
use crate::load_path::Keep;
use crate::model::{Connection, Model};
use crate::record::{CheckId, CheckKind, Outcome, Record, Subject, Transfer, TransferKind};

type Tamper = Box<dyn Fn(&mut Record)>;

thread_local!(static TAMPER: RefCell<Option<Tamper>> = const { RefCell::new(None) });

/// A load's record, as the test on this thread would have it.
pub fn tamper_with(mut record: Record) -> Record {
    TAMPER.with_borrow(|tamper| tamper.iter().for_each(|tamper| tamper(&mut record)));
    record
}

/// Why the run stops, if it does.
fn stop(run: &Run, tamper: impl Fn(&mut Record) + 'static) -> Option<String> {
    TAMPER.set(Some(Box::new(tamper)));
    let outcome = run.each(Keep::WhatIsLeftToOthers, |_, _| Ok(()));
    TAMPER.set(None);
    outcome.err().map(|error| error.message)
}

/// What `try_joint` finds amiss in every joint of the examples, given the run and what its loads record.
fn in_examples(try_joint: impl Fn(&Run, &[Record]) -> Vec<String> + Sync) -> BTreeSet<String> {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("examples");
    let paths: Vec<_> =
        folder.read_dir().unwrap().map(|entry| entry.unwrap().path()).filter(|path| path.is_file()).collect();
    let of_joint = |model: &Model, connection: &Connection| {
        let (run, mut records) = (Run::new(model, connection), Vec::new());
        let keep = |_, record| {
            records.push(record);
            Ok(())
        };
        run.each(Keep::WhatIsLeftToOthers, keep)
            .unwrap_or_else(|error| panic!("{}: {}", connection.mark, error.message));
        try_joint(&run, &records)
    };
    let of_file = |path: &std::path::PathBuf| {
        let model = Job::load(path).unwrap().model;
        let is_checked = |it: &&Connection| joint::of(&it.kind).is_some_and(|joint| !joint.is_forces_only());
        let found = model.connections.iter().filter(is_checked).flat_map(|connection| of_joint(&model, connection));
        found.map(|what| format!("{}: {what}", path.file_name().unwrap().display())).collect::<Vec<_>>()
    };
    paths.par_iter().flat_map_iter(of_file).collect()
}

fn lines(found: &BTreeSet<String>) -> String {
    Vec::from_iter(found.iter().cloned()).join("\n")
}

/// Whether the rules may do without a check. A splice's are made on an envelope of forces that need not act together.
fn is_spare(id: &CheckId, outcome: &Outcome) -> bool {
    let is_the_engineers = !matches!(id.subject, Subject::Part(..));
    let is_of_an_envelope = ["whole_column", "flange_to_flange"].contains(&id.place.interface)
        && ["flexure", "block_shear_interaction"].contains(&id.limit.id);
    is_the_engineers || is_of_an_envelope || (id.kind == CheckKind::Strength && outcome.ratio() < 1e-9)
}

#[test]
fn dropping_any_kind_of_check_from_any_example_stops_its_run() {
    let (caught, spare) = (Mutex::new(BTreeSet::new()), Mutex::new(BTreeSet::new()));
    let missed = in_examples(|run, records| {
        let checks = records.iter().flat_map(|record| &record.checks);
        let (spared, needed): (Vec<_>, Vec<_>) = checks.partition(|(id, outcome)| is_spare(id, outcome));
        spare.lock().unwrap().extend(spared.iter().map(|(id, _)| id.limit.id));
        let mut missed = Vec::new();
        for kind in needed.iter().map(|(id, _)| id.limit.id).collect::<BTreeSet<_>>() {
            let stop = stop(run, move |record| record.checks.retain(|(id, _)| id.limit.id != kind));
            if stop.is_some_and(|cause| cause.starts_with("an obligation is not discharged")) {
                caught.lock().unwrap().insert(kind);
            } else {
                missed.push(kind.to_owned());
            }
        }
        missed
    });
    assert!(missed.is_empty(), "no rule of src/load_path/ obliges these:\n{}", lines(&missed));
    let (caught, spare) = (caught.into_inner().unwrap(), spare.into_inner().unwrap());
    println!("{} kinds of check were dropped", caught.len());
    assert_eq!(Vec::from_iter(spare.difference(&caught)), [&"check"], "each kind must be missed somewhere");
}

#[test]
fn a_wrong_force_in_any_join_is_caught() {
    type Plant = fn(&mut Transfer);
    let faults: [(&str, Plant); 4] = [
        ("a shear that is a kip off", |transfer| transfer.shear += 1.0),
        ("a pull that is a kip off", |transfer| transfer.normal += 1.0),
        ("a couple that is 10 kip-in. off", |transfer| transfer.couple += 10.0),
        ("no force", |transfer| transfer.join.variant = "elsewhere"),
    ];
    let missed = in_examples(|run, records| {
        let mut missed = Vec::new();
        // Reinforcing plates hand back whatever they take, so statics cannot say what their share is.
        let is_decided = |it: &Transfer| it.kind == TransferKind::Statics && it.join.variant != "reinforcement";
        for (index, own) in records[0].transfers.iter().enumerate().filter(|(_, it)| is_decided(it)) {
            for (fault, plant) in faults {
                let stop = stop(run, move |record| record.transfers.get_mut(index).into_iter().for_each(plant));
                let is_caught =
                    stop.is_some_and(|cause| cause.contains("not in equilibrium") || cause.contains("does not have"));
                missed.extend((!is_caught).then(|| format!("{fault} in {}", own.join)));
            }
        }
        missed
    });
    assert!(missed.is_empty(), "these went unnoticed:\n{}", lines(&missed));
}

#[test]
fn angles_that_are_checked_for_half_their_force_are_caught() {
    let model =
        Job::load(Path::new(env!("CARGO_MANIFEST_DIR")).join("examples/edge-double-angles.brace")).unwrap().model;
    let halve = |record: &mut Record| {
        let seated = record.transfers.iter_mut().filter(|it| it.join.to_string() == "beam_to_column.bolts");
        seated.for_each(|transfer| transfer.shear /= 2.0);
    };
    let cause = stop(&Run::new(&model, &model.connections[0]), halve).unwrap();
    assert!(cause.contains("is not in equilibrium under the forces that it was checked for"), "{cause}");
}
