//! A straight cut behind a brace at its nominal strengths, by the interaction of the Manual's Part 9.

use crate::catalog::Ply;
use crate::codes::aisc_manual::part9_interaction;
use crate::geometry::neck::Neck;
use crate::limits::braces::CutForces;
use crate::record::{Q, Sheet, clause};

/// The share of a cut's strength that a force takes.
pub fn share(sheet: &mut Sheet, gusset: &Ply, cut: &CutForces) -> Q {
    let (source, l) = (&clause::OWN_MODEL, cut.length);
    let n_y = sheet.define("N_y", "Axial strength of the cut", source, gusset.steel.f_y * l * gusset.t);
    let mut sum = (cut.normal / n_y).pow(2.0);
    if let Some(e) = cut.offset {
        sum = 4.0 * cut.whole * e / (n_y * l) + sum;
    }
    if let Some(shear) = cut.shear {
        sum = sum + (shear / (0.6 * n_y)).pow(4.0);
    }
    sheet.define("u_cut", "Share of the cut's strength that this force takes", source, sum)
}

/// The same share in bare numbers, for the search that finds the force `p`. [`share`] then proves that force.
pub fn usage(neck: &Neck, gusset: &Ply, p: f64) -> f64 {
    let axial = neck.share * p / (gusset.steel.f_y.value * gusset.t.value * neck.length);
    let u_m = axial * 4.0 * neck.offset() / neck.length;
    let u_n = axial * neck.normal.x;
    let u_v = axial * neck.normal.y / 0.6;
    part9_interaction::usage(u_m, u_n, u_v)
}
