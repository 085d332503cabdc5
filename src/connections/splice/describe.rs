//! What a report says about a splice apart from its calculation.

use crate::connections::joint;
use crate::connections::left::Left;
use crate::limits::code::Topic;
use crate::load_path::modes;
use crate::model::splice::{
    AXIAL, Detail, DetailKind, MOMENT_MAJOR, MOMENT_MINOR, SHEAR_MAJOR, SHEAR_MINOR, Splice, TORSION,
};
use crate::record::{Basis, Part, Table};

pub const SIGN_CONVENTIONS: &[&str] = &[
    "At a splice, $x$ is along the flanges and $y$ along the web, towards flange 1. The axial force $P$ is positive in \
     tension, $M_x$ when it pulls flange 1, and the torsion $T$ when it adds to that flange's shear. All act at the plane of the splice.",
];

/// One sentence.
pub fn description(splice: &Splice) -> String {
    let [upper, lower] = splice.shafts.map(|shaft| shaft.member.shape.name.as_str());
    let joined = |detail: Option<Detail>, part: &str| {
        detail.map(|detail| match detail.kind {
            DetailKind::Bolted(_) => format!("bolted {part} plates"),
            DetailKind::Welded(groove) if groove.throat.is_some() => format!("PJP {part} welds"),
            DetailKind::Welded(_) => format!("CJP {part} welds"),
        })
    };
    let ends = if splice.bears {
        Some("ends finished to bear".to_owned())
    } else {
        (!splice.has_cjp_flanges()).then(|| "ends that do not bear".to_owned())
    };
    let features: Vec<String> =
        [joined(splice.flanges, "flange"), joined(splice.web, "web"), ends].into_iter().flatten().collect();
    format!("Column splice, {upper} on {lower}: {}.", features.join(", "))
}

pub fn loads(splice: &Splice) -> Table {
    let keys = [
        (&AXIAL, "Axial"),
        (&MOMENT_MAJOR, "Major"),
        (&MOMENT_MINOR, "Minor"),
        (&SHEAR_MAJOR, "Major"),
        (&SHEAR_MINOR, "Minor"),
        (&TORSION, "Torsion"),
    ];
    let given = keys.into_iter().filter(|(key, _)| splice.loads.iter().any(|load| load.gives(key)));
    let keys: Vec<_> = given.map(|(key, name)| (key, name.to_owned())).collect();
    joint::load_table("Loads at the splice: tension is positive", &keys, &splice.loads)
}

/// What remains the engineer's.
pub fn left_to_others(splice: &Splice, basis: Basis) -> Left {
    let (mut left, code) = (Left::default(), basis.edition.code());
    let members = "The columns as members, including their buckling, and the stiffness that their analysis assumed of the splice.";
    if splice.forces_only {
        let all = "Every limit state of the plates, bolts, welds and column ends: only the forces are calculated.";
        left.add(&[Part::Column], &modes::EVERY_LIMIT_STATE, all);
        left.add(&[Part::Column], &modes::MEMBER, members);
        return left;
    }
    let details = || [splice.flanges, splice.web].into_iter().flatten();
    let grooves = || details().filter_map(Detail::groove);
    let given = splice.seismic.as_ref().map_or(&splice.loads, |seismic| &seismic.given);
    let is_pulled = given.iter().any(|load| load.force(&AXIAL).value > 0.0);
    let [integrity, finish, least, depth] =
        [Topic::StructuralIntegrity, Topic::FinishOfEnds, Topic::LeastSpliceForces, Topic::GrooveDepth]
            .map(|topic| code.cite(topic));
    let mut add = |applies: bool, parts: &[Part], mode, reason: &str| {
        if applies {
            left.add(parts, mode, reason);
        }
    };
    let (columns, unstated) = (&[Part::Column], &modes::UNSTATED_FORCES);
    add(true, columns, &modes::MEMBER, members);
    add(
        true,
        columns,
        unstated,
        "Second-order moments, and any force that the loads leave out. Each load must hold forces that act together, with the least compression among them.",
    );
    add(
        splice.seismic.is_some(),
        columns,
        unstated,
        "The column's axial force with overstrength or at the frame's capacity: the given loads must include it.",
    );
    add(!is_pulled, columns, unstated, "Axial tension: no load puts the column in tension.");
    add(
        true,
        columns,
        unstated,
        &format!(
            "The least tensile strength for structural integrity ({integrity}), where the building code asks for it."
        ),
    );
    add(
        true,
        columns,
        &modes::SERVICE,
        "Erection: the upper column's stability before the splice is complete, lifting holes, lugs, and the splice's height above the floor.",
    );
    add(
        splice.bears,
        columns,
        &modes::FABRICATION,
        &format!(
            "The finish and fit of the ends, on which bearing relies ({finish}), and the least forces of {least} for a compression member that is not a column."
        ),
    );
    add(
        details().any(|detail| detail.plates().is_some()),
        &[Part::Plate, Part::Column],
        &modes::LAP_BENDING,
        "Bending of the plates out of their plane, from the lap and the fillers, and slip of bolts that are not slip-critical.",
    );
    add(
        details().all(|detail| detail.plates().is_some()) && splice.web.is_some(),
        columns,
        &modes::FABRICATION,
        "Room between the bolts of flange and web.",
    );
    add(
        grooves().next().is_some(),
        &[Part::Weld],
        &modes::FABRICATION,
        "Each groove's preparation, backing, access holes and inspection, and the transition between unequal parts.",
    );
    add(
        grooves().any(|groove| groove.throat.is_some()),
        &[Part::Weld],
        &modes::FABRICATION,
        &format!(
            "The groove depth that gives a PJP weld its throat ({depth}), and bending from a throat that is off the middle of its part."
        ),
    );
    add(true, columns, &modes::SERVICE, "Fatigue and fire.");
    left
}
