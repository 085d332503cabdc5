//! Chapter K: plastification of an HSS's wall under a plate that runs along it, and the sections that are covered.
//!
//! A round wall follows §K2, and a flat one the yield lines of the Manual's Part 9.

use crate::catalog::Member;
use crate::catalog::sources::aisc_360;
use crate::codes::aisc_manual::part9_yield_lines::YIELD_LINES;
use crate::codes::aisc360::k1_chord_stress;
use crate::limits::states;
use crate::limits::supports::{LoadedArea, Plastification, wall_width};
use crate::record::{Clause, Q, Sheet, clause, ksi, number, sqrt, symbol};

const HSS_END_DISTANCE: Clause = aisc_360("Chapter K").in_2022("§K1.4");
pub const ROUND_WALL: Clause = aisc_360("§K2").in_2022("Eq. K2-2a").factors(0.90, 1.67);
pub const ROUND_WALL_MOMENT: Clause = aisc_360("§K2").in_2022("Eq. K2-2b").factors(0.90, 1.67);

/// `end_distance` is from the middle of the plate. The `axial` force and the `moment` are the column's own.
pub fn plastification(
    sheet: &mut Sheet,
    column: &Member,
    plate: &LoadedArea,
    end_distance: Option<Q>,
    axial: Option<Q>,
    moment: Option<Q>,
) -> Plastification {
    require_limits(sheet, column);
    let q_f = k1_chord_stress::wall_factor(sheet, column, axial, moment);
    let b = wall_width(column);
    let l = plate.length;
    let beta = sheet.define("beta_p", "Width ratio", &clause::GEOMETRY, plate.width / b);
    if beta.value > 0.85 {
        sheet.fault("a plate thicker than 0.85 of the HSS's width is not covered", "use a wider column");
    }

    let mut r_0 = column.steel.f_y * column.wall().t.pow(2.0) * q_f;
    if let Some(end) = end_distance {
        let l_min = if column.shape.is_round() { b * (1.25 - beta / 2.0) } else { b * sqrt(1.0 - beta) };
        let l_min = sheet.define("l_min", "Wall needed beyond the plate", &HSS_END_DISTANCE, l_min);
        if !sheet.at_most(l / 2.0 + l_min, end, "the plate is clear of the end", "the end halves the strength") {
            r_0 = 0.5 * r_0;
        }
    }
    if plate.is_through {
        sheet.remark("The plate passes through the column, and both walls resist it.");
        r_0 = 2.0 * r_0;
    }
    let source = if column.shape.is_round() { &ROUND_WALL } else { &YIELD_LINES };
    let r_0 = sheet.define("R_0", "Basic strength of the wall", source, r_0);
    let eta = sheet.define("eta_p", "Length ratio", &clause::GEOMETRY, l / b);
    if column.shape.is_round() { round_wall(sheet, r_0, l, eta) } else { flat_wall(sheet, r_0, l, eta, beta) }
}

fn round_wall(sheet: &mut Sheet, r_0: Q, l: Q, eta: Q) -> Plastification {
    let r_n = sheet.define("R_n", "Nominal strength under normal force", &ROUND_WALL, 5.5 * r_0 * (1.0 + 0.25 * eta));
    let m_n = sheet.define("M_n", "Nominal strength under moment", &ROUND_WALL_MOMENT, 0.8 * l * r_n);
    Plastification {
        normal: sheet.strength("R_n", &states::WALL_PLASTIFICATION, &ROUND_WALL, r_n),
        moment: sheet.strength("M_n", &states::WALL_PLASTIFICATION, &ROUND_WALL_MOMENT, m_n),
    }
}

fn flat_wall(sheet: &mut Sheet, r_0: Q, l: Q, eta: Q, beta: Q) -> Plastification {
    let r_n = r_0 * (2.0 * eta / (1.0 - beta) + 4.0 / sqrt(1.0 - beta));
    let r_n = sheet.define("R_n", "Nominal strength under normal force", &YIELD_LINES, r_n);
    let m_n = r_0 * l * (1.0 / (2.0 * eta) + 2.0 / sqrt(1.0 - beta) + eta / (1.0 - beta));
    let m_n = sheet.define("M_n", "Nominal strength under moment", &YIELD_LINES, m_n);
    Plastification {
        normal: sheet.strength("R_n", &states::WALL_PLASTIFICATION, &YIELD_LINES, r_n),
        moment: sheet.strength("M_n", &states::WALL_PLASTIFICATION, &YIELD_LINES, m_n),
    }
}

/// Refuses a section beyond the range that the equations were tested on.
pub fn require_limits(sheet: &mut Sheet, column: &Member) {
    let b = wall_width(column);
    let t = column.wall().t;
    let steel = column.steel;
    if column.shape.is_round() {
        require(sheet, "D/t", b / t, number(50.0), "the wall is within Chapter K's limit");
    } else {
        let h = column.length(column.shape.d, symbol!("H", "depth in the frame's plane"));
        require(sheet, "B/t", b / t, number(35.0), "the loaded wall is within Chapter K's limit");
        require(sheet, "H/t", h / t, number(35.0), "the side walls are within Chapter K's limit");
    }
    require(sheet, "Fy", steel.f_y, ksi(52.0), "the steel's strength is within Chapter K's limit");
    // The Specification accepts this grade by name, at 0.806.
    if steel.name() != "A500-C" {
        require(sheet, "Fy/Fu", steel.f_y / steel.f_u, number(0.8), "the steel is ductile enough for Chapter K");
    }
}

/// The closer limit on a round section that a force passes straight across.
pub fn require_cross_limit(sheet: &mut Sheet, column: &Member) {
    let slenderness = wall_width(column) / column.wall().t;
    let most = number(40.0);
    if slenderness.value > most.value {
        refuse(sheet, "D/t, with a transfer force,", slenderness, most);
    }
}

fn require(sheet: &mut Sheet, what: &str, value: Q, most: Q, conclusion: &'static str) {
    if !sheet.at_most(value, most, conclusion, "") {
        refuse(sheet, what, value, most);
    }
}

fn refuse(sheet: &mut Sheet, what: &str, value: Q, most: Q) {
    let (value, most) = (sheet.text(value), sheet.text(most));
    sheet.fault(
        format!("this HSS is outside the limits of Chapter K: {what} is {value}, and may be at most {most}"),
        "use a section with a thicker wall, in a grade such as A500-C",
    );
}
