//! How far a force spreads through steel. Outlines and sketches are laid out by these, under every code.

use crate::catalog::Ply;
use crate::record::{Q, degrees, sqrt, tan};

/// For fasteners `length` long, whose outer lines are `width` apart.
pub fn full_width(length: Q, width: Q) -> Q {
    (2.0 * length * tan(degrees(30.0))).plus(width)
}

/// The strength of steel in shear, as a share of that in tension, where paths are compared before any is checked.
pub const IN_SHEAR: f64 = 0.6;

/// How far a force spreads to each side on its way through a flange and its fillet, for each unit of their depth.
pub const THROUGH_FLANGE: f64 = 2.5;

/// The width of a `web` that the `gusset` can load, in shear along an `edge` of this length.
pub fn loaded_width(edge: f64, gusset: &Ply, web: &Ply) -> f64 {
    IN_SHEAR * edge * gusset.t.value / web.t.value
}

/// A tear that runs `across` the brace and `along` it is as strong as a square one this wide.
pub fn as_square(across: Q, along: Q) -> Q {
    sqrt(across.pow(2.0) + (IN_SHEAR * along).pow(2.0))
}
