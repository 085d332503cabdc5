//! The gusset's section at the work point, which carries the spliced brace's whole force.

use crate::catalog::Bolt;
use crate::connections::brace::whitmore::{self, WhitmoreSection};
use crate::geometry::EPSILON;
use crate::layout::crossing::CrossingPlate;
use crate::limits::bolts::{ACROSS, ALONG};
use crate::limits::code::Provision;
use crate::limits::spread::full_width;
use crate::model::crossing::FasteningKind;
use crate::record::{Part, Q, Sheet, clause, count, min, symbol};

pub fn check(sheet: &mut Sheet, plate: &CrossingPlate, p: Q) {
    sheet.blame(plate.gusset.span);
    sheet.prose(
        "The gusset runs through in one piece. It counts no wider than the force can spread, at 30°, from a Whitmore \
         section to the work point. Its buckling between the ends is checked with the brace's end, on the Whitmore section.",
    );
    let (ply, landing, footprint) = (plate.gusset.ply, &plate.ends[0].landing, &plate.ends[0].footprint);
    let l_w = whitmore::define_width(sheet, footprint);
    let spread = full_width(whitmore::to_work_point(landing, &WhitmoreSection::measure(landing, footprint)), l_w);
    let b_e = sheet.define("b_e", "Effective width", &clause::OWN_MODEL, min(plate.gusset.width, spread));
    let a_g = sheet.define("A_g", "Effective gross area", &clause::GEOMETRY, b_e * ply.t);
    if p.value < 0.0 {
        let strength = sheet.code().compression_yield(sheet, &ply.steel, a_g);
        return sheet.check(Part::Gusset, strength.against(p.size()));
    }
    let strength = sheet.code().tension_yield(sheet, &ply.steel, a_g);
    sheet.check(Part::Gusset, strength.against(p));
    let a_n = match &plate.fastening.kind {
        FasteningKind::Bolted(lines) => net_area(sheet, plate, &lines.grid.bolt, a_g),
        _ => a_g,
    };
    let strength = sheet.code().tension_rupture(sheet, &ply.steel, a_n);
    sheet.check(Part::Gusset, strength.against(p));
}

/// Less every hole that one tear could pass through, with no credit for stagger.
fn net_area(sheet: &mut Sheet, plate: &CrossingPlate, bolt: &Bolt, a_g: Q) -> Q {
    // A slot may lie at any angle to the section, so its length counts.
    let longest = if bolt.hole.is_transverse() { ACROSS } else { ALONG };
    let d_n = sheet.code().hole_deduction(sheet, bolt, longest);
    let mut across: Vec<f64> = plate.bolts.iter().map(|at| at.dot(plate.ends[0].landing.frame.v)).collect();
    across.sort_by(f64::total_cmp);
    // A hole in the shadow of the last is so far along the force that the stagger restores more than it takes.
    across.dedup_by(|next, last| *next - *last < d_n.value - EPSILON);
    let holes = count(across.len()).named(symbol!("n_h", "number of the continuous brace's holes across the gusset"));
    sheet.positive(
        "A_n",
        "Net area, with no credit for stagger",
        sheet.code().clause(Provision::NetArea),
        a_g - holes * d_n * plate.gusset.ply.t,
    )
}
