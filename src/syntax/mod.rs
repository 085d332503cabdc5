//! From text to a tree with spans. Nothing here knows what a key or a block means.

mod expression;
pub mod format;
mod known;
mod literal;
mod size;
mod statements;
pub mod tokens;
mod tree;

pub use expression::parse_value;
pub use size::Size;
pub use statements::{LONGEST_LABEL, parse};
pub use tree::{Block, Comparison, Definition, Entry, Expr, ExprKind, Item, Word};

use crate::source::Span;

#[derive(pest_derive::Parser)]
#[grammar = "../grammar/brace.pest"]
struct Grammar;

type Pair<'a> = pest::iterators::Pair<'a, Rule>;

/// Where a pair stands in the file, when the text that was parsed starts at `offset`.
fn span_of(pair: &Pair, offset: usize) -> Span {
    Span { start: offset + pair.as_span().start(), end: offset + pair.as_span().end() }
}

/// In bytes: a note of thirty pages.
const LONGEST_STATEMENT: usize = 100_000;
