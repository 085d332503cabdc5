//! §D3 and Table D3.1: the effective net area of an open section at its fasteners.

use crate::catalog::sources::aisc_360;
use crate::catalog::{Member, Piece, Profile, Steel};
use crate::codes::aisc360::b4_3_net_area;
use crate::codes::aisc360::b4_3_net_area::NET_AREA;
use crate::limits::bolts::ACROSS;
use crate::limits::braces::Holes;
use crate::limits::sections::NetSection;
use crate::record::{Clause, Q, Sheet, clause, max, number};
use crate::units::Function;

pub const EFFECTIVE_AREA: Clause = aisc_360("Eq. D3-1");
pub const SHEAR_LAG: Clause = aisc_360("Table D3.1");
pub const SHEAR_LAG_FLOOR: Clause = aisc_360("§D3");

/// `members` of this profile share the force.
pub fn bolted(sheet: &mut Sheet, profile: &Profile, members: usize, holes: &Holes) -> NetSection {
    let hole = b4_3_net_area::hole_deduction(sheet, &holes.bolt, ACROSS);
    let lost = hole.times((members * profile.pieces * holes.lines) as f64) * profile.ply.t;
    let a_n = sheet.positive("A_n", "Net area", &NET_AREA, profile.member.area().times(members as f64) - lost);
    let u = if profile.piece == Piece::Bar {
        whole_section(sheet)
    } else {
        let extent = holes.pitch.times((holes.rows - 1) as f64);
        let l = sheet.shorthand("l", "Length of the connection", &clause::GEOMETRY, extent);
        let tabled = tabled(sheet, profile, holes.rows);
        at_least_the_floor(sheet, profile, 1.0 - profile.x_bar / l, tabled)
    };
    effective_section(sheet, &profile.member.steel, a_n, u)
}

/// A weld of length `l` along each edge of the fastened element, and perhaps one across its end.
pub fn welded(sheet: &mut Sheet, profile: &Profile, l: Q, has_end_weld: bool) -> NetSection {
    let u = if has_end_weld && profile.piece == Piece::Bar {
        whole_section(sheet)
    } else if has_end_weld {
        sheet.remark("With welds along the section and across it, Case 2 applies.");
        at_least_the_floor(sheet, profile, 1.0 - profile.x_bar / l, None)
    } else {
        sheet.remark("With longitudinal welds alone, Case 4 applies.");
        let lag = longitudinal_welds(l, profile.width, profile.x_bar);
        match profile.piece {
            Piece::Bar => sheet.positive("U", "Shear lag factor", &SHEAR_LAG, lag),
            _ => at_least_the_floor(sheet, profile, lag, None),
        }
    };
    effective_section(sheet, &profile.member.steel, profile.member.area(), u)
}

/// Case 1.
pub fn whole_section(sheet: &mut Sheet) -> Q {
    sheet.define("U", "Shear lag factor, with every element connected", &SHEAR_LAG, number(1.0))
}

/// Case 4, for welds that are `w` apart.
pub fn longitudinal_welds(l: Q, w: Q, x_bar: Q) -> Q {
    3.0 * l.pow(2.0) / (3.0 * l.pow(2.0) + w.pow(2.0)) * (1.0 - x_bar / l)
}

/// Cases 7 and 8.
fn tabled(sheet: &mut Sheet, profile: &Profile, rows: usize) -> Option<f64> {
    match (profile.piece, rows) {
        (Piece::Angle, 4..) => Some(0.80),
        (Piece::Angle, 3) => Some(0.60),
        (Piece::Tee, 3..) => {
            sheet.remark("Case 7 compares the flange with 2/3 of the depth of the shape that the tee was cut from.");
            let limit = 2.0 * (2.0 * profile.member.d()) / 3.0;
            Some(if sheet.at_most(limit, profile.width, "it allows 0.90", "it allows 0.85") { 0.90 } else { 0.85 })
        }
        _ => None,
    }
}

fn at_least_the_floor(sheet: &mut Sheet, profile: &Profile, lag: Q, tabled: Option<f64>) -> Q {
    let share = profile.width.times(profile.pieces as f64) * profile.ply.t / profile.member.area();
    let floor = sheet.define("U_min", "Connected share of the section", &SHEAR_LAG_FLOOR, share);
    let candidates: Vec<Q> = [Some(lag), tabled.map(number), Some(floor)].into_iter().flatten().collect();
    sheet.define("U", "Shear lag factor", &SHEAR_LAG, Q::call(Function::Max, &candidates))
}

/// Shear lag `u` makes a net area less than fully effective.
pub fn effective_section(sheet: &mut Sheet, steel: &Steel, a_n: Q, u: Q) -> NetSection {
    let a_e = sheet.define("A_e", "Effective net area", &EFFECTIVE_AREA, a_n * u);
    NetSection { a_e, nominal: steel.f_u * a_e }
}

/// A section whose every element is connected.
pub fn connected(sheet: &mut Sheet, steel: &Steel, a_n: Q) -> NetSection {
    let u = whole_section(sheet);
    effective_section(sheet, steel, a_n, u)
}

/// The force already fills a section that runs through its joint, so there is no shear lag.
pub fn running_through(sheet: &mut Sheet, steel: &Steel, a_n: Q) -> NetSection {
    let u = sheet.define("U", "Shear lag factor of a section that runs through", &SHEAR_LAG, number(1.0));
    effective_section(sheet, steel, a_n, u)
}

/// Case 2, for an I-shape that is held by its flanges over a length `l`.
pub fn by_flanges(sheet: &mut Sheet, x_bar: Q, l: Q) -> Q {
    sheet.define("U", "Shear lag, Case 2", &SHEAR_LAG, 1.0 - x_bar / l)
}

/// In tension through the web alone, with the shear lag of a connection of this `length`.
pub fn by_web(sheet: &mut Sheet, beam: &Member, a_n: Q, length: Option<Q>) -> NetSection {
    let (b_f, t_f, t_w) = (beam.b_f(), beam.t_f(), beam.t_w());
    let h = beam.d() - 2.0 * t_f;
    let (name, meaning) = (if length.is_some() { "U_min" } else { "U" }, "Shear lag factor, as the web's share");
    let mut u = sheet.define(name, meaning, &SHEAR_LAG_FLOOR, h * t_w / beam.area());
    if let Some(l) = length {
        let x_bar = (2.0 * b_f.pow(2.0) * t_f + t_w.pow(2.0) * h) / (8.0 * b_f * t_f + 4.0 * t_w * h);
        let x_bar = sheet.define("x_bar", "Centroid of half of the beam, from the web", &clause::GEOMETRY, x_bar);
        u = sheet.define("U", "Shear lag factor", &SHEAR_LAG, max(1.0 - x_bar / l, u));
    }
    effective_section(sheet, &beam.steel, a_n, u)
}
