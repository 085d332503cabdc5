//! §J3.6 and §J3.7 (§J3.7 and §J3.8 in 2022): one bolt in tension, with any shear that it also carries.

use crate::catalog::Bolt;
use crate::catalog::sources::aisc_360;
use crate::codes::aisc360::j3_bolt_shear;
use crate::codes::aisc360::j3_bolt_shear::BOLT_STRENGTH;
use crate::limits::states;
use crate::record::{Clause, Design, Q, Sheet, Strength, clause, max, min};

pub const BOLT_COMBINED: Clause = aisc_360("Eq. J3-2").factors(0.75, 2.00);
const REDUCED_TENSION_LRFD: Clause = aisc_360("Eq. J3-3a");
const REDUCED_TENSION_ASD: Clause = aisc_360("Eq. J3-3b");

/// `shear` is the force on one shear plane of the bolt.
pub fn strength(sheet: &mut Sheet, bolt: &Bolt, shear: Q) -> Strength {
    let a_b = j3_bolt_shear::body_area(sheet, bolt);
    let f_nt = bolt.grade.f_nt();
    let f_nv = j3_bolt_shear::shear_stress(sheet, bolt);
    if shear.is_zero() {
        return sheet.strength("r_nt", &states::BOLT_TENSION, &BOLT_STRENGTH, f_nt * a_b);
    }
    let f_rv = sheet.define("f_rv", "Shear stress in the bolt", &clause::STATICS, shear / a_b);
    let (source, reduced) = if sheet.basis.design == Design::Asd {
        let omega = sheet.factor(&BOLT_COMBINED);
        (&REDUCED_TENSION_ASD, 1.3 * f_nt - omega * f_nt / f_nv * f_rv)
    } else {
        let phi = sheet.factor(&BOLT_COMBINED);
        (&REDUCED_TENSION_LRFD, 1.3 * f_nt - f_nt / (phi * f_nv) * f_rv)
    };
    // It lies between nothing and F_nt. Only the nearer bound prints.
    let bounded = if reduced.value < 0.0 { max(reduced, reduced.zero()) } else { min(reduced, f_nt) };
    let f_nt_left = sheet.define("F'_nt", "Tensile stress left beside shear", source, bounded);
    sheet.strength("r_nt", &states::BOLT_TENSION, &BOLT_COMBINED, f_nt_left * a_b)
}
