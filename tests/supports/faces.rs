//! HSS walls and column webs.

use bracecalc::Format;

use super::{L_GUSSET, R_UFM, assert_check, assert_offered, by_kiss, by_parallel_forces, in_asd, loaded, with_column};
use crate::support::{assert_close, calc, edited, evaluate, refusal, report, results};

const YIELD_LINES: (f64, f64) = (1.0, 1.5);
const USUAL: (f64, f64) = (0.9, 1.67);
const T: f64 = 0.465;
const OBLONG: &str = "shape = HSS12x8x1/2; grade = A500-C";
const ROUND: &str = "shape = HSS12.750x0.500; grade = A500-C";

/// In LRFD and in ASD, for 50 ksi steel.
fn q_f(axial: f64, area: f64) -> [f64; 2] {
    [50.0, 30.0].map(|f_c| axial / (f_c * area)).map(|u| 1.0 - 0.3 * u - 0.3 * u * u)
}

/// The Manual's general form for fixed edges, with a = b.
fn flat_wall(w: f64, t_p: f64, l: f64) -> f64 {
    let a = (w - t_p) / 2.0;
    T * T * 50.0 / 2.0 * 2.0 * a * (4.0 * (w * a / 2.0).sqrt() + l) / (a * a)
}

fn flat_wall_moment(b: f64, t_p: f64, l: f64) -> f64 {
    50.0 * T * T * (b / 2.0 + 2.0 * l * (b / (b - t_p)).sqrt() + l * l / (b - t_p))
}

fn round_wall(l: f64) -> f64 {
    50.0 * T * T * (5.5 + 1.375 * l / 12.75)
}

/// A W14x90's web, by the Manual's general form for pinned edges.
fn web(t_p: f64, l: f64) -> f64 {
    let (w, a) = (11.38, (11.38 - t_p) / 2.0);
    0.44 * 0.44 * 50.0 / 4.0 * (8.0 * (w * a * a * a).sqrt() + 2.0 * a * l) / (a * a)
}

fn plate(section: &str, axial: f64, end: f64) -> String {
    format!("{section}; axial = {axial} kip; bearing_length = 16 in; width = 1/2 in; end_distance = {end} in")
}

#[test]
fn a_rectangular_wall_on_its_own() {
    let (r_n, m_n) = (flat_wall(8.0, 0.5, 16.0), flat_wall_moment(8.0, 0.5, 16.0));
    for axial in [0.0, 300.0, 500.0] {
        let keys = plate(OBLONG, axial, 99.0);
        assert_offered("wall_plastification", &keys, q_f(axial, 17.2).map(|q| q * r_n), YIELD_LINES);
        assert_offered("wall_moment", &keys, q_f(axial, 17.2).map(|q| q * m_n), YIELD_LINES);
    }
    // The wall needs 7.746 in. beyond the plate.
    for (keys, expected) in [
        (plate(OBLONG, 0.0, 15.8), r_n),
        (plate(OBLONG, 0.0, 15.7), r_n / 2.0),
        (plate(OBLONG, 0.0, 99.0) + "; through = true", 2.0 * r_n),
        (plate(OBLONG, 0.0, 99.0) + "; wall = wide", flat_wall(12.0, 0.5, 16.0)),
    ] {
        assert_offered("wall_plastification", &keys, [expected; 2], YIELD_LINES);
    }
}

#[test]
fn a_round_wall_on_its_own() {
    let nominal = q_f(300.0, 17.9).map(|q| q * round_wall(16.0));
    // The wall needs 15.69 in. beyond the plate.
    assert_offered("wall_plastification", &plate(ROUND, 300.0, 23.7), nominal, USUAL);
    assert_offered("wall_plastification", &plate(ROUND, 300.0, 23.6), nominal.map(|r_n| r_n / 2.0), USUAL);
    assert_offered("wall_moment", &plate(ROUND, 300.0, 99.0), nominal.map(|r_n| 12.8 * r_n), USUAL);
}

#[test]
fn a_web_on_its_own() {
    let (section, r_n) = ("shape = W14x90; grade = A992", web(0.5, 16.0));
    assert_offered("yield_line", &plate(section, 0.0, 19.4), [r_n; 2], YIELD_LINES);
    assert_offered("yield_line", &plate(section, 0.0, 19.3), [r_n / 2.0; 2], YIELD_LINES);
    let reduced = [1325.0_f64, 795.0].map(|p_c| r_n * (1.0 - (500.0 / p_c).powi(2)).sqrt());
    assert_offered("yield_line", &plate(section, 500.0, 99.0), reduced, YIELD_LINES);
}

#[test]
fn shear_through_a_thickness_is_the_lesser_of_yield_and_rupture() {
    for kind in ["punching_shear", "base_metal"] {
        assert_offered(kind, "thickness = 1/2 in; length = 20 in; grade = A36", [216.0; 2], (1.0, 1.5));
        assert_offered(kind, "thickness = 1/2 in; length = 20 in; grade = A572-50", [390.0; 2], (0.75, 2.0));
    }
}

#[test]
fn a_column_in_shear_on_its_own() {
    let flanges = "shape = W14x90; grade = A992";
    let areas = [(OBLONG, 2.0 * (12.0 - 3.0 * T) * T, 17.2), (ROUND, 8.95, 17.9), (flanges, 29.0 * 0.71, 26.5)];
    for (section, a_w, a_g) in areas {
        assert_offered("column_shear", &format!("{section}; axial = 200 kip"), [30.0 * a_w; 2], USUAL);
        let nominal = [1.0_f64, 1.6].map(|alpha| 30.0 * a_w * (1.4 - alpha * 500.0 / (50.0 * a_g)).min(1.0));
        assert_offered("column_shear", &format!("{section}; axial = 500 kip"), nominal, USUAL);
    }
}

#[test]
fn a_wall_takes_a_gussets_pull_and_push_alike() {
    let (joint, h_c) = (with_column(&format!("{OBLONG}; axial = 300 kip")), 600.0 / R_UFM);
    let ([lrfd, asd], r_n) = (q_f(300.0, 17.2), flat_wall(8.0, 0.625, L_GUSSET));
    for force in ["brace_above = 100 kip", "brace_above = -100 kip"] {
        let joint = loaded(&joint, force);
        let (found, planes) = (results(&joint), 2.0 * L_GUSSET * T);
        let id = |limit: &str| format!("above.gusset_to_column.column.{limit}");
        assert_check(&found, &id("wall_plastification"), h_c, lrfd * r_n);
        assert_check(&results(in_asd(&joint)), &id("wall_plastification"), h_c, asd * r_n / 1.5);
        assert_check(&found, &id("shear_yield"), 937.5 / R_UFM, 30.0 * planes);
        assert_check(&found, &id("shear_rupture"), 937.5 / R_UFM, 27.9 * planes);
        assert_check(&found, &id("punching_shear"), h_c, 27.9 * planes);
        assert_check(&found, &id("rupture_interaction"), (h_c.hypot(937.5 / R_UFM) / (27.9 * planes)).powi(2), 1.0);
        assert_check(&found, &id("column_shear"), h_c, 54.0 * (12.0 - 3.0 * T) * T);
    }
}

#[test]
fn the_wide_wall_moves_the_face_and_a_missing_axial_force_is_the_worst() {
    let found = results(with_column(&format!("{OBLONG}; wall = wide")));
    let id = "above.gusset_to_column.column.wall_plastification";
    assert_check(&found, id, 400.0 / R_UFM, 0.4 * flat_wall(12.0, 0.625, L_GUSSET));
}

#[test]
fn a_couple_on_a_wall_interacts_linearly_with_the_normal_force() {
    let joint = with_column(&format!("{OBLONG}; axial = 0 kip"));
    let joint = edited(&joint, "brace_to_gusset", "distribution ufm { couple_on = column }\nbrace_to_gusset");
    // With alpha at the centroid of the edge, 14.375 in., the control point is 15.28 in. above the beam's axis.
    let (r, beta) = (20.375 / 0.8, 20.375 * 0.75 - 10.7);
    let (h_c, found) = (600.0 / r, results(joint));
    let m_c = h_c * (9.375 - beta);
    let ratio = h_c / flat_wall(8.0, 0.625, L_GUSSET) + m_c / flat_wall_moment(8.0, 0.625, L_GUSSET);
    let number = |what: &str| found.number("J", "*", &format!("above.gusset_to_column.column.{what}"));
    assert_close(number("wall_plastification:ratio"), ratio, "interaction");
    assert_close(number("punching_shear:demand"), h_c + 6.0 * m_c / L_GUSSET, "peak");

    let round = results(by_kiss(&with_column(&format!("{ROUND}; axial = 0 kip"))));
    let id = "above.gusset_to_column.column.wall_plastification";
    assert_check(&round, id, 60.0 * 6.375 / (0.8 * L_GUSSET), 0.9 * round_wall(L_GUSSET));
}

#[test]
fn neighbors_that_act_the_same_way_share_a_pattern() {
    let (joint, id) =
        (with_column(&format!("{OBLONG}; axial = 0 kip")), "beam_to_column.column.wall_plastification.neighbours");
    assert!(results(&joint).check("J", "*", id).is_none(), "the gusset pulls while the beam pushes");
    // From the top of the gusset to the bottom of the beam's flat web.
    let strength = flat_wall(8.0, 0.515, 18.0 + (21.4 + 18.375) / 2.0);
    for forces in ["brace_above = 100 kip; transfer = 50 kip", "brace_above = -100 kip; transfer = -50 kip"] {
        assert_check(&results(loaded(&joint, forces)), id, 50.0, strength);
    }
}

#[test]
fn neighbors_on_a_web_join_half_by_half() {
    let joint = with_column("shape = W14x90; grade = A992; face = web");
    let joint = by_parallel_forces(&joint);
    let found = results(loaded(&joint, "brace_above = 100 kip; transfer = 84 kip"));
    let h_c = found.number("J", "*", "above.H_c");
    // The gusset's far half adds less force than length, so the worst run starts at its middle.
    let strength = web(0.515, 9.375 + (21.4 + 18.375) / 2.0);
    assert_check(&found, "beam_to_column.column.yield_line.neighbours", 84.0 - h_c / 2.0, strength);

    // With less transfer, the beam's couple pushes between the gusset's pull and its own.
    let found = results(loaded(&joint, "brace_above = 100 kip; transfer = 30 kip"));
    let [n, m] = ["beam_to_column.N", "beam_to_column.M"].map(|name| found.number("J", "*", name));
    assert_close(found.number("J", "*", "beam_to_column.N_1"), n / 2.0 - 2.0 * m / 18.375, "upper half");
    assert!(found.check("J", "*", "beam_to_column.column.yield_line.neighbours").is_none());
}

#[test]
fn both_walls_share_a_through_plates_force() {
    let plate =
        "beam_to_column single_plate { thickness = 1/2 in; weld = 5/16 in; rows = 5; bolt = A325-N; diameter = 1 in }";
    let joint =
        edited(&with_column(&format!("{OBLONG}; axial = 0 kip")), "beam_to_column welded { weld = 1/4 in }", plate);
    let joint = loaded(&joint, "brace_above = 100 kip; transfer = 60 kip");
    let [one, both] = [joint.clone(), edited(&joint, "rows = 5", "rows = 5; through = true")].map(results);
    for (limit, factor) in [("wall_plastification", 0.5), ("punching_shear", 0.5), ("shear_rupture", 1.0)] {
        let id = format!("beam_to_column.column.{limit}:ratio");
        assert_close(both.number("J", "*", &id), factor * one.number("J", "*", &id), limit);
    }
}

#[test]
fn the_limits_of_chapter_k_hold_on_both_sides() {
    let column = |shape: &str| with_column(&format!("shape = {shape}; grade = A500-C; axial = 0 kip"));
    for shape in ["HSS12x12x3/8", "HSS10.750x0.250"] {
        results(column(shape));
    }
    for (shape, ratio) in [("HSS12x12x5/16", "B/t"), ("HSS12x8x5/16", "H/t"), ("HSS12.750x0.250", "D/t")] {
        assert!(refusal("test.brace", column(shape)).contains(ratio), "{shape}");
    }
}

#[test]
fn a_single_plates_eccentric_shear_punches_a_wall() {
    let plate = "beam_to_column single_plate { thickness = 1/2 in; weld = 5/16 in; rows = 4; lines = 2; a = 6 in; \
                 edge_distance = 2 in; bolt = A325-N; diameter = 1 in }";
    let id = "beam_to_column.column.punching_shear.eccentric";
    for section in [OBLONG, ROUND] {
        let joint = with_column(&format!("{section}; axial = 100 kip"));
        let joint = edited(&joint, "beam_to_column welded { weld = 1/4 in }", plate);
        let (joint, nominal) = (loaded(&joint, "brace_above = 0 kip; beam_shear = 50 kip"), 62.0 * T * 169.0 / 5.0);
        assert_check(&results(&joint), id, 300.0, 0.75 * nominal);
        assert_check(&results(in_asd(&joint)), id, 300.0, nominal / 2.0);
        assert!(results(edited(&joint, "rows = 4", "rows = 4; through = true")).check("J", "*", id).is_none());
    }
}

#[test]
fn a_plate_and_its_welds_must_fit_on_the_flat() {
    let (joint, flat) = (with_column("shape = HSS8x2x3/8; grade = A500-C; axial = 60 kip"), 2.0 - 3.0 * 0.349);
    let id = "beam_to_column.column.min_flat";
    assert_check(&results(&joint), "above.gusset_to_column.column.min_flat", 1.125, flat);
    for (detail, needed) in [
        ("welded { weld = 1/4 in }", 1.015),
        ("welded { weld = CJP }", 0.515),
        ("single_plate { thickness = 1/2 in; weld = 5/16 in; rows = 4; bolt = A325-N; diameter = 1 in }", 1.125),
    ] {
        let joint = edited(&joint, "beam_to_column welded { weld = 1/4 in }", &format!("beam_to_column {detail}"));
        assert_check(&results(joint), id, needed, flat);
    }
    assert!(results(with_column(ROUND)).check("J", "*", id).is_none());
}

#[test]
fn an_axial_force_beyond_the_available_yield_strength_is_refused() {
    let is_refused = |source: String| refusal("test.brace", source).contains("available yield strength");
    let (flange, web) = ("shape = W14x90; grade = A992", "shape = W14x90; grade = A992; face = web");
    for (section, area) in [(OBLONG, 17.2), (ROUND, 17.9), (flange, 26.5), (web, 26.5)] {
        let column = |axial: f64| with_column(&format!("{section}; axial = {axial} kip"));
        results(column(45.0 * area - 1.0));
        results(in_asd(&column(50.0 * area / 1.67 - 1.0)));
        assert!(is_refused(column(45.0 * area + 1.0)) && is_refused(column(-45.0 * area - 1.0)));
        assert!(is_refused(in_asd(&column(50.0 * area / 1.67 + 1.0))));
    }
    for (kind, keys) in [
        ("wall_plastification", plate(OBLONG, 775.0, 99.0)),
        ("yield_line", plate(flange, 1193.0, 99.0)),
        ("web_panel_shear", format!("{flange}; axial = 1193 kip")),
        ("column_shear", format!("{flange}; axial = 1193 kip")),
    ] {
        assert!(is_refused(calc(&format!("check {kind} \"c\" {{ {keys}; demand = 1 kip }}"))), "{kind}");
    }
}

#[test]
fn the_report_says_what_a_face_leaves_unchecked() {
    let says = |source: &str, words: &str| report(&evaluate("test.brace", source), Format::Markdown).contains(words);
    let [flange, web] =
        ["flange", "web"].map(|face| with_column(&format!("shape = W14x90; grade = A992; face = {face}")));
    let wall = with_column(OBLONG);
    assert_eq!([&flange, &web, &wall].map(|joint| says(joint, "s squeeze")), [true, false, false]);
    assert_eq!([&flange, &web, &wall].map(|joint| says(joint, "far and side walls")), [false, false, true]);

    let pulled = loaded(&web, "brace_above = 100 kip; transfer = 20 kip");
    let given = edited(&pulled, "face = web", "face = web; axial = 200 kip");
    assert_eq!([&pulled, &given, &web].map(|joint| says(joint, "as if it had none")), [true, false, false]);
}
