//! The blocks that apply to a whole file: `project`, `criteria` and `standards`.

use super::bolts::{BOLT, DIAMETER, HOLE, PITCH, SLIP_CLASS};
use super::choice::{choice, one_of};
use super::fields::Fields;
use super::key::{Key, Kind, LENGTH, Spec, key};
use super::materials::ELECTRODE;
use super::procedure::{ECCENTRICITY, PRYING_LENGTH, RUPTURE_INTERACTION, WELD_ANALYSIS};
use super::seismic::{OMEGA_0, SYSTEM};
use super::value::Value;
use crate::record::{Basis, Design, Edition, Logo, Paper, Project, Template};
use crate::source::{Diagnostic, Files, Source, store};
use crate::units::UnitSystem;

const fn text(name: &'static str, help: &'static str) -> Key {
    key(name, Kind::Text, help).optional()
}

const NAME: Key = text("name", "project's name");
const NUMBER: Key = text("number", "job number");
const CLIENT: Key = text("client", "client's name");
const LOCATION: Key = text("location", "site");
const FIRM: Key = text("firm", "firm that issues the calculation");
const ADDRESS: Key = text("address", "firm's address, on one line");
const LOGO: Key = text("logo", "PNG, JPEG or SVG file, relative to the source");
const ENGINEER: Key = text("engineer", "name or initials beside \"By\"");
const CHECKER: Key = text("checker", "name or initials beside \"Checked\"");
const LICENCE: Key = text("licence", "engineer's licence number");
const DATE: Key = key("date", Kind::Date, "date of issue").optional();
const REVISION: Key = text("revision", "revision mark");
const ISSUED_FOR: Key = text("issued_for", "purpose of this issue, such as approval or construction");
const DETAIL: Key =
    key("detail", one_of::<Worked>(), "work every joint, or only the governing one of each type").default("full");
choice!(DETAIL: enum Worked { "full" => Every, "governing" => Governing });
const TEMPLATES: Key = text("templates", "folder of the firm's own templates, relative to the source");

pub const PROJECT: Spec = Spec::new(
    "",
    "The cover and the title block.",
    &[&[
        &NAME,
        &NUMBER,
        &CLIENT,
        &LOCATION,
        &FIRM,
        &ADDRESS,
        &LOGO,
        &ENGINEER,
        &CHECKER,
        &LICENCE,
        &DATE,
        &REVISION,
        &ISSUED_FOR,
        &DETAIL,
        &TEMPLATES,
    ]],
);

const CODE: Key = key("code", one_of::<Edition>(), "edition of the Specification");
choice!(CODE: Edition { "AISC-360-16" => Edition::Aisc2016, "AISC-360-22" => Edition::Aisc2022 });
const DESIGN: Key = key("design", one_of::<Design>(), "design method; loads are given to match");
choice!(DESIGN: Design { "LRFD" => Design::Lrfd, "ASD" => Design::Asd });
const UNITS: Key = key("units", one_of::<UnitSystem>(), "units that are printed; any may be typed").default("US");
choice!(UNITS: UnitSystem { "US" => UnitSystem::Us, "SI" => UnitSystem::Si });
const PAPER: Key = key("paper", one_of::<Paper>(), "paper size").derived("letter, or A4 with SI units");
choice!(PAPER: Paper { "letter" => Paper::Letter, "A4" => Paper::A4 });
pub const CRITERIA: Spec =
    Spec::new("", "The standard and method of design.", &[&[&CODE, &DESIGN, &UNITS, &PAPER, &SYSTEM, &OMEGA_0]]);

pub const STANDARDS: Spec = Spec::new(
    "",
    "The fabricator's defaults. Each stands in wherever a block leaves its key out.",
    &[
        &[
            &BOLT.optional(),
            &DIAMETER.optional(),
            &HOLE.optional(),
            &SLIP_CLASS,
            &PITCH.optional(),
            &key("edge_distance", LENGTH, "distance from a bolt to the edge of a fitting").optional(),
            &key("end_distance", LENGTH, "distance from a bolt to the end of a brace, gusset or beam").optional(),
            &ELECTRODE.optional(),
            &key("plate_grade", Kind::Grade, "steel of gussets and other plates").optional(),
            &key("angle_grade", Kind::Grade, "steel of connection angles").optional(),
        ],
        &[
            &ECCENTRICITY.optional(),
            &WELD_ANALYSIS.optional(),
            &PRYING_LENGTH.optional(),
            &RUPTURE_INTERACTION.optional(),
        ],
        super::shop::KEYS,
    ],
);

/// A logo larger than this would swell every report.
const LARGEST_LOGO: usize = 10 << 20;

pub fn project(fields: &mut Fields, files: &mut Files) -> Result<Project, Diagnostic> {
    let [name, number, client, location, firm, engineer, checker, licence, revision] =
        [&NAME, &NUMBER, &CLIENT, &LOCATION, &FIRM, &ENGINEER, &CHECKER, &LICENCE, &REVISION]
            .map(|key| fields.text(key));
    let date = if let Some(Value::Date(date)) = fields.value(&DATE) { Some(*date) } else { None };
    let logo = fields.has(&LOGO).then(|| logo(fields, files)).transpose()?;
    let templates = fields.has(&TEMPLATES).then(|| templates(fields, files)).transpose()?.unwrap_or_default();
    let (address, issued_for, is_abridged) =
        (fields.text(&ADDRESS), fields.text(&ISSUED_FOR), fields.choice() == Some(Worked::Governing));
    Ok(Project {
        name,
        number,
        client,
        location,
        firm,
        address,
        issued_for,
        engineer,
        checker,
        licence,
        revision,
        date,
        logo,
        is_abridged,
        templates,
    })
}

fn templates(fields: &mut Fields, files: &mut Files) -> Result<Vec<(Template, String)>, Diagnostic> {
    let typed = fields.text(&TEMPLATES);
    let unusable = |cause: String| {
        let hint = "name a folder, relative to this source, that holds style.typ, report.typ.tera, report.md.tera \
                    or report.html.tera";
        fields.error(&TEMPLATES, format!("cannot use the templates in {typed}: {cause}"), hint)
    };
    let paths = files.list(&files.resolve(&typed, fields.span), "");
    let mut templates = Vec::new();
    for path in paths.ok_or_else(|| unusable("there is no such folder".to_owned()))? {
        let name = store::split(&path).1;
        match Template::ALL.into_iter().find(|template| template.file_name().eq_ignore_ascii_case(name)) {
            Some(template) => {
                let bytes = files.read(&path).map_err(|cause| unusable(format!("{name}: {cause}")))?;
                let source = Source::from_bytes(name, bytes).map_err(|error| unusable(error.message))?;
                templates.push((template, source.text));
            }
            // A misspelt name would otherwise be passed over in silence.
            None if !name.starts_with('.') && [".typ", ".tera"].iter().any(|ending| name.ends_with(ending)) => {
                return Err(unusable(format!("no template is named {name}")));
            }
            None => {}
        }
    }
    if templates.is_empty() { Err(unusable("it has none".to_owned())) } else { Ok(templates) }
}

fn logo(fields: &mut Fields, files: &mut Files) -> Result<Logo, Diagnostic> {
    let name = fields.text(&LOGO);
    let path = files.resolve(&name, fields.span);
    let unreadable = |cause: String| {
        fields.error(
            &LOGO,
            format!("cannot use the logo {name}: {cause}"),
            "name a PNG, JPEG or SVG file, relative to this source",
        )
    };
    let bytes = files.read(&path).map_err(unreadable)?.to_vec();
    if bytes.len() > LARGEST_LOGO {
        return Err(unreadable("it is not a file of at most 10 MB".to_owned()));
    }
    let extension = match bytes.as_slice() {
        [0x89, b'P', b'N', b'G', ..] => "png",
        [0xff, 0xd8, ..] => "jpg",
        _ if bytes.windows(4).any(|window| window == b"<svg") => "svg",
        _ => return Err(unreadable("it is not an image".to_owned())),
    };
    Ok(Logo { extension, bytes })
}

pub fn criteria(fields: &mut Fields) -> Result<(Basis, Paper), Diagnostic> {
    let edition = fields.choice().unwrap_or(Edition::Aisc2022);
    let design = fields.choice().unwrap_or(Design::Lrfd);
    let units = fields.choice().unwrap_or(UnitSystem::Us);
    let paper = fields.choice().unwrap_or(if units == UnitSystem::Si { Paper::A4 } else { Paper::Letter });
    Ok((Basis { edition, design, units, analyzes_plates: true }, paper))
}
