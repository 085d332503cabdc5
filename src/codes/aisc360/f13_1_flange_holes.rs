//! §F13.1: flexure of an I-shape with holes in its flange.

use crate::catalog::Member;
use crate::catalog::sources::aisc_360;
use crate::limits::sections::elastic_modulus;
use crate::record::{Clause, Q, Sheet, Strength, min, number, symbol};

pub const FLANGE_HOLES: Clause = aisc_360("§F13.1").factors(0.90, 1.67);

/// The `gross` strength, or less where `holes` of this total width weaken a flange (§F13.1). Either flange may be in tension.
pub fn with_holes(sheet: &mut Sheet, beam: &Member, holes: Q, gross: Strength) -> Strength {
    let (source, f_y, f_u) = (&FLANGE_HOLES, beam.steel.f_y, beam.steel.f_u);
    let net = sheet.positive("k_fn", "Net share of the flange", source, 1.0 - holes / beam.b_f());
    let y_t = number(if f_y.value <= 0.8 * f_u.value { 1.0 } else { 1.1 }).named(symbol!(
        "Y_t",
        "hole reduction coefficient",
        FLANGE_HOLES
    ));
    if sheet.at_most(y_t * f_y, f_u * net, "the holes do not count", "the flange may rupture at its holes") {
        return gross;
    }
    let s_x = elastic_modulus(sheet, beam, beam.shape.i_x, beam.d());
    let rupture = sheet.available("M_nh", "Strength at the holes", source, f_u * net * s_x);
    let available = sheet.define_available("M_nf", "The lesser strength", source, min(gross.available, rupture));
    Strength { available, clause: if rupture.value < gross.available.value { source } else { gross.clause }, ..gross }
}
