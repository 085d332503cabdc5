//! The supporting member, locally, under the forces of one detail.

mod doubler;
mod face;
mod flange;
mod flange_demands;
mod flange_stiffeners;
mod remedy;
mod web_stiffeners;
mod whole_web;

use super::{EdgeLoad, Site};
use crate::catalog::Ply;
use crate::connections::edge::Bent;
use crate::limits::supports::LoadedArea;
use crate::model::members::Face;
use crate::record::{Part, Q, Sheet, clause, max};

/// A detail's forces where they meet the support.
#[derive(Clone, Copy)]
struct Contact {
    footprint: LoadedArea,
    middle: f64,
    load: EdgeLoad,
    /// The gusset or the beam's web.
    ply: Ply,
    /// The normal force that is as severe as the couple, on a plastic stress block.
    bending: Q,
    /// That and the size of the normal force.
    equivalent: Q,
}

impl Contact {
    fn is_bolted(&self) -> bool {
        self.footprint.holes.is_some()
    }

    /// The greatest shear across the member, within the connection's length.
    fn across(&self, sheet: &mut Sheet) -> Q {
        let normal = self.load.normal.size();
        let shear = if self.bending.is_zero() { normal } else { max(normal, self.equivalent / 2.0) };
        sheet.define("V_ac", "Shear across the member", &clause::OWN_MODEL, shear)
    }

    /// The same, in the web behind a flange. A beam's axial force passes through, or is checked at a gusset's edge.
    fn across_web(&self, sheet: &mut Sheet) -> Q {
        if self.ply.part != Part::Beam {
            return self.across(sheet);
        }
        let shear = 2.0 * self.load.couple.size() / self.footprint.length;
        sheet.define("V_ac", "Shear across the member, from the couple", &clause::OWN_MODEL, shear)
    }
}

/// `footprint` is centered at `middle`. Gives what bends a web or a wall that has no stiffeners.
pub fn check(sheet: &mut Sheet, site: &Site, footprint: &LoadedArea, middle: f64, load: &EdgeLoad) -> Option<Bent> {
    let (support, member, l) = (&site.support, &site.support.member, footprint.length);
    if let Some(overrun) = support.end_distance(middle).map(|end| l / 2.0 - end).filter(|by| by.value > 1e-6) {
        let message = format!("this connection runs past the end of the {}, by {}", member.part, sheet.text(overrun));
        sheet.fault(message, "shorten it, or lengthen the member");
        return None;
    }
    let bending = 4.0 * load.couple.size() / l;
    let equivalent =
        sheet.shorthand("N_e", "Equivalent normal force", &clause::DESIGN_GUIDE_29, load.normal.size().plus(bending));
    let contact = Contact { footprint: *footprint, middle, load: *load, ply: site.ply, bending, equivalent };
    if contact.is_bolted() && support.reinforcement.stiffeners.is_some() {
        sheet.fault(
            format!("stiffeners are not covered at a connection that is bolted to the {}", member.part),
            "weld the connection, leave it out with the stiffeners' `at`, or use a `doubler` behind a flange",
        );
        return None;
    }
    match support.face {
        Face::Web => return face::check_web(sheet, support, &contact),
        Face::Wall => return face::check_wall(sheet, support, &contact),
        Face::Flange => flange::check(sheet, support, &contact),
        Face::Plate => face::check_base_plate(sheet, support, &contact),
    }
    None
}
