//! §A3: expected and greatest yield stresses, and toughness.

use indexmap::IndexSet;

use crate::catalog::sources::aisc_341;
use crate::catalog::{Family, Member, Ply, Steel};
use crate::limits::seismic::{Fuse, System};
use crate::limits::states;
use crate::record::{Clause, Design, Part, Q, Sheet, Strength, ksi, number, symbol};
use crate::units::{Dim, MM_PER_INCH, UnitSystem};

pub const SEISMIC_PROVISIONS: Clause = aisc_341("");
pub const SEISMIC_STEELS: Clause = aisc_341("§A3.1");

/// An expected strength as a required one: over α_s in ASD.
pub fn at_design_level(sheet: &Sheet, expected: Q) -> Q {
    let alpha_s = number(1.5).named(symbol!("alpha_s", "adjustment for ASD", SEISMIC_PROVISIONS));
    if sheet.basis.design == Design::Asd { expected / alpha_s } else { expected }
}

/// A fault if AISC 341 gives none for this steel.
pub fn r_y(sheet: &mut Sheet, steel: &Steel, part: Part) -> Q {
    steel.expected.map(|expected| expected.r_y).unwrap_or_else(|| {
        let hint = "use a `grade` that has one, such as A992 for a shape or A572-50 for a plate";
        sheet.fault(format!("the {part}'s steel ({}) has no R_y, which this seismic joint needs", steel.name()), hint);
        number(f64::NAN)
    })
}

/// 1.1 R_y F_y Z, about the member's major axis or its minor.
pub fn hardened_moment(sheet: &mut Sheet, member: &Member, is_minor: bool) -> Q {
    let (z, name) = match is_minor {
        true => (member.shape.z_y, symbol!("Z_y", "plastic modulus, minor axis")),
        false => (member.shape.z_x, symbol!("Z_x", "plastic modulus")),
    };
    // The table's modulus assumes an HSS's reduced wall, as its area does.
    let z = z * member.area().value / member.shape.area;
    1.1 * r_y(sheet, &member.steel, member.part)
        * member.steel.f_y
        * Q::new(z, Dim::MODULUS).named(name).of(member.part)
}

/// The limit on the specified `f_y` of this part.
pub fn greatest_yield_stress(system: System, part: Part, f_y: Q) -> Q {
    let (in_ksi, in_mpa) = match (part, system) {
        (Part::Column, _) => (70.0, 485.0),
        (_, System::Ocbf) => (55.0, 380.0),
        _ => (50.0, 345.0),
    };
    // The standard's metric value is a little the greater, and a steel that is specified by it passes.
    let metric = in_mpa / UnitSystem::Si.unit(Dim::STRESS).per_base;
    ksi(if f_y.value > in_ksi && f_y.value <= metric + 1e-9 { metric } else { in_ksi })
}

pub fn check_yield_stress(sheet: &mut Sheet, system: System, part: Part, f_y: Q) {
    let available = greatest_yield_stress(system, part, f_y);
    sheet.require_at_most(part, f_y, Strength { available, limit: &states::MAX_YIELD, clause: &SEISMIC_STEELS });
}

/// The steel of the part that is meant to yield.
pub fn check_fuse(sheet: &mut Sheet, system: System, fuse: &Fuse) {
    let (part, f_y) = match *fuse {
        Fuse::Brace(strut) | Fuse::Overstrength { strut, .. } => (Part::Brace, strut.member.steel.f_y),
        Fuse::Link { link, .. } => (Part::Link, link.steel.f_y),
        Fuse::Core { f_y, r_y: Some(_), .. } => (Part::Brace, f_y),
        // This stress is the coupons', so the specified one may be less.
        Fuse::Core { f_y, r_y: None, .. } => {
            if f_y.value > greatest_yield_stress(system, Part::Brace, f_y).value {
                sheet.warn("A core's `core_Fy` is over 50 ksi (345 MPa). Its specified yield stress may not be, unless tests justify it (AISC 341 §A3.1).");
            }
            return;
        }
    };
    check_yield_stress(sheet, system, part, f_y);
}

/// The steel of a beam or a column that may yield.
pub fn check_member(sheet: &mut Sheet, system: System, member: &Member) {
    check_yield_stress(sheet, system, member.part, member.steel.f_y);
}

/// In inches, the thinnest flange and plate whose toughness AISC 341 specifies: 38 mm and 50 mm, so that both of its
/// systems of units are covered.
const HEAVY_FLANGE: f64 = 38.0 / MM_PER_INCH;
const HEAVY_PLATE: f64 = 50.0 / MM_PER_INCH;

/// §A3.3 and §A3.4: the sentences on toughness that apply to these parts.
pub fn toughness(members: &[Member], plates: &[Ply], has_welds: bool) -> Vec<String> {
    let mut items = Vec::new();
    if has_welds {
        items.push(
            "Every weld uses notch-tough filler metal, as AISC 341 §A3.4 requires throughout a seismic system."
                .to_owned(),
        );
    }
    let has_heavy_flange = |member: &Member| {
        member.shape.tf >= HEAVY_FLANGE && !member.shape.is_lugs() && member.shape.family != Family::Bar
    };
    let shapes = members.iter().copied().filter(has_heavy_flange);
    let shapes: IndexSet<&str> = shapes.map(|member| member.shape.name.as_str()).collect();
    items.extend(shapes.into_iter().map(|name| {
        format!("The {name} has a flange 1 1/2 in. (38 mm) thick or more, so it needs the Charpy V-notch toughness of AISC 341 §A3.3.")
    }));
    let is_heavy = |ply: &Ply| ply.t.value >= HEAVY_PLATE - 1e-6;
    if plates.iter().any(is_heavy) {
        items.push("A plate 2 in. (50 mm) thick or more needs the Charpy V-notch toughness of AISC 341 §A3.3 if it is expected to yield, as a gusset that folds is.".to_owned());
    }
    items
}
