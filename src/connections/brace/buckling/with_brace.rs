//! A gusset and its brace buckling together. The analysis takes the brace to keep its end from turning, and a slender one cannot.

use std::f64::consts::PI;

use super::Loading;
use crate::connections::brace::whitmore::{WhitmoreSection, middle_to_support};
use crate::limits::code::Topic;
use crate::record::{Q, Sheet, inches, kips, number};

/// A uniform length of a stepped column.
#[derive(Clone, Copy)]
struct Length {
    inches: f64,
    /// The load at which it would sway by itself, with neither end turning.
    sway_load: f64,
}

/// The elastic buckling load of a column that is fixed at one end and guided at the other: a gusset, and half of its brace.
fn buckling_load(lengths: [Length; 2]) -> f64 {
    // The two lengths' stiffnesses against turning at the step cancel at that load.
    let is_stable = |p: f64| {
        let share = |length: Length| {
            let x = PI * (p / length.sway_load).sqrt();
            length.inches / (x * libm::tan(x))
        };
        share(lengths[0]) + share(lengths[1]) > 0.0
    };
    let (mut low, mut high) = (0.0, lengths[0].sway_load.min(lengths[1].sway_load));
    for _ in 0..30 {
        let middle = (low + high) / 2.0;
        if is_stable(middle) { low = middle } else { high = middle }
    }
    low
}

/// The brace is not the connection's to check, and its far end is unknown, so this is a warning. `length` is from end to end.
pub fn warn_if_weak(sheet: &mut Sheet, own: Loading, length: f64, p_cr: Q, p: Q) {
    let brace = &own.end.brace;
    let is_pair = own.end.kind.profile().is_some_and(|profile| profile.pieces > 1);
    let r = brace.shape.least_radius().max(if is_pair { brace.shape.ry } else { 0.0 });
    let neck = middle_to_support(own.landing, &WhitmoreSection::measure(own.landing, own.footprint)).value;
    let euler = sheet.code().youngs_modulus().value * brace.area().value * (PI * r / length).powi(2);
    let half = Length { inches: length / 2.0, sway_load: 4.0 * euler };
    let elastic = buckling_load([Length { inches: neck.max(0.0), sway_load: p_cr.value }, half]);
    // Gussets that are as good as pins leave the brace to its own design.
    if elastic >= euler {
        return;
    }
    let (strength, _) = sheet.trial(|scrap| {
        let slenderness = number(length / r * (euler / elastic).sqrt());
        scrap.code().member_buckling(scrap, brace, slenderness)
    });
    if -p.value > strength.value {
        sheet.warn(format_args!(
            "{}: the {} is too slender to keep its gusset from turning, as the analysis of buckling assumes. By bracecalc's \
             own model, {} of brace with $r$ = {}, between two gussets with $l_1$ = {} and $P_cr$ = {}, buckles elastically at \
             {}. By {cited} that leaves an available strength of {}, less than its compression. Check the brace and its gussets \
             as one column, or stiffen them.",
            sheet.place().title(),
            brace.shape.name,
            sheet.text(inches(length.round())),
            sheet.text(inches(r)),
            sheet.text(inches(neck)),
            sheet.text(p_cr),
            sheet.text(kips(elastic)),
            sheet.text(strength), cited = sheet.code().cite(Topic::MemberBuckling)));
    }
}
