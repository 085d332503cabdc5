//! What must hold of any chevron. The statics here is summed afresh from the published values.

use proptest::prelude::*;

use crate::support::{CRITERIA, Results, results, seeded};

const E_B: f64 = 23.9 / 2.0;

#[derive(Clone, Copy, Debug)]
struct Leg {
    theta: f64,
    p: f64,
    work_point: [f64; 2],
}

#[derive(Clone, Copy, Debug)]
struct Gusset {
    lengths: [f64; 2],
    legs: [Option<Leg>; 2],
}

#[derive(Clone, Copy, Debug)]
struct Chevron {
    /// Above and below.
    gussets: [Option<Gusset>; 2],
    spans: [f64; 2],
    has_end_plates: bool,
}

const SIDES: [(&str, f64); 2] = [("above", 1.0), ("below", -1.0)];
const HANDS: [(&str, f64); 2] = [("left", -1.0), ("right", 1.0)];

fn chevrons() -> impl Strategy<Value = Chevron> {
    let leg = || (35.0..55.0, -200.0..200.0, prop::option::weighted(0.3, [0.0..4.0, -3.0..3.0]));
    let leg = move || leg().prop_map(|(theta, p, moved)| Leg { theta, p, work_point: moved.unwrap_or([0.0; 2]) });
    let gusset = move || {
        ([36.0..50.0, 36.0..50.0], [leg(), leg()], 0..5usize).prop_map(|(lengths, legs, absent)| Gusset {
            lengths,
            legs: [0, 1].map(|hand| (hand != absent).then_some(legs[hand])),
        })
    };
    ([gusset(), gusset()], 0..4usize, [80.0..200.0, 80.0..200.0], prop::bool::weighted(0.25)).prop_map(
        |(gussets, absent, spans, has_end_plates)| Chevron {
            gussets: [0, 1].map(|side| (side != absent).then_some(gussets[side])),
            spans,
            has_end_plates,
        },
    )
}

impl Chevron {
    fn each(&self) -> impl Iterator<Item = (&'static str, f64, Gusset)> {
        SIDES.into_iter().zip(self.gussets).filter_map(|((side, sign), gusset)| Some((side, sign, gusset?)))
    }

    fn results(&self, scope: &str) -> Results {
        let (mut body, mut load) = (String::new(), String::new());
        let edge = if self.has_end_plates {
            "end_plate { thickness = 3/4 in; weld = 1/4 in; bolt = A325-N; diameter = 7/8 in; rows = 14 }"
        } else {
            "welded { weld = 5/16 in }"
        };
        for (side, _, Gusset { lengths: [left, right], legs }) in self.each() {
            let height = if scope == "forces" { "height = 15 in" } else { "" };
            body += &format!(
                "{side} {{ gusset {{ thickness = 5/8 in; grade = A572-50; length_left = {left} in; length_right = {right} in; {height} }}\n"
            );
            for ((hand, _), Leg { theta, p, work_point: [x, y] }) in
                HANDS.into_iter().zip(legs).filter_map(|(hand, leg)| Some((hand, leg?)))
            {
                let end =
                    if scope == "forces" { "" } else { "brace_to_gusset slotted { weld = 1/4 in; length = 10 in }" };
                body += &format!(
                    "{hand} {{ brace {{ shape = HSS6x6x3/8; grade = A500-C; angle_from_vertical = {theta} deg; work_point_x = {x} in; work_point_y = {y} in }}; {end} }}\n"
                );
                load += &format!("brace_{side}_{hand} = {p} kip\n");
            }
            body += &format!("gusset_to_beam {edge} }}\n");
        }
        let [left, right] = self.spans;
        results(format!(
            "{CRITERIA}\nchevron \"J\" {{ scope = {scope}\nbeam {{ shape = W24x76; grade = A992; span_left = {left} in; span_right = {right} in }}\n{body}load \"W\" {{ {load} }} }}"
        ))
    }

    fn mirrored(mut self) -> Chevron {
        self.spans.reverse();
        for gusset in self.gussets.iter_mut().flatten() {
            gusset.lengths.reverse();
            gusset.legs.reverse();
        }
        self
    }
}

/// ΣF_x, ΣF_y and ΣM of forces given as x, y, F_x, F_y and a couple.
fn totals(forces: impl IntoIterator<Item = [f64; 5]>) -> [f64; 3] {
    forces
        .into_iter()
        .fold([0.0; 3], |[h, v, m], [x, y, f_x, f_y, couple]| [h + f_x, v + f_y, m + x * f_y - y * f_x + couple])
}

fn brace(leg: Option<Leg>, hand: f64) -> [f64; 5] {
    leg.map_or([0.0; 5], |Leg { theta, p, work_point: [x, y] }| {
        [hand * x, y, hand * p * theta.to_radians().sin(), p * theta.to_radians().cos(), 0.0]
    })
}

proptest! {
    #![proptest_config(seeded(96))]

    #[test]
    fn the_gusset_and_each_half_are_in_equilibrium(chevron in chevrons()) {
        let results = chevron.results("forces");
        for (side, _, gusset) in chevron.each() {
            let [v, n, m, v_m, n_m, m_m, l, center] = ["V", "N", "M", "V_m", "N_m", "M_m", "L", "Delta"].map(|name| results.number("J", "W", &format!("{side}.{name}")));
            let y_m = E_B + 7.5 + if chevron.has_end_plates { 0.75 } else { 0.0 };
            let half = |index: usize, hand: f64| {
                let beam = [center + hand * l / 4.0, E_B, -v / 2.0, -n / 2.0 - hand * 2.0 * m / l, 0.0];
                totals([brace(gusset.legs[index], hand), beam, [center, y_m, -hand * n_m, -hand * v_m, hand * m_m]])
            };
            let whole = totals([brace(gusset.legs[0], -1.0), brace(gusset.legs[1], 1.0), [center, E_B, -v, -n, -m]]);
            let residuals = [whole, half(0, -1.0), half(1, 1.0)];
            prop_assert!(residuals.as_flattened().iter().all(|residual| residual.abs() < 1e-6), "{residuals:?}");
        }
    }

    #[test]
    fn the_beam_is_checked_for_its_greatest_shear_and_moment(chevron in chevrons()) {
        const PIECES: usize = 400;
        let results = chevron.results("checks");
        let mut loads = Vec::new();
        for (side, sign, _) in chevron.each() {
            let [v, n, m, l, center] = ["V", "N", "M", "L", "Delta"].map(|name| results.number("J", "W", &format!("{side}.{name}")));
            loads.extend((0..PIECES).map(|piece| {
                let share = (piece as f64 + 0.5) / PIECES as f64 - 0.5;
                [center + share * l, sign * E_B, v / PIECES as f64, sign * (n + share.signum() * 4.0 * m / l) / PIECES as f64, 0.0]
            }));
        }
        loads.sort_by(|a, b| a[0].total_cmp(&b[0]));
        let ([left, right], [_, upward, moment]) = (chevron.spans, totals(loads.clone()));
        let mut before = totals([[-left, 0.0, 0.0, (moment - upward * right) / (left + right), 0.0]]);
        let mut greatest = [0.0f64; 2];
        for load in loads {
            let more = totals([load]);
            before = [0, 1, 2].map(|index| before[index] + more[index]);
            greatest = [greatest[0].max(before[1].abs()), greatest[1].max((load[0] * before[1] - before[2]).abs())];
        }
        for (id, expected, slack) in [("shear_yield.under_gusset", greatest[0], 2.0), ("flexure", greatest[1], 25.0)] {
            let found = results.number("J", "W", &format!("beam_at_gusset.beam.{id}:demand"));
            prop_assert!((found - expected).abs() < slack, "{id}: {found}, {expected}");
        }
    }

    #[test]
    fn a_mirrored_chevron_has_the_same_ratios(chevron in chevrons()) {
        let [own, mirrored] = [chevron, chevron.mirrored()].map(|chevron| chevron.results("checks").ratios("J", "W"));
        prop_assert_eq!(own.len(), mirrored.len());
        for (id, ratio) in own {
            let twin = if id.contains(".left.") { id.replace(".left.", ".right.") } else { id.replace(".right.", ".left.") };
            prop_assert!((mirrored[&twin] - ratio).abs() < 1e-7, "{id}: {ratio}, {}", mirrored[&twin]);
        }
    }
}
