//! §12.5.3.3: shear in the plane of a concrete topping.

use crate::limits::states;
use crate::record::{Clause, Design, Q, Sheet, Strength, clause, ksi, min, sqrt, symbol};

/// ACI 318 has no Ω. This one makes 0.6W in ASD the same test as 1.0W in strength design.
pub const TOPPING_SHEAR: Clause = Clause::source("ACI 318 §12.5.3.3").factors(0.75, 1.0 / (0.6 * 0.75));
pub const TOPPING_ALLOWABLE: Clause = Clause::source("ACI 318 §12.5.3.3, bracecalc's own Ω");

/// The formula is written for a number of psi, which stands here as a symbol.
const ONE_PSI: Q = ksi(0.001).named(symbol!("f_0", "the psi in which ACI 318 takes the root"));

/// √f′c counts up to 100 psi.
const STRONGEST_IN_SHEAR: Q = ksi(10.0);

/// Concrete above the deck's ribs.
pub struct Topping {
    pub length: Q,
    pub t: Q,
    pub f_c: Q,
    pub lambda: Q,
}

pub fn topping(sheet: &mut Sheet, topping: &Topping) -> Strength {
    let Topping { length, t, mut f_c, lambda } = *topping;
    let (limit, clause) = (&states::TOPPING_SHEAR, &TOPPING_SHEAR);
    let a_cv = sheet.define("A_cv", "Area of the topping in shear", &clause::GEOMETRY, length * t);
    if f_c.value > STRONGEST_IN_SHEAR.value {
        f_c = sheet.define("f'_ce", "Concrete strength that counts in shear", clause, min(f_c, STRONGEST_IN_SHEAR));
    }
    let formula = 2.0 * lambda * sqrt(f_c * ONE_PSI) * a_cv;
    let nominal = sheet.define("V_c", "Nominal shear of the concrete, without reinforcement", clause, formula);
    if sheet.basis.design != Design::Asd {
        return sheet.strength("V_c", limit, clause, nominal);
    }
    sheet.remark(
        "ACI 318 has no allowable strength. $Omega$ is taken as 1/(0.6 × 0.75), so that 0.6W here is as severe \
         as 1.0W is with $phi$ = 0.75.",
    );
    let (formula, clause) = (nominal / sheet.factor(clause), &TOPPING_ALLOWABLE);
    let available = sheet.define_available("V_c", format_args!("Strength in {}", limit.title), clause, formula);
    Strength { available, limit, clause }
}
