//! After Design Guide 24: a plate that sways out of its plane between a brace and a support, with the moment of a lap.

use crate::catalog::Ply;
use crate::codes::aisc360::h1_beam_column::BEAM_COLUMN;
use crate::codes::aisc360::{h1_beam_column, j4_1_tension, j4_4_compression, j4_5_flexure};
use crate::limits::states;
use crate::record::{Clause, Q, Sheet, Strength, clause, max, number};

const DESIGN_GUIDE_24: Clause = Clause::source("After AISC Design Guide 24");

/// K for ends that are fixed but free to sway.
const SWAY_K: f64 = 1.2;

/// The force at which compression and the moment of its eccentricity `e` use up the plate.
///
/// A `given` K counts only where it is the greater.
pub fn strength(sheet: &mut Sheet, ply: &Ply, width: Q, given: Option<Q>, length: Q, e: Q) -> Strength {
    let a_g = sheet.positive("A_g", "Area of the plate that sways", &clause::GEOMETRY, width * ply.t);
    let k = if let Some(k) = given {
        sheet.define("K_sw", "As given, but no less than for sway", &DESIGN_GUIDE_24, max(k, SWAY_K))
    } else {
        sheet.define("K", "For ends that are fixed but free to sway", &DESIGN_GUIDE_24, number(SWAY_K))
    };
    let column = j4_4_compression::plate(sheet, ply, a_g, k, length);
    if e.is_zero() {
        return column.called(&states::SWAY_BUCKLING);
    }
    let z = sheet.define("Z", "Plastic modulus, out of plane", &clause::GEOMETRY, width * ply.t.pow(2.0) / 4.0);
    let p_c = column.available;
    let m_c = j4_5_flexure::yielding(sheet, &ply.steel, z).available;
    let e_m = sheet.define("e_m", "Lever at each end, which share the moment", &DESIGN_GUIDE_24, e / 2.0);

    sheet.remark("The moment is the force times $e_m$, so the interaction equation is solved for the force.");
    // Eq. H1-1a.
    let meaning = "Force at which the interaction for a large axial share reaches 1";
    let mut p = sheet.define("P_1", meaning, &BEAM_COLUMN, 1.0 / (1.0 / p_c + 8.0 * e_m / (9.0 * m_c)));
    if !sheet.at_most(0.2 * p_c, p, "that equation applies", "the equation for a small share applies") {
        // Eq. H1-1b.
        let meaning = "Force at which the interaction for a small axial share reaches 1";
        p = sheet.define("P_2", meaning, &BEAM_COLUMN, 1.0 / (1.0 / (2.0 * p_c) + e_m / m_c));
    }
    let available = sheet.define_available("R_n", "Strength in sway", &BEAM_COLUMN, p);
    Strength { available, limit: &states::SWAY_BUCKLING, clause: &BEAM_COLUMN }
}

/// The first-order interaction (§H1.2) of a tension `p` with the same moment.
pub fn in_tension(sheet: &mut Sheet, ply: &Ply, width: Q, e: Q, p: Q) -> f64 {
    let p_c = j4_1_tension::yielding(sheet, &ply.steel, width * ply.t).available;
    let m_c = j4_5_flexure::yielding(sheet, &ply.steel, width * ply.t.pow(2.0) / 4.0).available;
    let m_r = p * e / 2.0;
    h1_beam_column::combined(sheet, p / p_c, m_r / m_c).value
}
