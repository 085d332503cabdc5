//! Keys that choose a more severe model in place of the Manual's procedure.

use super::fields::Fields;
use super::key::{Key, Kind, key};
use crate::limits::bolts::Tributary;
use crate::limits::welds::Analysis;

pub const ECCENTRICITY: Key = key(
    "eccentricity",
    Kind::Word(&["manual", "full"]),
    "eccentricity of the shear on lapped bolts: reduced where the Manual allows it, or always the full distance to the support",
)
.default("manual")
.standard("eccentricity");
pub const WELD_ANALYSIS: Key =
    key("weld_analysis", Kind::Word(&["instantaneous_center", "elastic"]), "method for an eccentric weld group")
        .default("instantaneous_center")
        .standard("weld_analysis");
pub const PRYING_LENGTH: Key = key(
    "prying_length",
    Kind::Word(&["average", "end_bolt"]),
    "length of fitting that one bolt bends: the average over the rows, or the end bolt's own",
)
.default("average")
.standard("prying_length");
pub const RUPTURE_INTERACTION: Key = key(
    "rupture_interaction",
    Kind::Word(&["manual", "elliptical"]),
    "form of a single plate's interaction in rupture: the Manual's, or an ellipse with the axial and bending shares added in full",
)
.default("manual")
.standard("rupture_interaction");

impl Fields {
    pub fn takes_full_eccentricity(&mut self) -> bool {
        self.word(&ECCENTRICITY) == "full"
    }

    pub fn weld_analysis(&mut self) -> Analysis {
        if self.word(&WELD_ANALYSIS) == "elastic" { Analysis::Elastic } else { Analysis::InstantaneousCenter }
    }

    pub fn tributary(&mut self) -> Tributary {
        if self.word(&PRYING_LENGTH) == "end_bolt" { Tributary::EndBolt } else { Tributary::Average }
    }

    pub fn is_rupture_elliptical(&mut self) -> bool {
        self.word(&RUPTURE_INTERACTION) == "elliptical"
    }
}
