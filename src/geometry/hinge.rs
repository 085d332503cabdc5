//! The band of free plate in which a gusset folds when its brace buckles out of plane.

use super::{Frame, Point};

/// How many points draw a quarter of an ellipse.
const ARC: usize = 24;

/// A line along which the gusset is held flat.
#[derive(Clone, Copy, Debug)]
pub struct Held {
    /// On that line: u along it, and v into the plate.
    pub line: Frame,
    pub range: [f64; 2],
}

impl Held {
    fn ends(&self) -> [Point; 2] {
        self.range.map(|u| self.line.at(u, 0.0))
    }

    fn distance(&self, at: Point) -> f64 {
        self.line.local(at).y
    }
}

#[derive(Clone, Debug)]
pub enum Band {
    /// Square to the brace, beyond all of these points.
    Linear(Vec<Point>),
    /// Curved, between the far ends of a corner's two edges.
    Elliptical([Held; 2]),
    /// Parallel to the only edge.
    Parallel(Held),
}

impl Band {
    /// `others` are more points that a straight band must clear.
    pub fn new(is_linear: bool, held: &[Held], others: &[Point]) -> Band {
        match *held {
            [first, second] if !is_linear => Band::Elliptical([first, second]),
            [only] if !is_linear => Band::Parallel(only),
            _ => Band::Linear(held.iter().flat_map(Held::ends).chain(others.iter().copied()).collect()),
        }
    }

    /// The width that it needs, in thicknesses of the gusset.
    pub fn multiple(&self) -> f64 {
        match self {
            Band::Linear(_) => 2.0,
            Band::Elliptical(_) => 8.0,
            Band::Parallel(_) => 6.0,
        }
    }

    /// Its width, up to the end of a brace that stops at `setback` and has these sides. Negative if there is none.
    pub fn width(&self, axis: &Frame, setback: f64, sides: [f64; 2]) -> f64 {
        let corners = sides.map(|v| axis.at(setback, v));
        match self {
            Band::Linear(points) => points.iter().map(|at| setback - axis.local(*at).x).fold(f64::INFINITY, f64::min),
            Band::Parallel(held) => held.distance(corners[0]).min(held.distance(corners[1])),
            Band::Elliptical(held) => {
                let semi_axes = semi_axes(held);
                let is_inside = |inset: f64| {
                    corners.iter().all(|at| {
                        let share = |index: usize| {
                            (semi_axes[index] - held[index].distance(*at)).max(0.0) / (semi_axes[index] - inset)
                        };
                        libm::hypot(share(0), share(1)) <= 1.0
                    })
                };
                let least = semi_axes[0].min(semi_axes[1]);
                let halve = |[low, high]: [f64; 2], _| {
                    if is_inside((low + high) / 2.0) { [(low + high) / 2.0, high] } else { [low, (low + high) / 2.0] }
                };
                (0..40).fold([-least, least], halve)[0]
            }
        }
    }

    /// Its two borders when it is this wide. A straight one runs on past the plate.
    pub fn borders(&self, axis: &Frame, width: f64) -> [Vec<Point>; 2] {
        const FAR: [f64; 2] = [-1e3, 1e3];
        [0.0, width].map(|inset| match self {
            Band::Linear(points) => {
                let start = points.iter().map(|at| axis.local(*at).x).fold(f64::MIN, f64::max);
                FAR.map(|v| axis.at(start + inset, v)).to_vec()
            }
            Band::Parallel(held) => FAR.map(|u| held.line.at(u, inset)).to_vec(),
            Band::Elliptical(held) => {
                (0..=ARC).map(|index| on_ellipse(held, inset, 90.0 * index as f64 / ARC as f64)).collect()
            }
        })
    }
}

/// How far from each edge the other's far end is. The ellipse is centered that far from both.
fn semi_axes(held: &[Held; 2]) -> [f64; 2] {
    [held[0].distance(held[1].ends()[1]), held[1].distance(held[0].ends()[1])]
}

fn on_ellipse(held: &[Held; 2], inset: f64, degrees: f64) -> Point {
    let (semi_axes, way) = (semi_axes(held), Point::from_vertical(degrees));
    let distances = [semi_axes[0] - (semi_axes[0] - inset) * way.x, semi_axes[1] - (semi_axes[1] - inset) * way.y];
    let from = held[0].line.at(0.0, distances[0]);
    from + held[0].line.u * ((distances[1] - held[1].distance(from)) / held[0].line.u.dot(held[1].line.v))
}
