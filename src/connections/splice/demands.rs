//! What the details must carry. Both flanges have the same detail, so it is checked for the worse of the two.

use super::forces::Forces;
use crate::connections::edge::EdgeLoad;
use crate::layout::splice::SpliceLayout;
use crate::model::load::LoadCase;
use crate::model::splice::Splice;
use crate::record::{Q, Sheet, clause, kips, max, min};
use crate::units::{Dim, Function};

/// Shears and couples are sizes. Normal forces are positive in tension.
#[derive(Clone, Copy)]
pub struct Demands {
    /// On the fasteners of the flange that is pulled most, or pushed least. Its normal force is never negative.
    pub pulled: EdgeLoad,
    /// On the flange that is pushed most, if either is. Ends that bear keep it from the fasteners.
    pub pushed: Option<EdgeLoad>,
    /// On the web's fasteners.
    pub web: EdgeLoad,
    /// What the webs pass by contact: compression, or zero.
    pub web_bearing: Q,
    /// The whole moment in a flange, including what bearing takes.
    pub flange_moment: Q,
    /// A flange's half of the axial force, if the web takes none across the splice.
    pub unshared: Option<Q>,
    /// Whether a PJP weld must carry twice its forces, as under net tension in a seismic system.
    pub doubles_pjp: bool,
}

impl Demands {
    pub fn of(sheet: &mut Sheet, splice: &Splice, layout: &SpliceLayout, load: &LoadCase, forces: &Forces) -> Demands {
        let (source, [n_1, n_2], [v_1, v_2]) = (&clause::STATICS, forces.flange_normals, forces.flange_shears);
        let shear = if v_1.value == v_2.value {
            v_1.size()
        } else {
            sheet.define("V_f", "Shear in a flange, the greater", source, max(v_1.size(), v_2.size()))
        };
        let flange_moment = forces.flange_moment.size();
        let most = if n_1.value >= n_2.value { n_1 } else { n_2 };
        let mut couple = flange_moment;
        if splice.bears && most.value < 0.0 && !couple.is_zero() {
            // The compression can move to one half of the flange, a quarter of its width off center, before that opens.
            let left = max(couple - most.size() * layout.flange.length / 4.0, couple.zero());
            couple = sheet.define("M_j", "Moment in a flange, less what bearing takes", &clause::OWN_MODEL, left);
        }
        let tension =
            sheet.define("N_t", "Tension in a flange", source, Q::call(Function::Max, &[n_1, n_2, kips(0.0)]));
        let pushed = (n_1.value.min(n_2.value) < 0.0).then(|| EdgeLoad {
            normal: sheet.define("N_c", "Compression in a flange", source, min(n_1, n_2)),
            shear,
            couple: flange_moment,
        });
        let web_bears = splice.bears && forces.web_normal.value < 0.0;
        let (normal, web_bearing) =
            if web_bears { (kips(0.0), forces.web_normal) } else { (forces.web_normal, kips(0.0)) };
        let web = EdgeLoad { normal, shear: forces.web_shear.size(), couple: Q::new(0.0, Dim::MOMENT) };
        let doubles_pjp = splice.seismic.as_ref().is_some_and(|seismic| seismic.has_net_tension(load));
        Demands {
            pulled: EdgeLoad { normal: tension, shear, couple },
            pushed,
            web,
            web_bearing,
            flange_moment,
            unshared: forces.unshared,
            doubles_pjp,
        }
    }

    /// The flange that is nearer to yielding.
    pub fn heavier_flange(&self) -> EdgeLoad {
        let pulled = EdgeLoad { couple: self.flange_moment, ..self.pulled };
        self.pushed.filter(|pushed| -pushed.normal.value > pulled.normal.value).unwrap_or(pulled)
    }
}

/// The normal force that stresses a whole `length` as the load stresses the worse half of it, by a plastic block.
pub fn equivalent_normal(sheet: &mut Sheet, load: &EdgeLoad, length: Q) -> Q {
    let force = load.normal.size().plus(4.0 * load.couple / length);
    sheet.shorthand("N_e", "Normal force with the moment's share", &clause::STATICS, force)
}
