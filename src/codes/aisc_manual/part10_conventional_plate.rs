//! Part 10 and Table 10-9: when a single plate is conventional, and the eccentricity that its bolts then take.

use crate::catalog::Hole;
use crate::catalog::sources::aisc_manual;
use crate::codes::notation::is_over;
use crate::limits::bolts::{GroupLoad, ShearPlate};
use crate::record::{Clause, Q, Sheet, abs, inches, max, min};

const CONVENTIONAL_PLATE: Clause = aisc_manual("Table 10-9");

/// The farthest that the bolts may be from the support.
const GREATEST_A: Q = inches(3.5);
const MOST_ROWS: usize = 12;
const SIXTEENTH: Q = inches(1.0 / 16.0);
/// A normal force, or a couple over `a`, under this share of the shear leaves the plate in shear alone.
const NEGLIGIBLE: f64 = 0.01;

/// What Table 10-9 gives for a plate.
struct Tabled {
    /// The eccentricity.
    e: Q,
    /// The greatest thickness of the plate or of the web, if there is a limit.
    thickest: Option<Q>,
}

/// Table 10-9, by the number of bolts and their holes. Those that are not standard are short slots across the shear.
fn table_10_9(joint: &ShearPlate) -> Tabled {
    let a = joint.a;
    let d = joint.bolt.d();
    match (joint.rows, joint.bolt.hole) {
        (0..=5, Hole::Standard) => Tabled { e: a / 2.0, thickest: Some(d / 2.0 + SIXTEENTH) },
        (0..=5, _) => Tabled { e: a / 2.0, thickest: None },
        (6.., Hole::Standard) => Tabled { e: a, thickest: Some(d / 2.0 - SIXTEENTH) },
        (6.., _) => Tabled { e: a / 2.0, thickest: Some(d / 2.0 + SIXTEENTH) },
    }
}

/// The eccentricity of a plate's bolts, if it is conventional under this load. If it is not, the sheet says why.
///
/// `barred` is the reason, if its place in the joint already rules that out.
pub fn eccentricity(
    sheet: &mut Sheet,
    joint: &ShearPlate,
    load: &GroupLoad,
    barred: Option<&'static str>,
) -> Option<Q> {
    let tabled = table_10_9(joint);
    if let Some(reason) = barred.or(why_not(joint, load, &tabled)) {
        sheet.remark(format_args!("This is not the Manual's conventional plate, since {reason}."));
        return None;
    }
    sheet.remark(IS_CONVENTIONAL);
    Some(sheet.define("e_g", "Eccentricity of the shear on the bolts", &CONVENTIONAL_PLATE, tabled.e))
}

/// The first condition that a plate does not meet.
fn why_not(joint: &ShearPlate, load: &GroupLoad, tabled: &Tabled) -> Option<&'static str> {
    let hole = joint.bolt.hole;
    let thinner = min(joint.plate.t, joint.web.t);
    let beside_shear = max(abs(load.across), abs(load.moment) / joint.a);
    if joint.lines != 1 || joint.rows > MOST_ROWS {
        Some("it does not have one line of 2 to 12 bolts")
    } else if is_over(joint.a, GREATEST_A) {
        Some("its bolts are too far from the support")
    } else if hole != Hole::Standard && hole != Hole::ShortTransverse {
        Some("its holes are neither standard nor short slots across the shear")
    } else if is_over(2.0 * joint.bolt.d(), inches(joint.edge_distance)) {
        Some("its side or end distance is under two diameters")
    } else if let Some(thickest) = tabled.thickest
        && is_over(thinner, thickest)
    {
        Some("both it and the beam's web are thicker than Table 10-9 allows")
    } else if beside_shear.value < NEGLIGIBLE * load.along.value.abs() {
        None
    } else {
        Some("it does not carry shear alone under this load")
    }
}

const IS_CONVENTIONAL: &str = "Under this load it is the Manual's conventional plate: one line of bolts near the \
    support, in shear alone, with side and end distances of two diameters and a plate or web thin enough for the \
    holes to stretch. So its bolts take the eccentricity of Table 10-9, and shear and flexure are not combined in \
    rupture.";
