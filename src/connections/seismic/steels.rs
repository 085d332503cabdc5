//! Which of a joint's members are expected to yield, and so have a limit on their yield stress.

use crate::limits::seismic::{Fuse, System};
use crate::load_path::modes;
use crate::model::ConnectionKind;
use crate::model::corner::{Corner, Rotation};
use crate::model::seismic::Seat;
use crate::record::{Part, Place, Sheet};

pub fn check(sheet: &mut Sheet, system: System, kind: &ConnectionKind, seats: &[Seat]) {
    for (seat, fuse) in seats.iter().filter_map(|seat| Some((seat, seat.brace.fuse?))) {
        sheet.at(Place { side: seat.place, interface: "seismic" });
        sheet.code().check_fuse_steel(sheet, system, &fuse);
        if let Fuse::Core { r_y: None, .. } = fuse {
            sheet.leave(
                Part::Brace,
                &modes::MAX_YIELD,
                "The limit on the core's specified yield stress: only its tested one was given.",
            );
        }
        if let (ConnectionKind::Chevron(chevron), Fuse::Link { link, .. }) = (kind, fuse)
            && let Some(beam) = chevron.beam.member
            && (beam.shape.name != link.shape.name || beam.steel.name() != link.steel.name())
        {
            sheet.warn("The link's shape or grade is not the beam's. The brace's force and the limit on the yield stress are those of the link as given.");
        }
    }
    let (column, beam) = match kind {
        ConnectionKind::Corner(corner) => {
            (corner.column.section.member, corner.beam.member.filter(|_| has_hinge_in_beam(sheet, corner)))
        }
        ConnectionKind::Base(base) => (base.column.section.member, None),
        _ => (None, None),
    };
    sheet.at(Place { side: "", interface: "seismic" });
    for member in [column, beam].into_iter().flatten() {
        sheet.code().check_member_steel(sheet, system, &member);
    }
}

/// Whether the joint resists the frame's moment, and it is the beam that limits that.
fn has_hinge_in_beam(sheet: &Sheet, corner: &Corner) -> bool {
    let members = corner.beam.member.zip(corner.column.section.member);
    members.filter(|_| corner.rotation == Some(Rotation::Resisted)).is_some_and(|(beam, column)| {
        sheet.trial(|scrap| scrap.code().hinges_in_beam(scrap, &beam, &column, corner.column.top.is_some())).0
    })
}
