//! The equilibrium of the gusset and of the continuous brace, with their free-body diagrams.

use super::forces::{BraceForce, Forces};
use crate::forces::body::{Action, Body};
use crate::geometry::{Frame, point};
use crate::layout::crossing::CrossingLayout;
use crate::record::{Name, Part, Place, Sheet};

/// Half the length and half the width, in inches, at which a body of unknown size is drawn.
const NOMINAL: [f64; 2] = [12.0, 3.0];

pub fn prove(sheet: &mut Sheet, layout: &CrossingLayout, forces: &Forces) {
    sheet.at(Place::default());
    sheet.section("Statics");
    sheet.prose(
        "Here $x$ is to the right and $y$ upward from the work point, and moments are counterclockwise about it. The bracing \
         forces come from crookedness, and are no part of these sums. The same sums are made for every load, and any \
         residual stops the calculation.",
    );
    let (plate, [nominal_length, nominal_width]) = (layout.plate.as_ref(), NOMINAL);
    let half_length = plate.map_or(nominal_length, |plate| plate.half_length());
    let half_width = plate.map_or(nominal_width, |plate| plate.gusset.width.value / 2.0);
    let sides = plate.map_or([-nominal_width, nominal_width], |plate| plate.continuous_sides);
    let halves = [1, 2].map(|number| Name { number, ..Name::on_side("spliced", Part::Brace) });
    let bodies = [
        ("gusset", &layout.spliced, &forces.spliced, 1.0, [-half_width, half_width], halves),
        (
            "continuous brace",
            &layout.continuous,
            &forces.continuous,
            -1.0,
            sides,
            [Name::on_side("continuous", Part::Brace); 2],
        ),
    ];
    for (name, axis, force, lean, sides, parts) in bodies {
        let outline = axis.rectangle([-half_length, half_length], sides);
        let extent = [-1.5, 1.5].map(|way| point(way * half_length, way * half_length));
        Body::new(name, &outline, actions(axis, force, lean, half_length, parts)).prove(sheet, extent);
    }
}

/// The upper half acts by its printed components, and the lower along the work line, so that the sums test the one by
/// the other. `lean` is 1 for a brace that rises to the right.
fn actions(axis: &Frame, force: &BraceForce, lean: f64, half_length: f64, parts: [Name; 2]) -> Vec<Action> {
    let action = |from, sense: f64, force| {
        let outward = axis.u * sense;
        Action { force, ..Action::brace(from, axis.origin, outward, half_length, 0.0) }
    };
    let upper = action("Upper half", 1.0, point(lean * force.h.value, force.v.value));
    vec![upper.entering(parts[0]), action("Lower half", -1.0, axis.u * -force.p.value).entering(parts[1])]
}
