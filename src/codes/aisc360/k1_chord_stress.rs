//! Chapter K (§K1.3 in 2022): how much of a column's strength its own forces use, and the factor Q_f for that.
//!
//! The axial force is taken as compression whatever its sign, and the moment as compressing the loaded wall.

use crate::catalog::Member;
use crate::catalog::sources::aisc_360;
use crate::codes::aisc360::j4_4_compression;
use crate::limits::sections::elastic_modulus;
use crate::record::{Clause, Design, Q, Sheet, min, number, symbol};

pub const CHORD_STRESS: Clause = aisc_360("Chapter K").in_2022("§K1.3");

/// Q_f of a wall under a plate that runs along it.
pub fn wall_factor(sheet: &mut Sheet, column: &Member, axial: Option<Q>, moment: Option<Q>) -> Q {
    let u = if let (Some(axial), Some(moment)) = (axial, moment) {
        utilization_with_moment(sheet, column, axial, moment)
    } else if let Some(axial) = axial {
        utilization(sheet, column, axial)
    } else {
        number(1.0).named(symbol!("U", "utilization of the column, at its limit since no axial force was given"))
    };
    sheet.define("Q_f", "Reduction for the column's stress", &CHORD_STRESS, 1.0 - 0.3 * u * (1.0 + u))
}

/// U under an axial force alone.
pub fn utilization(sheet: &mut Sheet, column: &Member, axial: Q) -> Q {
    require_strength(sheet, column, axial);
    let f_c = available_stress(sheet, column);
    sheet.define("U", "Utilization of the column", &CHORD_STRESS, axial.size() / (f_c * column.area()))
}

/// U under an axial force and a moment. It stops at 1.
fn utilization_with_moment(sheet: &mut Sheet, column: &Member, axial: Q, moment: Q) -> Q {
    require_strength(sheet, column, axial);
    let f_c = available_stress(sheet, column);
    let s = elastic_modulus(sheet, column, column.shape.i_x, column.d());
    let u = axial.size() / (f_c * column.area()) + moment.size() / (f_c * s);
    if u.value > 1.0 {
        sheet.warn(FULLY_STRESSED);
    }
    sheet.define("U", "Utilization of the column", &CHORD_STRESS, min(u, 1.0))
}

/// F_c.
fn available_stress(sheet: &Sheet, column: &Member) -> Q {
    if sheet.basis.design == Design::Asd { 0.60 * column.steel.f_y } else { column.steel.f_y }
}

/// Refuses an axial force that the section cannot carry at any length.
pub fn require_strength(sheet: &mut Sheet, column: &Member, axial: Q) {
    const ROUND_OFF: f64 = 1e-9;
    let (strength, _) =
        sheet.trial(|scrap| j4_4_compression::yielding(scrap, &column.steel, column.area()).available.amount());
    if axial.value.abs() > strength.value * (1.0 + ROUND_OFF) {
        let (axial, strength) = (sheet.text(axial.size()), sheet.text(strength.into()));
        sheet.fault(
            format!("the column's axial force, {axial}, is more than its available yield strength, {strength}"),
            "correct that force, or use a heavier column",
        );
    }
}

const FULLY_STRESSED: &str = "The column's axial force and moment use all of its elastic strength at the joint, so \
    its wall is checked with $U$ = 1. Check the column as a member.";
