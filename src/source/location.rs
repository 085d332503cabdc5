//! Places in a source, as a person or an editor counts them.

use std::ops::Range;

use super::{Source, Sources, Span};

/// Some text in one of a job's files.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Location {
    /// The file, as messages name it. For a table's cell, the words that locate the cell follow.
    pub file: String,
    /// From the first character to the place after the last; `None` for a table's cell.
    pub range: Option<Range<Position>>,
}

/// A place in a source's text, counted as the printed messages count it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub struct Position {
    /// From 1.
    pub line: usize,
    /// From 1, in characters. A letter with its accent is one, and a character of no width is none.
    pub column: usize,
}

impl Sources {
    pub fn locate(&self, span: Span) -> Option<Location> {
        let source = self.at(span)?;
        let Range { start, end } = source.range(span);
        let range = (!source.is_cell).then(|| source.position(start)..source.position(end));
        Some(Location { file: source.name.clone(), range })
    }
}

impl Source {
    /// A place inside a quoted value is counted after its escapes are undone, so it may fall within a character.
    pub(super) fn range(&self, span: Span) -> Range<usize> {
        self.text.floor_char_boundary(span.start - self.start)
            ..self.text.floor_char_boundary(span.end.saturating_sub(self.start))
    }

    pub(super) fn position(&self, offset: usize) -> Position {
        let before = &self.text[..offset];
        let own_line = before.rsplit('\n').next().unwrap_or_default();
        Position { line: before.matches('\n').count() + 1, column: own_line.chars().count() + 1 }
    }
}
