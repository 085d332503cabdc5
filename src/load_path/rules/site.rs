//! What the rules are asked about, and what they answer with.

use crate::assembly::{Assembly, Attachment, Join, PlacedPart};
use crate::load_path::obligation::{Obligation, Scope};
use crate::load_path::situation::{Effect, Situation};
use crate::record::{Mode, Name, Part};

/// One part, where one transfer enters or leaves it.
pub struct Site<'a> {
    pub assembly: &'a Assembly,
    pub effect: &'a Effect,
    pub join: &'a Join,
    pub side: &'a Attachment,
    pub part: &'a PlacedPart,
    /// The part at the join's other side.
    pub other: &'a PlacedPart,
    /// Whether the part takes the join's force, and does not deliver it.
    pub takes: bool,
}

pub fn sites<'a>(assembly: &'a Assembly, situation: &'a Situation) -> Vec<Site<'a>> {
    let of_effect = |effect: &'a Effect| {
        let join = &assembly.joins[effect.join];
        [0, 1].map(|index| Site {
            assembly,
            effect,
            join,
            side: &join.sides[index],
            part: assembly.part(join.sides[index].part),
            other: assembly.part(join.sides[1 - index].part),
            takes: index == 1,
        })
    };
    situation.effects.iter().flat_map(of_effect).collect()
}

impl Site<'_> {
    pub fn role(&self) -> Part {
        self.part.name.part
    }

    /// Whether the other part only stiffens this one, and hands back what it takes.
    pub fn is_reinforced_here(&self) -> bool {
        matches!(self.other.name.part, Part::Stiffener | Part::Doubler)
    }
}

#[derive(Default)]
pub struct Obligations(pub Vec<Obligation>);

impl Obligations {
    pub fn add(&mut self, on: Name, mode: &'static Mode, scope: Scope) -> &mut Obligation {
        self.0.push_mut(Obligation::new(on, mode, scope))
    }

    /// On the site's part, at its interface.
    pub fn at(&mut self, site: &Site, mode: &'static Mode) -> &mut Obligation {
        self.add(site.part.name, mode, Scope::At(site.effect.place))
    }

    /// Each of these modes whose condition holds.
    pub fn each(&mut self, site: &Site, modes: &[(bool, &'static Mode)]) {
        for (_, mode) in modes.iter().filter(|(applies, _)| *applies) {
            self.at(site, mode);
        }
    }
}
