//! The record of a calculation: expressions, steps, checks and citations.
//!
//! A formula is written once, over [`Q`]s, and handed to a [`Sheet`]. Run quickly, the sheet keeps only the
//! outcomes. Run for a report, it also keeps every expression, and [`work`] picks out the ones to print.

mod calculation;
mod check;
pub mod clause;
mod name;
mod part;
mod path;
mod quantity;
mod recorded;
mod report;
mod results;
mod sheet;
mod shop;
mod study;
mod table;
mod tape;
mod work;

pub use calculation::{Block, Calculation, Line, Reference, Term, WorkedCheck, WorkedLimit, WorkedStep, Working};
pub use check::{CheckId, CheckKind, LimitState, Outcome, Place, Strength, Subject, Verdict};
pub use clause::{Clause, Edition};
pub use name::Name;
pub use part::Part;
pub use path::{Applied, Discharge, Excuse, Exemption, LoadPath, Mode, PathEntry, Transfer, TransferKind};
pub use quantity::*;
pub use recorded::Record;
pub use report::{
    Chapter, Checked, Date, Input, InputGroup, Logo, Paper, Project, Provenance, Report, Template, Trace,
};
pub use results::{CheckSummary, Results, Status};
pub use sheet::{Basis, Design, Sheet};
pub use shop::{Quantities, Weights};
pub use study::{Capacity, Study};
pub use table::{Cell, Column, Table};
pub use work::work;
