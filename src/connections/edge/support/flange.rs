//! The web behind a loaded flange.

use super::remedy::{Kind, Remedies};
use super::{Contact, doubler, flange_stiffeners};
use crate::layout::edge::Support;
use crate::limits::supports::Patch;
use crate::record::{Part, Q, Sheet, Verdict, clause};

/// What a flange passes to the web and its reinforcement.
#[derive(Clone, Copy)]
pub struct FlangeDemands {
    /// The equivalent compression, if either half of the connection pushes.
    pub push: Option<Q>,
    /// Whether either half pulls.
    pub pulls: bool,
    /// The shear along the connection.
    pub along: Q,
    end_half: Option<EndHalf>,
}

/// The half of a connection that is near the member's end, where a couple adds to its force or reverses it.
#[derive(Clone, Copy)]
struct EndHalf {
    patch: Patch,
    force: Q,
    pushes: bool,
}

impl EndHalf {
    fn of(sheet: &mut Sheet, support: &Support, contact: &Contact) -> Option<EndHalf> {
        let (Contact { load, bending, .. }, l, (_, side)) = (*contact, contact.footprint.length, support.end?);
        let end = support.end_distance(contact.middle + side * l.value / 4.0)?;
        let pushes = side * load.couple.value < 0.0;
        let is_eased = bending.value <= load.normal.value.abs() && pushes == (load.normal.value > 0.0);
        // Farther from the end than its depth, the whole length is always the worse.
        if bending.is_zero() || is_eased || end.value > support.member.d().value {
            return None;
        }
        let force = if pushes { bending.less(load.normal) } else { bending.plus(load.normal) };
        let meaning = format_args!("{} on the half near the end", if pushes { "Push" } else { "Pull" });
        let force = sheet.define("N_h", meaning, &clause::OWN_MODEL, force / 2.0);
        let l_b = sheet.define("l_h", "Length of that half", &clause::GEOMETRY, l / 2.0);
        Some(EndHalf { patch: Patch { l_b, end_distance: Some(end) }, force, pushes })
    }
}

/// The web's own verdicts under a force on some length of the flange.
pub struct Bearing {
    pub yielding: Verdict,
    pub crippling: Option<Verdict>,
}

impl Bearing {
    fn new(sheet: &mut Sheet, support: &Support, patch: &Patch, force: Q, push: Option<Q>) -> Bearing {
        let member = &support.member;
        Bearing {
            yielding: sheet.code().web_local_yield(sheet, member, patch).against(support.in_web(sheet, force)),
            crippling: push
                .map(|push| sheet.code().web_crippling(sheet, member, patch).against(support.in_web(sheet, push))),
        }
    }
}

pub fn check(sheet: &mut Sheet, support: &Support, contact: &Contact) {
    let (member, Contact { load, bending, equivalent, .. }) = (&support.member, *contact);
    let push = (bending.value > load.normal.value).then(|| {
        if load.normal.value <= 0.0 {
            equivalent
        } else {
            sheet.define("N_ec", "Equivalent compression", &clause::DESIGN_GUIDE_29, bending - load.normal)
        }
    });
    let mut along = load.shear.size();
    // A beam may hand the whole force back through its web, as a transfer force. A column keeps it.
    if member.part == Part::Column {
        sheet.remark("The force stays in the column as an even axial stress, so the loaded flange is taken to keep its own share.");
        let share = 1.0 - member.b_f() * member.t_f() / member.area();
        along = sheet.define("V_w", "Shear into the web", &clause::OWN_MODEL, along * share);
    }
    let (pulls, end_half) = (bending.value > -load.normal.value, EndHalf::of(sheet, support, contact));
    check_web(sheet, support, contact, &FlangeDemands { push, pulls, along, end_half });
}

fn check_web(sheet: &mut Sheet, support: &Support, contact: &Contact, demands: &FlangeDemands) {
    let (member, l) = (&support.member, contact.footprint.length);
    // What is suggested must serve when the force reverses.
    let end_half = demands.end_half.map(|half| EndHalf { pushes: true, ..half });
    let reversing = FlangeDemands { push: Some(contact.equivalent), pulls: true, end_half, ..*demands };
    let rerun = |scrap: &mut Sheet, tried: &Support| check_web(scrap, tried, contact, &reversing);
    let in_shear = Remedies { support, kinds: &[Kind::Doubler], rerun: &rerun };

    let in_bearing = Remedies {
        kinds: if contact.is_bolted() { in_shear.kinds } else { &[Kind::Stiffeners, Kind::Doubler] },
        ..in_shear
    };

    let patch = Patch { l_b: l, end_distance: support.end_distance(contact.middle) };
    let mut whole = Bearing::new(sheet, support, &patch, contact.equivalent, demands.push);
    let mut half = demands
        .end_half
        .map(|EndHalf { patch, force, pushes }| Bearing::new(sheet, support, &patch, force, pushes.then_some(force)));
    let stiffened = support
        .reinforcement
        .stiffeners
        .map(|stiffeners| flange_stiffeners::relieve(sheet, member, &stiffeners.plate, &mut whole, half.as_mut()));
    for (variant, bearing) in [("", Some(whole)), ("end_half", half)] {
        for verdict in bearing.into_iter().flat_map(|web| [Some(web.yielding), web.crippling]).flatten() {
            in_bearing.check(sheet, variant, verdict);
        }
    }
    let area = sheet.define("A_gv", "Web along the connection", &clause::OWN_MODEL, l * member.t_w());
    let strength = sheet.code().shear_yield(sheet, &member.steel, area);
    let along = support.in_web(sheet, demands.along);
    in_shear.check(sheet, "along_edge", strength.against(along));
    // Much of a beam's axial force passes through the column, so the joint itself finds that shear.
    if member.part == Part::Column && contact.ply.part == Part::Gusset {
        let strength = sheet.code().panel_shear(sheet, member, support.axial);
        let across = contact.across(sheet);
        let across = support.in_web(sheet, across);
        in_shear.check(sheet, "", strength.against(across));
    }
    if let Some(pair) = stiffened {
        pair.check(sheet, member, contact, demands);
    }
    if let Some(plate) = &support.reinforcement.doubler {
        doubler::check(sheet, support, plate, contact, demands);
    }
}
