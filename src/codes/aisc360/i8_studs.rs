//! §I8.2a: the shear strength of steel headed stud anchors.

use crate::catalog::sources::aisc_360;
use crate::limits::states;
use crate::record::{Clause, PI, Q, Sheet, Strength, clause, ksi, min, sqrt, symbol};
use crate::units::{Dim, PCF};

pub const CONCRETE_MODULUS: Clause = aisc_360("§I8.2a");
pub const STUD_STRENGTH: Clause = aisc_360("Eq. I8-1");
/// §I8.2a has no factors of its own, so those for a stud in shear are borrowed.
pub const STUD_GROUP: Clause = aisc_360("§I8.2a, I8.3a").factors(0.65, 2.31);

// The formula for E_c is written for numbers in stated units, which stand here as symbols.
const ONE_KSI: Q = ksi(1.0).named(symbol!("f_1", "the ksi in which AISC 360 takes the root"));

const ONE_PCF: Q = Q::new(PCF, Dim::UNIT_WEIGHT).named(symbol!("w_1", "the pcf in which AISC 360 takes the weight"));

/// A steel headed stud anchor, and the concrete round it.
pub struct Stud {
    pub d: Q,
    pub f_u: Q,
    pub f_c: Q,
    pub w_c: Q,
    pub r_g: Q,
    pub r_p: Q,
}

/// The nominal strength of one stud, and the two limits of which it is the lesser.
pub struct StudStrength {
    pub concrete: Q,
    pub steel: Q,
    pub q_n: Q,
}

pub fn stud(sheet: &mut Sheet, stud: &Stud) -> StudStrength {
    let Stud { d, f_u, f_c, w_c, r_g, r_p } = *stud;
    let clause = &STUD_STRENGTH;
    let a_sa = sheet.define("A_sa", "Area of a stud's shank", &clause::GEOMETRY, PI * d.pow(2.0) / 4.0);
    let modulus = (w_c / ONE_PCF).pow(1.5) * sqrt(f_c * ONE_KSI);
    let e_c = sheet.define("E_c", "Modulus of the concrete", &CONCRETE_MODULUS, modulus);
    let concrete = sheet.define("Q_nc", "One stud, limited by the concrete", clause, 0.5 * a_sa * sqrt(f_c * e_c));
    let steel = sheet.define("Q_ns", "One stud, limited by its steel", clause, r_g * r_p * a_sa * f_u);
    let q_n = sheet.define("Q_n", "Nominal strength of one stud", clause, min(concrete, steel));
    StudStrength { concrete, steel, q_n }
}

pub fn studs(sheet: &mut Sheet, count: Q, q_n: Q) -> Strength {
    sheet.remark(
        "§I8.2a gives a stud no factor of its own, so that of §I8.3a is used, as bracecalc's own choice. The \
         studs' length, spacing, cover and base metal, and their share in the beam's composite action, are not \
         checked.",
    );
    sheet.strength("V_sa", &states::STUD_SHEAR, &STUD_GROUP, count * q_n)
}
