//! Design Guide 29: buckling of a gusset's free edge.

use crate::catalog::Ply;
use crate::limits::states;
use crate::record::{Clause, Q, Sheet, Strength, ksi, sqrt};

pub const EDGE_BUCKLING: Clause = Clause::source("AISC Design Guide 29").factors(0.90, 1.67);

/// The available stress on a free edge `a` long, which stands `b` from the plate's support.
pub fn free_edge(sheet: &mut Sheet, ply: &Ply, a: Q, b: Q) -> Strength {
    let f_y = ply.steel.f_y;
    // The formula takes F_y in ksi.
    let lambda = b / ply.t * sqrt(f_y / ksi(1.0)) / (5.0 * sqrt(475.0 + 1120.0 * (b / a).pow(2.0)));
    let lambda = sheet.define("lambda_e", "Slenderness of the free edge", &EDGE_BUCKLING, lambda);
    if sheet.at_most(lambda, 0.7, "the edge yields before it buckles", "the edge may buckle") {
        return sheet.strength("F_n", &states::EDGE_BUCKLING, &EDGE_BUCKLING, f_y);
    }
    let q = if sheet.at_most(lambda, 1.41, "buckling is inelastic", "buckling is elastic") {
        1.34 - 0.486 * lambda
    } else {
        1.30 / lambda.pow(2.0)
    };
    let q = sheet.define("Q", "Reduction for buckling", &EDGE_BUCKLING, q);
    sheet.strength("F_n", &states::EDGE_BUCKLING, &EDGE_BUCKLING, q * f_y)
}
