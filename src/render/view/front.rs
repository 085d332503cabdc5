//! The cover, the design criteria and the schedule of results.

use serde::Serialize;

use super::Writer;
use super::images::Images;
use super::item::{Banner, Item, Pair};
use crate::record::{Chapter, Date, Report, Status};

use crate::render::dialect::Dialect;
use crate::render::prose::counted;
use crate::render::results::{overall_status, status_word};
use crate::units::UnitSystem;

/// The chapters that come before the first connection's.
pub const CHAPTERS: usize = 2;

/// The title block is on every sheet, so it cuts short what the cover and the headings give in full.
const LONGEST_IN_TITLE_BLOCK: usize = 120;

/// The cover names no more connections than this.
const MOST_MARKS: usize = 8;

const READING: &str = "Each step gives its formula, the numbers put into it, and the result. Numbers are carried \
    unrounded and printed with enough digits to reproduce each line. In a min or max, the value that governs is \
    underlined. A ratio is demand over available strength, and passes up to 1.";

const READING_SI: &str = " Units convert as they must: 1 MPa on 1 mm² is 0.001 kN, and 1 kN-m is 1000 kN-mm.";

#[derive(Serialize)]
pub struct Cover {
    name: String,
    firm: String,
    address: String,
    logo: String,
    details: Vec<Pair>,
    banner: Banner,
    title_block: TitleBlock,
}

#[derive(Serialize)]
struct TitleBlock {
    project: String,
    number: String,
    revision: String,
    date: String,
    by: String,
    checked: String,
    firm: String,
    address: String,
    issued_for: String,
    program: String,
    fingerprint: String,
}

impl Cover {
    pub fn new(report: &Report, dialect: &dyn Dialect, images: &mut Images) -> Cover {
        let project = report.project;
        let date =
            project.date.map(|Date { year, month, day }| format!("{year:04}-{month:02}-{day:02}")).unwrap_or_default();
        let tabulated = report.chapters.iter().filter(|chapter| chapter.worked_instead.is_some()).count();
        let abridged = match (report.chapters.len(), tabulated) {
            (_, 0) => String::new(),
            (all, _) => format!("{} of {all} connections worked in full, and {tabulated} tabulated", all - tabulated),
        };
        let details = [
            ("Project number", &project.number),
            ("Client", &project.client),
            ("Location", &project.location),
            ("Revision", &project.revision),
            ("Issued for", &project.issued_for),
            ("Date", &date),
            ("Engineer", &project.engineer),
            ("Licence", &project.licence),
            ("Checked by", &project.checker),
            ("Source file", &report.source_name),
            ("Abridged", &abridged),
        ];
        let details = details.into_iter().filter(|(_, value)| !value.is_empty());
        let status = overall_status(report.chapters.iter().map(|chapter| chapter.checked));
        let short = |text: &str| title_block_text(text, dialect);
        Cover {
            name: dialect.text(&project.name),
            firm: dialect.text(&project.firm),
            address: dialect.text(&project.address),
            logo: project.logo.as_ref().map(|logo| images.logo(logo, dialect)).unwrap_or_default(),
            details: details
                .map(|(label, value)| Pair { label: dialect.text(label), value: dialect.text(value) })
                .collect(),
            banner: Banner {
                status: status.id(),
                word: status_word(status),
                text: dialect.text(&tally(&report.chapters)),
            },
            title_block: TitleBlock {
                project: short(&project.name),
                number: short(&project.number),
                revision: short(&project.revision),
                date: short(&date),
                by: short(&project.engineer),
                checked: short(&project.checker),
                firm: short(&project.firm),
                address: short(&project.address),
                issued_for: short(&project.issued_for),
                program: short(&format!("bracecalc {}", report.version)),
                fingerprint: short(&report.fingerprint),
            },
        }
    }
}

pub fn title_block_text(text: &str, dialect: &dyn Dialect) -> String {
    match text.char_indices().nth(LONGEST_IN_TITLE_BLOCK) {
        Some((end, _)) => dialect.text(&format!("{}…", &text[..end])),
        None => dialect.text(text),
    }
}

/// How many connections came out each way, the worst first, naming those that do not pass.
fn tally(chapters: &[Chapter]) -> String {
    if chapters.is_empty() {
        return "This report has no connection in it.".to_owned();
    }
    let verbs = [
        (Status::Ng, "fails", "fail"),
        (
            Status::ForcesOnly,
            "has forces or values only, and is not checked",
            "have forces or values only, and are not checked",
        ),
        (Status::Ok, "passes every check made", "pass every check made"),
    ];
    let sentences = verbs.into_iter().filter_map(|(status, one, several)| {
        let alike = chapters.iter().filter(|chapter| chapter.checked.results.status() == status);
        let marks: Vec<&str> = alike.map(|chapter| chapter.checked.mark.as_str()).collect();
        let named = match status {
            Status::Ok => String::new(),
            _ if marks.len() > MOST_MARKS => ": see the schedule of results".to_owned(),
            _ => format!(": {}", marks.join(", ")),
        };
        let verb = if marks.len() == 1 { one } else { several };
        (!marks.is_empty())
            .then(|| format!("{} of {} {verb}{named}.", marks.len(), counted(chapters.len(), "connection")))
    });
    let leaves = chapters.iter().any(|chapter| !chapter.checked.left.left_to_others().is_empty());
    let left = leaves.then(|| "What is left to others is named under each joint’s verdict.".to_owned());
    sentences.chain(left).collect::<Vec<_>>().join(" ")
}

impl Writer<'_> {
    pub(super) fn front(&mut self, report: &Report) {
        self.title("Design criteria", "criteria");
        let pair =
            |label: &str, prose: &str| Pair { label: self.dialect.text(label), value: self.dialect.prose(prose) };
        let reading = format!("{READING}{}", if report.basis.units == UnitSystem::Si { READING_SI } else { "" });
        let pairs = report.criteria.iter().map(|(label, prose)| pair(label, prose)).chain([pair("Notation", &reading)]);
        self.items.push(Item::Pairs { pairs: pairs.collect() });
        if !report.materials.is_empty() {
            self.section("Materials");
            report.materials.iter().for_each(|table| self.exhibit(None, None, Some(table)));
        }
        self.list_section("Sign conventions", &report.sign_conventions);
        self.list_section("Assumptions", &report.assumptions);
        if !report.preamble.is_empty() {
            self.section("General values and notes");
            self.blocks(&report.preamble, None);
        }
        self.schedule(report);
        self.quantities(report.quantities.as_ref(), "Shop quantities of all the joints");
    }
}
