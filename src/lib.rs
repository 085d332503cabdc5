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
//! A host with no disk gives its files as a [`Store`] to [`Job::from_store`] or [`Sizing::from_store`], shows
//! [`Error::mistakes`] in place, and draws [`Evaluation::sketch`].
//!
//! The cargo features `cli`, `lsp` and `pdf` are on by default. Without them, only [`Format::Pdf`] is lost to a host.
//!
//! `docs/architecture.md` gives the stages that a source passes through, and the order of the modules.

#![cfg_attr(
    not(all(feature = "cli", feature = "lsp")),
    allow(
        dead_code,
        unused_imports,
        reason = "some of the engine serves only a front end; the full build finds what is dead"
    )
)]

mod assembly;
#[cfg(feature = "cli")]
mod audit;
mod buckling;
mod catalog;
#[cfg(feature = "cli")]
mod cli;
mod codes;
mod connections;
mod design;
mod drawing;
mod error;
mod expand;
mod forces;
mod geometry;
#[cfg(any(feature = "cli", feature = "lsp", test))]
mod help;
mod job;
mod layout;
mod limits;
mod load_path;
#[cfg(feature = "lsp")]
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

#[cfg(feature = "cli")]
#[doc(hidden)]
pub use cli::main as command_line;
pub use design::{ChosenSize, SizedJob, Sizing};
pub use error::{Error, Mistake};
pub use job::{Evaluation, Job, Sketch};
#[cfg(feature = "lsp")]
#[doc(hidden)]
pub use lsp::serve as language_server;
pub use record::Status;
pub use render::{Format, Output};
pub use source::store::Store;
pub use source::{Location, Position};
