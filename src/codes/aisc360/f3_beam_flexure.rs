//! §F2.1 and §F3.2: flexure of an I-shape where it is braced.

use crate::catalog::sources::aisc_360;
use crate::catalog::{E, Member};
use crate::limits::sections::elastic_modulus;
use crate::limits::states;
use crate::record::{Clause, Q, Sheet, Strength, sqrt, symbol};
use crate::units::Dim;

pub const BEAM_YIELD: Clause = aisc_360("Eq. F2-1").factors(0.90, 1.67);
pub const FLANGE_BUCKLING: Clause = aisc_360("§F3.2").factors(0.90, 1.67);

/// No rolled shape has a slender flange, or a web that is not compact, in the steels that are covered.
pub fn flexure(sheet: &mut Sheet, beam: &Member) -> Strength {
    let (f_y, shape) = (beam.steel.f_y, beam.shape);
    let z_x = Q::new(shape.z_x, Dim::MODULUS).named(symbol!("Z_x", "plastic modulus")).of(beam.part);
    let source = &FLANGE_BUCKLING;
    let lambda = sheet.define("lambda_f", "Slenderness of the flange", source, beam.b_f() / (2.0 * beam.t_f()));
    let compact = sheet.define("lambda_pf", "Limit for a compact flange", source, 0.38 * sqrt(E / f_y));
    if sheet.at_most(lambda, compact, "the flange is compact", "the flange is not compact") {
        return sheet.strength("M_n", &states::BEAM_FLEXURE, &BEAM_YIELD, f_y * z_x);
    }
    let s_x = elastic_modulus(sheet, beam, beam.shape.i_x, beam.d());
    let lost = f_y * (z_x - 0.7 * s_x) * (lambda - compact) / (sqrt(E / f_y) - compact);
    sheet.strength("M_n", &states::BEAM_FLEXURE, source, f_y * z_x - lost)
}
