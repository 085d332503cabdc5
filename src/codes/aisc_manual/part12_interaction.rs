//! Part 12 of the 16th edition: forces together on a plate that spans from its weld to its bolts.

use crate::codes::aisc360::h1_beam_column;
use crate::codes::notation::{Shares, Term};
use crate::limits::sections::Ratios;
use crate::limits::states;
use crate::record::{Clause, Sheet, Verdict};

pub const SINGLE_PLATE_INTERACTION: Clause = Clause::new(["AISC Manual 16th"; 2], "Part 12");

/// On the gross section, with any bending about the `weak_axis`.
pub fn spanning_plate(sheet: &mut Sheet, ratios: Ratios, weak_axis: Option<Verdict>) -> Verdict {
    let u = beam_column(sheet, ratios, weak_axis);
    u.against_one(sheet, &states::YIELD_INTERACTION, &SINGLE_PLATE_INTERACTION)
}

/// The same form, with the strengths of the net section.
pub fn spanning_plate_rupture(sheet: &mut Sheet, ratios: Ratios, weak_axis: Option<Verdict>) -> Verdict {
    let u = beam_column(sheet, ratios, weak_axis);
    u.against_one(sheet, &states::RUPTURE_INTERACTION, &SINGLE_PLATE_INTERACTION)
}

/// Block shear along an edge and across it, together.
pub fn blocks(sheet: &mut Sheet, ratios: Ratios) -> Verdict {
    let Shares { u_n, u_m, u_v } = Shares::of(sheet, ratios);
    let u = (u_n + u_m).pow(2.0) + u_v.pow(2.0);
    u.against_one(sheet, &states::BLOCK_SHEAR_INTERACTION, &SINGLE_PLATE_INTERACTION)
}

/// The interaction of §H1.1, squared, with the square of the shear's share.
fn beam_column(sheet: &mut Sheet, ratios: Ratios, weak_axis: Option<Verdict>) -> Term {
    let Shares { u_n, u_m, u_v } = Shares::of(sheet, ratios);
    let u_y = Term::share(sheet, "u_y", "Share of strength across the plane", weak_axis);
    let bending = u_m + u_y;
    let direct = if let (Term(Some(u_n)), Term(Some(bending))) = (u_n, bending) {
        Term(Some(h1_beam_column::combined(sheet, u_n, bending)))
    } else {
        u_n + bending
    };
    direct.pow(2.0) + u_v.pow(2.0)
}
