//! Checks steel vertical bracing connections to AISC 360, and writes the calculation step by step.
//!
//! ```
//! use bracecalc::{Format, Job, Status};
//!
//! let source = r#"
//!     criteria { code = AISC-360-22; design = LRFD }
//!     calc "W-1" { check fillet_weld "tab" { weld = 1/4 in; length = 12 in; count = 2; demand = 100 kip } }
//! "#;
//! let evaluation = Job::parse("welds.brace", source.as_bytes())?.evaluate()?;
//! assert_eq!(evaluation.status(), Status::Ok);
//! assert_eq!(evaluation.render(&[Format::Markdown])?[0].name, "welds.md");
//! # Ok::<(), bracecalc::Error>(())
//! ```
//!
//! `docs/architecture.md` gives the stages that a source passes through, and the order of the modules.

mod audit;
mod buckling;
mod catalog;
mod cli;
mod codes;
mod connections;
mod drawing;
mod error;
mod expand;
mod forces;
mod geometry;
mod help;
mod job;
mod limits;
mod lsp;
#[cfg(test)]
mod manual;
mod model;
mod record;
mod render;
mod report;
mod sizing;
mod sketch;
mod source;
mod syntax;
mod table;
mod units;

#[doc(hidden)]
pub use cli::main as command_line;
pub use error::Error;
pub use job::{Evaluation, Job};
pub use record::Status;
pub use render::{Format, Output};
