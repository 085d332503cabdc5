//! Segments and closed outlines.

use geo::{ConvexHull, MultiPoint};

use super::{EPSILON, Point, point};

#[derive(Clone, Copy, Debug)]
pub struct Segment(pub Point, pub Point);

impl Segment {
    /// How far a ray travels before it meets this segment.
    pub fn hit(self, from: Point, direction: Point) -> Option<f64> {
        let along = self.1 - self.0;
        let turn = direction.cross(along);
        if turn.abs() < EPSILON {
            return None;
        }
        let (distance, fraction) = ((self.0 - from).cross(along) / turn, (self.0 - from).cross(direction) / turn);
        (distance > -EPSILON && (-EPSILON..=1.0 + EPSILON).contains(&fraction)).then_some(distance.max(0.0))
    }

    pub fn distance_to(self, at: Point) -> f64 {
        let along = self.1 - self.0;
        let fraction = ((at - self.0).dot(along) / along.dot(along).max(EPSILON)).clamp(0.0, 1.0);
        (at - (self.0 + along * fraction)).length()
    }

    /// Whether each passes through the inside of the other.
    pub fn crosses(self, other: Segment) -> bool {
        let straddles = |a: Segment, b: Segment| (a.1 - a.0).cross(b.0 - a.0) * (a.1 - a.0).cross(b.1 - a.0) < -EPSILON;
        straddles(self, other) && straddles(other, self)
    }
}

/// Corners in order; the last joins the first.
#[derive(Clone, Debug, Default)]
pub struct Polygon(pub Vec<Point>);

impl Polygon {
    pub fn sides(&self) -> impl Iterator<Item = Segment> + '_ {
        self.0.iter().zip(self.0.iter().cycle().skip(1)).map(|(from, to)| Segment(*from, *to))
    }

    /// Whether a point lies inside. One on the outline may go either way.
    pub fn contains(&self, at: Point) -> bool {
        let passes_right = |Segment(a, b): &Segment| {
            (a.y > at.y) != (b.y > at.y) && at.x < a.x + (at.y - a.y) / (b.y - a.y) * (b.x - a.x)
        };
        self.sides().filter(passes_right).count() % 2 == 1
    }

    /// How far a point lies outside; zero if it is inside or on the outline.
    pub fn distance_outside(&self, at: Point) -> f64 {
        let nearest = self.sides().map(|side| side.distance_to(at)).fold(f64::INFINITY, f64::min);
        if self.contains(at) || nearest < EPSILON { 0.0 } else { nearest }
    }

    /// How far two convex outlines must move to be clear of each other; zero or less if they are.
    pub fn overlap(&self, other: &Polygon) -> f64 {
        let across = |Segment(from, to): Segment| {
            let normal = (to - from).left().unit();
            let reach =
                |outline: &Polygon, way: f64| outline.0.iter().map(|at| way * at.dot(normal)).fold(f64::MIN, f64::max);
            (reach(self, 1.0) + reach(other, -1.0)).min(reach(other, 1.0) + reach(self, -1.0))
        };
        self.sides().chain(other.sides()).map(across).fold(f64::INFINITY, f64::min)
    }

    /// The stretches of a line that lie inside.
    pub fn clip(&self, Segment(from, to): Segment) -> Vec<[Point; 2]> {
        let (way, length) = ((to - from).unit(), (to - from).length());
        let hits = self.sides().filter_map(|side| side.hit(from, way)).filter(|distance| *distance < length);
        let mut cuts: Vec<f64> = hits.chain([0.0, length]).collect();
        cuts.sort_by(f64::total_cmp);
        let stretches = cuts.windows(2).map(|pair| [from + way * pair[0], from + way * pair[1]]);
        stretches
            .filter(|[a, b]| (*b - *a).length() > EPSILON && self.distance_outside(a.midway_to(*b)) == 0.0)
            .collect()
    }

    /// The part that lies to the left of a vertical line.
    pub fn left_of(&self, x: f64) -> Polygon {
        let kept = self.sides().flat_map(|Segment(from, to)| {
            let crossing =
                ((from.x <= x) != (to.x <= x)).then(|| from + (to - from) * ((x - from.x) / (to.x - from.x)));
            [(from.x <= x).then_some(from), crossing]
        });
        Polygon(kept.flatten().collect())
    }

    pub fn area(&self) -> f64 {
        self.signed_area().abs()
    }

    /// Positive if the corners run counterclockwise.
    pub fn signed_area(&self) -> f64 {
        self.sides().map(|Segment(from, to)| from.cross(to)).sum::<f64>() / 2.0
    }

    pub fn crosses_itself(&self) -> bool {
        self.sides().enumerate().any(|(index, side)| self.sides().skip(index + 2).any(|other| side.crosses(other)))
    }
}

/// The least convex outline around some points.
pub fn hull(points: impl Iterator<Item = Point>) -> Polygon {
    let points: MultiPoint = points.map(|at| geo::Point::new(at.x, at.y)).collect();
    Polygon(points.convex_hull().exterior().coords().skip(1).map(|at| point(at.x, at.y)).collect())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::geometry::point;

    #[test]
    fn a_square_measures_as_a_square() {
        let square = Polygon(vec![point(0.0, 0.0), point(4.0, 0.0), point(4.0, 4.0), point(0.0, 4.0)]);
        assert_eq!(square.distance_outside(point(1.0, 1.0)), 0.0);
        assert_eq!(square.distance_outside(point(7.0, 8.0)), 5.0);
        assert!(!square.crosses_itself());
        let hits: Vec<f64> = square.sides().filter_map(|side| side.hit(point(1.0, 1.0), point(0.6, 0.8))).collect();
        assert_eq!(hits, [3.75]);
    }

    #[test]
    fn a_bow_tie_crosses_itself() {
        assert!(Polygon(vec![point(0.0, 0.0), point(4.0, 4.0), point(4.0, 0.0), point(0.0, 4.0)]).crosses_itself());
    }
}
