//! Limit states of chevrons and splices, on their own.

use super::{DEMAND, Offer, combined, offer};
use crate::catalog::Family;
use crate::limits::welds::LineLoad;
use crate::model::key::{AREA, FORCE, Key, Kind, LENGTH, key};
use crate::model::materials::{ELECTRODE, SHAPE, STEEL_KEYS, THICKNESS};
use crate::record::Part;
use crate::units::Dim;

const FREE_EDGE: Key = key("length", LENGTH, "length of the free edge").symbol("a", "length of the free edge");
const DEPTH: Key = key("depth", LENGTH, "distance from that edge to the support").symbol("b", "depth of the plate");
const STRESS: Key = Key { kind: Kind::SizeOrZero(Dim::STRESS), ..DEMAND.symbol("f_c", "compression at the edge") };
const MOMENT: Key = Key { kind: Kind::SizeOrZero(Dim::MOMENT), ..DEMAND.symbol("M_r", "required strength") };
const BENDING: Key =
    key("moment", Kind::SizeOrZero(Dim::MOMENT), "moment about the major axis").symbol("M_r", "moment");
const AXIAL: Key = key("axial", FORCE, "size of the axial force").symbol("P_r", "axial force");
const A_PB: Key = key("A_pb", AREA, "area in contact");
const THROAT: Key = key("throat", LENGTH, "effective throat").symbol("t_e", "effective throat");
const LENGTH_OF_WELD: Key = key("length", LENGTH, "length of the weld").symbol("l", "weld length");
const NORMAL: Key = key("normal", Kind::Signed(Dim::FORCE), "force across the weld, tension positive")
    .symbol("N", "force across the weld");
const SHEAR: Key = key("shear", FORCE, "force along the weld").symbol("V", "force along the weld");

pub const OFFERS: &[Offer] = &[
    offer(
        "edge_buckling",
        "Buckling of a plate's free edge. Its demand is a stress.",
        &[&[&FREE_EDGE, &DEPTH, &THICKNESS], STEEL_KEYS, &[&STRESS]],
        |sheet, fields| {
            let ply = fields.plate(&THICKNESS, Part::Plate)?;
            Ok(sheet.code().free_edge_buckling(sheet, &ply, fields.quantity(&FREE_EDGE)?, fields.quantity(&DEPTH)?))
        },
    ),
    offer(
        "flexure",
        "Major-axis flexure of an I-shape that is braced against twisting.",
        &[&[&SHAPE], STEEL_KEYS, &[&MOMENT]],
        |sheet, fields| Ok(sheet.code().beam_flexure(sheet, &fields.member(Part::Member, &[Family::I])?)),
    ),
    combined(
        "axial_and_flexure",
        "The cross-section of such a shape, with axial force too.",
        &[&[&SHAPE], STEEL_KEYS, &[&AXIAL, &BENDING]],
        |sheet, fields| {
            let member = fields.member(Part::Member, &[Family::I])?;
            let axial =
                sheet.code().compression_yield(sheet, &member.steel, member.area()).against(fields.quantity(&AXIAL)?);
            let moment = sheet.code().beam_flexure(sheet, &member).against(fields.quantity(&BENDING)?);
            Ok(sheet.code().axial_and_flexure(sheet, axial, moment))
        },
    ),
    offer("end_bearing", "Bearing of finished surfaces.", &[&[&A_PB], STEEL_KEYS, &[&DEMAND]], |sheet, fields| {
        Ok(sheet.code().end_bearing(sheet, &fields.steel(None, Part::Member)?, fields.quantity(&A_PB)?))
    }),
    combined(
        "groove_throat",
        "The weld metal of a PJP weld whose joint is not finished to bear.",
        &[&[&THROAT, &LENGTH_OF_WELD, &ELECTRODE, &NORMAL, &SHEAR]],
        |sheet, fields| {
            let (l, normal) = (fields.quantity(&LENGTH_OF_WELD)?, fields.quantity(&NORMAL)?);
            let load = LineLoad {
                normal: normal.size() / l,
                is_tension: normal.value >= 0.0,
                shear: fields.quantity(&SHEAR)? / l,
            };
            Ok(sheet.code().partial_groove(sheet, fields.electrode()?, fields.quantity(&THROAT)?, &load))
        },
    ),
];
