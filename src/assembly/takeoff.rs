//! What the steel takes to make. Members and base plates are not counted.

use super::Assembly;
use super::builder::is_pierced;
use super::join::{Fastener, Join, WeldMetal};
use super::solid::{PlacedPart, Solid};
use crate::geometry::Vector;
use crate::record::{Part, Quantities};

impl PlacedPart {
    /// In pounds. `None` if shop quantities do not count it.
    pub fn weight(&self) -> Option<f64> {
        let is_counted = !self.is_member() && self.name.part != Part::BasePlate;
        is_counted.then(|| Quantities::weight_of(self.solids.iter().map(Solid::volume).sum()))
    }
}

impl Assembly {
    pub fn quantities(&self) -> Quantities {
        let plate_weight = self.parts.iter().filter_map(PlacedPart::weight).sum();
        let mut shop = Quantities { plate_weight, ..Quantities::default() };
        self.joins.iter().for_each(|join| self.count(&mut shop, join));
        shop
    }

    /// The thickness of each ply that a bolt of this join passes through.
    pub(super) fn plies(&self, join: &Join, shank: &[Vector; 2]) -> impl Iterator<Item = f64> {
        let parts = join.sides.iter().map(|side| side.part).chain(join.fillers.iter().copied());
        let elements = parts.flat_map(|part| &self.part(part).elements);
        elements.filter(|element| is_pierced(element, shank)).map(|element| element.t)
    }

    fn count(&self, shop: &mut Quantities, join: &Join) {
        match &join.fastener {
            Fastener::Bolts(bolting) => {
                for shank in join.fastener.lines() {
                    shop.bolts += 1.0;
                    self.plies(join, &shank).for_each(|t| shop.drill(bolting.bolt.hole_sizes(), t));
                }
            }
            Fastener::Weld(weld) => {
                let length = weld.runs.iter().map(|[from, to]| (*to - *from).length()).sum();
                match weld.metal {
                    WeldMetal::Fillet(size) => shop.fillet(size.value, length),
                    WeldMetal::Complete { depth } => shop.groove(depth.value, true, length),
                    WeldMetal::Partial { throat } => shop.groove(throat.value, false, length),
                }
            }
            Fastener::Contact(_) | Fastener::Undescribed(_) => {}
        }
    }
}
