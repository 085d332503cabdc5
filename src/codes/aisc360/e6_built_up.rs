//! §E6: the spacing of the connectors between the two shapes of a member in compression.

use crate::catalog::sources::aisc_360;
use crate::catalog::{Piece, Profile};
use crate::codes::aisc341::f2_5_braces::SCBF_BRACES;
use crate::limits::states;
use crate::record::{Clause, Q, Sheet, Strength, clause, max, number, sqrt, symbol};

const BUILT_UP_SLENDERNESS: Clause = aisc_360("§E6.1");
pub const STITCH_SPACING: Clause = aisc_360("§E6.2");

/// The limit on the spacing `a` of welded or pretensioned stitches, for shapes `gap` apart and K = 1.
///
/// An SCBF's brace `is_ductile`, and takes the closer limit of AISC 341 §F2.5b.
pub fn greatest_spacing(sheet: &mut Sheet, pair: &Profile, gap: Q, length: Q, a: Q, is_ductile: bool) -> Strength {
    let member = &pair.member;
    let [in_plane, out_of_plane] = pair.radii();
    let r_x = member.length(in_plane, symbol!("r_x", "radius of gyration, in the gusset's plane"));
    let r_1 = member.length(out_of_plane, symbol!("r_1", "radius of gyration of one shape, out of that plane"));
    let r_i = member.length(pair.single.least_radius(), symbol!("r_i", "least radius of gyration of one shape"));
    let r_y = sqrt(r_1.pow(2.0) + (pair.x_bar + gap / 2.0).pow(2.0));
    let r_y = sheet.define("r_y", "Radius of gyration of the pair, out of plane", &clause::GEOMETRY, r_y);

    let modified = if sheet.at_most(a / r_i, 40.0, "the pair acts as one", "its slenderness is modified") {
        length / r_y
    } else {
        let k_i = if pair.piece == Piece::Angle { 0.50 } else { 0.75 };
        let k_i = number(k_i).named(symbol!("K_i", "factor for these shapes back to back", BUILT_UP_SLENDERNESS));
        sqrt((length / r_y).pow(2.0) + (k_i * a / r_i).pow(2.0))
    };
    let modified = sheet.define("lambda_m", "Slenderness out of plane", &BUILT_UP_SLENDERNESS, modified);
    sheet.remark("By bracecalc's own model, the pair has K = 1 about both axes.");
    let governing = max(length / r_x, modified);
    let governing = sheet.define("lambda_c", "Governing slenderness", &BUILT_UP_SLENDERNESS, governing);

    let (share, source) = if is_ductile { (0.4, &SCBF_BRACES) } else { (0.75, &STITCH_SPACING) };
    let a_max = sheet.define("a_max", "Greatest spacing", source, share * governing * r_i);
    Strength { available: a_max, limit: &states::STITCH_SPACING, clause: source }
}
