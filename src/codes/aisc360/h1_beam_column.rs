//! §H1.1: axial force with flexure.

use crate::catalog::sources::aisc_360;
use crate::limits::states;
use crate::record::{Clause, Sheet, Strength, Verdict, number};

pub const BEAM_COLUMN: Clause = aisc_360("§H1.1");

/// Eq. H1-1a or H1-1b.
pub fn with_axial(sheet: &mut Sheet, axial: Verdict, moment: Verdict) -> Verdict {
    with_axial_and_minor(sheet, axial, moment, None)
}

/// The same, with any moment about the `minor` axis too.
pub fn with_axial_and_minor(sheet: &mut Sheet, axial: Verdict, major: Verdict, minor: Option<Verdict>) -> Verdict {
    let share = |verdict: Verdict| verdict.demand / verdict.strength.available;
    let source = &BEAM_COLUMN;
    let u_p = sheet.define("u_P", "Share of axial strength", source, share(axial));
    let u_m = minor.map_or(share(major), |minor| share(major) + share(minor));
    let u_m = sheet.define("u_M", "Share of flexural strength", source, u_m);
    let is_large = sheet.at_most(number(0.2), u_p, "the axial force is large", "the axial force is small");
    let total =
        sheet.define("u", "Interaction", source, if is_large { u_p + 8.0 * u_m / 9.0 } else { u_p / 2.0 + u_m });
    Strength { available: number(1.0), limit: &states::AXIAL_AND_FLEXURE, clause: source }.against(total)
}
