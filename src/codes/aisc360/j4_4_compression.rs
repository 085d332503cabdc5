//! §J4.4: yielding and buckling of a connecting element in compression.

use crate::catalog::sources::aisc_360;
use crate::catalog::{Ply, Steel};
use crate::codes::aisc360::e3_flexural_buckling;
use crate::codes::aisc360::e3_flexural_buckling::COLUMN_STRENGTH;
use crate::limits::states;
use crate::record::{Clause, Q, Sheet, Strength, clause, sqrt};

pub const COMPRESSION_YIELD: Clause = aisc_360("Eq. J4-6").factors(0.90, 1.67);
pub const PLATE_SLENDERNESS: Clause = aisc_360("§J4.4");

/// Up to this L_c/r an element yields before it buckles.
pub const STOCKY: f64 = 25.0;

/// The stress at which an element fails, and the clause that gives its strength.
pub struct FailingStress {
    pub stress: Q,
    pub clause: &'static Clause,
}

/// A section too short to buckle.
pub fn yielding(sheet: &mut Sheet, steel: &Steel, a_g: Q) -> Strength {
    sheet.strength("P_n", &states::COMPRESSION_YIELD, &COMPRESSION_YIELD, steel.f_y * a_g)
}

/// A flat plate as a column.
pub fn plate(sheet: &mut Sheet, ply: &Ply, a_g: Q, k: Q, length: Q) -> Strength {
    let FailingStress { stress, clause } = plate_stress(sheet, ply, k, length);
    sheet.strength("P_n", &states::BUCKLING, clause, stress * a_g)
}

pub fn plate_stress(sheet: &mut Sheet, ply: &Ply, k: Q, length: Q) -> FailingStress {
    let r = sheet.define("r", "Radius of gyration of the plate", &clause::GEOMETRY, ply.t / sqrt(12.0));
    let slenderness = sheet.define("lambda_c", "Slenderness", &PLATE_SLENDERNESS, k * length / r);
    failing_stress(sheet, ply.steel.f_y, slenderness, "the plate yields before it buckles")
}

/// Angles between two groups of bolts, as a column.
pub fn angles(sheet: &mut Sheet, steel: &Steel, a_g: Q, slenderness: Q) -> Strength {
    let slenderness = sheet.define("lambda_c", "Slenderness", &PLATE_SLENDERNESS, slenderness);
    if sheet.at_most(slenderness, STOCKY, "the angles yield before they buckle", "Chapter E applies") {
        return yielding(sheet, steel, a_g).called(&states::BUCKLING);
    }
    let f_cr = e3_flexural_buckling::critical_stress(sheet, steel.f_y, slenderness);
    sheet.strength("P_n", &states::BUCKLING, &COLUMN_STRENGTH, f_cr * a_g)
}

/// F_y for a stocky element, of which the sheet says `if_stocky`, and otherwise the stress of §E3.
pub fn failing_stress(sheet: &mut Sheet, f_y: Q, slenderness: Q, if_stocky: &'static str) -> FailingStress {
    if sheet.at_most(slenderness, STOCKY, if_stocky, "Chapter E applies") {
        FailingStress { stress: f_y, clause: &COMPRESSION_YIELD }
    } else {
        let f_cr = e3_flexural_buckling::critical_stress(sheet, f_y, slenderness);
        FailingStress { stress: f_cr, clause: &COLUMN_STRENGTH }
    }
}
