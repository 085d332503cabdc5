//! Where the rows of a bolted detail lie along its edge.

use super::shape::Extent;
use crate::catalog::Ply;
use crate::model::BoltGrid;
use crate::record::Q;

/// Rows of bolts, and the fitting that runs `edge_distance` past each end row.
#[derive(Clone, Copy)]
pub struct Rows {
    pub grid: BoltGrid,
    pub first_bolt: Option<Q>,
    pub edge_distance: Q,
    /// The size of any weld across the fitting's ends, which needs room too.
    pub end_weld: f64,
}

impl Rows {
    pub fn centroid(&self, extent: &Extent) -> Q {
        self.first_bolt.map_or(extent.middle(), |first| first.plus(self.grid.length() / 2.0))
    }

    /// The u of the first and last rows.
    pub fn range(&self, extent: &Extent) -> [f64; 2] {
        [-0.5, 0.5].map(|half| self.centroid(extent).value + half * self.grid.length().value)
    }

    /// The u of the fitting's ends.
    pub fn fitting_range(&self, extent: &Extent) -> [f64; 2] {
        let [first, last] = self.range(extent);
        [first - self.edge_distance.value, last + self.edge_distance.value]
    }

    pub fn fitting_length(&self) -> Q {
        (2.0 * self.edge_distance).plus(self.grid.length())
    }
}

/// The bolted leg of a plate or a pair of angles.
#[derive(Clone, Copy)]
pub struct Lap {
    pub rows: Rows,
    pub fitting: Ply,
    /// One plate or two angles, which is also the number of shear planes.
    pub pieces: usize,
    /// From the support's face to the first line.
    pub a: Q,
    /// From the last line to the fitting's free edge.
    pub toe: Q,
    /// From the first line to the edge of the gusset or beam.
    pub end_distance: Q,
    /// Tells these bolts from others of the same detail.
    pub variant: &'static str,
    /// Whether they are a conventional single plate's, under the load in hand.
    pub is_conventional: bool,
}

impl Lap {
    /// From the support's face to the bolts' centroid.
    pub fn eccentricity(&self) -> Q {
        self.a.plus(self.rows.grid.width() / 2.0)
    }
}
