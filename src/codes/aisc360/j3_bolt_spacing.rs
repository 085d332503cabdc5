//! §J3.3 to §J3.5 (§J3.4 to §J3.6 in 2022): the spacing of bolts, and their distance from edges.

use crate::catalog::sources::aisc_360;
use crate::catalog::{Bolt, Ply};
use crate::geometry::Point;
use crate::limits::states;
use crate::record::{Clause, Part, Q, Sheet, Strength, inches, max, min};

pub const MIN_SPACING: Clause = aisc_360("§J3.3").in_2022("§J3.4");
pub const MIN_EDGE: Clause = aisc_360("Table J3.4");
pub const MAX_SPACING_AND_EDGE: Clause = aisc_360("§J3.5").in_2022("§J3.6");

/// The spacing in a direction. Only the pitch has a maximum, which `thinnest` sets.
pub fn check_spacing(
    sheet: &mut Sheet,
    variant: &'static str,
    bolt: &Bolt,
    spacing: Q,
    direction: Point,
    thinnest: Option<Q>,
) {
    let subject = (Part::Bolts, variant);
    let (by_diameter, by_hole) = (8.0 * bolt.d() / 3.0, bolt.hole_towards(direction) + bolt.d());
    let least = if by_hole.value > by_diameter.value { max(by_diameter, by_hole) } else { by_diameter };
    sheet.require_at_least(
        subject,
        spacing,
        Strength { available: least, limit: &states::MIN_SPACING, clause: &MIN_SPACING },
    );
    if let Some(t) = thinnest {
        let most = min(24.0 * inches(t.value), bolt.size.either(12.0, 300.0));
        let limit = Strength { available: most, limit: &states::MAX_SPACING, clause: &MAX_SPACING_AND_EDGE };
        sheet.require_at_most(subject, spacing, limit);
    }
}

/// The least distance from a hole's centre to an edge that lies in a direction.
pub fn check_least_edge(sheet: &mut Sheet, subject: (Part, &'static str), bolt: &Bolt, distance: Q, direction: Point) {
    let least = bolt.size.min_edge().plus(bolt.edge_increment(direction));
    sheet.require_at_least(
        subject,
        distance,
        Strength { available: least, limit: &states::MIN_EDGE, clause: &MIN_EDGE },
    );
}

/// Both limits, for an edge of a part that must stay in contact.
pub fn check_edge(sheet: &mut Sheet, variant: &'static str, bolt: &Bolt, ply: &Ply, distance: Q, direction: Point) {
    check_least_edge(sheet, (ply.part, variant), bolt, distance, direction);
    let most = min(12.0 * ply.t, bolt.size.either(6.0, 150.0));
    let limit = Strength { available: most, limit: &states::MAX_EDGE, clause: &MAX_SPACING_AND_EDGE };
    sheet.require_at_most((ply.part, variant), distance, limit);
}
