//! What changed between two revisions of a job.

mod facts;
mod inputs;
mod ratios;

use crate::Evaluation;
use crate::render::dialect::{Dialect, Markdown};
use crate::render::prose::printable;
use crate::render::results::status_word;
use inputs::Row;

/// One side of a comparison.
pub struct Version {
    /// As the user named it.
    pub name: String,
    pub evaluation: Evaluation,
    /// The version that made it, if it is a PDF.
    pub made_by: Option<String>,
}

/// All of its text is plain, and may be the user's.
pub struct Diff {
    opening: Vec<String>,
    sections: Vec<Listing>,
}

struct Listing {
    title: &'static str,
    /// The heading of the second column.
    subject: &'static str,
    rows: Vec<Row>,
}

impl Diff {
    pub fn new(old: &Version, new: &Version) -> Diff {
        let describe = |word: &str, side: &Version| {
            let origin = side.made_by.as_ref().map_or(String::new(), |version| {
                format!(" (recomputed from the inputs that bracecalc {version} embedded; its pages are not verified)")
            });
            format!("{word}: {} is {}{origin}", side.name, status_word(side.evaluation.status()))
        };
        let mut opening = vec![describe("Old", old), describe("New", new)];
        let (old, new) = (&old.evaluation, &new.evaluation);
        let inputs = Listing { title: "Changed inputs", subject: "Input", rows: inputs::changes(old.job(), new.job()) };
        let mut results = ratios::changes(old.checked(), new.checked());
        results.retain(|section| !section.rows.is_empty());
        opening.extend(inputs.rows.is_empty().then(|| "No input changed.".to_owned()));
        opening.extend(results.is_empty().then(|| "No ratio or verdict changed.".to_owned()));
        Diff { opening, sections: (!inputs.rows.is_empty()).then_some(inputs).into_iter().chain(results).collect() }
    }

    pub fn text(&self) -> String {
        let mut text: String = self.opening.iter().map(|line| printable(line) + "\n").collect();
        for section in &self.sections {
            text += &format!("\n{}\n", section.title);
            for [owner, what, old, new] in &section.rows {
                text += &(printable(&format!("  {owner}  {what}: {old} → {new}")) + "\n");
            }
        }
        text
    }

    pub fn markdown(&self) -> String {
        let mut text = "## Changes\n\n".to_owned();
        text.extend(self.opening.iter().map(|line| format!("- {}\n", Markdown.text(line))));
        for Listing { title, subject, rows } in &self.sections {
            text += &format!("\n### {title}\n\n| Where | {subject} | Old | New |\n|---|---|---|---|\n");
            for row in rows {
                text += &format!("| {} |\n", row.each_ref().map(|cell| Markdown.text(cell)).join(" | "));
            }
        }
        text
    }
}
