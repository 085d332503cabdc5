//! Muir's compact form of the Uniform Force Method.

use super::{BraceForce, EdgeForces, GussetForces, H_B, H_C, Leftover, Levers, Solution, V_B, V_C};
use crate::geometry::point;
use crate::record::{Q, Sheet, abs, clause, max, tan};

pub fn solve(sheet: &mut Sheet, levers: &Levers, brace: &BraceForce) -> Solution {
    let source = &clause::MUIR;
    let Levers { theta, e_b, e_c, alpha_bar, beta_bar, .. } = *levers;
    let h_c = H_C.define(sheet, source, brace.v * e_c / (e_b + beta_bar));
    let h_b = H_B.define(sheet, source, brace.h - h_c);
    let v_b = V_B.define(sheet, source, h_b * e_b / alpha_bar);
    let v_c = V_C.define(sheet, source, brace.v - v_b);
    let y_ccp = sheet.define(
        "y_ccp",
        "Column's control point",
        source,
        e_b * (tan(theta) * (e_b + beta_bar)).less(e_c) / alpha_bar,
    );
    sheet.publish("y_ccp", y_ccp);
    let edges = EdgeForces::without_couples(sheet, source, [h_b, v_b, h_c, v_c]);
    Solution {
        edges,
        leftover: Leftover::default(),
        control_points: vec![point(e_c.value, 0.0), point(0.0, y_ccp.value)],
    }
}

/// States the moment that the column has within the joint, from the final forces.
pub fn state_column_moment(sheet: &mut Sheet, gusset: &GussetForces) {
    let moment = column_moment(sheet, gusset);
    sheet.tabulate("M_internal", moment);
}

pub fn column_moment(sheet: &mut Sheet, gusset: &GussetForces) -> Q {
    let (Levers { e_b, e_c, beta_bar, .. }, EdgeForces { h_c, v_c, .. }) = (gusset.levers, gusset.solution.edges);
    let moment = max(abs(v_c * e_c), abs(v_c * e_c - h_c * (e_b + beta_bar)));
    sheet.define("M_internal", "Column's moment within the joint", &clause::MUIR, moment)
}
