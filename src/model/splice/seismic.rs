//! A splice in a seismic system: its story, and the load cases that AISC 341 adds.

use super::{AXIAL, Detail, MOMENT_MAJOR, MOMENT_MINOR, SHEAR_MAJOR, SHEAR_MINOR, Splice};
use crate::codes::aisc341::d2_5_column_splices::SPLICE_STRENGTH;
use crate::codes::aisc341::{a3_2_expected_strength, d2_5_column_splices};
use crate::geometry::EPSILON;
use crate::limits::sections::greatest_stress;
use crate::limits::seismic::Story;
use crate::model::bind::repeated;
use crate::model::fields::Fields;
use crate::model::key::{Key, LENGTH, key};
use crate::model::load::{self, LoadCase};
use crate::record::{Part, Q, Sheet};
use crate::source::Diagnostic;

pub const STORY_HEIGHT: Key = key("story_height", LENGTH, "height from floor to floor, which a seismic splice needs")
    .symbol("H", "story height")
    .optional();
pub const CLEAR_HEIGHT: Key =
    key("clear_height", LENGTH, "column's clear height between the beams, which an SCBF, BRBF or EBF needs")
        .symbol("H_c", "clear height")
        .optional();
pub const DISTANCE_TO_BEAM: Key =
    key("distance_to_beam", LENGTH, "distance to the nearest flange of a beam, which a seismic splice's checks need")
        .symbol("l_b", "distance to the nearest beam's flange")
        .optional();

/// The name, after the system's, of the case that pulls the flanges alone.
const FLANGE_TENSION: &str = "flange tension";

#[derive(Clone, Copy)]
pub struct Heights {
    story: Q,
    clear: Option<Q>,
    to_beam: Option<Q>,
}

#[derive(Clone, Debug)]
pub struct Seismic {
    pub story: Story,
    /// Absent only with `scope = forces`.
    pub distance_to_beam: Option<Q>,
    /// The engineer's own loads.
    pub given: Vec<LoadCase>,
}

/// A required strength, as the one force of a load case.
pub struct Added {
    pub name: String,
    pub key: &'static Key,
    pub force: Q,
}

impl Seismic {
    /// Works the required strengths.
    pub fn cases(&self, sheet: &mut Sheet) -> Vec<Added> {
        let required = sheet.code().splice_forces(sheet, &self.story);
        let [v_y, v_x] = required.shears;
        let mut cases = vec![("major shear", &SHEAR_MAJOR, v_y), ("minor shear", &SHEAR_MINOR, v_x)];
        sheet.publish("V_ry", v_y);
        sheet.publish("V_rx", v_x);
        if let Some([m_x, m_y]) = required.moments {
            cases.extend([("major moment", &MOMENT_MAJOR, m_x), ("minor moment", &MOMENT_MINOR, m_y)]);
            sheet.publish("M_rx", m_x);
            sheet.publish("M_ry", m_y);
        }
        let source = &SPLICE_STRENGTH;
        let stresses = self.given.iter().flat_map(|load| self.stresses(load));
        if let Some(stress) = stresses.max_by(|a, b| a.value.total_cmp(&b.value)) {
            sheet.remark("Net tension is sought in each column under each given load. The load and column with the most are shown.");
            let f_t = sheet.define("f_t", "Greatest stress, tension positive", source, stress);
            sheet.publish("f_t", f_t);
            if f_t.value > 0.0 {
                let t_rf = sheet.code().splice_flange_tension(sheet, &self.story);
                sheet.publish("T_rf", t_rf);
                cases.push((
                    FLANGE_TENSION,
                    &AXIAL,
                    sheet.define("P_rf", "In both flanges together", source, 2.0 * t_rf),
                ));
            } else {
                sheet.prose(
                    "No given load puts any part of a column in tension, so the rules for net tension do not apply.",
                );
            }
        }
        cases.into_iter().map(|(what, key, force)| Added { name: self.name(what), key, force }).collect()
    }

    /// Whether this is one of the engineer's loads, and puts any part of a column in tension.
    pub fn has_net_tension(&self, load: &LoadCase) -> bool {
        self.given.iter().any(|given| given.name == load.name)
            && self.stresses(load).iter().any(|stress| stress.value > 0.0)
    }

    pub fn pulls_flanges_alone(&self, load: &LoadCase) -> bool {
        load.name == self.name(FLANGE_TENSION) && self.given.iter().all(|given| given.name != load.name)
    }

    fn name(&self, what: &str) -> String {
        format!("{} {what}", self.story.system.name())
    }

    fn stresses(&self, load: &LoadCase) -> [Q; 2] {
        let forces = [&AXIAL, &MOMENT_MAJOR, &MOMENT_MINOR].map(|key| load.force(key).value);
        self.story.columns.map(|column| greatest_stress(&column, forces))
    }
}

/// `None` in an R3 frame.
pub fn heights(fields: &mut Fields) -> Result<Option<Heights>, Diagnostic> {
    let system = fields.lateral.system;
    if !system.is_seismic() {
        return Ok(None);
    }
    let has_rule = d2_5_column_splices::has_own_rule(system);
    let needs = [(&STORY_HEIGHT, true), (&CLEAR_HEIGHT, has_rule), (&DISTANCE_TO_BEAM, !fields.forces_only)];
    let lacking: Vec<&Key> =
        needs.into_iter().filter(|(key, is_needed)| *is_needed && !fields.has(key)).map(|(key, _)| key).collect();
    if !lacking.is_empty() {
        return Err(fields.missing(&lacking));
    }
    let (story, to_beam) = (fields.quantity(&STORY_HEIGHT)?, fields.optional(&DISTANCE_TO_BEAM));
    let clear = has_rule.then(|| fields.quantity(&CLEAR_HEIGHT)).transpose()?;
    let room = clear.unwrap_or(story).value;
    if room > story.value + EPSILON {
        let hint = "measure it between the beams above and below the splice";
        return Err(fields.error(&CLEAR_HEIGHT, "the clear height is more than the story's", hint));
    }
    if to_beam.is_some_and(|distance| distance.value > room / 2.0 + EPSILON) {
        let hint = "measure it to the nearer of the beams above and below";
        return Err(fields.error(&DISTANCE_TO_BEAM, "this is more than half the column's height", hint));
    }
    Ok(Some(Heights { story, clear, to_beam }))
}

/// The splice with its system's load cases. An error if the system does not allow it.
pub fn applied(mut splice: Splice, fields: &Fields, heights: Heights) -> Result<Splice, Diagnostic> {
    let system = fields.lateral.system;
    let is_pjp = |detail: &Detail| detail.groove().is_some_and(|groove| groove.throat.is_some());
    if let Some(weld) = [splice.flanges, splice.web].into_iter().flatten().find(is_pjp)
        && d2_5_column_splices::has_own_rule(system)
    {
        let message = format!("PJP welds are not allowed in the column splices of {} frames", system.name());
        return Err(Diagnostic::error(weld.span, message).hint("use `cjp` or `bolted`"));
    }
    if splice.web.is_none() && !splice.forces_only {
        let error =
            Diagnostic::error(fields.span, "nothing joins the webs, and a seismic splice must carry shear along them");
        return Err(error.hint("add `web_to_web bolted { … }`, or weld the web"));
    }
    if let Some(shaft) = splice.shafts.iter().find(|shaft| shaft.member.steel.f_y.value.is_nan()) {
        let error = Diagnostic::error(shaft.span, "a seismic splice's forces depend on this column's steel");
        return Err(error.hint("add a `grade`, such as A992"));
    }
    let columns = splice.shafts.map(|shaft| shaft.member);
    let story = Story { system, columns, height: heights.story, clear_height: heights.clear };
    let seismic = Seismic { story, distance_to_beam: heights.to_beam, given: splice.loads.clone() };
    let (cases, record) = Sheet::run(fields.basis, false, |scrap| {
        // Asked even without net tension: a steel with no R_y is not known to be one that AISC 341 allows.
        for shaft in &splice.shafts {
            scrap.blame(shaft.span);
            a3_2_expected_strength::r_y(scrap, &shaft.member.steel, Part::Column);
        }
        scrap.blame(fields.span);
        seismic.cases(scrap)
    });
    record.fault.map_or(Ok(()), Err)?;
    for Added { name, key, force } in cases {
        if let Some(own) = seismic.given.iter().find(|load| load.name == name) {
            return Err(repeated(&name, own.span, fields.span, true));
        }
        let forces = vec![(key, load::named(key, force.value))];
        splice.loads.push(LoadCase { name, span: fields.span, forces, sources: Vec::new(), mechanism: None });
    }
    Ok(Splice { seismic: Some(seismic), ..splice })
}
