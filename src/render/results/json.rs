//! The results as JSON: unrounded, in each connection's own units.

use std::io::{self, Write};

use indexmap::IndexMap;
use serde::{Serialize, Serializer};

use super::steps::{self, Step};
use super::{kind_id, overall_status};
use crate::record::{CheckSummary, Checked, Discharge, Excuse, PathEntry, Quantities, Report, Status};
use crate::render::prose;

/// Raised only by a change that would break a reader.
const FORMAT: u32 = 1;

#[derive(Serialize)]
struct File<C> {
    format: u32,
    status: &'static str,
    #[serde(skip_serializing_if = "Option::is_none")]
    steps: Option<Vec<Step>>,
    connections: C,
}

#[derive(Serialize)]
struct Connection<'a> {
    mark: &'a str,
    kind: &'static str,
    status: &'static str,
    ratio: Option<f64>,
    warnings: Vec<String>,
    /// Those that no load changes. Each case repeats them, so that a reader may look in either place.
    values: IndexMap<String, Value>,
    #[serde(skip_serializing_if = "Option::is_none")]
    quantities: Option<IndexMap<&'static str, Value>>,
    cases: Vec<Case<'a>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    steps: Option<Vec<Step>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    parts: Option<&'a [serde_json::Value]>,
    #[serde(skip_serializing_if = "Option::is_none")]
    load_path: Option<Vec<PathRow>>,
}

/// What became of one way that one part could fail.
#[derive(Serialize)]
struct PathRow {
    part: String,
    interface: Option<String>,
    mode: &'static str,
    status: &'static str,
    checks: Vec<String>,
    reason: Option<String>,
}

impl PathRow {
    fn new(entry: &PathEntry) -> PathRow {
        let (status, checks, reason) = match &entry.discharge {
            Discharge::Checked(ids) => ("checked", ids.iter().map(ToString::to_string).collect(), None),
            Discharge::Excused(Excuse::CannotOccur(reason)) => ("cannot_occur", Vec::new(), Some(prose::plain(reason))),
            Discharge::Excused(Excuse::ByOthers(reason)) => ("by_others", Vec::new(), Some(prose::plain(reason))),
        };
        let interface = entry.place.map(|place| place.to_string().trim_end_matches('.').to_owned());
        PathRow { part: entry.part.to_string(), interface, mode: entry.mode.id, status, checks, reason }
    }
}

#[derive(Serialize)]
struct Case<'a> {
    name: &'a str,
    values: IndexMap<String, Value>,
    checks: Vec<Check>,
}

#[derive(Serialize)]
struct Value {
    value: f64,
    unit: String,
}

/// One check under one load.
#[derive(Serialize)]
pub struct Check {
    pub id: String,
    pub kind: &'static str,
    pub demand: f64,
    pub available: f64,
    pub unit: String,
    pub ratio: f64,
    pub status: &'static str,
    pub reference: String,
}

impl Check {
    /// `None` if the check does not apply to the case.
    pub fn new(checked: &Checked, summary: &CheckSummary, case: usize) -> Option<Check> {
        let outcome = summary.outcomes.get(case)?.as_ref()?;
        let unit = checked.basis.units.unit(outcome.dim);
        Some(Check {
            id: summary.id.to_string(),
            kind: kind_id(summary.id.kind),
            demand: outcome.demand * unit.per_base,
            available: outcome.available * unit.per_base,
            unit: unit.typed,
            ratio: outcome.ratio(),
            status: Status::of(outcome.passes()).id(),
            reference: outcome.clause.reference(checked.basis.edition),
        })
    }
}

/// Connections that are made one at a time as they are written, since a large job's JSON takes hundreds of megabytes.
struct OneByOne<'a>(&'a [&'a Checked]);

impl Serialize for OneByOne<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(self.0.iter().map(|checked| connection(checked)))
    }
}

/// The results of every connection under every load.
pub fn results_json(checked: &[&Checked], output: &mut impl Write) -> io::Result<()> {
    let status = overall_status(checked.iter().copied()).id();
    write(&File { format: FORMAT, status, steps: None, connections: OneByOne(checked) }, output)
}

/// The results, and every step that the report prints.
pub fn report_json(report: &Report, output: &mut impl Write) -> io::Result<()> {
    let chapters = report.chapters.iter();
    write(
        &File {
            format: FORMAT,
            status: overall_status(chapters.clone().map(|chapter| chapter.checked)).id(),
            steps: Some(steps::of_preamble(report)),
            connections: chapters
                .map(|chapter| Connection {
                    steps: Some(steps::of_chapter(chapter)),
                    parts: chapter.trace.as_ref().map(|trace| &trace.parts[..]),
                    load_path: chapter.trace.as_ref().map(|trace| trace.load_path.0.iter().map(PathRow::new).collect()),
                    ..connection(chapter.checked)
                })
                .collect::<Vec<_>>(),
        },
        output,
    )
}

fn write(file: &impl Serialize, output: &mut impl Write) -> io::Result<()> {
    serde_json::to_writer_pretty(&mut *output, file)?;
    writeln!(output)
}

fn connection(checked: &Checked) -> Connection<'_> {
    let results = &checked.results;
    let cases = results.cases.iter().enumerate().map(|(case, name)| Case {
        name,
        values: values(checked, case, false),
        checks: results.checks.iter().filter_map(|summary| Check::new(checked, summary, case)).collect(),
    });
    Connection {
        mark: &checked.mark,
        kind: checked.kind,
        status: results.status().id(),
        ratio: results.governing().map(|check| check.outcome().ratio()),
        warnings: checked.warnings.iter().map(|warning| prose::plain(warning)).collect(),
        values: values(checked, 0, true),
        quantities: checked.quantities.map(|shop| {
            let values = shop.shown(checked.basis.units).map(|(_, unit, value)| Value { value, unit: unit.to_owned() });
            Quantities::NAMES.into_iter().zip(values).collect()
        }),
        cases: cases.collect(),
        steps: None,
        parts: None,
        load_path: None,
    }
}

fn values(checked: &Checked, case: usize, constant_only: bool) -> IndexMap<String, Value> {
    let values = checked.results.values.iter().filter_map(|value| {
        let amount = (*value.amounts.get(case)?)?;
        let is_wanted =
            !constant_only || (!value.tabulated && value.amounts.iter().all(|other| *other == Some(amount)));
        let unit = checked.basis.units.unit(amount.dim);
        let printed = Value { value: amount.value * unit.per_base, unit: unit.typed };
        is_wanted.then(|| (format!("{}{}", value.place, value.name), printed))
    });
    values.collect()
}
