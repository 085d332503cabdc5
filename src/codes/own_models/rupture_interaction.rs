//! Normal force, shear and moment together on the net section of a plate.

use crate::limits::sections::Ratios;
use crate::limits::states;
use crate::record::{Clause, LimitState, Q, Sheet, Strength, Verdict, clause, number, sum};

pub const RUPTURE_INTERACTION: Clause = clause::OWN_MODEL;

/// The elliptical interaction of normal stress and shear.
pub fn rupture(sheet: &mut Sheet, ratios: Ratios) -> Verdict {
    let total = ellipse(sheet, ratios);
    against_one(sheet, &states::RUPTURE_INTERACTION, &RUPTURE_INTERACTION, total)
}

/// With bending across the plane, which the outer layers take. The core that is left has 1 - u_y of the strength squared.
pub fn rupture_across(sheet: &mut Sheet, ratios: Ratios, weak_axis: Verdict) -> Verdict {
    let in_plane = ellipse(sheet, ratios);
    let weak = ratio(sheet, "u_y", "Share of strength across the plane", Some(weak_axis));
    against_one(sheet, &states::RUPTURE_INTERACTION, &RUPTURE_INTERACTION, sum([in_plane].into_iter().chain(weak)))
}

pub fn ellipse(sheet: &mut Sheet, ratios: Ratios) -> Q {
    let normal = ratio(sheet, "u_N", "Share of axial strength", ratios.normal);
    let moment = ratio(sheet, "u_M", "Share of flexural strength", ratios.moment);
    let shear = ratio(sheet, "u_V", "Share of shear strength", ratios.shear);
    let direct = [normal, moment].into_iter().flatten().reduce(|first, second| first + second);
    sum([direct, shear].into_iter().flatten().map(|u| u.pow(2.0)))
}

pub fn ratio(sheet: &mut Sheet, name: &str, meaning: &str, verdict: Option<Verdict>) -> Option<Q> {
    verdict
        .map(|Verdict { demand, strength }| sheet.define(name, meaning, strength.clause, demand / strength.available))
}

pub fn against_one(sheet: &mut Sheet, limit: &'static LimitState, clause: &'static Clause, total: Q) -> Verdict {
    let total = sheet.define("u", "Interaction", clause, total);
    Strength { available: number(1.0), limit, clause }.against(total)
}
