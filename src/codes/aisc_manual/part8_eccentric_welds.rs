//! Part 8: a C-shaped fillet weld under a force and a moment in its plane, elastically or by its instantaneous center.

use crate::catalog::sources::aisc_manual;
use crate::limits::bolts::GroupLoad;
use crate::limits::weld_center::WeldCurve;
use crate::limits::weld_proof::WeldMethod;
use crate::limits::welds::{Analysis, Channel, PIECES, channel_pieces};
use crate::limits::{weld_center, weld_proof};
use crate::record::{Clause, Q, Sheet, clause, resultant};

const WELD_GROUPS: Clause = aisc_manual("Part 8");

const WELD_CURVE: WeldCurve = WeldCurve { delta_u, share };

/// Δ_u/w: the deformation at which a weld breaks, under a force `theta` degrees from its axis.
fn delta_u(theta: f64) -> f64 {
    let delta = 1.087 * libm::pow(theta + 6.0, -0.65);
    delta.min(0.17)
}

/// A weld's stress over 0.60 F_EXX, at a deformation `delta` of Δ/w.
fn share(theta: f64, delta: f64) -> f64 {
    let delta_m = 0.209 * libm::pow(theta + 2.0, -0.32);
    let p = delta / delta_m;
    let f_p = libm::pow(p * (1.9 - 0.9 * p), 0.3);
    let sine = libm::sin(theta.to_radians());
    // A sine times its root is its power of 1.5.
    let k_ds = 1.0 + 0.50 * sine * sine.sqrt();
    k_ds * f_p
}

/// The force per unit length, along a straight weld, that is as severe as this load.
pub fn demand(sheet: &mut Sheet, channel: &Channel, load: &GroupLoad, analysis: Analysis) -> Q {
    if analysis == Analysis::InstantaneousCenter {
        let pieces = channel_pieces(channel.back.value, channel.returns.value, PIECES);
        if let Some(solution) = weld_center::solve(&WELD_CURVE, &pieces, load.force(), load.moment.value) {
            return weld_proof::prove(sheet, &solution, load, &BY_CENTER);
        }
    }
    // An unloaded group has no center. The elastic method serves for it, as for any that is not found.
    sheet.remark("The welds are analyzed elastically, with no increase for the direction of their force.");
    elastic_peak(sheet, channel, load)
}

/// The greatest force per unit length, which is at a corner or the tip of a return.
fn elastic_peak(sheet: &mut Sheet, channel: &Channel, load: &GroupLoad) -> Q {
    let l = channel.back;
    let b = channel.returns;
    let x_bar = channel.centroid(sheet);
    let l_w = sheet.define("l_w", "Length of the weld", &clause::GEOMETRY, l + 2.0 * b);
    let i_p = l.pow(3.0) / 12.0 + b * l.pow(2.0) / 2.0 + 2.0 * b.pow(3.0) / 3.0 - l_w * x_bar.pow(2.0);
    let i_p = sheet.define("I_p", "Polar moment of the line", &WELD_GROUPS, i_p);
    let at_corner = load.along / l_w - load.moment * x_bar / i_p;
    let at_tip = load.along / l_w + load.moment * (b - x_bar) / i_p;
    let f_u = if at_tip.value.abs() >= at_corner.value.abs() {
        sheet.define("f_u", "Force along, at a tip", &WELD_GROUPS, at_tip)
    } else {
        sheet.define("f_u", "Force along, at a corner", &WELD_GROUPS, at_corner)
    };
    let f_v = load.across.size() / l_w + load.moment.size() * l / (2.0 * i_p);
    let f_v = sheet.define("f_v", "Force across, there", &WELD_GROUPS, f_v);
    sheet.define("f_r", "Greatest force per unit length", &WELD_GROUPS, resultant(f_u, f_v))
}

const BY_CENTER: WeldMethod = WeldMethod {
    source: &WELD_GROUPS,
    caption: "One weld at failure, in pieces: $u$ is along its back and $v$ along its returns, from the centroid. A \
    piece's force is $theta$ degrees from its axis, and it deforms by $Delta$ times its size. With $p$ = $Delta$ / \
    (0.209 ($theta$ + 2)^−0.32), it is as strong as a length $k$ = $l$ (1 + 0.5 sin^1.5 $theta$) ($p$ (1.9 − 0.9 \
    $p$))^0.3 loaded along its axis, $k_u$ and $k_v$ are the parts of that, square to its line from the center, and \
    its moment is $m$ = $u$ $k_v$ − $v$ $k_u$",
    breaking: "1.087 ($theta$ + 6)^−0.65, or 0.17 if that is less",
};

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use proptest::test_runner::{Config, RngSeed};

    use super::*;
    use crate::geometry::{Point, Segment, point};
    use crate::limits::weld_center::solve;

    #[test]
    fn a_straight_weld_pulled_across_has_half_as_much_again() {
        let pieces = [Segment(point(-5.0, 0.0), point(0.0, 0.0)), Segment(point(0.0, 0.0), point(5.0, 0.0))];
        let strength = |force| solve(&WELD_CURVE, &pieces, force, 0.0).unwrap().totals().0.length() / 10.0;
        assert!((strength(point(1.0, 0.0)) - 1.0).abs() < 0.005);
        assert!((strength(point(0.0, 1.0)) - 1.5).abs() < 0.005);
    }

    /// Table 8-8, for a 14 1/2 in. back with 7 1/2 in. returns and a load 8 in. from the back at 45°, has C = 3.55.
    /// Its unit is a sixteenth of E70 weld, which is 1.856 kips for each inch.
    #[test]
    fn a_channel_has_the_tabled_coefficient() {
        let lever = 8.0 - 7.5 * 7.5 / 29.5;
        let solution = solve(&WELD_CURVE, &channel_pieces(14.5, 7.5, [12, 4]), point(1.0, 1.0), lever).unwrap();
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
            let [coarse, fine] = [PIECES, [64, 16]]
                .map(|counts| solve(&WELD_CURVE, &channel_pieces(back, returns, counts), direction, e).unwrap().totals());
            prop_assert!(coarse.0.dot(direction) > 0.0 && (coarse.1 - e * coarse.0.length()).abs() < 1e-4 * (1.0 + coarse.1));
            prop_assert!((coarse.0.length() / fine.0.length() - 1.0).abs() < 0.015, "{coarse:?} against {fine:?}");
        }
    }
}
