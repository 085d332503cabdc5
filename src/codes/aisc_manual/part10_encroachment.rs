//! Figure 10-3: how far a fitting or a washer may ride on a rolled shape's fillet.

use crate::catalog::Shape;
use crate::catalog::sources::aisc_manual;
use crate::geometry::EPSILON;
use crate::record::{Clause, Q, inches, symbol};

pub const ENCROACHMENT: Clause = aisc_manual("Figure 10-3");

/// In sixteenths of an inch: the least fillet, k − t_f, and what may ride on it.
const ALLOWED: [(f64, f64); 4] = [(21.0, 6.0), (14.0, 5.0), (9.0, 4.0), (6.0, 3.0)];

const ON_THE_SMALLEST: f64 = 2.0;

pub fn allowed(shape: &Shape) -> Q {
    // The Manual's k and t_f for detailing are in sixteenths.
    let fillet = (16.0 * (shape.k_detailing() - shape.tf)).round();
    let sixteenths = ALLOWED.iter().find(|(least, _)| fillet >= least - EPSILON).map_or(ON_THE_SMALLEST, |row| row.1);
    inches(sixteenths / 16.0).named(symbol!("e_f", "encroachment allowed on the fillet", ENCROACHMENT))
}
