//! The outline of a flat piece of steel, with what lies beyond each side.

use crate::geometry::{Point, Polygon, point};

/// What lies beyond a side.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Border {
    Free,
    /// The steel stops, but a connection holds it there.
    Fastened,
    /// The steel runs on, into a flange or along the member.
    Continuous,
}

#[derive(Clone, Debug)]
pub struct Outline {
    pub polygon: Polygon,
    /// One for each side. Side n starts at corner n.
    pub borders: Vec<Border>,
}

impl Outline {
    /// An outline that is free all round.
    pub fn free(polygon: Polygon) -> Outline {
        Outline { borders: vec![Border::Free; polygon.0.len()], polygon }
    }

    /// A rectangle over these ranges, with the borders at the two ends of each range.
    pub fn rectangle(u: [f64; 2], v: [f64; 2], at_u: [Border; 2], at_v: [Border; 2]) -> Outline {
        let corners = vec![point(u[0], v[0]), point(u[1], v[0]), point(u[1], v[1]), point(u[0], v[1])];
        Outline { polygon: Polygon(corners), borders: vec![at_v[0], at_u[1], at_v[1], at_u[0]] }
    }

    pub fn free_rectangle(u: [f64; 2], v: [f64; 2]) -> Outline {
        Outline::rectangle(u, v, [Border::Free; 2], [Border::Free; 2])
    }

    /// The same outline with each corner moved.
    pub fn mapped(&self, to: impl Fn(Point) -> Point) -> Outline {
        Outline { polygon: Polygon(self.polygon.0.iter().map(|at| to(*at)).collect()), borders: self.borders.clone() }
    }

    pub fn has_free_edge(&self) -> bool {
        self.borders.contains(&Border::Free)
    }

    /// How far a ray from inside travels, if it leaves through a free edge.
    pub fn to_free_edge(&self, from: Point, direction: Point) -> Option<f64> {
        self.exit(from, direction).filter(|(_, border)| *border == Border::Free).map(|(distance, _)| distance)
    }

    /// The same for any edge at which the steel stops, fastened or not.
    pub fn to_edge(&self, from: Point, direction: Point) -> Option<f64> {
        self.exit(from, direction).filter(|(_, border)| *border != Border::Continuous).map(|(distance, _)| distance)
    }

    fn exit(&self, from: Point, direction: Point) -> Option<(f64, Border)> {
        let sides = self.polygon.sides().zip(&self.borders);
        let hits = sides.filter_map(|(side, border)| Some((side.hit(from, direction)?, *border)));
        hits.min_by(|a, b| a.0.total_cmp(&b.0))
    }
}
