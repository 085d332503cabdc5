//! What one load case leaves on its sheet.

use std::borrow::Cow;

use super::tape::Node;
use super::{Applied, CheckId, Clause, Exemption, Outcome, Place, Q, Table, Transfer};
use crate::drawing::Figure;
use crate::source::Diagnostic;

/// A value that the results give by name.
#[derive(Clone, Debug)]
pub struct Published {
    pub place: Place,
    pub name: Cow<'static, str>,
    pub value: Q,
    /// Whether the report's table of forces lists it for every load.
    pub tabulated: bool,
}

#[derive(Debug)]
pub(super) struct Step {
    pub name: String,
    pub meaning: String,
    pub side: &'static str,
    pub clause: &'static Clause,
    /// `None` for a value that comes from elsewhere, such as a solver.
    pub formula: Option<Q>,
    pub asides: Vec<Aside>,
}

/// Something printed just before the step or verdict that it explains.
#[derive(Debug)]
pub(super) enum Aside {
    Condition {
        left: Q,
        right: Q,
        conclusion: &'static str,
    },
    /// Two steps that must both be printed, and what their being equal shows.
    Agreement {
        left: Q,
        right: Q,
        conclusion: &'static str,
    },
    Remark(String),
    Table(Table),
    Figure(Figure),
}

/// The order of the report, apart from the steps that checks call for.
#[derive(Debug)]
pub(super) enum Entry {
    Section(String),
    Step(Q),
    Interface(Place),
    /// Every strength check at this place.
    Checks(Place),
    Check(usize),
    Prose(String),
    Note(String),
    Exhibit(Option<Figure>, Option<Table>),
    ForcesByLoad,
}

/// The expressions behind one check.
#[derive(Debug)]
pub(super) struct CheckWorking {
    pub demand: Q,
    pub available: Q,
    pub asides: Vec<Aside>,
}

/// What one load case left on its sheet.
#[derive(Debug, Default)]
pub struct Record {
    pub checks: Vec<(CheckId, Outcome)>,
    pub values: Vec<Published>,
    /// Why the calculation has no answer, if it has none.
    pub fault: Option<Diagnostic>,
    pub warnings: Vec<String>,
    pub transfers: Vec<Transfer>,
    pub applied: Vec<Applied>,
    pub exemptions: Vec<Exemption>,
    pub(super) nodes: Vec<Node>,
    pub(super) steps: Vec<Step>,
    pub(super) workings: Vec<CheckWorking>,
    pub(super) entries: Vec<Entry>,
}
