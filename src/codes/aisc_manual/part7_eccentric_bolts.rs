//! Part 7: a bolt group under a force and a moment in its plane.

use crate::catalog::sources::aisc_manual;
use crate::codes::aisc_manual::part7_threads;
use crate::codes::aisc360::j3_bolt_group::BOLT_GROUP;
use crate::codes::aisc360::{j3_bolt_bearing, j3_bolt_group, j3_bolt_shear, j3_bolt_slip};
use crate::geometry::Point;
use crate::limits::bolts::{ALONG, Bearing, Fastening, Faying, GroupLoad, bolt_count};
use crate::limits::instant_center::BoltState;
use crate::limits::{instant_center, states};
use crate::record::{
    Cell, Clause, Column, Part, Q, Sheet, Strength, Table, abs, clause, inches, kips, least, number, resultant, symbol,
};
use crate::units::Dim;

pub const BOLT_FORCES: Clause = aisc_manual("Part 7");

/// A group at failure.
pub struct Failure {
    /// How many bolts' strength the group has; under a moment alone, a length.
    pub coefficient: Q,
    /// The force, or else the moment, that the coefficient goes with.
    pub demand: Q,
    pub bolts: Vec<BoltState>,
}

/// Shear, bearing, tearout and slip, with or without a moment. `plies` gives what bolts bear on as they push one way.
pub fn check(
    sheet: &mut Sheet,
    variant: &'static str,
    fastening: &Fastening,
    bolts: &[Point],
    load: &GroupLoad,
    plies: &dyn Fn(Point) -> Vec<Bearing>,
) {
    let weakest = |sheet: &mut Sheet, failure: &Failure| strength(sheet, fastening, failure, |_, push| plies(push));
    check_by(sheet, variant, (fastening, bolts), load, &plies, weakest);
}

/// As [`check`], for the bolts of a conventional single plate: the Manual sums their strengths along the shear, and
/// takes C/n of that.
pub fn check_conventional(
    sheet: &mut Sheet,
    variant: &'static str,
    fastening: &Fastening,
    bolts: &[Point],
    load: &GroupLoad,
    plies: &dyn Fn(Point) -> Vec<Bearing>,
) {
    let averaged = |sheet: &mut Sheet, failure: &Failure| {
        let total = j3_bolt_group::total(sheet, fastening, &plies(ALONG * load.along.value.signum()));
        let total = sheet.define("Sigma_r", "Sum of the bolts' strengths along the shear", &BOLT_GROUP, total);
        let nominal = failure.coefficient / bolt_count(bolts.len()) * total;
        sheet.strength("R_n", &states::BOLT_SHEAR, &BOLT_GROUP, nominal)
    };
    check_by(sheet, variant, (fastening, bolts), load, &plies, averaged);
}

fn check_by(
    sheet: &mut Sheet,
    variant: &'static str,
    (fastening, bolts): (&Fastening, &[Point]),
    load: &GroupLoad,
    plies: &impl Fn(Point) -> Vec<Bearing>,
    turning: impl Fn(&mut Sheet, &Failure) -> Strength,
) {
    let (Fastening { bolt, planes, .. }, subject) = (*fastening, (Part::Bolts, variant));
    let faying = bolt.slip.map(|class| Faying { bolt, class, planes, bolts: bolts.len(), direction: load.force() });
    if load.moment.is_zero() {
        let push = if load.force().length() > 0.0 { load.force() } else { ALONG };
        let (strength, demand) = (j3_bolt_group::concentric(sheet, fastening, &plies(push)), load.resultant(sheet));
        sheet.check(subject, strength.against(demand));
        if let Some(faying) = faying {
            let strength = j3_bolt_slip::strength(sheet, &faying, kips(0.0));
            sheet.check(subject, strength.against(demand));
        }
    } else if let Some(failure) = failure(sheet, bolts, load) {
        let strength = turning(sheet, &failure);
        sheet.check(subject, strength.against(failure.demand));
        if let Some(faying) = faying {
            let strength = j3_bolt_slip::eccentric(sheet, &faying, failure.coefficient);
            sheet.check(subject, strength.against(failure.demand));
        }
    }
}

/// Finds the instantaneous centre, and prints the sums that prove it.
pub fn failure(sheet: &mut Sheet, bolts: &[Point], load: &GroupLoad) -> Option<Failure> {
    let source = &BOLT_FORCES;
    let Some(states) = instant_center::solve(bolts, load.force(), load.moment.value) else {
        sheet.fault("no instantaneous center balances the load on these bolts", "a moment needs two bolts or more");
        return None;
    };
    let (force, moment) = instant_center::totals(&states);
    let moment = inches(moment).named(symbol!("Sigma_m", "sum of the bolts' moments, from the table"));
    let demand = load.resultant(sheet);
    if let Some(centre) = instant_center::center(&states) {
        let [u, v] =
            [centre.x, centre.y].map(|length| sheet.text(inches(if length.abs() < 1e-5 { 0.0 } else { length })));
        sheet.remark(format_args!("The instantaneous center is at $u$ = {u}, $v$ = {v}, and each slip is in proportion to the distance from it."));
    }
    sheet.table(|| table(&states));
    if demand.is_zero() {
        let coefficient = sheet.define("C'", "Coefficient for a moment alone", source, abs(moment));
        return Some(Failure { coefficient, demand: load.moment.size(), bolts: states });
    }
    let tidy = |value: f64| number(if value.abs() < 1e-6 * force.length() { 0.0 } else { value });
    let along = tidy(force.x).named(symbol!("Sigma_k_u", "sum along the lines, from the table"));
    let across = tidy(force.y).named(symbol!("Sigma_k_v", "sum across the lines, from the table"));
    let carried = sheet.define("Sigma_k", "Resultant of the bolts' shares", source, resultant(along, across));
    let e = sheet.define("e", "Eccentricity of the load", &clause::STATICS, load.moment / demand);
    let resisted = sheet.define("e_r", "Eccentricity of the bolts' resultant", source, moment / carried);
    sheet.relate(e, resisted, "the bolts balance the load");
    Some(Failure { coefficient: sheet.define("C", "Coefficient of the group", source, carried), demand, bolts: states })
}

/// Every bolt is given the strength of the weakest. `plies` gives what one bolt bears on, from its index and force.
pub fn strength(
    sheet: &mut Sheet,
    fastening: &Fastening,
    failure: &Failure,
    plies: impl Fn(usize, Point) -> Vec<Bearing>,
) -> Strength {
    let of_bolt = |sheet: &mut Sheet, index: usize| {
        let plies = j3_bolt_bearing::merged(&fastening.bolt, plies(index, failure.bolts[index].force.unit()));
        let mut candidates = vec![j3_bolt_shear::bolt_shear(sheet, fastening)];
        for on in &plies {
            candidates.push(j3_bolt_bearing::bearing(sheet, &fastening.bolt, on));
            candidates.extend(j3_bolt_bearing::tearout(sheet, &fastening.bolt, on, on.runs[index]));
        }
        part7_threads::warn_of_threads(sheet, &fastening.bolt, &plies);
        candidates
    };
    let loaded = (0..failure.bolts.len()).filter(|index| failure.bolts[*index].force.length() > 1e-3);
    // Of bolts that are equally strong, the one nearest to tearing out is shown.
    let rank = |candidates: Vec<Q>| (least(&candidates).value, least(&candidates[1..]).value);
    let tried = loaded.map(|index| (sheet.trial(|scrap| rank(of_bolt(scrap, index))).0, index));
    let index =
        tried.min_by(|(a, _), (b, _)| a.0.total_cmp(&b.0).then(a.1.total_cmp(&b.1))).map_or(0, |(_, index)| index);
    let weakest = least(&of_bolt(sheet, index));
    sheet.remark("Distances for tearout are measured on the parts, along this bolt's own force.");
    let weakest = sheet.shorthand("r_n", format_args!("The weakest bolt, no. {}", index + 1), &BOLT_GROUP, weakest);
    sheet.strength("R_n", &states::BOLT_SHEAR, &BOLT_GROUP, failure.coefficient * weakest)
}

fn table(bolts: &[BoltState]) -> Table {
    let mut columns = vec![Column::words("Bolt")];
    columns.extend(["$u$", "$v$", "$Delta$"].map(|heading| Column::numbers(heading, Dim::LENGTH)));
    columns.extend(["$k$", "$k_u$", "$k_v$"].map(|heading| Column::numbers(heading, Dim::NUMBER)));
    columns.push(Column::numbers("$m$", Dim::LENGTH));
    let cell = |value: f64| Cell::Number(if value.abs() < 1e-5 { 0.0 } else { value });
    let row = |(index, bolt): (usize, &BoltState)| {
        let numbers = [
            bolt.at.x,
            bolt.at.y,
            bolt.slip,
            bolt.force.length(),
            bolt.force.x,
            bolt.force.y,
            bolt.at.cross(bolt.force),
        ];
        std::iter::once(Cell::Text((index + 1).to_string())).chain(numbers.map(cell)).collect()
    };
    let mut rows: Vec<Vec<Cell>> = bolts.iter().enumerate().map(row).collect();
    let (force, moment) = instant_center::totals(bolts);
    let sums = [force.x, force.y, moment].map(cell);
    rows.push(std::iter::once(Cell::Text("Sum".to_owned())).chain(vec![Cell::Empty; 4]).chain(sums).collect());
    let caption = "The bolts at failure, turning about the instantaneous center: $u$ is along the lines and $v$ across them, from the \
                   centroid. With the slip $Delta$ taken in inches, a bolt's share of its strength is $k$ = (1 − exp(−10 $Delta$))^0.55, \
                   and its moment is $m$ = $u$ $k_v$ − $v$ $k_u$";
    Table { caption: caption.to_owned(), columns, rows, totals: true }
}
