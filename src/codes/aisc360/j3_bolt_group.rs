//! §J3.6 and §J3.10 (§J3.7 and §J3.11 in 2022): a bolt group under a force through its centroid.
//!
//! Each bolt has the least of its own shear strength and of bearing and tearout in every ply. The group has their sum.

use crate::catalog::sources::aisc_360;
use crate::codes::aisc_manual::part7_threads;
use crate::codes::aisc360::{j3_bolt_bearing, j3_bolt_shear};
use crate::limits::bolts::{Bearing, Fastening, bolt_classes, merge_runs};
use crate::limits::states;
use crate::record::{Clause, Q, Sheet, Strength, least, sum};

pub const BOLT_GROUP: Clause = aisc_360("§J3.6, J3.10").in_2022("§J3.7, J3.11").factors(0.75, 2.00);

pub fn concentric(sheet: &mut Sheet, fastening: &Fastening, plies: &[Bearing]) -> Strength {
    let r_n = total(sheet, fastening, plies);
    sheet.strength("R_n", &states::BOLT_SHEAR, &BOLT_GROUP, r_n)
}

/// The sum of the bolts' nominal strengths. Bolts that bear alike in every ply are worked once, as a class.
pub fn total(sheet: &mut Sheet, fastening: &Fastening, plies: &[Bearing]) -> Q {
    let bolt = &fastening.bolt;
    let plies = merge_runs(plies.to_vec(), bolt, j3_bolt_bearing::ample_clear_distance(bolt));
    part7_threads::warn_of_threads(sheet, bolt, &plies);

    // Shear and bearing are the same for every bolt.
    let mut common = vec![j3_bolt_shear::nominal(sheet, fastening)];
    for on in &plies {
        common.push(j3_bolt_bearing::bearing(sheet, bolt, on));
    }

    let mut terms = Vec::new();
    for class in bolt_classes(&plies) {
        let mut strengths = common.clone();
        for on in &plies {
            if let Some(ahead) = on.clearance(sheet, bolt, class.first) {
                strengths.push(j3_bolt_bearing::tearout(sheet, bolt, on, &ahead));
            }
        }
        let r_n = sheet.define(format_args!("r_{}", class.number), class.position, &BOLT_GROUP, least(&strengths));
        terms.push(r_n.times(class.bolts as f64));
    }
    sum(terms)
}
