//! An uncoped beam where a fitting that laps its web lets go of it. Its flanges are there, so its whole section counts.

use super::EdgeLoad;
use crate::catalog::Member;
use crate::limits::bolts::Series;
use crate::limits::code::Provision;
use crate::limits::{spread, states};
use crate::record::{Part, Q, Sheet, Verdict, clause, min};

/// At bolts whose lines spread over a `length` of the beam. The flanges bridge the holes in shear, so only a pull can
/// break it there.
pub fn check_at_bolts(sheet: &mut Sheet, beam: &Member, holes: &Series, length: Option<Q>, load: &EdgeLoad) {
    let subject = (Part::Beam, "at_bolts");
    if !load.normal.is_zero() || !load.couple.is_zero() {
        check_yielding(sheet, subject, beam, load);
    }
    check_web_ahead(sheet, beam, holes.spacing.times(holes.count as f64), length, load);
    if load.normal.value > 0.0 {
        let net = beam.area() - holes.deduction.times(holes.count as f64) * beam.t_w();
        let a_n = sheet.positive("A_n", "Net area", sheet.code().clause(Provision::NetArea), net);
        let strength = sheet.code().web_connected_rupture(sheet, beam, a_n, length);
        sheet.check(subject, strength.against(load.normal));
    }
}

/// At the toes of angles of this `depth`, whose welds run a `length` along the beam.
pub fn check_at_toes(sheet: &mut Sheet, beam: &Member, depth: Q, length: Q, load: &EdgeLoad) {
    let (subject, area) = ((Part::Beam, "at_weld"), beam.area());
    let strength = sheet.code().web_shear(sheet, beam);
    sheet.check(subject, strength.against(load.shear.size()));
    check_yielding(sheet, subject, beam, load);
    check_web_ahead(sheet, beam, depth, Some(length), load);
    if load.normal.value >= 0.0 {
        let strength = sheet.code().web_connected_rupture(sheet, beam, area, Some(length));
        sheet.check(subject, strength.against(load.normal));
    }
}

/// A push enters the web alone, over the `depth` of the fasteners and its spread along their `length`.
fn check_web_ahead(sheet: &mut Sheet, beam: &Member, depth: Q, length: Option<Q>, load: &EdgeLoad) {
    if load.normal.value >= 0.0 {
        return;
    }
    let spread = length.map_or(depth, |length| spread::full_width(length, depth));
    let width = min(spread, beam.d() - 2.0 * beam.t_f());
    let area = sheet.define("A_wc", "Web that the fasteners push on", &clause::OWN_MODEL, width * beam.t_w());
    let strength = sheet.code().compression_yield(sheet, &beam.steel, area);
    sheet.check((Part::Beam, "web"), strength.against(load.normal.size()));
}

fn check_yielding(sheet: &mut Sheet, subject: (Part, &'static str), beam: &Member, load: &EdgeLoad) {
    let axial =
        sheet.code().axial_yield(sheet, &beam.steel, beam.area(), load.normal.value >= 0.0).against(load.normal.size());
    sheet.check(subject, axial);
    if !load.couple.is_zero() {
        let moment = sheet.code().beam_flexure(sheet, beam).called(&states::FLEXURAL_YIELD).against(load.couple.size());
        sheet.check(subject, moment);
        let Verdict { demand, strength } = sheet.code().axial_and_flexure(sheet, axial, moment);
        sheet.check(subject, strength.called(&states::YIELD_INTERACTION).against(demand));
    }
}
