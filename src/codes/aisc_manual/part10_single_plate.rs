//! Part 10: single plates, conventional and extended.

use crate::catalog::sources::aisc_manual;
use crate::catalog::{Fillet, Hole, Member, Ply};
use crate::codes::aisc360::{f1_moment_gradient, j3_bolt_shear, j4_4_compression};
use crate::geometry::{EPSILON, Point};
use crate::limits::bolts::{Fastening, GroupLoad, ShearPlate};
use crate::limits::{instant_center, states};
use crate::record::{Clause, Q, Sheet, Strength, inches, ksi, min, number, symbol};

pub const SINGLE_PLATE: Clause = aisc_manual("Part 10");
pub const CONVENTIONAL_PLATE: Clause = aisc_manual("Table 10-9");
pub const ECCENTRIC_PUNCHING: Clause = aisc_manual("Part 10").factors(0.75, 2.00);

/// The moment at which the end of a single plate, `l` long, tears through the wall.
pub fn eccentric_punching(sheet: &mut Sheet, column: &Member, l: Q) -> Strength {
    let nominal = column.steel.f_u * column.wall().t * l.pow(2.0) / 5.0;
    sheet.strength("M_n", &states::PUNCHING, &ECCENTRIC_PUNCHING, nominal)
}

/// The farthest that the bolts may be from the support, in inches.
const GREATEST_A: f64 = 3.5;
const MOST_ROWS: usize = 12;
/// Table 10-9 has one pair of rows for up to this many bolts, and another for more.
const FEW_ROWS: usize = 5;
/// A normal force, or a couple over `a`, under this share of the shear leaves the plate in shear alone.
const NEGLIGIBLE: f64 = 0.01;

/// The eccentricity of its bolts if it is conventional under this load. If it is not, the sheet says why.
pub fn conventional_eccentricity(
    sheet: &mut Sheet,
    joint: &ShearPlate,
    load: &GroupLoad,
    barred: Option<&'static str>,
) -> Option<Q> {
    if let Some(reason) = barred.or_else(|| why_not_conventional(joint, load)) {
        sheet.remark(format_args!("This is not the Manual's conventional plate, since {reason}."));
        return None;
    }
    sheet.remark(
            "Under this load it is the Manual's conventional plate: one line of bolts near the support, in shear alone, with side and end \
             distances of two diameters and a plate or web thin enough for the holes to stretch. So its bolts take the \
             eccentricity of Table 10-9, and shear and flexure are not combined in rupture.",
        );
    let is_whole = joint.rows > FEW_ROWS && joint.bolt.hole == Hole::Standard;
    let e = if is_whole { joint.a } else { joint.a / 2.0 };
    Some(sheet.define("e_g", "Eccentricity of the shear on the bolts", &CONVENTIONAL_PLATE, e))
}

fn why_not_conventional(joint: &ShearPlate, load: &GroupLoad) -> Option<&'static str> {
    let d = joint.bolt.d().value;
    let thickest = match (joint.bolt.hole == Hole::Standard, joint.rows <= FEW_ROWS) {
        (false, true) => f64::INFINITY,
        (true, true) | (false, false) => d / 2.0 + 0.0625,
        (true, false) => d / 2.0 - 0.0625,
    };
    let beside_shear = load.across.value.abs().max(load.moment.value.abs() / joint.a.value);
    let conditions = [
        (joint.lines == 1 && joint.rows <= MOST_ROWS, "it does not have one line of 2 to 12 bolts"),
        (joint.a.value <= GREATEST_A + EPSILON, "its bolts are too far from the support"),
        (
            matches!(joint.bolt.hole, Hole::Standard | Hole::ShortTransverse),
            "its holes are neither standard nor short slots across the shear",
        ),
        (joint.edge_distance >= 2.0 * d - EPSILON, "its side or end distance is under two diameters"),
        (
            joint.plate.t.value.min(joint.web.t.value) <= thickest + EPSILON,
            "both it and the beam's web are thicker than Table 10-9 allows",
        ),
        (beside_shear < NEGLIGIBLE * load.along.value.abs(), "it does not carry shear alone under this load"),
    ];
    conditions.into_iter().find(|(holds, _)| !holds).map(|(_, reason)| reason)
}

/// The plate as a column, over the length `a` from its weld to its bolts.
pub fn compression(sheet: &mut Sheet, plate: &Ply, a_g: Q, a: Q) -> Strength {
    let k = number(1.2).named(symbol!("K", "factor for a plate that can sway", SINGLE_PLATE));
    j4_4_compression::plate(sheet, plate, a_g, k, a)
}

/// C_b. The Manual's factor is for a moment that falls to nothing, so one that does not takes Eq. F1-1.
pub fn moment_gradient(sheet: &mut Sheet, at_ends: [Q; 2], greater: Q) -> Q {
    let [at_weld, at_bolts] = at_ends;
    if at_weld.value * at_bolts.value > 0.0 {
        f1_moment_gradient::linear(sheet, greater, min(at_weld.size(), at_bolts.size()))
    } else {
        number(1.84).named(symbol!("C_b", "factor for the moment's gradient", SINGLE_PLATE))
    }
}

/// The fillet on each side that lets the plate yield first. The Manual's 5/8 of it is for E70 on 50 ksi steel.
pub fn developing_size(sheet: &mut Sheet, plate: &Ply, weld: &Fillet) -> Strength {
    let (mut available, source) = (5.0 * plate.t / 8.0, &SINGLE_PLATE);
    let weaker = plate.steel.f_y / ksi(50.0) * (ksi(70.0) / weld.electrode.f_exx());
    if weaker.value > 1.0 + EPSILON {
        sheet.prose(
            "The Manual's weld of 5/8 of the plate is for E70 on 50 ksi steel. By bracecalc's own model it is enlarged \
                 in proportion to this plate's $F_y$, and in inverse proportion to $F_EXX$.",
        );
        available = available * weaker;
    }
    Strength { available, limit: &states::DEVELOPING_WELD, clause: source }
}

/// A simple beam's end turns. Unless the plate or the web gives way first, its bolts must take that.
pub fn warn_if_too_stiff(sheet: &mut Sheet, joint: &ShearPlate, bolts: &[Point], l_p: Q) {
    let (web, t) = (joint.web, joint.plate.t.value);
    let d = joint.bolt.d().value;
    let ploughs = |t: f64| t <= d / 2.0 + 0.0625 + EPSILON;
    let holes_stretch =
        if joint.lines == 1 { ploughs(t.min(web.t.value)) } else { joint.lines == 2 && ploughs(t.max(web.t.value)) };
    if holes_stretch && joint.edge_distance >= 2.0 * d - EPSILON {
        return;
    }
    let c_prime =
        instant_center::solve(bolts, Point::default(), 1.0).map_or(0.0, |bolts| instant_center::totals(&bolts).1);
    let r_v = sheet
        .trial(|scrap| {
            j3_bolt_shear::bolt_shear(scrap, &Fastening { bolt: joint.bolt, planes: 1, end_loaded_length: None }).value
        })
        .0;
    let thickest = 6.0 * (r_v / 0.90 * c_prime) / (joint.plate.steel.f_y.value * l_p.value * l_p.value);
    if t > thickest {
        sheet.warn(format_args!(
                "The beam's single plate is thicker than {}, so its bolts would fail before it yields in bending (Manual Part 10). \
                 The joint relies on its gusset to keep the beam's end from turning.",
                sheet.text(inches(thickest))
            ));
    }
}
