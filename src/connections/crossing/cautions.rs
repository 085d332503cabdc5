//! Warnings of what a crossing's checks rely on, where the input puts that in doubt.

use super::forces::Forces;
use crate::catalog::Duty;
use crate::connections::brace::member;
use crate::connections::brace::whitmore::{self, WhitmoreSection};
use crate::geometry::EPSILON;
use crate::layout::seated::Plate;
use crate::model::crossing::{Crossing, Diagonal};
use crate::model::load::LoadCase;
use crate::record::{Sheet, inches};

pub fn missing_forces(sheet: &mut Sheet, crossing: &Crossing, load: &LoadCase) {
    for Diagonal { name, force, .. } in [&crossing.spliced, &crossing.continuous] {
        if !load.gives(force) {
            sheet.warn(format_args!("Some loads give no force in the {name} brace, and are checked with none."));
        }
    }
}

/// A mechanism's load is meant to buckle the brace.
pub fn slender(sheet: &mut Sheet, diagonal: &Diagonal, load: &LoadCase) {
    let length = diagonal.unbraced_length().filter(|_| load.duty(diagonal.force) == Duty::Ordinary);
    if let Some((section, length)) = diagonal.brace.member.zip(length) {
        member::warn_if_slender(sheet, &section, length, load.force(diagonal.force));
    }
}

/// For a spliced brace in compression. Hinged at the gusset, it pushes the work point aside with a stiffness of 4 P / L,
/// and the other brace's tension pulls it back likewise. Any shortfall is left to that brace's bending.
pub fn unheld(sheet: &mut Sheet, crossing: &Crossing, forces: &Forces) {
    let lengths = crossing.continuous.half().zip(crossing.spliced.half());
    let needed =
        -forces.spliced.p.value * lengths.map_or(1.0, |(continuous, spliced)| continuous.value / spliced.value);
    let state = match forces.continuous.p.value {
        tension if tension < 0.0 => "both braces in compression",
        tension if tension < needed - EPSILON => {
            "the spliced brace in compression, with too little tension in the continuous brace to steady it"
        }
        _ => return,
    };
    sheet.warn(format_args!(
        "A load puts {state}. The gusset's buckling check relies on the continuous brace to hold the work point in \
         line: design it to do that in bending over the whole diagonal, with the gusset as a hinge in the other."
    ));
}

pub fn short_buckling_length(sheet: &mut Sheet, Plate { landing, footprint, .. }: &Plate) {
    let between = 2.0 * whitmore::to_work_point(landing, &WhitmoreSection::measure(landing, footprint)).value;
    let (k, length) = (landing.buckling.k, landing.buckling.length);
    let (sway, _) = sheet.trial(|scrap| scrap.code().sway_length_factor(scrap).value);
    let (given, own) = (k.map_or(sway, |k| k.value) * length.map_or(between, |l| l.value), sway * between);
    if given < own - EPSILON {
        sheet.warn(format_args!(
            "The gusset's buckling is checked with an effective length of {}, as given. That is less than the {} of a \
             gusset that is free to sway between its two Whitmore sections: show what holds it.",
            sheet.text(inches(given)),
            sheet.text(inches(own)),
        ));
    }
}
