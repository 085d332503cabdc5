//! Welds and the forces on them, as a detail hands them to a code.

use crate::geometry::{Point, Segment, point};
use crate::record::{Q, Sheet, clause};

/// The sizes of the forces on a straight welded edge.
#[derive(Clone, Copy)]
pub struct LineForces {
    pub length: Q,
    pub shear: Q,
    pub normal: Q,
    pub moment: Q,
}

/// The force on a unit length of weld.
#[derive(Clone, Copy)]
pub struct LineLoad {
    /// Its size, across the weld.
    pub normal: Q,
    pub is_tension: bool,
    pub shear: Q,
}

/// How an eccentric group is analyzed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Analysis {
    InstantaneousCenter,
    Elastic,
}

/// A back along u, and a return from each of its ends toward lesser v.
#[derive(Clone, Copy)]
pub struct Channel {
    pub back: Q,
    pub returns: Q,
}

/// How many pieces the back and each return are cut into: few enough to print, and within 1.5% of a fine division.
pub const PIECES: [usize; 2] = [12, 4];

/// From the tip of one return to the tip of the other, measured from the centroid.
pub fn channel_pieces(back: f64, returns: f64, [in_back, in_return]: [usize; 2]) -> Vec<Segment> {
    let x_bar = returns * returns / (2.0 * returns + back);
    let [first, last] = [-0.5, 0.5].map(|half| [x_bar - returns, x_bar].map(|v| point(half * back, v)));
    let runs = [(first[0], first[1], in_return), (first[1], last[1], in_back), (last[1], last[0], in_return)];
    let cut = |(from, to, count): (Point, Point, usize)| {
        let at = move |index: usize| from + (to - from) * (index as f64 / count as f64);
        (0..count).map(move |index| Segment(at(index), at(index + 1)))
    };
    runs.into_iter().flat_map(cut).collect()
}

impl Channel {
    /// From the back to the centroid.
    pub fn centroid(&self, sheet: &mut Sheet) -> Q {
        let Channel { back: l, returns: b } = *self;
        sheet.define("x_bar_w", "Centroid of the weld from its back", &clause::GEOMETRY, b.pow(2.0) / (2.0 * b + l))
    }
}
