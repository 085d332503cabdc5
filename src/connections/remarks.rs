//! Writes the engineer's own `let`s, checks and notes on a sheet.

use std::collections::HashMap;

use crate::limits::sections::engineers_limit;
use crate::model::formula::{Formula, Let, Name, unknown_name, unlike};
use crate::model::{Remark, Statement};
use crate::record::{Place, Q, Sheet, Subject, clause};
use crate::source::Diagnostic;

pub struct Remarks<'a> {
    lets: &'a [Let],
    /// Those not yet written, in the order of the source.
    waiting: Vec<&'a Remark>,
    /// The step of each `let` that has one on this sheet.
    steps: HashMap<usize, Q>,
}

impl<'a> Remarks<'a> {
    pub fn new(lets: &'a [Let], remarks: &'a [Remark]) -> Remarks<'a> {
        Remarks { lets, waiting: remarks.iter().collect(), steps: HashMap::new() }
    }

    /// Writes, and is done with, every waiting remark that `wanted` accepts.
    pub fn write(&mut self, sheet: &mut Sheet, wanted: impl Fn(&Remark) -> bool) {
        let (now, later) = std::mem::take(&mut self.waiting).into_iter().partition(|remark| wanted(remark));
        self.waiting = later;
        for remark in now as Vec<&Remark> {
            sheet.blame(remark.span);
            if let Err(error) = self.statement(sheet, &remark.statement) {
                sheet.refuse(error);
            }
        }
    }

    /// What can be said before a joint is calculated: its `let`s, and the notes ahead of its first check.
    pub fn open(&mut self, sheet: &mut Sheet) {
        let lets = self.lets;
        let must_wait = |remark: &Remark| match remark.statement {
            Statement::Let(index) => lets[index].value.is_none(),
            Statement::Check { .. } => true,
            Statement::Note(_) => false,
        };
        let first_to_wait = self.waiting.iter().find(|remark| must_wait(remark)).map(|remark| remark.span);
        let is_ready = |remark: &Remark| match remark.statement {
            Statement::Note(_) => {
                remark.place == Place::default() && first_to_wait.is_none_or(|span| remark.span < span)
            }
            _ => !must_wait(remark),
        };
        if self.waiting.iter().any(|remark| is_ready(remark)) {
            sheet.section("The engineer's notes and values");
            self.write(sheet, is_ready);
        }
    }

    /// The notes that stand in an interface's block.
    pub fn at(&mut self, sheet: &mut Sheet, place: Place) {
        self.write(sheet, |remark| remark.place == place && matches!(remark.statement, Statement::Note(_)));
    }

    /// Runs the checks of an interface, after its notes.
    pub fn interface(&mut self, sheet: &mut Sheet, place: Place, check: impl FnOnce(&mut Sheet)) {
        sheet.interface(place, |sheet| {
            self.at(sheet, place);
            check(sheet);
        });
    }

    /// Everything that has waited for a joint's values.
    pub fn close(&mut self, sheet: &mut Sheet) {
        if !self.waiting.is_empty() {
            sheet.at(Place::default());
            sheet.section(Place::default().title());
            self.write(sheet, |_| true);
        }
    }

    pub fn evaluate(&mut self, sheet: &mut Sheet, formula: &Formula) -> Result<Q, Diagnostic> {
        formula.evaluate(&mut |name| match name {
            Name::Let(index) => Ok(self.step(sheet, index)),
            Name::Value(name, span) => {
                let names = || sheet.values().iter().map(|value| format!("{}{}", value.place, value.name));
                let found = names().position(|known| known == name).map(|index| sheet.values()[index].value);
                found.ok_or_else(|| {
                    let known: Vec<String> = names().collect();
                    let error = unknown_name(name, span, known.iter().map(String::as_str));
                    let is_near = error.hint.as_ref().is_some_and(|hint| hint.starts_with("nearest"));
                    if is_near { error } else { error.hint(format!("this joint has {}", known.join(", "))) }
                })
            }
        })
    }

    /// Makes a step of this sheet the meaning of a transfer force's name.
    pub fn adopt(&mut self, name: &str, step: Q) {
        self.steps.extend(self.lets.iter().position(|known| known.name.text == name).map(|index| (index, step)));
    }

    /// A `let` from outside the connection is worked in the criteria or in its `calc`, and only stated here.
    fn step(&mut self, sheet: &mut Sheet, index: usize) -> Q {
        let Let { name, description, value, origin, .. } = &self.lets[index];
        let source = if origin.is_some() { &clause::STATICS } else { &clause::ENGINEER };
        *self.steps.entry(index).or_insert_with(|| {
            let amount = value.unwrap_or(Q::from(f64::NAN).amount());
            sheet.on_demand(|sheet| sheet.state(&name.text, description, source, amount))
        })
    }

    fn statement(&mut self, sheet: &mut Sheet, statement: &Statement) -> Result<(), Diagnostic> {
        match statement {
            Statement::Note(markdown) => sheet.note(markdown),
            Statement::Let(index) => {
                let Let { name, description, formula: Some(formula), .. } = &self.lets[*index] else { return Ok(()) };
                let value = self.evaluate(sheet, formula)?;
                let step = sheet.on_demand(|sheet| sheet.define(&name.text, description, &clause::ENGINEER, value));
                sheet.show(step);
                if !sheet.values().iter().any(|value| value.place == Place::default() && value.name == name.text) {
                    sheet.publish(name.text.clone(), step);
                }
                self.steps.insert(*index, step);
            }
            Statement::Check { label, lesser, greater } => {
                let (demand, available) = (self.evaluate(sheet, lesser)?, self.evaluate(sheet, greater)?);
                if demand.dim != available.dim {
                    return Err(unlike(
                        "these cannot be compared",
                        (lesser.expr.span, demand),
                        (greater.expr.span, available),
                    ));
                }
                sheet.compare(Subject::Label(label.clone()), engineers_limit(available).against(demand));
            }
        }
        Ok(())
    }
}
