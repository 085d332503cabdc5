//! The article on one key, block or limit state.

use super::words::{self, capitalised, code};
use super::{Article, Place};
use crate::codes::Aisc;
use crate::limits::code::Wording;
use crate::model::key::{Child, Key, Need};
use crate::record::LimitState;

pub fn key(key: &Key, place: &Place) -> Article {
    let names: Vec<String> = words::names(key.kind).iter().map(code).collect();
    let facts =
        [("Value", words::kind(key.kind)), ("Names", names.join(", ")), ("Default", words::default(key, place.top()))];
    let facts = facts.into_iter().filter(|(_, fact)| !fact.is_empty()).map(|(term, fact)| [term.to_owned(), fact]);
    Article {
        title: code(key.name),
        summary: format!("{}.", capitalised(key.help)),
        lists: vec![("", facts.collect())],
    }
}

/// One variant of a block, with its keys and the blocks inside it.
pub fn block(place: &Place) -> Article {
    let Some((child, spec)) = place.block() else { return Article::default() };
    let key = |key: &Key| {
        let default = match (key.need, key.standard) {
            (Need::Optional, None) => String::new(),
            (Need::Required | Need::ForChecks, None) => format!("; {}", words::need(key.need)),
            _ => format!("; default: {}", words::default(key, place.top())),
        };
        [code(key.name), format!("{} ({}{default})", capitalised(key.help), words::kind(key.kind))]
    };
    let blocks = place.children().into_iter().map(|child| [code(child.name), gist(child)]).collect();
    Article {
        title: code(if spec.variant.is_empty() { child.name } else { spec.variant }),
        summary: spec.help.to_owned(),
        lists: vec![("Keys", place.keys().into_iter().map(key).collect()), ("Blocks", blocks)],
    }
}

/// A block of `parent`, whichever its variant.
pub fn child(child: &'static Child, parent: &Place) -> Article {
    if let [only] = &parent.variants(child)[..]
        && only.heading()[1].is_empty()
    {
        return block(only);
    }
    let default = if let Need::Default(kind) = child.need { format!(" By default, `{kind}`.") } else { String::new() };
    let kinds = child.variants.iter().map(|spec| [code(spec.variant), spec.help.to_owned()]).collect();
    let summary = format!("Its kind follows its name.{default}");
    Article { title: code(child.name), summary, lists: vec![("Kinds", kinds)] }
}

/// A block in one line: its first sentence, or its kinds.
pub fn gist(child: &Child) -> String {
    let gist = match child.variants {
        [only] if only.variant.is_empty() => {
            only.help.split(". ").next().unwrap_or_default().trim_end_matches('.').into()
        }
        kinds => crate::source::list(kinds.iter().map(|spec| code(spec.variant))),
    };
    match child.need {
        Need::Required | Need::ForChecks => format!("{gist} ({})", words::need(child.need)),
        _ => gist,
    }
}

pub fn limit_state(state: &LimitState) -> Article {
    let facts = |clause| {
        let [old, new, phi, omega] = words::clause(clause);
        let factors = (!phi.is_empty()).then(|| ["Factors".to_owned(), format!("φ = {phi}, Ω = {omega}")]);
        let rows = [["With `AISC-360-16`".to_owned(), old], ["With `AISC-360-22`".to_owned(), new]];
        ("Clause", rows.into_iter().chain(factors).collect())
    };
    let choice = if Aisc.clauses_of(state).len() > 1 { " The report cites the clause that applied." } else { "" };
    Article {
        title: format!("{} in a check's id", code(state.id)),
        summary: format!("{}.{choice}", capitalised(state.title)),
        lists: Aisc.clauses_of(state).iter().map(|clause| facts(clause)).collect(),
    }
}
