//! Triangles over a plate's outline, with sides along every support and tie, and finer where those end.

use std::collections::BTreeSet;

use spade::{AngleLimit, ConstrainedDelaunayTriangulation, Point2, RefinementParameters, Triangulation};

use super::{Failure, Problem};
use crate::geometry::{Point, Segment, point};

pub const MOST_ELEMENTS: usize = 12_000;

/// The first mesh has elements as large as this many would be, if they were even.
const EVEN_ELEMENTS: f64 = 140.0;
/// Stresses are singular where a line ends. Elements there are this share of the largest,
const AT_AN_END: f64 = 0.07;
/// and grow by this much for each unit of distance from it.
const GROWTH: f64 = 0.72;
/// Points nearer than this share of the plate's size are one point.
const SNAP: f64 = 1e-3;
const LEAST_ANGLE: f64 = 24.0;

#[derive(Clone, Debug)]
pub struct Mesh {
    /// The triangles' corners, and then the middles of their sides.
    pub nodes: Vec<Point>,
    pub corners: usize,
    /// Three corners, counterclockwise, and then the middle of the side that follows each.
    pub triangles: Vec<[usize; 6]>,
    /// How near a node must be to a line to lie on it.
    tolerance: f64,
}

impl Mesh {
    /// `refinement` scales the size of every element.
    pub(super) fn new(problem: &Problem, refinement: f64) -> Result<Mesh, Failure> {
        let (outline, area) = (&problem.outline, problem.outline.area());
        if !(area > 0.0 && area.is_finite()) || outline.crosses_itself() {
            return Err(Failure::Outline);
        }
        let (largest, tolerance) = ((2.3 * area / EVEN_ELEMENTS).sqrt(), SNAP * area.sqrt());
        let ties = || problem.bodies.iter().flat_map(|body| &body.ties);
        let supports = problem.supports.iter().map(|support| support.line);
        let lines = || supports.clone().chain(ties().map(|tie| tie.line));
        let ends: Vec<Point> = lines().flat_map(|Segment(from, to)| [from, to]).collect();
        let size = |at: Point| {
            let nearest = ends.iter().map(|end| (*end - at).length()).fold(f64::INFINITY, f64::min);
            refinement * largest.min(AT_AN_END * largest + GROWTH * nearest)
        };

        let (points, pieces) = untangle(&outline.sides().chain(lines()).collect::<Vec<_>>(), tolerance);
        let mut triangulation = ConstrainedDelaunayTriangulation::<Point2<f64>>::new();
        let mut insert = |at: Point| triangulation.insert(spade::mitigate_underflow(Point2::new(at.x, at.y)));
        let handles: Vec<_> =
            points.iter().map(|at| insert(*at)).collect::<Result<_, _>>().or(Err(Failure::Outline))?;
        // A margin keeps the outline off the convex hull, along which its divided sides would leave slivers.
        for at in octagon(&points, largest) {
            insert(at).or(Err(Failure::Outline))?;
        }
        let mut constraints = Vec::new();
        for (from, to) in pieces {
            let mut last = handles[from];
            for at in divide(Segment(points[from], points[to]), size)? {
                let next = insert(at).or(Err(Failure::Outline))?;
                constraints.push((std::mem::replace(&mut last, next), next));
            }
            constraints.push((last, handles[to]));
        }
        for (from, to) in constraints {
            if from != to && triangulation.try_add_constraint(from, to).is_empty() {
                return Err(Failure::Outline);
            }
        }
        let parameters = RefinementParameters::new()
            .with_angle_limit(AngleLimit::from_deg(LEAST_ANGLE))
            .with_max_allowed_area(0.62 * (refinement * largest).powi(2))
            .with_min_required_area(4.0 * tolerance * tolerance)
            .with_max_additional_vertices(MOST_ELEMENTS / 2);
        if !triangulation.refine(parameters).refinement_complete {
            return Err(Failure::TooLarge);
        }

        let mesh = Mesh::inside(&triangulation, problem, tolerance);
        let covered: f64 = mesh.triangles.iter().map(|triangle| twice_area(mesh.corners_of(triangle)) / 2.0).sum();
        if mesh.triangles.len() > MOST_ELEMENTS {
            Err(Failure::TooLarge)
        } else if (covered / area - 1.0).abs() > 0.01 {
            Err(Failure::Outline)
        } else {
            Ok(mesh)
        }
    }

    /// The part of the triangulation that is plate.
    fn inside(
        triangulation: &ConstrainedDelaunayTriangulation<Point2<f64>>,
        problem: &Problem,
        tolerance: f64,
    ) -> Mesh {
        let place = |at: Point2<f64>| point(at.x, at.y);
        let is_plate = |[a, b, c]: [Point; 3]| problem.outline.contains((a + b + c) * (1.0 / 3.0));
        let faces: Vec<_> = triangulation.inner_faces().filter(|face| is_plate(face.positions().map(place))).collect();
        let (mut nodes, mut triangles) = (Vec::new(), vec![[0; 6]; faces.len()]);
        let mut number = |known: &mut Option<usize>, at: Point2<f64>| {
            *known.get_or_insert_with(|| {
                nodes.push(place(at));
                nodes.len() - 1
            })
        };
        let mut of_corner = vec![None; triangulation.num_vertices()];
        for (triangle, face) in triangles.iter_mut().zip(&faces) {
            for (node, side) in triangle.iter_mut().zip(face.adjacent_edges()) {
                *node = number(&mut of_corner[side.from().index()], side.from().position());
            }
        }
        let mut of_side = vec![None; triangulation.num_undirected_edges()];
        for (triangle, face) in triangles.iter_mut().zip(&faces) {
            for (node, side) in triangle[3..].iter_mut().zip(face.adjacent_edges()) {
                *node = number(&mut of_side[side.as_undirected().index()], side.center());
            }
        }
        Mesh { nodes, corners: of_corner.iter().flatten().count(), triangles, tolerance }
    }

    /// Reverses x, and keeps the triangles counterclockwise.
    pub(super) fn mirror(&mut self) {
        self.nodes.iter_mut().for_each(|at| at.x = -at.x);
        self.triangles.iter_mut().for_each(|nodes| *nodes = [0, 2, 1, 5, 4, 3].map(|at| nodes[at]));
    }

    pub fn corners_of(&self, triangle: &[usize; 6]) -> [Point; 3] {
        [0, 1, 2].map(|corner| self.nodes[triangle[corner]])
    }

    pub(super) fn lies_on(&self, node: usize, line: Segment) -> bool {
        line.distance_to(self.nodes[node]) <= self.tolerance
    }
}

pub(super) fn twice_area([a, b, c]: [Point; 3]) -> f64 {
    (b - a).cross(c - a)
}

/// The corners of an octagon whose sides stand `margin` clear of all the points.
fn octagon(points: &[Point], margin: f64) -> impl Iterator<Item = Point> {
    let side = move |eighth: i32| {
        let way = Point::from_vertical(45.0 * f64::from(eighth));
        (way, points.iter().map(|at| at.dot(way)).fold(f64::NEG_INFINITY, f64::max) + margin)
    };
    (0..8).map(move |eighth| {
        let [(first, near), (second, far)] = [side(eighth), side(eighth + 1)];
        (first.left() * far - second.left() * near) * (1.0 / first.cross(second))
    })
}

/// Lines as points, and pieces between them that meet only at their ends.
fn untangle(lines: &[Segment], tolerance: f64) -> (Vec<Point>, BTreeSet<(usize, usize)>) {
    let crossing = |first: &Segment, second: &Segment| {
        let way = (first.1 - first.0).unit();
        second.hit(first.0, way).filter(|_| first.crosses(*second)).map(|distance| first.0 + way * distance)
    };
    let crossings = lines.iter().flat_map(|first| lines.iter().filter_map(move |second| crossing(first, second)));
    let mut points: Vec<Point> = Vec::new();
    for at in lines.iter().flat_map(|line| [line.0, line.1]).chain(crossings) {
        if points.iter().all(|known| (*known - at).length() > tolerance) {
            points.push(at);
        }
    }
    let mut pieces = BTreeSet::new();
    for line in lines {
        let along = |index: &usize| (points[*index] - line.0).dot(line.1 - line.0);
        let mut stops: Vec<usize> = (0..points.len()).filter(|at| line.distance_to(points[*at]) <= tolerance).collect();
        stops.sort_by(|a, b| along(a).total_cmp(&along(b)));
        pieces.extend(stops.windows(2).map(|pair| (pair[0].min(pair[1]), pair[0].max(pair[1]))));
    }
    (points, pieces)
}

/// The points within a piece that cut it to the `size` wanted at each place.
fn divide(Segment(from, to): Segment, size: impl Fn(Point) -> f64) -> Result<Vec<Point>, Failure> {
    const SAMPLES: usize = 48;
    let at = |samples: f64| from + (to - from) * (samples / SAMPLES as f64);
    let step = (to - from).length() / SAMPLES as f64;
    let densities: Vec<f64> = (0..SAMPLES).map(|sample| step / size(at(sample as f64 + 0.5))).collect();
    let total: f64 = densities.iter().sum();
    if total > MOST_ELEMENTS as f64 {
        return Err(Failure::TooLarge);
    }
    let (parts, mut points, mut passed) = (total.round().max(1.0), Vec::new(), 0.0);
    for (sample, density) in densities.iter().enumerate() {
        loop {
            let next = (points.len() + 1) as f64;
            let into = (next * total / parts - passed) / density;
            if next >= parts || into > 1.0 {
                break;
            }
            points.push(at(sample as f64 + into));
        }
        passed += density;
    }
    Ok(points)
}
