//! The few helpers that formulas share, so that a formula file holds its equations and little else.

use std::ops::Add;

use crate::geometry::EPSILON;
use crate::limits::sections::Ratios;
use crate::record::{Clause, LimitState, Q, Sheet, Strength, Verdict, number, sum};
use crate::units::Function;

/// Whether `value` is more than `limit`, beyond round-off. Nothing is printed.
pub fn is_over(value: Q, limit: Q) -> bool {
    value.value > limit.value + EPSILON
}

/// The same, for a limit that is seldom passed: the comparison and its `conclusion` print only if it is.
pub fn exceeds(sheet: &mut Sheet, value: Q, limit: Q, conclusion: &'static str) -> bool {
    is_over(value, limit) && !sheet.at_most(value, limit, "", conclusion)
}

/// Whether the first is the lesser or they are equal, to say which of two results governs. Nothing is printed.
pub fn governs(first: Q, second: Q) -> bool {
    first.value <= second.value
}

/// The greatest of several.
pub fn greatest(candidates: &[Q]) -> Q {
    Q::call(Function::Max, candidates)
}

/// The bound of a table's last row, which holds for any value.
pub const ANY: f64 = f64::INFINITY;

/// The second entry of the first row whose first entry, an upper bound, is not passed. Both are in the unit of `size`.
pub fn look_up(rows: &[[f64; 2]], unit: fn(f64) -> Q, size: Q) -> Q {
    let row = rows.iter().find(|[bound, _]| !is_over(size, unit(*bound)));
    unit(row.map_or(f64::NAN, |[_, entry]| *entry))
}

/// A term of an interaction equation, which drops out of it if its force is absent.
#[derive(Clone, Copy)]
pub struct Term(pub Option<Q>);

impl Term {
    /// A demand over its available strength, as a step.
    pub fn share(sheet: &mut Sheet, name: &str, meaning: &str, verdict: Option<Verdict>) -> Term {
        let step =
            |Verdict { demand, strength }| sheet.define(name, meaning, strength.clause, demand / strength.available);
        Term(verdict.map(step))
    }

    pub fn pow(self, power: f64) -> Term {
        Term(self.0.map(|term| term.pow(power)))
    }

    /// These terms as the whole left side of an interaction equation, whose right side is 1.
    pub fn against_one(self, sheet: &mut Sheet, limit: &'static LimitState, clause: &'static Clause) -> Verdict {
        let total = sheet.define("u", "Interaction", clause, sum(self.0));
        Strength { available: number(1.0), limit, clause }.against(total)
    }
}

impl Add for Term {
    type Output = Term;

    fn add(self, other: Term) -> Term {
        Term(self.0.into_iter().chain(other.0).reduce(Q::add))
    }
}

/// Each force's share of its own strength, on one section.
pub struct Shares {
    pub u_n: Term,
    pub u_m: Term,
    pub u_v: Term,
}

impl Shares {
    pub fn of(sheet: &mut Sheet, ratios: Ratios) -> Shares {
        Shares {
            u_n: Term::share(sheet, "u_N", "Share of axial strength", ratios.normal),
            u_m: Term::share(sheet, "u_M", "Share of flexural strength", ratios.moment),
            u_v: Term::share(sheet, "u_V", "Share of shear strength", ratios.shear),
        }
    }
}
