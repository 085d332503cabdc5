//! What must hold of a part that is meant to yield, and of the steel around it.

use super::members::is_built_up;
use super::site::{Obligations, Site};
use crate::assembly::{Assembly, Seam, Weld, WeldMetal};
use crate::catalog::{Duty, Family};
use crate::limits::seismic::Fuse;
use crate::load_path::modes;
use crate::load_path::obligation::Scope;
use crate::load_path::situation::{Fuses, Sense, Situation};
use crate::model::brace::Brace;
use crate::model::seismic::Hinge;
use crate::record::{Mode, Name, Part};

pub fn apply(found: &mut Obligations, assembly: &Assembly, sites: &[Site], situation: &Situation, fuses: &Fuses) {
    if !fuses.is_seismic {
        return;
    }
    for (name, sense, duty) in &situation.braces {
        if let Some((seat, _)) = fuses.braces.iter().find(|(seat, _)| seat.place == name.place.side) {
            of_brace(found, assembly, *name, seat.brace, *sense);
            of_its_end(found, sites, *name, seat.brace, *sense, *duty);
        }
    }
    let has = |role: Part| assembly.parts.iter().any(|part| part.name.part == role);
    for column in assembly.parts.iter().filter(|part| part.name.part == Part::Column) {
        let modes = [
            (has(Part::Brace), &modes::MAX_YIELD),
            (has(Part::Beam), &modes::SHARED_FORCE),
            (!has(Part::Brace), &modes::SPLICE_LOCATION),
        ];
        each(found, column.name, &modes);
    }
}

fn each(found: &mut Obligations, on: Name, modes: &[(bool, &'static Mode)]) {
    for (_, mode) in modes.iter().filter(|(applies, _)| *applies) {
        found.add(on, mode, Scope::Anywhere);
    }
}

fn of_brace(found: &mut Obligations, assembly: &Assembly, name: Name, brace: &Brace, sense: Sense) {
    let (Some(fuse), Some(part)) = (brace.fuse, assembly.parts_named(name).next()) else { return };
    let yields = if let Fuse::Link { .. } = fuse { Part::Link } else { Part::Brace };
    found.add(name, &modes::MAX_YIELD, Scope::Anywhere).checked_with(yields);
    let has_thin_elements = part.shape().is_some_and(|shape| shape.family != Family::Bar);
    let is_ductile = brace.ductile.is_some();
    let is_stitched = is_ductile && is_built_up(part) && sense == Sense::Push;
    each(
        found,
        name,
        &[
            (has_thin_elements && !matches!(fuse, Fuse::Core { .. }), &modes::WIDTH_TO_THICKNESS),
            (is_ductile, &modes::MAX_SLENDERNESS),
            (folds(brace), &modes::BUCKLING_PLANE),
            (is_stitched, &modes::MIN_STITCHES),
            (is_stitched, &modes::STITCH_FREE_MIDDLE),
        ],
    );
}

/// Whether the brace buckles by folding its gusset.
fn folds(brace: &Brace) -> bool {
    brace.ductile.is_some_and(|ductile| ductile.hinge != Hinge::Fixed)
}

/// The end of a brace that yields and buckles must outlast it.
fn of_its_end(found: &mut Obligations, sites: &[Site], name: Name, brace: &Brace, sense: Sense, duty: Duty) {
    if brace.ductile.is_none() {
        return;
    }
    let is_yielding = matches!(duty, Duty::Ductile { .. });
    each(found, name, &[(is_yielding && sense == Sense::Pull, &modes::FULL_AREA)]);
    for site in sites.iter().filter(|site| site.effect.place.side == name.place.side) {
        found.each(site, &[(is_yielding && site.role() == Part::Reinforcement, &modes::MIN_YIELD)]);
        if site.role() != Part::Gusset || !site.takes || site.is_reinforced_here() {
            continue;
        }
        if !folds(brace) {
            found.add(site.part.name, &modes::FIXED_END, Scope::BetweenJoins).checked_as("whitmore");
            continue;
        }
        found.at(site, &modes::HINGE_CLEARANCE);
        // The fold bends each fillet that holds the gusset's edge straight to a member or a base plate.
        for edge in sites.iter().filter(|edge| edge.side.part == site.side.part && edge.other.name.part != Part::Plate)
        {
            if let Some(Weld { metal: WeldMetal::Fillet(_), seam, .. }) = edge.join.weld()
                && *seam == Seam::Tee(edge.side.part)
            {
                found.add(edge.join.name, &modes::DEVELOPS_GUSSET, Scope::At(edge.effect.place));
            }
        }
    }
}
