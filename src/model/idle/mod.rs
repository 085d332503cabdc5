//! Keys that a source gives, and that have no effect where they stand. Each draws a warning.
//!
//! A block's reader may say so with [`Fields::ignore`]. The rules here say the rest, each with a reason that completes
//! "… has no effect:". The test in `src/manual/keys/` varies every key, and fails if a warning is missing or untrue.

mod in_block;
mod in_job;
mod in_joint;

use indexmap::IndexMap;

use super::fields::Fields;
use super::key::Key;
use super::seismic::{OMEGA_0, SYSTEM};
use super::{Connection, ConnectionKind};
use crate::limits::seismic::System;
use crate::record::Provenance;
use crate::source::Span;

/// A warning of the keys that are idle for one reason.
#[derive(Clone, Debug)]
pub struct Idle {
    /// Where each is typed.
    #[cfg_attr(not(test), expect(dead_code, reason = "the test of every key matches a warning to its key by this"))]
    pub keys: Vec<Span>,
    pub warning: String,
}

/// A key that was read from its block, or from `standards`.
#[derive(Clone, Copy, Debug)]
pub struct ReadKey {
    pub key: &'static Key,
    pub span: Span,
    pub provenance: Provenance,
    /// Why it has no effect, if its block decides that.
    pub why_idle: Option<&'static str>,
}

#[derive(Debug)]
pub struct ReadBlock {
    /// Empty for the connection's own keys.
    name: &'static str,
    side: &'static str,
    label: String,
    keys: Vec<ReadKey>,
}

impl ReadBlock {
    pub fn of(side: &'static str, fields: &Fields) -> ReadBlock {
        let is_top = super::TOP_LEVEL.iter().any(|top| top.name == fields.name);
        let name = if is_top { "" } else { fields.name };
        let label = if is_top || name == "load" { String::new() } else { fields.label.clone() };
        let mut keys = fields.read_keys();
        for read in &mut keys {
            read.why_idle = read.why_idle.or_else(|| in_block::why_idle(fields, read.key.name));
        }
        ReadBlock { name, side, label, keys }
    }

    fn gives(&self, key: &str) -> bool {
        self.keys.iter().any(|read| read.key.name == key && read.provenance == Provenance::Given)
    }

    /// `above.gusset.K`, or a key in a labeled block.
    fn path(&self, key: &Key) -> String {
        if !self.label.is_empty() {
            return format!("`{}` in \"{}\"", key.name, self.label);
        }
        let words: Vec<&str> = [self.side, self.name, key.name].into_iter().filter(|word| !word.is_empty()).collect();
        format!("`{}`", words.join("."))
    }
}

/// A connection's idle keys, and the keys of `criteria` and `standards` that it takes a value from.
pub fn of_connection(kind: &ConnectionKind, system: System, blocks: &[ReadBlock]) -> (Vec<Idle>, Vec<&'static str>) {
    let (mut idle, mut settings, joint) = (Vec::new(), Vec::new(), in_joint::Joint::of(kind, system));
    if joint.is_some() {
        let is_own = |key: &&str| blocks.iter().any(|block| block.name.is_empty() && block.gives(key));
        settings.extend([SYSTEM.name, OMEGA_0.name].into_iter().filter(|key| !is_own(key)));
    }
    for block in blocks {
        for read in &block.keys {
            match (read.why_idle.or_else(|| joint.as_ref()?.why_idle(block, read.key.name)), read.provenance) {
                (Some(why), Provenance::Given) => idle.push((why, block.path(read.key), read.span)),
                (None, Provenance::Standards) => settings.extend(read.key.standard),
                _ => {}
            }
        }
    }
    (by_reason(idle), settings)
}

/// The keys of `criteria` and `standards` that no connection makes use of.
pub fn of_job(settings: &[Fields], connections: &[Connection]) -> Vec<Idle> {
    let given = |settings: &Fields| {
        let fields = settings.entries.iter().filter(|field| settings.gives(field.key));
        let idle = fields.filter_map(|field| {
            let why = in_job::why_idle(settings.name, field.key.name, connections)?;
            Some((why, format!("`{}.{}`", settings.name, field.key.name), field.key_span))
        });
        idle.collect::<Vec<_>>()
    };
    by_reason(settings.iter().flat_map(given).collect())
}

/// From each key's reason, path and place.
fn by_reason(idle: Vec<(&'static str, String, Span)>) -> Vec<Idle> {
    let mut groups: IndexMap<&str, (Vec<String>, Vec<Span>)> = IndexMap::new();
    for (why, path, span) in idle {
        let (paths, spans) = groups.entry(why).or_default();
        paths.extend((!paths.contains(&path)).then_some(path));
        spans.push(span);
    }
    let warn = |(why, (mut paths, keys)): (&str, (Vec<String>, Vec<Span>))| {
        let last = paths.pop().unwrap_or_default();
        let subject =
            if paths.is_empty() { format!("{last} has") } else { format!("{} and {last} have", paths.join(", ")) };
        Idle { keys, warning: format!("{subject} no effect: {why}.") }
    };
    groups.into_iter().map(warn).collect()
}
