//! `like`: a joint that changes only what it lists.

use std::collections::{HashMap, HashSet};

use super::lost_forces;
use super::lost_forces::is_load;
use crate::source::{Diagnostic, MOST_MISTAKES, nearest};
use crate::syntax::{Block, Item, Size};

pub const LONGEST_CHAIN: usize = 32;

/// Keys that say one thing in different ways. Giving one way drops the inherited others.
const RIVALS: &[&[&[&str]]] = &[
    &[&["grade"], &["Fy", "Fu"]],
    &[&["run", "rise"], &["angle_from_vertical"], &["angle_from_horizontal"]],
    &[&["stitches"], &["stitch_spacing"]],
    &[&["shape"], &["depth"]],
];

/// In a brace alone, a flat bar stands in for a shape.
const IN_A_BRACE: &[&[&str]] = &[&["shape"], &["width", "thickness"]];

/// Each joint that is like one and has others like it, written out once, by where its heading starts.
type Types = HashMap<usize, Block>;

/// Writes out each joint that is like another, and takes away the templates. Each keeps its type's mark in `like`.
/// `None` if that passes a limit.
pub fn resolve(tree: &mut Block, diagnostics: &mut Vec<Diagnostic>) -> Option<()> {
    let mut by_mark: HashMap<&str, &Block> = HashMap::new();
    for block in tree.blocks().filter(|block| block.label.is_some()) {
        let first = *by_mark.entry(block.mark()).or_insert(block);
        // Joints that are both kept are found twice when they are read.
        if first.header != block.header && (is_template(first) || is_template(block)) {
            let error = Diagnostic::error(block.header, format!("`{}` is given twice", block.mark()));
            diagnostics.push(error.mark(first.header, "first here").hint("give this one another name"));
        }
    }
    let used: HashSet<&str> = tree.blocks().filter_map(|block| Some(block.like.as_ref()?.text.as_str())).collect();
    let (mut items, mut types, mut size) = (Vec::new(), Types::new(), Size::default());
    for item in &tree.items {
        if diagnostics.len() >= MOST_MISTAKES {
            return None;
        }
        let Item::Block(block) = item else {
            items.push(item.clone());
            continue;
        };
        let whole = written_out(block, &by_mark, &mut types);
        whole.iter().try_for_each(|whole| size.add_block(whole)).map_err(|error| diagnostics.push(error)).ok()?;
        match whole {
            Ok(_) if is_template(block) && !used.contains(block.mark()) => {
                diagnostics.push(
                    Diagnostic::error(block.header, "nothing is like this template, so it is never checked")
                        .hint("use it, or remove it"),
                );
            }
            Ok(_) if is_template(block) => {}
            Ok(whole) => items.push(Item::Block(whole)),
            Err(error) => diagnostics.push(error),
        }
    }
    tree.items = items;
    Some(())
}

fn is_template(block: &Block) -> bool {
    block.label.is_some() && block.entry("template").is_some_and(|entry| entry.value.text.eq_ignore_ascii_case("true"))
}

fn written_out(block: &Block, by_mark: &HashMap<&str, &Block>, types: &mut Types) -> Result<Block, Diagnostic> {
    let (mut chain, mut oldest) = (Vec::new(), block);
    while let Some(mark) = &oldest.like {
        let parent = *by_mark.get(mark.text.as_str()).ok_or_else(|| {
            let mut marks: Vec<&str> = by_mark.keys().copied().collect();
            marks.sort();
            let hint = nearest(&mark.text, marks)
                .map_or("name a joint of this job".to_owned(), |near| format!("nearest: {near}"));
            Diagnostic::error(mark.span, format!("no joint is marked `{}`", mark.text)).hint(hint)
        })?;
        // A schedule's row takes its kind from its type.
        if !oldest.name.text.is_empty() && !parent.is(&oldest.name.text) {
            let message = format!("a {} cannot be like a {}", oldest.name.text, parent.name.text);
            return Err(Diagnostic::error(mark.span, message).hint("name a joint of the same kind"));
        }
        chain.push(oldest);
        if chain.len() > LONGEST_CHAIN {
            let message = format!("`like` goes round in a circle here, or more than {LONGEST_CHAIN} deep");
            return Err(Diagnostic::error(block.header, message).hint("one joint must be written out in full"));
        }
        oldest = parent;
    }
    let known = chain.iter().enumerate().find_map(|(at, link)| Some((at, types.get(&link.header.start)?)));
    let (unknown, mut whole) = known.map_or_else(|| (chain.len(), oldest.clone()), |(at, whole)| (at, whole.clone()));
    for changes in chain[..unknown].iter().rev() {
        let before = lost_forces::given(&whole);
        merge(&mut whole, changes);
        whole.cautions.extend(lost_forces::cautions(&before, &whole, changes.name.text.is_empty()));
        if changes.header != block.header {
            types.insert(changes.header.start, whole.clone());
        }
    }
    if !chain.is_empty() {
        whole
            .items
            .retain(|item| !matches!(item, Item::Entry(entry) if entry.key.text.eq_ignore_ascii_case("template")));
    }
    Ok(Block { label: block.label.clone(), like: block.like.clone(), header: block.header, ..whole })
}

fn merge(inherited: &mut Block, changes: &Block) {
    inherited.damaged |= changes.damaged;
    // A schedule's row edits or adds loads, since its cells cannot repeat the rest.
    if !changes.name.text.is_empty() && changes.blocks().any(is_load) {
        inherited.items.retain(|item| !matches!(item, Item::Block(block) if is_load(block)));
    }
    for ways in RIVALS.iter().chain(inherited.is("brace").then_some(&IN_A_BRACE)) {
        let is_given = |way: &[&str]| way.iter().any(|key| changes.entry(key).is_some());
        let dropped =
            ways.iter().filter(|way| !is_given(way) && ways.iter().any(|other| is_given(other))).flat_map(|way| *way);
        for key in dropped {
            inherited
                .items
                .retain(|item| !matches!(item, Item::Entry(entry) if entry.key.text.eq_ignore_ascii_case(key)));
        }
    }
    // Only what was inherited is replaced, so that a key given twice here is still found.
    let mut is_inherited = vec![true; inherited.items.len()];
    for change in &changes.items {
        let index = inherited
            .items
            .iter()
            .zip(&is_inherited)
            .position(|(item, is_inherited)| *is_inherited && same_thing(item, change));
        let Some(index) = index else {
            if !removes(change) {
                // A new `let` may be wanted by an inherited entry that is replaced.
                let at = if matches!(change, Item::Let(_)) { after_lets(inherited) } else { inherited.items.len() };
                inherited.items.insert(at, change.clone());
                is_inherited.insert(at, false);
            }
            continue;
        };
        is_inherited[index] = false;
        match (&mut inherited.items[index], change) {
            _ if removes(change) => {
                inherited.items.remove(index);
                is_inherited.remove(index);
            }
            (Item::Block(old), Item::Block(new)) if keeps_kind(old, new) => {
                merge(old, new);
                old.header = new.header;
            }
            (old, new) => *old = new.clone(),
        }
    }
}

/// The place after a block's last `let`.
fn after_lets(block: &Block) -> usize {
    block.items.iter().rposition(|item| matches!(item, Item::Let(_))).map_or(0, |last| last + 1)
}

fn same_thing(a: &Item, b: &Item) -> bool {
    match (a, b) {
        (Item::Entry(a), Item::Entry(b)) => a.key.text.eq_ignore_ascii_case(&b.key.text),
        (Item::Block(a), Item::Block(b)) => a.is(&b.name.text) && a.mark() == b.mark(),
        (Item::Let(a), Item::Let(b)) => a.name.text == b.name.text,
        (Item::Check(a), Item::Check(b)) => a.label.text == b.label.text,
        _ => false,
    }
}

/// `key = default`, or `block none {}`.
fn removes(change: &Item) -> bool {
    match change {
        Item::Entry(entry) => entry.value.text.eq_ignore_ascii_case("default"),
        Item::Block(block) => {
            block.items.is_empty() && block.variant.as_ref().is_some_and(|kind| kind.text.eq_ignore_ascii_case("none"))
        }
        _ => false,
    }
}

fn keeps_kind(old: &Block, new: &Block) -> bool {
    new.variant
        .as_ref()
        .is_none_or(|kind| old.variant.as_ref().is_some_and(|known| known.text.eq_ignore_ascii_case(&kind.text)))
}
