//! The fittings, bolts and welds of a detail on an edge. Their axes are the edge's, with w out of the frame's plane.

use super::pieces::{BOTH_FACES, Host, Lapping, along, bolts, centered, fillets};
use super::reinforcement;
use crate::assembly::{Border, Builder, End, Fastener, Link, Outline, PartId, Seam, Solid, Weld, WeldMetal};
use crate::geometry::{Axes, Vector, point};
use crate::layout::edge::{Edge, Extent, Lap, Rows};
use crate::model::edge::{AngleLeg, DoubleAngle, EdgeKind, EndPlate, SinglePlate, Welded};
use crate::record::{Part, inches};

/// How far a through-plate stands out beyond the toe of its far welds, in inches.
const PAST_FAR_WELD: f64 = 0.25;

/// An edge between the gusset or beam that it holds, and its support.
struct Placing<'a> {
    builder: &'a mut Builder,
    edge: &'a Edge,
    axes: Axes,
    extent: Extent,
    loaded: [f64; 2],
    held: Host,
    support: Host,
}

/// The edge's detail, and any stiffeners at it.
pub fn place(builder: &mut Builder, edge: &Edge, held: Host, support: PartId) {
    let (Some(detail), Some(extent), Some(loaded)) = (edge.detail, edge.extent, edge.loaded()) else { return };
    let support = Host::new(support, edge.support.map(|support| support.face_ply()));
    let mut placing = Placing { builder, edge, axes: edge.axes(), extent, loaded, held, support };
    let mut on_face = (held.id, centered(held.t));
    match &detail.kind {
        EdgeKind::Welded(welded) => placing.welded(welded),
        EdgeKind::EndPlate(plate) => placing.end_plate(plate),
        EdgeKind::SinglePlate(plate) => on_face = placing.single_plate(plate),
        EdgeKind::DoubleAngle(angles) => placing.double_angle(angles),
    }
    reinforcement::stiffeners(builder, edge, support.id, on_face);
}

impl Placing<'_> {
    fn join(&mut self, variant: &'static str, parts: [PartId; 2], fastener: Fastener, fillers: Vec<PartId>) {
        let part = if let Fastener::Bolts(_) = fastener { Part::Bolts } else { Part::Weld };
        let link = Link::new(self.edge.place.name(part, variant), parts, self.axes, fastener);
        self.builder.join(Link { length: self.loaded[1] - self.loaded[0], fillers, ..link });
    }

    /// A line on each face of a plate that covers a range of w, at a v.
    fn both_sides(&self, v: f64, faces: [f64; 2]) -> [[Vector; 2]; 2] {
        faces.map(|w| along(&self.axes, self.loaded, v, w))
    }

    fn welded(&mut self, welded: &Welded) {
        let seam = Seam::Tee(self.held.id);
        let fastener = match &welded.fillet {
            Some(weld) => fillets(weld, seam, self.both_sides(0.0, centered(self.held.t))),
            None => {
                let runs = vec![along(&self.axes, self.loaded, 0.0, 0.0)];
                Fastener::Weld(Weld { metal: WeldMetal::Complete { depth: inches(self.held.t) }, seam, runs })
            }
        };
        self.join("", [self.held.id, self.support.id], fastener, Vec::new());
    }

    fn end_plate(&mut self, plate: &EndPlate) {
        let (rows, place, filler) = (plate.rows(), self.edge.place, plate.grid.bolt.filler);
        let (u, v) = (rows.fitting_range(&self.extent), centered(plate.width.value));
        let on_face = Lapping { axes: self.axes.swap_vw(), u, v, faces: &[1.0] };
        let id = on_face.plates(self.builder, place, plate.plate, filler);
        let fillers = on_face.fillers(self.builder, place, plate.plate, [0.0, filler]);
        let face = filler + plate.plate.t.value;
        let weld = fillets(&plate.weld, Seam::Tee(self.held.id), self.both_sides(face, centered(self.held.t)));
        self.join("", [self.held.id, id], weld, Vec::new());
        self.join("", [id, self.support.id], self.seated_bolts(&rows, face), fillers);
    }

    /// Gives the plate, with the range of w that it covers.
    fn single_plate(&mut self, plate: &SinglePlate) -> (PartId, [f64; 2]) {
        let (lap, place, t) = (plate.lap(), self.edge.place, plate.plate.t.value);
        let (u, toe) = (lap.rows.fitting_range(&self.extent), (lap.a + plate.grid.width() + lap.toe).value);
        let inner = self.held.t / 2.0 + plate.grid.bolt.filler;
        let faces = [inner, inner + t];
        let depth = self.edge.support.filter(|_| plate.is_through).map(|support| support.member.shape.d);
        let back = depth.map_or(0.0, |depth| -depth - plate.weld.w.value - PAST_FAR_WELD);
        let outline = Outline::rectangle(u, [back, toe], [Border::Free; 2], [Border::Fastened, Border::Free]);
        let solid = Solid::Plate { axes: self.axes.moved(0.0, 0.0, inner + t / 2.0), outline, t: plate.plate.t };
        let id = self.builder.part(place.name(Part::Plate, ""), plate.plate.steel, vec![solid]);

        let lapping = Lapping { axes: self.axes, u, v: [self.edge.standoff().value, toe], faces: &[1.0] };
        let fillers = lapping.fillers(self.builder, place, plate.plate, [self.held.t / 2.0, inner]);
        self.join("", [self.held.id, id], self.lapped_bolts(&lap, [-self.held.t / 2.0, faces[1]]), fillers);
        let weld = |v: f64| fillets(&plate.weld, Seam::Tee(id), self.both_sides(v, faces));
        let (near, far) = (weld(0.0), depth.map(|depth| weld(-depth)));
        self.join("", [id, self.support.id], near, Vec::new());
        if let Some(far) = far {
            self.builder.slot(self.support.id, [0, 1].map(|end| self.axes.at(u[end], 0.0, faces[end])));
            self.join("far_wall", [id, self.support.id], far, Vec::new());
        }
        (id, faces)
    }

    /// A `filler` could be under either leg, so it weakens the bolts but is not placed.
    fn double_angle(&mut self, angles: &DoubleAngle) {
        let (rows, shape, half) = (angles.rows(), angles.angle.shape, self.held.t / 2.0);
        let u = rows.fitting_range(&self.extent);
        let angle = |face: f64| {
            let heel = self.axes.moved(0.0, 0.0, face * half).facing(1.0, face);
            let axes = if angles.lapped_leg.value == shape.d { heel } else { heel.swap_vw() };
            Solid::length(shape, axes, u.map(End::free))
        };
        let name = self.edge.place.name(Part::Angles, "");
        let id = self.builder.part(name, angles.angle.steel, BOTH_FACES.map(angle).to_vec());
        if let AngleLeg::Welded { weld, gap, .. } = angles.leg {
            let toe = angles.lapped_leg.value;
            let corners = [point(u[0], gap.value), point(u[0], toe), point(u[1], toe), point(u[1], gap.value)];
            let of_face = |face: f64| {
                [0, 1, 2].map(|run| [run, run + 1].map(|end| self.axes.at(corners[end].x, corners[end].y, face * half)))
            };
            let runs = BOTH_FACES.map(of_face).concat();
            self.join("", [self.held.id, id], fillets(&weld, Seam::Lap(id), runs), Vec::new());
        } else if let Some(lap) = angles.lap() {
            let grip = centered(self.held.t + 2.0 * shape.tw);
            self.join(lap.variant, [self.held.id, id], self.lapped_bolts(&lap, grip), Vec::new());
        }
        self.join("", [id, self.support.id], self.seated_bolts(&rows, shape.tw), Vec::new());
    }

    fn lapped_bolts(&self, lap: &Lap, grip: [f64; 2]) -> Fastener {
        let (grid, first) = (&lap.rows.grid, point(lap.rows.range(&self.extent)[0], lap.a.value));
        bolts(
            grid,
            self.axes,
            grid.centers().into_iter().map(|at| at + first).collect(),
            grip,
            (Part::Bolts, lap.variant),
        )
    }

    /// Through the support, and through a fitting whose face is at this v.
    fn seated_bolts(&self, rows: &Rows, face: f64) -> Fastener {
        let first = point(rows.range(&self.extent)[0], -rows.grid.gage.value / 2.0);
        let at = rows.grid.centers().into_iter().map(|at| at + first).collect();
        bolts(&rows.grid, self.axes.swap_vw(), at, [-self.support.t, face], (Part::Bolts, ""))
    }
}
