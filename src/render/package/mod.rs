//! A long report, typeset in pieces so that Typst never holds more than a few joints.

#[cfg(feature = "pdf")]
mod blanks;
#[cfg(feature = "pdf")]
mod file;
#[cfg(feature = "pdf")]
mod join;
#[cfg(feature = "pdf")]
mod pieces;

#[cfg(feature = "pdf")]
pub use pieces::pdf;

use crate::record::Report;

/// Up to this many connections are one compilation, and have their sections in the contents.
const FEW_CONNECTIONS: usize = 3;

pub fn is_package(report: &Report) -> bool {
    report.chapters.len() > FEW_CONNECTIONS
}
