//! Everything that a report says, in no particular format.

use std::sync::OnceLock;

use super::{Basis, Block, Calculation, LoadPath, Quantities, Results, Study, Table};
use crate::drawing::Figure;
use crate::source::InputFile;

/// The title block. All of it is the user's own text, and an empty field was not given.
#[derive(Clone, Debug, Default)]
pub struct Project {
    pub name: String,
    pub number: String,
    pub client: String,
    pub location: String,
    pub firm: String,
    pub address: String,
    pub issued_for: String,
    pub engineer: String,
    pub checker: String,
    pub licence: String,
    pub revision: String,
    pub date: Option<Date>,
    pub logo: Option<Logo>,
    /// Whether only the governing joint of each type is worked in full.
    pub is_abridged: bool,
    /// The firm's own templates, with their text.
    pub templates: Vec<(Template, String)>,
}

impl Project {
    pub fn template(&self, wanted: Template) -> Option<&str> {
        self.templates.iter().find(|(template, _)| *template == wanted).map(|(_, text)| text.as_str())
    }
}

/// A template that a firm may override.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Template {
    Style,
    Typst,
    Markdown,
    Html,
}

impl Template {
    pub const ALL: [Template; 4] = [Template::Style, Template::Typst, Template::Markdown, Template::Html];

    pub fn file_name(self) -> &'static str {
        match self {
            Template::Style => "style.typ",
            Template::Typst => "report.typ.tera",
            Template::Markdown => "report.md.tera",
            Template::Html => "report.html.tera",
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Date {
    pub year: u16,
    pub month: u8,
    pub day: u8,
}

/// An image file, read whole.
#[derive(Clone, Debug)]
pub struct Logo {
    /// `png`, `jpg` or `svg`.
    pub extension: &'static str,
    pub bytes: Vec<u8>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Paper {
    Letter,
    A4,
}

/// A joint or a `calc`, run for all of its loads.
#[derive(Debug)]
pub struct Checked {
    /// The user's own text.
    pub mark: String,
    /// The word that opens its block.
    pub kind: &'static str,
    pub basis: Basis,
    pub results: Results,
    /// Prose: what the engineer should know, though it fails no check.
    pub warnings: Vec<String>,
    /// `None` unless it is a joint that is detailed.
    pub quantities: Option<Quantities>,
    /// What its load path leaves to others.
    pub left: LoadPath,
    /// For each failing check, by its index, what would cure it. Found only to be printed.
    pub cures: OnceLock<Vec<(usize, String)>>,
}

impl Checked {
    pub fn cure(&self, check: usize) -> Option<&str> {
        self.cures.get()?.iter().find(|(index, _)| *index == check).map(|(_, cure)| cure.as_str())
    }
}

/// Where an input's value came from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Provenance {
    Given,
    Standards,
    Default,
}

#[derive(Clone, Debug)]
pub struct Input {
    /// The key, as typed in a source.
    pub key: &'static str,
    /// Plain text, with its unit.
    pub value: String,
    pub provenance: Provenance,
}

/// The inputs of one block.
#[derive(Clone, Debug)]
pub struct InputGroup {
    /// `Gusset to column, above: end plate`.
    pub title: String,
    pub inputs: Vec<Input>,
}

/// The part of a report about one connection.
#[derive(Debug)]
pub struct Chapter<'a> {
    pub checked: &'a Checked,
    /// The mark of the joint or template that it is like.
    pub like: Option<String>,
    /// For a joint that is only tabulated, the index of the chapter worked in its stead. It keeps only notes and forces.
    pub worked_instead: Option<usize>,
    /// One sentence of prose that says what the connection is.
    pub description: String,
    /// A `calc` has no sketch, inputs or loads, and needs no summary sheet.
    pub sketch: Option<Figure>,
    pub inputs: Vec<InputGroup>,
    pub loads: Option<Table>,
    /// Plain text: what the tables that the loads came from mean.
    pub imports: Vec<String>,
    pub calculation: Calculation,
    pub quantities: Option<Table>,
    /// Prose: what remains the engineer's to check.
    pub not_checked: Vec<String>,
    /// Only for the formats that other programs read.
    pub trace: Option<Trace>,
}

/// A joint's steel, and what became of each way that it could fail.
#[derive(Debug, Default)]
pub struct Trace {
    pub parts: Vec<serde_json::Value>,
    pub load_path: LoadPath,
}

#[derive(Debug)]
pub struct Report<'a> {
    pub project: &'a Project,
    pub basis: Basis,
    pub paper: Paper,
    /// The program's, for the foot of each sheet.
    pub version: &'a str,
    /// The source's file name, without its folder.
    pub source_name: String,
    /// Every file that was read, the first source first.
    pub inputs: &'a [InputFile],
    /// A short hash of them.
    pub fingerprint: String,
    /// The design criteria, as pairs of a heading and prose: standards, method, system.
    pub criteria: Vec<(&'static str, String)>,
    /// The steels, bolts and electrodes that the connections use.
    pub materials: Vec<Table>,
    /// Prose, one item each.
    pub sign_conventions: Vec<&'static str>,
    pub assumptions: Vec<&'static str>,
    /// The `let`s and notes that stand outside any connection. Each chapter numbers its anchors afresh, as this does.
    pub preamble: Vec<Block>,
    pub chapters: Vec<Chapter<'a>>,
    /// The shop quantities of all its joints, if it has several.
    pub quantities: Option<Table>,
    /// A report with any of these has nothing else, not even a cover.
    pub studies: Vec<Study>,
}
