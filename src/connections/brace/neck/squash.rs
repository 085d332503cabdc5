//! The compression at which a cut yields. If the Whitmore section is stronger, this is the load that buckling reduces.

use super::{Forces, SLIGHT, figure, forces, length};
use crate::catalog::Ply;
use crate::geometry::neck::Neck;
use crate::layout::brace::{Footprint, Landing};
use crate::layout::necks::Necks;
use crate::limits::braces::CutForces;
use crate::limits::code::Code;
use crate::record::{Q, Sheet, clause, inches, kips, min, symbol};

/// The force is stated this little short of the root, so that its proof is plainly under 1.
const SHORT: f64 = 0.999;

/// The cut that yields first, and the force at which it does, if that is under `limit`.
fn weakest(code: &dyn Code, necks: &[Neck], gusset: &Ply, limit: f64) -> Option<(Neck, f64)> {
    necks.iter().fold(None, |weakest, neck| {
        let (mut low, mut high) = (0.0, weakest.map_or(limit, |(_, p)| p));
        if code.cut_usage(neck, gusset, high) <= 1.0 {
            return weakest;
        }
        for _ in 0..40 {
            let middle = (low + high) / 2.0;
            if code.cut_usage(neck, gusset, middle) <= 1.0 { low = middle } else { high = middle }
        }
        Some((*neck, low))
    })
}

impl Necks {
    /// The Whitmore section's nominal strength `p_y`, or that of a weaker cut.
    pub fn squash_load(&self, sheet: &mut Sheet, landing: &Landing, footprint: &Footprint, p_y: Q) -> Q {
        let (gusset, source, units) = (&landing.gusset, &clause::OWN_MODEL, sheet.basis.units);
        let Some((neck, p)) = weakest(sheet.code(), &self.gross, gusset, p_y.value) else { return p_y };
        sheet.figure(|| figure::draw(landing, footprint, &self.held, &neck, units));
        let meaning = "Force at which the weakest cut behind the brace yields, found by trial";
        let p = sheet.state("P_yc", meaning, source, kips(SHORT * p).amount());
        let (Forces { whole, normal, shear }, l) = (forces(sheet, &neck, p), length(&neck));
        let offset = (neck.offset() > SLIGHT).then(|| {
            inches(neck.offset()).named(symbol!("e_cut", "distance from the force's line to the cut's middle"))
        });
        let sum = sheet.code().cut_share(sheet, gusset, &CutForces { length: l, whole, normal, shear, offset });
        sheet.at_most(sum, 1.0, "the cut just carries that force", "the cut yields");
        sheet.revise("P_y", "Strength of the gusset without buckling", source, p_y, min(p_y, p))
    }
}
