//! §J3.6 (§J3.7 in 2022), with §J5.2: one bolt in shear.

use crate::catalog::Bolt;
use crate::catalog::sources::{BOLT_STRESSES, aisc_360};
use crate::geometry::EPSILON;
use crate::limits::bolts::Fastening;
use crate::record::{Clause, PI, Q, Sheet, inches, max, symbol};

pub const BOLT_STRENGTH: Clause = aisc_360("Eq. J3-1").factors(0.75, 2.00);
pub const FILLERS: Clause = aisc_360("§J5.2");

pub fn body_area(sheet: &mut Sheet, bolt: &Bolt) -> Q {
    sheet.define("A_b", "Area of a bolt", &BOLT_STRENGTH, PI * bolt.d().pow(2.0) / 4.0)
}

/// F_nv, less what bending through a loose filler takes.
pub fn shear_stress(sheet: &mut Sheet, bolt: &Bolt) -> Q {
    let (f_nv, free) = (bolt.grade.f_nv(), bolt.size.either(0.25, 6.0));
    let t = inches(bolt.filler).named(symbol!("t_fill", "thickness of the fillers"));
    if bolt.filler == 0.0 || sheet.at_most(t, free, "the fillers take nothing", "the fillers weaken the bolt") {
        return f_nv;
    }
    sheet.define(
        "F_nv_f",
        "Shear stress through fillers",
        &FILLERS,
        max(1.0 - 0.4 * (t - free) / inches(1.0), 0.85) * f_nv,
    )
}

/// The nominal shear strength of one bolt.
pub fn bolt_shear(sheet: &mut Sheet, fastening: &Fastening) -> Q {
    let Fastening { bolt, planes, end_loaded_length } = *fastening;
    let a_b = body_area(sheet, &bolt);
    let mut f_nv = shear_stress(sheet, &bolt);
    if let Some(length) =
        end_loaded_length.filter(|length| length.value > bolt.size.either(38.0, 950.0).value + EPSILON)
    {
        sheet.at_most(length, bolt.size.either(38.0, 950.0), "", "the joint is long");
        f_nv = sheet.define("F'_nv", "Shear stress in a long joint", &BOLT_STRESSES, 0.833 * f_nv);
    }
    let meaning = if planes == 1 {
        "Bolt in single shear"
    } else if planes == 2 {
        "Bolt in double shear"
    } else {
        "Bolt in shear"
    };
    sheet.define("r_v", meaning, &BOLT_STRENGTH, f_nv.times(planes as f64) * a_b)
}
