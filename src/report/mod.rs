//! Gathers everything that a report says, ready for any renderer.

mod abridge;
mod criteria;
pub mod study;

use indexmap::IndexSet;
use rayon::prelude::*;
use sha2::{Digest, Sha256};

use crate::codes::aisc341::f_systems;
use crate::connections::{self, Run, joint};
use crate::limits::seismic::System;
use crate::load_path::Keep;
use crate::model::{Connection, Model};
use crate::record::{Block, Chapter, Checked, Quantities, Report, Trace, work};
use crate::sketch;
use crate::source::{InputFile, Source};

pub fn assemble<'a>(inputs: &'a [InputFile], model: &'a Model, checked: &'a [Checked]) -> Report<'a> {
    let joints = || model.connections.iter().filter_map(|connection| joint::of(&connection.kind));
    let has_joints = joints().next().is_some();
    let sign_conventions: IndexSet<&str> = joints().flat_map(|joint| joint.sign_conventions()).copied().collect();
    let counted = || checked.iter().filter_map(|checked| checked.quantities);
    let worked_instead = abridge::worked_instead(model, checked);
    Report {
        project: &model.project,
        basis: model.basis,
        paper: model.paper,
        version: env!("CARGO_PKG_VERSION"),
        source_name: inputs.first().map_or(String::new(), |main| main.name.clone()),
        inputs,
        fingerprint: fingerprint(inputs),
        criteria: [criteria::standards(model), criteria::presentation(&model.project, &worked_instead)].concat(),
        materials: criteria::materials(model),
        sign_conventions: sign_conventions.into_iter().collect(),
        assumptions: criteria::ASSUMPTIONS
            .iter()
            .chain(criteria::JOINT_ASSUMPTIONS.iter().filter(|_| has_joints))
            .copied()
            .collect(),
        preamble: connections::preamble(model),
        chapters: model
            .connections
            .par_iter()
            .zip(checked)
            .zip(worked_instead)
            .map(|((connection, checked), instead)| chapter(model, connection, checked, instead))
            .collect(),
        quantities: (counted().count() > 1)
            .then(|| counted().sum::<Quantities>().table(&model.shop.weights, model.basis.units)),
        studies: Vec::new(),
    }
}

/// Adds each connection's parts and its whole load path, for which its loads are run again.
pub fn trace(report: &mut Report, model: &Model) {
    report.chapters.par_iter_mut().zip(&model.connections).for_each(|(chapter, connection)| {
        let run = Run::new(model, connection);
        let parts = run.assembly().map(|assembly| assembly.listing(model.basis.units)).unwrap_or_default();
        chapter.trace = run.each(Keep::Everything, |_, _| Ok(())).ok().map(|load_path| Trace { parts, load_path });
    });
}

fn chapter<'a>(
    model: &Model,
    connection: &Connection,
    checked: &'a Checked,
    worked_instead: Option<usize>,
) -> Chapter<'a> {
    let run = Run::new(model, connection);
    let mut calculation = work(&checked.results, |case| run.record(case));
    if worked_instead.is_some() {
        calculation.blocks.retain(|block| matches!(block, Block::Note(_) | Block::Exhibit { anchor: Some(_), .. }));
        calculation.limits.clear();
    }
    let (inputs, like) = (connection.inputs.clone(), connection.like.clone());
    match joint::of(&connection.kind) {
        Some(joint) => Chapter {
            checked,
            like,
            worked_instead,
            description: match connection.system {
                System::R3 => joint.description(),
                system => format!("{} {}.", joint.description(), f_systems::title(system)),
            },
            sketch: worked_instead.is_none().then(|| sketch::of(model.basis, &connection.kind)).flatten(),
            inputs,
            loads: Some(joint.load_table()),
            imports: connection.imports.clone(),
            quantities: checked.quantities.map(|shop| shop.table(&model.shop.weights, model.basis.units)),
            calculation,
            not_checked: checked.left.not_checked(),
            trace: None,
        },
        None => Chapter {
            checked,
            like,
            worked_instead,
            description: "A free calculation.".to_owned(),
            sketch: None,
            inputs,
            loads: None,
            imports: Vec::new(),
            quantities: None,
            calculation,
            not_checked: vec!["Every limit state and detailing rule that is not named above.".to_owned()],
            trace: None,
        },
    }
}

/// Text counts as decoded, so that the hash survives a change of encoding or line ends.
fn fingerprint(inputs: &[InputFile]) -> String {
    let add = |hash: Sha256, input: &InputFile| match Source::from_bytes("", &input.bytes) {
        Ok(source) => hash.chain_update(source.text.trim_end()),
        Err(_) => hash.chain_update(&input.bytes),
    };
    inputs.iter().fold(Sha256::new(), add).finalize()[..5].iter().map(|byte| format!("{byte:02x}")).collect()
}
