//! §H1.1: axial force with flexure.

use crate::catalog::sources::aisc_360;
use crate::codes::notation::Term;
use crate::limits::states;
use crate::record::{Clause, Q, Sheet, Verdict, number};

pub const BEAM_COLUMN: Clause = aisc_360("§H1.1");

/// With a moment about the `major` axis, and any about the `minor`.
pub fn interaction(sheet: &mut Sheet, axial: Verdict, major: Verdict, minor: Option<Verdict>) -> Verdict {
    let u_p = sheet.define("u_P", "Share of axial strength", &BEAM_COLUMN, axial.demand / axial.strength.available);
    let mut u_m = major.demand / major.strength.available;
    if let Some(minor) = minor {
        u_m = u_m + minor.demand / minor.strength.available;
    }
    let u_m = sheet.define("u_M", "Share of flexural strength", &BEAM_COLUMN, u_m);
    let u = combined(sheet, u_p, u_m);
    Term(Some(u)).against_one(sheet, &states::AXIAL_AND_FLEXURE, &BEAM_COLUMN)
}

/// The left side of Eq. H1-1a or H1-1b, from the shares of axial and of flexural strength.
pub fn combined(sheet: &mut Sheet, u_p: Q, u_m: Q) -> Q {
    if sheet.at_most(number(0.2), u_p, "the axial force is large", "the axial force is small") {
        u_p + 8.0 * u_m / 9.0
    } else {
        u_p / 2.0 + u_m
    }
}
