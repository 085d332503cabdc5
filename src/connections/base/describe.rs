//! What a report says about a base apart from its calculation.

use crate::connections::joint::{self, named};
use crate::connections::left::{self, Left};
use crate::layout::COLUMN_TO_BASE_PLATE;
use crate::limits::code::{Code, Topic};
use crate::load_path::modes;
use crate::model::base::{Base, COLUMN_FORCE};
use crate::model::members::Face;
use crate::record::{Basis, Exemption, Part, Table};

pub const SIGN_CONVENTIONS: &[&str] = &[
    "At a base, the brace's and the column's forces are positive in tension. $x$ runs from the column's centerline towards the \
     brace, and $y$ up from the top of the base plate. The brace's angle $theta$ is from the vertical.",
    "There $H_b$, $H_c$ and $V_c$ are the forces that the gusset puts on the base plate and the column, positive along $x$ and $y$. \
     On the anchorage $V_a$ is positive along $x$, $N_a$ in uplift, and $M_a$ when it lifts the gusset's side.",
];

pub fn seismic_shear(code: &dyn Code) -> String {
    format!(
        "The shear $V_a$ is the brace's share alone, and is not the required shear of a seismic base. \
         {} adds the column's own share, and sets a least value for the total. Neither is included.",
        code.cite(Topic::SeismicBaseShear)
    )
}

pub fn description(base: &Base) -> String {
    let (brace, column) = (named(base.side.brace.member), named(base.column.section.member));
    let method = base.side.distribution.method.description().0;
    format!("Base: {brace}brace at the {} of the {column}column and its base plate. {method}.", base.column.face.noun())
}

pub fn loads(base: &Base) -> Table {
    let keys = [(base.side.force, "Brace".to_owned()), (&COLUMN_FORCE, "Column".to_owned())];
    joint::load_table("Loads: tension is positive", &keys, &base.loads)
}

/// What remains the engineer's.
pub fn left_to_others(base: &Base, basis: Basis) -> Left {
    use crate::record::Part::{BasePlate, Brace, Column, Gusset};
    let (mut left, code) = (Left::default(), basis.edition.code());
    let anchorage =
        "The anchor rods, any shear lug, the grout and the concrete. They must carry $V_a$, $N_a$ and $M_a$.";
    left.add(&[BasePlate], &modes::ANCHORAGE, anchorage);
    left.add(
        &[BasePlate],
        &modes::BASE_PLATE,
        "The base plate in bending and bearing, and room on it for the anchor rods.",
    );
    let weld = "The column's weld to the base plate. It must carry the shear $H_c$, the axial force $N_a$ and the moment $M_a$.";
    left.0.push(Exemption::left(Part::Weld, &modes::UNDESCRIBED_WELD, weld).at(COLUMN_TO_BASE_PLATE));
    if base.side.brace.fuse.is_some() {
        let cited = code.cite(Topic::SeismicBaseShear);
        let reason =
            format!("The column's share of the base's shear, and the least shear, of {cited}. $V_a$ leaves both out.");
        left.add(&[BasePlate], &modes::ANCHORAGE, reason);
    }
    if base.forces_only {
        let all = "Every limit state of the gusset, the brace, the column and their connections: only the forces are calculated.";
        left.add(&[Gusset, Brace, Column], &modes::EVERY_LIMIT_STATE, all);
        return left;
    }
    left.add(&[Brace], &modes::MEMBER, left::BRACE_AS_MEMBER);
    let column = "The column as a member, including $M_a$, the moment $V_c$ $e_c$ within the joint, and any shear or moment of its own.";
    left.add(&[Column], &modes::MEMBER, column);
    if base.column.face == Face::Flange {
        let sidesway = code.cite(Topic::WebSidesway);
        let reason = format!(
            "Bracing of the column's flange against sideways movement at the gusset (web sidesway buckling, {sidesway})."
        );
        left.add(&[Column], &modes::STABILITY_BRACING, reason);
    }
    left.add(
        &[Column],
        &modes::FAR_SIDE,
        "Braces on the column's other faces, and their forces on the same web, plate and anchorage.",
    );
    left.add(&[Gusset], &modes::OTHER_SECTIONS, left::OTHER_SECTIONS);
    left.add(&[Brace, Column], &modes::SERVICE, left::OUT_OF_SCOPE);
    left.of_face(&base.column);
    if base.column.axial.is_none() && base.loads.iter().any(|load| !load.gives(&COLUMN_FORCE)) {
        let reason =
            "The column's own axial force, where it was not given. Each check that depends on it says what it assumes.";
        left.add(&[Column], &modes::UNSTATED_FORCES, reason);
    }
    left.of_brace("brace", &base.side.seat(), &base.loads, basis);
    left
}
