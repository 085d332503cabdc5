//! What a step cites, and the sources that belong to no design code.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Edition {
    /// AISC 360-16, with the 15th Manual.
    Aisc2016,
    /// AISC 360-22, with the 16th Manual.
    Aisc2022,
}

impl Edition {
    /// Picks this edition's entry of a pair.
    pub fn pick<T>(self, in_2016: T, in_2022: T) -> T {
        match self {
            Edition::Aisc2016 => in_2016,
            Edition::Aisc2022 => in_2022,
        }
    }
}

/// The source of a step.
#[derive(Debug, PartialEq)]
pub struct Clause {
    /// The document, in the 2016 and the 2022 edition.
    document: [&'static str; 2],
    /// The place in it, likewise.
    place: [&'static str; 2],
    /// φ and Ω, for a clause that gives a strength.
    pub factors: Option<(f64, f64)>,
}

impl Clause {
    /// A place in a document that has a name in each edition.
    pub const fn new(document: [&'static str; 2], place: &'static str) -> Clause {
        Clause { document, place: [place; 2], factors: None }
    }

    /// A source that is cited whole, and alike in both editions.
    pub const fn source(document: &'static str) -> Clause {
        Clause::new([document; 2], "")
    }

    /// `AISC 360-22 Eq. J4-5`.
    pub fn reference(&self, edition: Edition) -> String {
        let index = edition.pick(0, 1);
        format!("{} {}", self.document[index], self.place[index]).trim().to_owned()
    }

    /// With φ and Ω.
    pub const fn factors(self, phi: f64, omega: f64) -> Clause {
        Clause { factors: Some((phi, omega)), ..self }
    }

    /// Where the later edition has it in another place.
    pub const fn in_2022(self, place: &'static str) -> Clause {
        Clause { place: [self.place[0], place], ..self }
    }
}

pub const GEOMETRY: Clause = Clause::source("Geometry");
pub const STATICS: Clause = Clause::source("Statics");
pub const ASSUMED: Clause = Clause::source("Assumption");
/// A model that no standard or manual gives. `docs/sources.md` names the failure that each one covers.
pub const OWN_MODEL: Clause = Clause::source("bracecalc's own model");
pub const FIT: Clause = Clause::source("Fit-up, bracecalc's own rule");
pub const ENGINEER: Clause = Clause::source("Engineer's input");
pub const PLATE_ANALYSIS: Clause = Clause::source("Solver: finite elements");

// Published methods of distributing forces.
pub const DESIGN_GUIDE_29: Clause = Clause::source("AISC Design Guide 29");
pub const CHEVRON_EFFECT: Clause = Clause::source("Fortney and Thornton (2017)");
pub const UFM: Clause = Clause::new(["AISC Manual 15th", "AISC Manual 16th"], "Part 13");
pub const MUIR: Clause = Clause::source("Muir (2008)");
pub const THORNTON: Clause = Clause::source("Thornton, Special Case IV");
pub const SABELLI: Clause = Clause::source("Sabelli et al. (2021)");
