//! One connection, from its summary sheet to what it leaves unchecked.

use rayon::prelude::*;

use super::Writer;
use super::checks::Index;
use super::images::Images;
use super::item::{Banner, Item, Row, RowKind, Side};
use super::working::Anchors;
use crate::record::{
    Block, Chapter, CheckKind, Input, InputGroup, Line, Provenance, Results, Status, Table, WorkedCheck,
};
use crate::render::dialect::{Element, note};
use crate::render::prose::counted;
use crate::render::results::{full_title, ratio_of, status_word};

/// The name of the anchor at a chapter's title.
pub const START: &str = "start";

const INPUTS_ACROSS: usize = 3;

impl Writer<'_> {
    pub(super) fn chapter(&mut self, chapter: &Chapter) {
        let index = Index::new(chapter);
        let is_joint = chapter.checked.kind != "calc";
        self.summary(&index, is_joint);
        self.cures(&index);
        if !chapter.inputs.is_empty() || chapter.loads.is_some() {
            self.section("Inputs and loads");
            self.inputs(&chapter.inputs);
            self.loads(chapter);
        }
        let has_table = index.strength_checks().count() > usize::from(!is_joint);
        if has_table {
            self.section("Strength checks");
            self.table_of_checks(&index);
        }
        let blocks = &chapter.calculation.blocks;
        if (is_joint || has_table) && blocks.first().is_some_and(|block| !is_heading(block)) {
            let aside = self.worked_for(&index, blocks);
            self.section_with(self.dialect.text("Calculation"), aside, None);
        }
        self.blocks(blocks, Some(&index));
        self.ratios_by_load(&index);
        self.limits(&chapter.calculation.limits, &chapter.checked.results);
        self.quantities(chapter.quantities.as_ref(), "Shop quantities");
        self.list_section("Not checked here", &chapter.not_checked);
    }

    /// The blocks of a chapter, or without an index those of the preamble.
    pub(super) fn blocks(&mut self, blocks: &[Block], index: Option<&Index>) {
        let anchors = Anchors::of(blocks);
        // Workings take most of the time. Those with no figure to name depend on nothing before them.
        let (dialect, basis, part) = (self.dialect, self.basis, self.part);
        let apart = |block: &Block| {
            let (Block::Working(working) | Block::Check(WorkedCheck { working, .. })) = block else { return None };
            working.lines.iter().all(|line| !matches!(line, Line::Figure(_))).then(|| {
                let mut no_images = Images::new("");
                let mut writer = Writer::new(dialect, basis, part, &mut no_images);
                writer.block(block, &[], index, &anchors);
                writer.items
            })
        };
        let written: Vec<Option<Vec<Item>>> = blocks.par_iter().map(apart).collect();
        for (position, items) in written.into_iter().enumerate() {
            match items {
                Some(items) => self.items.extend(items),
                None => self.block(&blocks[position], &blocks[position + 1..], index, &anchors),
            }
        }
    }

    fn block(&mut self, block: &Block, following: &[Block], index: Option<&Index>, anchors: &Anchors) {
        let aside = || index.map(|index| self.worked_for(index, following)).unwrap_or_default();
        match block {
            Block::Section(title) => self.section_with(self.dialect.prose(title), aside(), None),
            Block::Interface(place) => self.section_with(self.dialect.text(&place.title()), aside(), None),
            Block::Prose(prose) => self.items.push(Item::Paragraph { text: self.dialect.prose(prose) }),
            Block::Note(markdown) => self.items.push(Item::Note { body: note(markdown, self.dialect) }),
            Block::Working(working) => self.working(working, anchors),
            Block::Check(check) => index.into_iter().for_each(|index| self.check(check, index, anchors)),
            Block::Exhibit { anchor, figure, table } => self.exhibit(*anchor, figure.as_ref(), table.as_ref()),
        }
    }

    pub(super) fn loads(&mut self, chapter: &Chapter) {
        chapter.loads.iter().for_each(|loads| self.exhibit(None, None, Some(loads)));
        self.items.extend(chapter.imports.iter().map(|text| Item::Remark { text: self.dialect.text(text) }));
    }

    /// The tables of its forces under each load.
    pub(super) fn forces(&mut self, chapter: &Chapter) {
        for block in &chapter.calculation.blocks {
            if let Block::Exhibit { anchor: Some(_), table, .. } = block {
                self.exhibit(None, None, table.as_ref());
            }
        }
    }

    pub(super) fn quantities(&mut self, table: Option<&Table>, title: &str) {
        if table.is_some() {
            self.section(title);
            self.exhibit(None, None, table);
        }
    }

    /// The mark, the verdict and what the connection is.
    pub(super) fn opening(&mut self, chapter: &Chapter, is_joint: bool) {
        let results = &chapter.checked.results;
        self.title(&chapter.checked.mark, START);
        let text = self.dialect.text(&verdict_text(results, is_joint));
        self.items.push(Item::Banner(Banner {
            status: results.status().id(),
            word: status_word(results.status()),
            text,
        }));
        let left = chapter.checked.left.left_to_others();
        if !left.is_empty() {
            let title = self.dialect.element(Element::Strong(&self.dialect.text("Left to others:")));
            let text = title + &self.dialect.text(&format!(" {}. See “Not checked here.”", left.join("; ")));
            self.items.push(Item::Paragraph { text });
        }
        if !chapter.description.is_empty() {
            self.items.push(Item::Paragraph { text: self.dialect.prose(&chapter.description) });
        }
    }

    pub(super) fn warnings(&mut self, chapter: &Chapter) {
        self.items.extend(chapter.checked.warnings.iter().map(|text| Item::Warning { text: self.dialect.prose(text) }));
    }

    fn summary(&mut self, index: &Index, is_joint: bool) {
        let chapter = index.chapter;
        let results = &chapter.checked.results;
        self.opening(chapter, is_joint);
        if let Some(sketch) = &chapter.sketch {
            let figure = Some(self.images.figure(sketch, "sketch", self.dialect));
            self.items.push(Item::Exhibit { anchor: String::new(), figure, table: None });
        }
        if is_joint {
            self.governing_checks(index);
        }
        if results.checks.is_empty() {
            // With nothing checked, the forces themselves are the result.
            self.forces(chapter);
        }
        self.warnings(chapter);
        self.items.extend(chapter.sketch.is_some().then_some(Item::PageBreak));
    }

    fn inputs(&mut self, groups: &[InputGroup]) {
        let mut rows = Vec::new();
        for group in groups.iter().filter(|group| !group.inputs.is_empty()) {
            for (line, inputs) in group.inputs.chunks(INPUTS_ACROSS).enumerate() {
                let title = self.dialect.element(Element::Strong(&self.dialect.text(&group.title)));
                let mut cells = vec![if line == 0 { title } else { String::new() }];
                cells.extend(inputs.iter().map(|input| self.input(input)));
                cells.resize(INPUTS_ACROSS + 1, String::new());
                rows.push(Row { kind: if line == 0 { RowKind::Divided } else { RowKind::Plain }, cells });
            }
        }
        if !rows.is_empty() {
            let text = self.dialect.text("† A default of the program. ‡ From the fabricator’s standards.");
            let columns = [("Part", 1), ("Inputs", 1), ("", 1), ("", 1)];
            let columns = columns.map(|(text, share)| self.heading(text, Side::Left, share)).to_vec();
            self.items.extend([Item::Legend { text }, Item::table(String::new(), columns, rows)]);
        }
    }

    fn input(&self, input: &Input) -> String {
        let mark = match input.provenance {
            Provenance::Given => "",
            Provenance::Standards => "\u{a0}‡",
            Provenance::Default => "\u{a0}†",
        };
        let key = self.dialect.element(Element::Emphasis(&self.dialect.text(input.key)));
        key + &self.dialect.text(&format!(" = {}{mark}", input.value))
    }

    fn check(&mut self, check: &WorkedCheck, index: &Index, anchors: &Anchors) {
        let (Some(summary), Some(number)) = (index.checks().get(check.check), index.number(check.check)) else {
            return;
        };
        self.items.push(Item::Check {
            number,
            title: self.dialect.text(&summary.id.title()),
            aside: self.load_aside(index, "Governing load", summary.governing.0),
            anchor: self.anchor(index.anchor_name(check.check).unwrap_or_default()),
            fails: !summary.outcome().passes(),
        });
        self.working(&check.working, anchors);
        self.verdict(check, summary, anchors);
    }

    /// Names the load for the steps of a section that stand outside any check, if it has any.
    fn worked_for(&self, index: &Index, following: &[Block]) -> String {
        let mut section = following.iter().take_while(|block| !is_heading(block));
        if section.any(|block| matches!(block, Block::Working(_) | Block::Exhibit { anchor: None, .. })) {
            self.load_aside(index, "Worked for load", index.chapter.calculation.case)
        } else {
            String::new()
        }
    }

    fn load_aside(&self, index: &Index, label: &str, case: usize) -> String {
        if index.chapter.checked.kind == "calc" {
            return String::new();
        }
        self.dialect.text(&format!("{label}: {}", index.case_name(case)))
    }
}

fn is_heading(block: &Block) -> bool {
    matches!(block, Block::Section(_) | Block::Interface(_))
}

fn verdict_text(results: &Results, is_joint: bool) -> String {
    let strengths = results.checks.iter().filter(|check| check.id.kind == CheckKind::Strength).count();
    let checks =
        match (counted(strengths, if is_joint { "strength check" } else { "check" }), results.checks.len() - strengths)
        {
            (checks, 0) => checks,
            (checks, limits) => format!("{checks} and {}", counted(limits, "detailing limit")),
        };
    let loads = if is_joint { format!(" under {}", counted(results.cases.len(), "load")) } else { String::new() };
    let governing = results
        .governing()
        .map(|check| format!(" Governing ratio {}: {}.", ratio_of(check.outcome()), full_title(&check.id)))
        .unwrap_or_default();
    match (results.status(), results.checks.iter().filter(|check| !check.outcome().passes()).count()) {
        (Status::ForcesOnly, _) if is_joint => {
            "Forces only. The connection’s strength has not been checked.".to_owned()
        }
        (Status::ForcesOnly, _) => "Values only. Nothing has been checked.".to_owned(),
        (_, 0) => format!("{checks}{loads}: none fails.{governing}"),
        (_, 1) => format!("{checks}{loads}: 1 fails.{governing}"),
        (_, failing) => format!("{checks}{loads}: {failing} fail.{governing}"),
    }
}
