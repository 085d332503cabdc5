//! A bolt group that turns, with the table and the sums that prove a solver's answer on the sheet.

use crate::limits::bolts::GroupLoad;
use crate::limits::instant_center;
use crate::limits::instant_center::BoltState;
use crate::record::{Cell, Clause, Column, Q, Sheet, Table, abs, clause, inches, number, resultant, symbol};
use crate::units::Dim;

/// A bolt with less than this share of its strength is at the center, and carries nothing.
const IDLE: f64 = 1e-3;

/// A group at failure.
pub struct GroupFailure {
    /// How many bolts' strength the group has; under a moment alone, a length.
    pub coefficient: Q,
    /// The force, or else the moment, that the coefficient goes with.
    pub demand: Q,
    pub bolts: Vec<BoltState>,
}

impl GroupFailure {
    /// The index of the loaded bolt that ranks lowest: by the first of its two numbers, and then by the second.
    pub fn weakest(&self, rank: impl Fn(usize) -> [f64; 2]) -> usize {
        let loaded = (0..self.bolts.len()).filter(|index| self.bolts[*index].force.length() > IDLE);
        let ranked = loaded.map(|index| (rank(index), index));
        ranked.min_by(|(a, _), (b, _)| a[0].total_cmp(&b[0]).then(a[1].total_cmp(&b[1]))).map_or(0, |(_, index)| index)
    }
}

/// Tabulates the `bolts` at failure under this `caption`, shows that they balance the `load`, and gives their
/// coefficient.
pub fn prove(
    sheet: &mut Sheet,
    bolts: Vec<BoltState>,
    load: &GroupLoad,
    source: &'static Clause,
    caption: &str,
) -> GroupFailure {
    let (force, moment) = instant_center::totals(&bolts);
    let moment = inches(moment).named(symbol!("Sigma_m", "sum of the bolts' moments, from the table"));
    let demand = load.resultant(sheet);
    if let Some(center) = instant_center::center(&bolts) {
        let [u, v] = [center.x, center.y].map(|length| sheet.text(inches(tidy(length))));
        sheet.remark(format_args!(
            "The instantaneous center is at $u$ = {u}, $v$ = {v}, and each slip is in proportion to the distance \
             from it."
        ));
    }
    sheet.table(|| table(&bolts, caption));
    if demand.is_zero() {
        let coefficient = sheet.define("C'", "Coefficient for a moment alone", source, abs(moment));
        return GroupFailure { coefficient, demand: load.moment.size(), bolts };
    }
    let of_sum = |value: f64| number(if value.abs() < 1e-6 * force.length() { 0.0 } else { value });
    let along = of_sum(force.x).named(symbol!("Sigma_k_u", "sum along the lines, from the table"));
    let across = of_sum(force.y).named(symbol!("Sigma_k_v", "sum across the lines, from the table"));
    let carried = sheet.define("Sigma_k", "Resultant of the bolts' shares", source, resultant(along, across));
    let e = sheet.define("e", "Eccentricity of the load", &clause::STATICS, load.moment / demand);
    let resisted = sheet.define("e_r", "Eccentricity of the bolts' resultant", source, moment / carried);
    sheet.relate(e, resisted, "the bolts balance the load");
    GroupFailure { coefficient: sheet.define("C", "Coefficient of the group", source, carried), demand, bolts }
}

/// Round-off prints as nothing.
fn tidy(value: f64) -> f64 {
    if value.abs() < 1e-5 { 0.0 } else { value }
}

fn table(bolts: &[BoltState], caption: &str) -> Table {
    let mut columns = vec![Column::words("Bolt")];
    columns.extend(["$u$", "$v$", "$Delta$"].map(|heading| Column::numbers(heading, Dim::LENGTH)));
    columns.extend(["$k$", "$k_u$", "$k_v$"].map(|heading| Column::numbers(heading, Dim::NUMBER)));
    columns.push(Column::numbers("$m$", Dim::LENGTH));
    let cell = |value: f64| Cell::Number(tidy(value));
    let row = |(index, bolt): (usize, &BoltState)| {
        let BoltState { at, slip, force } = *bolt;
        let numbers = [at.x, at.y, slip, force.length(), force.x, force.y, at.cross(force)];
        std::iter::once(Cell::Text((index + 1).to_string())).chain(numbers.map(cell)).collect()
    };
    let mut rows: Vec<Vec<Cell>> = bolts.iter().enumerate().map(row).collect();
    let (force, moment) = instant_center::totals(bolts);
    let sums = [force.x, force.y, moment].map(cell);
    rows.push(std::iter::once(Cell::Text("Sum".to_owned())).chain(vec![Cell::Empty; 4]).chain(sums).collect());
    Table { caption: caption.to_owned(), columns, rows, totals: true }
}
