//! §F2.3 and §F2.6c: an SCBF's connection takes its brace's expected strengths.

use crate::catalog::sources::aisc_341;
use crate::codes::aisc341::f_required_strength;
use crate::codes::aisc341::f_required_strength::Expected;
use crate::limits::seismic::{Forces, Strengths, Strut};
use crate::record::{Clause, Sheet, min};

const SCBF_ANALYSIS: Clause = aisc_341("§F2.3");
pub const SCBF_CONNECTIONS: Clause = aisc_341("§F2.6c");

pub fn strengths(sheet: &mut Sheet, strut: &Strut) -> Strengths {
    let a_g = strut.member.area();
    let Expected { t_e, f_cre, .. } = f_required_strength::expected(sheet, strut, &SCBF_ANALYSIS);
    let c_e = sheet.define("C_e", "Expected strength in compression", &SCBF_ANALYSIS, min(t_e, f_cre * a_g / 0.877));
    let c_pb = sheet.define("C_pb", "Strength after buckling", &SCBF_ANALYSIS, 0.3 * c_e);

    let expected = Forces { tension: t_e, compression: c_e, buckled: Some(c_pb) };
    let required = f_required_strength::at_level(sheet, expected);
    f_required_strength::state(sheet, &SCBF_CONNECTIONS, expected, required)
}
