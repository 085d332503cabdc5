//! Part 9: a force across a column's web, which bends it as a plate. The flanges hold its edges without fixing them.

use crate::catalog::Member;
use crate::catalog::sources::aisc_manual;
use crate::codes::aisc360::k1_chord_stress;
use crate::limits::sections::clear_depth;
use crate::limits::states;
use crate::limits::supports::LoadedArea;
use crate::record::{Clause, Q, Sheet, Strength, clause, sqrt};

pub const YIELD_LINES: Clause = aisc_manual("Part 9").factors(1.00, 1.50);

/// `end_distance` is from the middle of the load, and the `axial` force is the column's own.
pub fn column_web(
    sheet: &mut Sheet,
    column: &Member,
    load: &LoadedArea,
    end_distance: Option<Q>,
    axial: Option<Q>,
) -> Strength {
    let l = load.length;
    let h = clear_depth(sheet, column);
    let a = sheet.positive("a", "Web on each side of the load", &YIELD_LINES, (h - load.width) / 2.0);
    // The Manual's equation, with its two side distances equal.
    let mut r_n = column.steel.f_y * column.t_w().pow(2.0) * (2.0 * sqrt(h / a) + l / (2.0 * a));
    if let Some(axial) = axial
        && !axial.is_zero()
    {
        // Hinges across the column keep 1 - U² of their moment, and the pattern's strength goes as its root.
        let u = k1_chord_stress::utilization(sheet, column, axial);
        let q_f = sheet.define("Q_f", "Reduction for axial stress", &clause::OWN_MODEL, sqrt(1.0 - u.pow(2.0)));
        r_n = r_n * q_f;
    }
    let if_cut = "the column's end cuts the pattern, which is taken at half";
    if let Some(end) = end_distance
        && !sheet.at_most(l / 2.0 + h, end, "the whole pattern forms", if_cut)
    {
        r_n = 0.5 * r_n;
    }
    sheet.strength("R_n", &states::YIELD_LINES, &YIELD_LINES, r_n)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::catalog::{Shape, Steel};
    use crate::record::{Basis, Design, Edition, Part, inches, ksi};
    use crate::units::UnitSystem;

    /// The Manual's equation for a load anywhere across a 0.44 in. web of 50 ksi steel.
    fn general(w: f64, a: f64, b: f64, l: f64) -> f64 {
        0.44 * 0.44 * 50.0 / 4.0 * (4.0 * (2.0 * w * a * b * (a + b)).sqrt() + l * (a + b)) / (a * b)
    }

    #[test]
    fn a_centered_load_is_a_case_of_the_general_equation() {
        assert!((general(11.4, 5.90, 4.73, 15.0) - 42.4).abs() < 0.05);
        let steel = Steel::with_stresses(ksi(50.0), ksi(65.0), Part::Column);
        let column = Member { part: Part::Column, shape: Shape::named("W14x90").unwrap(), steel };
        let load = LoadedArea { length: inches(15.0), width: inches(0.75), holes: None, is_through: false };
        let basis =
            Basis { edition: Edition::Aisc2022, design: Design::Lrfd, units: UnitSystem::Us, analyzes_plates: true };
        let (strength, _) = Sheet::run(basis, false, |sheet| column_web(sheet, &column, &load, None, None));
        assert!((strength.available.value - general(11.38, 5.315, 5.315, 15.0)).abs() < 1e-9);
    }
}
