//! Details and joints: which limit states apply, and with what demand.

pub mod base;
pub mod brace;
mod calc;
pub mod chevron;
mod column_moment;
pub mod corner;
pub mod corner_gusset;
pub mod crossing;
pub mod edge;
mod grid;
pub mod joint;
pub mod plate;
mod remarks;
mod requirements;
pub mod seismic;
pub mod splice;
mod squaring;
pub mod takeoff;

use crate::limits::seismic::System;
use crate::model::load::LoadCase;
use crate::model::{Connection, ConnectionKind, Material, Model};
use crate::record::{Basis, Block, Checked, Record, Results, Sheet, work};
use crate::source::Diagnostic;
use indexmap::IndexSet;
use joint::{Joint, Kept};
use remarks::Remarks;

/// Runs a connection for every load. An error if any load has no answer.
pub fn check(model: &Model, connection: &Connection) -> Result<Checked, Diagnostic> {
    let (names, forces_only) = match joint::of(&connection.kind) {
        Some(joint) => (joint.loads().iter().map(|load| load.name.clone()).collect(), joint.is_forces_only()),
        None => (vec![connection.mark.clone()], false),
    };
    let mut results = Results::new(names, forces_only);
    let mut warnings: IndexSet<String> = connection.idle.iter().map(|idle| idle.warning.clone()).collect();
    let quantities = takeoff::of(model.basis, &connection.kind);
    warnings.extend(squaring::in_vain(model.basis, &connection.kind, quantities));
    warnings.extend(out_of_stock(model, connection));
    warnings.extend(joint::of(&connection.kind).into_iter().flat_map(joint::one_sided));
    for (case, mut record) in run_each(model, connection).enumerate() {
        if let Some(fault) = record.fault.take() {
            return Err(fault);
        }
        warnings.extend(record.warnings.drain(..));
        results.add(case, record);
    }
    Ok(Checked {
        mark: connection.mark.clone(),
        kind: connection.word,
        basis: model.basis,
        results,
        warnings: connection.cautions.iter().cloned().chain(warnings).collect(),
        quantities,
        cures: Default::default(),
    })
}

/// Replaces each connection that has no answer by its fallback, if that has one.
pub fn fall_back(model: &mut Model) {
    for index in 0..model.connections.len() {
        let Some(fallback) = model.connections[index].fallback.take() else { continue };
        let has_answer = |connection: &Connection| run_each(model, connection).all(|record| record.fault.is_none());
        if !has_answer(&model.connections[index]) && has_answer(&fallback) {
            model.connections[index] = *fallback;
        }
    }
}

/// Runs each load case in turn, or a `calc` once.
pub fn run_each(model: &Model, connection: &Connection) -> impl Iterator<Item = Record> {
    let (loads, mut kept) = (joint::of(&connection.kind).map(Joint::loads), Kept::default());
    (0..loads.map_or(1, <[_]>::len))
        .map(move |case| run(model, (model.basis, false), connection, loads.map(|loads| &loads[case]), &mut kept))
}

/// Runs one load case, keeping its expressions.
pub fn record(model: &Model, connection: &Connection, case: usize) -> Record {
    let load = joint::of(&connection.kind).map(|joint| &joint.loads()[case]);
    run(model, (model.basis, true), connection, load, &mut Kept::default())
}

/// Runs a joint under any load.
pub fn run_load(model: &Model, basis: Basis, connection: &Connection, load: &LoadCase) -> Record {
    run(model, (basis, false), connection, Some(load), &mut Kept::default())
}

fn run(
    model: &Model,
    (basis, recording): (Basis, bool),
    connection: &Connection,
    load: Option<&LoadCase>,
    kept: &mut Kept,
) -> Record {
    let (_, record) = Sheet::run(basis, recording, |sheet| {
        sheet.blame(connection.span);
        let mut remarks = Remarks::new(&model.lets, &connection.remarks);
        if let ConnectionKind::Calc(checks) = &connection.kind {
            calc::run(sheet, checks, &mut remarks);
        } else if let Some((joint, load)) = joint::of(&connection.kind).zip(load) {
            remarks.open(sheet);
            match calculate(sheet, connection, joint, load, &mut remarks, kept) {
                Ok(()) => remarks.close(sheet),
                Err(error) => sheet.refuse(error),
            }
        }
    });
    record
}

fn calculate(
    sheet: &mut Sheet,
    connection: &Connection,
    joint: &dyn Joint,
    load: &LoadCase,
    remarks: &mut Remarks,
    kept: &mut Kept,
) -> Result<(), Diagnostic> {
    // A splice has no braces, and applies its system itself.
    if !connection.system.is_seismic() || matches!(connection.kind, ConnectionKind::Splice(_)) {
        joint.calculate(sheet, load, remarks, kept)?;
    } else {
        calculate_seismic(sheet, connection, joint, load, remarks, kept)?;
    }
    if !joint.is_forces_only() {
        requirements::state(sheet, connection, joint);
    }
    Ok(())
}

fn calculate_seismic(
    sheet: &mut Sheet,
    connection: &Connection,
    joint: &dyn Joint,
    load: &LoadCase,
    remarks: &mut Remarks,
    kept: &mut Kept,
) -> Result<(), Diagnostic> {
    let seats = joint.seats();
    let load = seismic::derive(sheet, &seats, load);
    let has_slip = requirements::bolts(connection).any(|bolt| bolt.slip.is_some());
    if connection.system == System::Ocbf && has_slip && !joint.is_forces_only() {
        seismic::slip::waive(sheet, &seats, joint.loads(), &load);
    }
    sheet.blame(connection.span);
    joint.calculate(sheet, &load, remarks, kept)?;
    if !joint.is_forces_only() {
        let is_v = matches!(connection.kind, ConnectionKind::Chevron(_));
        seismic::check_braces(sheet, &seats, joint.loads(), is_v);
        seismic::steels::check(sheet, connection.system, &connection.kind, &seats);
        sheet.code().state_seismic_requirements(sheet, connection.system, has_slip);
        seismic::describe::state_free_band(sheet, &connection.kind, &seats);
    }
    Ok(())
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
