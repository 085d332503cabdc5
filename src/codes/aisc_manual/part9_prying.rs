//! Part 9: bending of a plate, flange or angle leg between its stem and a line of bolts, with the prying that it causes.

use crate::catalog::sources::aisc_manual;
use crate::catalog::{Bolt, Ply};
use crate::codes::notation::is_over;
use crate::limits::bolts::{ALONG, Pull, TeeStub, Tributary};
use crate::limits::states;
use crate::record::{Clause, Design, Q, Sheet, Strength, clause, min, sqrt};

pub const PRYING: Clause = aisc_manual("Part 9").factors(0.90, 1.67);

/// The part of a flange that one bolt bends.
#[derive(Clone, Copy)]
pub struct Flange {
    pub ply: Ply,
    /// From the bolt line to the edge.
    pub a: Q,
    /// From the bolt line to the face of a tee's stem, or to the middle of an angle's other leg.
    pub b: Q,
    /// The length along the bolt line.
    pub p: Q,
}

/// The tension that an end bolt can pass through a tee stub.
pub fn tee_stub(sheet: &mut Sheet, stub: &TeeStub, pull: &Pull) -> Strength {
    let b = sheet.positive("b", "Bolt line to the stem", &PRYING, stub.lever);
    let p = tributary_length(sheet, stub, pull, b);
    strength(sheet, &stub.bolt, &Flange { ply: stub.ply, a: stub.a, b, p }, pull.bolt_strength)
}

/// The tension that one bolt can pass through a flange, where `b_c` is the bolt's own available tension.
pub fn strength(sheet: &mut Sheet, bolt: &Bolt, flange: &Flange, b_c: Q) -> Strength {
    let Flange { ply, a, b, p } = *flange;
    let t = ply.t;
    let f_u = ply.steel.f_u;
    let d = bolt.d();
    let b_prime = sheet.positive("b'", "Lever arm at the stem", &PRYING, b - d / 2.0);
    let t_c = if sheet.basis.design == Design::Asd {
        let omega = sheet.factor(&PRYING);
        sqrt(omega * 4.0 * b_c * b_prime / (p * f_u))
    } else {
        let phi = sheet.factor(&PRYING);
        sqrt(4.0 * b_c * b_prime / (phi * p * f_u))
    };
    let t_c = sheet.define("t_c", "Thickness for no prying", &PRYING, t_c);
    let available = if sheet.at_most(t_c, t, "there is no prying", "prying reduces the strength") {
        b_c
    } else {
        let d_prime = bolt.hole_towards(ALONG);
        let delta = sheet.positive("delta", "Net over gross length", &PRYING, 1.0 - d_prime / p);
        let a_prime = sheet.define("a'", "Lever arm at the edge", &PRYING, min(a, 1.25 * b) + d / 2.0);
        let rho = sheet.define("rho", "Ratio of lever arms", &PRYING, b_prime / a_prime);
        let alpha = ((t_c / t).pow(2.0) - 1.0) / (delta * (1.0 + rho));
        let alpha = sheet.define("alpha'", "Ratio of moments", &PRYING, alpha);
        let q = if sheet.at_most(alpha, 1.0, "the bolt and bending both govern", "bending alone governs") {
            (t / t_c).pow(2.0) * (1.0 + delta * alpha)
        } else {
            (t / t_c).pow(2.0) * (1.0 + delta)
        };
        let q = sheet.define("Q", "Prying factor", &PRYING, q);
        q * b_c
    };
    // φ or Ω is already in t_c and in the bolt's strength.
    let available = sheet.define("T_c", "Available tension for one bolt", &PRYING, available);
    Strength { available, limit: &states::PRYING, clause: &PRYING }
}

/// The length p that one bolt bends.
fn tributary_length(sheet: &mut Sheet, stub: &TeeStub, pull: &Pull, b: Q) -> Q {
    let at_end = end_bolt_length(stub, b);
    let average = average_length(stub, b);
    let may_average = stub.tributary == Tributary::Average && pull.direct.value > 0.0;
    if !may_average || !is_over(average, at_end) {
        return sheet.positive("p", "Length for an end bolt", &PRYING, at_end);
    }
    if !pull.has_couple {
        return sheet.positive("p", "Average length for one bolt", &PRYING, average);
    }
    sheet.remark(
        "The bolts share the direct pull evenly, so it takes the average length. A couple loads the end bolt \
         most.",
    );
    let p_e = sheet.positive("p_e", "Length for an end bolt", &PRYING, at_end);
    let p_a = sheet.positive("p_a", "Average length for one bolt", &PRYING, average);
    let p = p_e + (p_a - p_e) * pull.direct / (pull.bolts * pull.tension);
    sheet.define("p", "Length for an end bolt, by the direct pull's share", &clause::OWN_MODEL, p)
}

/// An end bolt bends up to 1.75b on each side, short of the next bolt's length and of the end.
fn end_bolt_length(stub: &TeeStub, b: Q) -> Q {
    let s = stub.pitch;
    if let Some(l_e) = near_end(stub) { min(s / 2.0, 1.75 * b) + min(l_e, 1.75 * b) } else { min(s, 3.5 * b) }
}

/// The average over all the rows. It counts at most half a pitch beyond an end row, and 1.75b on each side of a bolt.
fn average_length(stub: &TeeStub, b: Q) -> Q {
    let s = stub.pitch;
    let n = stub.rows;
    if let Some(l_e) = near_end(stub) {
        ((n - 1.0) * min(s, 3.5 * b) + 2.0 * min(l_e, 1.75 * b)) / n
    } else {
        min(s, 3.5 * b)
    }
}

/// The distance to the part's end, if that is under half a pitch.
fn near_end(stub: &TeeStub) -> Option<Q> {
    let l_e = stub.to_end?;
    if l_e.value < stub.pitch.value / 2.0 { Some(l_e) } else { None }
}
