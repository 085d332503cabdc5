//! A transfer force: the sum across a cut, less a diaphragm's share.

use super::diaphragms::{self, DECK_KEYS, STUD_KEYS, TOPPING_KEYS};
use super::{Evaluate, Reading, substitute};
use crate::model::brace::{FROM_HORIZONTAL, FROM_VERTICAL, RISE, RUN, Slope, slope};
use crate::model::fields::Fields;
use crate::model::key::{Key, Kind, Need, Spec, child, key, labeled};
use crate::model::value::Value;
use crate::record::{Q, Sheet, Strength, clause, kips, least, sin, sum};
use crate::source::Diagnostic;
use crate::units::Dim;

pub const COMBINATION: Key =
    key("combination", Kind::Text, "name of the one load combination that all the members' forces come from");
pub const MEMBER_FORCE: Key =
    key("force", Kind::Signed(Dim::FORCE), "member's axial force under that combination, tension positive");

const BEAM: Spec =
    Spec::new("", "A level member that crosses the cut, in the plane of the frame.", &[&[&MEMBER_FORCE]]);
const BRACE: Spec = Spec::new(
    "",
    "A brace that crosses the cut, above or below the floor. Its slope is given in one of three ways.",
    &[&[&MEMBER_FORCE, &RUN, &RISE, &FROM_VERTICAL, &FROM_HORIZONTAL]],
);
const TOPPING: Spec = Spec::new("", "The concrete that carries a share of a transfer force.", &[TOPPING_KEYS]);
const DECK: Spec = Spec::new("", "The steel deck that carries a share of a transfer force.", &[DECK_KEYS]);
const STUDS: Spec = Spec::new("", "The studs that pass a share of a transfer force to the slab.", &[STUD_KEYS]);

pub const TRANSFER: Spec = Spec {
    children: &[
        labeled("beam", &[&BEAM], Need::Optional),
        labeled("brace", &[&BRACE], Need::Optional),
        child("concrete_topping", &[&TOPPING], Need::Optional),
        child("bare_deck", &[&DECK], Need::Optional),
        child("headed_studs", &[&STUDS], Need::Optional),
    ],
    ..Spec::new(
        "transfer_force",
        "The sum of the horizontal forces on one side of a column, less a diaphragm's share. It has no verdict. \
         It gives the values `label.Sigma_H`, `label.V_d` and `label.A_t`, which [later loads may use](transfer.md).",
        &[&[&COMBINATION]],
    )
};

/// The name and meaning of each value that [`work`] returns.
pub const VALUES: [(&str, &str); 3] =
    [("Sigma_H", "Sum across the cut"), ("V_d", "Diaphragm's share"), ("A_t", "Transfer force")];

pub fn work(sheet: &mut Sheet, fields: &mut Fields, evaluate: Evaluate) -> Result<[Q; 3], Diagnostic> {
    let combination = fields.text(&COMBINATION);
    if combination.trim().is_empty() {
        let hint = "name the one load combination that the forces come from";
        return Err(fields.error(&COMBINATION, "`combination` is empty", hint));
    }
    let (mut members, diaphragm): (Vec<_>, Vec<_>) =
        fields.children.iter().cloned().partition(|block| block.has(&MEMBER_FORCE));
    if members.is_empty() {
        let hint =
            "add `beam \"name\" { force = … }` or `brace \"name\" { … }` for each member on one side of the column";
        return Err(Diagnostic::error(fields.span, "no member crosses this cut").hint(hint));
    }
    let [sum_name, share_name, transfer_name] = VALUES.map(|(name, _)| format!("{}.{name}", fields.label));

    sheet.prose(format_args!(
        "These members cross a vertical cut beside the column. Their forces act together under {combination}, and \
         tension is positive."
    ));
    let forces = members.iter_mut().zip(1..).map(|(member, number)| horizontal(sheet, member, number, evaluate));
    let forces = forces.collect::<Result<Vec<Q>, _>>()?;
    let total = sheet.define(sum_name, VALUES[0].1, &clause::STATICS, sum(forces));
    if diaphragm.is_empty() {
        let transfer = sheet.define(transfer_name, "Transfer force, all in the steel", &clause::STATICS, total);
        let none = sheet.on_demand(|sheet| sheet.state(share_name, VALUES[1].1, &clause::ASSUMED, kips(0.0).amount()));
        return Ok([total, none, transfer]);
    }

    warn_of_missing_links(sheet, &fields.label, &diaphragm);
    let strengths = diaphragm.into_iter().map(|mut part| strength(sheet, &mut part, evaluate));
    let mut limits = strengths.collect::<Result<Vec<Q>, _>>()?;
    sheet.prose(
        "The diaphragm takes as much of the sum as its weakest part allows, and the steel takes the rest. The \
         diaphragm's other loads, its stiffness, and the reinforcement that carries its share past the column are \
         not checked. If it takes less, the steel's force lies between the transfer force and the whole sum.",
    );
    limits.insert(0, total.size());
    let share = sheet.define(share_name, VALUES[1].1, &clause::OWN_MODEL, least(&limits));
    let (meaning, rest) = match total.value < 0.0 {
        _ if share.value == total.value.abs() => ("Transfer force: the diaphragm takes it all", total.size() - share),
        true => ("Transfer force, in compression", total + share),
        false => ("Transfer force, in tension", total - share),
    };
    Ok([total, share, sheet.define(transfer_name, meaning, &clause::STATICS, rest)])
}

/// Works one block alone, to find its mistakes.
pub fn try_block(sheet: &mut Sheet, block: &mut Fields) -> Result<Q, Diagnostic> {
    if block.has(&MEMBER_FORCE) {
        horizontal(sheet, block, 1, &mut |_, _| None)
    } else {
        strength(sheet, block, &mut |_, _| None)
    }
}

fn horizontal(sheet: &mut Sheet, member: &mut Fields, number: usize, evaluate: Evaluate) -> Result<Q, Diagnostic> {
    // A symbol shared by several members would not say whose it is, so their values print as typed.
    let mut is_worked = false;
    for field in &mut member.entries {
        if let Value::Quantity { quantity, formula, .. } = &mut field.value {
            let worked = evaluate(sheet, formula);
            is_worked |= worked.is_some() && field.key.name == MEMBER_FORCE.name;
            *quantity = worked.unwrap_or(quantity.amount().into());
        }
    }
    let (given, whose) = (member.quantity(&MEMBER_FORCE)?, format!("{} {}", member.name, member.label));
    let (name, meaning) = (format!("P_{number}"), format!("Force in {whose}"));
    let force = if is_worked {
        sheet.define(name, meaning, &clause::ENGINEER, given)
    } else {
        sheet.state(name, meaning, &clause::ENGINEER, given.amount())
    };
    if member.name == "beam" {
        return Ok(force);
    }
    let slope = slope(member)?;
    let source = if matches!(slope, Slope::FromVertical(_)) { &clause::ENGINEER } else { &clause::GEOMETRY };
    let theta = sheet.define(
        format_args!("theta_{number}"),
        format_args!("Angle of {whose} from the vertical"),
        source,
        slope.theta(),
    );
    let meaning = format_args!("Horizontal force of {whose}");
    Ok(sheet.define(format_args!("H_{number}"), meaning, &clause::STATICS, force * sin(theta)))
}

fn strength(sheet: &mut Sheet, part: &mut Fields, evaluate: Evaluate) -> Result<Q, Diagnostic> {
    let (opening, reading): (_, Reading<Strength>) = match part.name {
        "concrete_topping" => ("The concrete topping carries a share in shear.", diaphragms::topping),
        "bare_deck" => ("The steel deck carries a share in shear.", diaphragms::deck),
        _ => ("Headed studs pass a share between the beam and the slab.", diaphragms::studs),
    };
    sheet.prose(opening);
    sheet.on_demand(|sheet| substitute(sheet, part, evaluate));
    Ok(reading(sheet, part)?.available)
}

/// A share must both enter the floor and cross it.
fn warn_of_missing_links(sheet: &mut Sheet, label: &str, diaphragm: &[Fields]) {
    let has = |name: &str| diaphragm.iter().any(|part| part.name == name);
    let missing = match (has("concrete_topping"), has("headed_studs"), has("bare_deck")) {
        (true, false, false) => "whatever joins the beam to the topping",
        (false, true, _) => "the slab beyond the studs",
        _ => return,
    };
    sheet.warn(format_args!("Transfer force {label} is reduced by a diaphragm's share, but {missing} is not checked."));
}
