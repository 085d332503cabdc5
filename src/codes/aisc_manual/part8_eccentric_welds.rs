//! Part 8: a C-shaped fillet weld under a force and a moment in its plane.

use crate::catalog::sources::aisc_manual;
use crate::geometry::Point;
use crate::limits::bolts::GroupLoad;
use crate::limits::weld_center;
use crate::limits::weld_center::{PieceState, Solution};
use crate::limits::welds::{Analysis, Channel, PIECES, channel_pieces};
use crate::record::{Cell, Clause, Column, Q, Sheet, Table, abs, clause, inches, resultant, symbol};
use crate::units::Dim;

pub const WELD_GROUPS: Clause = aisc_manual("Part 8");

impl Channel {
    /// The force per unit length, along a straight weld, that is as severe as this load.
    fn demand(&self, sheet: &mut Sheet, load: &GroupLoad, analysis: Analysis) -> Q {
        let pieces = channel_pieces(self.back.value, self.returns.value, PIECES);
        let solution = (analysis == Analysis::InstantaneousCenter)
            .then(|| weld_center::solve(&pieces, load.force(), load.moment.value));
        // An unloaded group has no center. The elastic method serves for it, as for any that is not found.
        let Some(solution) = solution.flatten() else {
            sheet.remark("The welds are analyzed elastically, with no increase for the direction of their force.");
            return self.elastic_peak(sheet, load);
        };
        self.by_center(sheet, load, &solution)
    }

    /// Prints the sums that prove the solution.
    fn by_center(&self, sheet: &mut Sheet, load: &GroupLoad, solution: &Solution) -> Q {
        let (source, (force, moment)) = (&WELD_GROUPS, solution.totals());
        let r_r =
            sheet.shorthand("R_r", "Resultant on the welds", &clause::STATICS, resultant(load.along, load.across));
        let e = (!r_r.is_zero() && !load.moment.is_zero())
            .then(|| sheet.define("e", "Eccentricity of the load", &clause::STATICS, load.moment / r_r));
        sheet.table(|| table(solution));
        let place = |sheet: &Sheet, at: Point| [at.x, at.y].map(|length| sheet.text(inches(tidy(length))));
        let [u, v] = place(sheet, solution.critical);
        sheet.remark(format_args!(
            "The weld first breaks at $u$ = {u}, $v$ = {v}, where $Delta$ reaches 1.087 ($theta$ + 6)^−0.65, or 0.17 if that is less."
        ));
        if let Some([u, v]) = solution.center.map(|center| place(sheet, center)) {
            sheet.remark(format_args!(
                "The instantaneous center is at $u$ = {u}, $v$ = {v}, and each deformation is in proportion to the distance from it."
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

    /// The greatest force per unit length, which is at a corner or the tip of a return.
    fn elastic_peak(&self, sheet: &mut Sheet, load: &GroupLoad) -> Q {
        let (source, Channel { back: l, returns: b }) = (&WELD_GROUPS, *self);
        let x_bar = self.centroid(sheet);
        let length = sheet.define("l_w", "Length of the weld", &clause::GEOMETRY, l + 2.0 * b);
        let polar = l.pow(3.0) / 12.0 + b * l.pow(2.0) / 2.0 + 2.0 * b.pow(3.0) / 3.0 - length * x_bar.pow(2.0);
        let i_p = sheet.define("I_p", "Polar moment of the line", source, polar);
        let at_back = load.along / length - load.moment * x_bar / i_p;
        let at_tip = load.along / length + load.moment * (b - x_bar) / i_p;
        let (meaning, along) = if at_tip.value.abs() >= at_back.value.abs() {
            ("Force along, at a tip", at_tip)
        } else {
            ("Force along, at a corner", at_back)
        };
        let f_u = sheet.define("f_u", meaning, source, along);
        let f_v = sheet.define(
            "f_v",
            "Force across, there",
            source,
            load.across.size() / length + load.moment.size() * l / (2.0 * i_p),
        );
        sheet.define("f_r", "Greatest force per unit length", source, resultant(f_u, f_v))
    }
}

fn tidy(value: f64) -> f64 {
    if value.abs() < 1e-6 { 0.0 } else { value }
}

fn table(solution: &Solution) -> Table {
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
    let caption = "One weld at failure, in pieces: $u$ is along its back and $v$ along its returns, from the centroid. A piece's \
                   force is $theta$ degrees from its axis, and it deforms by $Delta$ times its size. With $p$ = $Delta$ / (0.209 ($theta$ + 2)^−0.32), \
                   it is as strong as a length $k$ = $l$ (1 + 0.5 sin^1.5 $theta$) ($p$ (1.9 − 0.9 $p$))^0.3 loaded along its axis, \
                   $k_u$ and $k_v$ are the parts of that, square to its line from the center, and its moment is $m$ = $u$ $k_v$ − $v$ $k_u$";
    Table { caption: caption.to_owned(), columns, rows, totals: true }
}

pub fn demand(sheet: &mut Sheet, channel: &Channel, load: &GroupLoad, analysis: Analysis) -> Q {
    channel.demand(sheet, load, analysis)
}
