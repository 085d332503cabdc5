//! Part 12 of the 16th edition: forces together on a plate that spans from its weld to its bolts.

use crate::codes::own_models::rupture_interaction;
use crate::limits::sections::Ratios;
use crate::limits::states;
use crate::record::{Clause, Q, Sheet, Verdict, number, sum};

pub const SINGLE_PLATE_INTERACTION: Clause = Clause::new(["AISC Manual 16th"; 2], "Part 12");

/// A plate that spans from its weld to its bolts, as a beam-column with shear.
pub fn spanning_plate(sheet: &mut Sheet, ratios: Ratios, weak_axis: Option<Verdict>) -> Verdict {
    let total = beam_column(sheet, ratios, weak_axis);
    rupture_interaction::against_one(sheet, &states::YIELD_INTERACTION, &SINGLE_PLATE_INTERACTION, total)
}

/// The same form, with the strengths of its net section.
pub fn spanning_plate_rupture(sheet: &mut Sheet, ratios: Ratios, weak_axis: Option<Verdict>) -> Verdict {
    let total = beam_column(sheet, ratios, weak_axis);
    rupture_interaction::against_one(sheet, &states::RUPTURE_INTERACTION, &SINGLE_PLATE_INTERACTION, total)
}

fn beam_column(sheet: &mut Sheet, ratios: Ratios, weak_axis: Option<Verdict>) -> Q {
    let normal = rupture_interaction::ratio(sheet, "u_N", "Share of axial strength", ratios.normal);
    let moment = rupture_interaction::ratio(sheet, "u_M", "Share of flexural strength", ratios.moment);
    let shear = rupture_interaction::ratio(sheet, "u_V", "Share of shear strength", ratios.shear);
    let weak = rupture_interaction::ratio(sheet, "u_y", "Share of strength across the plane", weak_axis);
    let direct = match (normal, [moment, weak].into_iter().flatten().reduce(|first, second| first + second)) {
        (Some(normal), Some(moment)) => {
            let is_large = sheet.at_most(number(0.2), normal, "the axial force is large", "the axial force is small");
            Some(if is_large { normal + 8.0 * moment / 9.0 } else { normal / 2.0 + moment })
        }
        (normal, moment) => normal.or(moment),
    };
    sum([direct, shear].into_iter().flatten().map(|u| u.pow(2.0)))
}

/// Block shear along an edge and across it, together.
pub fn blocks(sheet: &mut Sheet, ratios: Ratios) -> Verdict {
    let total = rupture_interaction::ellipse(sheet, ratios);
    rupture_interaction::against_one(sheet, &states::BLOCK_SHEAR_INTERACTION, &SINGLE_PLATE_INTERACTION, total)
}
