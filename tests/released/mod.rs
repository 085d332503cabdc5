//! Format 1 holds: the examples of release 0.1.0 still run, with the names that their results had.
//!
//! `format-1/` holds those sources, and `format-1.txt` the names. Neither is ever updated.

use std::collections::BTreeSet;

use bracecalc::Job;
use serde_json::Value;

use crate::support::{list, program, project_path, sources};

/// Check ids, or their endings, that were withdrawn because their limit state cannot occur. `docs/upgrading.md` names each.
const WITHDRAWN: &[&str] = &[
    "angles.flexural_yield",
    "angles.flexural_rupture",
    "gusset_to_column.gusset.flexural_yield",
    "gusset_to_column.gusset.flexural_rupture",
    "web_to_web.column.yield_interaction",
];

const NAMES: &str = include_str!("format-1.txt");

/// `connections.cases.name`, for every field that is not the name of a value.
fn add_fields(value: &Value, path: &str, names: &mut BTreeSet<String>) {
    match value {
        Value::Array(items) => items.iter().for_each(|item| add_fields(item, path, names)),
        Value::Object(fields) => {
            for (field, inner) in fields {
                let path = format!("{path}.{}", if path.ends_with(".values") { "*" } else { field });
                names.insert(format!("field {}", &path[1..]));
                add_fields(inner, &path, names);
            }
        }
        _ => {}
    }
}

/// `case NAME`, `check ID` and `value NAME`.
fn names_of(connection: &Value) -> BTreeSet<String> {
    let text = |value: &Value| value.as_str().unwrap().to_owned();
    let of_case = |case: &Value| {
        let checks = list(&case["checks"]).iter().map(|check| format!("check {}", text(&check["id"])));
        let values = case["values"].as_object().unwrap().keys().map(|name| format!("value {name}"));
        checks.chain(values).chain([format!("case {}", text(&case["name"]))]).collect::<Vec<_>>()
    };
    list(&connection["cases"]).iter().flat_map(of_case).collect()
}

/// A line is `NAME | JOINTS`. The joints are numbered in the order of the `joint` lines, as in `3 5-9`.
fn released() -> impl Iterator<Item = (&'static str, Vec<usize>)> {
    NAMES.lines().filter(|line| !line.starts_with('#')).map(|line| {
        let (name, joints) = line.rsplit_once(" | ").unwrap_or((line, ""));
        let range = |run: &str| {
            let (first, last) = run.split_once('-').unwrap_or((run, run));
            first.parse::<usize>().unwrap()..=last.parse().unwrap()
        };
        (name, joints.split_whitespace().flat_map(range).collect())
    })
}

fn is_withdrawn(name: &str) -> bool {
    let ends_with = |id: &str, ending: &str| id == ending || id.ends_with(&format!(".{ending}"));
    name.strip_prefix("check ").is_some_and(|id| WITHDRAWN.iter().any(|ending| ends_with(id, ending)))
}

#[test]
fn the_released_examples_keep_their_fields_cases_checks_and_values() {
    let folder = project_path("tests/released/format-1");
    let files = sources("tests/released/format-1").into_iter().map(|source| source.name);
    let (mut fields, mut joints) = (BTreeSet::new(), Vec::new());
    for file in files.chain(["job/office.brace".to_owned()]) {
        let evaluation =
            Job::load(folder.join(&file)).and_then(Job::evaluate).unwrap_or_else(|error| panic!("{error}"));
        let results: Value = serde_json::from_str(&evaluation.to_json()).unwrap();
        assert_eq!(results["format"], 1);
        add_fields(&results, "", &mut fields);
        let named = |joint: &Value| (format!("joint {file} {}", joint["mark"].as_str().unwrap()), names_of(joint));
        joints.extend(list(&results["connections"]).iter().map(named));
    }
    let marks: Vec<&str> = released().map(|(name, _)| name).filter(|name| name.starts_with("joint ")).collect();
    assert_eq!(joints.iter().map(|(mark, _)| mark).collect::<Vec<_>>(), marks);
    let (mut lost, mut withdrawn) = (Vec::new(), BTreeSet::new());
    for (name, numbers) in released() {
        lost.extend((name.starts_with("field ") && !fields.contains(name)).then(|| name.to_owned()));
        for (mark, _) in numbers.iter().map(|number| &joints[number - 1]).filter(|(_, names)| !names.contains(name)) {
            if is_withdrawn(name) {
                withdrawn.insert(name);
            } else {
                lost.push(format!("{name}, in {mark}"));
            }
        }
    }
    assert!(lost.is_empty(), "format 1 has lost:\n{}", lost.join("\n"));
    for id in WITHDRAWN {
        assert!(withdrawn.iter().any(|name| name.ends_with(id)), "{id} is listed as withdrawn, but no example lost it");
    }
}

#[test]
fn the_released_sources_with_auto_sizes_are_still_designed() {
    // One is enough to hold the command, since a search is slow in this profile.
    program(&project_path("tests/released/format-1/auto")).args(["design", "base.brace"]).assert().code(0);
}

#[test]
fn the_manual_names_each_withdrawn_check() {
    for id in WITHDRAWN {
        let page = std::fs::read_to_string(project_path("docs/upgrading.md")).unwrap();
        assert!(page.contains(id), "docs/upgrading.md does not name {id}");
    }
}
