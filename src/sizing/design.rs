//! Sizes every `auto` in a job. Joints that inherit one `auto` are sized together, as a type.

use super::advice::Adviser;
use super::moves::Point;
use super::search::{Search, Tried};
use super::size::{Size, sizes, with_values};
use super::trial::{Bench, Outcome, is_joint};
use crate::connections::brace::buckling::is_analysis;
use crate::record::{CheckId, Quantities};
use crate::source::{Diagnostic, Span};
use crate::syntax::Block;
use crate::units::ratio_text;

/// Joints that share their sizes.
pub struct Family<'a> {
    pub joints: Vec<&'a Block>,
    pub sizes: Vec<Size>,
}

/// A family's cheapest sizes, or else the nearest to passing.
#[derive(Debug)]
pub struct Selection {
    pub marks: Vec<String>,
    /// Each size, with its new text.
    pub chosen: Vec<(Size, String)>,
    /// Of all its joints.
    pub quantities: Quantities,
    pub cost: f64,
    /// Why nothing passes, if nothing does.
    pub blocked: Option<Diagnostic>,
    /// The check that it names, with the index and the outcome of its joint.
    blocker: Option<(CheckId, usize, Outcome)>,
}

impl Selection {
    pub fn values(&self) -> Vec<(Span, &str)> {
        self.chosen.iter().map(|(size, text)| (size.span, text.as_str())).collect()
    }
}

/// A design for each family that has an `auto`.
pub fn job(tree: &Block) -> Result<Vec<Selection>, Vec<Diagnostic>> {
    let bench = Bench::new(tree)?;
    let mut families: Vec<Family> = Vec::new();
    for joint in tree.blocks().filter(|block| is_joint(block)) {
        let mut family = Family::of(&bench, joint);
        let shares =
            |other: &mut Family| other.sizes.iter().any(|size| family.sizes.iter().any(|own| own.span == size.span));
        for mut other in families.extract_if(.., shares).collect::<Vec<_>>() {
            family.sizes.retain(|own| other.sizes.iter().all(|size| size.span != own.span));
            other.joints.append(&mut family.joints);
            other.sizes.append(&mut family.sizes);
            family = other;
        }
        families.extend((!family.sizes.is_empty()).then_some(family));
    }
    families.iter().map(|family| family.design(&bench).map(|design| family.advised(&bench, design))).collect()
}

impl<'a> Family<'a> {
    pub fn of(bench: &Bench, joint: &'a Block) -> Family<'a> {
        Family { joints: vec![joint], sizes: sizes(bench, joint).into_iter().filter(Size::is_auto).collect() }
    }

    /// An error if no sizes at all give joints that can be built.
    pub fn design(&self, bench: &Bench) -> Result<Selection, Vec<Diagnostic>> {
        if let Some(scope) = self
            .joints
            .iter()
            .filter_map(|joint| joint.entry("scope"))
            .find(|scope| scope.value.text.eq_ignore_ascii_case("forces") && !self.sizes.is_empty())
        {
            return Err(vec![
                Diagnostic::error(scope.value.span, "a joint that has no checks cannot be sized")
                    .hint("remove `scope`, or give its sizes"),
            ]);
        }
        // An analysis costs as much as a hundred other trials, and seldom governs. So it joins the search only if it must.
        let mut point = self.search(&bench.without_analysis());
        let buckles = |outcome: &Outcome| outcome.failures.iter().any(|(id, _)| is_analysis(id));
        if !self.judge(bench, &point, f64::INFINITY).is_ok_and(|outcomes| !outcomes.iter().flatten().any(buckles)) {
            point = self.search(bench);
        }
        let outcomes = self.judge(bench, &point, f64::INFINITY)?.unwrap_or_default();
        let failures = outcomes
            .iter()
            .enumerate()
            .flat_map(|(index, outcome)| outcome.failures.iter().map(move |failure| (index, failure)));
        let worst = failures.max_by(|a, b| a.1.1.total_cmp(&b.1.1));
        let blocked = worst.map(|(index, (id, ratio))| {
            let message = format!(
                "no sizes were found that pass: {} — {} stays at {}",
                id.place.title(),
                id.title(),
                ratio_text(*ratio, false)
            );
            Diagnostic::error(self.joints[index].header, message)
        });
        let quantities: Quantities = outcomes.iter().map(|outcome| outcome.quantities).sum();
        Ok(Selection {
            marks: self.joints.iter().map(|joint| joint.mark().to_owned()).collect(),
            chosen: self
                .sizes
                .iter()
                .zip(&point)
                .map(|(size, rung)| (size.clone(), size.rungs[*rung].text.clone()))
                .collect(),
            quantities,
            cost: quantities.cost(&bench.shop.weights),
            blocked,
            blocker: worst.map(|(index, (id, _))| (id.clone(), index, outcomes[index].clone())),
        })
    }

    /// The cheapest sizes that pass, or else the nearest.
    fn search(&self, bench: &Bench) -> Point {
        let trial = |point: &Point, ceiling: f64| match self.judge(bench, point, ceiling) {
            Ok(Some(outcomes)) => Tried::Checked(Outcome {
                quantities: outcomes.iter().map(|outcome| outcome.quantities).sum(),
                failures: outcomes.into_iter().flat_map(|outcome| outcome.failures).collect(),
            }),
            Ok(None) => Tried::Dear(ceiling),
            Err(_) => Tried::Impossible,
        };
        let (Ok(point) | Err(point)) = Search::new(&self.sizes, bench.shop.weights, &trial).cheapest();
        point
    }

    /// A design that is blocked, with what would help it.
    fn advised(&self, bench: &Bench, mut design: Selection) -> Selection {
        if let Some((id, index, outcome)) = &design.blocker {
            let joint = with_values(self.joints[*index], &design.values());
            let advice = Adviser::new(bench, &joint, outcome).on(id);
            design.blocked = design.blocked.map(|error| error.hint(format!("at the nearest sizes, {advice}")));
        }
        design
    }

    /// Each joint's outcome; `None` once they cost `ceiling` together.
    fn judge(&self, bench: &Bench, point: &Point, mut ceiling: f64) -> Result<Option<Vec<Outcome>>, Vec<Diagnostic>> {
        let values: Vec<(Span, &str)> =
            self.sizes.iter().zip(point).map(|(size, rung)| (size.span, size.rungs[*rung].text.as_str())).collect();
        let mut outcomes = Vec::new();
        for joint in &self.joints {
            let Some(outcome) = bench.judge(with_values(joint, &values), ceiling)? else { return Ok(None) };
            ceiling -= outcome.quantities.cost(&bench.shop.weights);
            outcomes.push(outcome);
        }
        Ok(Some(outcomes))
    }
}
