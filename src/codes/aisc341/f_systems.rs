//! Chapter F: the systems' names, which clause gives each one's forces, and what each asks of the drawings.

use crate::codes::aisc341::{
    d2_2_bolted_joints, f1_6_ocbf_forces, f2_3_scbf_forces, f3_3_ebf_forces, f4_2_brbf_forces,
};
use crate::limits::seismic::{Fuse, Strengths, System};
use crate::record::{Place, Sheet};

pub fn title(system: System) -> &'static str {
    match system {
        System::R3 => "Not specifically detailed for seismic resistance (R = 3); AISC 341 is not applied",
        System::Ocbf => "Ordinary concentrically braced frame (OCBF)",
        System::Scbf => "Special concentrically braced frame (SCBF)",
        System::Brbf => "Buckling-restrained braced frame (BRBF)",
        System::Ebf => "Eccentrically braced frame (EBF)",
    }
}

/// The forces that a brace can deliver, by the clause for its system.
pub fn brace_forces(sheet: &mut Sheet, fuse: &Fuse) -> Strengths {
    match *fuse {
        Fuse::Overstrength { strut, omega_0, seismic, gravity } => {
            f1_6_ocbf_forces::strengths(sheet, &strut, omega_0, seismic, gravity)
        }
        Fuse::Brace(strut) => f2_3_scbf_forces::strengths(sheet, &strut),
        Fuse::Link { link, length, beam_length, theta, gravity } => {
            f3_3_ebf_forces::strengths(sheet, &link, length, beam_length, theta, gravity)
        }
        Fuse::Core { area, f_y, r_y, omega, beta } => f4_2_brbf_forces::strengths(sheet, area, f_y, r_y, omega, beta),
    }
}

/// What the drawings must show for the calculation to hold.
pub fn state_requirements(sheet: &mut Sheet, system: System, has_slip: bool) {
    sheet.at(Place::default());
    sheet.section("Seismic requirements for the drawings");
    d2_2_bolted_joints::state_bolts(sheet);
    if system == System::Ocbf {
        if has_slip {
            sheet.prose(
                "Slip need not be prevented under overstrength (§F1.6a). It is checked under the engineer's \
                 loads, and under an added load only if none of those gives the braces their seismic force in \
                 that sway.",
            );
        }
        return sheet.prose("An OCBF has no protected zone.");
    }
    sheet.prose(match system {
        System::Ebf => {
            "Demand-critical welds: groove welds at column splices, welds of columns to base plates, welds of a \
             link to a column, and welds at a beam's connection that resists the frame's moment."
        }
        _ => {
            "Demand-critical welds: groove welds at column splices, welds of columns to base plates, and welds \
             at a beam's connection that resists the frame's moment."
        }
    });
    sheet.prose(match system {
        System::Scbf => {
            "Protected zones, where nothing may be attached: the middle quarter of each brace, one brace depth \
             beside each connection, and the gussets and other parts that join a brace to the frame."
        }
        System::Brbf => {
            "Protected zones, where nothing may be attached: the core of each brace, and the gussets and other \
             parts that join it to the frame."
        }
        _ => "Protected zone, where nothing may be attached: the link.",
    });
}
