//! The checks of a splice's two interfaces.

use super::bolted::Bolted;
use super::demands::{Demands, equivalent_normal};
use super::{column, welded, whole_column};
use crate::assembly::Assembly;
use crate::catalog::Member;
use crate::connections::edge::EdgeLoad;
use crate::connections::fit;
use crate::connections::remarks::Remarks;
use crate::layout::splice::{self, FLANGES, SpliceLayout, WEB};
use crate::limits::code::Topic;
use crate::load_path::modes;
use crate::model::load::LoadCase;
use crate::model::splice::{Detail, DetailKind, Splice};
use crate::record::{Part, Place, Sheet, clause};

const WHOLE_COLUMN: Place = Place { side: "", interface: "whole_column" };

/// A splice under one load.
pub struct Interfaces<'a> {
    pub splice: &'a Splice,
    pub layout: &'a SpliceLayout,
    pub assembly: &'a Assembly,
    pub load: &'a LoadCase,
    pub demands: &'a Demands,
}

impl Interfaces<'_> {
    pub fn check(&self, sheet: &mut Sheet, remarks: &mut Remarks) {
        let Interfaces { splice, layout, load, demands, .. } = *self;
        let Some(flanges) = splice.flanges else { return };
        match splice.web {
        None if !demands.web.shear.is_zero() => sheet.fault(
            "nothing joins the webs, so nothing carries `shear_major`",
            "add `web_to_web KIND { … }`, where KIND is bolted, pjp or cjp: friction between the ends is not counted",
        ),
        web => {
            self.at_flanges(sheet, flanges, remarks);
            if web.is_some() || splice.bears {
                self.at_web(sheet, remarks);
            }
            if [Some(flanges), web].into_iter().flatten().any(|detail| detail.plates().is_some()) {
                sheet.interface(WHOLE_COLUMN, |sheet| whole_column::check(sheet, splice, layout, load));
            }
        }
    }
    }

    fn at_flanges(&self, sheet: &mut Sheet, detail: Detail, remarks: &mut Remarks) {
        let Interfaces { splice, layout, assembly, demands, .. } = *self;
        let (flange, pulled) = (&layout.flange, &demands.pulled);
        let pushed = demands.pushed.filter(|_| !splice.bears);
        let mut bolted = None;
        sheet.blame(detail.span);
        sheet.interface(FLANGES, |sheet| {
            remarks.at(sheet, FLANGES);
            if splice.bears {
                sheet.prose(format_args!(
                    "The ends are finished to bear, so they carry the compression ({}). What joins the flanges holds \
                 them in line and carries the rest.",
                    sheet.code().cite(Topic::LeastSpliceForces)
                ));
            } else {
                sheet.prose(
                    "The ends do not bear, so what joins the flanges carries their compression as well as their \
                 tension.",
                );
            }
            sheet.prose(
                "The column's checks here are of one flange, with the lesser sizes and the weaker steel of the two \
             columns.",
            );
            bolted = detail.plates().and_then(|plates| Bolted::at_flanges(sheet, splice, plates));
            let heavier = demands.heavier_flange();
            let heavier = bolted.as_ref().map_or(heavier, |bolted| {
                whole_column::in_flange(sheet, splice, &layout.lighter, bolted, &heavier, demands.unshared)
            });
            flange.check_yielding(sheet, "", &heavier);
            let lighter = if heavier.normal.value < 0.0 { &modes::TENSION_YIELD } else { &modes::COMPRESSION };
            sheet.rule_out(
                Part::Column,
                lighter,
                "The other flange is nearer to yielding, and is checked in its place.",
            );
            if splice.bears {
                check_bearing(sheet, layout, demands);
            }
            match detail.kind {
                DetailKind::Welded(groove) => {
                    let joined = splice.shafts.each_ref().map(|shaft| shaft.member.flange());
                    welded::check(sheet, &groove, flange, joined, [Some(pulled), pushed.as_ref()], demands.doubles_pjp);
                    if splice.has_cjp_flanges() {
                        sheet.code().warn_if_heavy(sheet, &splice.shafts.map(|shaft| shaft.member));
                    }
                }
                DetailKind::Bolted(_) => {
                    bolted.iter().for_each(|bolted| bolted.check_plates(sheet, pulled, pushed.as_ref()))
                }
            }
        });
        let Some(bolted) = bolted else { return };
        for (shaft, filler) in splice.shafts.iter().zip(splice::fillers(splice, Member::d)) {
            sheet.interface(Place { side: shaft.name, ..FLANGES }, |sheet| {
                let member = &shaft.member;
                if column::flange_fits(sheet, member, &bolted) {
                    let group = bolted.group(sheet, assembly, member.flange(), filler);
                    group.check(sheet, "", pulled);
                    pushed.iter().for_each(|pushed| group.check(sheet, "compression", pushed));
                    let at_last_row = whole_column::in_flange(sheet, splice, member, &bolted, pulled, demands.unshared);
                    column::check_flange(sheet, splice, member, &bolted, [pulled, &at_last_row]);
                    fit::check_wrenches(sheet, assembly, sheet.place());
                }
            });
        }
    }

    fn at_web(&self, sheet: &mut Sheet, remarks: &mut Remarks) {
        let Interfaces { splice, layout, assembly, load: case, demands } = *self;
        let load = &demands.web;
        let mut bolted = None;
        splice.web.into_iter().for_each(|detail| sheet.blame(detail.span));
        sheet.interface(WEB, |sheet| {
            remarks.at(sheet, WEB);
            sheet.prose(
                "The column's checks here are of the thinner web, or in flexure of the whole section, in the weaker \
             steel of the two columns.",
            );
            bolted = splice.web.and_then(Detail::plates).and_then(|plates| Bolted::at_web(sheet, splice, plates));
            check_web_metal(sheet, splice, layout, demands);
            if bolted.is_some() && !load.shear.is_zero() {
                whole_column::check_web_moment(sheet, splice, layout, case);
            }
            bolted.iter().for_each(|bolted| bolted.check_plates(sheet, load, None));
            if let Some((groove, web)) = splice.web.and_then(Detail::groove).zip(layout.welded_web) {
                let is_pulled = load.normal.value >= 0.0;
                let loads = [is_pulled.then_some(load), (!is_pulled).then_some(load)];
                let joined = splice.shafts.each_ref().map(|shaft| shaft.member.web());
                welded::check(sheet, &groove, &web, joined, loads, demands.doubles_pjp);
            }
        });
        if splice.web.is_none() {
            return;
        }
        for (shaft, filler) in splice.shafts.iter().zip(splice::fillers(splice, Member::t_w)) {
            sheet.interface(Place { side: shaft.name, ..WEB }, |sheet| {
                if let Some(bolted) = &bolted {
                    bolted.group(sheet, assembly, shaft.member.web(), filler).check(sheet, "", load);
                }
                column::check_web(sheet, &shaft.member, bolted.as_ref(), load.shear);
                fit::check_wrenches(sheet, assembly, sheet.place());
            });
        }
    }
}

fn check_bearing(sheet: &mut Sheet, layout: &SpliceLayout, demands: &Demands) {
    // With no net compression in either flange, a moment may still press half of one.
    let load = demands.pushed.unwrap_or(EdgeLoad { normal: demands.pulled.normal.zero(), ..demands.pulled });
    let flange = &layout.flange;
    let demand = equivalent_normal(sheet, &load, flange.length);
    let a_pb = sheet.define("A_pb", "Area of a flange in contact", &clause::GEOMETRY, flange.length * flange.ply.t);
    let strength = sheet.code().end_bearing(sheet, &flange.ply.steel, a_pb);
    sheet.check(Part::Column, strength.against(demand));
}

/// The web's yielding under all that it carries, by contact and through its fasteners, and the bearing of its end.
fn check_web_metal(sheet: &mut Sheet, splice: &Splice, layout: &SpliceLayout, demands: &Demands) {
    let (web, contact) = (&layout.web, demands.web_bearing);
    let mut load = demands.web;
    if !contact.is_zero() {
        // The shear crosses only where the web is welded, so that length is checked, with its part of the compression.
        load.normal = layout.welded_web.map_or(contact, |welded| {
            let share = contact * welded.length / web.length;
            sheet.define("N_l", "Compression along the weld's length", &clause::STATICS, share)
        });
    }
    layout.welded_web.unwrap_or(*web).check_yielding(sheet, "", &load);
    if splice.bears {
        let a_pb = sheet.define("A_pb", "Area of the web in contact", &clause::GEOMETRY, web.length * web.ply.t);
        let strength = sheet.code().end_bearing(sheet, &web.ply.steel, a_pb);
        sheet.check(Part::Column, strength.against(contact.size()));
    }
}
