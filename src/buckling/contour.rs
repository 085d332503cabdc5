//! A buckled shape as lines to draw.

use std::collections::{BTreeMap, BTreeSet};

use super::{Mesh, Shape};
use crate::geometry::{Point, Polygon};

/// A corner of the mesh, twice; or a place on the side between two.
type Stop = (usize, usize);

impl Shape {
    /// The outlines of where the deflection is beyond a `level`, which may be negative. Each runs counterclockwise round a
    /// region, or clockwise round a hole in one.
    pub fn beyond(&self, level: f64) -> Vec<Polygon> {
        let is_in = |corner: usize| self.deflections[corner] / level > 1.0;
        let mut steps: BTreeSet<(Stop, Stop)> = BTreeSet::new();
        for triangle in &self.mesh.triangles {
            let stops = (0..3).map(|side| (triangle[side], triangle[(side + 1) % 3])).flat_map(|(from, to)| {
                [is_in(from).then_some((from, from)), (is_in(from) != is_in(to)).then(|| (from.min(to), from.max(to)))]
            });
            let stops: Vec<Stop> = stops.flatten().collect();
            // What two triangles share, they pass in opposite directions.
            for (from, to) in stops.iter().zip(stops.iter().cycle().skip(1)) {
                if !steps.remove(&(*to, *from)) {
                    steps.insert((*from, *to));
                }
            }
        }
        let place = |(first, second): Stop| {
            let ([from, to], nodes) = ([first, second].map(|at| self.deflections[at]), &self.mesh.nodes);
            let share = if first == second { 0.0 } else { (level - from) / (to - from) };
            nodes[first] + (nodes[second] - nodes[first]) * share
        };
        let (mut next, mut outlines): (BTreeMap<Stop, Stop>, _) = (steps.into_iter().collect(), Vec::new());
        while let Some((&start, _)) = next.first_key_value() {
            let stops = std::iter::successors(Some(start), |at| next.remove(at));
            outlines.push(Polygon(stops.skip(1).map(place).collect()));
        }
        outlines
    }
}

impl Mesh {
    /// Every side once, joined into long lines so that a drawing stays small.
    pub fn lines(&self) -> Vec<Vec<Point>> {
        let mut neighbors = vec![BTreeSet::new(); self.corners];
        for (from, to) in self.triangles.iter().flat_map(|nodes| [0, 1, 2].map(|at| (nodes[at], nodes[(at + 1) % 3]))) {
            neighbors[from].insert(to);
            neighbors[to].insert(from);
        }
        let mut lines = Vec::new();
        for start in 0..self.corners {
            while !neighbors[start].is_empty() {
                let walk = std::iter::successors(Some(start), |at| {
                    let next = neighbors[*at].pop_first()?;
                    neighbors[next].remove(at);
                    Some(next)
                });
                lines.push(walk.map(|at| self.nodes[at]).collect());
            }
        }
        lines
    }
}
