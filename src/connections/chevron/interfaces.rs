//! Hands each interface of one of a chevron's gussets its forces.

use super::middle;
use crate::assembly::Assembly;
use crate::connections::edge::{EdgeLoad, Site};
use crate::connections::plate::EndSite;
use crate::connections::remarks::Remarks;
use crate::connections::seismic;
use crate::forces::chevron::ChevronForces;
use crate::layout::chevron::FlangeLayout;
use crate::model::chevron::Flange;
use crate::model::load::LoadCase;
use crate::record::{Place, Sheet};

pub struct Sites<'a> {
    flange: &'a Flange,
    laid: &'a FlangeLayout,
    ends: Vec<EndSite<'a>>,
    pub to_beam: Site<'a>,
}

impl<'a> Sites<'a> {
    /// `None` if anything is left out, as only `scope = forces` allows.
    pub fn of(flange: &'a Flange, laid: &'a FlangeLayout, assembly: &'a Assembly) -> Option<Sites<'a>> {
        let legs = flange.legs.iter().enumerate();
        let ends =
            legs.map(|(index, leg)| EndSite::of(assembly, leg.seat.place, laid.plates.get(index), leg.end.as_ref()));
        let to_beam = Site::of(&laid.to_beam, assembly, flange.gusset.blank.ply)?;
        Some(Sites { flange, laid, ends: ends.collect::<Option<_>>()?, to_beam })
    }

    pub fn check(&self, sheet: &mut Sheet, gusset: &ChevronForces, load: &LoadCase, remarks: &mut Remarks) {
        let (flange, edge) = (self.flange, gusset.edge);
        for (index, (leg, end)) in flange.legs.iter().zip(&self.ends).enumerate() {
            let other = self.ends.get(1 - index).map(|other| other.loading(Some(gusset.pulls[1 - index].p)));
            let (p, duty) = (gusset.pulls[index].p, load.duty(leg.seat.force));
            remarks.interface(sheet, end.place, |sheet| end.check(sheet, &leg.brace, p, duty, other));
            seismic::gusset::check_fixed_end(sheet, &leg.brace, end, &self.to_beam);
        }
        remarks.interface(sheet, self.to_beam.place, |sheet| {
            self.to_beam.check(sheet, &EdgeLoad { shear: edge.v, normal: edge.n, couple: edge.m });
            seismic::gusset::check_edge_weld(sheet, &self.to_beam, flange.legs.iter().map(|leg| &leg.brace));
        });
        sheet.blame(flange.gusset.blank.span);
        let place = Place { side: flange.name, interface: "gusset_middle" };
        sheet.interface(place, |sheet| middle::check(sheet, &self.to_beam.ply, self.laid, gusset));
    }
}
