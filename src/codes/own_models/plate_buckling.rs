//! A plate's strength in compression from its elastic buckling load, by the column curve of §J4.4 and §E3.

use crate::catalog::{E, Steel};
use crate::codes::aisc360::e3_flexural_buckling;
use crate::codes::aisc360::e3_flexural_buckling::{COLUMN_STRENGTH, EULER_STRESS};
use crate::codes::aisc360::j4_4_compression::{COMPRESSION_YIELD, PLATE_SLENDERNESS, STOCKY};
use crate::limits::states;
use crate::record::{PI, Q, Sheet, Strength, clause, kips, number, sqrt};

/// `p_y` is its nominal strength if it could not buckle, and `p_cr` its elastic buckling load.
pub fn strength(sheet: &mut Sheet, steel: &Steel, p_y: Q, p_cr: Q) -> Strength {
    let f_y = steel.f_y;
    let f_e = sheet.define("F_e", "Elastic buckling stress", &clause::OWN_MODEL, f_y * p_cr / p_y);
    let slenderness = PI * sqrt(E / f_e);
    let slenderness = sheet.define("lambda_c", "Slenderness of a column with that stress", &EULER_STRESS, slenderness);
    let name = e3_flexural_buckling::stress_name(sheet);
    let is_stocky = sheet.at_most(slenderness, STOCKY, "the plate yields before it buckles", "Chapter E applies");
    let (source, f_cr) = if is_stocky {
        (&COMPRESSION_YIELD, sheet.define(name, "Critical stress", &PLATE_SLENDERNESS, f_y))
    } else {
        (&COLUMN_STRENGTH, e3_flexural_buckling::column_curve(sheet, name, "Critical stress", f_y, f_e))
    };
    let p_n = sheet.define("P_n", "Nominal strength", source, f_cr / f_y * p_y);
    let available = sheet.available("P_n", "Available strength", source, p_n);
    Strength { available, limit: &states::PLATE_BUCKLING, clause: source }
}

/// For a plate that is taken to be too stocky to buckle.
pub fn without_buckling(sheet: &mut Sheet, p_y: Q) -> Strength {
    sheet.strength("R_n", &states::PLATE_BUCKLING, &COMPRESSION_YIELD, p_y)
}

/// For a plate whose buckling load could not be found. It fails under any compression.
pub fn unknown() -> Strength {
    Strength { available: kips(0.0), limit: &states::PLATE_BUCKLING, clause: &COLUMN_STRENGTH }
}

/// K of a plate between two groups of fasteners.
pub fn sway_length_factor(sheet: &mut Sheet) -> Q {
    sheet.define("K", "For ends that are fixed but free to sway", &clause::OWN_MODEL, number(1.2))
}
