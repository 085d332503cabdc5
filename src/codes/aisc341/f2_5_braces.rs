//! §F2.5b, with §F1.5 for an OCBF: limits on a brace, its stitches and its reinforcement.

use crate::catalog::sources::aisc_341;
use crate::catalog::{E, Member, Ply};
use crate::codes::aisc341::a3_2_expected_strength::at_design_level;
use crate::codes::aisc341::{a3_2_expected_strength, d1_ductile_sections};
use crate::limits::sections::NetSection;
use crate::limits::seismic::SeismicBrace;
use crate::limits::states;
use crate::record::{Clause, Part, Q, Sheet, Strength, clause, count, max, min, number, sqrt};

pub const SCBF_BRACES: Clause = aisc_341("§F2.5b");
pub const OCBF_BRACES: Clause = aisc_341("§F1.5");

/// The most slender that an SCBF's brace may be. Beyond it, a tension-only OCBF's need not be ductile.
const SLENDER: f64 = 200.0;

/// The limits on a brace's slenderness and on its section's.
pub fn check_brace(sheet: &mut Sheet, brace: &SeismicBrace) {
    // An EBF's brace does not buckle, so only its section is limited.
    let Some(strut) = brace.strut else { return d1_ductile_sections::check(sheet, &brace.member, false) };
    let [r_in, r_out] = strut.radii();
    let l_c = if let Some(k) = strut.k { max(k, 1.0) * strut.length } else { strut.length };
    let source = if brace.is_ductile { &SCBF_BRACES } else { &OCBF_BRACES };
    let slenderness = sheet.define("lambda_c", "Slenderness, with pinned ends", source, l_c / min(r_in, r_out));
    if brace.is_ductile {
        let most = Strength { available: number(SLENDER), limit: &states::MAX_SLENDERNESS, clause: source };
        sheet.require_at_most(Part::Brace, slenderness, most);
        if brace.is_hinged {
            // The gussets fold only if the brace buckles out of the frame's plane.
            let [in_plane, out_of_plane] = strut.slendernesses();
            let most = Strength { available: out_of_plane, limit: &states::BUCKLING_PLANE, clause: &clause::OWN_MODEL };
            sheet.require_at_most(Part::Brace, in_plane, most);
        }
    } else if brace.is_v {
        let lambda_v = sheet.define("lambda_V", "Limit in a V", source, 4.0 * sqrt(E / brace.member.steel.f_y));
        let most = Strength { available: lambda_v, limit: &states::MAX_SLENDERNESS, clause: source };
        sheet.require_at_most(Part::Brace, slenderness, most);
    } else if slenderness.value > SLENDER {
        if (brace.is_tension_only)() {
            return sheet.warn(TENSION_ONLY);
        }
        sheet.warn(NOT_TENSION_ONLY);
    }
    d1_ductile_sections::check(sheet, &brace.member, brace.is_ductile);
}

/// A brace's effective net area must be at least its gross area.
pub fn check_full_area(sheet: &mut Sheet, brace: &Member, section: NetSection) {
    let effective = Strength { available: section.a_e, limit: &states::FULL_AREA, clause: &SCBF_BRACES };
    sheet.check(Part::Brace, effective.against(brace.area()));
}

/// A brace of this `length` needs two stitches, and none in its middle quarter. They are `a` apart.
pub fn check_stitches(sheet: &mut Sheet, length: Q, a: Q) {
    const ROUND_OFF: f64 = 1e-9;
    let spaces = (length.value / a.value - ROUND_OFF).ceil() as usize;
    let fewest = Strength { available: count(2), limit: &states::MIN_STITCHES, clause: &SCBF_BRACES };
    sheet.require_at_least(Part::Brace, count(spaces - 1), fewest);

    // An even number of spaces puts a stitch at the middle.
    let from_middle = if spaces.is_multiple_of(2) { a.zero() } else { a / 2.0 };
    let nearest = Strength { available: length / 8.0, limit: &states::STITCH_FREE_MIDDLE, clause: &SCBF_BRACES };
    sheet.require_at_least(Part::Brace, from_middle, nearest);
}

/// Reinforcing plates of area `a_g` may yield, so their welds must develop them, or their `share` of the force if that
/// is more.
pub fn reinforcement_force(sheet: &mut Sheet, brace: &Member, ply: &Ply, a_g: Q, share: Q) -> Q {
    // Under this load the brace's yield stress already has R_y in it.
    let specified = brace.steel.f_y / a3_2_expected_strength::r_y(sheet, &brace.steel, Part::Brace);
    let weakest = Strength { available: specified.amount().into(), limit: &states::MIN_YIELD, clause: &SCBF_BRACES };
    sheet.require_at_least(Part::Reinforcement, ply.steel.f_y, weakest);

    let r_y = a3_2_expected_strength::r_y(sheet, &ply.steel, ply.part);
    let expected = at_design_level(sheet, r_y * ply.steel.f_y * a_g);
    sheet.define("P_re", "Force that the plates' welds must develop", &SCBF_BRACES, max(expected, share))
}

const TENSION_ONLY: &str = "No load puts a brace in compression, so the frame is taken as tension-only. The limits \
    on the section of a brace whose slenderness is over 200 are waived.";
const NOT_TENSION_ONLY: &str = "A brace's slenderness is over 200, but a load gives a brace compression. The frame \
    is therefore not tension-only, and the limits on the brace's section apply.";
