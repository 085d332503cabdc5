//! §J3.8 and §J3.9 (§J3.9 and §J3.10 in 2022): slip of a slip-critical joint. The catalog holds μ and T_b.

use crate::catalog::sources::{SLIP_CONSTANTS, aisc_360};
use crate::catalog::{Bolt, Hole};
use crate::limits::bolts::{Faying, bolt_count, runs_along_slot};
use crate::limits::states;
use crate::record::{Clause, Design, Q, Sheet, Strength, count, max, number, symbol};

pub const SLIP_STANDARD: Clause = aisc_360("Eq. J3-4").factors(1.00, 1.50);
pub const SLIP_OVERSIZED: Clause = aisc_360("Eq. J3-4").factors(0.85, 1.76);
pub const SLIP_LONG_SLOT: Clause = aisc_360("Eq. J3-4").factors(0.70, 2.14);
const SLIP_TENSION_LRFD: Clause = aisc_360("Eq. J3-5a");
const SLIP_TENSION_ASD: Clause = aisc_360("Eq. J3-5b");

const D_U: Q = number(1.13).named(symbol!("D_u", "ratio of installed to specified pretension", SLIP_CONSTANTS));

/// The slip resistance of a group, while `tension` on it eases the clamping.
pub fn strength(sheet: &mut Sheet, faying: &Faying, tension: Q) -> Strength {
    let source = factors(faying.bolt.hole, runs_along_slot(faying.bolt.hole, faying.direction));
    let n = bolt_count(faying.bolts);
    let r_s = one_bolt(sheet, faying, source);
    if tension.value <= 0.0 {
        return sheet.strength("R_n", &states::BOLT_SLIP, source, n * r_s);
    }
    let t_b = pretension(&faying.bolt);
    let (equation, k_sc) = if sheet.basis.design == Design::Asd {
        (&SLIP_TENSION_ASD, 1.0 - 1.5 * tension / (D_U * t_b * n))
    } else {
        (&SLIP_TENSION_LRFD, 1.0 - tension / (D_U * t_b * n))
    };
    let k_sc = sheet.define("k_sc", "Clamping left under tension", equation, max(k_sc, 0.0));
    sheet.strength("R_n", &states::BOLT_SLIP, source, k_sc * n * r_s)
}

/// A group that turns, with its `coefficient` from the instantaneous center.
pub fn eccentric(sheet: &mut Sheet, faying: &Faying, coefficient: Q) -> Strength {
    // Its bolts slip in every direction.
    let is_along_slot = true;
    let source = factors(faying.bolt.hole, is_along_slot);
    let r_s = one_bolt(sheet, faying, source);
    sheet.strength("R_n", &states::BOLT_SLIP, source, coefficient * r_s)
}

/// Eq. J3-4.
fn one_bolt(sheet: &mut Sheet, faying: &Faying, source: &'static Clause) -> Q {
    if faying.bolt.grade.has_snug_only_grade() {
        sheet.remark("These bolts must be Grade 2 assemblies, since Grade 1 may not be pretensioned.");
    }
    let h_f = if faying.bolt.fillers <= 1 {
        number(1.0).named(symbol!("h_f", "factor for at most one filler", SLIP_CONSTANTS))
    } else {
        number(0.85).named(symbol!("h_f", "factor for two fillers or more", SLIP_CONSTANTS))
    };
    let mu = faying.class.mu();
    let t_b = pretension(&faying.bolt);
    let n_s = count(faying.planes).named(symbol!("n_s", "number of slip planes"));
    sheet.define("r_s", "Slip resistance of one bolt", source, mu * D_U * h_f * t_b * n_s)
}

/// Which φ and Ω apply.
fn factors(hole: Hole, is_along_slot: bool) -> &'static Clause {
    let is_short_slot = hole == Hole::ShortTransverse || hole == Hole::ShortParallel;
    if hole.is_long() {
        &SLIP_LONG_SLOT
    } else if hole == Hole::Standard || (is_short_slot && !is_along_slot) {
        &SLIP_STANDARD
    } else {
        &SLIP_OVERSIZED
    }
}

/// A bolt that cannot be pretensioned has no value, which fails the check.
fn pretension(bolt: &Bolt) -> Q {
    bolt.pretension().unwrap_or(number(f64::NAN))
}
