//! Hands each interface of a corner its forces.

use super::{beam, drift, neighbors};
use crate::assembly::Assembly;
use crate::catalog::Member;
use crate::connections::edge::{Bent, EdgeLoad, Site};
use crate::connections::plate::EndSite;
use crate::connections::remarks::Remarks;
use crate::connections::seismic;
use crate::forces::{BeamConnection, Framing, GussetForces};
use crate::layout::corner::CornerLayout;
use crate::layout::corner_gusset::SideLayout;
use crate::layout::corner_reinforcement;
use crate::layout::edge::Edge;
use crate::model::corner::{Corner, Side};
use crate::model::load::LoadCase;
use crate::record::{Q, Sheet, clause, cos, sin};

/// A corner's forces under one load.
pub struct Forces<'a> {
    pub joint: &'a Framing<'a>,
    pub gussets: &'a [GussetForces],
    pub connection: &'a BeamConnection,
    pub load: &'a LoadCase,
}

/// Every interface of a corner that is described in full.
pub struct Sites<'a> {
    corner: &'a Corner,
    layout: &'a CornerLayout,
    beam: Member,
    beam_end: Site<'a>,
    sides: Vec<SideSites<'a>>,
}

struct SideSites<'a> {
    side: &'a Side,
    lean: Option<Q>,
    end: EndSite<'a>,
    to_beam: Site<'a>,
    /// `None` for a gusset that stands on the beam alone.
    to_column: Option<Site<'a>>,
}

/// The beam's connection, on a column that has this `moment`.
pub fn at_beam_end<'a>(
    corner: &Corner,
    layout: &CornerLayout,
    assembly: &'a Assembly,
    moment: Option<Q>,
) -> Option<Site<'a>> {
    Site::of(&layout.beam_to_column.bent_by(moment), assembly, corner.beam.member?.web())
}

impl<'a> Sites<'a> {
    /// `None` if anything is left out, as only `scope = forces` allows.
    pub fn of(
        corner: &'a Corner,
        layout: &'a CornerLayout,
        assembly: &'a Assembly,
        column_moment: Option<Q>,
    ) -> Option<Sites<'a>> {
        let of_side = |(side, laid): (&'a Side, &'a SideLayout)| {
            let end = EndSite::of(assembly, side.name, laid.plate.as_ref(), side.brace_end.as_ref())?;
            let site = |edge: Edge| Site::of(&edge, assembly, end.plate.landing.gusset);
            let (to_beam, to_column) = (site(layout.on_beam(laid))?, site(laid.to_column.bent_by(column_moment)));
            Some(SideSites { side, lean: laid.lean, end, to_beam, to_column })
        };
        let sides = corner.sides.iter().zip(&layout.sides).map(of_side).collect::<Option<_>>()?;
        let beam_end = at_beam_end(corner, layout, assembly, column_moment)?;
        Some(Sites { corner, layout, beam: corner.beam.member?, beam_end, sides })
    }

    pub fn check(&self, sheet: &mut Sheet, forces: &Forces, remarks: &mut Remarks) {
        let Forces { joint, gussets, connection, load } = *forces;
        let mut on_column: Vec<(&Site, Bent)> = Vec::new();
        for (sites, gusset) in self.sides.iter().zip(gussets) {
            let bent = sites.check(sheet, gusset, load, remarks);
            on_column.extend(sites.to_column.as_ref().zip(bent));
        }
        let (layout, end) = (self.layout, &self.beam_end);
        let on_beam: Vec<(&Site, &GussetForces)> = self.sides.iter().map(|sites| &sites.to_beam).zip(gussets).collect();
        remarks.interface(sheet, end.place, |sheet| {
            let Some(from_beam) = beam::check_end(sheet, &self.beam, end, layout.lean, connection) else {
                return;
            };
            on_column.extend(from_beam.bent.map(|bent| (end, bent)));
            beam::check_under_gussets(sheet, layout, joint, &on_beam);
            beam::check_squeeze(sheet, &on_beam);
            beam::check_panel(sheet, end, gussets, connection, &from_beam, joint.transfer);
            beam::check_transfer(sheet, end, layout.half_beam, joint, connection);
            neighbors::check(sheet, end, &on_column);
            drift::check_shared_force(sheet, self.corner);
        });
        corner_reinforcement::require_room(sheet, self.corner, layout);
    }
}

impl SideSites<'_> {
    /// Gives what the gusset puts across the column's web or wall.
    fn check(&self, sheet: &mut Sheet, gusset: &GussetForces, load: &LoadCase, remarks: &mut Remarks) -> Option<Bent> {
        let (brace, edges) = (&self.side.brace, gusset.solution.edges);
        remarks.interface(sheet, self.end.place, |sheet| {
            self.end.check(sheet, brace, gusset.brace.p, load.duty(self.side.force), None);
        });
        seismic::gusset::check_fixed_end(sheet, brace, &self.end, &self.to_beam);
        remarks.interface(sheet, self.to_beam.place, |sheet| {
            self.to_beam.check(sheet, &EdgeLoad { shear: edges.h_b, normal: edges.v_b, couple: edges.m_b });
            seismic::gusset::check_edge_weld(sheet, &self.to_beam, [brace].into_iter());
        });

        let (site, mut bent) = (self.to_column.as_ref()?, None);
        remarks.interface(sheet, site.place, |sheet| {
            let (shear, normal) = self.lean.map_or((edges.v_c, edges.h_c), |gamma| {
                let (along, across) =
                    (edges.v_c * cos(gamma) + edges.h_c * sin(gamma), edges.h_c * cos(gamma) - edges.v_c * sin(gamma));
                let along = sheet.define("V_cs", "Force along the column", &clause::STATICS, along);
                (along, sheet.define("N_cs", "Force across the column", &clause::STATICS, across))
            });
            bent = site.check(sheet, &EdgeLoad { shear, normal, couple: edges.m_c });
            seismic::gusset::check_edge_weld(sheet, site, [brace].into_iter());
        });
        bent
    }
}
