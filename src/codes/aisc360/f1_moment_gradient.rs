//! §F1: the factor C_b for a moment that varies.

use crate::catalog::sources::aisc_360;
use crate::record::{Clause, Q, Sheet, number, symbol};

pub const MOMENT_GRADIENT: Clause = aisc_360("§F1");

/// Eq. F1-1, for a moment that falls in a straight line from the `greater` to the `lesser`, of the same sign.
pub fn linear(sheet: &mut Sheet, greater: Q, lesser: Q) -> Q {
    sheet.define("C_b", "Factor for the moment's gradient", &MOMENT_GRADIENT, 12.5 / (7.5 + 5.0 * lesser / greater))
}

/// For a moment that does not vary.
pub fn uniform() -> Q {
    number(1.0).named(symbol!("C_b", "factor for a uniform moment", MOMENT_GRADIENT))
}
