//! What every rectangular bolt group needs, whichever detail it is in.

use crate::limits::bolts::{ACROSS, ALONG, Series};
use crate::model::BoltGrid;
use crate::record::{Q, Sheet};

impl BoltGrid {
    /// The bolts along a line, and across the lines.
    pub fn series(&self, sheet: &mut Sheet) -> (Series, Series) {
        (
            Series {
                count: self.rows,
                spacing: self.pitch,
                deduction: sheet.code().hole_deduction(sheet, &self.bolt, ALONG),
            },
            Series {
                count: self.lines,
                spacing: self.gage,
                deduction: sheet.code().hole_deduction(sheet, &self.bolt, ACROSS),
            },
        )
    }

    /// The pitch and the gage, where `thinnest` is the thinnest ply.
    pub fn check_spacing(&self, sheet: &mut Sheet, thinnest: Q) {
        if self.rows > 1 {
            sheet.code().check_bolt_spacing(sheet, "pitch", &self.bolt, self.pitch, ALONG, Some(thinnest));
        }
        if self.lines > 1 {
            sheet.code().check_bolt_spacing(sheet, "gage", &self.bolt, self.gage, ACROSS, None);
        }
    }
}
