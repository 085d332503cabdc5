//! `docs/limit-states.md`, from the declarations of the limit states.

use super::{keep_current, table};
use crate::codes::Aisc;
use crate::help::words::{self, capitalised, code};
use crate::limits::code::Wording;
use crate::limits::states;
use crate::record::LimitState;

const INTRODUCTION: &str = "\
# Limit states

Every limit state and detailing rule, under the word that names it in a [check's id](results.md#check-ids). Where
several clauses are listed, the part and its proportions decide between them, and the report cites the one that applied.
Interactions and detailing rules have no φ or Ω of their own.

The page on each joint and detail says where each is checked, and [Sources](sources.md) says which citations are unconfirmed.
";

/// One row for each clause, with the limit state named in the first.
fn rows(state: &LimitState) -> impl Iterator<Item = [String; 6]> {
    Aisc.clauses_of(state).iter().enumerate().map(|(index, clause)| {
        let [id, title] = if index == 0 { [code(state.id), capitalised(state.title)] } else { Default::default() };
        let [old, new, phi, omega] = words::clause(clause);
        [id, title, old, new, phi, omega]
    })
}

#[test]
fn the_page_is_current() {
    let headings = ["Id", "Title", "With `AISC-360-16`", "With `AISC-360-22`", "φ", "Ω"];
    let states = table(headings, states::all().iter().flat_map(|state| rows(state)));
    keep_current("limit-states.md", &format!("{INTRODUCTION}{states}"));
}

/// One with none would be left off the page, and `explain` would cite nothing for it.
#[test]
fn every_limit_state_has_a_clause() {
    for state in states::all() {
        assert!(!Aisc.clauses_of(state).is_empty(), "src/codes/aisc/deciding_clauses.rs lacks {}", state.id);
    }
}
