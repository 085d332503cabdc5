//! §F4.2a and §F4.6: a BRBF's connection takes the adjusted strengths of its brace's core.

use crate::catalog::sources::aisc_341;
use crate::codes::aisc341::f_required_strength;
use crate::limits::seismic::{Forces, Strengths};
use crate::record::{Clause, Q, Sheet};

const BRBF_STRENGTH: Clause = aisc_341("§F4.2a");
pub const BRBF_CONNECTIONS: Clause = aisc_341("§F4.6");

/// The core has the area `a_sc`. It has no `r_y` if `f_ysc` is from coupons. `omega` and `beta` are its maker's factors.
pub fn strengths(sheet: &mut Sheet, a_sc: Q, f_ysc: Q, r_y: Option<Q>, omega: Q, beta: Q) -> Strengths {
    let p_ysc = sheet.define("P_ysc", "Yield strength of the core", &BRBF_STRENGTH, f_ysc * a_sc);
    let t_e = if let Some(r_y) = r_y { omega * r_y * p_ysc } else { omega * p_ysc };
    let t_e = sheet.define("T_e", "Adjusted strength in tension", &BRBF_STRENGTH, t_e);
    let c_e = sheet.define("C_e", "Adjusted strength in compression", &BRBF_STRENGTH, beta * t_e);

    let expected = Forces { tension: t_e, compression: c_e, buckled: None };
    let required = f_required_strength::at_level(sheet, expected);
    f_required_strength::state(sheet, &BRBF_CONNECTIONS, expected, required)
}
