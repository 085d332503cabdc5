//! Compares the pages of a PDF with those that its own inputs give.

mod canon;
mod sheets;
#[cfg(test)]
mod tests;
mod text;

use std::collections::HashSet;

use lopdf::content::Operation;

use super::{Pdf, VERSION};
use sheets::{Sheet, Sheets};
pub use text::findings_text;

/// So many differing sheets are explained. The rest are only named.
const MOST_EXPLAINED: usize = 10;

/// Sheets are numbered from 1.
#[derive(Debug, Default)]
pub struct Findings {
    /// How many sheets the PDF has, and how many its inputs give.
    pub counts: (usize, usize),
    pub differing: Vec<usize>,
    pub explanations: Vec<(usize, String)>,
    /// Those with all of their own content, and more.
    pub added_to: Vec<usize>,
    /// Those with annotations other than the report's own links.
    pub annotated: Vec<usize>,
    /// Whether it has a script or a form that a viewer may show in place of the pages.
    pub is_active: bool,
    /// Whether a sheet that differs has this version in its foot, whatever version the manifest claims.
    pub shows_this_version: bool,
}

impl Findings {
    /// The cover has room for a seal and a stamp. Anywhere else, added content could hide a number.
    pub fn agrees(&self) -> bool {
        self.counts.0 == self.counts.1 && self.differing.is_empty() && self.added_to.iter().all(|sheet| *sheet == 1)
    }
}

/// `Err` if the pages of either cannot be found.
pub fn compare(found: &Pdf, rebuilt: &Pdf) -> Result<Findings, String> {
    let is_active = is_active(found);
    let (mut found, mut rebuilt) = (Sheets::of(found)?, Sheets::of(rebuilt)?);
    let mut findings = Findings { counts: (found.count(), rebuilt.count()), is_active, ..Findings::default() };
    for index in 0..found.count().min(rebuilt.count()) {
        let (number, expected) = (index + 1, rebuilt.sheet(index)?);
        let sheet = found.sheet(index);
        match sheet.as_ref().map_or(Likeness::Different, |sheet| likeness(sheet, &expected)) {
            Likeness::Same => {}
            Likeness::AddedTo => findings.added_to.push(number),
            Likeness::Different => {
                findings.differing.push(number);
                if findings.explanations.len() < MOST_EXPLAINED {
                    let explanation = match sheet {
                        Err(cause) => format!("cannot be read: {cause}"),
                        Ok(sheet) if sheet.frame != expected.frame => "its size, rotation or colors differ".to_owned(),
                        Ok(sheet) => {
                            let (shown, foot) = (found.text(index, &sheet), format!("bracecalc {VERSION}"));
                            findings.shows_this_version |= shown.iter().any(|run| run.contains(&foot));
                            text::first_difference(&shown, &rebuilt.text(index, &expected))
                        }
                    };
                    findings.explanations.push((number, explanation));
                }
                continue;
            }
        }
        let links: HashSet<_> = rebuilt.annotations(index).into_iter().flatten().collect();
        if !found.annotations(index).iter().all(|link| link.as_ref().is_some_and(|link| links.contains(link))) {
            findings.annotated.push(number);
        }
    }
    Ok(findings)
}

enum Likeness {
    Same,
    AddedTo,
    Different,
}

fn likeness(found: &Sheet, expected: &Sheet) -> Likeness {
    if found.frame != expected.frame {
        return Likeness::Different;
    }
    let mut starts = untouched_starts(&found.operations);
    let Some(start) = starts.find(|start| found.drawing[*start..].starts_with(&expected.drawing)) else {
        return Likeness::Different;
    };
    let mut extra = found.operations[..start].iter().chain(&found.operations[start + expected.drawing.len()..]);
    // Editors wrap a page in a save and a restore, which draw nothing.
    if extra.all(|operation| matches!(&*operation.operator, "q" | "Q")) { Likeness::Same } else { Likeness::AddedTo }
}

/// The places at which all that came before has been undone, so that it cannot move, clip or recolor what follows.
fn untouched_starts(operations: &[Operation]) -> impl Iterator<Item = usize> {
    // For each saved state, whether anything had been done by then.
    let (mut saved, mut is_touched) = (Vec::new(), false);
    let later = operations.iter().enumerate().filter_map(move |(index, operation)| {
        match &*operation.operator {
            "q" => saved.push(is_touched),
            "Q" => is_touched = saved.pop().unwrap_or(true),
            _ => is_touched = true,
        }
        (!is_touched).then_some(index + 1)
    });
    std::iter::once(0).chain(later)
}

fn is_active(pdf: &Pdf) -> bool {
    let Ok(catalog) = pdf.document.catalog() else { return false };
    let has = |parent: &str, key: &[u8]| pdf.dictionary(catalog, parent).is_some_and(|parent| parent.has(key));
    has("AcroForm", b"XFA") || has("Names", b"JavaScript") || has("OpenAction", b"JS") || catalog.has(b"AA")
}
