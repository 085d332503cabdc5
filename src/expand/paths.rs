//! A schedule's headings, matched against the joints' declarations.

use crate::model::TOP_LEVEL;
use crate::model::key::{Child, Kind, Spec};
use crate::source::{Span, list, nearest};
use crate::syntax::{Block, ExprKind, Word, parse_value};
use crate::table::heading_and_unit;

/// What a column sets in the block that its path leads to.
#[derive(Clone, Debug, PartialEq)]
pub enum Target {
    Variant,
    /// A key whose value is a name, and so is taken as typed.
    Name(&'static str),
    Quantity(&'static str),
    /// A key of `loads_from`, which takes a member or a quantity.
    Member(&'static str),
    Let(String),
}

#[derive(Clone, Debug)]
pub struct Path {
    /// The blocks from the joint inwards, with their labels.
    pub blocks: Vec<(&'static str, Option<String>)>,
    pub target: Target,
    pub unit: Option<String>,
}

fn joints() -> impl Iterator<Item = &'static Child> {
    TOP_LEVEL.iter().filter(|child| child.is_labeled)
}

/// The keys of this joint's loads; none if it has no loads.
pub fn load_keys(joint: &Block) -> Vec<&'static str> {
    let children =
        joints().filter(|kind| joint.is(kind.name)).flat_map(|kind| kind.variants).flat_map(|spec| spec.children);
    let loads = children.filter(|child| child.name == "load").flat_map(|child| child.variants);
    loads.flat_map(|spec| spec.keys()).map(|key| key.name).collect()
}

/// Whether it is a number with a unit, and nothing else.
pub fn is_quantity(text: &str) -> bool {
    let unsigned = text.trim_start_matches(['±', '+', '/', '-', '−', ' ']);
    let parsed = parse_value(&Word { text: unsigned.to_owned(), span: Span { start: 0, end: unsigned.len() } });
    parsed.is_ok_and(
        |(value, _)| matches!(value.kind, ExprKind::Literal(amount) if amount.dim != crate::units::Dim::NUMBER),
    )
}

/// Any kind of joint will do here: each row is checked against its own when it is read.
pub fn parse(heading: &str) -> Result<Path, (String, String)> {
    let is_unit = |unit: &str| is_quantity(&format!("1 {unit}"));
    let (path, unit) = heading_and_unit(heading, is_unit);
    let (blocks, target) = walk(path).map_err(|hint| (format!("no joint has anything called `{path}`"), hint))?;
    match unit {
        Some(unit) if !is_unit(unit) => {
            Err((format!("no unit `{unit}`"), "use one such as in, ft, kip, mm or kN".into()))
        }
        Some(_) if matches!(target, Target::Variant | Target::Name(_)) => {
            Err((format!("`{path}` takes no unit"), "remove it from the heading".into()))
        }
        _ => Ok(Path { blocks, target, unit: unit.map(str::to_owned) }),
    }
}

type Found = (Vec<(&'static str, Option<String>)>, Target);

/// The error is a hint.
fn walk(path: &str) -> Result<Found, String> {
    let mut specs: Vec<&Spec> = joints().flat_map(|kind| kind.variants).copied().collect();
    let (mut blocks, mut rest) = (Vec::new(), path);
    loop {
        let (word, after) = rest.split_once('.').map_or((rest, None), |(word, after)| (word, Some(after.trim())));
        let word = word.trim().to_lowercase();
        let imports = blocks.last().is_some_and(|(name, _)| *name == "loads_from");
        let key = specs.iter().find_map(|spec| spec.key(&word));
        match (word.as_str(), after, key) {
            ("let", Some(name), _) if blocks.is_empty() => return Ok((blocks, Target::Let(name.to_owned()))),
            ("combinations", None, _) if imports => return Ok((blocks, Target::Name("combinations"))),
            (_, None, Some(key)) => {
                let target = match key.kind {
                    _ if imports => Target::Member,
                    Kind::Word(_) | Kind::Text | Kind::Date | Kind::Shape | Kind::Grade => Target::Name,
                    Kind::Bolt | Kind::Electrode => Target::Name,
                    _ => Target::Quantity,
                };
                return Ok((blocks, target(key.name)));
            }
            _ => {}
        }
        let declared = if word == "loads_from" { "load" } else { &word };
        let all = specs.iter().flat_map(|spec| spec.children);
        let children: Vec<&Child> = all.clone().filter(|child| child.name == declared).collect();
        let Some(child) = children.first() else {
            let mut names: Vec<&str> = specs.iter().flat_map(|spec| spec.keys()).map(|key| key.name).collect();
            names.extend(all.map(|child| child.name).chain(blocks.is_empty().then_some("loads_from")));
            names.sort();
            names.dedup();
            return Err(match nearest(&word, names.iter().copied()) {
                Some(near) if near != word => format!("nearest to `{word}`: {near}"),
                _ if blocks.is_empty() => {
                    "write a path such as `above.gusset.thickness`, or start a comment with `#`".into()
                }
                _ => format!("in place of `{rest}`, use {}", list(names)),
            });
        };
        let name = if word == "loads_from" { "loads_from" } else { child.name };
        // A label may have dots of its own, as `1.2D + 1.0W` does.
        match (child.is_labeled, after, after.and_then(|after| after.rsplit_once('.'))) {
            (true, _, Some((label, key))) => {
                blocks.push((name, Some(label.trim().trim_matches('"').to_owned())));
                rest = key;
            }
            (true, ..) => return Err(format!("write `{name}.NAME.key`")),
            (false, after, _) => {
                blocks.push((name, None));
                let Some(after) = after else { return Ok((blocks, Target::Variant)) };
                rest = after;
            }
        }
        specs = children.iter().flat_map(|child| child.variants).copied().collect();
    }
}
