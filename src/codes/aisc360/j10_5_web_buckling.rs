//! §J10.5 and its Commentary: buckling of a web between equal pushes on both flanges.
//!
//! Eq. J10-8 is for a short bearing, and a longer one can only be stronger. The length of bearing alone, as a pinned
//! column, leaves out the web beside it. Each is therefore safe, and the greater of the two has no step where they meet.

use crate::catalog::sources::aisc_360;
use crate::catalog::{E, Member};
use crate::codes::aisc360::e3_flexural_buckling;
use crate::limits::sections::clear_depth;
use crate::limits::states;
use crate::limits::supports::is_near_end;
use crate::record::{Clause, Q, Sheet, Strength, clause, max, sqrt};

pub const WEB_BUCKLING: Clause = aisc_360("Eq. J10-8").factors(0.90, 1.67);
pub const WEB_AS_COLUMN: Clause = aisc_360("Commentary §J10.5").factors(0.90, 1.67);

/// The pushes are spread evenly over `l_b`, if that is known.
pub fn strength(sheet: &mut Sheet, member: &Member, l_b: Option<Q>, end_distance: Option<Q>) -> Strength {
    let h = clear_depth(sheet, member);
    let mut r_n = 24.0 * member.t_w().pow(3.0) * sqrt(E * member.steel.f_y) / h;
    if is_near_end(sheet, end_distance, member.d() / 2.0) {
        r_n = 0.5 * r_n;
    }
    if let Some(l_b) = l_b
        && is_worth_showing(sheet, member, h, l_b, r_n)
    {
        let r_n1 = sheet.define("R_n1", "Nominal strength under a short bearing", &WEB_BUCKLING, r_n);
        let r_n2 = as_column(sheet, member, h, l_b);
        let source = if r_n2.value > r_n1.value { &WEB_AS_COLUMN } else { &WEB_BUCKLING };
        return sheet.strength("R_n", &states::WEB_BUCKLING, source, max(r_n1, r_n2));
    }
    sheet.strength("R_n", &states::WEB_BUCKLING, &WEB_BUCKLING, r_n)
}

/// The nominal strength of a length `l_b` of web, pinned at both flanges.
fn as_column(sheet: &mut Sheet, member: &Member, h: Q, l_b: Q) -> Q {
    sheet.remark(
        "A long bearing makes the web a column, with $K$ = 1. Both flanges must be held against moving \
         sideways.",
    );
    let r = sheet.define("r", "Radius of gyration of the web", &clause::GEOMETRY, member.t_w() / sqrt(12.0));
    let slenderness = sheet.define("lambda_c", "Slenderness", &WEB_AS_COLUMN, h / r);
    let f_cr = e3_flexural_buckling::critical_stress(sheet, member.steel.f_y, slenderness);
    sheet.define("R_n2", "Nominal strength as a column", &WEB_AS_COLUMN, f_cr * l_b * member.t_w())
}

/// The column prints if the bearing is longer than the member is deep, or if it is stronger than the `short` bearing.
fn is_worth_showing(sheet: &Sheet, member: &Member, h: Q, l_b: Q, short: Q) -> bool {
    l_b.value > member.shape.d || sheet.trial(|scrap| as_column(scrap, member, h, l_b)).0.value > short.value
}
