//! §J2.1, with Tables J2.3 and J2.5: the throat of a partial-joint-penetration groove weld in a butt joint.

use crate::catalog::Electrode;
use crate::catalog::sources::aisc_360;
use crate::codes::notation::{ANY, look_up};
use crate::limits::states;
use crate::limits::welds::LineLoad;
use crate::record::{Clause, Part, Q, Sheet, Strength, Verdict, clause, inches, mm, resultant};
use crate::units::is_metric;

pub const GROOVE_WELD: Clause = aisc_360("Table J2.5");
const PJP_NORMAL: Clause = aisc_360("Table J2.5").factors(0.80, 1.88);
const PJP_SHEAR: Clause = aisc_360("Table J2.5").factors(0.75, 2.00);
pub const MIN_THROAT: Clause = aisc_360("Table J2.3");

/// Table J2.3 in inches: the thinner part joined, up to and including, and the least throat.
#[rustfmt::skip]
const LEAST_THROAT_IN: [[f64; 2]; 7] = [
    [0.25, 0.125],
    [0.5,  0.1875],
    [0.75, 0.25],
    [1.5,  0.3125],
    [2.25, 0.375],
    [6.0,  0.5],
    [ANY,  0.625],
];

/// The same in millimeters.
#[rustfmt::skip]
const LEAST_THROAT_MM: [[f64; 2]; 7] = [
    [6.0,   3.0],
    [13.0,  5.0],
    [19.0,  6.0],
    [38.0,  8.0],
    [57.0,  10.0],
    [150.0, 13.0],
    [ANY,   16.0],
];

/// The throat that a weld needs against the one that it has. In compression its joint is not finished to bear.
pub fn partial(sheet: &mut Sheet, electrode: &Electrode, throat: Q, load: &LineLoad) -> Verdict {
    let f_exx = electrode.f_exx();
    let mut needed = if load.is_tension {
        let f_nw = sheet.available("F_nw_t", "Weld metal in tension", &PJP_NORMAL, 0.60 * f_exx);
        sheet.define("t_n", "Throat for the tension", &GROOVE_WELD, load.normal / f_nw)
    } else {
        let f_nw = sheet.available("F_nw_c", "Weld metal in compression", &PJP_NORMAL, 0.90 * f_exx);
        sheet.define("t_n", "Throat for the compression", &GROOVE_WELD, load.normal / f_nw)
    };
    if !load.shear.is_zero() {
        let f_nw = sheet.available("F_nw_v", "Weld metal in shear", &PJP_SHEAR, 0.60 * f_exx);
        let t_v = sheet.define("t_v", "Throat for the shear", &GROOVE_WELD, load.shear / f_nw);
        needed = sheet.shorthand("t_req", "Throat for both", &clause::OWN_MODEL, resultant(needed, t_v));
    }
    Strength { available: throat, limit: &states::GROOVE_THROAT, clause: &GROOVE_WELD }.against(needed)
}

/// `t` is the thinner part joined.
pub fn check_least_throat(sheet: &mut Sheet, throat: Q, t: Q) {
    let least =
        if is_metric(throat.value) { look_up(&LEAST_THROAT_MM, mm, t) } else { look_up(&LEAST_THROAT_IN, inches, t) };
    let least = Strength { available: least, limit: &states::MIN_THROAT, clause: &MIN_THROAT };
    sheet.require_at_least(Part::Weld, throat, least);
}
