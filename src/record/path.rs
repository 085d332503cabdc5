//! What a calculation says of its load path, and what became of each way that its steel could fail.

use std::borrow::Cow;

use indexmap::IndexSet;

use super::{CheckId, LimitState, Name, Part, Place};
use crate::geometry::{Point, Wrench};

/// The force that one part puts on the next through a join, as the checks of that join took it.
#[derive(Clone, Copy, Debug)]
pub struct Transfer {
    pub join: Name,
    /// Where it was checked, and under what variant of the join's part.
    pub place: Place,
    pub checked_as: &'static str,
    /// In the join's axes, at its centroid. The couple is positive when it adds pull at greater u.
    pub shear: f64,
    pub normal: f64,
    pub couple: f64,
    /// How far from that centroid the force really acts, where a procedure neglects the difference.
    pub neglected: Point,
    pub kind: TransferKind,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TransferKind {
    Statics,
    /// A least force to design for, which statics does not give.
    Nominal,
    /// What another path takes from this join. It counts in equilibrium, but the join is still checked without it.
    Relief,
}

impl Transfer {
    /// Checked under the join's own name.
    pub fn new(join: Name, shear: f64, normal: f64, couple: f64) -> Transfer {
        let (place, checked_as) = (join.place, join.variant);
        let (neglected, kind) = (Point::default(), TransferKind::Statics);
        Transfer { join, place, checked_as, shear, normal, couple, neglected, kind }
    }

    /// A pull along the join, or a push if it is negative.
    pub fn axial(join: Name, normal: f64) -> Transfer {
        Transfer::new(join, 0.0, normal, 0.0)
    }
}

/// What the rest of the structure puts on a part.
#[derive(Clone, Copy, Debug)]
pub struct Applied {
    pub part: Name,
    pub wrench: Wrench,
    /// Whether it enters through the far face of a column, and so passes across it.
    pub is_across: bool,
}

/// A way that steel can fail or be misbuilt, whatever the code.
#[derive(Debug)]
pub struct Mode {
    pub id: &'static str,
    /// As it reads in a list of what is left to others.
    pub title: &'static str,
    /// The limit states whose checks cover it.
    pub covered_by: &'static [&'static LimitState],
}

impl PartialEq for Mode {
    fn eq(&self, other: &Mode) -> bool {
        std::ptr::eq(self.id, other.id) || self.id == other.id
    }
}

/// Why a mode has no check.
#[derive(Clone, Debug, PartialEq)]
pub enum Excuse {
    CannotOccur(Cow<'static, str>),
    ByOthers(Cow<'static, str>),
}

/// An excuse for a mode of some kind of part. An empty word in its place stands for any.
#[derive(Clone, Debug, PartialEq)]
pub struct Exemption {
    pub place: Place,
    pub part: Part,
    pub mode: &'static Mode,
    pub excuse: Excuse,
}

impl Exemption {
    /// What is left to others of every part of this kind.
    pub fn left(part: Part, mode: &'static Mode, reason: impl Into<Cow<'static, str>>) -> Exemption {
        Exemption { place: Place::default(), part, mode, excuse: Excuse::ByOthers(reason.into()) }
    }

    pub fn at(self, place: Place) -> Exemption {
        Exemption { place, ..self }
    }

    pub fn on_side(self, side: &'static str) -> Exemption {
        Exemption { place: Place { side, ..self.place }, ..self }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub enum Discharge {
    Checked(Vec<CheckId>),
    Excused(Excuse),
}

/// What became of one mode of one part, under some of the loads.
#[derive(Clone, Debug)]
pub struct PathEntry {
    pub part: Name,
    /// The interface, unless it concerns the whole part.
    pub place: Option<Place>,
    pub mode: &'static Mode,
    pub discharge: Discharge,
}

/// Every mode of every part of a joint.
#[derive(Clone, Debug, Default)]
pub struct LoadPath(pub Vec<PathEntry>);

impl LoadPath {
    fn left(&self) -> impl Iterator<Item = (&'static Mode, &str)> {
        self.0.iter().filter_map(|entry| match &entry.discharge {
            Discharge::Excused(Excuse::ByOthers(reason)) => Some((entry.mode, &**reason)),
            _ => None,
        })
    }

    /// Each thing that is left to others, in a sentence.
    pub fn not_checked(&self) -> Vec<String> {
        self.left().map(|(_, reason)| reason).collect::<IndexSet<_>>().into_iter().map(str::to_owned).collect()
    }

    /// The same in a few words each, to stand beside the verdict.
    pub fn left_to_others(&self) -> Vec<&'static str> {
        self.left().map(|(mode, _)| mode.title).collect::<IndexSet<_>>().into_iter().collect()
    }
}
