//! Limits on the fit of parts. They are bracecalc's own, and hold under any code.

use super::states;
use crate::record::{Part, Q, Sheet, Strength, clause, inches};

/// Depths are tabled to a tenth of an inch, so faces that meet may seem to overlap by this much.
const TABLED_OVERLAP: f64 = 1.0 / 16.0;
/// The mill may roll a flange 1/4 in. wide and a column 1/8 in. shallow. Each side needs half of that.
const MILL_ALLOWANCE: f64 = 3.0 / 16.0;

/// Whether two parts that overlap by this many inches cannot both be there.
pub fn is_clash(depth: f64) -> bool {
    depth > TABLED_OVERLAP + 1e-9
}

pub fn check_overlap(sheet: &mut Sheet, deepest: Q) {
    let most = Strength { available: inches(TABLED_OVERLAP), limit: &states::OVERLAP, clause: &clause::FIT };
    sheet.require_at_most(Part::Parts, deepest, most);
}

/// The room on each side of a member that passes between two flanges.
pub fn check_passage(sheet: &mut Sheet, member: Part, room: Q) {
    let least =
        Strength { available: inches(MILL_ALLOWANCE), limit: &states::ERECTION_CLEARANCE, clause: &clause::FIT };
    sheet.require_at_least(member, room, least);
}
