//! The words that no joint declares: the statements, and what `expand` reads before any joint.

use super::Article;
use super::words::code;
use crate::model::key::{Child, FLAG, Key, Kind, Need, Spec, key, labeled};

const FILE: Key = key("file", Kind::Text, "CSV or workbook, from the folder of this source");
const SHEET: Key = key("sheet", Kind::Text, "name of one sheet of a workbook");
const DECIMAL: Key = key("decimal", Kind::Word(&["point", "comma"]), "decimal mark, where the table does not show it")
    .derived("as the table shows");
const COMBINATIONS: Key =
    key("combinations", Kind::Text, "combinations to use, with commas between; `*` stands for any text");

const SCHEDULE: Spec = Spec::new(
    "",
    "Makes a joint from each row of a table. The columns `mark` and `like` name it and its type, and a column such as \
     `above.gusset.thickness` changes that key.",
    &[&[&FILE.derived("the label"), &SHEET.derived("the only one"), &DECIMAL]],
);

const fn column(name: &'static str, help: &'static str) -> Key {
    key(name, Kind::Text, help).optional()
}

const FORCES: Spec = Spec::new(
    "",
    "Reads members' axial forces from a table, for `loads_from`. The tables of ETABS, SAP2000 and STAAD.Pro are \
     recognised. For any other, name its three columns and give `positive`.",
    &[&[
        &FILE,
        &SHEET.derived("every sheet of frame forces"),
        &COMBINATIONS.derived("every combination"),
        &key("reversing", Kind::Text, "combinations to take as `±`, with commas between").optional(),
        &key(
            "unit",
            Kind::Word(&["kip", "lb", "kN", "N", "MN", "daN", "kgf", "tonf"]),
            "unit of force, if the table gives none",
        )
        .optional(),
        &DECIMAL,
        &column("member_column", "heading of the members' names"),
        &column("combination_column", "heading of the combinations' names"),
        &column("force_column", "heading of the axial forces"),
        &key("positive", Kind::Word(&["tension", "compression"]), "meaning of a positive force").optional(),
        &column("story_column", "heading of the storeys, where labels repeat by storey").derived("`Story` or `Storey`"),
        &column("station_column", "heading of the stations along a member").derived("`Station`"),
        &column("step_column", "heading of the marks `Max` and `Min`").derived("`Step Type`"),
    ]],
);

pub const TOP_LEVEL: &[Child] =
    &[labeled("schedule", &[&SCHEDULE], Need::Optional), labeled("forces", &[&FORCES], Need::Optional)];

/// It also takes the keys of its joint's `load`.
pub const LOADS_FROM: Child = labeled(
    "loads_from",
    &[&Spec::new(
        "",
        "Makes one load of each combination in the `forces` that its label names. A value in quotation marks names a \
         member, whose axial force is taken. Any other value holds in every combination.",
        &[&[&COMBINATIONS.derived("those of `forces`")]],
    )],
    Need::Optional,
);

pub const TEMPLATE: Key =
    key("template", FLAG, "whether this is only a type for others to be like, and is neither checked nor printed")
        .optional();

/// Each word, how it is written, and what it does.
pub const TOPICS: &[[&str; 3]] = &[
    [
        "include",
        "include \"path\"",
        "Reads another source in its place, or each `.brace` file directly in a folder. It stands at the top level, \
         and its path is relative to its own source. Each source is read once.",
    ],
    [
        "like",
        "corner \"B\" like \"A\" { … }",
        "Makes a joint or `calc` from another of its kind, changing only what it lists. Any `load` replaces all the \
         inherited ones. `key = default` drops an inherited key, and `below none {}` an inherited block.",
    ],
    ["default", "key = default", "Drops a key that a joint inherits through `like`."],
    [
        "auto",
        "thickness = auto",
        "Leaves a size of plate, weld or bolt for `bracecalc design`, which writes in the cheapest that it finds to \
         pass. `build` and `check` refuse an `auto`, so what is sealed is always explicit.",
    ],
    [
        "let",
        "let name = expression \"description\"",
        "Names a value, which prints as a step and is known from there to the end of its block.",
    ],
    [
        "check",
        "check \"label\" a <= b",
        "Your own comparison, with `<=` or `>=`, which counts in the verdict of its joint or `calc`. In a joint it \
         runs for every load.",
    ],
    ["note", "note \"Markdown\"", "Prints in the report. Three quotation marks enclose several lines."],
];

pub fn topic(typed: &str) -> Option<Article> {
    let [_, form, summary] = TOPICS.iter().find(|[word, ..]| word.eq_ignore_ascii_case(typed))?;
    Some(Article { title: code(form), summary: (*summary).to_owned(), lists: Vec::new() })
}

#[cfg(test)]
mod tests {
    use crate::Job;
    use crate::source::list;

    /// `expand` lists a block's keys when it refuses one.
    #[test]
    fn the_keys_described_are_the_keys_accepted() {
        for child in super::TOP_LEVEL {
            let source = format!("{} \"x\" {{ zzz = 1 }}", child.name);
            let refusal = Job::parse("a.brace", source.as_bytes()).unwrap_err().to_string();
            let keys = list(child.variants[0].keys().map(|key| key.name));
            assert!(refusal.contains(&format!("use {keys}\n")), "{refusal}");
        }
    }
}
