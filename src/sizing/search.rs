//! The cheapest rung on each of several ladders. It knows nothing of joints but what a trial tells it.
//!
//! A small space is tried whole. In a large one it mends a start until it passes, lowers what it can, and then moves
//! each size in turn, mending and lowering the rest, for as long as that finds something cheaper.

use std::collections::HashMap;
use std::sync::{Arc, Mutex, PoisonError};

use rayon::prelude::*;

use super::moves::{self, Moves, Point};
use super::size::Size;
use super::trial::Outcome;
use crate::model::key::SizeKind;
use crate::record::Weights;

/// A space of at most this many points is tried whole.
const SMALL: usize = 200;

/// How many moves are followed at once. It is fixed, so that the answer does not depend on the number of cores.
const BATCH: usize = 4;
const MOST_MENDS: usize = 60;
const MOST_ROUNDS: usize = 8;

/// How many scattered starts are tried if none of the usual ones can be built.
const SCATTERED: usize = 200;

#[derive(Debug)]
pub enum Tried {
    /// It cannot be built, or its forces have no answer.
    Impossible,
    /// It was not checked, since it costs at least this much.
    Dear(f64),
    Checked(Outcome),
}

pub struct Search<'a> {
    sizes: &'a [Size],
    weights: Weights,
    /// Tries a point, unless it costs as much as a ceiling.
    trial: &'a (dyn Fn(&Point, f64) -> Tried + Sync),
    known: Mutex<HashMap<Point, Arc<Tried>>>,
}

impl<'a> Search<'a> {
    pub fn new(sizes: &'a [Size], weights: Weights, trial: &'a (dyn Fn(&Point, f64) -> Tried + Sync)) -> Search<'a> {
        Search { sizes, weights, trial, known: Mutex::default() }
    }

    /// The cheapest point found that passes; otherwise the one that comes nearest.
    pub fn cheapest(&self) -> Result<Point, Point> {
        let points = self.sizes.iter().try_fold(1usize, |points, size| points.checked_mul(size.rungs.len()));
        let best = match points.filter(|points| *points <= SMALL) {
            Some(points) => self.best_of((0..points).map(|index| self.nth(index)).collect())?,
            None => self.improved(self.first_to_pass()?),
        };
        Ok(self.lowest(best))
    }

    fn tried(&self, point: &Point, ceiling: f64) -> Arc<Tried> {
        let known = || self.known.lock().unwrap_or_else(PoisonError::into_inner);
        let tried =
            known().get(point).filter(|tried| !matches!(***tried, Tried::Dear(least) if least < ceiling)).cloned();
        tried.unwrap_or_else(|| {
            let tried = Arc::new((self.trial)(point, ceiling));
            known().insert(point.clone(), Arc::clone(&tried));
            tried
        })
    }

    /// How far a point is from passing, and its cost. Both are infinite if it is impossible or reaches the ceiling.
    fn measure(&self, point: &Point, ceiling: f64) -> (f64, f64) {
        match &*self.tried(point, ceiling) {
            Tried::Checked(outcome) if outcome.quantities.cost(&self.weights) < ceiling => {
                (outcome.shortfall(), outcome.quantities.cost(&self.weights))
            }
            _ => (f64::INFINITY, f64::INFINITY),
        }
    }

    fn cost_if_passing(&self, point: &Point, ceiling: f64) -> Option<f64> {
        Some(self.measure(point, ceiling)).filter(|(shortfall, _)| *shortfall == 0.0).map(|(_, cost)| cost)
    }

    fn nth(&self, mut index: usize) -> Point {
        let rung = |size: &Size| {
            let rung = index % size.rungs.len();
            index /= size.rungs.len();
            rung
        };
        self.sizes.iter().map(rung).collect()
    }

    fn best_of(&self, points: Vec<Point>) -> Result<Point, Point> {
        let measured: Vec<_> =
            points.into_par_iter().map(|point| (self.measure(&point, f64::INFINITY), point)).collect();
        let best = measured.into_iter().min_by(|(a, _), (b, _)| a.0.total_cmp(&b.0).then(a.1.total_cmp(&b.1)));
        let ((shortfall, _), point) = best.unwrap_or_default();
        if shortfall == 0.0 { Ok(point) } else { Err(point) }
    }

    fn moved(&self, point: &Point, size: usize, by: isize) -> Option<Point> {
        moves::moved(self.sizes, point, [(size, by)])
    }

    fn first_to_pass(&self) -> Result<Point, Point> {
        let start = |level: &dyn Fn(usize) -> usize| {
            self.sizes
                .iter()
                .enumerate()
                .map(|(index, size)| size.nearest(size.kind.starts()[level(index)]))
                .collect::<Point>()
        };
        let is_possible = |point: &Point| self.measure(point, f64::INFINITY).0.is_finite();
        let mut starts: Vec<Point> =
            (0..4).into_par_iter().map(|level| start(&|_| level)).filter(is_possible).collect();
        if starts.is_empty() {
            let scattered =
                (0..SCATTERED).map(|seed| start(&|index| ((seed + 1) * 7919 + index * 104_729).pow(2) % 1009 % 4));
            starts = scattered.filter(is_possible).take(4).collect();
        }
        let mended: Vec<Point> = starts
            .into_par_iter()
            .map(|start| {
                self.mended(start, None, f64::INFINITY)
                    .map_or_else(|nearest| nearest, |point| self.lowered(point, None))
            })
            .collect();
        self.best_of(mended.into_iter().chain([start(&|_| 1)]).collect())
    }

    /// Takes whichever move does most good for its cost, the small moves first. It never moves `held`.
    fn mended(&self, mut point: Point, held: Option<usize>, ceiling: f64) -> Result<Point, Point> {
        for _ in 0..MOST_MENDS {
            let (shortfall, cost) = self.measure(&point, ceiling);
            if shortfall == 0.0 {
                return Ok(point);
            }
            let tried = self.tried(&point, ceiling);
            let may_help = |size: &Size| match &*tried {
                Tried::Checked(outcome) if shortfall.is_finite() => {
                    outcome.failures.iter().any(|(id, _)| size.bears_on(id))
                }
                _ => size.kind.is_edge() || matches!(size.kind, SizeKind::Rows | SizeKind::WeldLength | SizeKind::Lap),
            };
            let free = (0..point.len()).filter(|index| Some(*index) != held && may_help(&self.sizes[*index])).collect();
            let moves = Moves { sizes: self.sizes, free };
            let worth = |(left, dearer): (f64, f64)| {
                if shortfall.is_finite() {
                    (shortfall - left) / ((dearer - cost).max(0.0) + 0.01 * cost)
                } else {
                    -left - 1e-6 * dearer
                }
            };
            let best = |points: Vec<Point>| {
                let measured = points.into_iter().map(|moved| (self.measure(&moved, ceiling), moved));
                let better = measured.filter(|((left, _), _)| *left < shortfall - 1e-6);
                better.max_by(|a, b| worth(a.0).total_cmp(&worth(b.0))).map(|(_, moved)| moved)
            };
            let thorough = || best(moves.growths(&point)).or_else(|| best(moves.pairs(&point)));
            let better = best(moves.near(&point)).or_else(|| best(moves.far(&point)));
            match better.or_else(|| held.is_none().then(thorough).flatten()) {
                Some(better) => point = better,
                None => break,
            }
        }
        Err(point)
    }

    /// Lowers each size but `held` as far as that passes and saves.
    fn lowered(&self, mut point: Point, held: Option<usize>) -> Point {
        let mut cost = self.measure(&point, f64::INFINITY).1;
        loop {
            let before = cost;
            for index in (0..point.len()).filter(|index| Some(*index) != held) {
                let mut by = -1;
                while let Some(lower) =
                    self.moved(&point, index, by).or_else(|| self.moved(&point, index, -1).filter(|_| by < -1))
                {
                    match self.cost_if_passing(&lower, cost - 1e-9) {
                        Some(saved) => (point, cost, by) = (lower, saved, 2 * by),
                        None if by < -1 => by = -1,
                        None => break,
                    }
                }
            }
            if cost == before {
                return point;
            }
        }
    }

    fn improved(&self, mut point: Point) -> Point {
        let moves: Vec<(usize, isize)> = (0..point.len())
            .flat_map(|index| {
                if self.sizes[index].is_fine() { [-1, 1, -4, 4].as_slice() } else { &[-1, 1] }
                    .iter()
                    .map(move |by| (index, *by))
            })
            .collect();
        let batches: Vec<&[(usize, isize)]> = moves.chunks(BATCH).collect();
        let mut since_gain = 0;
        for batch in batches.iter().cycle().take(MOST_ROUNDS * batches.len()) {
            let cost = self.measure(&point, f64::INFINITY).1;
            let follow = |&(index, by): &(usize, isize)| {
                let mended = self.mended(self.moved(&point, index, by)?, Some(index), 1.25 * cost).ok()?;
                let lowered = self.lowered(self.lowered(mended, Some(index)), None);
                Some((self.cost_if_passing(&lowered, cost - 1e-9)?, lowered))
            };
            let gains: Vec<(f64, Point)> = batch.par_iter().filter_map(follow).collect();
            match gains.into_iter().min_by(|a, b| a.0.total_cmp(&b.0)) {
                Some((_, cheaper)) => (point, since_gain) = (cheaper, 0),
                None => since_gain += 1,
            }
            if since_gain == batches.len() {
                break;
            }
        }
        point
    }

    /// Takes every step down that still passes, even one that saves nothing.
    fn lowest(&self, mut point: Point) -> Point {
        while let Some(lower) = (0..point.len())
            .filter_map(|index| self.moved(&point, index, -1))
            .find(|lower| self.cost_if_passing(lower, f64::INFINITY).is_some())
        {
            point = lower;
        }
        point
    }
}
