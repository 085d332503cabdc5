//! Where everything in a corner lies.

use super::corner_gusset::{self, SideLayout, skewed};
use crate::geometry::{Frame, Point, point};
use crate::layout::edge::{Edge, Extent, Support};
use crate::layout::{BEAM_TO_COLUMN, GUSSET_TO_BEAM, GUSSET_TO_COLUMN};
use crate::model::corner::{Corner, Side};
use crate::model::distribution::Method;
use crate::model::edge::EdgeDetail;
use crate::model::members::Face;
use crate::record::{Place, Q, Sheet, inches};
use crate::source::Diagnostic;

#[derive(Clone, Debug)]
pub struct CornerLayout {
    pub half_beam: f64,
    /// From the column's centerline to the face that the beam meets.
    pub face: Q,
    /// How far the top of the column leans towards the beam.
    pub lean: Option<Q>,
    pub beam_to_column: Edge,
    pub sides: Vec<SideLayout>,
}

impl CornerLayout {
    pub fn new(sheet: &mut Sheet, corner: &Corner) -> Result<CornerLayout, Diagnostic> {
        let (column, beam) = (&corner.column, &corner.beam);
        let depth = beam.depth.unwrap_or(inches(f64::NAN));
        let face = corner_gusset::column_face(column, corner.sides[0].distribution.e_c)?;
        let lean = column.lean.map(|gamma| if corner.sides[0].sign > 0.0 { gamma } else { -gamma });
        let up = Point::from_vertical(lean.map_or(0.0, |gamma| gamma.value));
        let half_beam = depth.value / 2.0;
        let extent = beam.member.map(|member| {
            let fillet = member.length(
                member.shape.k_detailing(),
                crate::record::symbol!("k_det", "flange and fillet depth, for detailing"),
            );
            Extent { start: skewed(fillet, lean), end: skewed(depth - fillet, lean), room: [0.0, depth.value / up.y] }
        });
        let frame = Frame { origin: point(face.value / up.y, 0.0) + up * (half_beam / up.y), u: -up, v: -up.left() };
        let end = column.top.map(|top| (-top.value / up.y, -1.0));
        let edge = on_column(BEAM_TO_COLUMN, corner, frame, corner.beam_to_column, end);
        let beam_to_column = Edge { extent, beam: beam.member, is_restrained: beam.is_restrained, ..edge };
        let mut layout = CornerLayout { half_beam, face, lean, beam_to_column, sides: Vec::new() };
        layout.sides = corner.sides.iter().map(|side| layout.side(sheet, corner, side)).collect::<Result<_, _>>()?;
        layout.bar_doubler_at_top(corner);
        Ok(layout)
    }

    fn side(&self, sheet: &mut Sheet, corner: &Corner, side: &Side) -> Result<SideLayout, Diagnostic> {
        let lean = corner.column.lean.map(|gamma| if side.sign == corner.sides[0].sign { gamma } else { -gamma });
        let gamma = lean.map_or(0.0, |gamma| gamma.value);
        let theta = side.brace.slope.theta().value;
        if theta - gamma < 1.0 {
            let hint = "its angle from the vertical must exceed the column's lean";
            return Err(Diagnostic::error(side.brace.span, "this brace does not lie between the beam and the column")
                .hint(hint));
        }
        let (up, line) = (Point::from_vertical(gamma), Point::from_vertical(theta));
        let origin = point(self.face.value / up.y, 0.0) + up * (self.half_beam / up.y);
        let work_point = side.brace.work_point.map_or(Point::default(), |[x, y]| point(x.value, y.value));
        let beam_end = skewed(self.beam_to_column.standoff(), lean);
        let column_end = corner.column.top.map(|top| {
            if side.sign > 0.0 { (top.value / up.y, 1.0) } else { (-(2.0 * self.half_beam + top.value) / up.y, -1.0) }
        });
        let beam_support = corner.beam.member.map(|member| Support {
            member,
            face: Face::Flange,
            axial: None,
            moment: None,
            reinforcement: corner.beam.reinforcement,
            end: Some((beam_end.value, -1.0)),
        });
        let [on_beam, at_column] =
            [GUSSET_TO_BEAM, GUSSET_TO_COLUMN].map(|interface| Place { side: side.name, interface });
        let to_beam =
            Edge::new(on_beam, Frame { origin, u: point(1.0, 0.0), v: point(0.0, 1.0) }, side.to_beam, beam_support);
        let to_column =
            on_column(at_column, corner, Frame { origin, u: up, v: -up.left() }, side.to_column, column_end);
        let [to_beam, to_column] = [to_beam, to_column].map(|edge| Edge { sign: side.sign, ..edge });
        let axis = Frame { origin: work_point, u: line, v: line.left() };
        corner_gusset::lay_out(
            sheet,
            side,
            &corner.column,
            SideLayout { axis, lean, to_beam, to_column, plate: None },
            beam_end,
        )
    }
}

fn on_column(place: Place, corner: &Corner, frame: Frame, detail: Option<EdgeDetail>, end: Option<(f64, f64)>) -> Edge {
    let acts_at_bolts = matches!(corner.sides[0].distribution.method, Method::Extended { .. });
    let edge = Edge::on_column(place, &corner.column, frame, detail, end);
    if acts_at_bolts { Edge { acts_at_bolts, neglected: Point::default(), ..edge } } else { edge }
}
