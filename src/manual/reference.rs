//! `docs/reference.md`, from the declarations of the blocks and the catalog.

use super::{anchor, keep_current, table};
use crate::catalog::Grade;
use crate::help::words::{self, capitalised, code, need};
use crate::model::TOP_LEVEL;
use crate::model::key::{Child, Key, Kind, Spec};
use crate::source::list;

const INTRODUCTION: &str = "\
# Reference

Every block and key of a `.brace` file. [The language](language.md) gives the syntax, and how a key that is left out
gets its value. \"Required for checks\" means required unless the joint has `scope = forces`. A block shown with a label
may be repeated. The keys of [`schedule`](schedules.md), [`forces` and `loads_from`](forces.md) are on their own pages.
";

/// One declaration, and the blocks that share it.
struct Section {
    spec: &'static Spec,
    /// Constants have no fixed address, so two declarations are compared by their contents.
    identity: String,
    names: Vec<&'static str>,
    /// The top-level block in which it first stands.
    top: &'static str,
}

impl Section {
    fn title(&self) -> String {
        match (self.names.as_slice(), self.spec.variant) {
            (names, "") => names.iter().map(code).collect::<Vec<_>>().join(", "),
            ([name], variant) => code(format!("{name} {variant}")),
            (names, variant) => format!("{} as {}", code(variant), list(names.iter().map(code))),
        }
    }

    fn row(&self, key: &Key) -> [String; 4] {
        [code(key.name), kind(key.kind), words::default(key, self.top), capitalised(key.help)]
    }
}

/// Every declaration once, each before those inside it.
#[derive(Default)]
struct Sections(Vec<Section>);

impl Sections {
    fn gather(&mut self, child: &Child, top: &'static str) {
        for &spec in child.variants {
            let identity = format!("{spec:?}");
            match self.0.iter_mut().find(|section| section.identity == identity) {
                Some(section) if section.names.contains(&child.name) => {}
                Some(section) => section.names.push(child.name),
                None => {
                    self.0.push(Section { spec, identity, names: vec![child.name], top });
                    spec.children.iter().for_each(|inner| self.gather(inner, top));
                }
            }
        }
    }

    /// A title that two declarations have is told apart by the joint.
    fn heading(&self, section: &Section) -> String {
        let title = section.title();
        let is_shared = self.0.iter().filter(|other| other.title() == title).count() > 1;
        if is_shared { format!("{title} in {}", code(section.top)) } else { title }
    }

    fn link(&self, text: &str, spec: &Spec) -> String {
        let identity = format!("{spec:?}");
        let section = self.0.iter().find(|section| section.identity == identity).expect("every block was gathered");
        format!("[{}](#{})", code(text), anchor(&self.heading(section)))
    }

    fn blocks(&self, children: &[Child]) -> String {
        let row = |child: &Child| {
            let name = if child.is_labeled { format!("{} \"label\"", child.name) } else { child.name.to_owned() };
            if let [only] = child.variants
                && only.variant.is_empty()
            {
                return [self.link(&name, only), String::new(), need(child.need)];
            }
            let variants: Vec<String> = child.variants.iter().map(|spec| self.link(spec.variant, spec)).collect();
            [code(name.replace(" \"", " KIND \"")), variants.join(", "), need(child.need)]
        };
        table(["Block", "Variants", "Default"], children.iter().map(row))
    }

    fn print(&self, section: &Section) -> String {
        let level = if section.names[0] == section.top { "##" } else { "###" };
        let keys = table(["Key", "Kind", "Default", "Meaning"], section.spec.keys().map(|key| section.row(key)));
        let blocks = self.blocks(section.spec.children);
        format!("\n{level} {}\n\n{}\n{keys}{blocks}", self.heading(section), section.spec.help)
    }
}

/// A kind of value, linked to its names.
fn kind(kind: Kind) -> String {
    let noun = words::kind(kind);
    match kind {
        Kind::Shape => format!("[{noun}](language.md#names)"),
        _ if !words::names(kind).is_empty() => format!("[{noun}](#catalog)"),
        _ => noun,
    }
}

fn catalog() -> String {
    let names = [Kind::Bolt, Kind::Diameter, Kind::Electrode].map(|kind| {
        [capitalised(&words::kind(kind)), words::names(kind).iter().map(code).collect::<Vec<_>>().join(", ")]
    });
    let grades = Grade::ALL.iter().map(|grade| [code(grade.name), words::forms(grade)]);
    format!("\n## Catalog\n{}{}", table(["Grade", "Made as"], grades), table(["Kind", "Names"], names))
}

#[test]
fn the_page_is_current() {
    let mut sections = Sections::default();
    TOP_LEVEL.iter().for_each(|child| sections.gather(child, child.name));
    let body: String = sections.0.iter().map(|section| sections.print(section)).collect();
    keep_current("reference.md", &format!("{INTRODUCTION}{}{body}{}", sections.blocks(TOP_LEVEL), catalog()));
}
