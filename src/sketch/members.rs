//! Beams and columns in elevation.

use super::Canvas;
use crate::catalog::Member;
use crate::drawing::{Align, Fill, Pen};
use crate::geometry::{Frame, Point, point};
use crate::model::brace::Slope;
use crate::model::members::{Column, Face};
use crate::record::Part;
use crate::units::Rounded;

impl Canvas {
    /// A member between two long edges, each from its near end to where it is broken off.
    pub(super) fn member(&mut self, edges: [[Point; 2]; 2], inner: Option<(f64, Pen)>, closed: [bool; 2]) {
        let [[a, b], [c, d]] = edges;
        self.drawing.shape(&[a, b, d, c], Pen::None, Fill::White);
        edges.iter().for_each(|edge| self.drawing.line(edge, Pen::Object));
        let width = (c - a).cross((b - a).unit()).abs();
        if let Some((inset, pen)) = inner {
            for share in [inset / width, 1.0 - inset / width] {
                self.drawing.line(&[a + (c - a) * share, b + (d - b) * share], pen);
            }
        }
        for (ends, is_closed) in [[a, c], [b, d]].into_iter().zip(closed) {
            if is_closed { self.drawing.line(&ends, Pen::Object) } else { self.break_line(ends) }
        }
    }

    /// A column between its two long edges.
    pub(super) fn column(&mut self, column: &Column, edges: [[Point; 2]; 2], closed: [bool; 2]) {
        let inner = column.section.member.map(|Member { shape, .. }| match column.face {
            Face::Flange => (shape.tf, Pen::Thin),
            Face::Web => ((shape.b - shape.tw) / 2.0, Pen::Thin),
            _ => (shape.tnom, Pen::Hidden),
        });
        self.member(edges, inner, closed);
    }

    /// A brace's line, as far as `reach`, with its slope.
    pub(super) fn work_line(&mut self, axis: &Frame, reach: f64, slope: Slope) {
        self.drawing.line(&[axis.origin, axis.at(reach, 0.0)], Pen::Center);
        let text = format!("$theta$ = {}°", Rounded::new(slope.theta().value, 3).typed());
        self.drawing.label(
            axis.at(reach, 0.0),
            point(6.0 * axis.u.x.signum(), 9.0 * axis.u.y.signum()),
            text,
            Align::Middle,
        );
    }

    pub(super) fn break_line(&mut self, [from, to]: [Point; 2]) {
        let (along, size) = ((to - from).unit(), self.drawing.inches(3.0));
        let at = from + (to - from) * 0.3;
        let zigzag = [
            at - along * size,
            at + (along.left() * 1.3 - along * 0.4) * size,
            at - (along.left() * 1.3 - along * 0.4) * size,
            at + along * size,
        ];
        let points: Vec<Point> = [from - along * size].into_iter().chain(zigzag).chain([to + along * size]).collect();
        self.drawing.line(&points, Pen::Thin);
    }

    pub(super) fn name_member(&mut self, target: Point, left: bool, member: Option<Member>) {
        if let Some(member) = member {
            let steel =
                if member.steel.f_y.value.is_finite() { format!(", {}", member.steel.name()) } else { String::new() };
            let mut lines = vec![format!("{}{steel}", member.shape.name)];
            if member.part == Part::Column && member.shape.is_hollow() && member.shape.b != member.shape.d {
                lines.push(format!("loaded wall {} wide", self.measured(member.shape.b)));
            }
            self.note(target, left, lines);
        }
    }
}
