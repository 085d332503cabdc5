//! §F2.1 and §F3.2: flexure of an I-shape where it is braced.
//!
//! No rolled shape has a slender flange, or a web that is not compact, in the steels that are covered.

use crate::catalog::sources::aisc_360;
use crate::catalog::{E, Member};
use crate::limits::sections::{elastic_modulus, plastic_modulus};
use crate::limits::states;
use crate::record::{Clause, Sheet, Strength, sqrt};

pub const BEAM_YIELD: Clause = aisc_360("Eq. F2-1").factors(0.90, 1.67);
pub const FLANGE_BUCKLING: Clause = aisc_360("§F3.2").factors(0.90, 1.67);

pub fn flexure(sheet: &mut Sheet, beam: &Member) -> Strength {
    let f_y = beam.steel.f_y;
    let z_x = plastic_modulus(beam);
    let lambda =
        sheet.define("lambda_f", "Slenderness of the flange", &FLANGE_BUCKLING, beam.b_f() / (2.0 * beam.t_f()));
    let lambda_pf = sheet.define("lambda_pf", "Limit for a compact flange", &FLANGE_BUCKLING, 0.38 * sqrt(E / f_y));
    if sheet.at_most(lambda, lambda_pf, "the flange is compact", "the flange is not compact") {
        return sheet.strength("M_n", &states::BEAM_FLEXURE, &BEAM_YIELD, f_y * z_x);
    }
    let s_x = elastic_modulus(sheet, beam, beam.shape.i_x, beam.d());
    // Table B4.1b has 1.0 times this root.
    let lambda_rf = sqrt(E / f_y);
    let m_n = f_y * z_x - f_y * (z_x - 0.7 * s_x) * (lambda - lambda_pf) / (lambda_rf - lambda_pf);
    sheet.strength("M_n", &states::BEAM_FLEXURE, &FLANGE_BUCKLING, m_n)
}
