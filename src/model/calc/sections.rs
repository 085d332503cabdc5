//! Limit states of a whole section of plate, on their own: Whitmore sections, buckling in flexure, and interactions.

use super::{DEMAND, Offer, combined, offer};
use crate::catalog::{Ply, Steel};
use crate::codes::aisc360::j4_3_block_shear::BLOCK_SHEAR;
use crate::limits::code::Provision;
use crate::limits::sections::Ratios;
use crate::limits::spread::full_width;
use crate::limits::states;
use crate::model::fields::Fields;
use crate::model::key::{FACTOR, FORCE, GAP, Key, Kind, LENGTH, key};
use crate::model::materials::{STEEL_KEYS, THICKNESS};
use crate::record::{Part, Q, Sheet, Strength, Verdict, clause};
use crate::source::Diagnostic;
use crate::units::Dim;

const CONNECTION_LENGTH: Key =
    key("length", LENGTH, "distance from the first fastener to the last").symbol("l", "length of the connection");
const SPREAD_FROM: Key =
    key("width", GAP, "distance between the outer lines of fasteners").symbol("b", "width of the connection");
const HOLES: Key = key("holes", GAP, "width that holes take from the section").symbol("l_h", "width lost to holes");
const K: Key = key("K", FACTOR, "effective length factor");
const BUCKLING_LENGTH: Key = key("buckling_length", LENGTH, "unbraced length").symbol("L", "unbraced length");
const DEPTH: Key = key("depth", LENGTH, "length of the section").symbol("d", "depth of the section");
const UNBRACED: Key = key("length", LENGTH, "unbraced length").symbol("L_b", "unbraced length");
const C_B: Key = key("C_b", FACTOR, "factor for the moment's gradient").default("1");
const MOMENT_DEMAND: Key = Key { kind: Kind::SizeOrZero(Dim::MOMENT), ..DEMAND.symbol("M_r", "required strength") };
const NORMAL: Key = key("normal", FORCE, "normal force").symbol("N", "normal force");
const SHEAR: Key = key("shear", FORCE, "shear").symbol("V", "shear");
const MOMENT: Key = key("moment", Kind::SizeOrZero(Dim::MOMENT), "moment in the plate's plane").symbol("M", "moment");
const NORMAL_STRENGTH: Key =
    key("normal_strength", Kind::Size(Dim::FORCE), "available block shear strength across the edge")
        .symbol("N_c", "strength across the edge");
const SHEAR_STRENGTH: Key =
    key("shear_strength", Kind::Size(Dim::FORCE), "available block shear strength along the edge")
        .symbol("V_c", "strength along the edge");

const WHITMORE: &[&Key] = &[&CONNECTION_LENGTH, &SPREAD_FROM, &THICKNESS];
const LOADED_SECTION: &[&[&Key]] = &[&[&DEPTH, &THICKNESS], STEEL_KEYS, &[&NORMAL, &SHEAR, &MOMENT]];

pub const OFFERS: &[Offer] = &[
    offer(
        "whitmore_yield",
        "Yielding of a Whitmore section that lies wholly in its plate.",
        &[WHITMORE, STEEL_KEYS, &[&DEMAND]],
        |sheet, fields| {
            let (ply, area) = whitmore(sheet, fields)?;
            Ok(sheet.code().tension_yield(sheet, &ply.steel, area).called(&states::WHITMORE_YIELD))
        },
    ),
    offer(
        "whitmore_rupture",
        "Rupture of such a section.",
        &[WHITMORE, STEEL_KEYS, &[&HOLES, &DEMAND]],
        |sheet, fields| {
            let (ply, area) = whitmore(sheet, fields)?;
            let net = sheet.positive(
                "A_wn",
                "Net Whitmore area",
                sheet.code().clause(Provision::NetArea),
                area - fields.quantity(&HOLES)? * ply.t,
            );
            Ok(sheet.code().tension_rupture(sheet, &ply.steel, net).called(&states::WHITMORE_RUPTURE))
        },
    ),
    offer(
        "whitmore_buckling",
        "Buckling of such a section.",
        &[WHITMORE, STEEL_KEYS, &[&K, &BUCKLING_LENGTH, &DEMAND]],
        |sheet, fields| {
            let (ply, area) = whitmore(sheet, fields)?;
            Ok(sheet
                .code()
                .plate_compression(sheet, &ply, area, fields.quantity(&K)?, fields.quantity(&BUCKLING_LENGTH)?)
                .called(&states::WHITMORE_BUCKLING))
        },
    ),
    offer(
        "plate_flexure",
        "A plate in bending, with lateral-torsional buckling.",
        &[&[&DEPTH, &THICKNESS, &UNBRACED, &C_B], STEEL_KEYS, &[&MOMENT_DEMAND]],
        |sheet, fields| {
            let ply = fields.plate(&THICKNESS, Part::Plate)?;
            Ok(sheet.code().plate_flexure(
                sheet,
                &ply,
                fields.quantity(&DEPTH)?,
                fields.quantity(&UNBRACED)?,
                fields.quantity(&C_B)?,
            ))
        },
    ),
    combined(
        "yield_interaction",
        "Yielding of a braced plate's section under three forces.",
        LOADED_SECTION,
        |sheet, fields| {
            let (code, Section { steel, area, z }) = (sheet.code(), section(sheet, fields)?);
            let strengths = [
                code.tension_yield(sheet, &steel, area),
                code.shear_yield(sheet, &steel, area),
                code.flexural_yield(sheet, &steel, z),
            ];
            let ratios = loaded(fields, strengths)?;
            Ok(sheet.code().yield_interaction(sheet, ratios))
        },
    ),
    combined(
        "rupture_interaction",
        "Rupture of a section without holes under three forces.",
        LOADED_SECTION,
        |sheet, fields| {
            let (code, Section { steel, area, z }) = (sheet.code(), section(sheet, fields)?);
            let strengths = [
                code.tension_rupture(sheet, &steel, area),
                code.shear_rupture(sheet, &steel, area),
                code.flexural_rupture(sheet, &steel, z),
            ];
            let ratios = loaded(fields, strengths)?;
            Ok(sheet.code().rupture_interaction(sheet, ratios))
        },
    ),
    combined(
        "block_shear_interaction",
        "Block shear along an edge and across it, together.",
        &[&[&SHEAR, &SHEAR_STRENGTH, &NORMAL, &NORMAL_STRENGTH]],
        |sheet, fields| {
            let mut verdict = |demand: &Key, strength: &Key| -> Result<Option<Verdict>, Diagnostic> {
                let strength = Strength {
                    available: fields.quantity(strength)?,
                    limit: &states::BLOCK_SHEAR,
                    clause: &BLOCK_SHEAR,
                };
                Ok(Some(strength.against(fields.quantity(demand)?)))
            };
            let ratios = Ratios {
                shear: verdict(&SHEAR, &SHEAR_STRENGTH)?,
                normal: verdict(&NORMAL, &NORMAL_STRENGTH)?,
                moment: None,
            };
            Ok(sheet.code().block_interaction(sheet, ratios))
        },
    ),
];

fn whitmore(sheet: &mut Sheet, fields: &mut Fields) -> Result<(Ply, Q), Diagnostic> {
    let ply = fields.plate(&THICKNESS, Part::Gusset)?;
    let width = full_width(fields.quantity(&CONNECTION_LENGTH)?, fields.quantity(&SPREAD_FROM)?);
    let l_w = sheet.define("l_w", "Whitmore width", sheet.code().clause(Provision::Whitmore), width);
    Ok((ply, sheet.define("A_w", "Whitmore area", sheet.code().clause(Provision::Whitmore), l_w * ply.t)))
}

/// A rectangular section without holes.
struct Section {
    steel: Steel,
    area: Q,
    z: Q,
}

fn section(sheet: &mut Sheet, fields: &mut Fields) -> Result<Section, Diagnostic> {
    let (Ply { t, steel, .. }, depth) = (fields.plate(&THICKNESS, Part::Plate)?, fields.quantity(&DEPTH)?);
    let area = sheet.define("A_g", "Area", &clause::GEOMETRY, depth * t);
    let z = sheet.define("Z", "Plastic modulus", &clause::GEOMETRY, t * depth.pow(2.0) / 4.0);
    Ok(Section { steel, area, z })
}

fn loaded(fields: &mut Fields, [normal, shear, moment]: [Strength; 3]) -> Result<Ratios, Diagnostic> {
    Ok(Ratios {
        normal: Some(normal.against(fields.quantity(&NORMAL)?)),
        shear: Some(shear.against(fields.quantity(&SHEAR)?)),
        moment: Some(moment.against(fields.quantity(&MOMENT)?)),
    })
}
