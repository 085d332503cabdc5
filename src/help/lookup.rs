//! From what the user asks about to the articles that answer it.

use indexmap::{IndexMap, IndexSet};

use super::jobs::{TOPICS, topic};
use super::words::code;
use super::{Article, Place, describe};
use crate::catalog::Shape;
use crate::limits::states;
use crate::model::key::{Child, Key, Kind};
use crate::source::{Diagnostic, list, nearest};

/// Everything that a word or a path, such as `gusset.width`, may mean.
pub fn explain(typed: &str) -> Result<Vec<Article>, Diagnostic> {
    let lowered = typed.to_lowercase();
    let words: Vec<&str> = lowered.split(['.', ' ']).filter(|word| !word.is_empty()).collect();
    let Some((last, path)) = words.split_last() else { return Ok(vec![contents()]) };
    let places = Place::all();
    let mut articles: Vec<Article> = topic(last).filter(|_| path.is_empty()).into_iter().collect();
    articles.extend(declared(&places, path, last));
    // An id ends with its limit state, or with that and a variant.
    let candidates = &words[words.len().saturating_sub(2)..];
    let state = candidates.iter().find_map(|word| states::all().into_iter().find(|state| state.id == *word));
    articles.extend(state.filter(|_| path.is_empty() || articles.is_empty()).map(describe::limit_state));
    if articles.is_empty() && path.is_empty() {
        articles = taking(&places, last);
    }
    if articles.is_empty() {
        articles = titled(&words);
    }
    if articles.is_empty() { Err(unknown(&places, typed, path, last)) } else { Ok(articles) }
}

/// The limit states that have all of these words in their title or their id.
fn titled(words: &[&str]) -> Vec<Article> {
    let has_all =
        |text: String| words.iter().all(|word| text.split(|c: char| !c.is_alphanumeric()).any(|own| own == *word));
    let states =
        states::all().into_iter().filter(|state| has_all(format!("{} {}", state.id, state.title).to_lowercase()));
    states.map(describe::limit_state).collect()
}

/// Whether these words lead to a place. Any may be left out, but the last must be its own if `is_exact`.
fn leads_to(path: &[&str], place: &Place, is_exact: bool) -> bool {
    let mut words = place.words();
    path.iter().all(|typed| words.any(|word| word == *typed))
        && (!is_exact || path.last().is_none_or(|last| place.heading().contains(last)))
}

/// The blocks, variants and keys of this name.
fn declared(places: &[Place], path: &[&str], name: &str) -> Vec<Article> {
    let top = Place::default();
    let find = |is_exact| {
        let parents = || [&top].into_iter().chain(places).filter(|place| leads_to(path, place, is_exact));
        let blocks = parents().filter_map(|place| Some((describe::child(place.child(name)?, place), place, false)));
        let variants = places.iter().filter(|place| place.heading()[1] == name && leads_to(path, place, is_exact));
        let keys = parents().filter_map(|place| Some((describe::key(place.key(name)?, place), place, false)));
        merged(blocks.chain(variants.map(|place| (describe::block(place), place, true))).chain(keys))
    };
    Some(find(true)).filter(|found| !found.is_empty()).unwrap_or_else(|| find(false))
}

/// The keys that may have this word as their value.
fn taking(places: &[Place], typed: &str) -> Vec<Article> {
    let takes = |key: &&Key| match key.kind {
        Kind::Word(words) | Kind::WordOr(words, _) => words.iter().any(|word| word.eq_ignore_ascii_case(typed)),
        _ => false,
    };
    let keys = places.iter().flat_map(|place| place.keys().into_iter().filter(takes).map(move |key| (key, place)));
    merged(keys.map(|(key, place)| (describe::key(key, place), place, false)))
}

/// Says each thing once, with every place where it is so. Each comes with whether it is that place's variant.
fn merged<'a>(found: impl Iterator<Item = (Article, &'a Place, bool)>) -> Vec<Article> {
    let mut groups: Vec<(Article, IndexMap<&str, IndexSet<String>>)> = Vec::new();
    for (article, place, is_variant) in found {
        let at = groups.iter().position(|(known, _)| *known == article).unwrap_or_else(|| {
            groups.push((article, IndexMap::new()));
            groups.len() - 1
        });
        let heading = if is_variant { place.heading()[0].to_owned() } else { place.heading().join(" ") };
        groups[at].1.entry(place.top()).or_default().insert(heading.trim().to_owned());
    }
    let located = |(mut article, tops): (Article, IndexMap<&str, IndexSet<String>>)| {
        let rows = tops.iter().filter(|(top, _)| !top.is_empty()).map(|(top, headings)| {
            let headings =
                headings.iter().map(|heading| if heading == top { "directly".into() } else { code(heading) });
            [format!("In {}", code(top)), headings.collect::<Vec<_>>().join(", ")]
        });
        match article.lists.first_mut() {
            Some(("", facts)) => facts.extend(rows),
            _ => article.lists.insert(0, ("", rows.collect())),
        }
        article
    };
    groups.into_iter().map(located).collect()
}

fn unknown(places: &[Place], typed: &str, path: &[&str], last: &str) -> Diagnostic {
    let held = |place: &Place| {
        let blocks = place.children().into_iter().map(|child| child.name);
        place.keys().into_iter().map(|key| key.name).chain(blocks).chain([place.heading()[1]]).collect::<Vec<_>>()
    };
    let within = places.iter().filter(|place| leads_to(path, place, true));
    let mut names: IndexSet<&str> = within.flat_map(held).filter(|name| !name.is_empty()).collect();
    let own = (!path.is_empty() && !names.is_empty()).then(|| format!("use {}", list(&names)));
    let blocks = || places.iter().flat_map(Place::words);
    if path.is_empty() {
        names.extend(blocks().chain(TOPICS.iter().map(|[word, ..]| *word)));
    }
    let ids = states::all().into_iter().map(|state| state.id);
    let in_path = path.iter().map(|word| nearest(word, blocks())).collect::<Option<Vec<&str>>>();
    let in_path =
        in_path.filter(|path| !declared(places, path, last).is_empty()).map(|path| [&path[..], &[last]].concat());
    let in_last = nearest(last, names.iter().copied().chain(ids)).map(|near| [path, &[near]].concat());
    let hint = in_path.or(in_last).map(|words| format!("nearest: {}", words.join("."))).or(own);
    let hint =
        Shape::named(typed).ok().map(|shape| format!("`bracecalc shapes {}` gives that shape", shape.name)).or(hint);
    Diagnostic::general(format!("no block, key or check is called `{}`", typed.escape_debug()))
        .hint(hint.unwrap_or_else(|| "`bracecalc explain` alone lists what can be asked".to_owned()))
}

/// What can be asked about.
fn contents() -> Article {
    let (places, top) = (Place::all(), Place::default());
    let row = |term: &str, words: IndexSet<&str>| [term.to_owned(), Vec::from_iter(words).join(", ")];
    let declared = || places.iter().filter_map(Place::block);
    let kinds = |is_wanted: fn(&Child) -> bool| {
        let variants = declared().filter(|(child, _)| is_wanted(child)).map(|(_, spec)| spec.variant);
        variants.filter(|kind| !kind.is_empty()).collect()
    };
    let inner = declared().map(|(child, _)| child.name).filter(|name| top.child(name).is_none());
    let words = vec![
        row("Inner blocks", inner.collect()),
        row("Methods", kinds(|child| child.name == "distribution")),
        row("Details", kinds(|child| child.role.is_interface())),
        row("Checks in a calc", kinds(|child| child.name == "check")),
        row("Limit states", states::all().iter().map(|state| state.id).collect()),
        row("The language", TOPICS.iter().map(|[word, ..]| *word).collect()),
    ];
    let blocks = top.children().into_iter().map(|child| [code(child.name), describe::gist(child)]).collect();
    Article {
        title: "bracecalc explain WORD".to_owned(),
        summary: "Give any word below, a key such as `weld` or `gusset.width`, or a check's whole id.".to_owned(),
        lists: vec![("Top-level blocks", blocks), ("Other words", words)],
    }
}
