//! §A3.3 and §A3.4: what the drawings must ask of the toughness of heavy parts and of welds.

use indexmap::IndexSet;

use crate::catalog::{Family, Member, Ply};
use crate::units::MM_PER_INCH;

/// The thinnest flange and plate whose toughness is specified. The metric sizes are the lesser, so they cover both.
const HEAVY_FLANGE: f64 = 38.0 / MM_PER_INCH;
const HEAVY_PLATE: f64 = 50.0 / MM_PER_INCH;
const ROUND_OFF: f64 = 1e-6;

/// The sentences that apply to these parts.
pub fn requirements(members: &[Member], plates: &[Ply], has_welds: bool) -> Vec<String> {
    let mut sentences = IndexSet::new();
    if has_welds {
        sentences.insert(WELDS.to_owned());
    }
    for Member { shape, .. } in members {
        if shape.tf >= HEAVY_FLANGE && !shape.is_lugs() && shape.family != Family::Bar {
            sentences.insert(of_flange(&shape.name));
        }
    }
    for plate in plates {
        if plate.t.value >= HEAVY_PLATE - ROUND_OFF {
            sentences.insert(PLATES.to_owned());
        }
    }
    Vec::from_iter(sentences)
}

fn of_flange(shape: &str) -> String {
    format!(
        "The {shape} has a flange 1 1/2 in. (38 mm) thick or more, so it needs the Charpy V-notch toughness of \
         AISC 341 §A3.3."
    )
}

const WELDS: &str = "Every weld uses notch-tough filler metal, as AISC 341 §A3.4 requires throughout a seismic \
    system.";
const PLATES: &str = "A plate 2 in. (50 mm) thick or more needs the Charpy V-notch toughness of AISC 341 §A3.3 if it \
    is expected to yield, as a gusset that folds is.";
