//! Flange and web plates. Bolts are 7/8 in. A325-N at 3 in., 1 1/2 in. from every end.

use super::*;

pub const DETAILS: &str = "flange_to_flange bolted { thickness = 1/2 in; width = 12 in; rows = 3; gage = 7 1/2 in }\n\
                           web_to_web bolted { thickness = 3/8 in; lines = 3 }";

const R_V: f64 = 54.0 * std::f64::consts::PI * 0.875 * 0.875 / 4.0;

/// The upper column is 0.7 in. shallower, so each of its fillers is 0.35 in.
const FILLED: f64 = 1.0 - 0.4 * (0.35 - 0.25);

const UPPER: &str = "upper.flange_to_flange.bolts.bolt_shear";
const LOWER: &str = "lower.flange_to_flange.bolts.bolt_shear";

fn bolted(bears: bool, load: &str) -> String {
    splice(&format!("bearing = {bears}\n{DETAILS}"), load)
}

/// C of bolts at (x, y) from their centroid, symmetric about the x axis, under a force along y at x = `e`.
fn coefficient(bolts: &[(f64, f64)], e: f64) -> f64 {
    let sums = |center: f64| {
        let radius = |&(x, y): &(f64, f64)| (x + center).hypot(y);
        let farthest = bolts.iter().map(radius).fold(0.0, f64::max);
        bolts.iter().fold((0.0, 0.0), |(force, moment), bolt| {
            let r = radius(bolt);
            let share = (1.0 - (-3.4 * r / farthest).exp()).powf(0.55);
            (force + share * (bolt.0 + center) / r, moment + share * r)
        })
    };
    let (mut near, mut far) = (1e-6, 1e3);
    for _ in 0..100 {
        let center = (near + far) / 2.0;
        let (force, moment) = sums(center);
        if force * (e + center) < moment { near = center } else { far = center }
    }
    sums(near).0
}

#[track_caller]
fn assert_available(results: &Results, id: &str, expected: f64) {
    let found = results.number("S", "*", &format!("{id}:available"));
    assert!((found / expected - 1.0).abs() < 1e-4, "{id}: found {found}, expected {expected}");
}

#[test]
fn a_pulled_flange_loads_its_bolts_its_plate_and_both_columns() {
    let both = Both::of(&bolted(true, "axial = 100 kip; moment_major = 600 kip-in"));
    let n = 50.0 + 600.0 / ARM;
    both.assert(UPPER, n, 6.0 * FILLED * R_V, RUPTURE);
    both.assert(LOWER, n, 6.0 * R_V, RUPTURE);
    both.assert("flange_to_flange.plate.tension_yield", n, 50.0 * 6.0, YIELD);
    both.assert("flange_to_flange.plate.tension_rupture", n, 65.0 * 5.0, RUPTURE);
    // Shear planes are 7.5 in. long and 5 in. net, so rupture governs them. The plate's two outer strips are weakest.
    both.assert("flange_to_flange.plate.block_shear", n, (39.0 * 10.0 + 65.0 * 3.5) * 0.5, RUPTURE);
    for (side, b_f, t_f, t_w, d) in [("upper", B_F, T_F, T_W, D), ("lower", 14.7, 1.03, 0.645, 14.7)] {
        let id = |state: &str| format!("{side}.flange_to_flange.column.{state}");
        // Half of each column has its centroid Z_x/A from the middle, and three holes in its web.
        let (area, z_x) = if side == "upper" { (AREA, 157.0) } else { (38.8, 234.0) };
        let effective = (1.0 - (d / 2.0 - z_x / area) / 6.0) * (area - 3.0 * t_w);
        let at_last_row = (100.0 * b_f * t_f / effective).min(50.0) + 600.0 / ARM;
        both.assert(&id("tension_rupture"), at_last_row, 65.0 * (b_f - 2.0) * t_f, RUPTURE);
        both.assert(&id("block_shear"), n, (39.0 * 10.0 + 65.0 * (b_f - 7.5 - 1.0)) * t_f, RUPTURE);
        let web = (65.0 * (d - 2.0 * t_f - 3.0) / 2.0).min(30.0 * 7.5) * t_w;
        both.assert(&id("block_shear.core"), n, (39.0 * 10.0 + 65.0 * 6.5) * t_f + web, RUPTURE);
    }
}

#[test]
fn a_filler_costs_nothing_when_thin_and_at_most_fifteen_percent() {
    // Depths of 14.5 and 16.4 in. give fillers of 0.25 and 1.2 in.
    for (lower, factor) in [("W14x120", 1.0), ("W14x257", 0.85)] {
        let source = edited(&bolted(true, "axial = 100 kip"), "W14x132", lower);
        Both::of(&source).assert(UPPER, 50.0, 6.0 * factor * R_V, RUPTURE);
    }
}

#[test]
fn slip_counts_the_fillers_of_each_column() {
    let source = edited(&bolted(true, "axial = 100 kip"), "rows = 3", "rows = 3; slip_class = A; filler = 1/16 in");
    let (both, r_s) = (Both::of(&source), 0.30 * 1.13 * 39.0);
    both.assert("upper.flange_to_flange.bolts.bolt_slip", 50.0, 6.0 * 0.85 * r_s, (1.00, 1.50));
    both.assert("lower.flange_to_flange.bolts.bolt_slip", 50.0, 6.0 * r_s, (1.00, 1.50));
}

#[test]
fn a_thin_plate_tears_out_when_pulled_but_not_when_pushed() {
    let source = edited(&bolted(false, "moment_major = 600 kip-in"), "1/2 in; width", "1/4 in; width");
    let (both, n) = (Both::of(&source), 600.0 / ARM);
    let tearout = 1.2 * (1.5 - 0.9375 / 2.0) * 0.25 * 65.0;
    both.assert(LOWER, n, 2.0 * tearout + 4.0 * R_V, RUPTURE);
    both.assert(&format!("{LOWER}.compression"), n, 6.0 * R_V, RUPTURE);
}

#[test]
fn bearing_ends_keep_compression_from_the_bolts() {
    let bearing = Both::of(&bolted(true, "axial = -800 kip"));
    assert_eq!(bearing.lrfd.status(), "ok");
    bearing.assert(UPPER, 0.0, 6.0 * FILLED * R_V, RUPTURE);
    bearing.assert("flange_to_flange.column.compression_yield", 800.0 * A_F / CONTACT, 50.0 * A_F, YIELD);
    assert!(!has(&bearing.lrfd, "flange_to_flange.plate.buckling"));
    assert_fails(&bolted(false, "axial = -800 kip"), &format!("{UPPER}.compression"));
}

#[test]
fn a_plate_across_a_gap_may_buckle() {
    let source = bolted(false, "axial = -200 kip");
    let slenderness = 1.2 * 3.5 * 12f64.sqrt() / 0.5;
    let f_e = std::f64::consts::PI.powi(2) * 29_000.0 / slenderness.powi(2);
    let id = "flange_to_flange.plate.buckling";
    Both::of(&source).assert(id, 100.0, 0.658f64.powf(50.0 / f_e) * 50.0 * 6.0, YIELD);
    Both::of(&edited(&source, "false", "false; gap = 0 in")).assert(id, 100.0, 50.0 * 6.0, YIELD);
}

#[test]
fn a_wide_plate_counts_only_its_whitmore_width() {
    let source = edited(&bolted(true, "axial = 100 kip"), "rows = 3; gage = 7 1/2", "rows = 2; gage = 5 1/2");
    let width = 5.5 + 6.0 * 30f64.to_radians().tan();
    Both::of(&source).assert("flange_to_flange.plate.tension_yield", 50.0, 50.0 * width * 0.5, YIELD);
}

#[test]
fn a_minor_moment_turns_the_flange_bolts() {
    let both = Both::of(&bolted(true, "axial = 100 kip; moment_minor = 300 kip-in"));
    let bolts: Vec<_> = [-3.75, 3.75].into_iter().flat_map(|x| [-3.0, 0.0, 3.0].map(|y| (x, y))).collect();
    let c = coefficient(&bolts, 150.0 / 50.0);
    assert_available(&both.lrfd, LOWER, 0.75 * c * R_V);
    assert_available(&both.asd, UPPER, c * FILLED * R_V / 2.0);
    both.assert("flange_to_flange.plate.flexural_rupture", 150.0, 65.0 * 0.5 * (36.0 - 7.5), RUPTURE);
    both.assert("flange_to_flange.plate.block_shear", 50.0 + 300.0 / 7.5, (39.0 * 10.0 + 65.0 * 3.5) * 0.5, RUPTURE);
    assert_check(
        &both.lrfd,
        "flange_to_flange.plate.yield_interaction",
        150.0 / 810.0 + (50.0f64 / 270.0).powi(2),
        1.0,
    );
}

#[test]
fn a_minor_shear_and_torsion_bend_the_plate_and_the_flange() {
    let both = Both::of(&bolted(true, "shear_minor = 20 kip; torsion = 66.45 kip-in"));
    let bolts: Vec<_> = [-3.0, 0.0, 3.0].into_iter().flat_map(|x| [-3.75, 3.75].map(|y| (x, y))).collect();
    assert_available(&both.lrfd, LOWER, 0.75 * coefficient(&bolts, 4.5) * R_V);
    both.assert("flange_to_flange.plate.shear_rupture", 15.0, 39.0 * 5.0, RUPTURE);
    both.assert("flange_to_flange.plate.flexural_yield", 15.0 * 1.5, 50.0 * 18.0, YIELD);
    let z_net = T_F * (B_F * B_F / 4.0 - 7.5);
    both.assert("upper.flange_to_flange.column.flexural_rupture", 15.0 * 7.5, 65.0 * z_net, RUPTURE);
    // One shear plane along the first row, 9.75 in. long, and tension from there to the plate's end, with U_bs = 0.5.
    both.assert("flange_to_flange.plate.block_shear.shear", 15.0, (30.0 * 9.75 + 0.5 * 65.0 * 5.0) * 0.5, RUPTURE);
}

#[test]
fn a_flange_yields_under_its_shears_moment_at_the_last_row() {
    let details = "bearing = false\nflange_to_flange bolted { thickness = 1 in; width = 14 in; rows = 8; gage = 7.5 in; \
                   bolt = A490-X; diameter = 1 in; end_distance = 2 in; pitch = 3 in }";
    let source = splice(details, "axial = -800 kip; shear_minor = 70 kip");
    let (both, m_l, m_p) = (Both::of(&source), 35.0 * (0.25 + 2.0 + 21.0), 50.0 * A_F * B_F / 4.0);
    both.assert("flange_to_flange.column.flexural_yield", m_l, m_p, YIELD);
    let effective = (1.0 - (7.0 - 157.0 / AREA) / 21.0) * AREA;
    let u = m_l / (0.9 * m_p) + (800.0 / (45.0 * effective)).powi(2) + (35.0 / (30.0 * A_F)).powi(4);
    assert_check(&both.lrfd, "flange_to_flange.column.yield_interaction", u, 1.0);
    let whole = 800.0 / (45.0 * AREA) + 8.0 / 9.0 * 2.0 * m_l / (45.0 * 75.6);
    assert_check(&both.lrfd, "whole_column.column.axial_and_flexure", whole, 1.0);
    assert_fails(&source, "whole_column.column.axial_and_flexure");
}

#[test]
fn a_printed_tearout_distance_is_that_of_the_bolt_shown() {
    // Bolt 1 is 3 in. off the middle of a plate 9 in. wide, and 4.5 in. from its far end. It pushes 0.6203 along the
    // column for 0.7606 across, so it reaches that end first: 4.5 × 0.9815 / 0.6203 = 7.12 in.
    let evaluation = crate::support::evaluate("test.brace", bolted(true, "shear_major = 30 kip"));
    let markdown = crate::support::report(&evaluation, bracecalc::Format::Markdown);
    assert!(markdown.contains("1.2\\left(7.12"));
}

#[test]
fn web_plates_carry_the_shear_and_its_moment() {
    // The ends are far enough, and the plates thick enough, for the lower column's bolts to fail in double shear.
    let source =
        edited(&bolted(true, "shear_major = 60 kip"), "3/8 in; lines = 3", "1/2 in; lines = 3; end_distance = 3 in");
    let both = Both::of(&source);
    let c = coefficient(&[(0.0, -3.0), (0.0, 0.0), (0.0, 3.0)], 3.0);
    assert_available(&both.lrfd, "lower.web_to_web.bolts.bolt_shear", 0.75 * c * 2.0 * R_V);
    assert_available(&both.asd, "upper.web_to_web.bolts.bolt_shear", c * 2.4 * 0.875 * T_W * 65.0 / 2.0);
    both.assert("web_to_web.column.flexural_yield", 60.0 * 7.5, 50.0 * 157.0, YIELD);
    both.assert("web_to_web.plate.shear_yield", 60.0, 30.0 * 9.0, SHEAR_YIELD);
    both.assert("web_to_web.plate.shear_rupture", 60.0, 39.0 * 6.0, RUPTURE);
    both.assert("web_to_web.plate.flexural_yield", 180.0, 50.0 * 81.0 / 4.0, YIELD);
    both.assert("web_to_web.plate.block_shear.shear", 60.0, 39.0 * 5.0 + 65.0 * 1.0, RUPTURE);
    both.assert("upper.web_to_web.column.shear_rupture", 60.0, 39.0 * (D - 3.0) * T_W, RUPTURE);
    assert_fails(&edited(&source, "60 kip", "90 kip"), "upper.web_to_web.bolts.bolt_shear");
}

#[test]
fn detailing_rules_fail_on_their_own() {
    let source = bolted(true, "axial = 10 kip");
    assert_eq!(results(&source).status(), "ok");
    let faults = [
        ("rows = 3", "rows = 3; pitch = 2 1/4 in", "flange_to_flange.bolts.min_spacing.pitch"),
        ("rows = 3", "rows = 3; end_distance = 1 in", "upper.flange_to_flange.column.min_edge_distance.end"),
        ("width = 12", "width = 9 1/2", "flange_to_flange.plate.min_edge_distance.side"),
        ("7 1/2 in", "4 in", "lower.flange_to_flange.column.fillet_clearance"),
        ("7 1/2 in", "4 in", "upper.flange_to_flange.column.wrench_clearance"),
        ("lines = 3", "lines = 4", "upper.web_to_web.plate.flat_web"),
    ];
    faults.into_iter().for_each(|(old, new, id)| assert_fails(&edited(&source, old, new), id));
}
