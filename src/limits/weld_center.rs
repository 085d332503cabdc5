//! The instantaneous center of an eccentrically loaded fillet weld group.\n//!\n//! Deformations are in units of the
//! weld's size, and strengths in units of the same weld loaded along its axis.

use crate::geometry::{Point, Segment};

const MOST_ITERATIONS: usize = 400;

/// How nearly the pieces' forces must line up with the load.
const TOLERANCE: f64 = 1e-8;

/// How a code has a weld deform, under a force at some degrees from its axis.
#[derive(Clone, Copy)]
pub struct WeldCurve {
    /// The deformation at which it breaks, from that angle.
    pub delta_u: fn(f64) -> f64,
    /// Its strength, from that angle and its deformation.
    pub share: fn(f64, f64) -> f64,
}

/// One short piece of weld, when the group fails.
#[derive(Clone, Copy, Debug)]
pub struct PieceState {
    /// Its middle, from the group's centroid.
    pub at: Point,
    pub length: f64,
    /// From its axis to its force, in degrees.
    pub theta: f64,
    pub delta: f64,
    /// The length of weld, loaded along its axis, that would be as strong as its force.
    pub force: Point,
}

/// A group at the moment when its first point breaks.
#[derive(Clone, Debug)]
pub struct Solution {
    pub pieces: Vec<PieceState>,
    /// The point that breaks.
    pub critical: Point,
    /// The point that does not move; `None` if the group only slides.
    pub center: Option<Point>,
}

impl Solution {
    /// The sum of the pieces' forces, and of their moments about the centroid.
    pub fn totals(&self) -> (Point, f64) {
        let add = |(force, moment): (Point, f64), piece: &PieceState| {
            (force + piece.force, moment + piece.at.cross(piece.force))
        };
        self.pieces.iter().fold((Point::default(), 0.0), add)
    }
}

fn angle(piece: &Segment, movement: Point) -> f64 {
    let axis = piece.1 - piece.0;
    libm::atan2(axis.cross(movement).abs(), axis.dot(movement).abs()).to_degrees()
}

/// A rigid movement: the centroid's, and a turn about it.
#[derive(Clone, Copy)]
struct Movement {
    slide: Point,
    turn: f64,
}

impl Movement {
    fn of(&self, at: Point) -> Point {
        self.slide + at.left() * self.turn
    }

    /// The group when this movement has grown until the end of some piece breaks.
    fn to_failure(self, curve: &WeldCurve, pieces: &[Segment]) -> Solution {
        let WeldCurve { delta_u, share } = *curve;
        let ends = pieces.iter().flat_map(|piece| [piece.0, piece.1].map(|end| (piece, end)));
        let growth =
            |(piece, end): (&Segment, Point)| (delta_u(angle(piece, self.of(end))) / self.of(end).length(), end);
        let (scale, critical) = ends.map(growth).min_by(|a, b| a.0.total_cmp(&b.0)).unwrap_or_default();
        let state = |piece: &Segment| {
            let (at, length) = (piece.0.midway_to(piece.1), (piece.1 - piece.0).length());
            let (theta, delta) = (angle(piece, self.of(at)), self.of(at).length() * scale);
            let force =
                if delta > 0.0 { self.of(at).unit() * (length * share(theta, delta)) } else { Point::default() };
            PieceState { at, length, theta, delta, force }
        };
        let center = (self.turn.abs() > 1e-6 * self.slide.length()).then(|| self.slide.left() * (1.0 / self.turn));
        Solution { pieces: pieces.iter().map(state).collect(), critical, center }
    }
}

/// The group's failure under a load in proportion to `force` and `moment`. `pieces` are measured from its centroid.
///
/// Each pass solves the group as elastic, with every piece's secant stiffness from the passes before.
pub fn solve(curve: &WeldCurve, pieces: &[Segment], force: Point, moment: f64) -> Option<Solution> {
    let middles: Vec<Point> = pieces.iter().map(|piece| piece.0.midway_to(piece.1)).collect();
    let radius = middles.iter().map(|at| at.length()).fold(0.0, f64::max);
    let size = libm::hypot(force.length(), moment / radius);
    let mut stiffnesses: Vec<f64> = pieces.iter().map(|piece| (piece.1 - piece.0).length()).collect();
    for _ in 0..MOST_ITERATIONS {
        let weighted = || middles.iter().zip(&stiffnesses);
        let total: f64 = stiffnesses.iter().sum();
        let middle = weighted().fold(Point::default(), |sum, (at, k)| sum + *at * (k / total));
        let turn = (moment - middle.cross(force))
            / weighted().map(|(at, k)| k * (*at - middle).dot(*at - middle)).sum::<f64>();
        let solution = Movement { slide: force * (1.0 / total) - middle.left() * turn, turn }.to_failure(curve, pieces);
        let (resisted, resisted_moment) = solution.totals();
        let factor = size / libm::hypot(resisted.length(), resisted_moment / radius);
        let error = libm::hypot((resisted * factor - force).length(), (resisted_moment * factor - moment) / radius);
        if error.is_nan() {
            return None;
        } else if error <= TOLERANCE * size {
            return Some(solution);
        }
        // A piece at the center itself does not deform, and its secant would be infinite.
        let secant = |piece: &PieceState| {
            let delta = piece.delta.max(1e-18);
            piece.length * (curve.share)(piece.theta, delta) / delta
        };
        stiffnesses = solution.pieces.iter().map(secant).collect();
    }
    None
}
