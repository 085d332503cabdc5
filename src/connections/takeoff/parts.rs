//! The plate, bolts and weld of each part that joints have in common.

use crate::catalog::{Bolt, Fillet, Ply};
use crate::connections::edge::Edge;
use crate::limits::braces::Plates;
use crate::model::brace_end::{BraceEnd, BraceEndKind, ClawAngles, KnifePlate, SlottedEnd};
use crate::model::edge::{AngleLeg, EdgeKind};
use crate::model::members::Face;
use crate::record::Quantities;

/// `count` bolts, each through plies of these thicknesses.
pub fn bolts(shop: &mut Quantities, bolt: &Bolt, count: usize, plies: &[f64]) {
    shop.bolts += count as f64;
    plies.iter().for_each(|t| shop.drill(count, bolt.hole_sizes(), *t));
}

pub fn brace_end(shop: &mut Quantities, end: &BraceEnd, gusset: f64) {
    match &end.kind {
        BraceEndKind::Bolted(end) => {
            let plies = [gusset, end.profile.ply.t.value, end.profile.ply.t.value];
            bolts(shop, &end.grid.bolt, end.grid.count(), &plies[..=end.profile.pieces]);
        }
        BraceEndKind::Welded(end) => {
            let across = if end.has_end_weld { end.profile.width.value } else { 0.0 };
            shop.fillet(end.weld.w.value, end.profile.pieces as f64 * (2.0 * end.length.value + across));
        }
        BraceEndKind::Slotted(slot) => slotted(shop, slot),
        BraceEndKind::KnifePlate(knife) => knife_plate(shop, knife, gusset),
        BraceEndKind::ClawAngles(claws) => claw_angles(shop, claws, [end.brace.shape.tf, end.brace.shape.tw], gusset),
    }
}

fn slotted(shop: &mut Quantities, end: &SlottedEnd) {
    shop.fillet(end.weld.w.value, 4.0 * end.length.value);
    reinforcing_plates(shop, end.reinforcement, 0.0);
}

/// Two plates that run a lap each way past the `open` part of a slot.
pub fn reinforcing_plates(shop: &mut Quantities, reinforcement: Option<(Plates, Fillet)>, open: f64) {
    let Some((plates, weld)) = reinforcement else { return };
    let length = 2.0 * plates.lap.value + open;
    shop.steel(2.0 * length * (plates.width * plates.ply.t).value);
    shop.fillet(weld.w.value, 4.0 * length);
}

fn knife_plate(shop: &mut Quantities, end: &KnifePlate, gusset: f64) {
    slotted(shop, &end.slot);
    let (grid, t) = (&end.grid, end.plate.t.value);
    shop.steel((end.end_distance + grid.length() + end.bolts_to_brace() + end.slot.length).value * end.width.value * t);
    let Some(splice) = end.splice.map(|splice| splice.t.value) else {
        return bolts(shop, &grid.bolt, grid.count(), &[t, gusset]);
    };
    shop.steel(
        2.0 * splice * end.width.value * (2.0 * (end.end_distance + grid.length()) + end.between_groups()).value,
    );
    [gusset, t].into_iter().for_each(|held| bolts(shop, &grid.bolt, grid.count(), &[held, splice, splice]));
}

fn claw_angles(shop: &mut Quantities, end: &ClawAngles, [flange, web]: [f64; 2], gusset: f64) {
    let (claws, plates, leg, t) = (&end.claw_grid, &end.web_grid, end.angle.ply.t.value, end.plate.t.value);
    let length = |bolts: f64| 2.0 * (end.end_distance.value + bolts) + end.between_groups().value;
    shop.steel(
        4.0 * end.angle.member.shape.area * length(claws.length().value)
            + 2.0 * t * end.plate_width.value * length(plates.length().value),
    );
    bolts(shop, &claws.bolt, 4 * claws.rows, &[flange, leg]);
    bolts(shop, &claws.bolt, 2 * claws.rows, &[gusset, leg, leg]);
    [gusset, web].into_iter().for_each(|held| bolts(shop, &plates.bolt, plates.count(), &[held, t, t]));
}

/// A detail that holds this ply, with any stiffeners at it.
pub fn edge(shop: &mut Quantities, edge: &Edge, ply: &Ply) {
    let (Some(detail), Some([from, to]), Some(support)) = (edge.detail, edge.loaded(), edge.support) else { return };
    let (loaded, held, face) = (to - from, ply.t.value, support.face_ply().t.value);
    match detail.kind {
        EdgeKind::Welded(welded) => match welded.fillet {
            Some(weld) => shop.fillet(weld.w.value, 2.0 * loaded),
            None => shop.groove(held, true, loaded),
        },
        EdgeKind::EndPlate(end) => {
            shop.steel((end.rows().fitting_length() * end.width * end.plate.t).value);
            shop.fillet(end.weld.w.value, 2.0 * loaded);
            bolts(shop, &end.grid.bolt, end.grid.count(), &[end.plate.t.value, face]);
        }
        EdgeKind::SinglePlate(plate) => {
            let (lap, (walls, within)) =
                (plate.lap(), if plate.is_through { (2.0, support.member.shape.d) } else { (1.0, 0.0) });
            let length = lap.rows.fitting_length().value;
            shop.steel(length * ((lap.a + plate.grid.width() + lap.toe).value + within) * plate.plate.t.value);
            shop.fillet(plate.weld.w.value, 2.0 * walls * length);
            bolts(shop, &plate.grid.bolt, plate.grid.count(), &[plate.plate.t.value, held]);
        }
        EdgeKind::DoubleAngle(angles) => {
            let (length, t, grid) = (angles.rows().fitting_length().value, angles.angle.shape.tw, &angles.grid);
            shop.steel(2.0 * length * angles.angle.shape.area);
            bolts(shop, &grid.bolt, grid.count(), &[t, face]);
            match angles.leg {
                AngleLeg::Bolted { .. } => bolts(shop, &grid.bolt, grid.rows, &[t, t, held]),
                AngleLeg::Welded { weld, gap, .. } => {
                    shop.fillet(weld.w.value, 2.0 * (length + 2.0 * (angles.lapped_leg - gap).value))
                }
            }
        }
    }
    if let Some(stiffeners) = support.reinforcement.serving(ply.part, None).stiffeners {
        let (plate, shape) = (stiffeners.plate, support.member.shape);
        // On a web each runs from the connection to one flange; behind a flange it runs the whole depth.
        let length = (shape.d - 2.0 * shape.tf) / if support.face == Face::Web { 2.0 } else { 1.0 };
        shop.steel(4.0 * length * (plate.width * plate.ply.t).value);
        shop.fillet(plate.weld.w.value, 4.0 * 2.0 * (length + 2.0 * plate.width.value - 4.0 * plate.clip.value));
    }
}

/// Any doubler in an edge's support, over this range of its length.
pub fn doubler(shop: &mut Quantities, edge: &Edge, [from, to]: [f64; 2]) {
    let Some((shape, doubler)) =
        edge.support.and_then(|support| Some((support.member.shape, support.reinforcement.doubler?)))
    else {
        return;
    };
    let (plates, length, t) = (doubler.count as f64, (to - from).max(0.0), doubler.ply.t.value);
    shop.steel(plates * length * (shape.d - 2.0 * shape.tf) * t);
    shop.groove(t, true, plates * 2.0 * length);
    shop.fillet(doubler.weld.w.value, plates * 2.0 * shape.flat);
}
