//! Part 9: normal force, shear and moment together on the gross section of a plate.

use crate::catalog::sources::aisc_manual;
use crate::codes::own_models::rupture_interaction;
use crate::limits::sections::Ratios;
use crate::limits::states;
use crate::record::{Clause, Sheet, Verdict, sum};

pub const PLATE_INTERACTION: Clause = aisc_manual("Part 9");

/// The plastic interaction of a rectangular section.
pub fn yielding(sheet: &mut Sheet, ratios: Ratios) -> Verdict {
    let moment = rupture_interaction::ratio(sheet, "u_M", "Share of flexural strength", ratios.moment);
    let normal = rupture_interaction::ratio(sheet, "u_N", "Share of axial strength", ratios.normal).map(|u| u.pow(2.0));
    let shear = rupture_interaction::ratio(sheet, "u_V", "Share of shear strength", ratios.shear).map(|u| u.pow(4.0));
    rupture_interaction::against_one(
        sheet,
        &states::YIELD_INTERACTION,
        &PLATE_INTERACTION,
        sum([moment, normal, shear].into_iter().flatten()),
    )
}

/// The same sum from bare shares of strength, for ranking sections before one is worked.
pub fn usage(u_m: f64, u_n: f64, u_v: f64) -> f64 {
    u_m + u_n.powi(2) + u_v.powi(4)
}
