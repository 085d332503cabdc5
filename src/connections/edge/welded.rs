//! An edge welded directly to its support.

use super::{EdgeLoad, Site, section, support};
use crate::connections::edge::Bent;
use crate::limits::supports::LoadedArea;
use crate::model::edge::Welded;
use crate::record::{Part, Sheet, clause};

impl Welded {
    pub(super) fn check(&self, sheet: &mut Sheet, site: &Site, load: &EdgeLoad) -> Option<Bent> {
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
        site.carry(sheet, Part::Weld, "", load);
        section::check(sheet, ply, length, load);
        let bent = support::check(
            sheet,
            site,
            &LoadedArea { length, width: ply.t, holes: None, is_through: false },
            extent.middle().value,
            load,
        );
        support.check_flat(sheet, ply.t, self.fillet.map(|weld| weld.w));
        bent
    }
}
