//! An edge welded directly to its support.

use super::{Detail, EdgeLoad, Extent, Projection, Site, section, support};
use crate::catalog::Ply;
use crate::limits::supports::Footprint;
use crate::model::edge::Welded;
use crate::record::{Part, Q, Sheet, clause, inches};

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

    fn check(&self, sheet: &mut Sheet, site: &Site, load: &EdgeLoad) {
        let Site { extent, ply, support, .. } = site;
        let length = sheet.positive("l", "Length of the weld", &clause::GEOMETRY, extent.end.less(extent.start));
        match &self.fillet {
            Some(weld) => {
                let weld = &sheet.code().counted_fillet(sheet, weld, [&ply.steel, &support.member.steel]);
                let verdict = sheet.code().edge_fillets(sheet, weld, &load.on_line(length), true);
                sheet.check(Part::Weld, verdict);
                sheet.code().check_fillet_size(sheet, "", weld, [ply.t, support.face_ply().t], length);
            }
            None => {
                sheet.prose("A complete-joint-penetration weld with matching filler is as strong as the base metal, which governs. \
 Its preparation, backing and access are the fabricator's. A beam is welded by its web alone.");
                sheet.code().check_matching_filler(sheet, "", self.electrode, [ply, &support.face_ply()]);
            }
        }
        section::check(sheet, ply, length, load);
        support::check(
            sheet,
            site,
            &Footprint { length, width: ply.t, holes: None, is_through: false },
            extent.middle().value,
            load,
        );
        support.check_flat(sheet, ply.t, self.fillet.map(|weld| weld.w));
    }
}
