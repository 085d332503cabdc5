//! Part 9: bending of a plate, flange or angle leg between its stem and a line of bolts, with the prying that it causes.

use crate::catalog::sources::aisc_manual;
use crate::catalog::{Bolt, Ply};
use crate::geometry::{EPSILON, point};
use crate::limits::bolts::{Pull, TeeStub, Tributary};
use crate::limits::states;
use crate::record::{Clause, Design, Q, Sheet, Strength, clause, min, sqrt};

pub const PRYING: Clause = aisc_manual("Part 9").factors(0.90, 1.67);

#[derive(Clone, Copy)]
pub struct Flange {
    pub ply: Ply,
    /// From the bolt line to the edge.
    pub a: Q,
    /// From the bolt line to the face of the stem.
    pub b: Q,
    /// The length of flange that one bolt bends.
    pub p: Q,
}

/// The length that an end bolt bends: up to 1.75b on each side, short of the next bolt's and of the end.
pub fn end_bolt_length(pitch: Q, b: Q, to_end: Option<Q>) -> Q {
    match to_end.filter(|end| end.value < pitch.value / 2.0) {
        Some(end) => min(pitch / 2.0, 1.75 * b) + min(end, 1.75 * b),
        None => min(pitch, 3.5 * b),
    }
}

/// The average of those lengths over a fitting's `rows`. It is l/n unless b limits it.
pub fn average_length(pitch: Q, b: Q, to_end: Q, rows: Q) -> Q {
    if to_end.value >= pitch.value / 2.0 {
        return min(pitch, 3.5 * b);
    }
    ((rows - 1.0) * min(pitch, 3.5 * b) + 2.0 * min(to_end, 1.75 * b)) / rows
}

/// The tension that one bolt can pass through the flange, given its own available tension `t_c`.
pub fn strength(sheet: &mut Sheet, bolt: &Bolt, flange: &Flange, bolt_tension: Q) -> Strength {
    let source = &PRYING;
    let Flange { ply: Ply { t, steel, .. }, a, b, p } = *flange;
    let d = bolt.d();
    let b_prime = sheet.positive("b'", "Lever arm at the stem", source, b - d / 2.0);
    let factor = sheet.factor(source);
    let squared = match sheet.basis.design {
        Design::Lrfd | Design::Nominal => 4.0 * bolt_tension * b_prime / (factor * p * steel.f_u),
        Design::Asd => factor * 4.0 * bolt_tension * b_prime / (p * steel.f_u),
    };
    let t_c = sheet.define("t_c", "Thickness for no prying", source, sqrt(squared));
    let available = if sheet.at_most(t_c, t, "there is no prying", "prying reduces the strength") {
        bolt_tension
    } else {
        let delta =
            sheet.positive("delta", "Net over gross length", source, 1.0 - bolt.hole_towards(point(1.0, 0.0)) / p);
        let a_prime = sheet.define("a'", "Lever arm at the edge", source, min(a, 1.25 * b) + d / 2.0);
        let rho = sheet.define("rho", "Ratio of lever arms", source, b_prime / a_prime);
        let alpha =
            sheet.define("alpha'", "Ratio of moments", source, ((t_c / t).pow(2.0) - 1.0) / (delta * (1.0 + rho)));
        let hinges = match sheet.at_most(alpha, 1.0, "the bolt and bending both govern", "bending alone governs") {
            true => 1.0 + delta * alpha,
            false => 1.0 + delta,
        };
        sheet.define("Q", "Prying factor", source, (t / t_c).pow(2.0) * hinges) * bolt_tension
    };
    let available = sheet.define("T_c", "Available tension for one bolt", source, available);
    Strength { available, limit: &states::PRYING, clause: source }
}

/// The tension that an end bolt can pass through a tee stub.
pub fn tee_stub(sheet: &mut Sheet, stub: &TeeStub, pull: &Pull) -> Strength {
    let b = sheet.positive("b", "Bolt line to the stem", &PRYING, stub.lever);
    let p = tributary_length(sheet, stub, pull, b);
    strength(sheet, &stub.bolt, &Flange { ply: stub.ply, a: stub.a, b, p }, pull.bolt_strength)
}

/// The length p that one bolt bends.
fn tributary_length(sheet: &mut Sheet, stub: &TeeStub, pull: &Pull, b: Q) -> Q {
    let at_end = end_bolt_length(stub.pitch, b, stub.to_end);
    let average = match stub.to_end {
        Some(to_end) if stub.tributary == Tributary::Average => average_length(stub.pitch, b, to_end, stub.rows),
        _ => at_end,
    };
    if pull.direct.value <= 0.0 || average.value <= at_end.value + EPSILON {
        return sheet.positive("p", "Length for an end bolt", &PRYING, at_end);
    }
    if !pull.has_couple {
        return sheet.positive("p", "Average length for one bolt", &PRYING, average);
    }
    sheet.remark(
        "The bolts share the direct pull evenly, so it takes the average length. A couple loads the end bolt most.",
    );
    let p_e = sheet.positive("p_e", "Length for an end bolt", &PRYING, at_end);
    let p_a = sheet.positive("p_a", "Average length for one bolt", &PRYING, average);
    let between = p_e + (p_a - p_e) * pull.direct / (pull.bolts * pull.tension);
    sheet.define("p", "Length for an end bolt, by the direct pull's share", &clause::OWN_MODEL, between)
}
