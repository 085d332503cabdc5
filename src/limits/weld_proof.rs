//! A weld group that turns, with the table and the sums that prove a solver's answer on the sheet.

use crate::geometry::Point;
use crate::limits::bolts::GroupLoad;
use crate::limits::weld_center::{PieceState, Solution};
use crate::record::{Cell, Clause, Column, Q, Sheet, Table, abs, clause, inches, resultant, symbol};
use crate::units::Dim;

/// What a code says of the method by which it solves a group.
pub struct WeldMethod {
    pub source: &'static Clause,
    /// The caption of the table of pieces.
    pub caption: &'static str,
    /// The deformation at which a weld breaks, in words.
    pub breaking: &'static str,
}

/// Shows that a `solution` balances the `load`, and gives the force along a unit length of straight weld that is as
/// severe.
pub fn prove(sheet: &mut Sheet, solution: &Solution, load: &GroupLoad, method: &WeldMethod) -> Q {
    let (source, (force, moment)) = (method.source, solution.totals());
    let r_r = sheet.shorthand("R_r", "Resultant on the welds", &clause::STATICS, resultant(load.along, load.across));
    let e = (!r_r.is_zero() && !load.moment.is_zero())
        .then(|| sheet.define("e", "Eccentricity of the load", &clause::STATICS, load.moment / r_r));
    sheet.table(|| table(solution, method.caption));
    let place = |sheet: &Sheet, at: Point| [at.x, at.y].map(|length| sheet.text(inches(tidy(length))));
    let [u, v] = place(sheet, solution.critical);
    sheet.remark(format_args!(
        "The weld first breaks at $u$ = {u}, $v$ = {v}, where $Delta$ reaches {}.",
        method.breaking
    ));
    if let Some([u, v]) = solution.center.map(|center| place(sheet, center)) {
        sheet.remark(format_args!(
            "The instantaneous center is at $u$ = {u}, $v$ = {v}, and each deformation is in proportion to the \
             distance from it."
        ));
    }
    let sigma_m =
        Q::new(tidy(moment), Dim::AREA).named(symbol!("Sigma_m", "sum of the pieces' moments, from the table"));
    let meaning = "Equivalent force along a unit length of weld";
    if r_r.is_zero() {
        return sheet.define("f_r", meaning, source, load.moment.size() / abs(sigma_m));
    }
    let of_sum = |value: f64| inches(if value.abs() < 1e-6 * force.length() { 0.0 } else { value });
    let along = of_sum(force.x).named(symbol!("Sigma_k_u", "sum along the back, from the table"));
    let across = of_sum(force.y).named(symbol!("Sigma_k_v", "sum along the returns, from the table"));
    if let Some(e) = e {
        let resisted = sigma_m / resultant(along, across);
        let resisted = sheet.define("e_r", "Eccentricity of the pieces' resultant", source, resisted);
        sheet.relate(e, resisted, "the welds balance the load");
    }
    let l_eq = sheet.define("l_eq", "Length of straight weld that is as strong", source, resultant(along, across));
    sheet.define("f_r", meaning, source, r_r / l_eq)
}

/// Round-off prints as nothing.
fn tidy(value: f64) -> f64 {
    if value.abs() < 1e-6 { 0.0 } else { value }
}

fn table(solution: &Solution, caption: &str) -> Table {
    let mut columns = vec![Column::words("Piece")];
    columns.extend(["$u$", "$v$", "$l$"].map(|heading| Column::numbers(heading, Dim::LENGTH)));
    columns.extend([Column::numbers("$theta$", Dim::ANGLE), Column::numbers("$Delta$", Dim::NUMBER)]);
    columns.extend(["$k_u$", "$k_v$"].map(|heading| Column::numbers(heading, Dim::LENGTH)));
    columns.push(Column::numbers("$m$", Dim::AREA));
    let cell = |value: f64| Cell::Number(tidy(value));
    let row = |(index, piece): (usize, &PieceState)| {
        let PieceState { at, length, theta, delta, force } = *piece;
        let numbers = [at.x, at.y, length, theta, delta, force.x, force.y, at.cross(force)];
        std::iter::once(Cell::Text((index + 1).to_string())).chain(numbers.map(cell)).collect()
    };
    let mut rows: Vec<Vec<Cell>> = solution.pieces.iter().enumerate().map(row).collect();
    let (force, moment) = solution.totals();
    let sums = [force.x, force.y, moment].map(cell);
    rows.push(std::iter::once(Cell::Text("Sum".to_owned())).chain(vec![Cell::Empty; 5]).chain(sums).collect());
    Table { caption: caption.to_owned(), columns, rows, totals: true }
}
