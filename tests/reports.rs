//! The reports and the examples' ratios: up to date, repeatable, and true to what was typed.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::Path;

use bracecalc::{Evaluation, Format, Job};
use pulldown_cmark::{Event, Parser, Tag};
use serde_json::Value;

use crate::support::{CRITERIA, JOINT, Results, calc, evaluate, file_names, list, project_path, report, sources};

type Files = BTreeMap<String, Vec<u8>>;

const MARKUP: &str = r#"#read("x") $5 <b> {{ 1 }}"#;

/// The examples whose Markdown is in `reports/`. A PDF is slow to make and large to keep, so only the first has one.
const SHOWN: [&str; 6] = [
    "corner-double-angle",
    "corner-overloaded",
    "seismic-scbf-corner",
    "chevron-inverted-v",
    "base-column-flange",
    "splice-bolted",
];

fn evaluated(path: &Path) -> Evaluation {
    Job::load(path).and_then(Job::evaluate).unwrap_or_else(|error| panic!("{error}"))
}

/// What `reports/` should hold.
fn current_reports() -> Files {
    let of_example = |name: &str| {
        let formats = if name == SHOWN[0] { &[Format::Markdown, Format::Pdf][..] } else { &[Format::Markdown] };
        let evaluation = evaluated(&project_path(&format!("examples/{name}.brace")));
        evaluation.render(formats).unwrap_or_else(|error| panic!("{error}"))
    };
    SHOWN.into_iter().flat_map(of_example).map(|output| (output.name, output.bytes)).collect()
}

/// Each connection's mark and status, over each of its checks with the greatest ratio under any load.
fn ratios(evaluation: &Evaluation) -> String {
    let mut text = String::new();
    for connection in list(&Results::parse(&evaluation.to_json()).0["connections"]) {
        text += &format!(
            "{} {}
",
            connection["mark"],
            connection["status"].as_str().unwrap()
        );
        let mut greatest: BTreeMap<&str, f64> = BTreeMap::new();
        for check in list(&connection["cases"]).iter().flat_map(|case| list(&case["checks"])) {
            let ratio = greatest.entry(check["id"].as_str().unwrap()).or_insert(f64::NEG_INFINITY);
            *ratio = ratio.max(check["ratio"].as_f64().unwrap());
        }
        text.extend(greatest.iter().map(|(id, ratio)| {
            format!(
                "  {ratio:.4} {id}
"
            )
        }));
    }
    text
}

/// A line for each connection, since a whole job has thousands of checks of a few types.
fn governing_ratios(evaluation: &Evaluation) -> String {
    let line = |connection: &Value| {
        let (status, ratio) = (connection["status"].as_str().unwrap(), connection["ratio"].as_f64().unwrap());
        format!(
            "{} {status} {ratio:.4}
",
            connection["mark"]
        )
    };
    list(&Results::parse(&evaluation.to_json()).0["connections"]).iter().map(line).collect()
}

/// The files that are missing, different or left over.
fn stale_files(folder: &Path, current: &Files) -> Vec<String> {
    let differs = |name: &&String| fs::read(folder.join(name)).ok().as_ref() != current.get(*name);
    // A file manager may leave files of its own.
    let is_orphan = |name: &String| !current.contains_key(name) && !name.starts_with('.') && name != "Thumbs.db";
    current.keys().filter(differs).cloned().chain(file_names(folder).into_iter().filter(is_orphan)).collect()
}

fn refresh(folder: &Path, current: &Files) {
    fs::create_dir_all(folder).unwrap();
    for name in stale_files(folder, current) {
        let path = folder.join(&name);
        current.get(&name).map_or_else(|| fs::remove_file(&path), |bytes| fs::write(&path, bytes)).unwrap();
    }
}

fn keep_current(name: &str, current: &Files) {
    let folder = project_path(name);
    if std::env::var_os("BRACECALC_UPDATE").is_some_and(|value| value == "1") {
        refresh(&folder, current);
    }
    let stale = stale_files(&folder, current);
    assert!(stale.is_empty(), "{name}/ is stale; run this test with BRACECALC_UPDATE=1 to rewrite {stale:?}");
}

#[test]
fn the_committed_reports_are_current() {
    keep_current("reports", &current_reports());
}

#[test]
fn every_example_keeps_its_ratios() {
    let mut current = Files::new();
    for example in sources("examples") {
        current.insert(example.name.replace(".brace", ".txt"), ratios(&evaluated(&example.path)).into_bytes());
    }
    let job = evaluated(&project_path("examples/job/office.brace"));
    current.insert("job.txt".to_owned(), governing_ratios(&job).into_bytes());
    keep_current("tests/ratios", &current);
}

#[test]
fn every_example_has_a_report_with_its_marks_and_figures() {
    for example in sources("examples") {
        let evaluation = evaluated(&example.path);
        let outputs = evaluation.render(&[Format::Markdown]).unwrap_or_else(|error| panic!("{error}"));
        let (mut text, mut shown) = (String::new(), BTreeSet::new());
        for event in Parser::new(str::from_utf8(&outputs[0].bytes).unwrap()) {
            match event {
                Event::Text(piece) => text += &piece,
                Event::Start(Tag::Image { dest_url, .. }) => drop(shown.insert(dest_url.into_string())),
                _ => {}
            }
        }
        assert!(evaluation.marks().all(|mark| text.contains(mark)), "{} lacks a mark", example.name);
        assert_eq!(shown, outputs[1..].iter().map(|figure| figure.name.clone()).collect(), "{}", example.name);
    }
}

#[test]
fn a_changed_missing_or_orphan_report_is_stale_until_refreshed() {
    let folder = tempfile::tempdir().unwrap();
    for (name, text) in [("changed.md", "old"), ("orphan.svg", "new"), ("same.md", "new")] {
        fs::write(folder.path().join(name), text).unwrap();
    }
    let current = Files::from(["changed.md", "missing.md", "same.md"].map(|name| (name.to_owned(), b"new".to_vec())));
    assert_eq!(stale_files(folder.path(), &current), ["changed.md", "missing.md", "orphan.svg"]);
    refresh(folder.path(), &current);
    assert_eq!(stale_files(folder.path(), &current), [""; 0]);
}

/// Builds in a process and a folder of its own, so that neither a hash seed nor a path can go unnoticed.
fn built(source: &str, formats: &str) -> Files {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("job.brace");
    fs::write(&path, source).unwrap();
    crate::support::program(folder.path()).args(["build", "--format", formats]).arg(path).assert().success();
    let reports = folder.path().join("reports");
    file_names(&reports).into_iter().map(|name| (name.clone(), fs::read(reports.join(name)).unwrap())).collect()
}

#[test]
fn two_builds_give_the_same_bytes() {
    let small = calc("check \"fits\" 1 in <= 2 in");
    for (source, formats) in [(JOINT, "md,typ,json"), (&small, "pdf")] {
        let first = built(source, formats);
        assert!(formats.split(',').all(|extension| first.contains_key(&format!("job.{extension}"))));
        assert!(first == built(source, formats), "the {formats} files differ");
    }
}

#[test]
fn markup_in_a_name_or_a_mark_prints_as_typed() {
    let (name, mark) = (format!("name {MARKUP}"), format!("mark {MARKUP}"));
    let source = format!("project {{ name = {name:?} }}\n{CRITERIA}\ncalc {mark:?} {{ check \"fits\" 1 <= 2 }}");
    let evaluation = evaluate("test.brace", source);

    let markdown = report(&evaluation, Format::Markdown);
    let text_of = |event| if let Event::Text(text) = event { text.into_string() } else { "\n".to_owned() };
    let shown: String = Parser::new(&markdown).map(text_of).collect();
    assert!(shown.contains(&name) && shown.contains(&mark), "{shown}");
    assert_eq!(shown.matches("read(").count(), shown.matches(MARKUP).count(), "{shown}");

    assert_eq!(Results::parse(&report(&evaluation, Format::Json)).0["connections"][0]["mark"], *mark);

    // A PDF's pages are compressed, but its title and its bookmarks are not.
    let pdf = evaluation.render(&[Format::Pdf]).unwrap().swap_remove(0).bytes;
    let pdf = String::from_utf8_lossy(&pdf);
    assert!(pdf.contains(&name) && pdf.contains(&mark));
}

#[test]
fn every_block_shear_check_shows_its_path() {
    for source in sources("examples").iter().filter(|source| source.name.starts_with("edge-")) {
        let markdown = report(&evaluate(&source.path, &source.text), Format::Markdown);
        let checks = markdown
            .split("\n#")
            .filter(|section| section.lines().next().is_some_and(|title| title.contains("block shear rupture")));
        let drawn: Vec<bool> = checks.map(|check| check.contains(".svg")).collect();
        assert!(!drawn.is_empty() && !drawn.contains(&false), "{}: {drawn:?}", source.name);
    }
}
