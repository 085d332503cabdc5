//! A job's errors or results, placed in one of its buffers.

use std::collections::BTreeMap;
use std::path::Path;

use lsp_types::{DiagnosticSeverity as Severity, InlayHint, InlayHintLabel, InlayHintTooltip, NumberOrString};

use super::document::Document;
use super::templates;
use crate::model::Connection;
use crate::record::{CheckSummary, Checked, Status, Subject};
use crate::render::prose::{counted, plain};
use crate::render::results::{failure, full_title, overall_status, ratio_of, status_word};
use crate::source::{Diagnostic, Sources, Span, store};
use crate::syntax::tokens::{Piece, tokens};
use crate::syntax::{Block, Item};
use crate::{Error, Evaluation};

/// More would only slow the editor down.
const MOST_SHOWN: usize = 500;

#[derive(Default)]
pub struct Annotations {
    pub diagnostics: Vec<lsp_types::Diagnostic>,
    /// None while the job has any error, so that an old OK is never left standing.
    pub hints: Vec<InlayHint>,
}

/// One buffer's view of its job. Files are named as the job's messages name them.
pub struct View<'a> {
    document: &'a Document,
    folder: &'a Path,
    name: String,
    main: String,
    /// The job's sources that have buffers, which speak for themselves.
    open: Vec<String>,
    /// Each file or folder that the buffer includes or schedules, with the statement that does so.
    references: Vec<(String, Span)>,
}

impl<'a> View<'a> {
    pub fn new(document: &'a Document, folder: &'a Path, name: &str, main: &str, open: Vec<&str>) -> View<'a> {
        let shown = |name: &str| folder.join(name).display().to_string();
        let references = tokens(&document.text).into_iter().filter_map(|token| {
            let (word, unquoted) = match token.piece {
                Piece::Statement(parts) => (parts[0], None),
                Piece::Open(heading) => (heading.name, None),
                Piece::Entry { key, value } => (key, Some(value.to_owned())),
                _ => return None,
            };
            let is_reference = ["include", "schedule", "file"].iter().any(|known| known.eq_ignore_ascii_case(word));
            let typed = token.string.or(unquoted).filter(|_| is_reference)?;
            let length = document.text[token.span.start..token.span.end].trim_end_matches(['{', ' ', '\n']).len();
            Some((
                shown(&store::join(store::split(name).0, &typed)),
                Span { end: token.span.start + length, ..token.span },
            ))
        });
        let (references, open) = (references.collect(), open.into_iter().map(shown).collect());
        View { document, folder, name: shown(name), main: shown(main), open, references }
    }

    pub fn findings(&self, result: &Result<Evaluation, Error>) -> Annotations {
        match result {
            Ok(evaluation) => self.results(evaluation),
            Err(error) => Annotations { diagnostics: self.errors(error), hints: Vec::new() },
        }
    }

    fn errors(&self, error: &Error) -> Vec<lsp_types::Diagnostic> {
        let (mistakes, sources) = error.parts();
        let placed = |mistake: &Diagnostic| {
            let span = mistake.marks.iter().find_map(|(span, _)| self.own(sources, *span));
            let span = span.or_else(|| self.standing_for(sources, mistake.span()))?;
            Some(self.diagnostic(span, Severity::ERROR, self.message(mistake, sources)))
        };
        let mut diagnostics: Vec<_> = mistakes.iter().filter_map(placed).take(MOST_SHOWN).collect();
        if let Some(first) = mistakes.first().filter(|_| diagnostics.is_empty()) {
            let message = format!("no results, since the job has an error elsewhere\n{}", self.message(first, sources));
            diagnostics.push(self.diagnostic(self.first_line(), Severity::INFORMATION, message));
        }
        diagnostics
    }

    fn message(&self, mistake: &Diagnostic, sources: &Sources) -> String {
        let elsewhere = mistake.span().filter(|span| self.own(sources, *span).is_none());
        let mut text = elsewhere.map(|span| self.location(sources, span) + ": ").unwrap_or_default() + &mistake.message;
        for (span, remark) in &mistake.marks {
            text.extend(remark.as_ref().map(|remark| format!("\n{remark}: {}", self.location(sources, *span))));
        }
        text.extend(mistake.hint.as_ref().map(|hint| format!("\nhelp: {hint}")));
        text
    }

    fn results(&self, evaluation: &Evaluation) -> Annotations {
        let (job, mut diagnostics) = (evaluation.job(), Vec::new());
        let blocks: BTreeMap<&str, &Block> = job.tree.blocks().map(|block| (block.mark(), block)).collect();
        let mut groups: BTreeMap<Span, Vec<(&Checked, bool)>> = BTreeMap::new();
        for (connection, checked) in job.model.connections.iter().zip(evaluation.checked()) {
            let own = self.own(&job.sources, connection.span);
            let Some(heading) = own.or_else(|| self.standing_for(&job.sources, Some(connection.span))) else {
                continue;
            };
            groups.entry(heading).or_default().push((checked, own.is_some()));
            let room = MOST_SHOWN.saturating_sub(diagnostics.len());
            for check in checked.results.checks.iter().filter(|check| !check.outcome().passes()).take(room) {
                let part = blocks.get(checked.mark.as_str()).and_then(|joint| part_of(joint, connection, check));
                let span = part.and_then(|span| self.own(&job.sources, span)).unwrap_or(heading);
                let warning = self.diagnostic(
                    span,
                    Severity::WARNING,
                    format!("{} is NG. {}", checked.mark, failure(checked, check)),
                );
                diagnostics.push(lsp_types::Diagnostic {
                    code: Some(NumberOrString::String(check.id.to_string())),
                    ..warning
                });
            }
            let warnings = checked.warnings.iter().take(room).map(|text| format!("{}: {}", checked.mark, plain(text)));
            diagnostics.extend(warnings.map(|text| self.diagnostic(heading, Severity::INFORMATION, text)));
        }
        for (span, checked) in templates::users(&self.document.text, evaluation) {
            groups.entry(span).or_default().push((checked, false));
        }
        Annotations { diagnostics, hints: groups.iter().map(|(span, joints)| self.hint(*span, joints)).collect() }
    }

    /// The verdict of the joints at one statement. Each comes with whether that is its own heading.
    fn hint(&self, span: Span, joints: &[(&Checked, bool)]) -> InlayHint {
        let status = overall_status(joints.iter().map(|(checked, _)| *checked));
        let governing = joints.iter().filter_map(|(checked, _)| Some((checked, checked.results.governing()?)));
        let worst = governing.max_by(|a, b| a.1.outcome().ratio().total_cmp(&b.1.outcome().ratio()));
        let worst = worst.filter(|_| status != Status::ForcesOnly);
        let count =
            if matches!(joints, [(_, true)]) { String::new() } else { counted(joints.len(), "connection") + ": " };
        let ratio = worst.map(|(_, check)| format!(" {}", ratio_of(check.outcome()))).unwrap_or_default();
        let tooltip = worst.map(|(checked, check)| format!("{}: {}", checked.mark, full_title(&check.id)));
        InlayHint {
            position: self.document.position(self.hint_offset(span)),
            label: InlayHintLabel::String(format!("{count}{}{ratio}", status_word(status))),
            tooltip: tooltip.map(InlayHintTooltip::String),
            padding_left: Some(true),
            padding_right: None,
            kind: None,
            text_edits: None,
            data: None,
        }
    }

    /// A heading's span ends inside the quotation marks of its label.
    fn hint_offset(&self, span: Span) -> usize {
        let rest = self.document.text.get(span.end..).unwrap_or_default();
        span.end + rest.len() - rest.trim_start_matches(['"', '“', '”', '„']).len()
    }

    /// A span of the job as one of this buffer, if it lies there.
    fn own(&self, sources: &Sources, span: Span) -> Option<Span> {
        let source = sources.at(span).filter(|source| source.name == self.name)?;
        Some(Span { start: span.start - source.start, end: span.end.saturating_sub(source.start) })
    }

    /// Where this buffer shows what lies in a table or a closed file: at the statement that reads it, or else, in the
    /// job's first source, at the top.
    fn standing_for(&self, sources: &Sources, span: Option<Span>) -> Option<Span> {
        let name = span.and_then(|span| sources.at(span)).map_or("", |source| &source.name);
        if self.open.iter().any(|open| open == name) {
            return None;
        }
        let is_within = |path: &str| {
            name.strip_prefix(path)
                .is_some_and(|rest| !rest.starts_with(|c: char| c.is_alphanumeric() || "._-".contains(c)))
        };
        let reference = self.references.iter().filter(|(path, _)| is_within(path)).max_by_key(|(path, _)| path.len());
        reference.map(|(_, span)| *span).or_else(|| (self.name == self.main).then(|| self.first_line()))
    }

    fn first_line(&self) -> Span {
        Span { start: 0, end: self.document.text.find('\n').unwrap_or(self.document.text.len()) }
    }

    fn location(&self, sources: &Sources, span: Span) -> String {
        let Some(source) = sources.at(span) else { return String::new() };
        let name = source.name.strip_prefix(&self.folder.join("").display().to_string()).unwrap_or(&source.name);
        let line = 1 + source.text.bytes().take(span.start - source.start).filter(|byte| *byte == b'\n').count();
        if source.is_cell { name.to_owned() } else { format!("{name}:{line}") }
    }

    fn diagnostic(&self, span: Span, severity: Severity, message: String) -> lsp_types::Diagnostic {
        let (range, source) = (self.document.range(span), Some("bracecalc".to_owned()));
        lsp_types::Diagnostic { range, severity: Some(severity), source, message, ..Default::default() }
    }
}

/// The interface or `check` that a result belongs to. An inherited one stands in another joint, which may pass.
fn part_of(joint: &Block, connection: &Connection, check: &CheckSummary) -> Option<Span> {
    if connection.like.is_some() {
        return None;
    }
    if let Subject::Label(label) = &check.id.subject {
        return joint.items.iter().find_map(|item| match item {
            Item::Check(comparison) if comparison.label.text == **label => Some(comparison.label.span),
            Item::Block(block) if block.is("check") && block.mark() == &**label => Some(block.header),
            _ => None,
        });
    }
    let place = check.id.place.to_string();
    let inner =
        place.split('.').fold(joint, |block, name| block.blocks().find(|inner| inner.is(name)).unwrap_or(block));
    Some(inner.header)
}
