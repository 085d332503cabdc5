//! Source text, places in it, and what is said about them.

mod decode;
mod diagnostic;
mod display;
mod files;
mod location;
pub mod store;
mod suggest;

use decode::Undecodable;
pub use diagnostic::{Diagnostic, MOST_MISTAKES, cause_of};
pub use display::display;
pub use files::{Files, InputFile, LARGEST_FILE, LARGEST_JOB, MOST_FILES, Sources};
pub use location::{Location, Position};
pub use suggest::{list, nearest};

/// One input file, decoded.
#[derive(Clone, Debug)]
pub struct Source {
    /// The path as the user gave it, for messages.
    pub name: String,
    /// The text, with plain spaces and line feeds.
    pub text: String,
    /// Where it starts among the spans of its job.
    pub start: usize,
    /// Whether it is one cell of a table, which its name then locates.
    pub is_cell: bool,
}

impl Source {
    pub fn from_bytes(name: &str, bytes: &[u8]) -> Result<Source, Diagnostic> {
        let text = decode::decode(bytes).map_err(|cause| match cause {
            Undecodable::NotText => {
                Diagnostic::general(format!("{name} is not a text file, or has control characters in it"))
                    .hint("save it as plain text, in UTF-8, UTF-16 or Windows-1252")
            }
            Undecodable::Mixed { line } => {
                Diagnostic::general(format!("{name}:{line}: this line is not in UTF-8, as the rest of the file is"))
                    .hint("retype its accents and symbols, and save the file as UTF-8")
            }
        })?;
        Ok(Source { name: name.to_owned(), text, start: 0, is_cell: false })
    }
}

/// A range of bytes among a job's sources, which are numbered one after another.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Span {
    pub start: usize,
    pub end: usize,
}

impl Span {
    pub fn shift(&mut self, by: usize) {
        (self.start, self.end) = (self.start + by, self.end + by);
    }

    /// From the start of this span to the end of `other`.
    pub fn to(self, other: Span) -> Span {
        Span { start: self.start, end: other.end }
    }
}
