//! `connections/` holds no strength formula and names no design code: it asks `sheet.code()`.

use std::path::Path;

use super::ROOT;
use super::architecture::files;

/// What a strength formula is made with.
const OF_A_FORMULA: [&str; 12] = [
    ".f_y",
    ".f_u",
    "f_exx",
    "specified_f_",
    ".f_nv(",
    ".f_nt(",
    ".pretension(",
    ".strength(",
    ".available(",
    ".define_available(",
    ".factor(",
    "Design::",
];

/// What names a code, or a place in one.
const OF_A_CODE: [&str; 14] = [
    "codes::",
    "sources::",
    "Aisc",
    "AISC",
    "ACI ",
    "AWS",
    "RCSC",
    "§",
    "Manual",
    "Specification",
    "Edition",
    "Eq. ",
    "Chapter ",
    "Appendix ",
];

/// The first thing in a line that belongs behind the boundary.
fn offense(line: &str) -> Option<&'static str> {
    // A function may give a `Strength`, but only a code builds one.
    let builds_strength = line.replace("-> Strength {", "").contains("Strength {");
    let has_modulus = line.split(|c: char| !c.is_alphanumeric() && c != '_').any(|word| word == "E");
    let is_numbered = |rest: &str| rest.chars().take(2).any(|c| c.is_ascii_digit());
    let found =
        [(builds_strength, "Strength {"), (has_modulus, "E"), (line.split("Table ").skip(1).any(is_numbered), "Table")];
    let listed = OF_A_FORMULA.into_iter().chain(OF_A_CODE).find(|word| line.contains(word));
    listed.or(found.into_iter().find(|(is_found, _)| *is_found).map(|(_, word)| word))
}

#[test]
fn connections_hold_no_formula_and_name_no_code() {
    let folder = Path::new(ROOT).join("src/connections");
    let mut offenses = Vec::new();
    for file in files(folder) {
        let text = std::fs::read_to_string(&file).expect("a source is text");
        for (index, line) in text.lines().enumerate() {
            offenses.extend(offense(line).map(|word| format!("{}:{}: `{word}`", file.display(), index + 1)));
        }
    }
    assert!(offenses.is_empty(), "these belong in src/codes/, behind `sheet.code()`:\n{}", offenses.join("\n"));
}

#[test]
fn a_formula_or_a_citation_is_noticed() {
    assert_eq!(offense("let nominal = 0.6 * steel.f_y * area;"), Some(".f_y"));
    assert_eq!(offense("let limit = 4.0 * sqrt(E / stress);"), Some("E"));
    assert_eq!(offense("let least = Strength { available, limit, clause };"), Some("Strength {"));
    assert_eq!(offense("// As in Table J2.4."), Some("Table"));
    assert_eq!(offense("fn flexure(sheet: &mut Sheet) -> Strength {"), None);
    assert_eq!(offense("Table { caption, columns, rows, totals: true }"), None);
}
