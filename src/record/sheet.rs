//! The calculation pad: what limit states and joints write on.

use std::borrow::Cow;
use std::fmt::{self, Display};

use super::quantity::Origin;
use super::recorded::{Aside, CheckWorking, Entry, Published, Record, Step};
use super::tape::{self, Node};
use super::{
    Applied, CheckId, CheckKind, Clause, Edition, Excuse, Exemption, LimitState, Mode, Part, Place, Q, Strength,
    Subject, Table, Transfer, Verdict, clause, number, symbol,
};
use crate::drawing::Figure;
use crate::source::{Diagnostic, Span};
use crate::units::{Amount, UnitSystem};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Design {
    Lrfd,
    Asd,
    /// As LRFD, with every resistance factor 1. Only a search for capacity uses it.
    Nominal,
}

/// The criteria that a calculation runs under.
#[derive(Clone, Copy, Debug)]
pub struct Basis {
    pub edition: Edition,
    pub design: Design,
    /// Used only for the wording of remarks; it never changes a result.
    pub units: UnitSystem,
    /// If not, a gusset's analysis takes it to be too stocky to buckle. Only the first pass of a search for sizes does so.
    pub analyzes_plates: bool,
}

/// Takes the steps and checks of one connection under one load.
///
/// Names and meanings are anything printable and are formatted only when recording, so `format_args!` is free.
pub struct Sheet {
    pub basis: Basis,
    recording: bool,
    /// Whether steps print where they stand, or only where a check needs them.
    showing: bool,
    place: Place,
    /// The part of the source that a fault is laid to.
    span: Span,
    asides: Vec<Aside>,
    waived: Option<&'static LimitState>,
    record: Record,
}

impl Sheet {
    /// Runs a calculation, keeping its expressions only if `recording`.
    pub fn run<T>(basis: Basis, recording: bool, calculate: impl FnOnce(&mut Sheet) -> T) -> (T, Record) {
        let mut sheet = Sheet {
            basis,
            recording,
            showing: false,
            place: Place::default(),
            span: Span::default(),
            asides: vec![],
            waived: None,
            record: Record::default(),
        };
        let (result, nodes) = tape::with_tape(recording, || calculate(&mut sheet));
        (result, Record { nodes, ..sheet.record })
    }

    /// Names a result. It prints as symbols, then numbers, then its value.
    pub fn define(&mut self, name: impl Display, meaning: impl Display, clause: &'static Clause, formula: Q) -> Q {
        self.step(&name, &meaning, clause, Some(formula), formula.amount())
    }

    /// As [`Sheet::define`], unless the formula is already one symbol or number.
    pub fn shorthand(&mut self, name: impl Display, meaning: impl Display, clause: &'static Clause, formula: Q) -> Q {
        if tape::is_simple(formula) { formula } else { self.define(name, meaning, clause, formula) }
    }

    /// Gives `name` a new value. The step that had the name, `old`, takes a number: H_b becomes H_b,0.
    pub fn revise(&mut self, name: &str, meaning: impl Display, clause: &'static Clause, old: Q, formula: Q) -> Q {
        if let Some(index) = tape::step_of(old).filter(|index| self.record.steps[*index].name == name) {
            let is_taken =
                |next: &String| self.record.steps.iter().any(|step| step.name == *next && step.side == self.place.side);
            let numbered = (0..).map(|number| format!("{name}_{number}")).find(|next| !is_taken(next));
            self.record.steps[index].name = numbered.unwrap_or_default();
        }
        self.define(name, meaning, clause, formula)
    }

    /// Names a value that has no formula here: a solver's result, or a `let` from outside the connection.
    pub fn state(&mut self, name: impl Display, meaning: impl Display, clause: &'static Clause, value: Amount) -> Q {
        self.step(&name, &meaning, clause, None, value)
    }

    /// As [`Sheet::define`], for an area, length or factor that means nothing unless it is positive.
    pub fn positive(&mut self, name: impl Display, meaning: impl Display, clause: &'static Clause, formula: Q) -> Q {
        if formula.value <= 0.0 {
            let message = format!("{name} ({}) comes to {}", meaning.to_string().to_lowercase(), self.text(formula));
            self.fault(
                message,
                "it must be positive: check the spacing, edge distances and lengths that it comes from",
            );
        }
        self.define(name, meaning, clause, formula)
    }

    /// Defines φR_n or R_n/Ω from the nominal strength, with the clause's own factor.
    pub fn available(&mut self, name: impl Display, meaning: impl Display, clause: &'static Clause, nominal: Q) -> Q {
        let factor = self.factor(clause);
        match self.basis.design {
            Design::Lrfd | Design::Nominal => self.define_available(name, meaning, clause, factor * nominal),
            Design::Asd => self.define_available(name, meaning, clause, nominal / factor),
        }
    }

    /// Names a result that is built from strengths already factored, such as their sum.
    pub fn define_available(
        &mut self,
        name: impl Display,
        meaning: impl Display,
        clause: &'static Clause,
        formula: Q,
    ) -> Q {
        match self.basis.design {
            Design::Lrfd | Design::Nominal => self.define(format_args!("phi*{name}"), meaning, clause, formula),
            Design::Asd => self.define(format_args!("{name}/Omega"), meaning, clause, formula),
        }
    }

    /// The available strength for a limit state, from its nominal strength.
    pub fn strength(
        &mut self,
        name: &str,
        limit: &'static LimitState,
        clause: &'static Clause,
        nominal: Q,
    ) -> Strength {
        let available = self.available(name, format_args!("Strength in {}", limit.title), clause, nominal);
        Strength { available, limit, clause }
    }

    /// φ in LRFD, Ω in ASD.
    pub fn factor(&self, clause: &Clause) -> Q {
        let (phi, omega) = clause.factors.unwrap_or((f64::NAN, f64::NAN));
        match self.basis.design {
            Design::Nominal => number(1.0),
            Design::Lrfd => number(phi).named(symbol!("phi", "resistance factor")),
            Design::Asd => number(omega).named(symbol!("Omega", "safety factor")),
        }
    }

    /// Whether `left ≤ right`. The comparison prints before the next step, with the conclusion that applies.
    pub fn at_most(&mut self, left: Q, right: impl Into<Q>, if_so: &'static str, if_not: &'static str) -> bool {
        let right = right.into();
        if (left - right).value.is_nan() {
            self.fault_undefined(&if_so);
        }
        let holds = left.value <= right.value;
        self.aside(|| Aside::Condition { left, right, conclusion: if holds { if_so } else { if_not } });
        holds
    }

    /// Prints, before the next step, two values that a solver has made equal. A fault if it has not.
    pub fn relate(&mut self, left: Q, right: Q, conclusion: &'static str) {
        if (left.value - right.value).abs() > 1e-3 * left.value.abs() + 1e-5 {
            self.fault_undefined(&conclusion);
        }
        self.aside(|| Aside::Agreement { left, right, conclusion });
    }

    /// Prose to print before the next step or verdict. `$A_gv$` in it is a symbol.
    pub fn remark(&mut self, prose: impl Display) {
        self.aside(|| Aside::Remark(prose.to_string()));
    }

    /// A table to print before the next step or verdict.
    pub fn table(&mut self, table: impl FnOnce() -> Table) {
        self.aside(|| Aside::Table(table()));
    }

    /// A figure to print before the next step or verdict.
    pub fn figure(&mut self, figure: impl FnOnce() -> Figure) {
        self.aside(|| Aside::Figure(figure()));
    }

    /// Compares a demand with an available strength.
    pub fn check(&mut self, subject: impl Into<Subject>, verdict: Verdict) {
        let verdict = self.with_named_demand(verdict);
        self.judge(subject.into(), CheckKind::Strength, verdict);
    }

    /// The same verdict, with a step for its demand if that is more than one symbol or number.
    pub fn with_named_demand(&mut self, verdict: Verdict) -> Verdict {
        let name = if self.basis.design != Design::Asd { "R_u" } else { "R_a" };
        Verdict { demand: self.shorthand(name, "Required strength", &clause::STATICS, verdict.demand), ..verdict }
    }

    /// As [`Sheet::check`], for the user's own comparison, whose sides print as they were typed.
    pub fn compare(&mut self, subject: Subject, verdict: Verdict) {
        self.judge(subject, CheckKind::Strength, verdict);
    }

    /// A detailing rule: what is provided must be at least `least.available`.
    pub fn require_at_least(&mut self, subject: impl Into<Subject>, provided: Q, least: Strength) {
        self.judge(
            subject.into(),
            CheckKind::Minimum,
            Strength { available: provided, ..least }.against(least.available),
        );
    }

    /// A detailing rule: what is provided must be at most `most.available`.
    pub fn require_at_most(&mut self, subject: impl Into<Subject>, provided: Q, most: Strength) {
        self.judge(subject.into(), CheckKind::Maximum, most.against(provided));
    }

    /// Leaves out every later check of a limit state that does not apply under this load.
    pub fn waive(&mut self, limit: &'static LimitState) {
        self.waived = Some(limit);
    }

    /// Declares the force for which a join is checked. The load path holds every part in equilibrium under these.
    pub fn carry(&mut self, transfer: Transfer) {
        self.record.transfers.push(transfer);
    }

    /// Declares what the rest of the structure puts on a part.
    pub fn apply(&mut self, applied: Applied) {
        self.record.applied.push(applied);
    }

    /// Runs checks for a force that acts alone, and is no part of this load's statics.
    pub fn apart<T>(&mut self, check: impl FnOnce(&mut Sheet) -> T) {
        let known = self.record.transfers.len();
        check(self);
        self.record.transfers.truncate(known);
    }

    /// Says why a part cannot fail in some way at this place, under this load.
    pub fn rule_out(&mut self, part: Part, mode: &'static Mode, reason: &'static str) {
        self.record.exemptions.push(Exemption {
            place: self.place,
            part,
            mode,
            excuse: Excuse::CannotOccur(reason.into()),
        });
    }

    /// Leaves that to others. The report names it beside the verdict.
    pub fn leave(&mut self, part: Part, mode: &'static Mode, reason: &'static str) {
        self.record.exemptions.push(Exemption { place: self.place, ..Exemption::left(part, mode, reason) });
    }

    /// Gives a value by name in the results.
    pub fn publish(&mut self, name: impl Into<Cow<'static, str>>, value: Q) {
        self.record.values.push(Published { place: self.place, name: name.into(), value, tabulated: false });
    }

    /// Likewise, beside the forces of the side that the sheet is on, from within one of its interfaces.
    pub fn publish_for_side(&mut self, name: &'static str, value: Q) {
        let place = Place { interface: "", ..self.place };
        self.record.values.push(Published { place, name: name.into(), value, tabulated: false });
    }

    /// Publishes a force, and lists it in the report for every load.
    pub fn tabulate(&mut self, name: &'static str, value: Q) {
        self.record.values.push(Published { place: self.place, name: name.into(), value, tabulated: true });
    }

    /// The values published so far.
    pub fn values(&self) -> &[Published] {
        &self.record.values
    }

    /// Stops the connection from having a result. Only the first fault is kept, since others follow from it.
    pub fn fault(&mut self, message: impl Into<String>, hint: impl Into<String>) {
        self.refuse(Diagnostic::error(self.span, message).hint(hint));
    }

    /// As [`Sheet::fault`], for an error that has its own place in the source.
    pub fn refuse(&mut self, error: Diagnostic) {
        self.record.fault.get_or_insert(error);
    }

    pub fn has_fault(&self) -> bool {
        self.record.fault.is_some()
    }

    /// Lays the faults that follow to a part of the source.
    pub fn blame(&mut self, span: Span) {
        self.span = span;
    }

    /// Prose for the summary sheet: something to know that fails no check.
    pub fn warn(&mut self, prose: impl Display) {
        self.record.warnings.push(prose.to_string());
    }

    /// A quantity as it reads in a remark or a message.
    pub fn text(&self, quantity: Q) -> impl Display + use<> {
        Shown(quantity.amount(), self.basis.units)
    }

    /// Moves to a place, which prefixes the checks and values that follow.
    pub fn at(&mut self, place: Place) {
        self.place = place;
    }

    pub fn place(&self) -> Place {
        self.place
    }

    /// Starts a section whose steps all print, in order.
    pub fn section(&mut self, title: impl Display) {
        self.showing = true;
        self.entry(|| Entry::Section(title.to_string()));
    }

    /// Runs the checks of an interface. In it a step prints only with the first check that needs it.
    pub fn interface(&mut self, place: Place, check: impl FnOnce(&mut Sheet)) {
        (self.place, self.showing) = (place, false);
        self.entry(|| Entry::Interface(place));
        check(self);
        self.entry(|| Entry::Checks(place));
    }

    /// Runs `calculate` on scrap paper, to choose between alternatives before working one.
    pub fn trial<T>(&self, calculate: impl FnOnce(&mut Sheet) -> T) -> (T, Record) {
        Sheet::run(self.basis, false, calculate)
    }

    /// Runs `calculate` with steps printing only where they are needed.
    pub fn on_demand<T>(&mut self, calculate: impl FnOnce(&mut Sheet) -> T) -> T {
        let showing = std::mem::replace(&mut self.showing, false);
        let result = calculate(self);
        self.showing = showing;
        result
    }

    /// Runs `check`, and keeps only those of its checks that are of these limit states.
    pub fn only(&mut self, limits: &[&str], check: impl FnOnce(&mut Sheet)) {
        let first = self.record.checks.len();
        check(self);
        for index in (first..self.record.checks.len()).rev() {
            if !limits.contains(&self.record.checks[index].0.limit.id) {
                self.record.checks.remove(index);
                if self.recording {
                    self.record.workings.remove(index);
                }
            }
        }
    }

    /// Prints a step here, whether or not anything needs it.
    pub fn show(&mut self, step: Q) {
        self.entry(|| Entry::Step(step));
    }

    /// A paragraph of the product's own.
    pub fn prose(&mut self, prose: impl Display) {
        self.entry(|| Entry::Prose(prose.to_string()));
    }

    /// The user's Markdown.
    pub fn note(&mut self, markdown: &str) {
        self.entry(|| Entry::Note(markdown.to_owned()));
    }

    /// A figure, a table, or the two together.
    pub fn exhibit(&mut self, exhibit: impl FnOnce() -> (Option<Figure>, Option<Table>)) {
        self.entry(|| {
            let (figure, table) = exhibit();
            Entry::Exhibit(figure, table)
        });
    }

    /// Marks where the table of tabulated forces goes.
    pub fn forces_by_load(&mut self) {
        self.entry(|| Entry::ForcesByLoad);
    }

    fn step(
        &mut self,
        name: &dyn Display,
        meaning: &dyn Display,
        clause: &'static Clause,
        formula: Option<Q>,
        amount: Amount,
    ) -> Q {
        if !amount.value.is_finite() {
            self.fault_undefined(name);
        }
        if !self.recording {
            return amount.into();
        }
        let (name, meaning, asides) = (name.to_string(), meaning.to_string(), std::mem::take(&mut self.asides));
        self.record.steps.push(Step { name, meaning, side: self.place.side, clause, formula, asides });
        let origin: Origin = tape::push(|| Node::Step(self.record.steps.len() - 1));
        let step = Q { value: amount.value, dim: amount.dim, origin };
        if self.showing {
            self.show(step);
        }
        step
    }

    fn judge(&mut self, subject: Subject, kind: CheckKind, verdict: Verdict) {
        let Verdict { demand, strength: Strength { available, limit, .. } } = verdict;
        if self.waived.is_some_and(|waived| waived.id == limit.id) {
            return self.asides.clear();
        }
        let is_labeled = matches!(subject, Subject::Label(_));
        let id = CheckId { place: self.place, subject, limit, kind };
        // A negative demand would pass any strength, so the product's own checks must never produce one.
        let is_signed = !is_labeled && kind == CheckKind::Strength && demand.value < 0.0;
        if demand.dim != available.dim || !(demand.value + available.value).is_finite() || is_signed {
            self.fault_undefined(&id);
        }

        if self.recording {
            self.record.workings.push(CheckWorking { demand, available, asides: std::mem::take(&mut self.asides) });
            if is_labeled {
                self.record.entries.push(Entry::Check(self.record.checks.len()));
            }
        }
        self.record.checks.push((id, verdict.outcome()));
    }

    fn fault_undefined(&mut self, what: &dyn Display) {
        let hint = "look for a division by zero or the root of a negative number among the sizes that it uses";
        self.fault(format!("{what} has no defined value"), hint);
    }

    fn aside(&mut self, aside: impl FnOnce() -> Aside) {
        if self.recording {
            self.asides.push(aside());
        }
    }

    fn entry(&mut self, entry: impl FnOnce() -> Entry) {
        if self.recording {
            self.record.entries.push(entry());
        }
    }
}

struct Shown(Amount, UnitSystem);

impl Display for Shown {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str(&self.0.trade_text(self.1))
    }
}
