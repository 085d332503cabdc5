//! Chapter F: the steps that the systems share, in working the forces that a brace's connection must carry.

use crate::codes::aisc341::a3_2_expected_strength;
use crate::codes::aisc341::a3_2_expected_strength::at_design_level;
use crate::codes::aisc360::e3_flexural_buckling;
use crate::limits::seismic::{Forces, Strengths, Strut};
use crate::record::{Clause, Part, Q, Sheet, clause, max, min};

/// What a brace that buckles is expected to reach.
pub struct Expected {
    /// Its strength in tension.
    pub t_e: Q,
    /// The stress at which it buckles, with its expected yield stress.
    pub f_cre: Q,
    /// Its elastic buckling stress.
    pub f_e: Q,
}

/// The brace is given the least slenderness that it is likely to have, which gives the greatest force.
pub fn expected(sheet: &mut Sheet, strut: &Strut, source: &'static Clause) -> Expected {
    let brace = &strut.member;
    let r_y = a3_2_expected_strength::r_y(sheet, &brace.steel, Part::Brace);
    let f_ye = sheet.define("F_ye", "Expected yield stress", source, r_y * brace.steel.f_y);
    let t_e = sheet.define("T_e", "Expected strength in tension", source, f_ye * brace.area());
    let slenderness = if let Some(k) = strut.k {
        let [r_in, r_out] = strut.radii();
        k * strut.length / min(r_in, r_out)
    } else {
        let [in_plane, out_of_plane] = strut.slendernesses();
        max(in_plane, out_of_plane)
    };
    let slenderness =
        sheet.define("lambda_e", "Slenderness, with the ends' restraint", &clause::OWN_MODEL, slenderness);
    let f_e = e3_flexural_buckling::elastic_stress(sheet, slenderness);
    let name = sheet.basis.edition.pick("F_cre", "F_ne");
    let f_cre = e3_flexural_buckling::column_curve(sheet, name, "Expected buckling stress", f_ye, f_e);
    Expected { t_e, f_cre, f_e }
}

/// The `expected` forces at the design method's level.
pub fn at_level(sheet: &Sheet, expected: Forces) -> Forces {
    let tension = at_design_level(sheet, expected.tension);
    let compression = at_design_level(sheet, expected.compression);
    let buckled = expected.buckled.map(|c_pb| at_design_level(sheet, c_pb));
    Forces { tension, compression, buckled }
}

/// A `tension` with any `gravity` force, which is positive in tension and counts only where it adds.
pub fn pulled_with(tension: Q, gravity: Option<Q>) -> Q {
    if let Some(gravity) = gravity
        && gravity.value > 0.0
    {
        return tension + gravity.size();
    }
    tension
}

/// The same for the size of a `compression`.
pub fn pushed_with(compression: Q, gravity: Option<Q>) -> Q {
    if let Some(gravity) = gravity
        && gravity.value < 0.0
    {
        return compression + gravity.size();
    }
    compression
}

/// Prints the `required` forces as steps.
pub fn state(sheet: &mut Sheet, source: &'static Clause, expected: Forces, required: Forces) -> Strengths {
    let tension = sheet.define("T_r", "Required strength in tension", source, required.tension);
    let compression = sheet.define("C_r", "Required strength in compression", source, required.compression);
    let buckled = required.buckled.map(|c_rb| sheet.define("C_rb", "Compression after buckling", source, c_rb));
    Strengths { expected, required: Forces { tension, compression, buckled } }
}
