//! What a report says of a seismic system, apart from its calculation.

use crate::limits::seismic::Fuse;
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
