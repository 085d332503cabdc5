//! §J3.6 (§J3.7 in 2022), with §J5.2: one bolt in shear. The catalog holds the stresses of Table J3.2.

use crate::catalog::Bolt;
use crate::catalog::sources::{BOLT_STRESSES, aisc_360};
use crate::codes::notation::exceeds;
use crate::limits::bolts::Fastening;
use crate::limits::states;
use crate::record::{Clause, PI, Q, Sheet, Strength, inches, max, symbol};

pub const BOLT_STRENGTH: Clause = aisc_360("Eq. J3-1").factors(0.75, 2.00);
const FILLERS: Clause = aisc_360("§J5.2");

/// The nominal shear strength of one bolt, on all its planes.
pub fn nominal(sheet: &mut Sheet, fastening: &Fastening) -> Q {
    let bolt = &fastening.bolt;
    let a_b = body_area(sheet, bolt);
    let mut f_nv = shear_stress(sheet, bolt);
    if let Some(length) = fastening.end_loaded_length
        && exceeds(sheet, length, bolt.size.either(38.0, 950.0), "the joint is long")
    {
        f_nv = sheet.define("F'_nv", "Shear stress in a long joint", &BOLT_STRESSES, 0.833 * f_nv);
    }
    let r_v = f_nv.times(fastening.planes as f64) * a_b;
    sheet.define("r_v", meaning(fastening.planes), &BOLT_STRENGTH, r_v)
}

/// The available strength of one bolt on one plane.
pub fn single_shear(sheet: &mut Sheet, bolt: Bolt) -> Strength {
    let r_v = nominal(sheet, &Fastening { bolt, planes: 1, end_loaded_length: None });
    sheet.strength("r_nv", &states::BOLT_SHEAR, &BOLT_STRENGTH, r_v)
}

pub fn body_area(sheet: &mut Sheet, bolt: &Bolt) -> Q {
    sheet.define("A_b", "Area of a bolt", &BOLT_STRENGTH, PI * bolt.d().pow(2.0) / 4.0)
}

/// §J5.2: F_nv, less what bending through a loose filler takes.
pub fn shear_stress(sheet: &mut Sheet, bolt: &Bolt) -> Q {
    let f_nv = bolt.grade.f_nv();
    let t = inches(bolt.filler).named(symbol!("t_fill", "thickness of the fillers"));
    let t_free = bolt.size.either(0.25, 6.0);
    if t.is_zero() || sheet.at_most(t, t_free, "the fillers take nothing", "the fillers weaken the bolt") {
        return f_nv;
    }
    let reduction = max(1.0 - 0.4 * (t - t_free) / inches(1.0), 0.85);
    sheet.define("F_nv_f", "Shear stress through fillers", &FILLERS, reduction * f_nv)
}

fn meaning(planes: usize) -> &'static str {
    match planes {
        1 => "Bolt in single shear",
        2 => "Bolt in double shear",
        _ => "Bolt in shear",
    }
}
