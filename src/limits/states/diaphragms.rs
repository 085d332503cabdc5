//! Limit states and rules of diaphragms and transfer forces.

use crate::record::LimitState;

limit_states! {
    TOPPING_SHEAR "topping_shear" "shear of the concrete topping";
    DECK_SHEAR "deck_shear" "shear of the bare deck";
    STUD_SHEAR "stud_shear" "shear of the headed studs";
}
