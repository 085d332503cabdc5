//! What a report says about a crossing apart from its calculation.

use crate::connections::joint;
use crate::connections::left::{self, Left};
use crate::limits::code::Topic;
use crate::load_path::modes;
use crate::model::crossing::{Crossing, FasteningKind};
use crate::record::{Basis, Table};

pub const SIGN_CONVENTIONS: &[&str] = &[
    "At a crossing, brace forces are positive in tension. The spliced brace is drawn rising to the right and the continuous \
     brace to the left, each at its angle $theta$ from the vertical.",
];

/// One sentence.
pub fn description(crossing: &Crossing) -> String {
    let [spliced, continuous] = [crossing.spliced, crossing.continuous]
        .map(|diagonal| diagonal.brace.member.map_or(String::new(), |member| format!("{} ", member.shape.name)));
    format!("Crossing of an X: one {spliced}brace, spliced by a gusset across a continuous {continuous}brace.")
}

pub fn loads(crossing: &Crossing) -> Table {
    let keys = [(crossing.spliced.force, "Spliced brace"), (crossing.continuous.force, "Continuous brace")];
    joint::load_table("Loads: tension is positive", &keys.map(|(key, name)| (key, name.to_owned())), &crossing.loads)
}

/// What remains the engineer's.
pub fn left_to_others(crossing: &Crossing, basis: Basis) -> Left {
    use crate::record::Part::{Brace, Gusset};
    let (mut left, code) = (Left::default(), basis.edition.code());
    if crossing.forces_only {
        let all = "Every limit state of the gusset, the braces and their connections: only the forces are calculated.";
        left.add(&[Gusset, Brace], &modes::EVERY_LIMIT_STATE, all);
        left.add(&[Brace], &modes::MEMBER, "The braces' own design.");
        return left;
    }
    let is_seismic = crossing.spliced.brace.fuse.is_some();
    let slenderness = if is_seismic { "" } else { " their slenderness," };
    let members = format!(
        "The braces as members: their buckling,{slenderness} and their bending from fasteners that are off their centroids."
    );
    left.add(&[Brace], &modes::MEMBER, members);
    let bracing = format!(
        "Whether each brace is stiff and strong enough to brace the other across the plane of the frame ({}). Only the \
         fastening's strength is checked, and the gusset's buckling relies on the continuous brace to hold the work point in line.",
        code.cite(Topic::StabilityBracing)
    );
    left.add(&[Brace], &modes::STABILITY_BRACING, bracing);
    let hinge = "The gusset's flexibility in the spliced brace's own buckling. The gusset is far less stiff than the brace, and is best taken as a hinge.";
    left.add(&[Brace], &modes::MEMBER, hinge);
    let difference = "Any difference between the forces in the two halves of a brace, and any other member that meets at the crossing.";
    left.add(&[Brace], &modes::UNSTATED_FORCES, difference);
    left.add(
        &[Gusset],
        &modes::UNSTATED_FORCES,
        "The share of the continuous brace's strain that the gusset and its fastening pick up.",
    );
    left.add(&[Brace], &modes::SERVICE, left::OUT_OF_SCOPE);
    if let Some(fastening) = crossing.fastening {
        let bending = match fastening.kind {
            FasteningKind::Slotted { .. } => {
                "Bending of the gusset and of the continuous brace's walls under the bracing force, and that brace's loss of stiffness at its slots."
            }
            FasteningKind::Welded { .. } => {
                "Bending of the gusset and of the continuous brace's fastened element under the bracing force."
            }
            FasteningKind::Bolted(_) => {
                "Prying, and bending of the gusset and of the continuous brace's fastened element, under the bracing force."
            }
        };
        left.add(&[Gusset], &modes::OTHER_SECTIONS, bending);
    }
    if is_seismic {
        left.add(
            &[Brace],
            &modes::SEISMIC_FRAME,
            "The braces' far ends. Each half of a brace is taken to buckle alone over its given length, pinned out of the \
             plane of the frame unless its $K$ is given. A shorter or more restrained half delivers more compression.",
        );
    }
    if crossing.spliced.brace.ductile.is_some() {
        let folding = format!(
            "The moment that the folding gusset puts on its fastening and on the continuous brace, and that brace's own \
             bending at the crossing as it buckles. The rule for a gusset's edge welds ({}) is not applied to that fastening.",
            code.cite(Topic::GussetEdgeWelds)
        );
        left.add(&[Gusset], &modes::UNSTATED_FORCES, folding);
    }
    for diagonal in [&crossing.spliced, &crossing.continuous] {
        left.of_brace(&format!("{} brace", diagonal.name), &diagonal.seat(), &crossing.loads, basis);
    }
    left
}
