//! The elliptical interaction of normal force, moment and shear on the net section of a plate.

use crate::codes::notation::{Shares, Term};
use crate::limits::sections::Ratios;
use crate::limits::states;
use crate::record::{Sheet, Verdict, clause};

pub fn rupture(sheet: &mut Sheet, ratios: Ratios) -> Verdict {
    let u = in_plane(sheet, ratios);
    u.against_one(sheet, &states::RUPTURE_INTERACTION, &clause::OWN_MODEL)
}

/// With bending across the plane, which the outer layers take. The core that is left has 1 - u_y of the strength
/// squared.
pub fn rupture_across(sheet: &mut Sheet, ratios: Ratios, weak_axis: Verdict) -> Verdict {
    let in_plane = in_plane(sheet, ratios);
    let u_y = Term::share(sheet, "u_y", "Share of strength across the plane", Some(weak_axis));
    let u = in_plane + u_y;
    u.against_one(sheet, &states::RUPTURE_INTERACTION, &clause::OWN_MODEL)
}

fn in_plane(sheet: &mut Sheet, ratios: Ratios) -> Term {
    let Shares { u_n, u_m, u_v } = Shares::of(sheet, ratios);
    (u_n + u_m).pow(2.0) + u_v.pow(2.0)
}
