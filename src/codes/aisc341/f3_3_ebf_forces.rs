//! §F3.3 and §F3.5: an EBF's brace and its connection take the force at which the link yields and hardens.

use crate::catalog::Member;
use crate::catalog::sources::aisc_341;
use crate::codes::aisc341::{a3_2_expected_strength, f_required_strength};
use crate::limits::sections::plastic_modulus;
use crate::limits::seismic::{Forces, Strengths};
use crate::record::{Clause, Q, Sheet, clause, cos, min};

const EBF_ANALYSIS: Clause = aisc_341("§F3.3");
const EBF_LINKS: Clause = aisc_341("§F3.5");
pub const EBF_CONNECTIONS: Clause = aisc_341("§F3.6");

/// The `link` is `e` long, and the beam runs on from it for `l_b`. The brace is `theta` from the vertical.
pub fn strengths(sheet: &mut Sheet, link: &Member, e: Q, l_b: Q, theta: Q, gravity: Option<Q>) -> Strengths {
    let v_e = link_shear(sheet, link, e);
    sheet.remark(
        "Each end of the link has half its moment, and the beam takes all of that. The brace is taken as \
         pinned.",
    );
    let p_e = v_e * (1.0 + e / (2.0 * l_b)) / cos(theta);
    let t_e = sheet.define("T_e", "Tension that the link can put in the brace", &clause::OWN_MODEL, p_e);
    let c_e = sheet.define("C_e", "Compression, likewise", &clause::STATICS, t_e);

    let expected = Forces { tension: t_e, compression: c_e, buckled: None };
    let seismic = f_required_strength::at_level(sheet, expected);
    let tension = f_required_strength::pulled_with(seismic.tension, gravity);
    let compression = f_required_strength::pushed_with(seismic.compression, gravity);
    f_required_strength::state(sheet, &EBF_ANALYSIS, expected, Forces { tension, compression, buckled: None })
}

/// The link's axial force could only lower this, so it is neglected.
fn link_shear(sheet: &mut Sheet, link: &Member, e: Q) -> Q {
    let f_y = link.steel.f_y;
    let z_x = plastic_modulus(link);
    let v_p = 0.6 * f_y * (link.d() - 2.0 * link.t_f()) * link.t_w();
    let v_p = sheet.define("V_p", "Plastic shear of the link", &EBF_LINKS, v_p);
    let v_n = sheet.define("V_n", "Nominal shear of the link", &EBF_LINKS, min(v_p, 2.0 * f_y * z_x / e));
    let r_y = a3_2_expected_strength::r_y(sheet, &link.steel, link.part);
    let v_e = sheet.define("V_e", "Its expected shear, with hardening", &EBF_ANALYSIS, 1.25 * r_y * v_n);
    sheet.publish("V_e", v_e);
    v_e
}
