//! Limit states of bolts, on their own.

use super::{DEMAND, Offer, offer};
use crate::catalog::{Bolt, BoltGrade, Hole};
use crate::codes::aisc_manual::part9_prying::Flange;
use crate::codes::aisc_manual::{part7_eccentric_bolts, part9_prying};
use crate::codes::aisc360::{j3_bolt_shear, j3_bolt_slip};
use crate::limits::bolts::{ALONG, Bearing, Fastening, Faying, GroupLoad, bolt_count};
use crate::limits::code::Provision;
use crate::limits::states;
use crate::model::bolts::{BOLT, BOLT_KEYS, DIAMETER, GRID_KEYS, HOLE, SLIP_CLASS};
use crate::model::fields::Fields;
use crate::model::key::{FORCE, GAP, Key, Kind, LENGTH, key};
use crate::model::materials::{STEEL_KEYS, THICKNESS};
use crate::model::value::Value;
use crate::record::{Part, Sheet, Strength, cos, kips, number, sin, symbol};
use crate::source::Diagnostic;
use crate::units::Dim;

const PLANES: Key = key("planes", Kind::Count(4), "number of shear planes");
const GROUP_PLANES: Key = PLANES.default("1");
const ECCENTRICITY: Key = key("eccentricity", GAP, "horizontal distance from the group's centroid to the load")
    .symbol("e_x", "horizontal eccentricity");
const LOAD_ANGLE: Key = key("angle_from_vertical", Kind::SizeOrZero(Dim::ANGLE), "load's angle from the vertical")
    .symbol("theta", "angle of the load from the vertical")
    .default("0 deg");
const COUNT: Key = key("count", Kind::Count(500), "number of bolts");
const SHEAR: Key = key("shear", FORCE, "shear on the bolt").symbol("r_rv", "shear on the bolt").default("0 kip");
const TENSION: Key =
    key("tension", FORCE, "tension on the whole group").symbol("T_r", "tension on the group").default("0 kip");
const END_DISTANCE: Key = key("end_distance", LENGTH, "distance along the force from the last row to the edge");
const A: Key = key("a", LENGTH, "distance from the bolt line to the edge");
const B: Key = key("b", LENGTH, "distance from the bolt line to the face of the stem");
const P: Key = key("p", LENGTH, "length of flange for each bolt");
const BOLT_STRENGTH: Key =
    key("bolt_strength", Kind::Size(Dim::FORCE), "available tension of one bolt, reduced for any shear")
        .symbol("B_c", "available tension of the bolt");

pub const OFFERS: &[Offer] = &[
    offer(
        "bolt_shear",
        "A concentric group at the end of one ply: each bolt's least of shear, bearing and tearout.",
        &[&[&BOLT, &DIAMETER, &HOLE], GRID_KEYS, &[&PLANES, &THICKNESS], STEEL_KEYS, &[&END_DISTANCE, &DEMAND]],
        shear,
    ),
    offer(
        "bolt_group",
        "An eccentric group in shear or slip, by its instantaneous center; its rows are one above another. It gives the value `label.C`. Bearing and tearout are not included.",
        &[BOLT_KEYS, GRID_KEYS, &[&GROUP_PLANES, &ECCENTRICITY, &LOAD_ANGLE, &DEMAND]],
        group,
    ),
    offer("bolt_tension", "One bolt in tension, with any shear.", &[BOLT_KEYS, &[&SHEAR, &DEMAND]], tension),
    offer("bolt_slip", "Slip of a group, with any tension.", &[BOLT_KEYS, &[&PLANES, &COUNT, &TENSION, &DEMAND]], slip),
    offer(
        "prying",
        "The tension that one bolt can pass through a flange or plate.",
        &[&[&DIAMETER, &HOLE, &A, &B, &P, &THICKNESS], STEEL_KEYS, &[&BOLT_STRENGTH, &DEMAND]],
        prying,
    ),
];

fn shear(sheet: &mut Sheet, fields: &mut Fields) -> Result<Strength, Diagnostic> {
    let bolt = fields.bolt()?;
    let grid = fields.grid(bolt)?;
    let (t, end) = (fields.quantity(&THICKNESS)?.of(Part::Plate), fields.quantity(&END_DISTANCE)?.value);
    let ply = crate::catalog::Ply { part: Part::Plate, t, steel: fields.steel(None, Part::Plate)? };
    let bearing = Bearing::new(ply, 1, &bolt, &grid.centers(), ALONG, |_, _| Some(end));
    let fastening = Fastening { bolt, planes: fields.count(&PLANES)?, end_loaded_length: Some(grid.length()) };
    Ok(sheet.code().concentric_bolts(sheet, &fastening, &[bearing]))
}

fn group(sheet: &mut Sheet, fields: &mut Fields) -> Result<Strength, Diagnostic> {
    let bolt = fields.bolt()?;
    let (grid, planes, angle) = (fields.grid(bolt)?, fields.count(&GROUP_PLANES)?, fields.quantity(&LOAD_ANGLE)?);
    if angle.value > 90.0 {
        return Err(fields.error(
            &LOAD_ANGLE,
            "`angle_from_vertical` cannot exceed 90°",
            "it is 0° along the lines and 90° across them",
        ));
    }
    // The coefficient is the same for a load of any size.
    let unit = kips(1.0).named(symbol!("P", "load of any size"));
    let load = GroupLoad {
        along: unit * cos(angle),
        across: unit * sin(angle),
        moment: unit * cos(angle) * fields.quantity(&ECCENTRICITY)?,
    };
    let coefficient = if load.moment.is_zero() {
        sheet.define(
            "C",
            "Coefficient of a concentric group",
            sheet.code().clause(Provision::BoltForces),
            bolt_count(grid.count()),
        )
    } else {
        part7_eccentric_bolts::failure(sheet, &grid.centers(), &load)
            .map_or(number(f64::NAN), |failure| failure.coefficient)
    };
    sheet.publish(format!("{}.C", fields.label), coefficient);
    let r_v = j3_bolt_shear::nominal(sheet, &Fastening { bolt, planes, end_loaded_length: None });
    sheet.remark("This is the bolts' own strength. Bearing and tearout of the plies are not included.");
    let in_shear = sheet.strength("R_n", &states::BOLT_GROUP, &j3_bolt_shear::BOLT_STRENGTH, coefficient * r_v);
    let in_slip = bolt.slip.map(|class| {
        j3_bolt_slip::eccentric(
            sheet,
            &Faying { bolt, class, planes, bolts: grid.count(), direction: ALONG },
            coefficient,
        )
    });
    Ok(in_slip.filter(|slip| slip.available.value < in_shear.available.value).unwrap_or(in_shear))
}

fn tension(sheet: &mut Sheet, fields: &mut Fields) -> Result<Strength, Diagnostic> {
    let (bolt, shear) = (fields.bolt()?, fields.quantity(&SHEAR)?);
    if bolt.slip.is_some() {
        sheet.warn(
            "A bolt tension check does not cover slip, though its bolt is slip-critical. Check the group for slip too.",
        );
    }
    // Eq. J3-3 leaves some tension beside a shear that the bolt cannot carry at all.
    let (in_shear, _) = sheet.trial(|scrap| j3_bolt_shear::single_shear(scrap, bolt).available.value);
    if shear.value > in_shear {
        sheet.remark("The bolt cannot carry its shear, so it has no strength in tension.");
        let strength = j3_bolt_shear::single_shear(sheet, bolt);
        sheet.at_most(shear, strength.available, "", "the bolt fails in shear");
        return Ok(Strength { available: shear.zero(), ..strength.called(&states::BOLT_TENSION) });
    }
    Ok(sheet.code().bolt_tension(sheet, &bolt, shear))
}

fn slip(sheet: &mut Sheet, fields: &mut Fields) -> Result<Strength, Diagnostic> {
    let bolt = fields.bolt()?;
    let class = bolt.slip.ok_or_else(|| fields.missing(&[&SLIP_CLASS]))?;
    let faying = Faying { bolt, class, planes: fields.count(&PLANES)?, bolts: fields.count(&COUNT)?, direction: ALONG };
    Ok(sheet.code().bolt_slip(sheet, &faying, fields.quantity(&TENSION)?))
}

fn prying(sheet: &mut Sheet, fields: &mut Fields) -> Result<Strength, Diagnostic> {
    let Some(&Value::Diameter(size)) = fields.value(&DIAMETER) else { return Err(fields.missing(&[&DIAMETER])) };
    // The bolt's strength is given, so only its size matters.
    let grade = BoltGrade::all().map(|(_, grade)| grade).next().ok_or_else(|| fields.missing(&[&BOLT]))?;
    let bolt = Bolt {
        plows: false,
        grade,
        size,
        hole: Hole::named(fields.word(&HOLE)).unwrap_or(Hole::Standard),
        slip: None,
        filler: 0.0,
        fillers: 0,
    };
    let ply = crate::catalog::Ply {
        part: Part::Plate,
        t: fields.quantity(&THICKNESS)?.of(Part::Plate),
        steel: fields.steel(None, Part::Plate)?,
    };
    let flange = Flange { ply, a: fields.quantity(&A)?, b: fields.quantity(&B)?, p: fields.quantity(&P)? };
    Ok(part9_prying::strength(sheet, &bolt, &flange, fields.quantity(&BOLT_STRENGTH)?))
}
