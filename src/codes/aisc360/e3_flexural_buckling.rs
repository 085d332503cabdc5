//! §E3: the stress at which a column without slender elements buckles.

use crate::catalog::sources::aisc_360;
use crate::catalog::{E, Member};
use crate::record::{Clause, PI, Q, Sheet};

pub const COLUMN_STRENGTH: Clause = aisc_360("Eq. E3-1").in_2022("§E3").factors(0.90, 1.67);
const INELASTIC_BUCKLING: Clause = aisc_360("Eq. E3-2").in_2022("§E3");
const ELASTIC_BUCKLING: Clause = aisc_360("Eq. E3-3").in_2022("§E3");
pub const EULER_STRESS: Clause = aisc_360("Eq. E3-4");

/// Eq. E3-1: the available strength of a whole member.
pub fn member(sheet: &mut Sheet, member: &Member, slenderness: Q) -> Q {
    let f_cr = critical_stress(sheet, member.steel.f_y, slenderness);
    sheet.available("P_n", "Strength as a column", &COLUMN_STRENGTH, f_cr * member.area())
}

/// The critical stress at a `slenderness` of L_c/r.
pub fn critical_stress(sheet: &mut Sheet, f_y: Q, slenderness: Q) -> Q {
    let f_e = elastic_stress(sheet, slenderness);
    column_curve(sheet, stress_name(sheet), "Critical stress", f_y, f_e)
}

/// Eq. E3-4.
pub fn elastic_stress(sheet: &mut Sheet, slenderness: Q) -> Q {
    let f_e = PI.pow(2.0) * E / slenderness.pow(2.0);
    sheet.define("F_e", "Elastic buckling stress", &EULER_STRESS, f_e)
}

/// Eq. E3-2 and E3-3, as a step of this name and meaning.
pub fn column_curve(sheet: &mut Sheet, name: &str, meaning: &str, f_y: Q, f_e: Q) -> Q {
    if sheet.at_most(f_y / f_e, 2.25, "buckling is inelastic", "buckling is elastic") {
        sheet.define(name, meaning, &INELASTIC_BUCKLING, (f_y / f_e).exponent_of(0.658) * f_y)
    } else {
        sheet.define(name, meaning, &ELASTIC_BUCKLING, 0.877 * f_e)
    }
}

/// The 2022 edition renamed the critical stress.
pub fn stress_name(sheet: &Sheet) -> &'static str {
    sheet.basis.edition.pick("F_cr", "F_n")
}
