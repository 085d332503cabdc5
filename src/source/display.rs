//! Diagnostics as text, with the source marked.

use miette::{GraphicalReportHandler, GraphicalTheme, LabeledSpan, MietteDiagnostic, NamedSource, Report};

use super::{Diagnostic, Source, Sources, Span};

/// After this many, more diagnostics only bury the first.
const MOST_SHOWN: usize = 50;

/// A longer line is not worth marking: its number is given instead.
const LONGEST_MARKED_LINE: usize = 1000;
const MOST_MARKED_LINES: usize = 100;
/// Marking a line takes a pass over all the text before it.
const FARTHEST_MARK: usize = 2 << 20;
/// A message may quote any amount of the input.
const LONGEST_MESSAGE: usize = 4000;

/// Lays the diagnostics out for a terminal or a log.
pub fn display(diagnostics: &[Diagnostic], sources: &Sources, color: bool) -> String {
    let mut theme = if color { GraphicalTheme::unicode() } else { GraphicalTheme::none() };
    theme.characters.error = "error:".to_owned();
    // With no lines of context, only the marked words would show, not their line.
    let handler = GraphicalReportHandler::new_themed(theme).with_context_lines(1).with_wrap_lines(false);
    let mut text = String::new();
    for diagnostic in diagnostics.iter().take(MOST_SHOWN) {
        if handler.render_report(&mut text, report(diagnostic, sources).as_ref()).is_err() {
            text += &diagnostic.message;
        }
        text.push('\n');
    }
    if diagnostics.len() > MOST_SHOWN {
        text += &format!("  and {} more\n", diagnostics.len() - MOST_SHOWN);
    }
    text
}

fn location(source: &Source, span: Span) -> String {
    let line = source.position(source.range(span).start).line;
    if source.is_cell { source.name.clone() } else { format!("{}:{line}", source.name) }
}

fn clipped(text: &str) -> String {
    let kept = &text[..text.floor_char_boundary(LONGEST_MESSAGE)];
    if kept.len() < text.len() { format!("{kept}…") } else { text.to_owned() }
}

/// Its own lines would be shown, with one on each side.
fn can_be_marked(source: &Source, span: Span) -> bool {
    let range = source.range(span);
    let Some(marked) = source.text.get(range.clone()).filter(|_| range.end <= FARTHEST_MARK) else { return false };
    let start = source.text[..range.start].rmatch_indices('\n').nth(1).map_or(0, |(at, _)| at + 1);
    let count = marked.matches('\n').count();
    count < MOST_MARKED_LINES
        && source.text[start..].lines().take(count + 3).all(|line| line.len() <= LONGEST_MARKED_LINE)
}

fn report(diagnostic: &Diagnostic, sources: &Sources) -> Report {
    let mut shown = MietteDiagnostic::new(clipped(&diagnostic.message));
    shown.help = diagnostic.hint.as_deref().map(clipped);
    let Some((main, source)) = diagnostic.span().and_then(|main| Some((main, sources.at(main)?))) else {
        return Report::new(shown);
    };
    let is_here = |span: Span| sources.at(span).is_some_and(|other| other.start == source.start);
    let (here, elsewhere): (Vec<_>, Vec<_>) = diagnostic.marks.iter().partition(|(span, _)| is_here(*span));
    for (span, remark) in elsewhere {
        let place = sources.at(*span).map(|other| location(other, *span)).unwrap_or_default();
        shown.message += &format!("\n{}: {place}", remark.as_deref().unwrap_or("see"));
    }
    if source.is_cell || !here.iter().all(|(span, _)| can_be_marked(source, *span)) {
        shown.message = format!("{}: {}", location(source, main), shown.message);
        return Report::new(shown);
    }
    let labels = here.iter().map(|(span, remark)| {
        let label = if *span == main { LabeledSpan::new_primary_with_span } else { LabeledSpan::new_with_span };
        label(remark.clone(), source.range(*span))
    });
    let head = &source.text[..source.text.floor_char_boundary(2 * FARTHEST_MARK)];
    Report::new(shown.with_labels(labels)).with_source_code(NamedSource::new(&source.name, head.to_owned()))
}
