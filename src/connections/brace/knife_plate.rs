//! A hollow section welded to a knife plate, which laps the gusset or is spliced to it.

use super::bolting::{self, Holder, Lap};
use super::flat_plates::{self, FlatPlates};
use super::slotted;
use super::sway::{self, Blade};
use crate::catalog::Member;
use crate::layout::brace::{Footprint, Landing};
use crate::limits::braces::hss_height;
use crate::limits::code::Provision;
use crate::limits::spread::full_width;
use crate::model::brace_end::KnifePlate;
use crate::record::{Part, Q, Sheet, clause, least, min};

pub fn check(sheet: &mut Sheet, end: &KnifePlate, brace: &Member, landing: &Landing, footprint: &Footprint, p: Q) {
    let (grid, gusset, h) = (&end.grid, landing.gusset, hss_height(brace));
    let lap = Lap { ply: end.plate, plies: 1, end: end.end_distance };
    let Some(mut knife) = FlatPlates::new(sheet, lap, grid, end.width) else { return };
    let from_welds = full_width(end.slot.length, h);
    if from_welds.value < knife.effective_width.value {
        let width = min(knife.effective_width, from_welds);
        knife.effective_width =
            sheet.define("b_ew", "Effective width at the welds", sheet.code().clause(Provision::Whitmore), width);
    }
    let beside = sheet.define("l_sw", "Plate beside each weld", &clause::GEOMETRY, (end.width - h) / 2.0);
    slotted::check(sheet, &end.slot, brace, &end.plate, [Some(beside); 2], p);

    let holder = Holder::Gusset(landing, &footprint.fasteners);
    if let Some(ply) = end.splice {
        check_splice(
            sheet,
            end,
            Lap { ply, plies: 2, end: end.end_distance.of(Part::Splice) },
            lap,
            landing,
            holder,
            p,
        );
    } else {
        sheet
            .prose("The plate laps the gusset. Tension straightens the lap, so its moment counts in compression only.");
        bolting::check_group(sheet, "", grid, lap, holder, p);
    }
    if p.value >= 0.0 {
        knife.check_tension(sheet, "bolts", p);
        let lap = Lap { ply: gusset, plies: 1, end: end.gusset_end_distance };
        let sides = landing.sides(sheet, footprint);
        bolting::check_block(sheet, "", grid, lap, sides, p);
    }
    let (width, length) = (knife.effective_width, end.free_length());
    sway::check(
        sheet,
        &Blade { ply: end.plate, width, length, is_lapped: end.splice.is_none() },
        landing,
        footprint,
        p,
    );
    let plies: Vec<Q> = [end.plate, gusset].into_iter().chain(end.splice).map(|ply| ply.t).collect();
    grid.check_spacing(sheet, least(&plies));
    knife.check_edges(sheet);
    bolting::check_gusset_edges(sheet, &grid.bolt, landing, footprint, end.gusset_end_distance);
}

fn check_splice(sheet: &mut Sheet, end: &KnifePlate, splice: Lap, knife: Lap, landing: &Landing, holder: Holder, p: Q) {
    let [in_gusset, in_knife] = flat_plates::with_fillers(sheet, &end.grid, [landing.gusset, end.plate]);
    let Some(plates) = FlatPlates::new(sheet, splice, &end.grid, end.width) else { return };
    bolting::check_group(sheet, "gusset", &in_gusset, splice, holder, p);
    bolting::check_group(sheet, "plate", &in_knife, knife, Holder::Fitting(splice), p);
    if p.value >= 0.0 {
        plates.check_tension(sheet, "", p);
    } else {
        plates.check_buckling(sheet, end.between_groups(), p);
    }
    plates.check_edges(sheet);
    sheet.code().check_splice_thickness(sheet, splice.ply.t, min(end.plate.t, landing.gusset.t));
}
