//! Every key that a source gives changes a result, a dimension or a note, or else draws a warning. A warning is true.
//!
//! Each declared key is given several values in the blocks of `tests/keys/`, and in those of the examples if it needs them.
//! A new key needs nothing more, unless this test says that it is not covered. Then add a joint that accepts it to
//! `tests/keys/`, or values that suit it to [`samples`]. Add a joint there too for each setting in which it may be idle.
//!
//! With `BRACECALC_THOROUGH=1`, every key is tried in every block of both folders.

mod samples;
mod trial;

use std::collections::{BTreeMap, HashSet};
use std::path::Path;

use rayon::prelude::*;

use super::ROOT;
use crate::model::TOP_LEVEL;
use crate::model::key::{Child, Key, Need, Spec};
use crate::source::Files;
use crate::source::store::Disk;
use crate::syntax::{Block, Item};
use trial::{Finding, Setting};

const NO_KEYS: Spec = Spec::new("", "", &[]);

/// A block of a setting, with its declaration.
struct Site<'a> {
    setting: &'a Setting,
    /// The index of each item on the way down to it.
    route: Vec<usize>,
    path: String,
    block: &'a Block,
    spec: &'static Spec,
}

/// Each connection of a folder's sources as a job of its own.
fn settings(folder: &str) -> Vec<Setting> {
    let disk = Disk(Path::new(ROOT).join(folder));
    let mut settings = Vec::new();
    for name in Files::new(&disk, &disk.0).list("", ".brace").expect("the folder is there") {
        let tree = crate::expand::job(&mut Files::new(&disk, &disk.0), &name, &mut Vec::new()).expect("it parses");
        let is_connection = |block: &Block| declared(TOP_LEVEL, block).0.is_labeled;
        for connection in tree.blocks().filter(|block| is_connection(block)) {
            // A joint's loads may use the values of a `calc`.
            let is_kept = |block: &Block| {
                !is_connection(block) || std::ptr::eq(block, connection) || (block.is("calc") && !connection.is("calc"))
            };
            let items = tree.items.iter().filter(|item| !matches!(item, Item::Block(block) if !is_kept(block)));
            let job = Block { items: items.cloned().collect(), ..Block::default() };
            settings.push(Setting::new(format!("{folder}/{name}"), connection.mark(), job, disk.0.clone()));
        }
    }
    settings
}

fn declared(children: &'static [Child], block: &Block) -> (&'static Child, &'static Spec) {
    let child = children.iter().find(|child| block.is(child.name)).expect("the block is declared");
    let usual = if let Need::Default(variant) = child.need { variant } else { "" };
    let variant = block.variant.as_ref().map_or(usual, |variant| &variant.text);
    (child, child.variants.iter().find(|spec| spec.variant == variant).expect("its kind is declared"))
}

fn gather<'a>(parent: Site<'a>, children: &'static [Child], sites: &mut Vec<Site<'a>>) {
    for (index, item) in parent.block.items.iter().enumerate() {
        let Item::Block(block) = item else { continue };
        let (child, spec) = declared(children, block);
        if parent.route.is_empty() && child.is_labeled && block.mark() != parent.setting.mark {
            continue;
        }
        let path = format!("{} {} {}", parent.path, child.name, spec.variant).trim().to_owned();
        let route = [&parent.route[..], &[index]].concat();
        let site = || Site { setting: parent.setting, route: route.clone(), path: path.clone(), block, spec };
        sites.push(site());
        gather(site(), spec.children, sites);
    }
}

/// What tells one declaration of a key from another. Blocks in several places share one.
fn identity(spec: &Spec, key: &Key) -> String {
    let keys: Vec<&str> = spec.keys().map(|key| key.name).collect();
    format!("{} {} {} {keys:?}", key.name, spec.variant, spec.help)
}

fn declarations(children: &[Child], path: &str, found: &mut BTreeMap<String, String>) {
    for (child, spec) in children.iter().flat_map(|child| child.variants.iter().map(move |spec| (child, spec))) {
        let path = format!("{path} {} {}", child.name, spec.variant).trim().to_owned();
        for key in spec.keys() {
            found.entry(identity(spec, key)).or_insert_with(|| format!("`{}` in `{path}`", key.name));
        }
        declarations(spec.children, &path, found);
    }
}

fn sites(settings: &[Setting]) -> Vec<Site<'_>> {
    let mut sites = Vec::new();
    for setting in settings {
        let job = Site { setting, route: vec![], path: String::new(), block: &setting.job, spec: &NO_KEYS };
        gather(job, TOP_LEVEL, &mut sites);
    }
    sites
}

/// A block that is only inherited, or that stands outside the joint, is tried once for each scope.
fn is_new(site: &Site, seen: &mut HashSet<String>) -> bool {
    let joint = site.setting.job.blocks().find(|block| block.mark() == site.setting.mark).expect("it is there");
    let is_retyped = site.block.entries().any(|entry| entry.key.span.start > joint.header.start);
    let path = site.path.split_once(" above ").map_or(&*site.path, |(_, rest)| rest);
    seen.insert(format!("{path} {:?}", site.setting.is_forces_only)) || is_retyped
}

/// Tries each key in each of the `chosen` blocks. One that they all refuse is tried in the `others`, until one accepts it.
fn findings<'a>(chosen: &'a [Site<'a>], others: &'a [Site<'a>]) -> Vec<(&'a Site<'a>, &'static Key, Finding)> {
    let pairs = |sites: &'a [Site<'a>]| sites.iter().flat_map(|site| site.spec.keys().map(move |key| (site, key)));
    let vary = |(site, key): (&'a Site<'a>, &'static Key)| (site, key, trial::vary(site, key));
    let is_accepted = |(.., finding): &(_, _, Finding)| !matches!(finding, Finding::Refused);
    let mut findings: Vec<_> = pairs(chosen).collect::<Vec<_>>().into_par_iter().map(vary).collect();
    let mut left: BTreeMap<String, Vec<_>> = BTreeMap::new();
    pairs(others).for_each(|(site, key)| left.entry(identity(site.spec, key)).or_default().push((site, key)));
    for (site, key, _) in findings.iter().filter(|found| is_accepted(found)) {
        left.remove(&identity(site.spec, key));
    }
    findings.par_extend(left.into_par_iter().filter_map(|(_, pairs)| pairs.into_iter().map(vary).find(is_accepted)));
    findings
}

#[test]
fn every_key_has_an_effect_or_draws_a_warning() {
    let (own, examples) = (settings("tests/keys"), settings("examples"));
    let (is_thorough, mut seen) = (std::env::var_os("BRACECALC_THOROUGH").is_some(), HashSet::new());
    let (mut chosen, mut others): (Vec<Site>, Vec<Site>) =
        sites(&own).into_iter().partition(|site| is_new(site, &mut seen) || is_thorough);
    if is_thorough { &mut chosen } else { &mut others }.extend(sites(&examples));
    let (mut uncovered, mut faults) = (BTreeMap::new(), BTreeMap::<String, Vec<String>>::new());
    declarations(TOP_LEVEL, "", &mut uncovered);
    for (site, key, finding) in findings(&chosen, &others) {
        let fault = match finding {
            Finding::Refused | Finding::Ignored if samples::is_excused(&site.path, key) => None,
            Finding::Refused => continue,
            Finding::Ignored => Some("has no effect and draws no warning"),
            Finding::FalselyWarned => Some("has an effect, but a warning says that it has none"),
            _ => None,
        };
        uncovered.remove(&identity(site.spec, key));
        if let Some(fault) = fault {
            let places = faults.entry(format!("`{}` in `{}` {fault}", key.name, site.path)).or_default();
            places.push(format!("{} \"{}\"", site.setting.source, site.setting.mark));
        }
    }
    let faults = faults.iter().map(|(fault, places)| format!("{fault}: {}", places.join(", ")));
    let uncovered =
        uncovered.values().map(|key| format!("{key} is not covered: no joint tells two values of it apart"));
    let faults: Vec<String> = faults.chain(uncovered).collect();
    assert!(faults.is_empty(), "see src/model/idle/ and src/manual/keys/:\n{}", faults.join("\n"));
}
