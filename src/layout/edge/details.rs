//! The proportions of each kind of detail.

use super::rows::{Lap, Rows};
use super::shape::{Detail, Extent, Projection};
use crate::catalog::Ply;
use crate::geometry::EPSILON;
use crate::limits::bolts::STIFF_REACH;
use crate::model::BoltGrid;
use crate::model::edge::{AngleLeg, DoubleAngle, EndPlate, SinglePlate, Welded};
use crate::record::{Q, inches, symbol};

impl Detail for Welded {
    fn projection(&self) -> Projection {
        Projection {
            standoff: inches(0.0),
            held_at: 0.0,
            reach: self.fillet.map_or(0.0, |fillet| fillet.w.value),
            is_stiff: true,
            is_direct: true,
        }
    }

    fn centroid(&self, extent: &Extent) -> Q {
        extent.middle()
    }

    fn half_length(&self, extent: &Extent) -> f64 {
        (extent.end.value - extent.start.value) / 2.0
    }

    fn fitting(&self) -> Option<Ply> {
        None
    }
}

impl EndPlate {
    pub fn rows(&self) -> Rows {
        Rows { grid: self.grid, first_bolt: self.first_bolt, edge_distance: self.edge_distance, end_weld: 0.0 }
    }
}

impl Detail for EndPlate {
    fn projection(&self) -> Projection {
        let t = self.plate.t.plus(inches(self.grid.bolt.filler));
        // A nut and the end of its bolt stand about a diameter and a half off the plate.
        let reach = t.value + 1.5 * self.grid.bolt.d().value;
        Projection { standoff: t, held_at: t.value, reach, is_stiff: true, is_direct: false }
    }

    fn centroid(&self, extent: &Extent) -> Q {
        self.rows().centroid(extent)
    }

    fn half_length(&self, extent: &Extent) -> f64 {
        let centroid = self.centroid(extent).value;
        (centroid - extent.start.value).min(extent.end.value - centroid).min(self.rows().fitting_length().value / 2.0)
    }

    fn fitting(&self) -> Option<Ply> {
        Some(self.plate)
    }
}

impl SinglePlate {
    pub fn lap(&self) -> Lap {
        let rows =
            Rows { grid: self.grid, first_bolt: self.first_bolt, edge_distance: self.edge_distance, end_weld: 0.0 };
        Lap {
            rows,
            fitting: self.plate,
            pieces: 1,
            a: self.a,
            toe: self.side_distance,
            end_distance: self.end_distance,
            variant: "",
            is_conventional: false,
        }
    }
}

impl Detail for SinglePlate {
    fn projection(&self) -> Projection {
        let last_line = self.a.value + self.grid.width().value;
        Projection {
            standoff: self.a - self.end_distance,
            held_at: last_line,
            reach: last_line + self.side_distance.value,
            // Bolts as near as a conventional plate's hold a gusset as stiffly as the support would.
            is_stiff: self.a.value <= STIFF_REACH + EPSILON,
            is_direct: false,
        }
    }

    fn centroid(&self, extent: &Extent) -> Q {
        self.lap().rows.centroid(extent)
    }

    fn half_length(&self, _: &Extent) -> f64 {
        self.lap().rows.fitting_length().value / 2.0
    }

    fn fitting(&self) -> Option<Ply> {
        Some(self.plate)
    }
}

impl DoubleAngle {
    /// The bolts through the support.
    pub fn rows(&self) -> Rows {
        let end_weld = if let AngleLeg::Welded { weld, .. } = self.leg { weld.w.value } else { 0.0 };
        Rows { grid: self.grid, first_bolt: self.first_bolt, edge_distance: self.edge_distance, end_weld }
    }

    pub fn ply(&self) -> Ply {
        self.angle.ply(self.angle.length(self.angle.shape.tw, symbol!("t", "thickness")))
    }

    /// The legs that lap the gusset or the web, if they are bolted.
    pub fn lap(&self) -> Option<Lap> {
        let AngleLeg::Bolted { a, end_distance, .. } = self.leg else { return None };
        let rows = Rows { grid: BoltGrid { lines: 1, gage: inches(0.0), ..self.grid }, ..self.rows() };
        let (fitting, toe) = (self.ply(), self.lapped_leg - a);
        Some(Lap { rows, fitting, pieces: 2, a, toe, end_distance, variant: "lapped", is_conventional: false })
    }
}

impl Detail for DoubleAngle {
    fn projection(&self) -> Projection {
        let (standoff, held_at, weld) = match self.leg {
            AngleLeg::Bolted { a, end_distance, .. } => (a - end_distance, a.value, 0.0),
            AngleLeg::Welded { weld, gap, .. } => (gap, self.lapped_leg.value, weld.w.value),
        };
        Projection { standoff, held_at, reach: self.lapped_leg.value + weld, is_stiff: true, is_direct: false }
    }

    fn centroid(&self, extent: &Extent) -> Q {
        self.rows().centroid(extent)
    }

    fn half_length(&self, _: &Extent) -> f64 {
        self.rows().fitting_length().value / 2.0
    }

    fn fitting(&self) -> Option<Ply> {
        None
    }
}
