//! What every kind of joint supplies.

use super::remarks::Remarks;
use crate::assembly::Assembly;
use crate::catalog::Member;
use crate::model::ConnectionKind;
use crate::model::key::{Key, Kind};
use crate::model::load::LoadCase;
use crate::model::seismic::Seat;
use crate::record::{Basis, Cell, Column, Exemption, Sheet, Table};
use crate::source::Diagnostic;
use crate::units::Dim;

pub trait Joint {
    fn loads(&self) -> &[LoadCase];

    /// Its braces, in the order of a mechanism's roles.
    fn seats(&self) -> Vec<Seat<'_>>;

    /// Whether it stops after the statics.
    fn is_forces_only(&self) -> bool;

    /// Places its steel. An error if that cannot be done.
    fn lay_out(&self, sheet: &mut Sheet) -> Result<Box<dyn LaidOut + '_>, Diagnostic>;

    /// One sentence that says what it is.
    fn description(&self) -> String;

    fn load_table(&self) -> Table;

    /// Prose for the design criteria, where each is stated once.
    fn sign_conventions(&self) -> &'static [&'static str];

    /// What remains the engineer's under every load.
    fn left_to_others(&self, basis: Basis) -> Vec<Exemption>;
}

/// A joint with its layout, which no load changes.
pub trait LaidOut {
    fn assemble(&self) -> Assembly;

    /// Its forces, their statics and every check, under one load.
    fn calculate(
        &self,
        sheet: &mut Sheet,
        assembly: &Assembly,
        load: &LoadCase,
        remarks: &mut Remarks,
    ) -> Result<(), Diagnostic>;
}

/// `None` for a `calc`.
pub fn of(kind: &ConnectionKind) -> Option<&dyn Joint> {
    match kind {
        ConnectionKind::Corner(corner) => Some(&**corner),
        ConnectionKind::Chevron(chevron) => Some(&**chevron),
        ConnectionKind::Base(base) => Some(&**base),
        ConnectionKind::Crossing(crossing) => Some(&**crossing),
        ConnectionKind::Splice(splice) => Some(&**splice),
        ConnectionKind::Calc(_) => None,
    }
}

/// A row for each load, and a column under each of these headings.
pub fn load_table(caption: &str, keys: &[(&'static Key, String)], loads: &[LoadCase]) -> Table {
    let headings = keys.iter().map(|(key, name)| {
        let dim = if let Kind::Load(dim) = key.kind { dim } else { Dim::FORCE };
        Column::numbers(&format!("{name} ${}$", key.symbol.name), dim)
    });
    let has_sources = loads.iter().any(|load| !load.sources.is_empty());
    let rows = loads.iter().map(|load| {
        let forces = keys.iter().map(|(key, _)| Cell::Number(load.force(key).value));
        let source = has_sources.then(|| Cell::Text(load.sources.join("; ")));
        std::iter::once(Cell::Text(load.name.clone())).chain(forces).chain(source).collect()
    });
    let source = has_sources.then(|| Column::words("Source"));
    let columns = std::iter::once(Column::words("Load")).chain(headings).chain(source).collect();
    Table { caption: caption.to_owned(), columns, rows: rows.collect(), totals: false }
}

/// A member's shape and a space, to stand before its noun.
pub fn named(member: Option<Member>) -> String {
    member.map_or(String::new(), |member| format!("{} ", member.shape.name))
}

/// Tension, compression, both or neither.
pub fn unloaded_senses(force: &'static Key, loads: &[LoadCase]) -> impl Iterator<Item = &'static str> {
    let is_unloaded = move |(_, sign): &(&str, f64)| loads.iter().all(|load| load.force(force).value * sign <= 0.0);
    [("tension", 1.0), ("compression", -1.0)].into_iter().filter(is_unloaded).map(|(sense, _)| sense)
}

/// A warning for each sense that no load gives a brace, since a forgotten `±` would otherwise read as a plain OK.
pub fn one_sided(joint: &dyn Joint) -> Vec<String> {
    let seats = if joint.is_forces_only() { Vec::new() } else { joint.seats() };
    let of_seat = |seat: &Seat| {
        let key = seat.force.name;
        unloaded_senses(seat.force, joint.loads())
            .map(move |sense| format!("No load gives `{key}` {sense}, so that sense is not checked."))
    };
    seats.iter().flat_map(of_seat).collect()
}
