//! AISC's citations and sentences.

use super::{Aisc, deciding_clauses};
use crate::codes::aisc_manual::part7_eccentric_bolts::BOLT_FORCES;
use crate::codes::aisc_manual::part9_prying::PRYING;
use crate::codes::aisc360::b4_3_net_area::NET_AREA;
use crate::codes::aisc360::d3_shear_lag::SHEAR_LAG;
use crate::codes::aisc360::j10_8_stiffeners::STIFFENERS;
use crate::codes::aisc360::j10_9_doublers::DOUBLERS;
use crate::codes::aisc360::k1_chord_stress::CHORD_STRESS;
use crate::codes::methods::dowswell::DOWSWELL;
use crate::codes::methods::whitmore_section::WHITMORE;
use crate::limits::code::{Notice, Provision, Topic, Wording};
use crate::record::{Clause, LimitState};

impl Wording for Aisc {
    fn clause(&self, provision: Provision) -> &'static Clause {
        match provision {
            Provision::NetArea => &NET_AREA,
            Provision::ShearLag => &SHEAR_LAG,
            Provision::Whitmore => &WHITMORE,
            Provision::GussetLength => &DOWSWELL,
            Provision::BoltForces => &BOLT_FORCES,
            Provision::Prying => &PRYING,
            Provision::Stiffeners => &STIFFENERS,
            Provision::Doublers => &DOUBLERS,
            Provision::ColumnStress => &CHORD_STRESS,
        }
    }

    fn cite(&self, topic: Topic) -> &'static str {
        match topic {
            Topic::WebSidesway => "§J10.4",
            Topic::StabilityBracing => "Appendix 6",
            Topic::SeismicBaseShear => "AISC 341 §D2.6b",
            Topic::GussetEdgeWelds => "AISC 341 §F2.6c.4",
            Topic::StructuralIntegrity => "§B3.9",
            Topic::FinishOfEnds => "Chapter M",
            Topic::LeastSpliceForces => "§J1.4",
            Topic::GrooveDepth => "Table J2.1",
            Topic::SeismicStandard => "AISC 341",
            Topic::MemberBuckling => "§E3",
            Topic::TensionWithFlexure => "§H1.2",
            Topic::Fillers => "§J5.2",
        }
    }

    fn says(&self, notice: Notice) -> &'static str {
        match notice {
            Notice::BackedTeeWeld => {
                "A CJP weld of a tee joint that is in tension needs notch-tough filler metal if its backing is \
                 left in place (AISC 360 Table J2.5 and §J2.6)."
            }
            Notice::SimpleJoint => {
                "The joint is declared simple. Its ability to turn 0.025 rad, as AISC 341 then requires, is not \
                 checked."
            }
            Notice::SplicedBeam => {
                "The beam is declared to have a simple splice beyond the gusset. That splice, its ability to \
                 turn 0.025 rad, and the moment of its shear are not checked."
            }
            Notice::MendRotation => {
                "add `seismic { beam_connection = simple }` if it can turn 0.025 rad, or `spliced` for a hinge \
                 in the beam"
            }
            Notice::SeismicColumnForce => {
                "The column's force beside the brace's required strength is taken as given. It must be that of \
                 the whole frame's mechanism, and AISC 341 §D2.6 adds the column's own moment to the anchorage."
            }
            Notice::RestrainedLap => {
                "It is assumed, as the engineer states, that a slab or deck holds the beam against twisting. So \
                 the lap puts no moment across the plate's plane (Manual Part 12)."
            }
            Notice::BuiltUpBolts => {
                "The bolts must be pretensioned, on Class A or B faying surfaces, because the brace is built up \
                 (§E6.1)."
            }
            Notice::ReactionMoment => {
                "The moment of a beam's shear about the column, $R$ $e_c$, is not added here. §K1.3 takes the \
                 less compressed side of the joint, which it relieves. Include it in the column's `moment` to \
                 count it."
            }
        }
    }

    fn clauses_of(&self, state: &LimitState) -> &'static [&'static Clause] {
        deciding_clauses::ROWS.iter().find(|(known, _)| *known == state).map_or(&[], |(_, clauses)| clauses)
    }
}
