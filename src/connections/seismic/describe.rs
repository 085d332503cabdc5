//! What a report says of a seismic system, apart from its calculation.

use crate::limits::seismic::{Fuse, System};
use crate::model::ConnectionKind;
use crate::model::members::Face;
use crate::model::seismic::{Hinge, Seat};
use crate::record::{Part, Sheet};

pub fn basis_of(fuse: &Fuse) -> &'static str {
    match fuse {
        Fuse::Brace(_) => {
            "The connection must outlast the brace, which yields in tension and buckles in compression. These forces are added as loads. Yielding of the brace and of its reinforcement is not checked under them."
        }
        Fuse::Overstrength { .. } => {
            "The connection takes the seismic force with overstrength, up to what the brace can deliver. Gravity counts only where it adds. These forces are added as loads."
        }
        Fuse::Core { .. } => {
            "The connection must outlast the core, at the strain for which its maker gives these factors. These forces are added as loads."
        }
        Fuse::Link { .. } => {
            "The brace and its connection must outlast the link. Gravity counts only where it adds. These forces are added as loads."
        }
    }
}

/// What the room for a gusset to fold relies on.
pub fn state_free_band(sheet: &mut Sheet, kind: &ConnectionKind, seats: &[Seat]) {
    if !seats.iter().any(|seat| seat.brace.ductile.is_some_and(|ductile| ductile.hinge != Hinge::Fixed)) {
        return;
    }
    sheet.prose(
        "The gusset's room to fold is measured from its own connections. No slab, fill or stiffener may hold the gusset \
         farther along the brace than they do, since that moves the line on which it folds. Block out any concrete there.",
    );
    let column = match kind {
        ConnectionKind::Corner(corner) => &corner.column,
        ConnectionKind::Base(base) => &base.column,
        _ => return,
    };
    if column.face == Face::Web && column.section.reinforcement.serving(Part::Gusset, None).stiffeners.is_some() {
        sheet.warn("The gusset's room to fold is measured without the stiffeners on the column's web. They must not reach into that band.");
    }
}

pub fn not_checked(system: System, has_braces: bool) -> &'static [&'static str] {
    const MEMBERS: &str =
        "AISC 341's requirements for the beams, the columns and their bracing, and for the frame as a whole.";
    match system {
        System::R3 => &["The seismic provisions of AISC 341."],
        _ if !has_braces => &[MEMBERS],
        System::Ocbf | System::Scbf => &[MEMBERS],
        System::Brbf => &[
            MEMBERS,
            "The brace's core, casing and end zones, and its testing. The maker must confirm that the gusset is as stiff as those tested.",
        ],
        System::Ebf => &[
            MEMBERS,
            "The link, its rotation and its stiffeners; the beam outside it; and any share of the link's end moment in the brace, which is taken as pinned.",
        ],
    }
}
