//! The brace's own section at its end, its stitches, and cautions about the rest of it.

use crate::catalog::{Duty, Member, Piece, Ply, Profile};
use crate::limits::code::Topic;
use crate::limits::sections::NetSection;
use crate::load_path::modes;
use crate::model::brace::{Spacing, Stitches};
use crate::model::brace_end::BraceEnd;
use crate::record::{Basis, Part, Q, Sheet, clause, count, inches, symbol};

const MOST_STITCHES: usize = 60;

/// A seismic load is meant to yield or buckle the brace, so its gross section is then left alone.
pub fn check_gross_section(sheet: &mut Sheet, brace: &Member, p: Q) {
    if brace.steel.duty != Duty::Ordinary {
        return;
    }
    let strength = if p.value < 0.0 {
        sheet.remark(
            "This is the short length at the connection only. Buckling of the brace as a member is not checked.",
        );
        sheet.code().compression_yield(sheet, &brace.steel, brace.area())
    } else {
        sheet.code().member_yield(sheet, &brace.steel, brace.area())
    };
    sheet.check(Part::Brace, strength.against(p.size()));
}

pub fn check_net_section(sheet: &mut Sheet, brace: &Member, section: NetSection, p: Q) {
    if let Duty::Ductile { checks_rupture } = brace.steel.duty {
        sheet.code().check_full_area(sheet, brace, section);
        if !checks_rupture {
            return;
        }
    }
    let strength = sheet.code().member_rupture(sheet, section);
    sheet.check(Part::Brace, strength.against(p));
}

/// A brace on one face of the gusset is loaded off its centroid. A bar is checked for that, as a lap.
pub fn note_eccentricity(sheet: &mut Sheet, profile: &Profile, gusset: &Ply, p: Q) {
    if profile.pieces > 1 || profile.piece == Piece::Bar {
        return;
    }
    for part in [Part::Brace, Part::Gusset] {
        let reason = "The moment of a brace that lies on one face of its gusset. The brace must carry all of it.";
        sheet.leave(part, &modes::LAP_BENDING, reason);
    }
    let (name, e) = (&profile.member.shape.name, sheet.text(profile.x_bar + gusset.t / 2.0));
    sheet.prose(format_args!(
        "The brace lies on one face of the gusset, with its centroid {e} from the gusset's middle. The brace is assumed \
         to carry all the moment of that eccentricity: the gusset and the fasteners are checked without it."
    ));
    if p.value < 0.0 {
        sheet.warn(format_args!(
            "The {name} brace is in compression on one face of its gusset, {e} out of plane. The gusset is not checked \
             for that moment: design the brace to carry it."
        ));
    }
}

pub fn check_stitches(sheet: &mut Sheet, end: &BraceEnd, gusset: &Ply, p: Q) {
    if let (Some(stitches), Some(profile)) = (end.stitches, end.kind.profile()) {
        check_pair(sheet, stitches, profile, gusset, p);
    }
}

/// The stitches of two shapes that have the gusset between them.
pub fn check_pair(sheet: &mut Sheet, stitches: Stitches, profile: &Profile, gusset: &Ply, p: Q) {
    let Stitches { length, is_ductile, .. } = stitches;
    sheet.prose("The stitches must be welded or pretensioned, and evenly spaced. Their own strength is not checked.");
    if p.value < 0.0 {
        let a = spacing_in_pair(sheet.basis, stitches, profile, gusset);
        let a = sheet.shorthand("a", "Spacing of the stitches", &clause::GEOMETRY, a);
        let most = sheet.code().stitch_spacing(sheet, profile, gusset.t, length, a, is_ductile);
        // A detailing rule prints no working, and this limit needs it.
        sheet.check(Part::Brace, most.against(a));
        if is_ductile {
            sheet.code().check_ductile_stitches(sheet, length, a);
        }
    }
}

/// The member is not the connection's to check, but one that looks too slender must not go unremarked.
pub fn warn_if_slender(sheet: &mut Sheet, brace: &Member, length: Q, p: Q) {
    let r = inches(brace.shape.least_radius());
    let (strength, _) = sheet.trial(|scrap| scrap.code().member_buckling(scrap, brace, length / r));
    if -p.value > strength.value {
        sheet.warn(format_args!(
            "The {} brace is not checked as a member, but unbraced over {} it would buckle ({cited}, $K$ = 1) at an available \
             strength of {}, less than its compression.",
            brace.shape.name,
            sheet.text(inches(length.value.round())),
            sheet.text(strength), cited = sheet.code().cite(Topic::MemberBuckling)));
    }
}

/// The distance between stitches, if the brace has any.
pub fn stitch_spacing(basis: Basis, end: &BraceEnd, gusset: &Ply) -> Option<Q> {
    Some(spacing_in_pair(basis, end.stitches?, end.kind.profile()?, gusset))
}

pub fn spacing_in_pair(
    basis: Basis,
    Stitches { length, spacing, is_ductile }: Stitches,
    profile: &Profile,
    gusset: &Ply,
) -> Q {
    let between = |stitches: Q| length / (stitches + 1.0);
    let allows = |a: Q| {
        Sheet::run(basis, false, |scrap| {
            a.value <= scrap.code().stitch_spacing(scrap, profile, gusset.t, length, a, is_ductile).available.value
        })
        .0
    };
    match spacing {
        Spacing::Count(stitches) => between(stitches),
        Spacing::Given(a) => a,
        Spacing::Fewest => {
            let fewest = (2..MOST_STITCHES).find(|stitches| allows(between(count(*stitches)))).unwrap_or(MOST_STITCHES);
            between(count(fewest).named(symbol!("n_st", "number of stitches, the fewest allowed")))
        }
    }
}
