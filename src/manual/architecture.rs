//! The architecture page lists every module, and each imports only those above it there.

use std::path::{Path, PathBuf};

use super::ROOT;

/// The modules that hold the crate's public items.
const EXPORTED: [(&str, &str); 3] = [("Error", "error"), ("Job", "job"), ("Evaluation", "job")];

fn listed() -> Vec<String> {
    let page = std::fs::read_to_string(Path::new(ROOT).join("docs/architecture.md")).expect("the page is readable");
    let cells = page.lines().filter_map(|line| line.strip_prefix("| ")?.split(" |").next());
    let paths = cells.flat_map(|cell| cell.split('`')).filter_map(|path| path.strip_prefix("src/"));
    paths.map(|path| path.trim_end_matches('/').trim_end_matches(".rs").to_owned()).collect()
}

pub(super) fn files(path: PathBuf) -> Vec<PathBuf> {
    match path.read_dir() {
        Ok(entries) => entries.flat_map(|entry| files(entry.expect("src/ is readable").path())).collect(),
        Err(_) => vec![path],
    }
}

/// The words that follow `crate::`, alone or within braces, outside the file's tests.
fn imports(code: &str) -> impl Iterator<Item = &str> {
    let code = code.split("#[cfg(test)]\nmod tests {").next().unwrap_or_default();
    code.split("crate::").skip(1).flat_map(|rest| {
        let paths = rest.strip_prefix('{').and_then(|list| list.split(';').next());
        let paths: Vec<&str> = paths.map_or(vec![rest], |list| list.split(',').collect());
        paths.into_iter().filter_map(|path| path.trim().split(|c: char| !c.is_alphanumeric() && c != '_').next())
    })
}

#[test]
fn imports_run_one_way_in_the_order_of_the_page() {
    let (listed, source) = (listed(), Path::new(ROOT).join("src"));
    let rank = |module: &str| listed.iter().position(|known| known == module);
    let mut found = Vec::new();
    for file in files(source.clone()) {
        let within = file.strip_prefix(&source).expect("it is in src/").with_extension("");
        let module = within.iter().next().unwrap_or_default().to_string_lossy().into_owned();
        if ["lib", "main"].contains(&module.as_str()) || within.iter().any(|part| part == "tests") {
            continue;
        }
        let own = rank(&module).unwrap_or_else(|| panic!("the page lacks src/{module}"));
        for word in imports(&std::fs::read_to_string(&file).expect("a source is text")) {
            let imported = EXPORTED.iter().find(|(item, _)| *item == word).map_or(word, |(_, module)| module);
            assert!(rank(imported).is_none_or(|other| other <= own), "{} imports {imported}", file.display());
        }
        found.push(module);
    }
    assert!(listed.iter().all(|module| found.contains(module)), "the page lists a module that is gone");
}
