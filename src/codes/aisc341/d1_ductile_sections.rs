//! §D1 and Table D1.1: the width-to-thickness limits of a brace that must be highly or moderately ductile.

use crate::catalog::sources::aisc_341;
use crate::catalog::{E, Family, Member};
use crate::codes::aisc341::a3_2_expected_strength;
use crate::limits::sections::clear_depth;
use crate::limits::states;
use crate::record::{Clause, Edition, Part, Q, Sheet, Strength, sqrt, symbol};

pub const DUCTILE_SECTIONS: Clause = aisc_341("§D1");

/// One row of the table, for each class of member: its coefficient in 2016, and in 2022.
struct Row {
    highly: [f64; 2],
    moderately: [f64; 2],
}

// Each is times the root of E/(R_y F_y), but for a round wall, which is times that ratio itself.
const OUTSTAND: Row = Row { highly: [0.32, 0.30], moderately: [0.40, 0.38] };
const WEB: Row = Row { highly: [1.57, 1.49], moderately: [1.57, 1.49] };
const FLAT_WALL: Row = Row { highly: [0.65, 0.65], moderately: [0.76, 0.76] };
const ROUND_WALL: Row = Row { highly: [0.053, 0.053], moderately: [0.062, 0.062] };

/// Each element of the brace, or of one shape of a pair.
pub fn check(sheet: &mut Sheet, brace: &Member, is_highly_ductile: bool) {
    let class = Class { is_highly_ductile, edition: sheet.basis.edition };
    let single = Member { shape: brace.shape.half().unwrap_or(brace.shape), ..*brace };
    let r_y = a3_2_expected_strength::r_y(sheet, &brace.steel, Part::Brace);
    let stiffness = E / (r_y * brace.steel.f_y);
    let for_outstand = class.coefficient(OUTSTAND) * sqrt(stiffness);
    let for_web = class.coefficient(WEB) * sqrt(stiffness);
    let b = single.length(single.shape.d.max(single.shape.b), symbol!("b", "greatest outside size"));
    match single.shape.family {
        Family::RectangularHss => {
            let t = single.wall().t;
            class.check(sheet, "wall", (b - 3.0 * t) / t, class.coefficient(FLAT_WALL) * sqrt(stiffness));
        }
        Family::RoundHss | Family::Pipe => {
            class.check(sheet, "wall", b / single.wall().t, class.coefficient(ROUND_WALL) * stiffness);
        }
        Family::I => {
            let h = clear_depth(sheet, &single);
            class.check(sheet, "flange", single.b_f() / (2.0 * single.t_f()), for_outstand);
            class.check(sheet, "web", h / single.t_w(), for_web);
        }
        Family::Channel => {
            let h = clear_depth(sheet, &single);
            class.check(sheet, "flange", single.b_f() / single.t_f(), for_outstand);
            class.check(sheet, "web", h / single.t_w(), for_web);
        }
        Family::Tee => {
            class.check(sheet, "flange", single.b_f() / (2.0 * single.t_f()), for_outstand);
            class.check(sheet, "stem", single.d() / single.t_w(), for_outstand);
        }
        Family::Bar => {}
        // What is left is an angle.
        _ => {
            let t = single.length(single.shape.tw, symbol!("t", "thickness"));
            class.check(sheet, "leg", b / t, for_outstand);
        }
    }
}

/// The column of the table that applies.
struct Class {
    is_highly_ductile: bool,
    edition: Edition,
}

impl Class {
    fn coefficient(&self, row: Row) -> f64 {
        let [in_2016, in_2022] = if self.is_highly_ductile { row.highly } else { row.moderately };
        self.edition.pick(in_2016, in_2022)
    }

    /// Prints one element's `ratio` and its `limit`, and compares them.
    fn check(&self, sheet: &mut Sheet, element: &'static str, ratio: Q, limit: Q) {
        let meaning = format_args!("Width over thickness of the {element}");
        let ratio = sheet.define(format_args!("lambda_{element}"), meaning, &DUCTILE_SECTIONS, ratio);
        let meaning = if self.is_highly_ductile { "Limit, highly ductile" } else { "Limit, moderately ductile" };
        let limit = sheet.define(format_args!("lambda_max_{element}"), meaning, &DUCTILE_SECTIONS, limit);
        let most = Strength { available: limit, limit: &states::WIDTH_TO_THICKNESS, clause: &DUCTILE_SECTIONS };
        sheet.require_at_most((Part::Brace, element), ratio, most);
    }
}
