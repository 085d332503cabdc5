//! The results that changed.

use indexmap::{IndexMap, IndexSet};

use super::Listing;
use super::inputs::{ABSENT, Row};
use crate::record::{CheckSummary, Checked, Status};
use crate::render::results::{full_title, ratio_of, status_word};

/// In the order of their sections.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Movement {
    Broke,
    AppearedFailing,
    Mended,
    Moved,
    Appeared,
    Vanished,
}

impl Movement {
    fn title(self) -> &'static str {
        match self {
            Movement::Broke => "OK → NG",
            Movement::AppearedFailing => "New checks that are NG",
            Movement::Mended => "NG → OK",
            Movement::Moved => "Other ratios that moved",
            Movement::Appeared => "Checks that appeared",
            Movement::Vanished => "Checks that vanished",
        }
    }
}

pub fn changes(old: &[Checked], new: &[Checked]) -> Vec<Listing> {
    let [old, new] = [old, new].map(|all| all.iter().map(|one| (&*one.mark, one)).collect::<IndexMap<_, _>>());
    let (mut found, mut verdicts): (Vec<(Movement, f64, Row)>, Vec<Row>) = (Vec::new(), Vec::new());
    for mark in new.keys().chain(old.keys()).collect::<IndexSet<_>>() {
        let both = [old.get(mark).copied(), new.get(mark).copied()];
        let [before, after] = both.map(|one| one.map_or(ABSENT, |one| status_word(one.results.status())));
        if before != after {
            verdicts.push([*mark, "verdict", before, after].map(str::to_owned));
        }
        let [before, after] = both.map(checks);
        for id in after.keys().chain(before.keys()).collect::<IndexSet<_>>() {
            let (before, after) = (before.get(id).copied(), after.get(id).copied());
            let (Some(kind), Some(check)) = (kind(before, after), after.or(before)) else { continue };
            // The verdict of a connection that came or went stands for its passing checks.
            if both.iter().all(Option::is_some) || !check.outcome().passes() {
                let row = [mark.to_string(), full_title(&check.id), cell(before), cell(after)];
                found.push((kind, check.outcome().ratio(), row));
            }
        }
    }
    found.sort_by(|a, b| a.0.cmp(&b.0).then(b.1.total_cmp(&a.1)));
    let section = |run: &[(Movement, f64, Row)]| Listing {
        title: run[0].0.title(),
        subject: "Check",
        rows: run.iter().map(|(_, _, row)| row.clone()).collect(),
    };
    let verdicts = Listing { title: "Verdicts that changed", subject: "Result", rows: verdicts };
    found.chunk_by(|a, b| a.0 == b.0).map(section).chain([verdicts]).collect()
}

fn checks(checked: Option<&Checked>) -> IndexMap<String, &CheckSummary> {
    checked.iter().flat_map(|checked| &checked.results.checks).map(|check| (check.id.to_string(), check)).collect()
}

/// `None` if a report would print the same.
fn kind(old: Option<&CheckSummary>, new: Option<&CheckSummary>) -> Option<Movement> {
    let [before, after] = [old, new].map(|check| check.map(|check| check.outcome().passes()));
    match (before, after) {
        (Some(true), Some(false)) => Some(Movement::Broke),
        (Some(false), Some(true)) => Some(Movement::Mended),
        (None, Some(false)) => Some(Movement::AppearedFailing),
        (None, Some(true)) => Some(Movement::Appeared),
        (Some(_), None) => Some(Movement::Vanished),
        _ => (cell(old) != cell(new)).then_some(Movement::Moved),
    }
}

fn cell(check: Option<&CheckSummary>) -> String {
    check.map(CheckSummary::outcome).map_or(ABSENT.to_owned(), |outcome| {
        format!("{} {}", ratio_of(outcome), status_word(Status::of(outcome.passes())))
    })
}
