//! A small joint that has one of everything a report can hold.

use crate::codes::aisc360::b4_3_net_area::NET_AREA;
use crate::codes::aisc360::j3_bolt_spacing::MIN_EDGE;
use crate::codes::aisc360::j4_3_block_shear::BLOCK_SHEAR;
use crate::drawing::{Align, Drawing, Figure, Fill, Pen};
use crate::geometry::point;
use crate::record::{
    Cell, Column, Design, Edition, LimitState, Part, Place, Sheet, Strength, Table, abs, clause, degrees, inches, kips,
    ksi, min, number, sin, sqrt, sum, symbol, *,
};
use crate::units::{Dim, UnitSystem};

static BLOCK: LimitState = LimitState { id: "block_shear", title: "block shear rupture" };
static EDGE: LimitState = LimitState { id: "min_edge", title: "least edge distance" };
static OWN: LimitState = LimitState { id: "", title: "" };

pub struct Fixture {
    /// Goes wherever a user can put words.
    pub words: String,
    pub basis: Basis,
    /// The force in the brace under each load, in kips.
    pub loads: Vec<f64>,
    pub forces_only: bool,
    /// How many terms the user's own formula has.
    pub terms: usize,
    pub logo: Option<Logo>,
}

impl Default for Fixture {
    fn default() -> Fixture {
        let basis =
            Basis { edition: Edition::Aisc2022, design: Design::Lrfd, units: UnitSystem::Us, analyzes_plates: true };
        Fixture { words: "VB-1".to_owned(), basis, loads: vec![150.0, -90.0], forces_only: false, terms: 2, logo: None }
    }
}

impl Fixture {
    pub fn with_report<T>(&self, read: impl FnOnce(&Report) -> T) -> T {
        let words = || self.words.clone();
        let run =
            |case: usize, recording| Sheet::run(self.basis, recording, |sheet| self.joint(sheet, self.loads[case])).1;
        let cases = (0..self.loads.len()).map(|case| format!("{} {case}", self.words)).collect();
        let mut results = Results::new(cases, self.forces_only);
        (0..self.loads.len()).for_each(|case| results.add(case, run(case, false)).unwrap());
        let calculation = work(&results, |case| run(case, true));
        let warnings = vec!["$t$ is thin.".to_owned()];
        let checked = Checked {
            mark: words(),
            kind: "corner",
            basis: self.basis,
            results,
            warnings,
            quantities: None,
            cures: Default::default(),
            left: Default::default(),
        };
        let input = Input { key: "grade", value: words(), provenance: Provenance::Default };
        let loads = Table {
            caption: "Loads".to_owned(),
            columns: vec![Column::words("Load"), Column::numbers("$P$", Dim::FORCE)],
            rows: self.loads.iter().map(|load| vec![Cell::Text(words()), Cell::Number(*load)]).collect(),
            totals: false,
        };
        let chapter = Chapter {
            checked: &checked,
            like: None,
            imports: Vec::new(),
            quantities: None,
            worked_instead: None,
            description: "A plate in tension.".to_owned(),
            sketch: Some(figure()),
            inputs: vec![InputGroup { title: "Gusset".to_owned(), inputs: vec![input] }],
            loads: Some(loads),
            calculation,
            trace: None,
            not_checked: vec!["The brace itself.".to_owned()],
        };
        let project =
            Project { name: words(), firm: words(), engineer: words(), logo: self.logo.clone(), ..Project::default() };
        read(&Report {
            project: &project,
            basis: self.basis,
            paper: if self.basis.units == UnitSystem::Si { Paper::A4 } else { Paper::Letter },
            version: "0.1.0",
            source_name: "job.brace".to_owned(),
            inputs: &[],
            fingerprint: "0123abcd".to_owned(),
            criteria: vec![("Method", "LRFD, with $phi*R_n$".to_owned())],
            materials: Vec::new(),
            sign_conventions: vec!["Tension is positive."],
            assumptions: Vec::new(),
            preamble: vec![Block::Note(NOTE.to_owned())],
            chapters: vec![chapter],
            quantities: None,
            studies: Vec::new(),
        })
    }

    fn joint(&self, sheet: &mut Sheet, load: f64) {
        let force = kips(load).named(symbol!("P", "brace force"));
        let thickness = inches(0.625).named(symbol!("t", "thickness")).of(Part::Gusset);
        let ultimate = ksi(65.0).named(symbol!("F_u", "tensile strength"));
        sheet.section("Forces");
        let angle = degrees(59.886).named(symbol!("theta", "brace angle"));
        let across = sheet.define("H_b", "Shear at the beam", &clause::UFM, force * sin(angle).pow(1.5));
        sheet.tabulate("H_b", across);
        let long = sheet.define(
            "a_name_that_runs_on_far_longer_than_any_symbol_should",
            "",
            &clause::ENGINEER,
            thickness * 2.0,
        );
        let terms = || sum((0..self.terms).map(|term| (term as f64 + 1.5) * long * (thickness - inches(1.0))));
        let own = sqrt(abs(terms()) / (terms().pow(2.0) / thickness.pow(4.0) + 1.0));
        sheet.define("alpha_bar", &self.words, &clause::ENGINEER, own);
        sheet.forces_by_load();
        if self.forces_only {
            return;
        }
        sheet.interface(Place { side: "above", interface: "brace_to_gusset" }, |sheet| {
            let net = sheet.define("A_nv", "Net area in shear", &NET_AREA, inches(7.3) * thickness);
            sheet.at_most(inches(12.0) / thickness, 25.0, "so it yields", "so it buckles");
            sheet.figure(figure);
            let nominal = min(0.60 * ultimate * net, kips(400.0)) + ultimate * thickness.pow(2.0);
            let strength = sheet.strength("R_n", &BLOCK, &BLOCK_SHEAR, nominal);
            sheet.check(Part::Gusset, strength.against(force.size()));
            let least = Strength { available: 2.0 * thickness, limit: &EDGE, clause: &MIN_EDGE };
            sheet.require_at_least(Part::Gusset, inches(1.5), least);
        });
        sheet.at(Place::default());
        let limit = Strength { available: number(1.0), limit: &OWN, clause: &clause::ENGINEER };
        sheet.check(Subject::Label(self.words.as_str().into()), limit.against(abs(across) / kips(500.0)));
    }
}

const NOTE: &str = "# Loads\nFrom **S-301**, `rev|2`, <script>x</script> ![plan](plan.png)\n\n1. one\n   - two\n\n\
    > quoted\n\n| a | b |\n|--|--:|\n| 1 | 2 |\n\n<div>\n#read(\"y\")\n</div>\n\n```math\nopen";

fn figure() -> Figure {
    let corners = [point(0.0, 0.0), point(10.0, 0.0), point(10.0, 6.0)];
    let mut drawing = Drawing::fitting(corners, 120.0, 80.0);
    drawing.shape(&corners, Pen::Object, Fill::Light);
    drawing.label(corners[2], point(4.0, 0.0), "$alpha_bar$ < $F'_nt$ & more", Align::Start);
    Figure { caption: "Failure path, with $A_nv$".to_owned(), drawing }
}
