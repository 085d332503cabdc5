//! §A3.2: a member's expected strength, and the required strength that it makes. The catalog holds R_y and R_t.

use crate::catalog::sources::aisc_341;
use crate::catalog::{Member, Steel};
use crate::record::{Clause, Design, Part, Q, Sheet, number, symbol};
use crate::units::Dim;

const SEISMIC_PROVISIONS: Clause = aisc_341("");

const ALPHA_S: Q = number(1.5).named(symbol!("alpha_s", "adjustment for ASD", SEISMIC_PROVISIONS));

/// An expected strength as a required one.
pub fn at_design_level(sheet: &Sheet, expected: Q) -> Q {
    if sheet.basis.design == Design::Asd { expected / ALPHA_S } else { expected }
}

/// The expected plastic moment with strain hardening, about the member's major axis or its minor.
pub fn hardened_moment(sheet: &mut Sheet, member: &Member, is_minor: bool) -> Q {
    let (z, name) = if is_minor {
        (member.shape.z_y, symbol!("Z_y", "plastic modulus, minor axis"))
    } else {
        (member.shape.z_x, symbol!("Z_x", "plastic modulus"))
    };
    // The table's modulus assumes an HSS's reduced wall, as its area does.
    let z = z * member.area().value / member.shape.area;
    let z = Q::new(z, Dim::MODULUS).named(name).of(member.part);
    let r_y = r_y(sheet, &member.steel, member.part);
    1.1 * r_y * member.steel.f_y * z
}

/// R_y. A steel that has none is a fault.
pub fn r_y(sheet: &mut Sheet, steel: &Steel, part: Part) -> Q {
    if let Some(expected) = steel.expected {
        return expected.r_y;
    }
    let hint = "use a `grade` that has one, such as A992 for a shape or A572-50 for a plate";
    sheet.fault(format!("the {part}'s steel ({}) has no R_y, which this seismic joint needs", steel.name()), hint);
    number(f64::NAN)
}
