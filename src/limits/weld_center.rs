//! The instantaneous center of an eccentrically loaded fillet weld group.\n//!\n//! Deformations are in units of the weld's size, and strengths in units of the same weld loaded along its axis.

use crate::geometry::{Point, Segment};

const MOST_ITERATIONS: usize = 400;

/// How nearly the pieces' forces must line up with the load.
const TOLERANCE: f64 = 1e-8;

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

/// The deformation at which a weld breaks, under a force `theta` degrees from its axis.
fn delta_u(theta: f64) -> f64 {
    (1.087 * libm::pow(theta + 6.0, -0.65)).min(0.17)
}

/// Its strength at a deformation `delta`.
fn share(theta: f64, delta: f64) -> f64 {
    let p = delta / (0.209 * libm::pow(theta + 2.0, -0.32));
    let sine = libm::sin(theta.to_radians());
    (1.0 + 0.50 * sine * sine.sqrt()) * libm::pow(p * (1.9 - 0.9 * p), 0.3)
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
    fn to_failure(self, pieces: &[Segment]) -> Solution {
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
pub fn solve(pieces: &[Segment], force: Point, moment: f64) -> Option<Solution> {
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
        let solution = Movement { slide: force * (1.0 / total) - middle.left() * turn, turn }.to_failure(pieces);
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
            piece.length * share(piece.theta, delta) / delta
        };
        stiffnesses = solution.pieces.iter().map(secant).collect();
    }
    None
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use proptest::test_runner::{Config, RngSeed};

    use super::*;
    use crate::geometry::point;
    use crate::limits::welds::channel_pieces;

    #[test]
    fn a_straight_weld_pulled_across_has_half_as_much_again() {
        let pieces = [Segment(point(-5.0, 0.0), point(0.0, 0.0)), Segment(point(0.0, 0.0), point(5.0, 0.0))];
        let strength = |force| solve(&pieces, force, 0.0).unwrap().totals().0.length() / 10.0;
        assert!((strength(point(1.0, 0.0)) - 1.0).abs() < 0.005);
        assert!((strength(point(0.0, 1.0)) - 1.5).abs() < 0.005);
    }

    /// Table 8-8, for a 14 1/2 in. back with 7 1/2 in. returns and a load 8 in. from the back at 45°, has C = 3.55.
    /// Its unit is a sixteenth of E70 weld, which is 1.856 kips for each inch.
    #[test]
    fn a_channel_has_the_tabled_coefficient() {
        let lever = 8.0 - 7.5 * 7.5 / 29.5;
        let solution = solve(&channel_pieces(14.5, 7.5, [12, 4]), point(1.0, 1.0), lever).unwrap();
        let c = 1.856 * solution.totals().0.length() / 14.5;
        assert!((c / 3.55 - 1.0).abs() < 0.01, "{c}");
        let center = solution.center.unwrap();
        assert!(solution.pieces.iter().all(|piece| piece.force.dot(piece.at - center).abs() < 1e-9));
    }

    proptest! {
        #![proptest_config(Config { cases: 300, rng_seed: RngSeed::Fixed(7), failure_persistence: None, ..Config::default() })]

        #[test]
        fn any_channel_is_solved_and_a_finer_one_agrees(
            back in 5.0f64..45.0, returns in 1.5f64..8.0, angle in 0..24, power in -3.0f64..3.0,
        ) {
            let (direction, e) = (Point::from_vertical(f64::from(angle) * 15.0), 10f64.powf(power));
            let [coarse, fine] = [crate::limits::welds::PIECES, [64, 16]]
                .map(|counts| solve(&channel_pieces(back, returns, counts), direction, e).unwrap().totals());
            prop_assert!(coarse.0.dot(direction) > 0.0 && (coarse.1 - e * coarse.0.length()).abs() < 1e-4 * (1.0 + coarse.1));
            prop_assert!((coarse.0.length() / fine.0.length() - 1.0).abs() < 0.015, "{coarse:?} against {fine:?}");
        }
    }
}
