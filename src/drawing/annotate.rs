//! Dimensions, arrows and marks, which keep their size on paper.

use super::{Align, Drawing, Fill, Mark, Pen, TEXT_SIZE, bounds, text_corners, text_width};
use crate::geometry::{Point, point};

const ARROW_LENGTH: f64 = 19.0;
const COUPLE_RADIUS: f64 = 9.0;

impl Drawing {
    /// Dimensions the distance between two points along `along`, on a line through `through`.
    pub fn dimension(&mut self, ends: [Point; 2], along: Point, through: Point, text: &str) {
        let [from, to, through] = [ends[0], ends[1], through].map(|at| at * self.scale);
        let feet = [from, to].map(|end| through + along * (end - through).dot(along));
        for (end, foot) in [from, to].into_iter().zip(feet) {
            let outward = (foot - end).unit();
            self.stroke(&[end + outward * 2.0, foot + outward * 2.5], Pen::Thin);
            let tick = (along + along.left()) * 1.6;
            self.stroke(&[foot - tick, foot + tick], Pen::Object);
        }
        self.stroke(&feet, Pen::Thin);
        let reading = if along.x > 1e-6 || (along.x > -1e-6 && along.y > 0.0) { along } else { -along };
        let span = feet[1] - feet[0];
        let is_cramped = span.length() < text_width(text) + 2.0;
        let middle = if is_cramped {
            feet[0] - span.unit() * (text_width(text) / 2.0 + 3.0)
        } else {
            feet[0].midway_to(feet[1])
        };
        let degrees = libm::atan2(reading.y, reading.x).to_degrees();
        let at = middle + reading.left() * (0.65 * TEXT_SIZE);
        self.marks.push(Mark::Text { at, text: text.to_owned(), align: Align::Middle, degrees });
    }

    /// A force through `at`, pointing the way it acts. It lies on the side of `at` nearer to `clear`.
    pub fn force(&mut self, at: Point, direction: Point, clear: Point, text: &str) {
        let (at, direction) = (at * self.scale, direction.unit());
        let side = if direction.dot(clear) >= 0.0 { 1.0 } else { -1.0 };
        let is_tangent = direction.dot(clear).abs() < 0.3;
        let (near, far) = if is_tangent {
            let beside = at + clear * 4.0;
            (beside + direction * (side * 3.0), beside + direction * (side * (ARROW_LENGTH + 3.0)))
        } else {
            (at, at + direction * (side * ARROW_LENGTH))
        };
        let (tail, tip) = if side > 0.0 { (near, far) } else { (far, near) };
        self.stroke(&[tail, tip - direction * 4.0], Pen::Heavy);
        self.arrowhead(tip, direction, 6.0);
        // A shear's label stands beside it, where it cannot be taken for that of an arrow round the corner.
        if is_tangent {
            self.text_beyond(near + (far - near) * 0.6, clear, text);
        } else {
            self.text_beyond(far, direction * side, text);
        }
    }

    /// A couple about `at`, drawn on the side of `clear`.
    pub fn couple(&mut self, at: Point, counterclockwise: bool, clear: Point, text: &str) {
        let center = at * self.scale;
        let turn = if counterclockwise { 1.0 } else { -1.0 };
        let radial = |step: i32| {
            let angle = turn * f64::from(step) * 0.2;
            clear * libm::cos(angle) + clear.left() * libm::sin(angle)
        };
        let arc: Vec<Point> = (-10..=8).map(|step| center + radial(step) * COUPLE_RADIUS).collect();
        self.stroke(&arc, Pen::Object);
        self.arrowhead(center + radial(10) * COUPLE_RADIUS, radial(9).left() * turn, 5.0);
        self.text_beyond(center + clear * COUPLE_RADIUS, clear, text);
    }

    /// A work point or a control point.
    pub fn target(&mut self, at: Point, label_towards: Point, text: &str) {
        let center = at * self.scale;
        self.marks.push(Mark::Circle { center, radius: 2.4, pen: Pen::Object, fill: Fill::White });
        self.marks.push(Mark::Circle { center, radius: 0.9, pen: Pen::None, fill: Fill::Black });
        self.text_beyond(center + label_towards.unit() * 2.0, label_towards.unit(), text);
    }

    /// A bar of a known length under the drawing, so that the scale survives printing and zooming.
    pub fn scale_bar(&mut self, length: f64, text: &str) {
        let start = self.extent().0 - point(0.0, 10.0);
        let quarter = length * self.scale / 4.0;
        for (index, fill) in [Fill::Black, Fill::White, Fill::Black, Fill::White].into_iter().enumerate() {
            let corner = start + point(quarter * index as f64, 0.0);
            let corners = [point(0.0, -1.2), point(quarter, -1.2), point(quarter, 1.2), point(0.0, 1.2)];
            self.path(corners.map(|at| corner + at).to_vec(), true, Pen::Thin, fill);
        }
        self.text(start + point(4.0 * quarter + 4.0, 0.0), text, Align::Start);
    }

    /// A title centered under the drawing.
    pub fn title(&mut self, text: &str) {
        let (low, high) = self.extent();
        self.text(point((low.x + high.x) / 2.0, low.y - TEXT_SIZE), text, Align::Middle);
    }

    pub(super) fn arrowhead(&mut self, tip: Point, direction: Point, length: f64) {
        let (base, half) = (tip - direction * length, direction.left() * (length * 0.28));
        self.path(vec![tip, base + half, base - half], true, Pen::None, Fill::Black);
    }

    /// Text just beyond a point in a direction, moved further out until it is clear of other text.
    fn text_beyond(&mut self, from: Point, direction: Point, text: &str) {
        let align = match direction.x {
            x if x > 0.35 => Align::Start,
            x if x < -0.35 => Align::End,
            _ => Align::Middle,
        };
        let start = from + point(direction.x * 2.5, direction.y * 0.8 * TEXT_SIZE);
        let step = point(0.0, if direction.y > 0.0 { 2.0 } else { -2.0 });
        let clear =
            (0..30).map(|moves| start + step * f64::from(moves)).find(|at| !self.is_written_on(*at, text, align));
        self.text(clear.unwrap_or(start), text, align);
    }

    fn is_written_on(&self, at: Point, text: &str, align: Align) -> bool {
        let (low, high) = bounds(text_corners(at, text, align, 0.0));
        self.marks.iter().any(|mark| {
            let Mark::Text { at, text, align, degrees } = mark else { return false };
            let (other_low, other_high) = bounds(text_corners(*at, text, *align, *degrees));
            low.x < other_high.x && other_low.x < high.x && low.y < other_high.y && other_low.y < high.y
        })
    }
}
