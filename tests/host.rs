//! What a host with no disk can do, through the public items alone.

use std::collections::BTreeMap;
use std::io;

use bracecalc::{Format, Job, Location, Sizing, Status, Store};

use crate::support::{CRITERIA, JOINT, edited};

type Memory = BTreeMap<String, Vec<u8>>;

fn store(files: &[(&str, &str)]) -> Memory {
    files.iter().map(|(name, text)| ((*name).to_owned(), text.as_bytes().to_vec())).collect()
}

/// A job that includes `joint` from a folder.
fn job_with(joint: &str) -> Memory {
    let main = format!("{CRITERIA}\ninclude \"types/joint.brace\"\ncalc \"C\" {{ check \"fits\" 1 <= 2 }}\n");
    store(&[("job.brace", &main), ("types/joint.brace", &edited(joint, CRITERIA, ""))])
}

/// The characters that a location on one line covers.
fn text_at(store: &Memory, location: &Location) -> String {
    let range = location.range.as_ref().unwrap();
    let line = str::from_utf8(&store[&location.file]).unwrap().lines().nth(range.start.line - 1).unwrap();
    line.chars().take(range.end.column - 1).skip(range.start.column - 1).collect()
}

#[test]
fn a_job_in_memory_gives_the_results_of_the_same_job_on_disk() {
    let folder = crate::support::project_path("examples/job");
    let read = |name: String| (name.clone(), std::fs::read(folder.join(name)).unwrap());
    let memory: Memory = crate::support::file_names(&folder).into_iter().map(read).collect();
    let [in_memory, on_disk] = [Job::from_store(&memory, "office.brace"), Job::load(folder.join("office.brace"))]
        .map(|job| job.and_then(Job::evaluate).unwrap());
    assert!(in_memory.marks().count() > 1 && in_memory.to_json() == on_disk.to_json());
}

#[test]
fn a_store_is_all_that_a_job_can_read() {
    let beside = crate::support::project_path("tests/support/joint.brace");
    for path in ["tests/support/joint.brace", beside.to_str().unwrap()] {
        let error = Job::from_store(&store(&[("job.brace", &format!("include {path:?}"))]), "job.brace").unwrap_err();
        assert!(error.mistakes()[0].message.contains("there is no such file"), "{error}");
    }
}

#[test]
fn a_hosts_own_store_can_refuse_a_file() {
    struct Locked;
    impl Store for Locked {
        fn read(&self, _: &str, _: u64) -> io::Result<Vec<u8>> {
            Err(io::Error::other("another tab has it"))
        }

        fn list(&self, _: &str) -> Option<Vec<String>> {
            None
        }
    }
    let mistakes = Job::from_store(&Locked, "job.brace").unwrap_err().mistakes();
    let found: Vec<_> = mistakes.iter().map(|mistake| (mistake.message.as_str(), &mistake.location)).collect();
    assert_eq!(found, [("cannot read job.brace: another tab has it", &None)]);
}

#[test]
fn a_mistake_has_its_file_line_and_columns() {
    let calc = "# é\r\ncalc \"±\" { let a = 1; let a = 2 }\r\n";
    let memory = store(&[("job.brace", &format!("{CRITERIA}\ninclude \"a/b.brace\"")), ("a/b.brace", calc)]);
    let error = Job::from_store(&memory, "job.brace").unwrap_err();
    let [mistake] = &error.mistakes()[..] else { panic!("{error}") };
    let place = |location: &Location| {
        let start = location.range.as_ref().unwrap().start;
        (location.file.clone(), start.line, start.column, text_at(&memory, location))
    };
    assert_eq!(place(mistake.location.as_ref().unwrap()), ("a/b.brace".into(), 2, 27, "a".into()));
    assert!(mistake.remarks.iter().any(|(location, _)| place(location) == ("a/b.brace".into(), 2, 16, "a".into())));
    let printed = error.to_string();
    assert!(printed.contains(&mistake.message) && printed.contains(mistake.hint.as_ref().unwrap()), "{printed}");
    assert!(!error.is_cut_short());
}

#[test]
fn a_mistake_in_a_schedule_names_its_cell() {
    let source = format!("{JOINT}\nschedule \"joints.csv\" {{}}\n");
    let memory = store(&[("job.brace", &source), ("joints.csv", "mark,like,beam.shape\nK,J,W18x51\n")]);
    let error = Job::from_store(&memory, "job.brace").unwrap_err();
    let location = error.mistakes().swap_remove(0).location.unwrap();
    assert!(location.file.starts_with("joints.csv") && location.range.is_none(), "{location:?}");
    assert!(error.to_string().contains(&location.file), "{error}");
}

#[test]
fn a_joint_has_the_drawing_of_its_report_and_a_calc_has_none() {
    let evaluation = Job::from_store(&job_with(JOINT), "job.brace").and_then(Job::evaluate).unwrap();
    assert_eq!(Vec::from_iter(evaluation.marks()), ["J", "C"]);
    let outputs = evaluation.render(&[Format::Markdown]).unwrap();
    let in_report = outputs.iter().find(|output| output.name == "job.J.sketch.svg").unwrap();
    assert!(evaluation.sketch("J").unwrap().svg.as_bytes() == in_report.bytes);
    assert_eq!([evaluation.sketch("C"), evaluation.sketch("absent")], [None, None]);
}

#[test]
fn a_design_gives_back_only_the_sources_that_change() {
    let draft = edited(JOINT, "weld = 1/4 in", "weld = auto");
    let mut memory = job_with(&draft);
    let design = Sizing::from_store(&memory, "job.brace").unwrap();
    let [choice] = &design.choices[..] else { panic!("{:?}", design.choices) };
    assert!(choice.marks == ["J"] && choice.key.ends_with(".weld"), "{choice:?}");
    assert_eq!(text_at(&memory, choice.location.as_ref().unwrap()), "auto");

    let sized = design.sized.unwrap();
    assert_eq!((sized.sources.len(), sized.evaluation.status()), (1, Status::Ok));
    memory.extend(sized.sources);
    assert!(memory == job_with(&edited(&draft, "auto", &choice.value)));
}

#[test]
fn a_design_that_no_size_can_pass_is_blocked_at_its_joint() {
    let memory = job_with(&edited(&edited(JOINT, "weld = 1/4 in", "weld = auto"), "100 kip", "900 kip"));
    let design = Sizing::from_store(&memory, "job.brace").unwrap();
    assert_eq!(design.choices.len(), 1);
    let blocked = design.sized.unwrap_err().mistakes().swap_remove(0);
    assert!(blocked.message.starts_with("no sizes were found that pass") && blocked.hint.is_some(), "{blocked:?}");
    assert!(text_at(&memory, &blocked.location.unwrap()).starts_with("corner"));
}
