//! A knife plate or a flat bar on the gusset: their sway, and the moment of a lap.

use super::whitmore::{self, WhitmoreSection};
use crate::catalog::{Piece, Ply, Profile};
use crate::layout::brace::{Bracing, Footprint, Landing};
use crate::limits::code::{Provision, Topic};
use crate::limits::spread::full_width;
use crate::load_path::modes;
use crate::record::{Q, Sheet, clause, inches, min, symbol};

/// What carries the force from the gusset to the brace's full section.
pub struct Blade {
    pub ply: Ply,
    /// As much of its width as the force can spread to.
    pub width: Q,
    /// From the Whitmore section to where it is taken as fixed.
    pub length: Q,
    pub is_lapped: bool,
}

/// A flat bar is its own lapped plate, and no stiffer than one. Other sections, and a pair of lugs, are left alone.
pub fn check_bar(sheet: &mut Sheet, profile: &Profile, landing: &Landing, footprint: &Footprint, p: Q) {
    if profile.piece != Piece::Bar || profile.pieces > 1 {
        return;
    }
    sheet.prose(
        "The bar laps the gusset. Tension straightens the lap, so its moment counts in compression only. Beyond the \
         gusset, the bar must carry its share of that moment as a member, which is not checked.",
    );
    let spread = full_width(footprint.length, footprint.width);
    let width = sheet.define(
        "b_e",
        "Effective width of the bar",
        sheet.code().clause(Provision::Whitmore),
        min(profile.width, spread),
    );
    let to_end = inches(footprint.overlap - footprint.start - footprint.length.value);
    let length = footprint.length.plus(to_end.named(symbol!("l_eg", "gusset beyond the last fastener")));
    check(sheet, &Blade { ply: profile.ply, width, length, is_lapped: true }, landing, footprint, p);
}

/// Nothing holds the brace's end out of plane, so the plates between it and the gusset's support sway together.
pub fn check(sheet: &mut Sheet, blade: &Blade, landing: &Landing, footprint: &Footprint, p: Q) {
    let (source, gusset, section) = (&clause::GEOMETRY, landing.gusset, WhitmoreSection::measure(landing, footprint));
    let is_opposed = matches!(landing.bracing, Bracing::Opposed);
    let e = match blade.is_lapped {
        // No support fixes the gusset, so each part takes the whole moment of one lap.
        true if is_opposed => {
            sheet.define("e", "Eccentricities of the two laps together", source, blade.ply.t + gusset.t)
        }
        true => sheet.define("e", "Eccentricity of the lap", source, (blade.ply.t + gusset.t) / 2.0),
        false => inches(0.0),
    };
    let parts = [(blade.ply, blade.width), (gusset, whitmore::width_in_gusset(sheet, footprint, &section))];
    if p.value >= 0.0 {
        for (ply, _) in parts {
            let reason = "The moment of a lapped plate or bar in tension. The lap is taken to straighten.";
            sheet.leave(ply.part, &modes::LAP_BENDING, reason);
        }
        let yields = |(ply, width): &(Ply, Q)| {
            sheet.trial(|scrap| scrap.code().lap_in_tension(scrap, ply, *width, e, p)).0 > 1.0
        };
        if blade.is_lapped && parts.iter().any(yields) {
            sheet.warn(format_args!(
                "The {} laps the gusset, {} out of plane. In tension that moment is neglected, but with it the \
                 first-order interaction ({cited}) exceeds 1: the lap yields as it straightens. Thicken the parts or \
                 use a concentric joint if that is not acceptable, as under repeated or reversing load.",
                blade.ply.part,
                sheet.text((blade.ply.t + gusset.t) / 2.0),
                cited = sheet.code().cite(Topic::TensionWithFlexure)
            ));
        }
        return;
    }
    let beyond = sheet.define("l_k", "Length that sways beyond the Whitmore section", source, blade.length);
    let length = if is_opposed {
        whitmore::between_sections(sheet, landing, &section) + 2.0 * beyond
    } else {
        landing.buckling.length.unwrap_or(whitmore::middle_to_support(landing, &section)) + beyond
    };
    sheet.remark("Each part is checked as though it ran the whole length that sways.");
    let length = sheet.define("L_sw", "Length that sways", source, length);
    for (ply, width) in parts {
        let strength = sheet.code().sway_buckling(sheet, &ply, width, landing.buckling.k, length, e);
        sheet.check(ply.part, strength.against(p.size()));
    }
}
