//! The instantaneous center of an eccentrically loaded bolt group.

use crate::geometry::Point;

const MOST_ITERATIONS: usize = 5000;

/// How nearly the bolts' forces must line up with the load.
const TOLERANCE: f64 = 1e-8;

/// How a code has a bolt's force grow as it slips.
pub struct BoltCurve {
    /// The share of its ultimate strength that it carries, at a slip in inches.
    pub share: fn(f64) -> f64,
    /// The slip of the farthest bolt at failure, in inches.
    pub limit_slip: f64,
}

/// One bolt at failure of the group.
#[derive(Clone, Copy, Debug)]
pub struct BoltState {
    /// From the group's centroid.
    pub at: Point,
    pub slip: f64,
    /// What the bolt carries, as a share of its ultimate strength.
    pub force: Point,
}

/// The bolts' forces when the group fails under a load in proportion to `force` and `moment`.
///
/// Each pass solves the group as elastic, with every bolt's secant stiffness from the last pass. Working with the
/// plate's movement rather than its center needs no special case for a center that is far away.
pub fn solve(curve: &BoltCurve, bolts: &[Point], force: Point, moment: f64) -> Option<Vec<BoltState>> {
    let BoltCurve { share, limit_slip } = *curve;
    let centroid = bolts.iter().fold(Point::default(), |total, at| total + *at) * (1.0 / bolts.len() as f64);
    let places: Vec<Point> = bolts.iter().map(|at| *at - centroid).collect();
    let radius = places.iter().map(|at| at.length()).fold(0.0, f64::max);
    let size = libm::hypot(force.length(), moment / radius);
    let mut stiffnesses = vec![1.0; places.len()];
    for _ in 0..MOST_ITERATIONS {
        let weighted = || places.iter().zip(&stiffnesses);
        let total: f64 = stiffnesses.iter().sum();
        let center = weighted().fold(Point::default(), |sum, (at, k)| sum + *at * (k / total));
        let turn = (moment - center.cross(force))
            / weighted().map(|(at, k)| k * (*at - center).dot(*at - center)).sum::<f64>();
        let movement = |at: &Point| force * (1.0 / total) + (*at - center).left() * turn;
        let scale = limit_slip / places.iter().map(|at| movement(at).length()).fold(0.0, f64::max);
        let state = |at: &Point| {
            let slip = movement(at).length() * scale;
            BoltState { at: *at, slip, force: movement(at).unit() * share(slip) }
        };
        let states: Vec<BoltState> = places.iter().map(state).collect();
        let (resisted, resisted_moment) = totals(&states);
        let factor = size / libm::hypot(resisted.length(), resisted_moment / radius);
        let error = libm::hypot((resisted * factor - force).length(), (resisted_moment * factor - moment) / radius);
        if error.is_nan() {
            return None;
        } else if error <= TOLERANCE * size {
            return Some(states);
        }
        // A bolt at the center itself has no slip, and its secant would be infinite.
        stiffnesses = states.iter().map(|bolt| bolt.slip.max(1e-18)).map(|slip| share(slip) / slip).collect();
    }
    None
}

/// The point that does not move, from the centroid; `None` if the plate only slides.
pub fn center(bolts: &[BoltState]) -> Option<Point> {
    let (first, last) = (bolts.first()?, bolts.last()?);
    let (apart, movement) = (last.at - first.at, |bolt: &BoltState| bolt.force.unit() * bolt.slip);
    let turn = apart.cross(movement(last) - movement(first)) / apart.dot(apart);
    (turn.abs() > 1e-9).then(|| first.at + movement(first).left() * (1.0 / turn))
}

/// The sum of the bolts' forces, and of their moments about the centroid.
pub fn totals(bolts: &[BoltState]) -> (Point, f64) {
    bolts
        .iter()
        .fold((Point::default(), 0.0), |(force, moment), bolt| (force + bolt.force, moment + bolt.at.cross(bolt.force)))
}
