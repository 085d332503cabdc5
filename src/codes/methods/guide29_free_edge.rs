//! Design Guide 29: buckling of a gusset's free edge.

use crate::catalog::Ply;
use crate::limits::states;
use crate::record::{Clause, Q, Sheet, Strength, ksi, sqrt};

pub const EDGE_BUCKLING: Clause = Clause::source("AISC Design Guide 29").factors(0.90, 1.67);

/// The available stress on a free edge `a` long, which stands `b` from the plate's support.
pub fn free_edge(sheet: &mut Sheet, ply: &Ply, a: Q, b: Q) -> Strength {
    let (source, f_y) = (&EDGE_BUCKLING, ply.steel.f_y);
    let lambda = b / ply.t * sqrt(f_y / ksi(1.0)) / (5.0 * sqrt(475.0 + 1120.0 * (b / a).pow(2.0)));
    let lambda = sheet.define("lambda_e", "Slenderness of the free edge", source, lambda);
    if sheet.at_most(lambda, 0.7, "the edge yields before it buckles", "the edge may buckle") {
        return sheet.strength("F_n", &states::EDGE_BUCKLING, source, f_y);
    }
    let is_inelastic = sheet.at_most(lambda, 1.41, "buckling is inelastic", "buckling is elastic");
    let q = if is_inelastic { 1.34 - 0.486 * lambda } else { 1.30 / lambda.pow(2.0) };
    let q = sheet.define("Q", "Reduction for buckling", source, q);
    sheet.strength("F_n", &states::EDGE_BUCKLING, source, q * f_y)
}
