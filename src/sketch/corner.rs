//! A corner in elevation.

use super::Canvas;
use super::corner_gusset::{brace_reach, outline};
use crate::drawing::{Drawing, Figure, Pen};
use crate::geometry::{Axes, Frame, Point, point};
use crate::layout::corner::CornerLayout;
use crate::layout::corner_gusset::column_half_width;
use crate::layout::parts;
use crate::model::corner::Corner;
use crate::record::{Basis, Sheet};

/// The paper that the steel may take, in points. The notes stand outside it.
pub const PAPER: [f64; 2] = [255.0, 370.0];

/// How much member is shown beyond the last thing on it, in inches.
pub const MARGIN: f64 = 5.0;

pub fn corner(basis: Basis, corner: &Corner) -> Option<Figure> {
    let layout = Sheet::run(basis, false, |sheet| CornerLayout::new(sheet, corner)).0.ok()?;
    let (half_beam, half_column) = (layout.half_beam, column_half_width(&corner.column, layout.face));
    let mut reach = vec![point(-half_column, -half_beam - MARGIN), point(3.0 * half_beam, half_beam + MARGIN)];
    for (side, laid) in corner.sides.iter().zip(&layout.sides) {
        let gusset = outline(side, laid).into_iter().map(|at| at + point(MARGIN, MARGIN * side.sign));
        reach.extend(gusset.chain([laid.axis.flipped(side.sign).at(brace_reach(side, laid), 0.0)]));
    }
    let beam_cut = reach.iter().map(|at| at.x).fold(0.0, f64::max);
    let mut cuts = [reach.iter().map(|at| at.y).fold(0.0, f64::min), reach.iter().map(|at| at.y).fold(0.0, f64::max)];
    let top = corner.column.top.map(|top| half_beam + top.value).filter(|top| *top < cuts[1] + MARGIN);
    cuts[1] = top.unwrap_or(cuts[1]);
    let face = layout.beam_to_column.frame;
    let axes = Frame { origin: Point::default(), u: -face.u, v: face.v };
    reach.extend(axes.rectangle(cuts, [-half_column, half_column]));
    let mut canvas = Canvas { drawing: Drawing::fitting(reach, PAPER[0], PAPER[1]), callouts: Vec::new(), basis };

    let column = corner.column.section.member;
    canvas.column(
        &corner.column,
        [-half_column, half_column].map(|v| cuts.map(|u| axes.at(u, v))),
        [false, top.is_some()],
    );
    let end = point(layout.beam_to_column.standoff().value / face.v.x, 0.0);
    let beam_edges = [
        [face.origin + end, point(beam_cut, half_beam)],
        [face.at(2.0 * half_beam / face.v.x, 0.0) + end, point(beam_cut, -half_beam)],
    ];
    canvas.member(beam_edges, corner.beam.member.map(|beam| (beam.shape.tf, Pen::Thin)), [true, false]);
    canvas.steel(&parts::joints::corner(corner, &layout), &Axes::JOINT, |_| true);
    canvas.doublers(corner, &layout);
    for (side, laid) in corner.sides.iter().zip(&layout.sides) {
        canvas.side(side, laid, half_column, "beam flange");
    }
    canvas.edge(&layout.beam_to_column, 1.0, true, "beam flange");
    canvas.stiffeners(corner, &layout);
    canvas.drawing.line(&[axes.at(cuts[0] - 1.5, 0.0), axes.at(cuts[1] + 1.5, 0.0)], Pen::Center);
    canvas.drawing.line(&[point(-half_column - 1.5, 0.0), point(beam_cut + 1.5, 0.0)], Pen::Center);
    let mut work_points: Vec<Point> =
        corner.sides.iter().zip(&layout.sides).map(|(side, laid)| laid.axis.flipped(side.sign).origin).collect();
    work_points.dedup();
    work_points.into_iter().for_each(|at| canvas.drawing.target(at, point(-1.0, -1.0), "W.P."));
    canvas.name_member(axes.at(cuts[1] - 2.5, -half_column), true, column);
    canvas.name_member(point(beam_cut - 3.0, -half_beam / 2.0), false, corner.beam.member);

    Some(canvas.finish(layout.sides.iter().any(|laid| laid.plate.is_none())))
}
