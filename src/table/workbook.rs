//! XLSX and XLS.

use std::io::Cursor;

use super::guard::{Metered, quietly};
use super::{Budget, Content, Fault, MOST_CELLS, Request, Sheet, archive, damaged, records, too_large};
use crate::source::list;
use calamine::{Data, Dimensions, Reader, SheetType, Xls, XlsError, XlsOptions, Xlsx};
use unicode_normalization::UnicodeNormalization;

/// In bytes. Excel allows 31 characters, and every cell's place repeats them.
const LONGEST_NAME: usize = 1000;

/// Cells are streamed, so that one far from the rest costs nothing.
pub fn xlsx(bytes: &[u8], request: &Request) -> Result<Vec<Sheet>, Fault> {
    archive::measure(bytes)?;
    guarded(|| {
        let (mut book, mut budget) = (Xlsx::new(Metered::new(bytes)).map_err(damaged)?, Budget::default());
        let names = chosen(book.sheets_metadata(), request)?;
        let read = |name: String| {
            let mut sheet = Sheet { name: Some(name.clone()), ..Sheet::default() };
            if request.wants_merged {
                sheet.merged = ranges(book.merge_cells_by_sheet_name(&name).map_err(damaged)?);
            }
            let mut cells = book.worksheet_cells_reader(&name).map_err(damaged)?;
            while let Some(cell) = cells.next_cell_with_formula_metadata().map_err(damaged)? {
                let (text, content) = match Data::from(cell.value) {
                    Data::Empty if cell.formula.is_some() => ("=".to_owned(), Content::Uncalculated),
                    value => text_of(&value),
                };
                budget.add(&mut sheet, cell.pos.0.saturating_add(1), cell.pos.1, &text, content)?;
            }
            Ok(sheet)
        };
        names.into_iter().map(read).collect()
    })
}

pub fn xls(bytes: &[u8], request: &Request) -> Result<Vec<Sheet>, Fault> {
    records::measure(bytes)?;
    guarded(|| {
        let mut options = XlsOptions::default();
        // This bounds the cells that are there, whatever the sheets state. One with a formula is counted twice.
        options.max_cells = 2 * MOST_CELLS;
        let refusal =
            |error| if matches!(error, XlsError::CellLimitExceeded { .. }) { too_large() } else { damaged(error) };
        let mut book = Xls::new_with_options(Cursor::new(bytes), options).map_err(refusal)?;
        let mut budget = Budget::default();
        let names = chosen(book.sheets_metadata(), request)?;
        let read = |name: String| {
            let merged = ranges(book.merge_cells_by_sheet_name(&name).map_err(damaged)?);
            let range = book.worksheet_range(&name).map_err(damaged)?;
            let (top, left) = range.start().unwrap_or_default();
            let mut sheet = Sheet { name: Some(name), merged, ..Sheet::default() };
            for (row, column, value) in range.used_cells() {
                let (text, content) = text_of(value);
                budget.add(&mut sheet, top + row as u32 + 1, left + column as u32, &text, content)?;
            }
            Ok(sheet)
        };
        names.into_iter().map(read).collect()
    })
}

/// The workbook reader indexes by numbers that a damaged file supplies.
fn guarded(read: impl FnOnce() -> Result<Vec<Sheet>, Fault>) -> Result<Vec<Sheet>, Fault> {
    quietly(read).unwrap_or_else(|| Err(damaged("it is damaged")))
}

fn chosen(sheets: &[calamine::Sheet], request: &Request) -> Result<Vec<String>, Fault> {
    if sheets.iter().any(|sheet| sheet.name.len() > LONGEST_NAME) {
        return Err(damaged("a sheet's name is longer than any spreadsheet allows"));
    }
    let names = sheets.iter().filter(|sheet| sheet.typ == SheetType::WorkSheet).map(|sheet| sheet.name.clone());
    let Some(wanted) = request.sheet else { return Ok(names.collect()) };
    let found = names.clone().find(|name| name.trim().to_lowercase() == wanted.trim().to_lowercase());
    let missing = || {
        Fault::new(format!("it has no sheet \"{wanted}\""), format!("use {}", list(names.map(|n| format!("\"{n}\"")))))
    };
    Ok(vec![found.ok_or_else(missing)?])
}

fn ranges(merged: Vec<Dimensions>) -> Vec<[(u32, u32); 2]> {
    merged.iter().map(|range| [range.start, range.end].map(|(row, column)| (row.saturating_add(1), column))).collect()
}

fn text_of(value: &Data) -> (String, Content) {
    match value {
        Data::Empty => (String::new(), Content::Text),
        Data::String(text) if text.is_ascii() && !text.contains(char::is_control) => (text.clone(), Content::Text),
        Data::String(text) => {
            let is_seen =
                |c: &char| c.is_whitespace() || !(c.is_control() || "\u{feff}\u{200b}\u{2060}\u{ad}".contains(*c));
            (text.nfc().filter(is_seen).collect(), Content::Text)
        }
        Data::Bool(flag) => (flag.to_string(), Content::Text),
        Data::Int(number) => (number.to_string(), Content::Number),
        Data::Float(number) => (number.to_string(), Content::Number),
        Data::Error(error) => (error.to_string(), Content::Error),
        Data::DateTime(_) | Data::DateTimeIso(_) | Data::DurationIso(_) => (value.to_string(), Content::Date),
    }
}
