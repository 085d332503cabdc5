//! Where a block stands, and so what it may hold.

use super::jobs;
use crate::model::TOP_LEVEL;
use crate::model::key::{Child, Key, Need, Spec};

/// The blocks from the top of a file inwards, each with its variant. By default, the top itself.
#[derive(Clone, Debug, Default)]
pub struct Place(Vec<(&'static Child, &'static Spec)>);

impl Place {
    /// Every variant of every block, each before those inside it.
    pub fn all() -> Vec<Place> {
        Place::default().descendants()
    }

    fn descendants(&self) -> Vec<Place> {
        let inner = self.children().into_iter().flat_map(|child| self.variants(child));
        inner.flat_map(|place| [vec![place.clone()], place.descendants()].concat()).collect()
    }

    pub fn block(&self) -> Option<(&'static Child, &'static Spec)> {
        self.0.last().copied()
    }

    /// The name of the top-level block.
    pub fn top(&self) -> &'static str {
        self.0.first().map_or("", |(child, _)| child.name)
    }

    /// Its name and its variant, which may be empty.
    pub fn heading(&self) -> [&'static str; 2] {
        self.block().map_or([""; 2], |(child, spec)| [child.name, spec.variant])
    }

    /// The names and variants that lead to it, its own last.
    pub fn words(&self) -> impl Iterator<Item = &'static str> {
        self.0.iter().flat_map(|(child, spec)| [child.name, spec.variant]).filter(|word| !word.is_empty())
    }

    /// Whether it is a joint or a `calc`, which may be like another.
    pub fn is_connection(&self) -> bool {
        matches!(self.0[..], [(child, _)] if child.is_labeled && TOP_LEVEL.iter().any(|top| top.name == child.name))
    }

    pub fn children(&self) -> Vec<&'static Child> {
        let Some((_, spec)) = self.block() else { return TOP_LEVEL.iter().chain(jobs::TOP_LEVEL).collect() };
        let has_loads = spec.children.iter().any(|child| child.name == "load");
        spec.children.iter().chain(has_loads.then_some(&jobs::LOADS_FROM)).collect()
    }

    pub fn child(&self, typed: &str) -> Option<&'static Child> {
        self.children().into_iter().find(|child| child.name.eq_ignore_ascii_case(typed))
    }

    pub fn keys(&self) -> Vec<&'static Key> {
        let mut keys: Vec<&Key> = self.block().iter().flat_map(|(_, spec)| spec.keys()).collect();
        if let [(_, joint), (child, _)] = self.0[..]
            && child.name == jobs::LOADS_FROM.name
        {
            let loads = joint.children.iter().filter(|child| child.name == "load").flat_map(|load| load.variants);
            keys.splice(..0, loads.flat_map(|load| load.keys()));
        }
        keys.extend(self.is_connection().then_some(&jobs::TEMPLATE));
        keys
    }

    pub fn key(&self, typed: &str) -> Option<&'static Key> {
        self.keys().into_iter().find(|key| key.name.eq_ignore_ascii_case(typed))
    }

    /// The place inside each variant of one of its blocks.
    pub fn variants(&self, child: &'static Child) -> Vec<Place> {
        child.variants.iter().map(|spec| Place([&self.0[..], &[(child, *spec)]].concat())).collect()
    }

    /// The places that a heading here may open: several, if its variant is left to be inherited or is yet to be typed.
    pub fn enter(&self, name: &str, variant: Option<&str>, may_inherit: bool) -> Vec<Place> {
        let Some(child) = self.child(name) else { return Vec::new() };
        let default = if let Need::Default(variant) = child.need { Some(variant) } else { None };
        let wanted = variant.or(default.filter(|_| !may_inherit));
        let is_wanted = |place: &Place| wanted.is_none_or(|wanted| place.heading()[1].eq_ignore_ascii_case(wanted));
        self.variants(child).into_iter().filter(is_wanted).collect()
    }
}
