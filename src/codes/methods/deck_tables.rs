//! A bare steel deck's shear in its plane, from its maker's table.

use crate::limits::states;
use crate::record::{Clause, Design, Q, Sheet, Strength};
use crate::units::{Amount, Dim, PLF, UnitSystem};

pub const DECK_SHEAR: Clause = Clause::source("Deck maker's table");

/// Steel deck with no fill.
pub struct Deck {
    pub length: Q,
    /// Nominal shear for each unit of length.
    pub s_n: Q,
    /// The maker's φ in LRFD, and Ω in ASD.
    pub factor: Q,
}

pub fn deck(sheet: &mut Sheet, deck: &Deck) -> Strength {
    let (limit, clause) = (&states::DECK_SHEAR, &DECK_SHEAR);
    let formula = if sheet.basis.design == Design::Asd { deck.s_n / deck.factor } else { deck.factor * deck.s_n };
    let per_length = sheet.define_available("S_n", "Strength for each unit of length", clause, formula);
    let nominal = as_tabled(deck.s_n, sheet.basis.units);
    let factored = as_tabled(per_length, sheet.basis.units);
    sheet.remark(format_args!("In the units of a deck table, {nominal} is nominal and {factored} is available."));
    let meaning = format_args!("Strength in {}", limit.title);
    Strength { available: sheet.define_available("V_sd", meaning, clause, per_length * deck.length), limit, clause }
}

fn as_tabled(shear: Q, units: UnitSystem) -> String {
    let (value, unit) = match units {
        UnitSystem::Us => (shear.value / PLF, "plf"),
        UnitSystem::Si => (shear.value * units.unit(Dim::LINE_LOAD).per_base * 1000.0, "kN/m"),
    };
    format!("{} {unit}", Amount { value, dim: Dim::NUMBER }.text(units))
}
