//! What may be typed next.

use lsp_types::{CompletionItem, CompletionItemKind as Icon, CompletionTextEdit, Documentation, Position, TextEdit};

use super::context::{Context, is_in_word};
use super::document::Document;
use super::hover::markup;
use crate::catalog::{Grade, Shape};
use crate::help::{Article, Place, describe, topic, words};
use crate::model::key::Kind;
use crate::source::Span;
use crate::syntax::tokens::{Piece, Token, tokens};

pub fn at(document: &Document, position: Position) -> Vec<CompletionItem> {
    let offset = document.offset(position);
    let (before, after) = document.text.split_at(offset);
    let mut earlier = tokens(before);
    let current = earlier.pop_if(|token| {
        token.span.end == offset
            && !matches!(token.piece, Piece::Open(_) | Piece::Close | Piece::Semicolon | Piece::LineEnd)
    });
    let is_in_text = |token: &Token| token.string.is_some() && token.span.start < offset && offset < token.span.end;
    let whole = tokens(&document.text);
    // Cut short, a note of several lines would look like statements.
    if whole.iter().any(|token| is_in_text(token) && !matches!(token.piece, Piece::Open(_))) {
        return Vec::new();
    }
    let context = Context::after(&earlier);
    let word = before.trim_end_matches(is_in_word).len();
    let starts = || {
        let has_sign = after.trim_start_matches(is_in_word).trim_start_matches([' ', '\t']).starts_with('=');
        statements(&context, &given(&whole, word), has_sign)
    };
    let (start, items) = match current.map(|token| token.piece) {
        None => (word, starts()),
        // A name such as `A572-50` is several words to an editor, so the whole value is replaced.
        Some(Piece::Entry { key, value }) => {
            (if value.is_empty() { offset } else { before.trim_end().len() - value.len() }, values(&context, key))
        }
        Some(Piece::Stray(typed)) => match typed.trim_end_matches(is_in_word).trim_end() {
            "" => (word, starts()),
            name if name.chars().all(is_in_word) => (word, variants(&context, name)),
            heading => (word, like(&context, heading)),
        },
        _ => return Vec::new(),
    };
    let (range, mut seen) = (document.range(Span { start, end: offset }), std::collections::HashSet::new());
    let placed = |(index, mut item): (usize, CompletionItem)| {
        let new_text = item.insert_text.take().unwrap_or_else(|| item.label.clone());
        item.text_edit = Some(CompletionTextEdit::Edit(TextEdit { range, new_text }));
        CompletionItem { sort_text: Some(format!("{index:04}")), ..item }
    };
    items.into_iter().filter(|item| seen.insert(item.label.clone())).enumerate().map(placed).collect()
}

fn item(label: &str, icon: Icon, article: Option<Article>) -> CompletionItem {
    let documentation = article.map(|article| Documentation::MarkupContent(markup(&article)));
    CompletionItem { label: label.to_owned(), kind: Some(icon), documentation, ..CompletionItem::default() }
}

/// The keys of the block around an offset, but for one that starts there.
fn given<'a>(tokens: &[Token<'a>], offset: usize) -> Vec<&'a str> {
    let (mut keys, mut outer, mut depth) = (Vec::new(), Vec::new(), None);
    for token in tokens {
        if token.span.start >= offset {
            depth.get_or_insert(outer.len());
        }
        match token.piece {
            Piece::Open(_) => outer.push(std::mem::take(&mut keys)),
            Piece::Close if depth == Some(outer.len()) => break,
            Piece::Close => keys = outer.pop().unwrap_or_default(),
            Piece::Entry { key, .. } if token.span.start != offset => keys.push(key),
            _ => {}
        }
    }
    keys
}

/// What may start a statement. `has_sign` says that an `=` already follows.
fn statements(context: &Context, given: &[&str], has_sign: bool) -> Vec<CompletionItem> {
    let mut items = Vec::new();
    for place in &context.places {
        let keys = place.keys().into_iter().filter(|key| !given.iter().any(|name| name.eq_ignore_ascii_case(key.name)));
        items.extend(keys.map(|key| CompletionItem {
            insert_text: (!has_sign).then(|| format!("{} = ", key.name)),
            ..item(key.name, Icon::PROPERTY, Some(describe::key(key, place)))
        }));
        let blocks = place.children().into_iter();
        items.extend(blocks.map(|child| item(child.name, Icon::STRUCT, Some(describe::child(child, place)))));
        let own = if place.block().is_none() { Some("include") } else { place.is_connection().then_some("check") };
        items.extend(own.into_iter().chain(["let", "note"]).map(|word| item(word, Icon::KEYWORD, topic(word))));
    }
    items
}

fn variants(context: &Context, name: &str) -> Vec<CompletionItem> {
    let places = context.places.iter().flat_map(|place| place.enter(name, None, true));
    let kinds = places.filter(|place| !place.heading()[1].is_empty());
    kinds.map(|place| item(place.heading()[1], Icon::ENUM_MEMBER, Some(describe::block(&place)))).collect()
}

/// `like`, after a joint's mark.
fn like(context: &Context, typed: &str) -> Vec<CompletionItem> {
    let opened = format!("{typed} {{");
    let is_joint = matches!(tokens(&opened).first(), Some(Token { piece: Piece::Open(heading), .. })
        if heading.label.is_some() && heading.like.is_none()
            && context.places.iter().flat_map(|place| place.enter(heading.name, None, true)).any(|place| place.is_connection()));
    is_joint.then(|| item("like", Icon::KEYWORD, topic("like"))).into_iter().collect()
}

fn values(context: &Context, typed: &str) -> Vec<CompletionItem> {
    let value = |name: &str, detail: Option<String>| CompletionItem { detail, ..item(name, Icon::VALUE, None) };
    let of = |place: &Place| {
        let key = place.key(typed)?;
        let mut items: Vec<CompletionItem> = match key.kind {
            Kind::Word(words) | Kind::WordOr(words, _) => words.iter().map(|word| value(word, None)).collect(),
            Kind::Shape => Shape::all().map(|shape| value(&shape.name, Some(shape.family.noun().into()))).collect(),
            Kind::Grade => Grade::ALL.iter().map(|grade| value(grade.name, Some(words::forms(grade)))).collect(),
            kind => words::names(kind).iter().map(|name| value(name, None)).collect(),
        };
        let auto = place.block().and_then(|(child, _)| child.size_of(key)).map(|_| "auto");
        let keywords = auto.into_iter().chain(context.inherits.then_some("default"));
        items.extend(keywords.map(|word| item(word, Icon::KEYWORD, topic(word))));
        Some(items)
    };
    context.places.iter().filter_map(of).flatten().collect()
}
