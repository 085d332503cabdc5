//! The notes on the details of an edge.

use super::Canvas;
use crate::drawing::{Callout, WeldSymbol};
use crate::geometry::Frame;
use crate::layout::edge::{Edge, Extent, Rows};
use crate::model::edge::{AngleLeg, DoubleAngle, EdgeKind, EndPlate, SinglePlate};

/// An edge as it is drawn.
struct View<'a> {
    edge: &'a Edge,
    frame: Frame,
    extent: Extent,
    /// The margin for its notes.
    left: bool,
    /// What the edge is measured from.
    datum: &'a str,
}

impl Canvas {
    /// `sign` turns the edge's axes into the joint's, and `left` is the margin for its notes.
    pub(super) fn edge(&mut self, edge: &Edge, sign: f64, left: bool, datum: &str) {
        let (Some(detail), Some(extent)) = (edge.detail, edge.extent) else { return };
        let view = View { edge, frame: edge.frame.flipped(sign), extent, left, datum };
        match &detail.kind {
            EdgeKind::Welded(welded) => {
                let (start, end) = (extent.start.value, extent.end.value);

                let target = view.frame.at(start + 0.85 * (end - start), 0.0);
                match welded.fillet {
                    Some(weld) => self.weld(target, left, weld.w, None, true, ""),
                    None => self.callouts.push(Callout {
                        target,
                        left,
                        weld: Some(WeldSymbol::CompletePenetration),
                        lines: vec!["CJP".to_owned()],
                    }),
                }
            }
            EdgeKind::EndPlate(plate) => self.end_plate(plate, &view),
            EdgeKind::SinglePlate(plate) => self.single_plate(plate, &view),
            EdgeKind::DoubleAngle(angles) => self.double_angle(angles, &view),
        }
    }

    fn end_plate(&mut self, plate: &EndPlate, view: &View) {
        let (rows, filler) = (plate.rows(), plate.grid.bolt.filler);
        let (range, face) = (rows.fitting_range(&view.extent), filler + plate.plate.t.value);

        let sizes = [plate.plate.t, plate.width].map(|size| self.size(size));
        let title = format!(
            "PL {} × {} × {}, {}",
            sizes[0],
            sizes[1],
            self.measured(range[1] - range[0]),
            plate.plate.steel.name()
        );
        self.seated_bolts(&rows, title, view);
        let between_rows = rows.range(&view.extent)[0] + plate.grid.pitch.value / 2.0;
        self.weld(view.frame.at(between_rows, face), view.left, plate.weld.w, None, true, "");
    }

    fn single_plate(&mut self, plate: &SinglePlate, view: &View) {
        let (lap, frame) = (plate.lap(), view.frame);
        let range = lap.rows.fitting_range(&view.extent);
        let kind = if plate.is_through { "Through PL" } else { "PL" };
        let mut lines = vec![format!(
            "{kind} {} × {} long, {}",
            self.size(plate.plate.t),
            self.measured(range[1] - range[0]),
            plate.plate.steel.name()
        )];
        lines.extend(self.bolt_lines(&plate.grid));
        let is_even = lap.toe.value == plate.edge_distance.value;
        let side = if is_even { String::new() } else { format!(", side {}", self.size(lap.toe)) };
        lines.push(format!(
            "$a$ = {}; edge {}{side}, end {}",
            self.size(lap.a),
            self.size(plate.edge_distance),
            self.size(lap.end_distance)
        ));
        lines.push(self.first_row(&lap.rows, view));
        self.note(frame.at(lap.rows.range(&view.extent)[1], lap.a.value), view.left, lines);
        let tail = if plate.is_through { "both walls" } else { "" };
        self.weld(frame.at(range[0] + 0.2 * (range[1] - range[0]), 0.0), view.left, plate.weld.w, None, true, tail);
    }

    fn double_angle(&mut self, angles: &DoubleAngle, view: &View) {
        let (rows, frame, toe) = (angles.rows(), view.frame, angles.lapped_leg.value);
        let range = rows.fitting_range(&view.extent);
        let title = format!(
            "2 {} × {}, {}",
            angles.angle.shape.name,
            self.measured(range[1] - range[0]),
            angles.angle.steel.name()
        );
        self.seated_bolts(&rows, title, view);
        let first = rows.range(&view.extent)[0];
        if let AngleLeg::Welded { weld, .. } = angles.leg {
            self.weld(
                frame.at(first + angles.grid.pitch.value / 2.0, toe),
                view.left,
                weld.w,
                None,
                false,
                "3 sides, each",
            );
        } else if let Some(lap) = angles.lap() {
            let line = format!("({}) like bolts at $a$ = {}", angles.grid.rows, self.size(lap.a));
            self.note(frame.at(first, lap.a.value), view.left, vec![line]);
        }
    }

    /// Bolts through the support, with the fitting that they hold.
    fn seated_bolts(&mut self, rows: &Rows, title: String, view: &View) {
        let (last, d) = (rows.range(&view.extent)[1], rows.grid.bolt.d().value);
        let grip = view.edge.support.map_or(0.0, |support| support.face_ply().t.value);
        let mut lines = vec![title];
        lines.extend(self.bolt_lines(&rows.grid));
        lines.push(self.first_row(rows, view));
        self.note(view.frame.at(last, -grip - 0.9 * d), view.left, lines);
    }

    fn first_row(&self, rows: &Rows, view: &View) -> String {
        format!("first row {} from {}", self.measured(rows.range(&view.extent)[0]), view.datum)
    }
}
