//! Which clause answers each question on bolts.

use super::Aisc;
use crate::catalog::Bolt;
use crate::codes::aisc_manual::{part7_eccentric_bolts, part9_prying, part10_conventional_plate, part10_double_angles};
use crate::codes::aisc360::{j3_bolt_group, j3_bolt_slip, j3_bolt_tension};
use crate::geometry::Point;
use crate::limits::bolts::{Bearing, Fastening, Faying, GroupLoad, Pull, ShearPlate, TeeStub};
use crate::limits::code::Bolts;
use crate::record::{Q, Sheet, Strength};

impl Bolts for Aisc {
    fn concentric_bolts(&self, sheet: &mut Sheet, fastening: &Fastening, plies: &[Bearing]) -> Strength {
        j3_bolt_group::concentric(sheet, fastening, plies)
    }

    fn check_bolt_group(
        &self,
        sheet: &mut Sheet,
        variant: &'static str,
        fastening: &Fastening,
        bolts: &[Point],
        load: &GroupLoad,
        plies: &dyn Fn(Point) -> Vec<Bearing>,
    ) {
        part7_eccentric_bolts::check(sheet, variant, fastening, bolts, load, plies)
    }

    fn check_conventional_bolts(
        &self,
        sheet: &mut Sheet,
        variant: &'static str,
        fastening: &Fastening,
        bolts: &[Point],
        load: &GroupLoad,
        plies: &dyn Fn(Point) -> Vec<Bearing>,
    ) {
        part7_eccentric_bolts::check_conventional(sheet, variant, fastening, bolts, load, plies)
    }

    fn conventional_eccentricity(
        &self,
        sheet: &mut Sheet,
        joint: &ShearPlate,
        load: &GroupLoad,
        barred: Option<&'static str>,
    ) -> Option<Q> {
        part10_conventional_plate::eccentricity(sheet, joint, load, barred)
    }

    fn neglects_eccentricity(&self, sheet: &mut Sheet, bolt: &Bolt, a: Q) -> bool {
        part10_double_angles::neglects_eccentricity(sheet, bolt, a)
    }

    fn bolt_tension(&self, sheet: &mut Sheet, bolt: &Bolt, shear: Q) -> Strength {
        j3_bolt_tension::strength(sheet, bolt, shear)
    }

    fn bolt_slip(&self, sheet: &mut Sheet, faying: &Faying, tension: Q) -> Strength {
        j3_bolt_slip::strength(sheet, faying, tension)
    }

    fn tee_stub(&self, sheet: &mut Sheet, stub: &TeeStub, pull: &Pull) -> Strength {
        part9_prying::tee_stub(sheet, stub, pull)
    }
}
