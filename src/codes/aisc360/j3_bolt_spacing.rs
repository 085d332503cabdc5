//! §J3.3 to §J3.5 (§J3.4 to §J3.6 in 2022): the spacing of bolts, and their distance from edges.

use crate::catalog::sources::aisc_360;
use crate::catalog::{Bolt, Ply};
use crate::codes::notation::governs;
use crate::geometry::Point;
use crate::limits::states;
use crate::record::{Clause, Part, Q, Sheet, Strength, inches, max, min};

pub const MIN_SPACING: Clause = aisc_360("§J3.3").in_2022("§J3.4");
pub const MIN_EDGE: Clause = aisc_360("Table J3.4");
pub const MAX_SPACING_AND_EDGE: Clause = aisc_360("§J3.5").in_2022("§J3.6");

/// The spacing in a direction. Only the pitch has a maximum, which the `thinnest` ply sets.
pub fn check_spacing(
    sheet: &mut Sheet,
    variant: &'static str,
    bolt: &Bolt,
    spacing: Q,
    direction: Point,
    thinnest: Option<Q>,
) {
    let by_diameter = 8.0 * bolt.d() / 3.0;
    // One diameter must be clear between the holes, which prints only where it governs.
    let by_hole = bolt.hole_towards(direction) + bolt.d();
    let least = if governs(by_hole, by_diameter) { by_diameter } else { max(by_diameter, by_hole) };
    let least = Strength { available: least, limit: &states::MIN_SPACING, clause: &MIN_SPACING };
    sheet.require_at_least((Part::Bolts, variant), spacing, least);

    if let Some(t) = thinnest {
        let most = min(24.0 * inches(t.value), bolt.size.either(12.0, 300.0));
        let most = Strength { available: most, limit: &states::MAX_SPACING, clause: &MAX_SPACING_AND_EDGE };
        sheet.require_at_most((Part::Bolts, variant), spacing, most);
    }
}

/// The least distance from a hole's center to an edge that lies in a direction. The catalog holds Tables J3.4 and J3.5.
pub fn check_least_edge(sheet: &mut Sheet, subject: (Part, &'static str), bolt: &Bolt, distance: Q, direction: Point) {
    let least = bolt.size.min_edge().plus(bolt.edge_increment(direction));
    let least = Strength { available: least, limit: &states::MIN_EDGE, clause: &MIN_EDGE };
    sheet.require_at_least(subject, distance, least);
}

/// Both limits, for an edge of a part that must stay in contact.
pub fn check_edge(sheet: &mut Sheet, variant: &'static str, bolt: &Bolt, ply: &Ply, distance: Q, direction: Point) {
    check_least_edge(sheet, (ply.part, variant), bolt, distance, direction);
    let most = min(12.0 * ply.t, bolt.size.either(6.0, 150.0));
    let most = Strength { available: most, limit: &states::MAX_EDGE, clause: &MAX_SPACING_AND_EDGE };
    sheet.require_at_most((ply.part, variant), distance, most);
}
