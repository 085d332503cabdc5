//! Limit states of plates and members, on their own.

use super::{DEMAND, Offer, offer};
use crate::catalog::Steel;
use crate::codes::aisc360::d3_shear_lag;
use crate::limits::blocks::BlockAreas;
use crate::model::fields::Fields;
use crate::model::key::{AREA, FACTOR, Key, Kind, LENGTH, key};
use crate::model::materials::{STEEL_KEYS, THICKNESS};
use crate::record::{Part, Q, Sheet, Strength, clause};
use crate::source::Diagnostic;
use crate::units::Dim;

const A_G: Key = key("A_g", AREA, "gross area");
const A_N: Key = key("A_n", AREA, "net area");
const U: Key = key("U", FACTOR, "shear lag factor");
const A_GV: Key = key("A_gv", AREA, "gross area in shear");
const A_NV: Key = key("A_nv", AREA, "net area in shear");
const A_NT: Key = key("A_nt", AREA, "net area in tension");
const U_BS: Key = key("U_bs", FACTOR, "factor on the tension plane: 1 if its stress is uniform, else 0.5")
    .symbol("U_bs", "tension stress factor");
const Z: Key = key("Z", Kind::Size(Dim::MODULUS), "plastic modulus of the gross section");
const Z_NET: Key = key("Z_net", Kind::Size(Dim::MODULUS), "plastic modulus of the net section");
const MOMENT: Key = Key { kind: Kind::SizeOrZero(Dim::MOMENT), ..DEMAND.symbol("M_r", "required strength") };
const WIDTH: Key = key("width", LENGTH, "plate width").symbol("b", "plate width");
const UNBRACED: Key = key("length", LENGTH, "unbraced length").symbol("L", "unbraced length");
const K: Key = key("K", FACTOR, "effective length factor");

pub const OFFERS: &[Offer] = &[
    offer(
        "tension_yield",
        "Tensile yielding of a member or plate.",
        &[&[&A_G], STEEL_KEYS, &[&DEMAND]],
        |sheet, fields| Ok(sheet.code().tension_yield(sheet, &steel(fields)?, fields.quantity(&A_G)?)),
    ),
    offer(
        "tension_rupture",
        "Tensile rupture of a net section.",
        &[&[&A_N, &U], STEEL_KEYS, &[&DEMAND]],
        |sheet, fields| {
            let (steel, a_n, u) = (steel(fields)?, fields.quantity(&A_N)?, at_most_one(fields, &U)?);
            let section = d3_shear_lag::effective_section(sheet, &steel, a_n, u);
            Ok(sheet.code().member_rupture(sheet, section))
        },
    ),
    offer(
        "compression_yield",
        "Yielding of a section too short to buckle.",
        &[&[&A_G], STEEL_KEYS, &[&DEMAND]],
        |sheet, fields| Ok(sheet.code().compression_yield(sheet, &steel(fields)?, fields.quantity(&A_G)?)),
    ),
    offer("shear_yield", "Shear yielding of a plate.", &[&[&A_GV], STEEL_KEYS, &[&DEMAND]], |sheet, fields| {
        Ok(sheet.code().shear_yield(sheet, &steel(fields)?, fields.quantity(&A_GV)?))
    }),
    offer(
        "shear_rupture",
        "Shear rupture of a plate, or of base metal at a weld.",
        &[&[&A_NV], STEEL_KEYS, &[&DEMAND]],
        |sheet, fields| Ok(sheet.code().shear_rupture(sheet, &steel(fields)?, fields.quantity(&A_NV)?)),
    ),
    offer(
        "flexural_yield",
        "Flexural yielding of a braced plate.",
        &[&[&Z], STEEL_KEYS, &[&MOMENT]],
        |sheet, fields| Ok(sheet.code().flexural_yield(sheet, &steel(fields)?, fields.quantity(&Z)?)),
    ),
    offer("flexural_rupture", "Flexural rupture of a plate.", &[&[&Z_NET], STEEL_KEYS, &[&MOMENT]], |sheet, fields| {
        Ok(sheet.code().flexural_rupture(sheet, &steel(fields)?, fields.quantity(&Z_NET)?))
    }),
    offer(
        "block_shear",
        "Block shear along one path.",
        &[&[&A_GV, &A_NV, &A_NT, &U_BS], STEEL_KEYS, &[&DEMAND]],
        block,
    ),
    offer(
        "plate_compression",
        "A plate, or a Whitmore section, as a column.",
        &[&[&WIDTH, &THICKNESS, &UNBRACED, &K], STEEL_KEYS, &[&DEMAND]],
        plate_compression,
    ),
];

fn steel(fields: &mut Fields) -> Result<Steel, Diagnostic> {
    fields.steel(None, Part::Member)
}

fn at_most_one(fields: &mut Fields, key: &Key) -> Result<Q, Diagnostic> {
    let factor = fields.quantity(key)?;
    if factor.value <= 1.0 {
        Ok(factor)
    } else {
        Err(fields.error(key, format!("`{}` cannot exceed 1", key.name), format!("give the {}", key.help)))
    }
}

fn block(sheet: &mut Sheet, fields: &mut Fields) -> Result<Strength, Diagnostic> {
    let (a_gv, a_nv, a_nt) = (fields.quantity(&A_GV)?, fields.quantity(&A_NV)?, fields.quantity(&A_NT)?);
    if a_nv.value > a_gv.value {
        return Err(fields.error(
            &A_NV,
            "the net area exceeds the gross area",
            "`A_gv` and `A_nv` may have changed places",
        ));
    }
    let areas = BlockAreas { a_gv, a_nv, a_nt, u_bs: at_most_one(fields, &U_BS)? };
    Ok(sheet.code().block(sheet, &steel(fields)?, &areas))
}

fn plate_compression(sheet: &mut Sheet, fields: &mut Fields) -> Result<Strength, Diagnostic> {
    let (ply, width) = (fields.plate(&THICKNESS, Part::Plate)?, fields.quantity(&WIDTH)?);
    if width.value < ply.t.value {
        return Err(fields.error(
            &WIDTH,
            "this plate is thicker than it is wide",
            "`thickness` is the lesser size, across which it buckles",
        ));
    }
    let a_g = sheet.define("A_g", "Gross area", &clause::GEOMETRY, width * ply.t);
    Ok(sheet.code().plate_compression(sheet, &ply, a_g, fields.quantity(&K)?, fields.quantity(&UNBRACED)?))
}
