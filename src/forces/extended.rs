//! Special Case IV: extended single plates at a column web, with the forces acting at their bolts.

use super::{BraceForce, Framing, H_B, H_C, Levers, M_B, Solution, V_B, V_C, uniform};
use crate::model::distribution::CoupleOn;
use crate::record::{Q, Sheet, clause};

pub fn solve(
    sheet: &mut Sheet,
    joint: &Framing,
    levers: &Levers,
    brace: &BraceForce,
    sign: f64,
    gusset_share: Option<Q>,
) -> Solution {
    let source = &clause::THORNTON;
    let Levers { e_b, e_c, alpha_bar, beta_bar, .. } = *levers;
    let mut solution = uniform::solve(sheet, levers, brace, CoupleOn::Beam);
    let edges = &mut solution.edges;
    // Gravity acts towards the beam from a gusset above it, and away from the beam below it.
    let (gain, lose) = (
        |old: Q, by: Q| if sign > 0.0 { old + by } else { old - by },
        |old: Q, by: Q| if sign > 0.0 { old - by } else { old + by },
    );
    let moment = if joint.gussets == 1 { joint.r * e_c } else { joint.r * e_c / 2.0 };
    let q = sheet.define("Q", "Force of the gravity couple", source, moment / (e_b + beta_bar));
    let r_g =
        gusset_share.map(|share| sheet.define("R_g", "Beam shear sent through the gusset", source, share * joint.r));
    let m_q = sheet.define(
        "M_Q",
        "Couple from gravity",
        source,
        r_g.map_or(q * beta_bar, |r_g| q * beta_bar + r_g * alpha_bar),
    );
    H_B.revise(sheet, source, &mut edges.h_b, |old| gain(old, q));
    H_C.revise(sheet, source, &mut edges.h_c, |old| lose(old, q));
    if let Some(r_g) = r_g {
        V_B.revise(sheet, source, &mut edges.v_b, |old| gain(old, r_g));
        V_C.revise(sheet, source, &mut edges.v_c, |old| lose(old, r_g));
    }
    M_B.revise(sheet, source, &mut edges.m_b, |old| lose(old, m_q));
    solution.leftover.beam =
        Some(sheet.define("M_beam", "Moment left in the beam", source, if sign > 0.0 { moment } else { -moment }));
    solution.leftover.beam_spans_to_centerline = true;
    sheet.publish("Q", q);
    sheet.publish("M_Q", m_q);
    solution
}
