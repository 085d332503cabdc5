//! Part 9: the plastic interaction of normal force, shear and moment on the gross section of a plate.

use crate::catalog::sources::aisc_manual;
use crate::codes::notation::Term;
use crate::limits::sections::Ratios;
use crate::limits::states;
use crate::record::{Clause, Sheet, Verdict};

pub const PLATE_INTERACTION: Clause = aisc_manual("Part 9");

pub fn yielding(sheet: &mut Sheet, ratios: Ratios) -> Verdict {
    let u_m = Term::share(sheet, "u_M", "Share of flexural strength", ratios.moment);
    let u_n = Term::share(sheet, "u_N", "Share of axial strength", ratios.normal);
    let u_v = Term::share(sheet, "u_V", "Share of shear strength", ratios.shear);
    let u = u_m + u_n.pow(2.0) + u_v.pow(4.0);
    u.against_one(sheet, &states::YIELD_INTERACTION, &PLATE_INTERACTION)
}

/// The same sum in bare numbers, for ranking sections. The one that governs is then worked by [`yielding`].
pub fn usage(u_m: f64, u_n: f64, u_v: f64) -> f64 {
    u_m + u_n.powi(2) + u_v.powi(4)
}
