//! Discharges obligations, and keeps what became of them.

use super::obligation::{Obligation, Scope};
use super::situation::Situation;
use crate::assembly::Assembly;
use crate::record::{CheckId, Discharge, Excuse, Exemption, LoadPath, Name, PathEntry};

/// How much of the load path is wanted afterward.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Keep {
    WhatIsLeftToOthers,
    Everything,
}

pub struct Ledger {
    keep: Keep,
    entries: Vec<PathEntry>,
}

impl Ledger {
    pub fn new(keep: Keep) -> Ledger {
        Ledger { keep, entries: Vec::new() }
    }

    /// A check counts before any excuse. With neither, the error says what was skipped.
    pub fn discharge(
        &mut self,
        obligation: &Obligation,
        situation: &Situation,
        checks: &[&CheckId],
        exemptions: &[&Exemption],
    ) -> Result<(), String> {
        let met = || checks.iter().copied().filter(|check| obligation.is_met_by(check, situation));
        let Obligation { on, mode, .. } = *obligation;
        let place = if let Scope::At(place) = obligation.scope { Some(place) } else { None };
        if met().nth(obligation.checks - 1).is_some() {
            if self.keep == Keep::Everything {
                self.enter(PathEntry {
                    part: on,
                    place,
                    mode,
                    discharge: Discharge::Checked(met().cloned().collect()),
                });
            }
            return Ok(());
        }
        let by_rule = obligation.ruled_out.map(|reason| Excuse::CannotOccur(reason.into()));
        let given = || exemptions.iter().find(|it| obligation.is_excused_by(it)).map(|it| it.excuse.clone());
        let excuse = by_rule.or_else(given).ok_or_else(|| {
            let at = place.map_or(String::new(), |place| format!(" at `{}`", place.to_string().trim_end_matches('.')));
            format!("an obligation is not discharged: `{}` of `{on}`{at}", mode.id)
        })?;
        if self.keep == Keep::Everything || matches!(excuse, Excuse::ByOthers(_)) {
            self.enter(PathEntry { part: on, place, mode, discharge: Discharge::Excused(excuse) });
        }
        Ok(())
    }

    /// One mode of one part at one place has one entry for all of its checks, and one for each excuse.
    fn enter(&mut self, entry: PathEntry) {
        let known = self
            .entries
            .iter_mut()
            .filter(|known| (known.mode, known.part, known.place) == (entry.mode, entry.part, entry.place));
        for known in known {
            match (&mut known.discharge, &entry.discharge) {
                (Discharge::Checked(all), Discharge::Checked(more)) => {
                    let new: Vec<CheckId> = more.iter().filter(|id| !all.contains(id)).cloned().collect();
                    return all.extend(new);
                }
                (earlier, this) if earlier == this => return,
                _ => {}
            }
        }
        self.entries.push(entry);
    }

    /// The `standing` exemptions hold whether or not a load brought them up, so each is entered for its parts.
    pub fn close(mut self, assembly: &Assembly, standing: &[Exemption]) -> LoadPath {
        let mut found = std::mem::take(&mut self.entries);
        for Exemption { place, part, mode, excuse } in standing {
            let names = assembly.parts.iter().map(|part| part.name).chain(assembly.joins.iter().map(|join| join.name));
            let is_meant = |name: &Name| {
                let [side, interface] = [(place.side, name.place.side), (place.interface, name.place.interface)]
                    .map(|(wanted, own)| wanted.is_empty() || wanted == own);
                name.part == *part && side && interface
            };
            let mut names: Vec<Name> = names.filter(is_meant).collect();
            // A joint that asks only for its forces may not describe the part.
            if names.is_empty() {
                names.push(place.name(*part, ""));
            }
            for part in names {
                self.enter(PathEntry { part, place: None, mode, discharge: Discharge::Excused(excuse.clone()) });
            }
        }
        // What only this joint's details leave is the more likely to be missed, so it comes first.
        let standing = std::mem::take(&mut self.entries);
        let is_standing = |entry: &PathEntry| {
            standing.iter().any(|it| it.mode == entry.mode && it.part == entry.part && it.discharge == entry.discharge)
        };
        found.retain(|entry| !is_standing(entry));
        LoadPath([found, standing].concat())
    }
}
