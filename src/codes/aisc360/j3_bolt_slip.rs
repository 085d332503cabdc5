//! §J3.8 and §J3.9 (§J3.9 and §J3.10 in 2022): slip of a slip-critical joint.

use crate::catalog::Hole;
use crate::catalog::sources::{SLIP_CONSTANTS, aisc_360};
use crate::geometry::{EPSILON, point};
use crate::limits::bolts::{Faying, bolt_count};
use crate::limits::states;
use crate::record::{Clause, Design, Q, Sheet, Strength, count, max, number, symbol};

pub const SLIP_STANDARD: Clause = aisc_360("Eq. J3-4").factors(1.00, 1.50);
pub const SLIP_OVERSIZED: Clause = aisc_360("Eq. J3-4").factors(0.85, 1.76);
pub const SLIP_LONG_SLOT: Clause = aisc_360("Eq. J3-4").factors(0.70, 2.14);
pub const SLIP_TENSION_LRFD: Clause = aisc_360("Eq. J3-5a");
pub const SLIP_TENSION_ASD: Clause = aisc_360("Eq. J3-5b");

/// The slip resistance of the group, while `tension` on it eases the clamping.
pub fn strength(sheet: &mut Sheet, faying: &Faying, tension: Q) -> Strength {
    let source = factors(faying);
    let ((t_b, d_u), n) = (clamping(faying), bolt_count(faying.bolts));
    let r_s = one_bolt(sheet, faying, source);
    if tension.value <= 0.0 {
        return sheet.strength("R_n", &states::BOLT_SLIP, source, n * r_s);
    }
    let (reduction, eased) = match sheet.basis.design {
        Design::Lrfd | Design::Nominal => (&SLIP_TENSION_LRFD, tension),
        Design::Asd => (&SLIP_TENSION_ASD, 1.5 * tension),
    };
    let k_sc = sheet.define("k_sc", "Clamping left under tension", reduction, max(1.0 - eased / (d_u * t_b * n), 0.0));
    sheet.strength("R_n", &states::BOLT_SLIP, source, k_sc * n * r_s)
}

/// A group that turns, with its `coefficient` from the instantaneous centre. Its bolts slip in every direction.
pub fn eccentric(sheet: &mut Sheet, faying: &Faying, coefficient: Q) -> Strength {
    let source = factors(&Faying { direction: point(1.0, 1.0), ..*faying });
    let r_s = one_bolt(sheet, faying, source);
    sheet.strength("R_n", &states::BOLT_SLIP, source, coefficient * r_s)
}

/// T_b and D_u.
fn clamping(faying: &Faying) -> (Q, Q) {
    let d_u = number(1.13).named(symbol!("D_u", "ratio of installed to specified pretension", SLIP_CONSTANTS));
    (faying.bolt.pretension().unwrap_or(number(f64::NAN)), d_u)
}

fn one_bolt(sheet: &mut Sheet, faying: &Faying, source: &'static Clause) -> Q {
    if faying.bolt.grade.has_snug_only_grade() {
        sheet.remark("These bolts must be Grade 2 assemblies, since Grade 1 may not be pretensioned.");
    }
    let h_f = match faying.bolt.fillers {
        0 | 1 => number(1.0).named(symbol!("h_f", "factor for at most one filler", SLIP_CONSTANTS)),
        _ => number(0.85).named(symbol!("h_f", "factor for two fillers or more", SLIP_CONSTANTS)),
    };
    let ((t_b, d_u), n_s) = (clamping(faying), count(faying.planes).named(symbol!("n_s", "number of slip planes")));
    sheet.define("r_s", "Slip resistance of one bolt", source, faying.class.mu() * d_u * h_f * t_b * n_s)
}

fn factors(faying: &Faying) -> &'static Clause {
    let hole = faying.bolt.hole;
    let along_slot = if hole.is_transverse() { faying.direction.y } else { faying.direction.x }.abs() > EPSILON;
    match hole {
        Hole::Standard => &SLIP_STANDARD,
        Hole::LongTransverse | Hole::LongParallel => &SLIP_LONG_SLOT,
        Hole::ShortTransverse | Hole::ShortParallel if !along_slot => &SLIP_STANDARD,
        _ => &SLIP_OVERSIZED,
    }
}
