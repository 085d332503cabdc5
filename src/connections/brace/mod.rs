//! The brace's end: its fasteners, its own section, and the gusset around them. It serves any joint.

mod block_sides;
mod bolted;
pub mod bolting;
pub mod buckling;
mod claw_angles;
pub mod flat_plates;
pub mod gages;
mod knife_plate;
pub mod member;
pub mod neck;
pub mod reinforcement;
pub mod slotted;
mod sway;
pub mod welded;
pub mod welding;
pub mod whitmore;

pub use block_sides::LastRow;

use crate::catalog::{Bolt, Ply};
use crate::geometry::{Edge, Frame, Free, GussetShape, Point};
use crate::limits::braces::GussetKind;
use crate::model::brace_end::{BraceEnd, BraceEndKind};
use crate::model::gusset::BucklingOverride;
use crate::record::{Q, Sheet};
use crate::source::Span;

/// What a brace's connection covers. u runs from the end of the brace, or of its fittings, towards its middle, and v
/// from its first side to its second. At a corner the first is the beam's.
#[derive(Clone, Debug)]
pub struct Footprint {
    /// The v of the brace's two edges, the lesser first.
    pub sides: [f64; 2],
    /// The brace's size across the plane of the gusset.
    pub thickness: f64,
    /// The u of the fastener nearest the work point.
    pub start: f64,
    /// From there to the farthest.
    pub length: Q,
    /// Between the outer lines of fasteners.
    pub width: Q,
    /// The u of the gusset's end edge.
    pub overlap: f64,
    /// The u at which the connection ends, fittings included.
    pub reach: f64,
    /// Bolts, or the ends of welds, on the gusset.
    pub fasteners: Vec<Point>,
    /// The bolt, and how many holes cross the Whitmore section.
    pub holes: Option<(Bolt, usize)>,
}

/// The gusset that a brace lands on.
#[derive(Clone, Debug)]
pub struct Landing {
    pub gusset: Ply,
    pub shape: GussetShape,
    /// The footprint's axes.
    pub frame: Frame,
    /// The web behind each of the shape's anchorages.
    pub webs: Vec<Ply>,
    /// The two ends of the fastening at each of them.
    pub held: Vec<Option<[Point; 2]>>,
    /// One for each line of bolts that fastens an edge.
    pub last_rows: Vec<LastRow>,
    pub buckling: BucklingOverride,
    pub bracing: Bracing,
    /// How its edges hold it in the analysis of its buckling.
    pub restraints: Vec<buckling::Restraint>,
    pub span: Span,
}

/// How a gusset is held against buckling.
#[derive(Clone, Copy, Debug)]
pub enum Bracing {
    /// By its anchorages: it is a corner gusset if two of them are stiff.
    Measured,
    /// In a way that fixes K.
    Known(GussetKind),
    /// Only by a like brace end opposite. Its one anchorage lies midway between the two, and does not stop it turning.
    Opposed,
}

impl Landing {
    /// How far it is from a point of the footprint, in one of its directions, to a free edge of the gusset.
    fn to_free_edge(&self, at: Point, direction: Point) -> Option<f64> {
        let (distance, edge) =
            self.shape.exit(self.frame.at(at.x, at.y), self.frame.u * direction.x + self.frame.v * direction.y)?;
        matches!(edge, Edge::Free(_)).then_some(distance)
    }

    /// The least distance from any of these points of the footprint to a free side of the gusset.
    fn to_nearest_side(&self, points: &[Point]) -> f64 {
        let to_side =
            |at: &Point| self.shape.distance_to(self.frame.at(at.x, at.y), |edge| edge == Edge::Free(Free::Other));
        points.iter().map(to_side).fold(f64::INFINITY, f64::min)
    }
}

pub fn footprint(end: &BraceEnd, gusset: &Ply) -> Footprint {
    match &end.kind {
        BraceEndKind::Bolted(bolted) => bolted::footprint(bolted, gusset),
        BraceEndKind::Welded(welded) => welded::footprint(welded, gusset),
        BraceEndKind::Slotted(slotted) => slotted::footprint(slotted, &end.brace),
        BraceEndKind::KnifePlate(knife) => knife_plate::footprint(knife, &end.brace),
        BraceEndKind::ClawAngles(claws) => claw_angles::footprint(claws, &end.brace, gusset),
    }
}

/// Every check between a brace and its gusset, under a force `p`.
pub fn check(sheet: &mut Sheet, end: &BraceEnd, landing: &Landing, p: Q) {
    sheet.blame(end.span);
    let (brace, footprint) = (&end.brace, &footprint(end, &landing.gusset));
    match &end.kind {
        BraceEndKind::Bolted(bolted) => bolted::check(sheet, bolted, landing, footprint, p),
        BraceEndKind::Welded(welded) => welded::check(sheet, welded, landing, footprint, p),
        BraceEndKind::Slotted(slotted) => {
            let sides = landing.sides(sheet, footprint);
            slotted::check(sheet, slotted, brace, (&landing.gusset, sides), p)
        }
        BraceEndKind::KnifePlate(knife) => knife_plate::check(sheet, knife, brace, landing, footprint, p),
        BraceEndKind::ClawAngles(claws) => claw_angles::check(sheet, claws, brace, landing, footprint, p),
    }
    whitmore::check(sheet, landing, footprint, p);
    member::check_stitches(sheet, end, &landing.gusset, p);
}
