//! Part 13: the fillets along a gusset's edge, with the ductility factor.

use crate::catalog::Fillet;
use crate::catalog::sources::aisc_manual;
use crate::codes::aisc360::j2_4_fillet_strength;
use crate::limits::welds::LineForces;
use crate::record::{Clause, Q, Sheet, Strength, Verdict, abs, atan, clause, degrees, max, resultant};

pub const WELD_DUCTILITY: Clause = aisc_manual("Part 13");

/// A fillet on each side of a plate's edge. A `rigid` support cannot even out the stress, so the weld must.
pub fn edge(sheet: &mut Sheet, weld: &Fillet, forces: &LineForces, rigid: bool) -> Verdict {
    let LineForces { length: l, shear, normal, moment } = *forces;
    let source = &WELD_DUCTILITY;
    let f_v = sheet.define("f_v", "Shear per unit length", &clause::STATICS, shear / l);
    let f_a = sheet.define("f_a", "Normal force per unit length", &clause::STATICS, normal / l);
    let f_b =
        sheet.define("f_b", "Couple per unit length, plastic", &clause::DESIGN_GUIDE_29, 4.0 * moment / l.pow(2.0));
    let (more, less) = (f_a.plus(f_b), if f_b.is_zero() { f_a } else { abs(f_a - f_b) });
    let peak = sheet.define("f_peak", "Peak resultant", source, resultant(more, f_v));
    let (demand, across) = if !rigid {
        // The less loaded half has less directional increase, and can be the weaker.
        let usage = |across: Q| {
            sheet.trial(|scrap| resultant(across, f_v).value / directional(scrap, weld, across, f_v).available.value).0
        };
        let lesser_governs = !f_b.is_zero() && usage(less) > usage(more);
        sheet.remark(
            "The fitting yields or bends enough to even out the stress, so the weld takes no ductility factor.",
        );
        if lesser_governs {
            (sheet.define("f_w", "Resultant on the lesser half", source, resultant(less, f_v)), less)
        } else {
            (peak, more)
        }
    } else if f_b.is_zero() {
        (sheet.define("f_w", "With the ductility factor", source, 1.25 * peak), f_a)
    } else {
        let low = sheet.define("f_low", "Resultant on the lesser half", source, resultant(less, f_v));
        let mean = sheet.define("f_avg", "Mean resultant", source, (peak + low) / 2.0);
        let across = sheet.define("f_n", "Mean force across the weld", source, max(f_a, f_b));
        (sheet.define("f_w", "With the ductility factor", source, max(peak, 1.25 * mean)), across)
    };
    directional(sheet, weld, across, f_v).against(demand)
}

/// Two fillets, per unit length, under a force with these components.
fn directional(sheet: &mut Sheet, weld: &Fillet, across: Q, along: Q) -> Strength {
    let angle = match (across.is_zero(), along.is_zero()) {
        (true, _) => degrees(0.0),
        (_, true) => degrees(90.0),
        _ => sheet.define("theta_w", "Angle of the force to the weld", &clause::STATICS, atan(across / along)),
    };
    j2_4_fillet_strength::strength(sheet, weld, 2, None, angle)
}
