//! The braces' forces, and what the gusset's fastening must pass between them.

use super::FASTENING;
use crate::layout::crossing::CrossingLayout;
use crate::model::crossing::{Crossing, Diagonal};
use crate::model::load::LoadCase;
use crate::record::{Place, Q, Sheet, abs, clause, cos, sin};

/// A brace's force, tension positive, with its horizontal and vertical parts.
pub struct BraceForce {
    pub p: Q,
    pub h: Q,
    pub v: Q,
}

pub struct Forces {
    pub spliced: BraceForce,
    pub continuous: BraceForce,
    /// The angle between the braces' upper halves.
    pub gamma: Q,
    /// The bracing force across the plane of the frame.
    pub n_br: Q,
    /// The bracing force in that plane, in any direction.
    pub v_br: Q,
}

pub fn resolve(sheet: &mut Sheet, crossing: &Crossing, layout: &CrossingLayout, load: &LoadCase) -> Forces {
    let (theta_s, spliced) = components(sheet, &crossing.spliced, "spl", load);
    if let Some(plate) = &layout.plate {
        plate.tighter_end().publish(sheet);
    }
    let (theta_c, continuous) = components(sheet, &crossing.continuous, "con", load);
    sheet.at(Place::default());
    let gamma = sheet.define("gamma", "Angle between the braces", &clause::GEOMETRY, theta_s + theta_c);
    sheet.publish("gamma", gamma);

    sheet.at(FASTENING);
    sheet.section("Forces at the brace point");
    sheet.prose(
        "Statics puts no force between the gusset and the continuous brace, but each brace steadies the other there. \
         By bracecalc's own model, the fastening takes the force of a point brace for both at once, in and across the \
         plane of the frame together. Tension counts as compression does, so that the gusset is held under every load.",
    );
    let both = abs(spliced.p) + abs(continuous.p);
    let n_br = sheet.code().bracing_force(sheet, both);
    let v_br =
        sheet.define("V_br", "Bracing force in the plane, along the other brace", &clause::STATICS, n_br / sin(gamma));
    sheet.tabulate("N_br", n_br);
    sheet.tabulate("V_br", v_br);
    sheet.forces_by_load();
    Forces { spliced, continuous, gamma, n_br, v_br }
}

/// With its angle from the vertical. `tag` is the subscript of its symbols.
fn components(sheet: &mut Sheet, diagonal: &Diagonal, tag: &str, load: &LoadCase) -> (Q, BraceForce) {
    let (name, p) = (diagonal.name, load.force(diagonal.force));
    sheet.at(Place { side: name, interface: "" });
    sheet.section(format_args!("Forces in the {name} brace"));
    sheet.prose("Its force is the same on both sides of the work point.");
    let meaning = format_args!("Angle of the {name} brace from the vertical");
    let theta = sheet.define(format_args!("theta_{tag}"), meaning, &clause::GEOMETRY, diagonal.brace.slope.theta());
    let h = sheet.define(format_args!("H_{tag}"), "Horizontal component", &clause::STATICS, p * sin(theta));
    let v = sheet.define(format_args!("V_{tag}"), "Vertical component", &clause::STATICS, p * cos(theta));
    for (name, value) in [("P", p), ("H", h), ("V", v)] {
        sheet.publish(name, value);
    }
    (theta, BraceForce { p, h, v })
}
