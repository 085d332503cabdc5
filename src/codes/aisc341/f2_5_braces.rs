//! §F2.5b, with §F1.5 for an OCBF: limits on a brace, its stitches and its reinforcement.

use crate::catalog::sources::aisc_341;
use crate::catalog::{E, Member, Ply};
use crate::codes::aisc341::{a3_materials, d1_ductile_sections};
use crate::limits::sections::NetSection;
use crate::limits::seismic::SeismicBrace;
use crate::limits::states;
use crate::record::{Clause, Part, Q, Sheet, Strength, clause, count, max, min, number, sqrt};

pub const SCBF_BRACES: Clause = aisc_341("§F2.5b");
pub const OCBF_BRACES: Clause = aisc_341("§F1.5");

/// In an SCBF the plates may yield, so their welds must develop them, or their `share` of the force if that is more.
pub fn reinforcement_force(sheet: &mut Sheet, brace: &Member, ply: &Ply, a_g: Q, share: Q) -> Q {
    let source = &SCBF_BRACES;
    let specified = brace.steel.f_y / a3_materials::r_y(sheet, &brace.steel, Part::Brace);
    sheet.require_at_least(
        Part::Reinforcement,
        ply.steel.f_y,
        Strength { available: specified.amount().into(), limit: &states::MIN_YIELD, clause: source },
    );
    let expected = a3_materials::r_y(sheet, &ply.steel, ply.part) * ply.steel.f_y * a_g;
    let expected = a3_materials::at_design_level(sheet, expected);
    sheet.define("P_re", "Force that the plates' welds must develop", source, max(expected, share))
}

/// A brace's effective net area must be at least its gross area.
pub fn check_full_area(sheet: &mut Sheet, brace: &Member, section: NetSection) {
    let full = Strength { available: section.a_e, limit: &states::FULL_AREA, clause: &SCBF_BRACES };
    sheet.check(Part::Brace, full.against(brace.area()));
}

/// A brace of this `length` needs two stitches, and none in its middle quarter. They are `a` apart.
pub fn check_stitches(sheet: &mut Sheet, length: Q, a: Q) {
    let rule = |available: Q, limit| Strength { available, limit, clause: &SCBF_BRACES };
    let spaces = (length.value / a.value - 1e-9).ceil() as usize;
    sheet.require_at_least(Part::Brace, count(spaces - 1), rule(count(2), &states::MIN_STITCHES));
    let from_middle = if spaces.is_multiple_of(2) { a.zero() } else { a / 2.0 };
    sheet.require_at_least(Part::Brace, from_middle, rule(length / 8.0, &states::STITCH_FREE_MIDDLE));
}

/// The most slender that an SCBF's brace may be. Beyond it, a tension-only OCBF's need not be ductile.
const SLENDER: f64 = 200.0;

/// The limits on a brace's slenderness and on its section's.
pub fn check_brace(sheet: &mut Sheet, brace: &SeismicBrace) {
    let Some(strut) = brace.strut else {
        d1_ductile_sections::check(sheet, &brace.member, false);
        return;
    };
    let [r_in, r_out] = strut.radii();
    let length = strut.k.map_or(strut.length, |k| max(k, 1.0) * strut.length);
    let source = if brace.is_ductile { &SCBF_BRACES } else { &OCBF_BRACES };
    let slenderness = sheet.define("lambda_c", "Slenderness, with pinned ends", source, length / min(r_in, r_out));
    let at_most = |available: Q| Strength { available, limit: &states::MAX_SLENDERNESS, clause: source };
    if brace.is_ductile {
        sheet.require_at_most(Part::Brace, slenderness, at_most(number(SLENDER)));
        if brace.is_hinged {
            let [in_plane, out] = strut.slendernesses();
            let rule = Strength { available: out, limit: &states::BUCKLING_PLANE, clause: &clause::OWN_MODEL };
            sheet.require_at_most(Part::Brace, in_plane, rule);
        }
    } else if brace.is_v {
        let most = sheet.define("lambda_V", "Limit in a V", source, 4.0 * sqrt(E / brace.member.steel.f_y));
        sheet.require_at_most(Part::Brace, slenderness, at_most(most));
    } else if slenderness.value > SLENDER {
        if (brace.is_tension_only)() {
            sheet.warn("No load puts a brace in compression, so the frame is taken as tension-only. The limits on the section of a brace whose slenderness is over 200 are waived.");
            return;
        }
        sheet.warn("A brace's slenderness is over 200, but a load gives a brace compression. The frame is therefore not tension-only, and the limits on the brace's section apply.");
    }
    d1_ductile_sections::check(sheet, &brace.member, brace.is_ductile);
}
