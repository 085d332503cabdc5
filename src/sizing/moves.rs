//! The points that a search tries next to a failing one.

use super::size::Size;
use crate::model::key::{Interface, Role, SizeKind};

/// A rung for each size.
pub type Point = Vec<usize>;

/// The steps of an edge that make room for one more row of bolts.
const STEPS_FOR_A_ROW: isize = 3;

/// A point with each of these sizes moved by so many rungs, unless one would leave its ladder.
pub fn moved(sizes: &[Size], point: &Point, steps: impl IntoIterator<Item = (usize, isize)>) -> Option<Point> {
    let mut moved = point.clone();
    for (index, by) in steps {
        moved[index] = moved[index].checked_add_signed(by).filter(|rung| *rung < sizes[index].rungs.len())?;
    }
    Some(moved)
}

pub struct Moves<'a> {
    pub sizes: &'a [Size],
    /// The indices of those that may move.
    pub free: Vec<usize>,
}

impl Moves<'_> {
    fn singles(&self, point: &Point, fine: &[isize], coarse: &[isize]) -> Vec<Point> {
        let of_size = |&index: &usize| {
            let steps = if self.sizes[index].is_fine() { fine } else { coarse };
            steps.iter().filter_map(move |by| moved(self.sizes, point, [(index, *by)]))
        };
        self.free.iter().flat_map(of_size).collect()
    }

    pub fn near(&self, point: &Point) -> Vec<Point> {
        self.singles(point, &[1, 3], &[1])
    }

    pub fn far(&self, point: &Point) -> Vec<Point> {
        self.singles(point, &[-1, -4, 8], &[-1, 2, 4])
    }

    pub fn pairs(&self, point: &Point) -> Vec<Point> {
        let firsts = [self.near(point), self.far(point)].concat();
        firsts.iter().flat_map(|first| self.singles(first, &[3, 4], &[1, 4])).collect()
    }

    /// A larger gusset with more bolts along its edges. That moves the forces, and no one of those sizes can do it alone.
    pub fn growths(&self, point: &Point) -> Vec<Point> {
        let grown = |(rows, spread): (isize, isize)| {
            let steps = self.sizes.iter().enumerate().filter_map(|(index, size)| match size.kind {
                SizeKind::GussetHeight => Some((index, rows * STEPS_FOR_A_ROW)),
                SizeKind::GussetLength => Some((index, rows * spread)),
                SizeKind::Rows if size.role == Role::Interface(Interface::GussetEdge) => Some((index, rows)),
                _ => None,
            });
            moved(self.sizes, point, steps)
        };
        [1, 2, 4].into_iter().flat_map(|rows| [0, 2, 3, 5].map(|spread| (rows, spread))).filter_map(grown).collect()
    }
}
