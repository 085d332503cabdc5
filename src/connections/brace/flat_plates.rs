//! Flat plates that carry a brace's force to a group of bolts: knife, splice and web plates.

use super::bolting::{self, Lap};
use crate::catalog::{Bolt, Ply};
use crate::geometry::EPSILON;
use crate::limits::bolts::{ACROSS, ALONG};
use crate::limits::code::Provision;
use crate::limits::spread::full_width;
use crate::model::BoltGrid;
use crate::record::{Q, Sheet, clause, inches, min};

#[derive(Clone, Copy)]
pub struct FlatPlates {
    pub lap: Lap,
    pub grid: BoltGrid,
    /// As much of the width as the force can spread to.
    pub effective_width: Q,
    /// From the outer lines to the edges.
    pub side: Q,
}

impl FlatPlates {
    /// `None`, with a fault, if the bolts do not fit.
    pub fn new(sheet: &mut Sheet, lap: Lap, grid: &BoltGrid, width: Q) -> Option<FlatPlates> {
        let side = width.less(grid.width()) / 2.0;
        let hint = "widen the plate, or change `gage` or `lines`";
        bolting::holes_fit(sheet, &grid.bolt, &[(side.value, "off the side of a plate")], hint).then_some(())?;
        let spread = if grid.rows > 1 { full_width(grid.length(), grid.width()) } else { grid.width() };
        Some(FlatPlates {
            lap,
            grid: *grid,
            effective_width: sheet.define(
                "b_e",
                "Effective width of a plate",
                sheet.code().clause(Provision::Whitmore),
                min(width, spread),
            ),
            side: sheet.define("l_side", "Edge distance at each side", &clause::GEOMETRY, side),
        })
    }

    /// Yielding, rupture and block shear. `block` is the last one's variant.
    pub fn check_tension(&self, sheet: &mut Sheet, block: &'static str, p: Q) {
        let (Lap { ply, plies, .. }, grid) = (self.lap, &self.grid);
        let a_g = self.area(sheet);
        let strength = sheet.code().tension_yield(sheet, &ply.steel, a_g);
        sheet.check(ply.part, strength.against(p));
        let holes = sheet.code().hole_deduction(sheet, &grid.bolt, ACROSS).times((plies * grid.lines) as f64);
        let a_n = sheet.positive("A_n", "Net area", sheet.code().clause(Provision::NetArea), a_g - holes * ply.t);
        let strength = sheet.code().tension_rupture(sheet, &ply.steel, a_n);
        sheet.check(ply.part, strength.against(p));
        bolting::check_block(sheet, block, grid, self.lap, [Some(self.side); 2], p);
    }

    /// Each plate as a column, across the joint between two groups of bolts.
    pub fn check_buckling(&self, sheet: &mut Sheet, between_groups: Q, p: Q) {
        let (a_g, (k, length)) = (self.area(sheet), across_joint(sheet, between_groups));
        let strength = sheet.code().plate_compression(sheet, &self.lap.ply, a_g, k, length);
        sheet.check(self.lap.ply.part, strength.against(p.size()));
    }

    pub fn check_edges(&self, sheet: &mut Sheet) {
        sheet.code().check_edge(sheet, "end", &self.grid.bolt, &self.lap.ply, self.lap.end, ALONG);
        sheet.code().check_edge(sheet, "side", &self.grid.bolt, &self.lap.ply, self.side, ACROSS);
    }

    fn area(&self, sheet: &mut Sheet) -> Q {
        let area = self.effective_width.times(self.lap.plies as f64) * self.lap.ply.t;
        sheet.define("A_g", "Effective gross area", &clause::GEOMETRY, area)
    }
}

/// K and the length of a fitting between two groups of bolts.
pub fn across_joint(sheet: &mut Sheet, between_groups: Q) -> (Q, Q) {
    (
        sheet.code().sway_length_factor(sheet),
        sheet.define("L_j", "Length between the groups of bolts", &clause::GEOMETRY, between_groups),
    )
}

/// The bolts through each of two parts that plates join, with the fillers that the thinner one needs.
pub fn with_fillers(sheet: &mut Sheet, grid: &BoltGrid, plies: [Ply; 2]) -> [BoltGrid; 2] {
    let thickest = plies[0].t.value.max(plies[1].t.value);
    plies.map(|ply| {
        let filler = (thickest - ply.t.value) / 2.0;
        if filler <= EPSILON {
            return *grid;
        }
        let size = sheet.text(inches(filler));
        sheet.prose(format_args!(
            "Under the plates, the {} needs one filler on each face, {size} thick or the nearest stock thickness.",
            ply.part
        ));
        let bolt = Bolt { filler: grid.bolt.filler + filler, fillers: grid.bolt.fillers + 1, ..grid.bolt };
        BoltGrid { bolt, ..*grid }
    })
}
