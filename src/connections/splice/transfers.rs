//! What each flange and the web pass across a splice. Their checks take the worse of the two flanges.

use super::forces::Forces;
use crate::geometry::{Wrench, vector};
use crate::layout::splice::{FLANGES, WEB, first_row};
use crate::model::load::LoadCase;
use crate::model::splice::{
    AXIAL, Detail, DetailKind, MOMENT_MAJOR, MOMENT_MINOR, SHEAR_MAJOR, SHEAR_MINOR, Splice, TORSION,
};
use crate::record::{Applied, Name, Part, Place, Sheet, Transfer};

/// What one flange, or the web, passes at the plane of the splice.
struct Share {
    place: Place,
    /// Which flange; zero for the web.
    number: usize,
    detail: Option<Detail>,
    shear: f64,
    normal: f64,
    couple: f64,
}

/// `flange_width` is what the two columns have in common.
pub fn declare(sheet: &mut Sheet, splice: &Splice, load: &LoadCase, forces: &Forces, flange_width: f64) {
    let [p, m_x, m_y, v_y, v_x, t] =
        [&AXIAL, &MOMENT_MAJOR, &MOMENT_MINOR, &SHEAR_MAJOR, &SHEAR_MINOR, &TORSION].map(|key| load.force(key).value);
    // The assembly has the web along x, and the columns along y.
    let on_upper = Wrench { force: vector(v_y, p, v_x), moment: vector(-m_y, -t, m_x) };
    for (shaft, wrench) in splice.shafts.iter().zip([on_upper, -on_upper]) {
        sheet.apply(Applied { part: Name::on_side(shaft.name, Part::Column), wrench, is_across: false });
    }
    for index in [0, 1] {
        let (shear, normal) = (forces.flange_shears[index].value, forces.flange_normals[index].value);
        let couple = forces.flange_moment.value;
        Share { place: FLANGES, number: index + 1, detail: splice.flanges, shear, normal, couple }.carry(
            sheet,
            splice,
            flange_width,
        );
    }
    let (shear, normal) = (forces.web_shear.value, forces.web_normal.value);
    Share { place: WEB, number: 0, detail: splice.web, shear, normal, couple: 0.0 }.carry(sheet, splice, 0.0);
}

impl Share {
    fn carry(mut self, sheet: &mut Sheet, splice: &Splice, width: f64) {
        let name = |place: Place, part| Name { number: self.number, ..place.name(part, "") };
        if splice.bears {
            // The compression can move to one half of the width before the other opens.
            let push = self.normal.min(0.0);
            let couple = self.couple.abs().min(-push * width / 4.0).copysign(self.couple);
            sheet.carry(Transfer::new(name(self.place, Part::Contact), 0.0, push, couple));
            (self.normal, self.couple) = (self.normal - push, self.couple - couple);
        }
        let Share { shear, normal, couple, .. } = self;
        let checked_as = if normal < 0.0 { "compression" } else { "" };
        match self.detail.map(|detail| detail.kind) {
            Some(DetailKind::Welded(groove)) => {
                let transfer = Transfer::new(name(self.place, Part::Weld), shear, normal, couple);
                sheet.carry(if groove.throat.is_some() { Transfer { checked_as, ..transfer } } else { transfer });
            }
            Some(DetailKind::Bolted(plates)) => {
                let arm = (first_row(splice, &plates) + plates.grid.length() / 2.0).value;
                for (shaft, way) in splice.shafts.iter().zip([1.0, -1.0]) {
                    let bolts = name(Place { side: shaft.name, ..self.place }, Part::Bolts);
                    sheet.carry(Transfer {
                        checked_as,
                        ..Transfer::new(bolts, shear, normal, couple + way * shear * arm)
                    });
                }
            }
            None => {}
        }
    }
}
