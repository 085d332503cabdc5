//! Keys that choose a more severe model in place of the Manual's procedure.

use super::choice::{choice, one_of};
use super::fields::Fields;
use super::key::{Key, key};
use crate::limits::bolts::Tributary;
use crate::limits::welds::Analysis;

pub const ECCENTRICITY: Key = key(
    "eccentricity",
    one_of::<Eccentricity>(),
    "eccentricity of the shear on lapped bolts: reduced where the Manual allows it, or always the full distance to the support",
)
.default("manual")
.standard("eccentricity");
choice!(ECCENTRICITY: enum Eccentricity { "manual" => Manual, "full" => Full });
pub const WELD_ANALYSIS: Key = key("weld_analysis", one_of::<Analysis>(), "method for an eccentric weld group")
    .default("instantaneous_center")
    .standard("weld_analysis");
choice!(WELD_ANALYSIS: Analysis {
    "instantaneous_center" => Analysis::InstantaneousCenter,
    "elastic" => Analysis::Elastic,
});
pub const PRYING_LENGTH: Key = key(
    "prying_length",
    one_of::<Tributary>(),
    "length of fitting that one bolt bends: the average over the rows, or the end bolt's own",
)
.default("average")
.standard("prying_length");
choice!(PRYING_LENGTH: Tributary { "average" => Tributary::Average, "end_bolt" => Tributary::EndBolt });
pub const RUPTURE_INTERACTION: Key = key(
    "rupture_interaction",
    one_of::<RuptureInteraction>(),
    "form of a single plate's interaction in rupture: the Manual's, or an ellipse with the axial and bending shares added in full",
)
.default("manual")
.standard("rupture_interaction");
choice!(RUPTURE_INTERACTION: enum RuptureInteraction { "manual" => Manual, "elliptical" => Elliptical });

impl Fields {
    pub fn takes_full_eccentricity(&mut self) -> bool {
        self.choice() == Some(Eccentricity::Full)
    }

    pub fn weld_analysis(&mut self) -> Analysis {
        self.choice().unwrap_or(Analysis::InstantaneousCenter)
    }

    pub fn tributary(&mut self) -> Tributary {
        self.choice().unwrap_or(Tributary::Average)
    }

    pub fn is_rupture_elliptical(&mut self) -> bool {
        self.choice() == Some(RuptureInteraction::Elliptical)
    }
}
