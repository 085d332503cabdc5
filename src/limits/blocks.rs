//! The blocks that can tear out of a part, and the paths that bound them.

use crate::catalog::Ply;
use crate::limits::bolts::Series;
use crate::record::Q;

#[derive(Clone, Copy)]
pub enum Fasteners {
    Bolts {
        along: Series,
        across: Series,
        /// From the last bolt to the edge through which the block leaves.
        end: Q,
    },
    /// Two parallel welds that run to that edge.
    Welds { length: Q, width: Q },
}

/// A part, seen with the force along the page.
#[derive(Clone, Copy)]
pub struct Pattern {
    pub ply: Ply,
    /// How many such blocks tear out together: two, in a pair of angles.
    pub blocks: usize,
    pub fasteners: Fasteners,
    /// From the outer line of fasteners to each side edge; `None` where no block can leave that way.
    pub sides: [Option<Q>; 2],
    /// Whether the tension plane is evenly stressed.
    pub is_uniform: bool,
}

/// A second group of bolts, centred between a pattern's outer lines, that starts at the same edge.
#[derive(Clone, Copy)]
pub struct Inner {
    pub rows: usize,
    pub lines: usize,
    pub gage: f64,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Path {
    /// Shear on both outer lines, and tension between them.
    Between,
    /// Shear on the line farthest from a side, and tension from there to that side.
    ToSide(usize),
    /// Shear on both outer lines, and tension from each to its own side.
    Outward,
}

impl Path {
    pub fn name(self) -> &'static str {
        match self {
            Path::Between => "U",
            Path::ToSide(0) => "L1",
            Path::ToSide(_) => "L2",
            Path::Outward => "Two L",
        }
    }
}

impl Pattern {
    /// The distance between the outer lines, if there are two.
    pub fn width(&self) -> Option<Q> {
        match self.fasteners {
            Fasteners::Bolts { across, .. } => across.extent(),
            Fasteners::Welds { width, .. } => Some(width),
        }
    }

    /// The gross length of a shear plane.
    pub fn length(&self) -> Q {
        match self.fasteners {
            Fasteners::Bolts { along, end, .. } => along.extent().map_or(end, |extent| extent + end),
            Fasteners::Welds { length, .. } => length,
        }
    }

    /// Every path along which a block can leave.
    pub fn paths(&self, inner: Option<Inner>) -> Vec<Path> {
        let has_width = self.width().is_some();
        let has_two_lines = !matches!(self.fasteners, Fasteners::Bolts { across, .. } if across.count != 2);
        let [first, second] = self.sides.map(|side| side.map(|side| side.value));
        let candidates = [
            (Path::Between, has_width),
            (Path::ToSide(0), first.is_some()),
            (Path::ToSide(1), second.is_some() && second != first),
            // Any line between the outer two would still hold.
            (Path::Outward, has_two_lines && inner.is_none() && first.is_some() && second.is_some()),
        ];
        candidates.into_iter().filter(|(_, exists)| *exists).map(|(path, _)| path).collect()
    }
}

#[derive(Clone, Copy)]
pub struct BlockAreas {
    pub a_gv: Q,
    pub a_nv: Q,
    pub a_nt: Q,
    pub u_bs: Q,
}
