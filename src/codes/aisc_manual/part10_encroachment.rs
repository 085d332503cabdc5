//! Figure 10-3: how far a fitting or a washer may ride on a rolled shape's fillet.

use crate::catalog::Shape;
use crate::catalog::sources::aisc_manual;
use crate::codes::notation::{ANY, look_up};
use crate::record::{Clause, Q, inches, number, symbol};

const ENCROACHMENT: Clause = aisc_manual("Figure 10-3");

/// In sixteenths of an inch: the fillet k − t_f, up to and including, and what may ride on it.
#[rustfmt::skip]
const ALLOWED: [[f64; 2]; 5] = [
    [5.0,  2.0],
    [8.0,  3.0],
    [13.0, 4.0],
    [20.0, 5.0],
    [ANY,  6.0],
];

pub fn allowed(shape: &Shape) -> Q {
    // The Manual's k and t_f for detailing are in sixteenths.
    let fillet = (16.0 * (shape.k_detailing() - shape.tf)).round();
    let sixteenths = look_up(&ALLOWED, number, number(fillet));
    inches(sixteenths.value / 16.0).named(symbol!("e_f", "encroachment allowed on the fillet", ENCROACHMENT))
}
