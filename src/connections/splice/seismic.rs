//! What a seismic system adds to a splice's calculation.

use crate::model::load::LoadCase;
use crate::model::splice::{Detail, Seismic, Splice};
use crate::record::{Place, Sheet};

const SEISMIC: Place = Place { side: "", interface: "seismic" };

/// Works the required strengths. Gives the load with its step as its force, if it is one of theirs.
pub fn derive(sheet: &mut Sheet, seismic: &Seismic, load: &LoadCase) -> LoadCase {
    sheet.at(SEISMIC);
    sheet.section("Required strengths of the splice");
    sheet.prose(
        "The given loads must include the column's axial force with overstrength, or the capacity-limited force where \
         the system calls for it, in tension and in compression. That force is not derived here.",
    );
    sheet.prose(
        "The strengths below come from the columns themselves. Each is added as a load and acts alone, with no \
         compression to relieve it. That is bracecalc's own model.",
    );
    let own = seismic.cases(sheet).into_iter().find(|case| case.name == load.name);
    own.map_or_else(|| load.clone(), |case| LoadCase { forces: vec![(case.key, case.force)], ..load.clone() })
}

/// Checks where the splice is, and states what the drawings must show for the calculation to hold.
pub fn conclude(sheet: &mut Sheet, joint: &Splice, seismic: &Seismic) {
    sheet.at(SEISMIC);
    sheet.section("Seismic requirements for the drawings");
    sheet.prose("The splice's distance from the beams is judged in the table of detailing limits.");
    if let Some(distance) = seismic.distance_to_beam {
        let has_cjp_web = joint.web.and_then(Detail::groove).is_some_and(|groove| groove.throat.is_none());
        sheet.code().check_splice_location(sheet, &seismic.story, distance, joint.has_cjp_flanges() && has_cjp_web);
    }
    let details = || [joint.flanges, joint.web].into_iter().flatten();
    if details().any(|detail| detail.plates().is_some()) {
        sheet.code().state_seismic_bolts(sheet);
    }
    if joint.web.and_then(Detail::plates).is_some() {
        sheet.prose("The web has a plate on each side, and neither may be left out.");
    }
    if details().any(|detail| detail.groove().is_some())
        && sheet.code().has_demand_critical_splices(seismic.story.system)
    {
        sheet.prose("Demand-critical welds: every groove weld of this splice. Each has complete joint penetration.");
    }
}
