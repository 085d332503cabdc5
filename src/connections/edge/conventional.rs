//! A single plate as a code sees it, and the reduced eccentricity that it takes if it is conventional.

use super::{EdgeLoad, Site};
use crate::catalog::Ply;
use crate::limits::bolts::{GroupLoad, ShearPlate};
use crate::model::edge::SinglePlate;
use crate::record::{Q, Sheet};

impl SinglePlate {
    /// This plate, bolted to a `web` or a gusset.
    pub(super) fn on(&self, web: Ply) -> ShearPlate {
        let (grid, edge_distance) = (&self.grid, self.side_distance.value.min(self.end_distance.value));
        ShearPlate {
            plate: self.plate,
            web,
            bolt: grid.bolt,
            rows: grid.rows,
            lines: grid.lines,
            a: self.a,
            edge_distance,
        }
    }

    /// The eccentricity of its bolts if it is conventional under this load. If it is not, the sheet says why.
    pub(super) fn conventional_eccentricity(&self, sheet: &mut Sheet, site: &Site, load: &EdgeLoad) -> Option<Q> {
        let load = GroupLoad { along: load.shear, across: load.normal, moment: load.couple };
        sheet.code().conventional_eccentricity(sheet, &self.on(site.ply), &load, self.never_conventional)
    }
}
