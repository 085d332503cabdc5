//! The parts and the load path that `build --format json` gives, and the checks that the load path's rules ask for.

use std::collections::BTreeSet;

use bracecalc::Format;
use serde_json::Value;

use crate::support::{JOINT, assert_close, edited, evaluate, list, program, report, results, sources};

fn traced(source: &str) -> Value {
    let file: Value = serde_json::from_str(&report(&evaluate("joint.brace", source), Format::Json)).unwrap();
    file["connections"][0].clone()
}

fn text(value: &Value) -> &str {
    value.as_str().unwrap()
}

#[test]
fn every_example_weighs_its_parts_and_accounts_for_each() {
    let mut joints = 0;
    for example in sources("examples") {
        let file: Value = serde_json::from_str(&report(&evaluate(&example.path, &example.text), Format::Json)).unwrap();
        for joint in list(&file["connections"]).iter().filter(|joint| !joint["quantities"].is_null()) {
            let (mark, parts, path) = (text(&joint["mark"]), list(&joint["parts"]), list(&joint["load_path"]));
            let weight: f64 = parts.iter().filter_map(|part| part["weight"]["value"].as_f64()).sum();
            assert!((weight - joint["quantities"]["plate_weight"]["value"].as_f64().unwrap()).abs() < 1e-6, "{mark}");

            let ids: BTreeSet<&str> = parts.iter().map(|part| text(&part["id"])).collect();
            assert_eq!(ids.len(), parts.len(), "{mark} names two parts alike");
            assert!(parts.iter().flat_map(|part| list(&part["joins"])).all(|id| ids.contains(text(id))), "{mark}");
            let followed: BTreeSet<&str> = path.iter().map(|row| text(&row["part"])).collect();
            assert_eq!(ids.difference(&followed).next(), None, "{mark}");

            let checks = list(&joint["cases"]).iter().flat_map(|case| list(&case["checks"]));
            let checks: BTreeSet<&str> = checks.map(|check| text(&check["id"])).collect();
            for row in path {
                let is_checked = row["status"] == "checked";
                assert_eq!(
                    (list(&row["checks"]).is_empty(), row["reason"].is_null()),
                    (!is_checked, is_checked),
                    "{row}"
                );
                assert!(list(&row["checks"]).iter().all(|id| checks.contains(text(id))), "{row}");
            }
            joints += 1;
        }
    }
    assert!(joints > 40, "{joints}");
}

#[test]
fn a_weld_lies_where_its_parts_meet() {
    // The gusset is 28 in. wide from the face of a W14x90, less a 3/4 in. clip, on top of a W21x83.
    let joint = traced(&edited(JOINT, "height = 18 in", "height = 18 in; clip = 3/4 in"));
    let weld = list(&joint["parts"]).iter().find(|part| part["id"] == "above.gusset_to_beam.weld").unwrap();
    assert_eq!(weld["joins"], serde_json::json!(["above.gusset", "beam"]));
    let on_face = |z: f64| [[7.75, 10.7, z], [35.0, 10.7, z]];
    assert_eq!(weld["lines"], serde_json::json!([on_face(-0.3125), on_face(0.3125)]));
}

#[test]
fn what_is_left_to_others_stands_beside_the_verdict() {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("joint.brace"), JOINT).unwrap();
    let output = program(folder.path()).args(["check", "joint.brace"]).output().unwrap();
    let printed = String::from_utf8(output.stdout).unwrap().split_whitespace().collect::<Vec<_>>().join(" ");
    let markdown = report(&evaluate("joint.brace", JOINT), Format::Markdown);
    for text in [&printed, &markdown] {
        let left = text.split_once("Left to others:").unwrap().1;
        assert!(left[..left.len().min(400)].contains("stability bracing"), "{left}");
    }
    let joint = traced(JOINT);
    let is_left = |row: &&Value| row["status"] == "by_others" && row["part"] == "column" && row["mode"] == "far_side";
    assert!(markdown.contains(text(&list(&joint["load_path"]).iter().find(is_left).unwrap()["reason"])));
}

#[test]
fn a_beam_needs_room_to_pass_between_a_columns_flanges() {
    // A W8x31 is 8.00 − 2 × 0.435 = 7.13 in. between its flanges. A W16x50 is 7.07 in. wide, and a W16x31 is 5.53.
    for (beam, room, status) in [("W16x50", 0.03, "ng"), ("W16x31", 0.80, "ok")] {
        let source = edited(JOINT, "W14x90; grade = A992", "W8x31; grade = A992; face = web");
        let results = results(edited(&source, "W21x83", beam));
        let check = results.check("J", "W", "fit.beam.erection_clearance").unwrap();
        assert_close(check["available"].as_f64().unwrap(), room, beam);
        assert_eq!(check["status"], status);
    }
}

#[test]
fn welded_angles_and_the_gusset_inside_their_welds_can_tear() {
    let angles = "gusset_to_column double_angle { shape = L4x4x1/2; grade = A572-50; weld = 1/4 in; bolt = A325-N
        diameter = 3/4 in; rows = 4; pitch = 3 in; first_bolt = 4 in; edge_distance = 1.5 in }";
    let results = results(edited(JOINT, "gusset_to_column welded { weld = 1/4 in }", angles));
    // The angles are 12 in. long and start 2.5 in. above the beam. Their returns are 3.5 in. long.
    for (id, expected) in [
        ("angles.shear_rupture.at_weld", 0.75 * 0.6 * 65.0 * 2.0 * 12.0 * 0.5),
        ("angles.tension_rupture.at_weld", 0.75 * 65.0 * 2.0 * 12.0 * 0.5),
        ("gusset.block_shear", 0.75 * (0.6 * 50.0 * 14.5 + 65.0 * 3.5) * 0.625),
    ] {
        assert_close(results.number("J", "W", &format!("above.gusset_to_column.{id}:available")), expected, id);
    }
}

#[test]
fn a_beam_can_yield_at_its_bolts() {
    let plate = "beam_to_column single_plate { thickness = 1/2 in; grade = A572-50; weld = 5/16 in; bolt = A325-N
        diameter = 3/4 in; rows = 5 }";
    let source = edited(JOINT, "beam_to_column welded { weld = 1/4 in }", plate);
    let results = results(edited(&source, "brace_above = 100 kip", "brace_above = 0 kip; transfer = 60 kip"));
    let yielding =
        |field: &str| results.number("J", "W", &format!("beam_to_column.beam.tension_yield.at_bolts:{field}"));
    assert_close(yielding("demand"), 60.0, "the transfer force");
    assert_close(yielding("available"), 0.9 * 50.0 * 24.4, "the whole W21x83");
}

#[test]
fn a_doubler_can_rupture_in_shear() {
    let doubled = "W14x90; grade = A992; doubler { thickness = 3/8 in; grade = A572-50; weld = 1/4 in }";
    let results = results(edited(JOINT, "W14x90; grade = A992", doubled));
    // A W14x90 has d − 2k = 11.38 in.
    let found = results.number("J", "W", "above.gusset_to_column.doubler.shear_rupture:available");
    assert_close(found, 0.75 * 0.6 * 65.0 * 11.38 * 0.375, "the doubler");
}

#[test]
fn a_push_can_crush_a_thin_web_that_the_whole_beam_would_carry() {
    let source =
        edited(&edited(JOINT, "W21x83", "W18x35"), "brace_above = 100 kip", "brace_above = 0 kip; transfer = -300 kip");
    // The web of a W18x35 is 0.30 in. thick, and 17.7 − 2 × 0.425 in. deep. Two lines 3 in. apart spread 3.46 in.
    for (rows, width) in [(4, 12.0 + 6.0 / 3f64.sqrt()), (5, 16.85)] {
        let plate = format!(
            "beam_to_column single_plate {{ thickness = 1.25 in; grade = A572-50; weld = 13/16 in; bolt = A490-X
                diameter = 1 in; rows = {rows}; pitch = 3 in; lines = 2; gage = 3 in; a = 3 in; end_distance = 2 in }}"
        );
        let results = results(edited(&source, "beam_to_column welded { weld = 1/4 in }", &plate));
        let id = "beam_to_column.beam.compression_yield.web";
        assert_close(results.number("J", "W", &format!("{id}:available")), 0.9 * 50.0 * width * 0.30, id);
        assert!(results.failures("J").contains(id));
    }
}

#[test]
fn a_transfer_force_does_not_shear_a_doubler() {
    let doubled = "W14x90; grade = A992; doubler { thickness = 3/8 in; grade = A572-50; weld = 3/16 in }";
    let source = edited(JOINT, "W14x90; grade = A992", doubled);
    let results = results(edited(&source, "brace_above = 100 kip", "brace_above = 0 kip; transfer = 150 kip"));
    assert!(results.number("J", "W", "beam_to_column.doubler.shear_yield:demand") < 1e-9);
    assert!(results.number("J", "W", "beam_to_column.doubler.tension_yield.along_edge:demand") > 50.0);
}

#[test]
fn angles_that_cut_into_a_flange_are_a_clash() {
    let angles = "beam_to_column double_angle { shape = L4x4x1/2; grade = A36; bolt = A325-N; diameter = 3/4 in
        rows = 4; first_bolt = 1.75 in; edge_distance = 1.5 in }";
    let results = results(edited(JOINT, "beam_to_column welded { weld = 1/4 in }", angles));
    // They start 1/4 in. below the top of a flange that is 0.835 in. thick.
    assert_close(results.number("J", "W", "fit.parts.overlap:demand"), 0.585, "the overlap");
    assert!(results.failures("J").contains("fit.parts.overlap"));
    assert!(results.0["connections"][0]["warnings"].to_string().contains("The beam and the angles (beam to column)"));
}

#[test]
fn welds_that_run_into_a_flange_fail_and_do_not_stop_the_run() {
    let angles = "beam_to_column double_angle { shape = L4x4x3/8; grade = A36; weld = 1/4 in; bolt = A325-N
        diameter = 3/4 in; rows = 2; edge_distance = 3 in }";
    let source = edited(&edited(JOINT, "W21x83", "W10x45"), "beam_to_column welded { weld = 1/4 in }", angles);
    assert!(results(source).failures("J").contains("beam_to_column.angles.flat_web"));
}

/// The bolts' middle is 35.9/2 − 11.5 = 6.45 in. above the beam's, and the plate is 18 in. long.
fn off_center() -> String {
    let plate = "beam_to_column single_plate { thickness = 5/8 in; grade = A572-50; weld = 7/16 in; bolt = A325-N
        diameter = 7/8 in; rows = 6; pitch = 3 in; first_bolt = 4 in; edge_distance = 1.5 in }";
    edited(&edited(JOINT, "W21x83", "W36x150"), "beam_to_column welded { weld = 1/4 in }", plate)
}

#[test]
fn an_off_center_connection_shears_the_columns_web() {
    let results = results(edited(&off_center(), "brace_above = 100 kip", "brace_above = 0 kip; transfer = 110 kip"));
    let shear = results.number("J", "W", "beam_to_column.column.web_panel_shear.couple:demand");
    assert_close(shear, 2.0 * 110.0 * 6.45 / 18.0, "2M/l");
}

#[test]
fn that_shear_adds_to_the_pull_of_a_gusset_above_and_opposes_that_of_one_below() {
    for (side, half) in [("above", 0.5), ("below", -0.5)] {
        let results = results(off_center().replace("above", side));
        let h_c = results.number("J", "W", &format!("{side}.H_c"));
        let shear = results.number("J", "W", "beam_to_column.column.web_panel_shear:demand");
        assert_close(shear, h_c * (2.0 * 6.45 / 18.0 + half), side);
    }
}

#[test]
fn that_shear_counts_a_transfer_force_where_it_arrives() {
    let results = results(edited(&off_center(), "brace_above = 100 kip", "brace_above = 100 kip; transfer = 5 kip"));
    let h_c = results.number("J", "W", "above.H_c");
    // Above the plate's middle: the gusset, half of the plate with its couple, and 2.55 in. of the far beam's 18.
    let n = 5.0 - h_c;
    let above_middle = h_c + n / 2.0 - 2.0 * n * 6.45 / 18.0 - 5.0 * 2.55 / 18.0;
    assert_close(results.number("J", "W", "beam_to_column.column.web_panel_shear:demand"), above_middle, "the shear");
}
