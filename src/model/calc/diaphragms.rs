//! Limit states of a floor in its own plane, on their own or as part of a transfer force.

use super::{DEMAND, Offer, offer};
use crate::codes::aci318::s12_5_diaphragm_shear;
use crate::codes::aci318::s12_5_diaphragm_shear::Topping;
use crate::codes::aisc360::i8_studs;
use crate::codes::aisc360::i8_studs::Stud;
use crate::codes::methods::deck_tables;
use crate::codes::methods::deck_tables::Deck;
use crate::model::fields::Fields;
use crate::model::key::{FACTOR, Key, Kind, LENGTH, key};
use crate::record::{Design, Q, Sheet, Strength};
use crate::source::Diagnostic;
use crate::units::{Amount, Dim, PCF};

const STRESS: Kind = Kind::Size(Dim::STRESS);

const SHEAR_LENGTH: Key =
    key("length", LENGTH, "length of diaphragm in shear, along the force").symbol("L", "length in shear");
const THICKNESS: Key =
    key("thickness", LENGTH, "thickness of concrete above the deck's ribs").symbol("t_c", "thickness above the ribs");
const F_C: Key = key("fc", STRESS, "concrete's specified compressive strength").symbol("f'_c", "concrete strength");
const LAMBDA: Key = key("lambda", FACTOR, "factor for lightweight concrete, from 0.75 to 1 for normal weight")
    .symbol("lambda", "factor for lightweight concrete");
const NOMINAL_SHEAR: Key =
    key("nominal_shear", Kind::Size(Dim::LINE_LOAD), "maker's nominal diaphragm shear, before any factor")
        .symbol("S_n", "maker's nominal shear");
const PHI: Key = key("phi", FACTOR, "maker's resistance factor, which LRFD requires")
    .symbol("phi", "maker's resistance factor")
    .optional();
const OMEGA: Key = key("Omega", FACTOR, "maker's safety factor, which ASD requires")
    .symbol("Omega", "maker's safety factor")
    .optional();
const COUNT: Key =
    key("count", Kind::Count(1000), "number of studs that carry the force").symbol("n", "number of studs");
const DIAMETER: Key = key("diameter", LENGTH, "diameter of a stud's shank").symbol("d_sa", "stud diameter");
const F_U: Key = key("Fu", STRESS, "stud's tensile strength").symbol("F_u", "stud tensile strength").default("65 ksi");
const UNIT_WEIGHT: Key = key("unit_weight", Kind::Size(Dim::UNIT_WEIGHT), "concrete's weight for each unit of volume")
    .symbol("w_c", "unit weight of the concrete");
const R_G: Key = key("R_g", FACTOR, "group factor of §I8.2a, from 0.7 to 1").symbol("R_g", "group factor");
const R_P: Key = key("R_p", FACTOR, "position factor of §I8.2a, from 0.6 to 0.75").symbol("R_p", "position factor");

pub const TOPPING_KEYS: &[&Key] = &[&SHEAR_LENGTH, &THICKNESS, &F_C, &LAMBDA];
pub const DECK_KEYS: &[&Key] = &[&SHEAR_LENGTH, &NOMINAL_SHEAR, &PHI, &OMEGA];
pub const STUD_KEYS: &[&Key] = &[&COUNT, &DIAMETER, &F_U, &F_C, &UNIT_WEIGHT, &R_G, &R_P];

pub const OFFERS: &[Offer] = &[
    offer(
        "concrete_topping",
        "Shear in the plane of a concrete topping, without its reinforcement.",
        &[TOPPING_KEYS, &[&DEMAND]],
        topping,
    ),
    offer(
        "bare_deck",
        "Shear in the plane of steel deck with no fill, from its maker's table.",
        &[DECK_KEYS, &[&DEMAND]],
        deck,
    ),
    offer(
        "headed_studs",
        "Shear of headed studs between a beam and its slab. It gives the values `label.Q_n`, `label.Q_nc` and `label.Q_ns`.",
        &[STUD_KEYS, &[&DEMAND]],
        studs,
    ),
];

pub fn topping(sheet: &mut Sheet, fields: &mut Fields) -> Result<Strength, Diagnostic> {
    let topping = Topping {
        length: fields.quantity(&SHEAR_LENGTH)?,
        t: within(
            fields,
            &THICKNESS,
            [2.0, 24.0],
            "give the concrete above the ribs; a thinner topping is not covered",
        )?,
        f_c: within(fields, &F_C, [2.5, 20.0], "check its digits and its unit")?,
        lambda: within(fields, &LAMBDA, [0.75, 1.0], "it is 1 for normal weight, and 0.75 for all-lightweight")?,
    };
    Ok(s12_5_diaphragm_shear::topping(sheet, &topping))
}

pub fn deck(sheet: &mut Sheet, fields: &mut Fields) -> Result<Strength, Diagnostic> {
    // A table gives both factors, so both may be copied, and the source then serves either method.
    let hint = "take it from the maker's table, for this kind of load";
    let [phi, omega] = [(&PHI, [0.1, 1.0]), (&OMEGA, [1.0, 10.0])]
        .map(|(key, range)| fields.has(key).then(|| within(fields, key, range, hint)).transpose());
    let factor = match (sheet.basis.design, phi?, omega?) {
        (Design::Lrfd | Design::Nominal, phi, _) => phi.ok_or_else(|| fields.missing(&[&PHI]))?,
        (Design::Asd, _, omega) => omega.ok_or_else(|| fields.missing(&[&OMEGA]))?,
    };
    let s_n = fields.quantity(&NOMINAL_SHEAR)?;
    // Several times the strongest deck, in kips per inch: `klf` typed for `plf`.
    if s_n.value > 5.0 {
        let message = "`nominal_shear` is too large for steel deck";
        return Err(fields.error(&NOMINAL_SHEAR, message, "check its unit: tables give `plf` or `kN/m`"));
    }
    Ok(deck_tables::deck(sheet, &Deck { length: fields.quantity(&SHEAR_LENGTH)?, s_n, factor }))
}

pub fn studs(sheet: &mut Sheet, fields: &mut Fields) -> Result<Strength, Diagnostic> {
    let w_c = within(fields, &UNIT_WEIGHT, [90.0 * PCF, 155.0 * PCF], "the formula for the modulus covers no other")?;
    let strongest = if w_c.value < 135.0 * PCF { 6.0 } else { 10.0 };
    let stud = Stud {
        d: within(fields, &DIAMETER, [0.375, 1.0], "give the diameter of the shank")?,
        f_u: within(fields, &F_U, [50.0, 80.0], "leave it out for the usual stud, of 65 ksi")?,
        f_c: within(fields, &F_C, [3.0, strongest], "§I1.3 counts no other strength in concrete of this weight")?,
        w_c,
        r_g: within(fields, &R_G, [0.7, 1.0], "take it from §I8.2a, by the number of studs in a rib")?,
        r_p: within(fields, &R_P, [0.6, 0.75], "take it from §I8.2a, by the stud's place in the rib")?,
    };
    if stud.d.value > 0.751 {
        sheet.warn("Studs thicker than 3/4 in. (19 mm) are for a solid slab, not for one on deck.");
    }
    let one = i8_studs::stud(sheet, &stud);
    if !fields.label.is_empty() {
        for (name, value) in [("Q_nc", one.concrete), ("Q_ns", one.steel), ("Q_n", one.q_n)] {
            sheet.publish(format!("{}.{name}", fields.label), value);
        }
    }
    Ok(i8_studs::studs(sheet, fields.quantity(&COUNT)?, one.q_n))
}

/// A key's value, which must lie in a range of kips and inches.
fn within(fields: &mut Fields, key: &Key, range: [f64; 2], hint: &str) -> Result<Q, Diagnostic> {
    // So that a limit copied from the message, with its rounding, is accepted.
    const SLACK: f64 = 1e-3;
    let quantity = fields.quantity(key)?;
    if (range[0] * (1.0 - SLACK)..=range[1] * (1.0 + SLACK)).contains(&quantity.value) {
        return Ok(quantity);
    }
    let [least, most] = range.map(|value| Amount { value, dim: quantity.dim }.text(fields.basis.units));
    Err(fields.error(key, format!("`{}` must be from {least} to {most}", key.name), hint))
}
