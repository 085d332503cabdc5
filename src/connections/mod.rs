//! Details and joints: which limit states apply, and with what demand.

pub mod base;
pub mod brace;
mod calc;
pub mod chevron;
mod column_moment;
pub mod corner;
pub mod crossing;
pub mod edge;
mod fit;
mod grid;
pub mod joint;
mod left;
pub mod plate;
mod remarks;
mod requirements;
mod run;
pub mod seismic;
pub mod splice;
mod squaring;
#[cfg(test)]
mod tests;

pub use run::Run;

use indexmap::IndexSet;

use crate::load_path::Keep;
use crate::model::{Connection, Material, Model};
use crate::record::{Block, Checked, Results, Sheet, work};
use crate::source::Diagnostic;
use remarks::Remarks;

/// Runs a connection for every load. An error if any load has no answer.
pub fn check(model: &Model, connection: &Connection) -> Result<Checked, Diagnostic> {
    let (names, forces_only) = match joint::of(&connection.kind) {
        Some(joint) => (joint.loads().iter().map(|load| load.name.clone()).collect(), joint.is_forces_only()),
        None => (vec![connection.mark.clone()], false),
    };
    let mut results = Results::new(names, forces_only);
    let mut warnings: IndexSet<String> = connection.idle.iter().map(|idle| idle.warning.clone()).collect();
    let run = Run::new(model, connection);
    let quantities = run.quantities();
    warnings.extend(squaring::in_vain(model.basis, &connection.kind, quantities));
    warnings.extend(out_of_stock(model, connection));
    warnings.extend(joint::of(&connection.kind).into_iter().flat_map(joint::one_sided));
    let left = run.each(Keep::WhatIsLeftToOthers, |case, mut record| {
        warnings.extend(record.warnings.drain(..));
        let twice = |id| Diagnostic::error(connection.span, format!("`{id}` is checked twice")).hint(run::OWN_FAULT);
        results.add(case, record).map_err(twice)
    })?;
    Ok(Checked {
        mark: connection.mark.clone(),
        kind: connection.word,
        basis: model.basis,
        results,
        warnings: connection.cautions.iter().cloned().chain(warnings).collect(),
        quantities,
        left,
        cures: Default::default(),
    })
}

/// Replaces each connection that has no answer by its fallback, if that has one.
pub fn fall_back(model: &mut Model) {
    for index in 0..model.connections.len() {
        let Some(fallback) = model.connections[index].fallback.take() else { continue };
        let has_answer =
            |connection: &Connection| Run::new(model, connection).each(Keep::WhatIsLeftToOthers, |_, _| Ok(())).is_ok();
        if !has_answer(&model.connections[index]) && has_answer(&fallback) {
            model.connections[index] = *fallback;
        }
    }
}

/// The `let`s and notes that stand outside any connection, worked.
pub fn preamble(model: &Model) -> Vec<Block> {
    let record = |_| {
        let run = |sheet: &mut Sheet| Remarks::new(&model.lets, &model.remarks).write(sheet, |_| true);
        Sheet::run(model.basis, true, run).1
    };
    work(&Results::new(vec![String::new()], true), record).blocks
}

/// A warning for each of a joint's plates that the fabricator does not keep.
fn out_of_stock(model: &Model, connection: &Connection) -> Vec<String> {
    let is_stocked = |t: f64| {
        model.shop.thicknesses.is_empty() || model.shop.thicknesses.iter().any(|thickness| (thickness - t).abs() < 1e-4)
    };
    let warning = |material: &Material| match material {
        Material::Plate(ply) if ply.t.value.is_finite() && !is_stocked(ply.t.value) => Some(format!(
            "The {} {} is not among the stock thicknesses.",
            ply.t.amount().trade_text(model.basis.units),
            ply.part
        )),
        _ => None,
    };
    connection.materials.iter().filter_map(warning).collect()
}
