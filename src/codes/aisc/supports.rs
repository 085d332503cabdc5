//! Which clause answers each question on supports.

use super::Aisc;
use crate::catalog::{Member, Ply};
use crate::codes::aisc_manual::{part9_yield_lines, part10_single_plate};
use crate::codes::aisc360::{
    g4_column_shear, j10_2_web_yielding, j10_3_web_crippling, j10_5_web_buckling, j10_6_panel_zone, j10_8_stiffeners,
    j10_9_doublers, k1_chord_stress, k2_hss_wall,
};
use crate::limits::code::Supports;
use crate::limits::supports::{Doubler, LoadedArea, Patch, Plastification};
use crate::record::{Q, Sheet, Strength};

impl Supports for Aisc {
    fn web_local_yield(&self, sheet: &mut Sheet, member: &Member, patch: &Patch) -> Strength {
        j10_2_web_yielding::strength(sheet, member, patch)
    }

    fn web_crippling(&self, sheet: &mut Sheet, member: &Member, patch: &Patch) -> Strength {
        j10_3_web_crippling::strength(sheet, member, patch)
    }

    fn web_buckling(&self, sheet: &mut Sheet, member: &Member, l_b: Option<Q>, end_distance: Option<Q>) -> Strength {
        j10_5_web_buckling::strength(sheet, member, l_b, end_distance)
    }

    fn panel_shear(&self, sheet: &mut Sheet, member: &Member, axial: Option<Q>) -> Strength {
        j10_6_panel_zone::panel_shear(sheet, member, axial)
    }

    fn shear_left(&self, sheet: &mut Sheet, column: &Member, axial: Option<Q>) -> Option<Q> {
        j10_6_panel_zone::shear_left(sheet, column, axial)
    }

    fn column_shear(&self, sheet: &mut Sheet, column: &Member, axial: Option<Q>) -> Strength {
        g4_column_shear::shear(sheet, column, axial)
    }

    fn require_column_strength(&self, sheet: &mut Sheet, column: &Member, axial: Q) {
        k1_chord_stress::require_strength(sheet, column, axial);
    }

    fn is_heavy_load(&self, column: &Member, delivered: f64) -> bool {
        j10_6_panel_zone::is_heavy_load(column, delivered)
    }

    fn web_yield_lines(
        &self,
        sheet: &mut Sheet,
        column: &Member,
        load: &LoadedArea,
        end_distance: Option<Q>,
        axial: Option<Q>,
    ) -> Strength {
        part9_yield_lines::column_web(sheet, column, load, end_distance, axial)
    }

    fn wall_plastification(
        &self,
        sheet: &mut Sheet,
        column: &Member,
        plate: &LoadedArea,
        end_distance: Option<Q>,
        axial: Option<Q>,
        moment: Option<Q>,
    ) -> Plastification {
        k2_hss_wall::plastification(sheet, column, plate, end_distance, axial, moment)
    }

    fn require_cross_limit(&self, sheet: &mut Sheet, column: &Member) {
        k2_hss_wall::require_cross_limit(sheet, column);
    }

    fn eccentric_punching(&self, sheet: &mut Sheet, column: &Member, l: Q) -> Strength {
        part10_single_plate::eccentric_punching(sheet, column, l)
    }

    fn stiffener_buckling(&self, sheet: &mut Sheet, ply: &Ply, width: Q, t_w: Q, h: Q) -> Strength {
        j10_8_stiffeners::buckling(sheet, ply, width, t_w, h)
    }

    fn with_stiffeners(&self, sheet: &mut Sheet, web: Strength, pairs: usize, pair: Q) -> Strength {
        j10_8_stiffeners::with_pairs(sheet, web, pairs, pair)
    }

    fn doubler_shear(&self, sheet: &mut Sheet, ply: &Ply, h: Q, left: Option<Q>) -> Strength {
        j10_9_doublers::shear(sheet, ply, h, left)
    }

    fn doubler_buckling(&self, sheet: &mut Sheet, doubler: &Doubler, h: Q, length: Q) -> Strength {
        j10_9_doublers::buckling(sheet, doubler, h, length)
    }
}
