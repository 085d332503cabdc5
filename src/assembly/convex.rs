//! Elements cut into convex prisms, between which distances are simple.

use geo::{Coord, LineString, TriangulateEarcut};

use super::element::Element;
use crate::geometry::{Axes, EPSILON, Point, Polygon, Vector, hull, point, vector};

/// A convex outline with a thickness.
pub struct Prism {
    /// Each corner on one face, and on the other.
    corners: Vec<[Vector; 2]>,
    normal: Vector,
    /// The least and the greatest corner of a box around it, in the joint's axes.
    bounds: [Vector; 2],
}

impl Prism {
    pub fn of(element: &Element) -> Vec<Prism> {
        let prism = |outline: &[Point]| {
            let through = |at: &Point| [-0.5, 0.5].map(|half| element.axes.at(at.x, at.y, half * element.t));
            let corners: Vec<[Vector; 2]> = outline.iter().map(through).collect();
            let ranges = [Vector::X, Vector::Y, Vector::Z].map(|way| range(&corners, way));
            let bounds = [0, 1].map(|end| vector(ranges[0][end], ranges[1][end], ranges[2][end]));
            Prism { corners, normal: element.axes.w, bounds }
        };
        let outline = &element.outline.polygon;
        if is_convex(outline) {
            return vec![prism(&outline.0)];
        }
        let ring: LineString = outline.0.iter().map(|at| Coord { x: at.x, y: at.y }).collect();
        let triangles = geo::Polygon::new(ring, Vec::new()).earcut_triangles();
        triangles.iter().map(|triangle| prism(&triangle.to_array().map(|at| point(at.x, at.y)))).collect()
    }

    /// The least and greatest reach along a direction.
    pub fn range(&self, direction: Vector) -> [f64; 2] {
        range(&self.corners, direction)
    }

    /// How far the two must move to be clear of each other; zero if they are.
    pub fn overlap(&self, other: &Prism) -> f64 {
        let ([low, high], [other_low, other_high]) = (self.bounds, other.bounds);
        if [high - other_low, other_high - low].iter().any(|by| by.x.min(by.y).min(by.z) < EPSILON) {
            return 0.0;
        }
        // Two convex bodies that are apart are parted by a face of one, or by a plane along an edge of each.
        let faces = [self, other].into_iter().flat_map(|prism| prism.edges().map(|edge| edge.cross(prism.normal)));
        let skew = self.edges().flat_map(|own| other.edges().map(move |theirs| own.cross(theirs)));
        let mut least = f64::INFINITY;
        for direction in [self.normal, other.normal].into_iter().chain(faces).chain(skew) {
            if direction.length() > EPSILON {
                let ([from, to], [other_from, other_to]) = (self.range(direction), other.range(direction));
                least = least.min((to - other_from).min(other_to - from) / direction.length());
            }
            if least < EPSILON {
                return 0.0;
            }
        }
        least
    }

    /// Whether the boxes around the two overlap in elevation, as they must for the prisms to.
    pub fn may_cover(&self, other: &Prism) -> bool {
        let ([low, high], [other_low, other_high]) = (self.bounds, other.bounds);
        [high - other_low, other_high - low].iter().all(|by| by.x.min(by.y) > EPSILON)
    }

    /// Seen along w, it is at least this far from each of these points in u and v.
    pub fn least_distance(&self, axes: &Axes, points: &[Point]) -> f64 {
        let [u, v] = [axes.u, axes.v].map(|way| self.range(way).map(|reach| reach - axes.origin.dot(way)));
        let beyond = |at: f64, [from, to]: [f64; 2]| (from - at).max(at - to);
        points.iter().map(|at| beyond(at.x, u).max(beyond(at.y, v))).fold(f64::INFINITY, f64::min)
    }

    /// What lies between two levels of w, as it is seen along w. `None` if nothing does.
    pub fn shadow(&self, axes: &Axes, [low, high]: [f64; 2]) -> Option<Polygon> {
        let [least, greatest] = self.range(axes.w).map(|reach| reach - axes.origin.dot(axes.w));
        if greatest <= low || least >= high {
            return None;
        }
        let next = self.corners.iter().cycle().skip(1);
        let edges = self.corners.iter().zip(next).flat_map(|(a, b)| [*a, [a[0], b[0]], [a[1], b[1]]]);
        let within = edges.map(|edge| edge.map(|at| axes.local(at))).flat_map(|[a, b]| {
            let crossing =
                |level: f64| ((a.z - level) * (b.z - level) < 0.0).then(|| a + (b - a) * ((level - a.z) / (b.z - a.z)));
            [(low..=high).contains(&a.z).then_some(a), crossing(low), crossing(high)]
        });
        Some(hull(within.flatten().map(Vector::flat)))
    }

    /// The direction of each edge.
    fn edges(&self) -> impl Iterator<Item = Vector> + '_ {
        let next = self.corners.iter().cycle().skip(1);
        self.corners.iter().zip(next).map(|(a, b)| b[0] - a[0]).chain([self.normal])
    }
}

fn range(corners: &[[Vector; 2]], direction: Vector) -> [f64; 2] {
    let reaches = corners.as_flattened().iter().map(|at| at.dot(direction));
    reaches.fold([f64::INFINITY, f64::NEG_INFINITY], |[low, high], reach| [low.min(reach), high.max(reach)])
}

fn is_convex(outline: &Polygon) -> bool {
    let sense = outline.signed_area().signum();
    let mut turns = outline.sides().zip(outline.sides().skip(1).chain(outline.sides()));
    turns.all(|(first, second)| sense * (first.1 - first.0).cross(second.1 - second.0) > -EPSILON)
}
