//! Whitmore's section (Manual Part 9): the gusset behind a brace, as a connecting element of §J4.

use crate::catalog::sources::aisc_manual;
use crate::codes::aisc360::j4_1_tension::{TENSION_RUPTURE, TENSION_YIELD};
use crate::codes::aisc360::j4_4_compression;
use crate::codes::aisc360::j4_4_compression::{COMPRESSION_YIELD, FailingStress};
use crate::limits::braces::{Unbraced, WhitmoreAreas};
use crate::limits::states;
use crate::record::{Clause, Q, Sheet, Strength};

pub const WHITMORE: Clause = aisc_manual("Part 9");

pub fn yielding(sheet: &mut Sheet, section: &WhitmoreAreas) -> Strength {
    let mut nominal = section.gusset.steel.f_y * section.a_w;
    for &(web, area) in &section.webs {
        nominal = nominal + web.steel.f_y * area;
    }
    sheet.strength("R_n", &states::WHITMORE_YIELD, &TENSION_YIELD, nominal)
}

/// `a_n` is the net area in the gusset.
pub fn rupture(sheet: &mut Sheet, section: &WhitmoreAreas, a_n: Q) -> Strength {
    let mut nominal = section.gusset.steel.f_u * a_n;
    for &(web, area) in &section.webs {
        nominal = nominal + web.steel.f_u * area;
    }
    sheet.strength("R_n", &states::WHITMORE_RUPTURE, &TENSION_RUPTURE, nominal)
}

/// A gusset that is no `column` yields before it buckles.
pub fn buckling(sheet: &mut Sheet, section: &WhitmoreAreas, column: Option<Unbraced>) -> Strength {
    let FailingStress { stress, clause } = if let Some(Unbraced { k, length }) = column {
        j4_4_compression::plate_stress(sheet, &section.gusset, k, length)
    } else {
        FailingStress { stress: section.gusset.steel.f_y, clause: &COMPRESSION_YIELD }
    };
    if !section.webs.is_empty() {
        sheet.remark("By bracecalc's own model, a web takes no more stress than the gusset does when it buckles.");
    }
    sheet.strength("R_n", &states::WHITMORE_BUCKLING, clause, in_compression(section, stress))
}

/// The nominal strength in compression if the gusset could not buckle.
pub fn squash_load(sheet: &mut Sheet, section: &WhitmoreAreas) -> Q {
    let nominal = in_compression(section, section.gusset.steel.f_y);
    sheet.define("P_y", "Strength of the Whitmore section without buckling", &WHITMORE, nominal)
}

/// A web takes no more than the gusset's `stress`, nor than its own yield stress.
fn in_compression(section: &WhitmoreAreas, stress: Q) -> Q {
    let mut nominal = stress * section.a_w;
    for &(web, area) in &section.webs {
        let in_web = if web.steel.f_y.value < stress.value { web.steel.f_y } else { stress };
        nominal = nominal + in_web * area;
    }
    nominal
}
