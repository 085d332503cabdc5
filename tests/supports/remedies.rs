//! What a report suggests must cure the check that it stands in.

use bracecalc::Format;

use super::{by_kiss, in_asd, loaded, with_column};
use crate::support::{JOINT, Results, edited, evaluate, list, report, results};

const LIGHT: &str = "shape = W14x43; grade = A992";
const WEB: &str = "shape = W14x90; grade = A992; face = web";

fn fails(found: &Results, id: &str) -> bool {
    found.check("J", "*", id).is_some_and(|check| check["status"] == "ng")
}

/// The sentence of advice in the last check of the report that has this title.
fn advice(source: &str, title: &str, phrase: &str) -> String {
    let markdown = report(&evaluate("test.brace", source), Format::Markdown).replace('\u{a0}', " ");
    let warnings = if title.starts_with("Beam") { ["beam fails"; 2] } else { ["column fails", "wall fails"] };
    assert_eq!(markdown.lines().filter(|line| warnings.iter().any(|words| line.contains(words))).count(), 1);
    let checks = markdown.split("\n#").filter(|check| check.lines().next().is_some_and(|line| line.ends_with(title)));
    let sentences = checks.filter_map(|check| check.lines().find(|line| line.contains(phrase)));
    sentences.last().unwrap_or_else(|| panic!("no advice in {title}")).to_owned()
}

fn between<'a>(text: &'a str, before: &str, after: &str) -> &'a str {
    let rest = text.split_once(before).unwrap_or_else(|| panic!("no `{before}` in {text}")).1;
    rest.split_once(after).unwrap().0.trim_end_matches('.')
}

/// Adds each of `blocks` as it is suggested, after the member's `keys`.
#[track_caller]
fn assert_cured(source: &str, keys: &str, (id, title): (&str, &str), blocks: &[&str]) {
    for source in [source.to_owned(), in_asd(source), edited(source, "LRFD", "LRFD; units = SI")] {
        assert!(fails(&results(&source), id), "{id} passes unaided");
        let advice = advice(&source, title, "cured by");
        for block in blocks {
            let sizes = &advice[advice.find(block).unwrap_or_else(|| panic!("no {block} in {advice}"))..];
            let (before, count) = match *block {
                "stiffeners" => ("wide and ", ""),
                _ if sizes.contains("each side") => ("each side ", "; count = 2"),
                _ => ("doubler ", ""),
            };
            let thickness = between(sizes, before, " thick");
            let weld = between(sizes, "thick with ", " fillets");
            let added = format!("{keys}\n{block} {{ thickness = {thickness}; weld = {weld}{count} }}");
            let found = results(edited(&source, keys, &added));
            assert!(!fails(&found, id), "{id} with {added}");
            let place = id.rsplit_once(if id.contains(".beam.") { ".beam." } else { ".column." }).unwrap().0;
            for check in list(&found.0["connections"][0]["cases"][0]["checks"]) {
                let own = check["id"].as_str().unwrap();
                let is_added = own.starts_with(place) && (own.contains("stiffener") || own.contains("doubler"));
                // A doubler sized for a check of the whole joint is not sized for each connection's own.
                let is_elsewhere = id.contains("web_buckling") && !own.ends_with("transfer");
                assert!(!is_added || is_elsewhere || check["status"] == "ok", "{own} with {added}");
            }
        }
    }
}

#[test]
fn a_web_behind_a_flange() {
    let column = with_column(LIGHT);
    let pushed = loaded(&column, "brace_above = 0 kip; transfer = -270 kip");
    let crippling = ("beam_to_column.column.web_crippling", "Column: web crippling");
    assert_cured(&pushed, LIGHT, crippling, &["stiffeners"]);
    let squeezed = loaded(&column, "brace_above = 0 kip; transfer = -120 kip");
    let buckling = ("beam_to_column.column.web_buckling", "Column: web compression buckling");
    assert_cured(&squeezed, LIGHT, buckling, &["doubler"]);

    let panel = ("above.gusset_to_column.column.web_panel_shear", "Column: web panel shear");
    assert_cured(&loaded(&column, "brace_above = 560 kip"), LIGHT, panel, &["doubler"]);
}

#[test]
fn a_beam_under_its_gusset() {
    let keys = "shape = W21x44; grade = A992";
    let joint = by_kiss(&edited(JOINT, "shape = W21x83; grade = A992", keys));
    let heavy = loaded(&joint, "brace_above = 460 kip");
    let yielding = ("above.gusset_to_beam.beam.web_local_yield", "Beam: web local yielding");
    assert_cured(&heavy, keys, yielding, &["doubler"]);
    let shear = ("beam_to_column.beam.shear_yield.under_gusset", "Beam: shear yielding (under gusset)");
    assert_cured(&loaded(&joint, "brace_above = 370 kip"), keys, shear, &["doubler"]);
    let crippling = ("above.gusset_to_beam.beam.web_crippling", "Beam: web crippling");
    assert_cured(&loaded(&joint, "brace_above = 320 kip"), keys, crippling, &["doubler"]);
}

#[test]
fn a_columns_web() {
    let pulled = loaded(&with_column(WEB), "brace_above = 100 kip; transfer = 70 kip");
    assert_cured(&pulled, WEB, ("beam_to_column.column.yield_line", "Column: yield lines"), &["stiffeners"]);
    let joint = edited(&with_column(WEB), "brace_to_gusset", "distribution parallel {}\nbrace_to_gusset");
    let neighbors = ("beam_to_column.column.yield_line.neighbours", "Column: yield lines (neighbours)");
    assert_cured(&loaded(&joint, "brace_above = 40 kip; transfer = 70 kip"), WEB, neighbors, &["stiffeners"]);
}

#[test]
fn a_wall() {
    let joint = with_column("shape = HSS10x10x3/8; grade = A500-C; axial = 200 kip");
    let (joint, id) =
        (loaded(&joint, "brace_above = 0 kip; transfer = 65 kip"), "beam_to_column.column.wall_plastification");
    assert!(fails(&results(&joint), id));
    let advice = advice(&joint, "Column: plastification of the wall", "nominal wall");
    let wall = between(&advice, "nominal wall ", " in");
    assert!(!fails(&results(edited(&joint, "10x3/8", &format!("10x{wall}"))), id), "{advice}");
}

#[test]
fn nothing_is_suggested_that_would_be_refused() {
    let bolted =
        "beam_to_column end_plate { thickness = 5/8 in; weld = 1/4 in; rows = 4; bolt = A325-N; diameter = 3/4 in }";
    let joint = edited(&with_column(WEB), "beam_to_column welded { weld = 1/4 in }", bolted);
    advice(
        &loaded(&joint, "brace_above = 0 kip; transfer = 90 kip"),
        "Column: yield lines",
        "No stiffeners or doubler",
    );
}
