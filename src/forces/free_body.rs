//! Free-body diagrams, drawn from the same actions that the statics sums.

use super::body::{Action, Body};
use crate::drawing::{Drawing, Figure, Fill, Pen};
use crate::geometry::{Point, Polygon, point};
use crate::units::{Amount, Dim, Rounded, UnitSystem};

/// The paper, in points, that the largest body may take. All share its scale.
const PAPER: [f64; 2] = [125.0, 150.0];

/// `extent` holds two corners of the largest body.
pub fn draw(body: &Body, extent: [Point; 2], units: UnitSystem) -> Figure {
    let mut drawing = Drawing::fitting(extent, PAPER[0], PAPER[1]);
    drawing.shape(&body.outline, Pen::Object, Fill::Light);
    let mut marked = None;
    for (brace, work_point) in body.actions.iter().filter_map(|action| Some((action, action.work_point?))) {
        // The work line stops at the plate, whose face holds the couples.
        let outline = Polygon(body.outline.clone());
        let enters = outline.sides().filter_map(|side| side.hit(work_point, brace.outward)).reduce(f64::min);
        drawing.line(&[work_point, work_point + brace.outward * enters.unwrap_or_default()], Pen::Center);
        if marked.replace(work_point) != Some(work_point) {
            drawing.target(work_point, -brace.outward, "W.P.");
        }
    }
    for at in &body.control_points {
        drawing.circle(*at, drawing.inches(1.7), Pen::Thin, Fill::Mid);
    }
    for action in &body.actions {
        arrows(&mut drawing, action, units);
    }
    let [force, moment] = [Dim::FORCE, Dim::MOMENT].map(|dim| units.unit(dim).printed());
    let dots = if body.control_points.is_empty() { "" } else { "; dots are control points" };
    Figure { caption: format!("The {}, in {force} and {moment}{dots}", body.name), drawing }
}

fn arrows(drawing: &mut Drawing, action: &Action, units: UnitSystem) {
    let size = |value: f64, dim: Dim| {
        let amount = Amount { value: value.abs(), dim };
        Rounded::new(amount.value * units.unit(dim).per_base, 4).grouped()
    };
    let components =
        if action.is_axial { vec![action.force] } else { vec![point(action.force.x, 0.0), point(0.0, action.force.y)] };
    for force in components.into_iter().filter(|force| force.length() > 1e-7) {
        drawing.force(action.at, force, action.outward, &size(force.length(), Dim::FORCE));
    }
    if action.couple.abs() > 1e-7 {
        drawing.couple(action.at, action.couple > 0.0, -action.outward, &size(action.couple, Dim::MOMENT));
    }
}
