//! What a part of the steel, a group of bolts or a weld is called.

use std::fmt;

use super::{Part, Place};

/// It reads as the start of its checks' ids: `above.gusset`, `beam_to_column.bolts.lapped`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Name {
    pub place: Place,
    pub part: Part,
    pub variant: &'static str,
    /// From 1, among several that are otherwise named alike. Zero stands for all of them, or the only one.
    pub number: usize,
}

impl Name {
    /// A member or a gusset, which belongs to no one interface.
    pub fn on_side(side: &'static str, part: Part) -> Name {
        Place { side, interface: "" }.name(part, "")
    }

    pub fn includes(&self, other: &Name) -> bool {
        self.part == other.part && *self == Name { number: if self.number == 0 { 0 } else { other.number }, ..*other }
    }
}

impl Place {
    pub fn name(self, part: Part, variant: &'static str) -> Name {
        Name { place: self, part, variant, number: 0 }
    }
}

impl fmt::Display for Name {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        write!(formatter, "{}{}", self.place, self.part.id())?;
        if !self.variant.is_empty() {
            write!(formatter, ".{}", self.variant)?;
        }
        if self.number > 0 { write!(formatter, ".{}", self.number) } else { Ok(()) }
    }
}
