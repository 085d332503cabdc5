//! Stiffeners that carry a plate's normal force and couple across a column's web to its flanges.
//!
//! One lies on each side of the plate, welded to it, to the web and to a flange. A pair spans simply between the
//! flanges. At the plate its moment is a force through the stiffeners and an opposite one in the web.

use super::Contact;
use crate::catalog::{Member, Ply};
use crate::connections::edge::EdgeLoad;
use crate::connections::edge::section::check_ratios;
use crate::layout::edge::Support;
use crate::limits::code::Code;
use crate::limits::sections::Ratios;
use crate::limits::supports::Stiffener;
use crate::model::reinforcement::Stiffeners;
use crate::record::{Name, Part, Q, Sheet, Transfer, TransferKind, atan, clause, degrees, min, resultant};

pub fn check(sheet: &mut Sheet, support: &Support, stiffeners: &Stiffeners, contact: &Contact) {
    let (l, load, plate) = (contact.footprint.length, &contact.load, &stiffeners.plate);
    let source = &clause::GEOMETRY;
    let inset = sheet.shorthand("l_i", "Stiffeners' inset", source, stiffeners.inset.unwrap_or(l / 4.0));
    let room = plate.ply.t.value / 2.0 + plate.weld.w.value;
    if inset.value < room - 1e-6 || inset.value > l.value / 2.0 - room + 1e-6 {
        return sheet.fault(
            "the stiffeners and their welds do not fit on this connection",
            "change their `inset`, or lengthen the connection",
        );
    }
    let spacing = sheet.define("s_st", "Distance between the pairs", source, l - 2.0 * inset);
    sheet.remark("The stiffeners take the whole normal force and couple. The web's own bending is not counted.");
    let force = (load.normal.size() / 2.0).plus(load.couple.size() / spacing);
    let force = sheet.define("R_st", "Force in one pair of stiffeners", &clause::OWN_MODEL, force);
    carry(sheet, load, spacing.value);
    let held = support.reinforcement.fitting.unwrap_or(contact.ply);
    check_pair(sheet, &support.member, plate, &held, (force, inset));
    check_both(sheet, plate, &held, (force, inset), spacing);
}

/// The two pairs take the normal force and the couple off the plate's weld to the web, and hand them to the flanges.
fn carry(sheet: &mut Sheet, load: &EdgeLoad, spacing: f64) {
    let (place, normal, couple) = (sheet.place(), load.normal.value, load.couple.value);
    let weld = |variant| place.name(Part::Weld, variant);
    sheet.carry(Transfer { kind: TransferKind::Relief, ..Transfer::new(weld(""), 0.0, -normal, -couple) });
    for (number, force) in [(1, normal / 2.0 - couple / spacing), (2, normal / 2.0 + couple / spacing)] {
        for variant in ["stiffener_to_plate", "stiffener_to_flange"] {
            sheet.carry(Transfer::new(Name { number, ..weld(variant) }, force, 0.0, 0.0));
        }
    }
    // The two stiffeners of a pair shear the web in opposite ways.
    sheet.carry(Transfer::axial(weld("stiffener_to_web"), 0.0));
}

/// Pairs `spacing` apart may tear one block from the plate `held`, which loses the two planes between them.
pub fn check_both(sheet: &mut Sheet, plate: &Stiffener, held: &Ply, (force, inset): (Q, Q), spacing: Q) {
    let (l_st, steel, source) = (plate.end_length(sheet), &held.steel, &clause::GEOMETRY);
    let outer = sheet.define("A_v", "Area in shear outside both pairs", source, 2.0 * min(l_st, inset) * held.t);
    let between = sheet.define("A_t", "Area in tension between the pairs", source, spacing * held.t);
    let strength = sheet.code().block_around_stiffeners(sheet, steel, outer, between);
    sheet.check((held.part, "around_stiffeners"), strength.against(2.0 * force));
    sheet.code().check_stiffener_gap(sheet, plate, spacing);
}

/// A pair that takes `force` from the plate `held`, `inset` from its end.
pub fn check_pair(sheet: &mut Sheet, column: &Member, plate: &Stiffener, held: &Ply, (force, inset): (Q, Q)) {
    let (Stiffener { ply, clip, weld, .. }, source) = (*plate, &clause::GEOMETRY);
    let a = sheet.define("a", "Plate to flange", source, (column.d() - 2.0 * column.t_f() - held.t) / 2.0);
    let l_st = plate.end_length(sheet);
    let l_w = sheet.positive("l_sw", "Stiffener's length on the web", source, a - 2.0 * clip);
    let e = sheet.define("e_st", "Web to the middle of the weld at the plate", source, clip + l_st / 2.0);
    let v = sheet.define("V_st", "Shear in one stiffener", &clause::STATICS, force / 2.0);
    let n = sheet.define("N_st", "Force of its couple with the web", &clause::OWN_MODEL, v * a / e);

    let area = sheet.define("A_st", "Stiffener's area at the plate", source, l_st * ply.t);
    let ratios = Ratios {
        shear: Some(sheet.code().shear_yield(sheet, &ply.steel, area).against(v)),
        normal: Some(sheet.code().tension_yield(sheet, &ply.steel, area).against(n)),
        moment: None,
    };
    check_ratios(sheet, (Part::Stiffener, ""), ratios, <dyn Code>::yield_interaction);
    let ratios = Ratios {
        shear: Some(sheet.code().shear_rupture(sheet, &ply.steel, area).against(v)),
        normal: Some(sheet.code().tension_rupture(sheet, &ply.steel, area).against(n)),
        moment: None,
    };
    check_ratios(sheet, (Part::Stiffener, ""), ratios, <dyn Code>::rupture_interaction);

    let angle = sheet.define("theta_w", "Angle of the force to the weld", &clause::STATICS, atan(a / e));
    for (variant, joined, length, angle, demand) in [
        ("stiffener_to_plate", *held, l_st, angle, resultant(v, n)),
        ("stiffener_to_flange", column.flange(), l_st, degrees(0.0), v),
        ("stiffener_to_web", column.web(), l_w, degrees(0.0), n),
    ] {
        let weld = sheet.code().counted_fillet(sheet, &weld, [&ply.steel, &joined.steel]);
        let strength = sheet.code().fillet_strength(sheet, &weld, 2, Some(length), angle);
        sheet.check((Part::Weld, variant), strength.against(demand));
        sheet.code().check_fillet_size(sheet, variant, &weld, [ply.t, joined.t], length);
    }
    // The plane on the outer side of the pair can take no more than the strip of plate beyond it.
    let in_plate = (l_st + min(l_st, inset)) * held.t;
    for (subject, steel, area, demand) in [
        ((Part::Stiffener, "at_web"), ply.steel, l_w * ply.t, n),
        ((Part::Column, "web_at_stiffener"), column.steel, 2.0 * l_w * column.t_w(), n),
        ((Part::Column, "flange_at_stiffener"), column.steel, 2.0 * l_st * column.t_f(), v),
        ((held.part, "at_stiffener"), held.steel, in_plate, force),
    ] {
        let area = sheet.define("A_v", "Area in shear", source, area);
        let strength = sheet.code().base_metal_shear(sheet, &steel, area, area);
        sheet.check(subject, strength.against(demand));
    }
    sheet.code().check_stiffener_proportions(sheet, plate, column, held.t);
}
