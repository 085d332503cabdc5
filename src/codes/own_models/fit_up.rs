//! Room to bolt and weld, and least sizes that no standard gives.

use crate::catalog::{Bolt, Fillet, Member, Shape};
use crate::codes::aisc_manual::part10_encroachment;
use crate::codes::notation::is_over;
use crate::limits::states;
use crate::limits::supports::{Stiffener, wall_width};
use crate::record::{Part, Q, Sheet, Strength, clause, inches};

/// Room for a washer between a bolt's center and the toe of a fillet, on which it may ride by an eighth of an inch.
pub fn check_fillet_clearance(sheet: &mut Sheet, subject: (Part, &'static str), bolt: &Bolt, clear: Q) {
    check_washer(sheet, subject, bolt, clear, bolt.size.either(0.125, 3.0));
}

/// The same, where the washer may `ride` this far. A hardened washer is about two diameters across.
pub fn check_washer(sheet: &mut Sheet, subject: (Part, &'static str), bolt: &Bolt, clear: Q, ride: Q) {
    let least = bolt.d() - ride;
    let least = Strength { available: least, limit: &states::FILLET_CLEARANCE, clause: &clause::FIT };
    sheet.require_at_least(subject, inches(clear.value), least);
}

/// Room for a socket between a bolt's center and whatever stands beside it.
pub fn check_wrench_clearance(sheet: &mut Sheet, subject: (Part, &'static str), bolt: &Bolt, clear: Q) {
    let least = bolt.d() + bolt.size.either(0.5, 13.0);
    let least = Strength { available: least, limit: &states::WRENCH_CLEARANCE, clause: &clause::FIT };
    sheet.require_at_least(subject, inches(clear.value), least);
}

/// The flat of a rectangular section's loaded wall, against the width that is `needed` on it.
pub fn check_flat(sheet: &mut Sheet, column: &Member, needed: Q) {
    let least = Strength { available: needed, limit: &states::MIN_FLAT, clause: &clause::OWN_MODEL };
    sheet.require_at_least(column.part, wall_width(column) - 3.0 * column.wall().t, least);
}

/// An electrode must reach the root of the inner fillets, past the edge of the next pair, `spacing` away.
pub fn check_stiffener_gap(sheet: &mut Sheet, plate: &Stiffener, spacing: Q) {
    let room = Strength { available: plate.width / 2.0, limit: &states::MIN_STIFFENER_GAP, clause: &clause::OWN_MODEL };
    sheet.require_at_least(Part::Stiffener, spacing - plate.ply.t, room);
}

/// A splice plate of this `width` must lie on the flat of a column's web.
pub fn check_splice_on_flat(sheet: &mut Sheet, column: &Member, bolt: &Bolt, width: Q) {
    // A plate may ride a little on the fillets.
    let least = inches(column.shape.k_detailing()) - bolt.size.either(0.125, 3.0);
    let least = Strength { available: least, limit: &states::FLAT_WEB, clause: &clause::FIT };
    sheet.require_at_least(Part::Plate, inches((column.shape.d - width.value) / 2.0), least);
}

/// A fitting must lie on the flat of a web, which starts `to_flat` from the flange, though it may ride a little on the
/// fillet.
pub fn check_fitting_on_flat(sheet: &mut Sheet, fitting: Part, beam: &Shape, to_flat: Q, provided: Q) {
    let least = to_flat - part10_encroachment::allowed(beam);
    let least = Strength { available: least, limit: &states::FLAT_WEB, clause: &clause::FIT };
    sheet.require_at_least(fitting, provided, least);
}

/// A knife plate's splice plates, each `t` thick, against the `thinner` part that they join.
pub fn check_splice_thickness(sheet: &mut Sheet, t: Q, thinner: Q) {
    // The check of sway takes the splice to be no hinge: clamped together, its plates are at least as stiff as the rest.
    let half = thinner / 2.0;
    let least = Strength { available: half, limit: &states::MIN_SPLICE, clause: &clause::OWN_MODEL };
    sheet.require_at_least(Part::Splice, t, least);
}

/// A root opening up to this takes nothing from a fillet's size.
const FREE_GAP: Q = inches(1.0 / 16.0);

/// The weld, less the root opening that it must first bridge.
pub fn bridging(sheet: &mut Sheet, weld: &Fillet, opening: Q) -> Fillet {
    if !is_over(opening, FREE_GAP) {
        return *weld;
    }
    let w = sheet.positive("w_g", "Weld size less the root opening", &clause::OWN_MODEL, weld.w - opening);
    Fillet { w, ..*weld }
}

/// The widest root opening that a fillet may bridge, in inches.
pub const WIDEST_OPENING: f64 = 3.0 / 16.0;
