//! Tables from CSV, TSV, XLSX and XLS files, as rows of text that know their place.

mod archive;
mod compound;
pub mod forces;
mod guard;
mod number;
mod records;
mod text;
mod workbook;

pub use number::{Decimal, Numbers};

use std::fmt::Display;

use crate::source::{Diagnostic, Files, Span};

/// For a whole file. An export of 2,000 braces under 50 combinations at 3 stations has 300,000 rows.
const MOST_ROWS: usize = 500_000;
const MOST_CELLS: usize = 8_000_000;
const MOST_TEXT: usize = 128 << 20;
const MOST_SHEETS: usize = 1000;
/// In characters, as in Excel.
const LONGEST_CELL: usize = 32_767;

/// A mistake in a table, which becomes a diagnostic when its place is given a span.
#[derive(Clone, Debug)]
pub struct Fault {
    /// What follows the file's name: `, sheet "Braces", row 4, column C`. Empty for the whole file.
    place: String,
    message: String,
    hint: String,
}

impl Fault {
    pub fn new(message: impl Into<String>, hint: impl Into<String>) -> Fault {
        Fault { place: String::new(), message: message.into(), hint: hint.into() }
    }

    /// `file` is its name in the store, which was typed at `typed`.
    pub fn located(self, files: &mut Files, file: &str, typed: Span) -> Diagnostic {
        let shown = files.shown(file);
        let error = if self.place.is_empty() {
            Diagnostic::error(typed, format!("{shown}: {}", self.message))
        } else {
            Diagnostic::error(files.cell(shown + &self.place, ""), self.message)
        };
        error.hint(self.hint)
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Content {
    Text,
    /// A workbook's number, written with a decimal point whatever the locale.
    Number,
    Date,
    Error,
    /// A formula whose result was not saved.
    Uncalculated,
}

#[derive(Debug)]
pub struct Cell {
    /// From zero.
    pub column: u32,
    /// Never empty; trimmed, with single spaces for line breaks.
    pub text: Box<str>,
    pub content: Content,
}

/// Only the cells that hold something, in order.
#[derive(Debug)]
pub struct Row {
    /// From one, as a spreadsheet numbers it.
    pub number: u32,
    pub cells: Vec<Cell>,
}

impl Row {
    pub fn cell(&self, column: u32) -> Option<&Cell> {
        Some(&self.cells[self.cells.binary_search_by_key(&column, |cell| cell.column).ok()?])
    }
}

#[derive(Debug, Default)]
pub struct Sheet {
    /// `None` in a text file.
    pub name: Option<String>,
    /// What parts the cells of a text file.
    pub delimiter: Option<u8>,
    /// Without the blank ones.
    pub rows: Vec<Row>,
    /// The first and last row and column of each merged range, if they were asked for.
    pub merged: Vec<[(u32, u32); 2]>,
}

impl Sheet {
    /// What follows the file's name in a message.
    pub fn place(&self, row: u32, column: u32) -> String {
        let sheet = self.name.as_ref().map_or(String::new(), |name| format!(", sheet \"{name}\""));
        let (mut letters, mut rest) = (String::new(), u64::from(column) + 1);
        while rest > 0 {
            letters.insert(0, char::from(b'A' + ((rest - 1) % 26) as u8));
            rest = (rest - 1) / 26;
        }
        format!("{sheet}, row {row}, column {letters}")
    }

    pub fn fault(&self, row: u32, column: u32, message: impl Into<String>, hint: impl Into<String>) -> Fault {
        Fault { place: self.place(row, column), ..Fault::new(message, hint) }
    }

    /// A cell that is to be used, and so must still hold what was typed in it.
    pub fn used<'a>(&self, row: &'a Row, column: u32) -> Result<Option<&'a Cell>, Fault> {
        let Some(cell) = row.cell(column) else { return Ok(None) };
        let (message, hint) = match cell.content {
            Content::Text | Content::Number => return Ok(Some(cell)),
            Content::Date => (
                "this cell holds a date, which is what Excel makes of 5/8 or 1-2".to_owned(),
                "format the column as Text, and type the value again",
            ),
            Content::Error => (format!("this cell holds the error {}", cell.text), "mend its formula"),
            Content::Uncalculated => {
                ("this cell's formula has no saved result".to_owned(), "open the workbook in Excel, and save it")
            }
        };
        Err(self.fault(row.number, column, message, hint))
    }
}

/// What is wanted of a file.
pub struct Request<'a> {
    /// The one sheet to read, or else all.
    pub sheet: Option<&'a str>,
    /// Tells which delimiter a text file has: the one that makes a header of some row.
    pub is_header: &'a dyn Fn(&Row) -> bool,
    pub wants_merged: bool,
}

/// The sheets that hold anything. A file's kind is told from its bytes, since exports are often misnamed.
pub fn read(bytes: &[u8], request: &Request) -> Result<Vec<Sheet>, Fault> {
    let mut sheets = match bytes {
        [b'P', b'K', 3, 4, ..] => workbook::xlsx(bytes, request)?,
        [0xd0, 0xcf, 0x11, 0xe0, ..] => workbook::xls(bytes, request)?,
        _ if request.sheet.is_some() => return Err(Fault::new("a text file has no sheets", "remove `sheet`")),
        _ => vec![text::read(bytes, request.is_header)?],
    };
    sheets.retain(|sheet| !sheet.rows.is_empty());
    if sheets.is_empty() {
        Err(Fault::new("the table is empty", "name the file that has the rows"))
    } else {
        Ok(sheets)
    }
}

/// Counts a file's rows and cells as they are added.
#[derive(Default)]
struct Budget {
    rows: usize,
    cells: usize,
    text: usize,
}

impl Budget {
    fn add(&mut self, sheet: &mut Sheet, row: u32, column: u32, text: &str, content: Content) -> Result<(), Fault> {
        (self.cells, self.text) = (self.cells + 1, self.text + text.len());
        if self.cells > MOST_CELLS || self.text > MOST_TEXT {
            return Err(too_large());
        }
        if text.len() > LONGEST_CELL && text.chars().count() > LONGEST_CELL {
            return Err(sheet.fault(row, column, "this cell is longer than 32,767 characters", "shorten it"));
        }
        let text = text.trim();
        if text.is_empty() {
            return Ok(());
        }
        let text = if text.contains(char::is_whitespace) {
            text.split_whitespace().collect::<Vec<_>>().join(" ").into()
        } else {
            text.into()
        };
        let cell = Cell { column, text, content };
        match sheet.rows.last_mut() {
            Some(last) if last.number == row && last.cells.last().is_some_and(|before| before.column < column) => {
                last.cells.push(cell)
            }
            Some(last) if last.number >= row => return Err(damaged("its cells are out of order")),
            _ if self.rows == MOST_ROWS => return Err(too_large()),
            _ => {
                self.rows += 1;
                sheet.rows.push(Row { number: row, cells: vec![cell] });
            }
        }
        Ok(())
    }
}

fn too_large() -> Fault {
    let message = "the table is too large: the limits are 500,000 rows, 8 million cells, 1,000 sheets, 128 MB of text and 256 MB unpacked";
    Fault::new(message, "keep only the sheets, rows and columns that the job needs")
}

/// A heading's letters and digits in lower case, by which columns are found.
pub fn bare(text: &str) -> String {
    text.chars().filter(|character| character.is_alphanumeric()).flat_map(char::to_lowercase).collect()
}

/// A heading and the unit that ends it: `P (kN)`, `Axial[k]` or `Fx kip`.
pub fn heading_and_unit(text: &str, is_unit: impl Fn(&str) -> bool) -> (&str, Option<&str>) {
    let bracketed = text.strip_suffix([')', ']']).and_then(|text| text.rsplit_once(['(', '[']));
    let parts = bracketed.or_else(|| text.rsplit_once(' ').filter(|(_, unit)| is_unit(unit)));
    parts.map_or((text, None), |(name, unit)| (name.trim(), Some(unit.trim())))
}

fn damaged(cause: impl Display) -> Fault {
    Fault::new(format!("cannot read this workbook: {cause}"), "save it again as XLSX, with no password, or as CSV")
}

/// The least significant byte comes first.
fn number(bytes: &[u8], at: usize, length: usize) -> Option<usize> {
    let digits = bytes.get(at..at.checked_add(length)?)?;
    Some(digits.iter().rev().fold(0, |sum, byte| sum << 8 | usize::from(*byte)))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn cells_and_text_are_counted_even_if_blank() {
        let nearly_full = [
            Budget { cells: MOST_CELLS - 1, ..Budget::default() },
            Budget { text: MOST_TEXT - 1, ..Budget::default() },
        ];
        for mut budget in nearly_full {
            let mut add = |column| budget.add(&mut Sheet::default(), 1, column, " ", Content::Text);
            assert!(add(0).is_ok() && add(1).unwrap_err().message.contains("too large"));
        }
    }
}
