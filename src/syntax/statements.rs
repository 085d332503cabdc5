//! The first pass: statements, and the blocks that they nest in.

use pest::Parser;

use super::LONGEST_STATEMENT;
use super::expression::{parse_comparison, parse_definition};
use super::literal::text_of;
use super::{Block, Definition, Entry, Grammar, Item, Pair, Rule, Size, Word, span_of};
use crate::source::{Diagnostic, MOST_MISTAKES, Span};

const DEEPEST_NESTING: usize = 16;
/// Directly in one block. The top level is bounded only by its `Size`.
const MOST_IN_A_BLOCK: usize = 10_000;
/// In characters. A label is repeated in each of its load cases.
pub const LONGEST_LABEL: usize = 1000;

/// Parses a whole file into a nameless block, reporting every mistake that it meets.
///
/// `None` if the braces do not pair up, since everything after that would be read in the wrong block, or if the file
/// passes a limit.
pub fn parse(text: &str, diagnostics: &mut Vec<Diagnostic>) -> Option<Block> {
    let mut nest = Nest::default();
    let (mut at, mut indent) = (0, indent_of(text));
    // One statement at a time, so that a file is refused as soon as it passes a limit.
    while diagnostics.len() < MOST_MISTAKES {
        let Some(statement) = Grammar::parse(Rule::next, &text[at..]).ok().and_then(|mut found| found.next()) else {
            diagnostics.push(Diagnostic::error(Span::default(), "this file cannot be read as statements"));
            return None;
        };
        if statement.as_rule() == Rule::EOI {
            return nest.finish().map_err(|error| diagnostics.push(error)).ok();
        }
        let span = span_of(&statement, at);
        let indent_after = |from: usize, to: usize| Some(indent_of(&text[from + text[from..to].rfind('\n')? + 1..]));
        indent = indent_after(at, span.start).unwrap_or(indent);
        nest.take(statement, at, indent, diagnostics).map_err(|error| diagnostics.push(error)).ok()?;
        (at, indent) = (span.end, indent_after(span.start, span.end).unwrap_or(indent));
    }
    None
}

/// The blocks that are open.
#[derive(Default)]
struct Nest {
    current: Block,
    /// Each with the indent of the heading that opens the next.
    enclosing: Vec<(Block, usize)>,
    /// The first block whose `}` is indented less than its heading has probably taken another block's.
    suspect: Option<Span>,
    size: Size,
}

impl Nest {
    /// The statement was parsed from `offset`, and its line has this indent. An error ends the reading.
    fn take(
        &mut self,
        statement: Pair,
        offset: usize,
        indent: usize,
        diagnostics: &mut Vec<Diagnostic>,
    ) -> Result<(), Diagnostic> {
        let span = span_of(&statement, offset);
        let refuse = |span, message: &str, hint: &str| Err(Diagnostic::error(span, message).hint(hint));
        if statement.as_str().len() > LONGEST_STATEMENT {
            return refuse(span, "this statement is longer than 100,000 bytes", "shorten it, or split it in two");
        }
        let mut opened = None;
        match statement.as_rule() {
            Rule::open => opened = Some(header(statement, offset)?),
            Rule::close => self.close(span, indent)?,
            Rule::stray => {
                diagnostics.push(explain_stray(&word(&statement, offset)));
                self.current.damaged = true;
                opened = statement.as_str().ends_with('{').then(|| Block { header: span, ..Block::default() });
            }
            _ => match item(statement, offset, diagnostics) {
                Some(item) => {
                    self.size.add(&item, span)?;
                    self.current.items.push(item);
                }
                None => self.current.damaged = true,
            },
        }
        if !self.enclosing.is_empty() && self.current.items.len() > MOST_IN_A_BLOCK {
            let hint = "split it in two, or look for a missing `}`";
            return refuse(self.current.header, "this block holds more than 10,000 statements", hint);
        }
        if let Some(block) = opened {
            self.size.add_block(&block)?;
            self.enclosing.push((std::mem::replace(&mut self.current, block), indent));
        }
        if self.enclosing.len() > DEEPEST_NESTING {
            let message = format!("blocks nest more than {DEEPEST_NESTING} deep here");
            return refuse(span, &message, "close each block with `}`");
        }
        Ok(())
    }

    fn close(&mut self, span: Span, indent: usize) -> Result<(), Diagnostic> {
        let (parent, heading_indent) = self.enclosing.pop().ok_or_else(|| {
            Diagnostic::error(span, "this `}` closes no block").hint("remove it, or an extra `}` above it")
        })?;
        if self.suspect.is_none() && indent < heading_indent {
            self.suspect = Some(self.current.header);
        }
        let mut closed = std::mem::replace(&mut self.current, parent);
        if !closed.name.text.is_empty() {
            closed.items.shrink_to_fit();
            self.current.items.push(Item::Block(closed));
        }
        Ok(())
    }

    fn finish(self) -> Result<Block, Diagnostic> {
        if self.enclosing.is_empty() {
            return Ok(self.current);
        }
        let hint = "add the `}` that is missing from it or from a block inside it";
        Err(Diagnostic::error(self.suspect.unwrap_or(self.current.header), "this block is never closed").hint(hint))
    }
}

fn indent_of(line: &str) -> usize {
    line.len() - line.trim_start_matches([' ', '\t']).len()
}

/// A pair's text without trailing blanks.
fn word(pair: &Pair, offset: usize) -> Word {
    let text = pair.as_str().trim_end();
    let start = offset + pair.as_span().start();
    Word { text: text.to_owned(), span: Span { start, end: start + text.len() } }
}

fn string(pair: &Pair, offset: usize) -> Word {
    Word { span: span_of(pair, offset), ..text_of(pair) }
}

fn header(statement: Pair, offset: usize) -> Result<Block, Diagnostic> {
    let mut block = Block::default();
    for part in statement.into_inner() {
        let span = span_of(&part, offset);
        match part.as_rule() {
            Rule::name if block.name.text.is_empty() => block.name = word(&part, offset),
            Rule::name => block.variant = Some(word(&part, offset)),
            Rule::parent => block.like = part.into_inner().next().map(|mark| string(&mark, offset)),
            _ => block.label = Some(string(&part, offset)),
        }
        block.header = block.name.span.to(span);
    }
    if block.mark().chars().count() > LONGEST_LABEL {
        let error = Diagnostic::error(block.header, "this label is longer than 1,000 characters");
        return Err(error.hint("shorten it, and put the rest in a `note`"));
    }
    Ok(block)
}

fn item(statement: Pair, offset: usize, diagnostics: &mut Vec<Diagnostic>) -> Option<Item> {
    let (word, string) = (|pair: &Pair| word(pair, offset), |pair: &Pair| string(pair, offset));
    let rule = statement.as_rule();
    let mut parts = statement.into_inner();
    let first = parts.next()?;
    if rule == Rule::note {
        return Some(Item::Note(string(&first)));
    }
    if rule == Rule::include {
        return Some(Item::Include(string(&first)));
    }
    let second = parts.next()?;
    match rule {
        Rule::definition => {
            let parsed = parse_definition(&word(&second)).map_err(|error| diagnostics.push(error)).ok();
            let (expression, description) = parsed.unzip();
            Some(Item::Let(Definition { name: word(&first), expression, description: description.flatten() }))
        }
        Rule::comparison => parse_comparison(string(&first), &word(&second))
            .map_err(|error| diagnostics.push(error))
            .ok()
            .map(Item::Check),
        _ => {
            let quoted = second.as_rule() != Rule::raw;
            let comment = second.get_input()[second.as_span().end()..].strip_prefix('#');
            let ends_at_number_sign = !quoted && comment.is_some_and(|comment| comment.starts_with(char::is_numeric));
            let value = if quoted { string(&second) } else { word(&second) };
            let entry = Entry { key: word(&first), value, ends_at_number_sign };
            if !quoted && entry.value.text.contains('=') {
                let hint = "put `;` or a new line between entries";
                diagnostics.push(Diagnostic::error(entry.value.span, "two entries run together").hint(hint));
                return None;
            }
            Some(Item::Entry(entry))
        }
    }
}

fn explain_stray(stray: &Word) -> Diagnostic {
    let first = stray.text.split(|c: char| !c.is_alphanumeric() && c != '_').next().unwrap_or_default();
    let has_inch_mark = stray.text.split(['"', '”']).next().is_some_and(|head| head.ends_with(char::is_numeric));
    let (message, hint) = match first.to_ascii_lowercase().as_str() {
        _ if stray.text.matches(['"', '“', '”']).count() == 1 && !has_inch_mark => {
            ("this quotation is never closed", "close it on the same line, or use \"\"\" around several lines")
        }
        "let" => ("cannot read this `let`", "write `let name = expression \"description\"`"),
        "include" => ("cannot read this `include`", "write `include \"file.brace\"`"),
        "note" => ("cannot read this `note`", "write `note \"text\"`, with \\\" for a quotation mark inside it"),
        "check" => ("cannot read this `check`", "write `check \"label\" a <= b` or `check KIND \"label\" { … }`"),
        _ if stray.text.contains(" like ") => (
            "cannot read this heading",
            "write `corner \"B\" like \"A\" { … }`, with the braces even if nothing changes",
        ),
        _ if stray.text.starts_with("//") => ("`//` does not start a comment", "use `#`"),
        _ if stray.text.ends_with('{') => {
            ("cannot read this block's heading", "write `name kind \"label\" {`, with any label in quotation marks")
        }
        _ => ("this is neither an entry nor a block", "an entry is `key = value`, and a block is `name { … }`"),
    };
    Diagnostic::error(stray.span, message).hint(hint)
}
