//! §J10.1 to §J10.5: a concentrated force on the flange of an I-shape.

use crate::catalog::sources::aisc_360;
use crate::catalog::{E, Member};
use crate::codes::aisc360::e3_flexural_buckling;
use crate::limits::sections::clear_depth;
use crate::limits::states;
use crate::limits::supports::Patch;
use crate::record::{Clause, Q, Sheet, Strength, clause, max, sqrt};

pub const FLANGE_BENDING: Clause = aisc_360("Eq. J10-1").factors(0.90, 1.67);
pub const WEB_YIELD_INTERIOR: Clause = aisc_360("Eq. J10-2").factors(1.00, 1.50);
pub const WEB_YIELD_END: Clause = aisc_360("Eq. J10-3").factors(1.00, 1.50);
pub const CRIPPLING_INTERIOR: Clause = aisc_360("Eq. J10-4").factors(0.75, 2.00);
pub const CRIPPLING_END_SHORT: Clause = aisc_360("Eq. J10-5a").factors(0.75, 2.00);
pub const CRIPPLING_END_LONG: Clause = aisc_360("Eq. J10-5b").factors(0.75, 2.00);
pub const WEB_BUCKLING: Clause = aisc_360("Eq. J10-8").factors(0.90, 1.67);
pub const WEB_AS_COLUMN: Clause = aisc_360("Commentary §J10.5").factors(0.90, 1.67);

/// A tensile force from a plate welded across the flange.
pub fn flange_bending(sheet: &mut Sheet, member: &Member, end_distance: Option<Q>) -> Strength {
    let nominal = 6.25 * member.steel.f_y * member.t_f().pow(2.0);
    let nominal = if is_within(sheet, end_distance, 10.0 * member.t_f()) { 0.5 * nominal } else { nominal };
    sheet.strength("R_n", &states::FLANGE_BENDING, &FLANGE_BENDING, nominal)
}

pub fn local_yielding(sheet: &mut Sheet, member: &Member, patch: &Patch) -> Strength {
    let near_end = |end| sheet.at_most(end, member.d(), "the force is near the end", "the force is clear of the end");
    let (spread, source) =
        if patch.end_distance.is_some_and(near_end) { (2.5, &WEB_YIELD_END) } else { (5.0, &WEB_YIELD_INTERIOR) };
    let nominal = member.steel.f_y * member.t_w() * (spread * member.k() + patch.l_b);
    sheet.strength("R_n", &states::WEB_LOCAL_YIELD, source, nominal)
}

pub fn crippling(sheet: &mut Sheet, member: &Member, patch: &Patch) -> Strength {
    let (d, t_w, t_f, l_b) = (member.d(), member.t_w(), member.t_f(), patch.l_b);
    let (factor, bearing, source) = if !is_within(sheet, patch.end_distance, d / 2.0) {
        (0.80, 3.0 * (l_b / d), &CRIPPLING_INTERIOR)
    } else if sheet.at_most(l_b / d, 0.2, "the bearing is short", "the bearing is long") {
        (0.40, 3.0 * (l_b / d), &CRIPPLING_END_SHORT)
    } else {
        (0.40, 4.0 * l_b / d - 0.2, &CRIPPLING_END_LONG)
    };
    let nominal =
        factor * t_w.pow(2.0) * (1.0 + bearing * (t_w / t_f).pow(1.5)) * sqrt(E * member.steel.f_y * t_f / t_w);
    let nominal = sheet.define("R_n", "Nominal strength", source, nominal);
    sheet.strength("R_n", &states::WEB_CRIPPLING, source, nominal)
}

/// Equal compressive forces on both flanges, spread evenly over `l_b` if that is known.
///
/// Eq. J10-8 is for a short bearing, and a longer one can only be stronger. The length `l_b` alone as a pinned column
/// leaves out the web beside it. Each is therefore safe, and the greater of the two has no step where they meet.
pub fn buckling(sheet: &mut Sheet, member: &Member, l_b: Option<Q>, end_distance: Option<Q>) -> Strength {
    let h = clear_depth(sheet, member);
    let nominal = 24.0 * member.t_w().pow(3.0) * sqrt(E * member.steel.f_y) / h;
    let nominal = if is_within(sheet, end_distance, member.d() / 2.0) { 0.5 * nominal } else { nominal };
    let is_stronger = |l_b: &Q| sheet.trial(|scrap| as_column(scrap, member, h, *l_b)).0.value > nominal.value;
    let Some(l_b) = l_b.filter(|l_b| l_b.value > member.shape.d || is_stronger(l_b)) else {
        return sheet.strength("R_n", &states::WEB_BUCKLING, &WEB_BUCKLING, nominal);
    };
    let short = sheet.define("R_n1", "Nominal strength under a short bearing", &WEB_BUCKLING, nominal);
    let long = as_column(sheet, member, h, l_b);
    let source = if long.value > short.value { &WEB_AS_COLUMN } else { &WEB_BUCKLING };
    sheet.strength("R_n", &states::WEB_BUCKLING, source, max(short, long))
}

/// The nominal strength of a length of web, pinned at both flanges.
fn as_column(sheet: &mut Sheet, member: &Member, h: Q, l_b: Q) -> Q {
    sheet.remark(
        "A long bearing makes the web a column, with $K$ = 1. Both flanges must be held against moving sideways.",
    );
    let r = sheet.define("r", "Radius of gyration of the web", &clause::GEOMETRY, member.t_w() / sqrt(12.0));
    let slenderness = sheet.define("lambda_c", "Slenderness", &WEB_AS_COLUMN, h / r);
    let stress = e3_flexural_buckling::critical_stress(sheet, member.steel.f_y, slenderness);
    sheet.define("R_n2", "Nominal strength as a column", &WEB_AS_COLUMN, stress * l_b * member.t_w())
}

/// Whether a force is less than `reach` from the member's end.
fn is_within(sheet: &mut Sheet, end_distance: Option<Q>, reach: Q) -> bool {
    end_distance
        .is_some_and(|end| !sheet.at_most(reach, end, "the force is clear of the end", "the force is near the end"))
}
