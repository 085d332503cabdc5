//! §J4.4: yielding and buckling of a connecting element in compression.

use crate::catalog::sources::aisc_360;
use crate::catalog::{Ply, Steel};
use crate::codes::aisc360::e3_flexural_buckling;
use crate::codes::aisc360::e3_flexural_buckling::COLUMN_STRENGTH;
use crate::limits::states;
use crate::record::{Clause, Q, Sheet, Strength, clause, sqrt};

pub const COMPRESSION_YIELD: Clause = aisc_360("Eq. J4-6").factors(0.90, 1.67);
pub const PLATE_SLENDERNESS: Clause = aisc_360("§J4.4");

/// A section too short to buckle.
pub fn yielding(sheet: &mut Sheet, steel: &Steel, a_g: Q) -> Strength {
    sheet.strength("P_n", &states::COMPRESSION_YIELD, &COMPRESSION_YIELD, steel.f_y * a_g)
}

/// A flat plate as a column.
pub fn plate(sheet: &mut Sheet, ply: &Ply, a_g: Q, k: Q, length: Q) -> Strength {
    let (stress, clause) = plate_stress(sheet, ply, k, length);
    sheet.strength("P_n", &states::BUCKLING, clause, stress * a_g)
}

/// The stress at which a plate fails as a column, and the clause that gives its strength.
pub fn plate_stress(sheet: &mut Sheet, ply: &Ply, k: Q, length: Q) -> (Q, &'static Clause) {
    let r = sheet.define("r", "Radius of gyration of the plate", &clause::GEOMETRY, ply.t / sqrt(12.0));
    let slenderness = sheet.define("lambda_c", "Slenderness", &PLATE_SLENDERNESS, k * length / r);
    if sheet.at_most(slenderness, 25.0, "the plate yields before it buckles", "Chapter E applies") {
        return (ply.steel.f_y, &COMPRESSION_YIELD);
    }
    (e3_flexural_buckling::critical_stress(sheet, ply.steel.f_y, slenderness), &COLUMN_STRENGTH)
}

/// Angles between two groups of bolts, as a column.
pub fn angles(sheet: &mut Sheet, steel: &Steel, a_g: Q, slenderness: Q) -> Strength {
    let slenderness = sheet.define("lambda_c", "Slenderness", &PLATE_SLENDERNESS, slenderness);
    if sheet.at_most(slenderness, 25.0, "the angles yield before they buckle", "Chapter E applies") {
        yielding(sheet, steel, a_g).called(&states::BUCKLING)
    } else {
        let stress = e3_flexural_buckling::critical_stress(sheet, steel.f_y, slenderness);
        sheet.strength("P_n", &states::BUCKLING, &COLUMN_STRENGTH, stress * a_g)
    }
}
