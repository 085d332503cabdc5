//! The part of a code that a detail cites or quotes.

use crate::record::{Clause, LimitState};

/// A rule by which a detail works a length, an area or a force of its own.
#[derive(Clone, Copy, Debug)]
pub enum Provision {
    /// The net area of a section with holes.
    NetArea,
    /// Shear lag.
    ShearLag,
    /// The width and area of a Whitmore section.
    Whitmore,
    /// A gusset's length as a column.
    GussetLength,
    /// The bolts' shares of a group's load.
    BoltForces,
    /// The dimensions of a tee stub.
    Prying,
    /// The force in stiffeners.
    Stiffeners,
    /// The force in doublers.
    Doublers,
    /// The forces in a column that weaken its wall.
    ColumnStress,
}

/// A subject that a sentence refers the reader to.
#[derive(Clone, Copy, Debug)]
pub enum Topic {
    /// Web sidesway buckling.
    WebSidesway,
    /// Bracing for stability.
    StabilityBracing,
    /// The required shear of a seismic base.
    SeismicBaseShear,
    /// The seismic rule for a gusset's edge welds.
    GussetEdgeWelds,
    /// Least strengths for structural integrity.
    StructuralIntegrity,
    /// The finish of ends that bear.
    FinishOfEnds,
    /// Splices that bear, and their least forces.
    LeastSpliceForces,
    /// The groove depth of a partial-penetration weld.
    GrooveDepth,
    /// The name of the seismic standard.
    SeismicStandard,
    /// Flexural buckling of a member.
    MemberBuckling,
    /// Tension with flexure.
    TensionWithFlexure,
    /// Fillers in a bolted joint.
    Fillers,
}

/// A whole sentence whose content is the code's.
#[derive(Clone, Copy, Debug)]
pub enum Notice {
    /// What a groove weld in tension needs if its backing stays.
    BackedTeeWeld,
    /// That the rotation of a simple seismic joint is not checked.
    SimpleJoint,
    /// That a simple splice beyond the gusset is not checked.
    SplicedBeam,
    /// How to declare a seismic joint that takes no moment.
    MendRotation,
    /// That a seismic base's column force is taken as given.
    SeismicColumnForce,
    /// That a slab keeps a lap's moment out of a single plate.
    RestrainedLap,
    /// What the end bolts of a built-up brace need.
    BuiltUpBolts,
    /// Why the moment of a beam's shear is not added to a hollow column's.
    ReactionMoment,
}

/// A code's citations and sentences.
pub trait Wording {
    /// The clause that a step cites.
    fn clause(&self, provision: Provision) -> &'static Clause;

    /// The citation that a sentence gives.
    fn cite(&self, topic: Topic) -> &'static str;

    /// The text of a notice.
    fn says(&self, notice: Notice) -> &'static str;

    /// Every clause that may decide a limit state.
    fn clauses_of(&self, state: &LimitState) -> &'static [&'static Clause];
}
