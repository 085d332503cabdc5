//! A column splice: its forces, their statics, and the checks of its flanges and its web.

mod bolted;
mod column;
mod demands;
mod describe;
mod forces;
mod interfaces;
mod seismic;
mod statics;
mod transfers;
mod welded;
mod whole_column;

use super::joint;
use super::remarks::Remarks;
use crate::assembly::Assembly;
use crate::connections::joint::LaidOut;
use crate::layout::parts;
use crate::layout::splice::SpliceLayout;
use crate::model::load::LoadCase;
use crate::model::seismic::Seat;
use crate::model::splice::Splice;
use crate::record::{Basis, Exemption, Sheet, Table};
use crate::source::Diagnostic;
use demands::Demands;
use interfaces::Interfaces;

impl joint::Joint for Splice {
    fn loads(&self) -> &[LoadCase] {
        &self.loads
    }

    fn seats(&self) -> Vec<Seat<'_>> {
        Vec::new()
    }

    fn is_forces_only(&self) -> bool {
        self.forces_only
    }

    fn lay_out(&self, sheet: &mut Sheet) -> Result<Box<dyn LaidOut + '_>, Diagnostic> {
        Ok(Box::new(Laid { joint: self, layout: SpliceLayout::new(sheet, self)? }))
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
    joint: &'a Splice,
    layout: SpliceLayout,
}

impl LaidOut for Laid<'_> {
    fn assemble(&self) -> Assembly {
        parts::splice::splice(self.joint, &self.layout)
    }

    fn calculate(
        &self,
        sheet: &mut Sheet,
        assembly: &Assembly,
        load: &LoadCase,
        remarks: &mut Remarks,
    ) -> Result<(), Diagnostic> {
        let (splice, layout) = (self.joint, &self.layout);
        let derived = splice.seismic.as_ref().map(|system| seismic::derive(sheet, system, load));
        let load = derived.as_ref().unwrap_or(load);

        let forces = forces::distribute(sheet, splice, layout, load);
        statics::prove(sheet, splice, layout, load, &forces);
        if splice.forces_only || sheet.has_fault() {
            return Ok(());
        }
        let demands = sheet.on_demand(|sheet| Demands::of(sheet, splice, layout, load, &forces));
        transfers::declare(sheet, splice, load, &forces, layout.flange.length.value);
        Interfaces { splice, layout, assembly, load, demands: &demands }.check(sheet, remarks);
        splice.seismic.iter().for_each(|system| seismic::conclude(sheet, splice, system));
        Ok(())
    }
}
