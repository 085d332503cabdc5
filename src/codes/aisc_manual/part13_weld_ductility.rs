//! Part 13: the force on a unit length of the fillets along a gusset's edge, with the ductility factor.

use crate::catalog::Fillet;
use crate::catalog::sources::aisc_manual;
use crate::codes::aisc360::j2_4_fillet_strength;
use crate::limits::welds::LineForces;
use crate::record::{Clause, Q, Sheet, Strength, Verdict, abs, atan, clause, degrees, max, resultant};

const WELD_DUCTILITY: Clause = aisc_manual("Part 13");

/// Forces on a unit length of the edge. The couple adds to the normal force on one half, and opposes it on the other.
struct Stresses {
    f_v: Q,
    f_a: Q,
    f_b: Q,
    /// Across the weld, on the greater half.
    greater: Q,
    /// Across the weld, on the lesser half.
    lesser: Q,
    f_peak: Q,
}

/// A fillet on each side of a plate's edge. A `rigid` support cannot even out the stress, so the weld must.
pub fn edge(sheet: &mut Sheet, weld: &Fillet, forces: &LineForces, rigid: bool) -> Verdict {
    let l = forces.length;
    let f_v = sheet.define("f_v", "Shear per unit length", &clause::STATICS, forces.shear / l);
    let f_a = sheet.define("f_a", "Normal force per unit length", &clause::STATICS, forces.normal / l);
    let f_b = 4.0 * forces.moment / l.pow(2.0);
    let f_b = sheet.define("f_b", "Couple per unit length, plastic", &clause::DESIGN_GUIDE_29, f_b);
    let greater = f_a.plus(f_b);
    let lesser = if f_b.is_zero() { f_a } else { abs(f_a - f_b) };
    let f_peak = sheet.define("f_peak", "Peak resultant", &WELD_DUCTILITY, resultant(greater, f_v));
    let stresses = Stresses { f_v, f_a, f_b, greater, lesser, f_peak };
    if rigid { on_rigid_support(sheet, weld, stresses) } else { on_flexible_support(sheet, weld, stresses) }
}

/// The greater of the peak and 1.25 times the mean.
fn on_rigid_support(sheet: &mut Sheet, weld: &Fillet, stresses: Stresses) -> Verdict {
    let Stresses { f_v, f_a, f_b, lesser, f_peak, .. } = stresses;
    if f_b.is_zero() {
        let f_w = sheet.define("f_w", "With the ductility factor", &WELD_DUCTILITY, 1.25 * f_peak);
        return pair(sheet, weld, f_a, f_v).against(f_w);
    }
    let f_low = sheet.define("f_low", "Resultant on the lesser half", &WELD_DUCTILITY, resultant(lesser, f_v));
    let f_avg = sheet.define("f_avg", "Mean resultant", &WELD_DUCTILITY, (f_peak + f_low) / 2.0);
    let f_n = sheet.define("f_n", "Mean force across the weld", &WELD_DUCTILITY, max(f_a, f_b));
    let f_w = sheet.define("f_w", "With the ductility factor", &WELD_DUCTILITY, max(f_peak, 1.25 * f_avg));
    pair(sheet, weld, f_n, f_v).against(f_w)
}

/// The worse half. The less loaded one has less directional increase, so it can be that.
fn on_flexible_support(sheet: &mut Sheet, weld: &Fillet, stresses: Stresses) -> Verdict {
    let Stresses { f_v, f_b, greater, lesser, f_peak, .. } = stresses;
    sheet.remark("The fitting yields or bends enough to even out the stress, so the weld takes no ductility factor.");
    if !f_b.is_zero() && usage(sheet, weld, lesser, f_v) > usage(sheet, weld, greater, f_v) {
        let f_w = sheet.define("f_w", "Resultant on the lesser half", &WELD_DUCTILITY, resultant(lesser, f_v));
        pair(sheet, weld, lesser, f_v).against(f_w)
    } else {
        pair(sheet, weld, greater, f_v).against(f_peak)
    }
}

/// The strength of a unit length of both fillets, under a force with these components.
fn pair(sheet: &mut Sheet, weld: &Fillet, across: Q, along: Q) -> Strength {
    let theta = if across.is_zero() {
        degrees(0.0)
    } else if along.is_zero() {
        degrees(90.0)
    } else {
        sheet.define("theta_w", "Angle of the force to the weld", &clause::STATICS, atan(across / along))
    };
    j2_4_fillet_strength::strength(sheet, weld, 2, None, theta)
}

/// That force over that strength, which is not printed.
fn usage(sheet: &Sheet, weld: &Fillet, across: Q, along: Q) -> f64 {
    sheet.trial(|scrap| resultant(across, along).value / pair(scrap, weld, across, along).available.value).0
}
