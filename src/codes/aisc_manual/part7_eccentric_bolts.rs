//! Part 7: a bolt group under a force and a moment in its plane, by its instantaneous center.

use crate::catalog::sources::aisc_manual;
use crate::codes::aisc_manual::part7_threads;
use crate::codes::aisc360::j3_bolt_group::BOLT_GROUP;
use crate::codes::aisc360::{j3_bolt_bearing, j3_bolt_group, j3_bolt_shear, j3_bolt_slip};
use crate::geometry::Point;
use crate::limits::bolt_proof::GroupFailure;
use crate::limits::bolts::{ALONG, Bearing, Fastening, GroupLoad, bolt_count, merge_runs};
use crate::limits::instant_center::BoltCurve;
use crate::limits::{bolt_proof, instant_center, states};
use crate::record::{Clause, Part, Q, Sheet, kips, least};

pub const BOLT_FORCES: Clause = aisc_manual("Part 7");

/// How a bolt's force grows as it slips, and the slip in inches of the farthest bolt when the group fails.
pub const BOLT_CURVE: BoltCurve = BoltCurve { share, limit_slip: 0.34 };

/// R/R_ult = (1 − e^(−10Δ))^0.55, for a slip Δ in inches.
fn share(delta: f64) -> f64 {
    // This is 1 − e^(−10Δ), in a form that stays exact for a small slip.
    let grown = -libm::expm1(-10.0 * delta);
    libm::pow(grown, 0.55)
}

const CAPTION: &str = "The bolts at failure, turning about the instantaneous center: $u$ is along the lines and $v$ \
    across them, from the centroid. With the slip $Delta$ taken in inches, a bolt's share of its strength is $k$ = \
    (1 − exp(−10 $Delta$))^0.55, and its moment is $m$ = $u$ $k_v$ − $v$ $k_u$";

/// Shear, bearing, tearout and slip, with every bolt given the strength of the weakest.
///
/// `plies` gives what bolts bear on as they push one way.
pub fn check(
    sheet: &mut Sheet,
    variant: &'static str,
    fastening: &Fastening,
    bolts: &[Point],
    load: &GroupLoad,
    plies: &dyn Fn(Point) -> Vec<Bearing>,
) {
    if load.moment.is_zero() {
        return check_concentric(sheet, variant, fastening, bolts, load, plies);
    }
    let Some(failure) = failure(sheet, bolts, load) else { return };
    let weakest = weakest_bolt(sheet, fastening, &failure, plies);
    let strengths = of_bolt(sheet, fastening, &failure, plies, weakest);
    sheet.remark("Distances for tearout are measured on the parts, along this bolt's own force.");
    let meaning = format_args!("The weakest bolt, no. {}", weakest + 1);
    let r_n = sheet.shorthand("r_n", meaning, &BOLT_GROUP, least(&strengths));
    check_turning(sheet, variant, fastening, &failure, failure.coefficient * r_n);
}

/// The same for a conventional single plate, which takes C/n of the sum of its bolts' strengths along the shear.
pub fn check_conventional(
    sheet: &mut Sheet,
    variant: &'static str,
    fastening: &Fastening,
    bolts: &[Point],
    load: &GroupLoad,
    plies: &dyn Fn(Point) -> Vec<Bearing>,
) {
    if load.moment.is_zero() {
        return check_concentric(sheet, variant, fastening, bolts, load, plies);
    }
    let Some(failure) = failure(sheet, bolts, load) else { return };
    let along_shear = plies(ALONG * load.along.value.signum());
    let total = j3_bolt_group::total(sheet, fastening, &along_shear);
    let total = sheet.define("Sigma_r", "Sum of the bolts' strengths along the shear", &BOLT_GROUP, total);
    let n = bolt_count(bolts.len());
    check_turning(sheet, variant, fastening, &failure, failure.coefficient / n * total);
}

/// Finds the instantaneous center and the coefficient C, and prints the sums that prove them.
pub fn failure(sheet: &mut Sheet, bolts: &[Point], load: &GroupLoad) -> Option<GroupFailure> {
    let Some(states) = instant_center::solve(&BOLT_CURVE, bolts, load.force(), load.moment.value) else {
        sheet.fault("no instantaneous center balances the load on these bolts", "a moment needs two bolts or more");
        return None;
    };
    Some(bolt_proof::prove(sheet, states, load, &BOLT_FORCES, CAPTION))
}

fn check_concentric(
    sheet: &mut Sheet,
    variant: &'static str,
    fastening: &Fastening,
    bolts: &[Point],
    load: &GroupLoad,
    plies: &dyn Fn(Point) -> Vec<Bearing>,
) {
    let push = if load.force().length() > 0.0 { load.force() } else { ALONG };
    let strength = j3_bolt_group::concentric(sheet, fastening, &plies(push));
    let demand = load.resultant(sheet);
    sheet.check((Part::Bolts, variant), strength.against(demand));
    if let Some(faying) = fastening.faying(bolts.len(), load.force()) {
        let strength = j3_bolt_slip::strength(sheet, &faying, kips(0.0));
        sheet.check((Part::Bolts, variant), strength.against(demand));
    }
}

/// Checks a group that turns against its nominal strength `r_n`, and for slip.
fn check_turning(sheet: &mut Sheet, variant: &'static str, fastening: &Fastening, failure: &GroupFailure, r_n: Q) {
    let strength = sheet.strength("R_n", &states::BOLT_SHEAR, &BOLT_GROUP, r_n);
    sheet.check((Part::Bolts, variant), strength.against(failure.demand));
    if let Some(faying) = fastening.faying(failure.bolts.len(), ALONG) {
        let strength = j3_bolt_slip::eccentric(sheet, &faying, failure.coefficient);
        sheet.check((Part::Bolts, variant), strength.against(failure.demand));
    }
}

/// The nominal strengths of the bolt at this `index`, along its own force: in shear, then in each ply.
fn of_bolt(
    sheet: &mut Sheet,
    fastening: &Fastening,
    failure: &GroupFailure,
    plies: &dyn Fn(Point) -> Vec<Bearing>,
    index: usize,
) -> Vec<Q> {
    let bolt = &fastening.bolt;
    let push = failure.bolts[index].force.unit();
    let plies = merge_runs(plies(push), bolt, j3_bolt_bearing::ample_clear_distance(bolt));
    let mut strengths = vec![j3_bolt_shear::nominal(sheet, fastening)];
    for on in &plies {
        strengths.push(j3_bolt_bearing::bearing(sheet, bolt, on));
        if let Some(ahead) = on.clearance(sheet, bolt, index) {
            strengths.push(j3_bolt_bearing::tearout(sheet, bolt, on, &ahead));
        }
    }
    part7_threads::warn_of_threads(sheet, bolt, &plies);
    strengths
}

/// The index of the weakest bolt. Of those that are equally strong, it is the one nearest to failing in a ply.
fn weakest_bolt(
    sheet: &Sheet,
    fastening: &Fastening,
    failure: &GroupFailure,
    plies: &dyn Fn(Point) -> Vec<Bearing>,
) -> usize {
    let rank = |strengths: Vec<Q>| [least(&strengths).value, least(&strengths[1..]).value];
    failure.weakest(|index| sheet.trial(|scrap| rank(of_bolt(scrap, fastening, failure, plies, index))).0)
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use proptest::test_runner::{Config, RngSeed};

    use super::*;
    use crate::geometry::point;
    use crate::limits::instant_center::{center, solve, totals};

    fn grid(rows: usize, lines: usize) -> Vec<Point> {
        (0..rows * lines).map(|index| point(3.0 * (index % rows) as f64, 3.0 * (index / rows) as f64)).collect()
    }

    /// The Manual's C′ for one line of bolts at 3 in.
    #[test]
    fn a_pure_moment_gives_the_tabled_coefficients() {
        for (rows, c_prime) in [(2, 2.94), (3, 5.89), (4, 11.3), (5, 17.1), (6, 25.1)] {
            let (_, moment) = totals(&solve(&BOLT_CURVE, &grid(rows, 1), Point::default(), 1.0).unwrap());
            assert!((moment / c_prime - 1.0).abs() < 0.004, "{rows}: {moment}");
        }
    }

    #[test]
    fn every_bolts_force_is_square_to_its_radius_from_the_center() {
        let bolts = solve(&BOLT_CURVE, &grid(4, 2), point(0.8, 0.6), 5.0).unwrap();
        let center = center(&bolts).unwrap();
        assert!(bolts.iter().all(|bolt| bolt.force.dot(bolt.at - center).abs() < 1e-9));
    }

    #[test]
    fn one_bolt_takes_no_moment() {
        assert!(solve(&BOLT_CURVE, &grid(1, 1), point(1.0, 0.0), 1.0).is_none());
    }

    proptest! {
        #![proptest_config(Config { cases: 600, rng_seed: RngSeed::Fixed(7), failure_persistence: None, ..Config::default() })]

        #[test]
        fn any_group_under_any_load_is_solved(rows in 2usize..12, lines in 1usize..4, angle in 0..24, power in -4.0f64..3.0) {
            let (direction, e) = (Point::from_vertical(f64::from(angle) * 15.0), 10f64.powf(power));
            let (force, moment) = totals(&solve(&BOLT_CURVE, &grid(rows, lines), direction, e).unwrap());
            prop_assert!(force.length() < (rows * lines) as f64 && force.dot(direction) > 0.0);
            prop_assert!((moment - e * force.length()).abs() < 1e-4 * (1.0 + moment));
        }
    }
}
