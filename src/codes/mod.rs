//! The design codes. Each formula is in a file named for its clause, beside that clause's citation and factors.
//!
//! # Reading a formula file
//!
//! | Written | Means |
//! |---|---|
//! | `aisc_360("Eq. J4-4").factors(0.75, 2.00)` | A citation, with its φ and Ω. `.in_2022(…)` gives its place in the later edition |
//! | `Q` | A quantity with its dimension. `.value` is its bare number, in kips, inches and degrees |
//! | `Option<Q>`, `if let Some(x) = …` | A quantity that may be absent, and what is done if it is there |
//! | `x.pow(2.0)`, `x.exponent_of(0.658)`, `x.size()` | x², 0.658 to the power x, and the size of x |
//! | `x.times(n)`, `x.plus(y)` | n x and x + y, printed without a factor of 1 or a term of 0 |
//! | `x.named(symbol!(…))` | The same x, printed under that symbol |
//! | `bolt.size.either(12.0, 300.0)` | 12 in. for an inch bolt, and 300 mm for a metric one |
//! | `sheet.define(name, meaning, clause, x)` | x, printed as a step. `positive` also refuses an x that is not |
//! | `sheet.at_most(x, y, if_so, if_not)` | Whether x ≤ y, printed with the conclusion that applies |
//! | `sheet.strength(name, limit, clause, r_n)` | φR_n or R_n/Ω, with that clause's factors |
//! | `sheet.require_at_least(part, x, least)` | A detailing rule, whose limit is `least.available` |
//! | `sheet.trial(…)` | The same working on scrap paper, where nothing prints |
//!
//! A function's result is its last line, unless a `return` comes first.

pub mod aci318;
mod aisc;
pub mod aisc341;
pub mod aisc360;
pub mod aisc_manual;
pub mod methods;
mod notation;
pub mod own_models;

pub use aisc::Aisc;

use crate::limits::code::Code;
use crate::record::{Edition, Sheet};

impl Edition {
    /// The code that this is an edition of.
    pub fn code(self) -> &'static dyn Code {
        match self {
            Edition::Aisc2016 | Edition::Aisc2022 => &Aisc,
        }
    }
}

impl Sheet {
    /// The code that this calculation runs under.
    pub fn code(&self) -> &'static dyn Code {
        self.basis.edition.code()
    }
}
