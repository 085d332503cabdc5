//! §F13.1: flexure of an I-shape with holes in its flange. Either flange may be in tension.

use crate::catalog::Member;
use crate::catalog::sources::aisc_360;
use crate::codes::notation::governs;
use crate::limits::sections::elastic_modulus;
use crate::record::{Clause, Q, Sheet, Strength, min, number, symbol};

pub const FLANGE_HOLES: Clause = aisc_360("§F13.1").factors(0.90, 1.67);

/// The `gross` strength, or less where `holes` of this total width weaken a flange.
pub fn with_holes(sheet: &mut Sheet, beam: &Member, holes: Q, gross: Strength) -> Strength {
    let f_y = beam.steel.f_y;
    let f_u = beam.steel.f_u;
    // This is A_fn/A_fg.
    let k_fn = sheet.positive("k_fn", "Net share of the flange", &FLANGE_HOLES, 1.0 - holes / beam.b_f());
    let y_t = if f_y.value <= 0.8 * f_u.value { 1.0 } else { 1.1 };
    let y_t = number(y_t).named(symbol!("Y_t", "hole reduction coefficient", FLANGE_HOLES));
    if sheet.at_most(y_t * f_y, f_u * k_fn, "the holes do not count", "the flange may rupture at its holes") {
        return gross;
    }
    let s_x = elastic_modulus(sheet, beam, beam.shape.i_x, beam.d());
    let rupture = sheet.available("M_nh", "Strength at the holes", &FLANGE_HOLES, f_u * k_fn * s_x);
    let available = sheet.define_available("M_nf", "The lesser strength", &FLANGE_HOLES, min(gross.available, rupture));
    let clause = if governs(gross.available, rupture) { gross.clause } else { &FLANGE_HOLES };
    Strength { available, limit: gross.limit, clause }
}
