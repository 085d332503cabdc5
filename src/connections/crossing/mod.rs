//! The middle of an X: its forces, their statics, the splice, and the continuous brace.

mod between_ends;
mod cautions;
mod describe;
mod fastening;
mod forces;
mod statics;

use super::remarks::Remarks;
use super::{fit, joint};
use crate::assembly::Assembly;
use crate::connections::joint::LaidOut;
use crate::connections::plate::EndSite;
use crate::layout::crossing::CrossingLayout;
use crate::layout::parts;
use crate::model::brace::Brace;
use crate::model::crossing::Crossing;
use crate::model::load::LoadCase;
use crate::model::seismic::Seat;
use crate::record::{Basis, Exemption, Place, Sheet, Table};
use crate::source::Diagnostic;

const BRACE_END: Place = Place { side: "spliced", interface: "brace_to_gusset" };
const BETWEEN_ENDS: Place = Place { side: "spliced", interface: "between_ends" };
const FASTENING: Place = Place { side: "continuous", interface: "gusset_to_brace" };

impl joint::Joint for Crossing {
    fn loads(&self) -> &[LoadCase] {
        &self.loads
    }

    fn seats(&self) -> Vec<Seat<'_>> {
        vec![self.spliced.seat(), self.continuous.seat()]
    }

    fn is_forces_only(&self) -> bool {
        self.forces_only
    }

    fn lay_out(&self, sheet: &mut Sheet) -> Result<Box<dyn LaidOut + '_>, Diagnostic> {
        Ok(Box::new(Laid { joint: self, layout: CrossingLayout::new(sheet, self)? }))
    }

    fn description(&self) -> String {
        describe::description(self)
    }

    fn load_table(&self) -> Table {
        describe::loads(self)
    }

    fn sign_conventions(&self) -> &'static [&'static str] {
        describe::SIGN_CONVENTIONS
    }

    fn left_to_others(&self, basis: Basis) -> Vec<Exemption> {
        describe::left_to_others(self, basis).0
    }
}

struct Laid<'a> {
    joint: &'a Crossing,
    layout: CrossingLayout,
}

impl LaidOut for Laid<'_> {
    fn assemble(&self) -> Assembly {
        parts::joints::crossing(&self.layout)
    }

    fn calculate(
        &self,
        sheet: &mut Sheet,
        assembly: &Assembly,
        load: &LoadCase,
        remarks: &mut Remarks,
    ) -> Result<(), Diagnostic> {
        let (crossing, layout) = (self.joint, &self.layout);

        let forces = forces::resolve(sheet, crossing, layout, load);
        statics::prove(sheet, layout, &forces);
        cautions::missing_forces(sheet, crossing, load);
        let Some(plate) = layout.plate.as_ref().filter(|_| !crossing.forces_only) else { return Ok(()) };
        let site_of = |end| EndSite::of(assembly, BRACE_END.side, end, Some(&plate.end));
        let (Crossing { spliced, continuous, .. }, end, p) = (crossing, plate.tighter_end(), forces.spliced.p);
        let Some(site) = site_of(Some(end)) else { return Ok(()) };
        cautions::slender(sheet, continuous, load);
        if p.value < 0.0 {
            cautions::unheld(sheet, crossing, &forces);
            cautions::short_buckling_length(sheet, end);
        }
        remarks.interface(sheet, BRACE_END, |sheet| {
        sheet.prose(
            "The two ends are alike, so one is checked. In compression the gusset is one column between them, fixed to \
             each but free to sway. The continuous brace is taken to hold its middle in line, but not to stop it turning.",
        );
        if end.band.is_some() {
            sheet.prose(
                "Each half of the spliced brace buckles by folding the gusset, in a straight band between its end and the \
                 continuous brace. The narrower band is checked.",
            );
        }
        let half = Brace { length: spliced.unbraced_length(), ..spliced.brace };
        let opposite = plate.ends.iter().find(|other| !std::ptr::eq(*other, end));
        site.check(sheet, &half, p, load.duty(spliced.force), site_of(opposite).map(|other| other.loading(None)));
    });
        remarks.interface(sheet, BETWEEN_ENDS, |sheet| between_ends::check(sheet, plate, p));
        remarks.interface(sheet, FASTENING, |sheet| {
            fastening::check(sheet, &continuous.brace, plate, &forces, load.duty(continuous.force));
            fit::check_wrenches(sheet, assembly, FASTENING);
        });
        Ok(())
    }
}
