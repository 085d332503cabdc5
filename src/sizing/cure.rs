//! The smallest change of one size that cures a failing check, and harms no other.

use rayon::prelude::*;

use super::advice::Adviser;
use super::size::{Size, sizes, with_values};
use super::trial::{Bench, Outcome, is_joint};
use crate::record::{CheckSummary, Checked, Status};
use crate::syntax::{Block, ExprKind, Word, parse_value};

/// Fills in the cures of each failing joint. `checked` has a result for each connection of the `tree`.
pub fn find(tree: &Block, checked: &[Checked]) {
    let failing: Vec<&Checked> = checked
        .iter()
        .filter(|checked| checked.results.status() == Status::Ng && checked.cures.get().is_none())
        .collect();
    let Some(bench) = (!failing.is_empty()).then(|| Bench::new(tree).ok()).flatten() else { return };
    failing.par_iter().for_each(|checked| {
        let joint = tree.blocks().find(|block| is_joint(block) && block.mark() == checked.mark);
        let _ = checked.cures.set(joint.map_or_else(Vec::new, |joint| of_joint(&bench, joint, checked)));
    });
}

fn of_joint(bench: &Bench, joint: &Block, checked: &Checked) -> Vec<(usize, String)> {
    let failing: Vec<_> =
        checked.results.checks.iter().enumerate().filter(|(_, check)| !check.outcome().passes()).collect();
    let (sizes, cost) = (sizes(bench, joint), checked.quantities.unwrap_or_default().cost(&bench.shop.weights));
    let tries: Vec<(&Size, usize)> = sizes.iter().flat_map(|size| nearby(size).map(move |rung| (size, rung))).collect();
    let judge = |(size, rung): (&Size, usize)| {
        bench.judge(with_values(joint, &[(size.span, &size.rungs[rung].text)]), f64::INFINITY).ok().flatten()
    };
    let failures = failing.iter().map(|(_, check)| (check.id.clone(), check.outcome().ratio())).collect();
    let before = Outcome { failures, ..Outcome::default() };
    let is_harmless = |outcome: &Outcome| outcome.is_no_worse_than(&before);
    let changes: Vec<(&Size, usize, Outcome)> = tries
        .into_par_iter()
        .filter_map(|(size, rung)| Some((size, rung, judge((size, rung)).filter(is_harmless)?)))
        .collect();
    let mut adviser = Adviser::new(bench, joint, &before);
    let cure = |(index, check): &(usize, &CheckSummary)| {
        let curing = || changes.iter().filter(|(.., outcome)| !outcome.fails(&check.id));
        // A larger gusset can cure bolts by moving the forces off them, for less than a bolt costs. An engineer adds the bolt.
        let takes_a_bolt = curing().any(|(size, rung, _)| size.adds_bolts(*rung));
        let curing = curing().filter(|(size, ..)| !(takes_a_bolt && size.kind.is_edge()));
        let change = |outcome: &Outcome| (outcome.quantities.cost(&bench.shop.weights) - cost).abs();
        let cure = match curing.min_by(|a, b| change(&a.2).total_cmp(&change(&b.2))) {
            Some((size, rung, _)) => format!("Change {} from {} to {}.", size.path, size.typed, size.rungs[*rung].text),
            None => format!("No one size cures it: {}.", adviser.on(&check.id)),
        };
        (*index, cure)
    };
    failing.iter().map(cure).collect()
}

/// The rungs that are worth trying, the nearest to the size as typed first.
fn nearby(size: &Size) -> impl Iterator<Item = usize> {
    const UP: usize = 24;
    const DOWN: usize = 3;
    let literal = parse_value(&Word { text: size.typed.clone(), span: size.span })
        .ok()
        .and_then(|(value, _)| if let ExprKind::Literal(amount) = value.kind { Some(amount.value) } else { None });
    let typed = size
        .rungs
        .iter()
        .position(|rung| rung.text.eq_ignore_ascii_case(&size.typed))
        .or(literal.map(|value| size.nearest(value)));
    let (up, down) = typed
        .map_or((0..size.rungs.len(), 0..0), |at| (at..size.rungs.len().min(at + UP), at.saturating_sub(DOWN)..at));
    up.chain(down.rev())
}
