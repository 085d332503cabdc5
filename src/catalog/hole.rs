//! Holes: Tables J3.3 and J3.5.
//!
//! Directions are those of the bolt group: u along its rows' pitch, which is the direction of the brace force or
//! of an edge's shear, and v across it.

use super::{Bolt, sources};
use crate::geometry::Point;
use crate::record::{Q, inches, symbol};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Hole {
    Standard,
    Oversized,
    /// Slots across u.
    ShortTransverse,
    /// Slots along u.
    ShortParallel,
    LongTransverse,
    LongParallel,
}

impl Hole {
    pub const NAMES: [&'static str; 6] = ["STD", "OVS", "SSLT", "SSLP", "LSLT", "LSLP"];

    pub fn named(name: &str) -> Option<Hole> {
        use Hole::*;
        [Standard, Oversized, ShortTransverse, ShortParallel, LongTransverse, LongParallel]
            .into_iter()
            .find(|hole| hole.name() == name)
    }

    pub fn name(self) -> &'static str {
        Hole::NAMES[self as usize]
    }

    pub fn is_long(self) -> bool {
        matches!(self, Hole::LongTransverse | Hole::LongParallel)
    }

    pub fn is_transverse(self) -> bool {
        matches!(self, Hole::ShortTransverse | Hole::LongTransverse)
    }

    /// Whether a force along u would slide the bolt in its hole.
    pub fn slides(self) -> bool {
        matches!(self, Hole::Oversized | Hole::ShortParallel | Hole::LongParallel)
    }
}

impl Bolt {
    /// The hole's size along u and along v, in inches.
    pub fn hole_sizes(&self) -> [f64; 2] {
        let [standard, oversized, short, long] = self.size.holes.map(|size| self.size.tabled(size).value);
        match self.hole {
            Hole::Standard => [standard; 2],
            Hole::Oversized => [oversized; 2],
            Hole::ShortTransverse => [standard, short],
            Hole::ShortParallel => [short, standard],
            Hole::LongTransverse => [standard, long],
            Hole::LongParallel => [long, standard],
        }
    }

    /// The hole's overall size in a direction.
    pub fn hole_towards(&self, direction: Point) -> Q {
        let [along, across] = self.hole_sizes();
        let width = along.min(across);
        let size = inches(width + (along - width) * direction.x.abs() + (across - width) * direction.y.abs());
        if size.value > width {
            size.named(symbol!("l_h", "slot size in this direction", sources::HOLE_SIZES))
        } else {
            size.named(symbol!("d_h", "hole size", sources::HOLE_SIZES))
        }
    }

    /// What §B4.3b adds to a hole for the damage of making it.
    pub fn hole_allowance(&self) -> Q {
        self.size.either(0.0625, 2.0)
    }

    /// C₂ of Table J3.5, towards an edge that lies in a direction.
    pub fn edge_increment(&self, direction: Point) -> Q {
        let by_size = |in_inches: [f64; 3], in_mm: [f64; 3]| {
            let column = [0.9, 1.01].iter().filter(|limit| self.size.inches() > **limit).count();
            self.size.either(in_inches[column], in_mm[column])
        };
        let along_slot = if self.hole.is_transverse() { direction.y } else { direction.x }.abs() > 1e-6;
        match self.hole {
            Hole::Oversized => by_size([0.0625, 0.125, 0.125], [2.0, 3.0, 3.0]),
            Hole::ShortTransverse | Hole::ShortParallel if along_slot => {
                by_size([0.125, 0.125, 0.1875], [3.0, 3.0, 5.0])
            }
            Hole::LongTransverse | Hole::LongParallel if along_slot => 0.75 * self.d(),
            _ => inches(0.0),
        }
    }
}
