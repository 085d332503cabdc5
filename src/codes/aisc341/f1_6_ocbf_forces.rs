//! §F1.6a and §F1.4a: an OCBF's connection takes the seismic force with overstrength, up to what its brace can deliver.

use crate::catalog::sources::aisc_341;
use crate::codes::aisc341::f_required_strength;
use crate::codes::aisc341::f_required_strength::Expected;
use crate::codes::aisc360::e3_flexural_buckling;
use crate::limits::seismic::{Forces, Fuse, Strengths, Strut};
use crate::record::{Clause, Q, Sheet, min};

const OCBF_V_BRACES: Clause = aisc_341("§F1.4a");
const OCBF_CONNECTIONS: Clause = aisc_341("§F1.6a");

/// `seismic` is the brace's force from the earthquake alone, and `gravity` its force without one.
pub fn strengths(sheet: &mut Sheet, strut: &Strut, omega_0: Q, seismic: Q, gravity: Option<Q>) -> Strengths {
    let a_g = strut.member.area();
    let Expected { t_e, f_cre, f_e } = f_required_strength::expected(sheet, strut, &OCBF_CONNECTIONS);
    let c_e = min(t_e, 1.1 * f_cre * a_g);
    let c_e = sheet.define("C_e", "Most that it can deliver in compression", &OCBF_CONNECTIONS, c_e);
    let name = e3_flexural_buckling::stress_name(sheet);
    let f_cr = e3_flexural_buckling::column_curve(sheet, name, "Nominal buckling stress", strut.member.steel.f_y, f_e);
    let c_pb = sheet.define("C_pb", "Strength after buckling", &OCBF_V_BRACES, 0.3 * f_cr * a_g);
    let e_mh = sheet.define("E_mh", "Seismic force with overstrength", &OCBF_CONNECTIONS, omega_0 * seismic);

    let expected = Forces { tension: t_e, compression: c_e, buckled: Some(c_pb) };
    let cap = f_required_strength::at_level(sheet, expected);
    let tension = min(f_required_strength::pulled_with(e_mh, gravity), cap.tension);
    let compression = min(f_required_strength::pushed_with(e_mh, gravity), cap.compression);
    let required = Forces { tension, compression, buckled: cap.buckled };
    f_required_strength::state(sheet, &OCBF_CONNECTIONS, expected, required)
}

pub fn warn_of_overstrength(sheet: &mut Sheet, fuse: &Fuse) {
    if let Fuse::Overstrength { omega_0, .. } = fuse
        && omega_0.value < 2.0
    {
        sheet.warn("The overstrength factor is less than 2, the usual value for an OCBF.");
    }
}
