//! The instantaneous center of an eccentrically loaded bolt group.

use crate::geometry::Point;

/// The slip of the farthest bolt at failure, in inches.
const LIMIT_SLIP: f64 = 0.34;

const MOST_ITERATIONS: usize = 5000;

/// How nearly the bolts' forces must line up with the load.
const TOLERANCE: f64 = 1e-8;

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
/// plate's movement rather than its centre needs no special case for a centre that is far away.
pub fn solve(bolts: &[Point], force: Point, moment: f64) -> Option<Vec<BoltState>> {
    let centroid = bolts.iter().fold(Point::default(), |total, at| total + *at) * (1.0 / bolts.len() as f64);
    let places: Vec<Point> = bolts.iter().map(|at| *at - centroid).collect();
    let radius = places.iter().map(|at| at.length()).fold(0.0, f64::max);
    let size = libm::hypot(force.length(), moment / radius);
    let mut stiffnesses = vec![1.0; places.len()];
    for _ in 0..MOST_ITERATIONS {
        let weighted = || places.iter().zip(&stiffnesses);
        let total: f64 = stiffnesses.iter().sum();
        let centre = weighted().fold(Point::default(), |sum, (at, k)| sum + *at * (k / total));
        let turn = (moment - centre.cross(force))
            / weighted().map(|(at, k)| k * (*at - centre).dot(*at - centre)).sum::<f64>();
        let movement = |at: &Point| force * (1.0 / total) + (*at - centre).left() * turn;
        let scale = LIMIT_SLIP / places.iter().map(|at| movement(at).length()).fold(0.0, f64::max);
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
        // A bolt at the centre itself has no slip, and its secant would be infinite.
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

fn share(slip: f64) -> f64 {
    libm::pow(-libm::expm1(-10.0 * slip), 0.55)
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use proptest::test_runner::{Config, RngSeed};

    use super::*;
    use crate::geometry::point;

    fn grid(rows: usize, lines: usize) -> Vec<Point> {
        (0..rows * lines).map(|index| point(3.0 * (index % rows) as f64, 3.0 * (index / rows) as f64)).collect()
    }

    /// The Manual's C′ for one line of bolts at 3 in.
    #[test]
    fn a_pure_moment_gives_the_tabled_coefficients() {
        for (rows, c_prime) in [(2, 2.94), (3, 5.89), (4, 11.3), (5, 17.1), (6, 25.1)] {
            let (_, moment) = totals(&solve(&grid(rows, 1), Point::default(), 1.0).unwrap());
            assert!((moment / c_prime - 1.0).abs() < 0.004, "{rows}: {moment}");
        }
    }

    #[test]
    fn every_bolts_force_is_square_to_its_radius_from_the_centre() {
        let bolts = solve(&grid(4, 2), point(0.8, 0.6), 5.0).unwrap();
        let centre = center(&bolts).unwrap();
        assert!(bolts.iter().all(|bolt| bolt.force.dot(bolt.at - centre).abs() < 1e-9));
    }

    #[test]
    fn one_bolt_takes_no_moment() {
        assert!(solve(&grid(1, 1), point(1.0, 0.0), 1.0).is_none());
    }

    proptest! {
        #![proptest_config(Config { cases: 600, rng_seed: RngSeed::Fixed(7), failure_persistence: None, ..Config::default() })]

        #[test]
        fn any_group_under_any_load_is_solved(rows in 2usize..12, lines in 1usize..4, angle in 0..24, power in -4.0f64..3.0) {
            let (direction, e) = (Point::from_vertical(f64::from(angle) * 15.0), 10f64.powf(power));
            let (force, moment) = totals(&solve(&grid(rows, lines), direction, e).unwrap());
            prop_assert!(force.length() < (rows * lines) as f64 && force.dot(direction) > 0.0);
            prop_assert!((moment - e * force.length()).abs() < 1e-4 * (1.0 + moment));
        }
    }
}
