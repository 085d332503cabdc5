//! One connection's outcomes over all of its loads.

use std::borrow::Cow;

use super::{CheckId, CheckKind, Outcome, Place, Record};
use crate::units::Amount;

/// How a connection, or a whole file, came out. Later variants are worse.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub enum Status {
    /// Every check passes.
    Ok,
    /// Nothing fails, but something was only calculated, not checked.
    ForcesOnly,
    /// At least one check fails.
    Ng,
}

impl Status {
    pub(crate) fn of(passes: bool) -> Status {
        if passes { Status::Ok } else { Status::Ng }
    }

    /// The word in the JSON results.
    pub(crate) fn id(self) -> &'static str {
        match self {
            Status::Ok => "ok",
            Status::ForcesOnly => "forces_only",
            Status::Ng => "ng",
        }
    }
}

/// One check, under each load to which it applies.
#[derive(Debug)]
pub struct CheckSummary {
    pub id: CheckId,
    /// By case; `None` where the check does not apply, as buckling does not in tension.
    pub outcomes: Vec<Option<Outcome>>,
    /// The case with the highest ratio, and its outcome.
    pub governing: (usize, Outcome),
}

impl CheckSummary {
    pub fn outcome(&self) -> &Outcome {
        &self.governing.1
    }

    /// Whether its ratio measures the joint. A detailing rule that is just met says nothing about strength.
    pub fn is_rated(&self) -> bool {
        self.id.kind == CheckKind::Strength || !self.outcome().passes()
    }
}

/// One published value, under each load.
#[derive(Debug)]
pub struct ValueSummary {
    pub place: Place,
    pub name: Cow<'static, str>,
    pub tabulated: bool,
    pub amounts: Vec<Option<Amount>>,
}

#[derive(Debug)]
pub struct Results {
    pub cases: Vec<String>,
    pub checks: Vec<CheckSummary>,
    pub values: Vec<ValueSummary>,
    /// Whether the connection asked for its forces alone.
    forces_only: bool,
}

impl Results {
    pub fn new(cases: Vec<String>, forces_only: bool) -> Results {
        Results { cases, checks: Vec::new(), values: Vec::new(), forces_only }
    }

    /// Takes in one case. A check not seen before goes after the one that preceded it, so the order holds.
    ///
    /// The error is an id that two checks have, one of which would otherwise hide the other.
    pub fn add(&mut self, case: usize, record: Record) -> Result<(), CheckId> {
        let count = self.cases.len();
        let mut next = 0;
        for (id, outcome) in record.checks {
            let index = find_from(&self.checks, next, |check| check.id == id).unwrap_or_else(|| {
                // The first check of a place goes after all those of the place before.
                let before =
                    next.checked_sub(1).map(|last| self.checks[last].id.place).filter(|place| *place != id.place);
                next += self.checks[next..].iter().take_while(|check| Some(check.id.place) == before).count();
                self.checks.insert(next, CheckSummary { id, outcomes: vec![None; count], governing: (case, outcome) });
                next
            });
            let check = &mut self.checks[index];
            if check.outcomes[case].is_some() {
                return Err(check.id.clone());
            }
            check.outcomes[case] = Some(outcome);
            // The margin keeps the earlier of two cases that differ only by round-off, unless the verdicts differ.
            let known = check.outcome();
            if outcome.ratio() > known.ratio() + 1e-9 || (known.passes() && !outcome.passes()) {
                check.governing = (case, outcome);
            }
            next = index + 1;
        }
        next = 0;
        for published in record.values {
            let same = |value: &ValueSummary| value.name == published.name && value.place == published.place;
            let index = find_from(&self.values, next, same).unwrap_or_else(|| {
                let (place, name, tabulated) = (published.place, published.name.clone(), published.tabulated);
                self.values.insert(next, ValueSummary { place, name, tabulated, amounts: vec![None; count] });
                next
            });
            self.values[index].amounts[case] = Some(published.value.amount());
            next = index + 1;
        }
        Ok(())
    }

    pub fn status(&self) -> Status {
        if self.checks.iter().any(|check| !check.outcome().passes()) {
            Status::Ng
        } else if self.forces_only || self.checks.is_empty() {
            Status::ForcesOnly
        } else {
            Status::Ok
        }
    }

    /// The index of the check with the highest ratio among those that `wanted` accepts.
    pub fn governing_among(&self, wanted: impl Fn(&CheckSummary) -> bool) -> Option<usize> {
        let rated = self.checks.iter().enumerate().filter(|(_, check)| check.is_rated() && wanted(check));
        let ratios = rated.map(|(index, check)| (index, check.outcome().ratio()));
        ratios.reduce(|worst, next| if next.1 > worst.1 { next } else { worst }).map(|(index, _)| index)
    }

    pub fn governing(&self) -> Option<&CheckSummary> {
        self.governing_among(|_| true).map(|index| &self.checks[index])
    }

    /// The places that have checks, in order.
    pub fn places(&self) -> Vec<Place> {
        let mut places = Vec::new();
        for check in &self.checks {
            if !places.contains(&check.id.place) {
                places.push(check.id.place);
            }
        }
        places
    }
}

/// Searches from `start` round to it again: the item wanted is nearly always the next.
fn find_from<T>(items: &[T], start: usize, wanted: impl Fn(&T) -> bool) -> Option<usize> {
    (start..items.len()).chain(0..start).find(|&index| wanted(&items[index]))
}
