//! What a report says about a corner apart from its calculation.

use crate::connections::joint::{self, named};
use crate::connections::left::{self, Left};
use crate::limits::code::Topic;
use crate::load_path::modes;
use crate::model::corner::{Corner, Rotation};
use crate::model::distribution::Method;
use crate::model::load::{BEAM_SHEAR, TRANSFER};
use crate::model::members::Face;
use crate::record::{Basis, Table};

pub const SIGN_CONVENTIONS: &[&str] = &[
    "Brace and transfer forces are positive in tension. The beam's shear $R$ is positive downward.",
    "Each gusset has its own axes, from where the centerlines cross: $x$ along the beam, away from the column, and $y$ along \
     the column, away from the beam. The brace's angle $theta$ is from the vertical.",
    "$H_b$, $V_b$, $H_c$ and $V_c$ are the forces that the gusset puts on the beam and the column, positive along $x$ and $y$. \
     The couples $M_b$ and $M_c$ are positive when they add pull at the end far from the corner.",
    "Between beam and column, $V$ is positive downward on the column, $N$ in tension, and $M$ when it adds pull at the bottom.",
];

/// One sentence.
pub fn description(corner: &Corner) -> String {
    let braces: Vec<String> =
        corner.sides.iter().map(|side| format!("{}brace {}", named(side.brace.member), side.name)).collect();
    let face = corner.column.face.noun();
    let mut methods: Vec<&str> = corner.sides.iter().map(|side| side.distribution.method.description().0).collect();
    methods.dedup();
    let (beam, column) = (named(corner.beam.member), named(corner.column.section.member));
    format!(
        "Corner: {} the {beam}beam, at the {face} of the {column}column. {}.",
        braces.join(" and "),
        methods.join("; ")
    )
}

pub fn loads(corner: &Corner) -> Table {
    let mut keys: Vec<_> = corner.sides.iter().map(|side| (side.force, format!("Brace {}", side.name))).collect();
    keys.extend([(&BEAM_SHEAR, "Beam shear".to_owned()), (&TRANSFER, "Transfer".to_owned())]);
    joint::load_table("Loads: tension and downward shear are positive", &keys, &corner.loads)
}

/// What remains the engineer's.
pub fn left_to_others(corner: &Corner, basis: Basis) -> Left {
    use crate::record::Part::{Beam, Brace, Column, Doubler, Gusset};
    let mut left = Left::default();
    if corner.forces_only {
        let all = "Every limit state of the gusset, the brace, the beam, the column and their connections: only the forces are calculated.";
        left.add(&[Gusset, Brace, Beam, Column], &modes::EVERY_LIMIT_STATE, all);
        left.add(
            &[Brace, Beam, Column],
            &modes::MEMBER,
            "The members' own design, including any moment that the distribution leaves in them.",
        );
        return left;
    }
    left.add(&[Brace], &modes::MEMBER, left::BRACE_AS_MEMBER);
    left.add(
        &[Beam, Column],
        &modes::MEMBER,
        "The beam and the column as members, including the beam's axial force, the moment of the beam's shear about the column's \
         centerline, and any moment that the distribution leaves in them.",
    );
    let sidesway = basis.edition.code().cite(Topic::WebSidesway);
    left.add(
        &[Beam, Column],
        &modes::STABILITY_BRACING,
        format!("Bracing of the beam and the column against twisting and sideways movement at the joint (web sidesway buckling, {sidesway})."),
    );
    let other_faces = match corner.column.face {
        Face::Flange => {
            "Connections on the column's other faces, and their forces on the same web, flange or bolts, apart from the transfer force's squeeze. That force is taken to arrive at the beam's mid-depth."
        }
        Face::Web => "Connections on the column's other faces, and their forces on the same web, flange or bolts.",
        _ => "Connections on the column's other faces, and its far and side walls under the transfer force.",
    };
    left.add(&[Column], &modes::FAR_SIDE, other_faces);
    left.add(&[Gusset], &modes::FRAME_CLOSING, "Buckling of the gusset when the frame's corner closes on it.");
    left.add(&[Gusset], &modes::OTHER_SECTIONS, left::OTHER_SECTIONS);
    left.add(&[Brace, Beam, Column], &modes::SERVICE, left::OUT_OF_SCOPE);
    if corner.column.face == Face::Flange {
        left.add(
            &[Column],
            &modes::NEIGHBORS,
            "The effects of the gusset's and the beam's connections together, where they overlap on the column's web.",
        );
    }
    left.of_face(&corner.column);
    if corner.column.axial.is_none() {
        let reason =
            "The column's own axial force, which was not given. Each check that depends on it says what it assumes.";
        left.add(&[Column], &modes::UNSTATED_FORCES, reason);
    }
    if [corner.beam, corner.column.section].iter().any(|member| member.reinforcement.doubler.is_some()) {
        left.add(&[Doubler], &modes::NEIGHBORS, "The forces of different interfaces acting on one doubler together.");
    }
    if corner.frame.is_none() && corner.rotation != Some(Rotation::Resisted) {
        left.add(&[Gusset], &modes::UNSTATED_FORCES, "Forces from distortion of the frame, which were not given.");
    }
    for side in &corner.sides {
        left.of_brace(&format!("brace {}", side.name), &side.seat(), &corner.loads, basis);
        if matches!(side.distribution.method, Method::Compact) {
            let reason = format!("The column under its moment within the joint, $M_internal$, {} the beam.", side.name);
            left.add(&[Column], &modes::MEMBER, reason);
        }
    }
    left
}
