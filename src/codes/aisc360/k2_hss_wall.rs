//! Chapter K, with the yield lines of the Manual's Part 9: the wall of an HSS under a plate that runs along it.

use crate::catalog::Member;
use crate::catalog::sources::aisc_360;
use crate::codes::aisc_manual::part9_yield_lines::YIELD_LINES;
use crate::codes::aisc360::k1_chord_stress;
use crate::limits::states;
use crate::limits::supports::{Footprint, Plastification};
use crate::record::{Clause, Q, Sheet, clause, ksi, number, sqrt, symbol};

pub const HSS_END_DISTANCE: Clause = aisc_360("Chapter K").in_2022("§K1.4");
pub const ROUND_WALL: Clause = aisc_360("§K2").in_2022("Eq. K2-2a").factors(0.90, 1.67);
pub const ROUND_WALL_MOMENT: Clause = aisc_360("§K2").in_2022("Eq. K2-2b").factors(0.90, 1.67);

/// `end_distance` is from the middle of the plate.
pub fn plastification(
    sheet: &mut Sheet,
    column: &Member,
    plate: &Footprint,
    end_distance: Option<Q>,
    axial: Option<Q>,
    moment: Option<Q>,
) -> Plastification {
    require_limits(sheet, column);
    let q_f = k1_chord_stress::chord_stress(sheet, column, axial, moment);
    let (b, l, is_round) = (width(column), plate.length, column.shape.is_round());
    let beta = sheet.define("beta_p", "Width ratio", &clause::GEOMETRY, plate.width / b);
    if beta.value > 0.85 {
        sheet.fault("a plate thicker than 0.85 of the HSS's width is not covered", "use a wider column");
    }
    let mut unit = column.steel.f_y * column.wall().t.pow(2.0) * q_f;
    if let Some(end) = end_distance {
        let reach = if is_round { b * (1.25 - beta / 2.0) } else { b * sqrt(1.0 - beta) };
        let reach = sheet.define("l_min", "Wall needed beyond the plate", &HSS_END_DISTANCE, reach);
        if !sheet.at_most(l / 2.0 + reach, end, "the plate is clear of the end", "the end halves the strength") {
            unit = 0.5 * unit;
        }
    }
    if plate.is_through {
        sheet.remark("The plate passes through the column, and both walls resist it.");
        unit = 2.0 * unit;
    }
    let sources = if is_round { [&ROUND_WALL, &ROUND_WALL_MOMENT] } else { [&YIELD_LINES; 2] };
    let unit = sheet.define("R_0", "Basic strength of the wall", sources[0], unit);
    let eta = sheet.define("eta_p", "Length ratio", &clause::GEOMETRY, l / b);
    let r_n = match is_round {
        true => 5.5 * unit * (1.0 + 0.25 * eta),
        false => unit * (2.0 * eta / (1.0 - beta) + 4.0 / sqrt(1.0 - beta)),
    };
    let r_n = sheet.define("R_n", "Nominal strength under normal force", sources[0], r_n);
    let m_n = match is_round {
        true => 0.8 * l * r_n,
        false => unit * l * (1.0 / (2.0 * eta) + 2.0 / sqrt(1.0 - beta) + eta / (1.0 - beta)),
    };
    let m_n = sheet.define("M_n", "Nominal strength under moment", sources[1], m_n);
    Plastification {
        normal: sheet.strength("R_n", &states::WALL_PLASTIFICATION, sources[0], r_n),
        moment: sheet.strength("M_n", &states::WALL_PLASTIFICATION, sources[1], m_n),
    }
}

/// Refuses a section beyond the range that the equations were tested on.
pub fn require_limits(sheet: &mut Sheet, column: &Member) {
    let (t, steel) = (column.wall().t, column.steel);
    if column.shape.is_round() {
        require(sheet, "D/t", width(column) / t, number(50.0), "the wall is within Chapter K's limit");
    } else {
        let h = column.length(column.shape.d, symbol!("H", "depth in the frame's plane"));
        require(sheet, "B/t", width(column) / t, number(35.0), "the loaded wall is within Chapter K's limit");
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
    let slenderness = width(column) / column.wall().t;
    if slenderness.value > 40.0 {
        refuse(sheet, "D/t, with a transfer force,", slenderness, number(40.0));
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

pub fn width(column: &Member) -> Q {
    let name =
        if column.shape.is_round() { symbol!("D", "diameter") } else { symbol!("B", "width of the loaded wall") };
    column.length(column.shape.b, name)
}
