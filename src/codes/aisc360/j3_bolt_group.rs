//! §J3.6 and §J3.10 (§J3.7 and §J3.11 in 2022): a bolt group, each bolt at its least of shear, bearing and tearout.

use crate::catalog::sources::aisc_360;
use crate::codes::aisc_manual::part7_threads;
use crate::codes::aisc360::{j3_bolt_bearing, j3_bolt_shear};
use crate::limits::bolts::{Bearing, Fastening, Run};
use crate::limits::states;
use crate::record::{Clause, Q, Sheet, Strength, count, least, sum};

pub const BOLT_GROUP: Clause = aisc_360("§J3.6, J3.10").in_2022("§J3.7, J3.11").factors(0.75, 2.00);

/// Bolts that bear alike in every ply: how many, and the nominal strength of each.
pub fn classes(sheet: &mut Sheet, fastening: &Fastening, plies: &[Bearing]) -> Vec<(usize, Q)> {
    let bolt = &fastening.bolt;
    let plies = &j3_bolt_bearing::merged(bolt, plies.to_vec());
    part7_threads::warn_of_threads(sheet, bolt, plies);
    let mut common = vec![j3_bolt_shear::bolt_shear(sheet, fastening)];
    common.extend(plies.iter().map(|on| j3_bolt_bearing::bearing(sheet, bolt, on)));
    let mut classes: Vec<(Vec<Run>, usize)> = Vec::new();
    for index in 0..plies.first().map_or(0, |on| on.runs.len()) {
        let runs: Vec<Run> = plies.iter().map(|on| on.runs[index]).collect();
        match classes.iter_mut().find(|(known, _)| *known == runs) {
            Some((_, bolts)) => *bolts += 1,
            None => classes.push((runs, 1)),
        }
    }
    let strengths = classes.iter().enumerate().map(|(index, (runs, bolts))| {
        let mut candidates = common.clone();
        candidates
            .extend(plies.iter().zip(runs).filter_map(|(on, run)| j3_bolt_bearing::tearout(sheet, bolt, on, *run)));
        let at_edge = plies.iter().zip(runs).find(|(_, run)| matches!(run, Run::ToEdge(_))).map(|(on, _)| on.ply.part);
        let (name, weakest) = (format_args!("r_{}", index + 1), least(&candidates));
        let strength = match at_edge {
            Some(part) => sheet.define(name, format_args!("A bolt at the {part} edge"), &BOLT_GROUP, weakest),
            None if runs.contains(&Run::Clear) => sheet.define(name, "A bolt in an end row", &BOLT_GROUP, weakest),
            None => sheet.define(name, "An inner bolt", &BOLT_GROUP, weakest),
        };
        (*bolts, strength)
    });
    strengths.collect()
}

/// A group loaded through its centroid.
pub fn concentric(sheet: &mut Sheet, fastening: &Fastening, plies: &[Bearing]) -> Strength {
    let total = total(sheet, fastening, plies);
    sheet.strength("R_n", &states::BOLT_SHEAR, &BOLT_GROUP, total)
}

/// The sum of the bolts' nominal strengths.
pub fn total(sheet: &mut Sheet, fastening: &Fastening, plies: &[Bearing]) -> Q {
    let classes = classes(sheet, fastening, plies);
    sum(classes.into_iter().map(|(bolts, strength)| if bolts == 1 { strength } else { count(bolts) * strength }))
}
