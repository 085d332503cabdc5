//! §A3.1: the strongest steel that a part may be of, if it is expected to yield.

use crate::catalog::Member;
use crate::catalog::sources::aisc_341;
use crate::limits::seismic::{Fuse, System};
use crate::limits::states;
use crate::record::{Clause, Part, Q, Sheet, Strength, ksi};
use crate::units::{Dim, UnitSystem};

pub const SEISMIC_STEELS: Clause = aisc_341("§A3.1");

/// The steel of a beam or a column that may yield.
pub fn check_member(sheet: &mut Sheet, system: System, member: &Member) {
    check(sheet, system, member.part, member.steel.f_y);
}

/// The steel of the part that is meant to yield.
pub fn check_fuse(sheet: &mut Sheet, system: System, fuse: &Fuse) {
    match *fuse {
        Fuse::Brace(strut) | Fuse::Overstrength { strut, .. } => {
            check(sheet, system, Part::Brace, strut.member.steel.f_y)
        }
        Fuse::Link { link, .. } => check(sheet, system, Part::Link, link.steel.f_y),
        Fuse::Core { f_y, r_y: Some(_), .. } => check(sheet, system, Part::Brace, f_y),
        // With no R_y this stress is the coupons', so the specified one may be less.
        Fuse::Core { f_y, r_y: None, .. } => {
            if f_y.value > limit(system, Part::Brace, f_y).value {
                sheet.warn(STRONG_CORE);
            }
        }
    }
}

fn check(sheet: &mut Sheet, system: System, part: Part, f_y: Q) {
    let most = Strength { available: limit(system, part, f_y), limit: &states::MAX_YIELD, clause: &SEISMIC_STEELS };
    sheet.require_at_most(part, f_y, most);
}

/// The limit on the specified `f_y` of this part.
fn limit(system: System, part: Part, f_y: Q) -> Q {
    const ROUND_OFF: f64 = 1e-9;
    let (in_ksi, in_mpa) = if part == Part::Column {
        (70.0, 485.0)
    } else if system == System::Ocbf {
        (55.0, 380.0)
    } else {
        (50.0, 345.0)
    };
    // The standard's metric value is a little the greater, and a steel that is specified by it passes.
    let mpa_per_ksi = UnitSystem::Si.unit(Dim::STRESS).per_base;
    let metric = in_mpa / mpa_per_ksi;
    if f_y.value > in_ksi && f_y.value <= metric + ROUND_OFF { ksi(metric) } else { ksi(in_ksi) }
}

const STRONG_CORE: &str = "A core's `core_Fy` is over 50 ksi (345 MPa). Its specified yield stress may not be, \
    unless tests justify it (AISC 341 §A3.1).";
