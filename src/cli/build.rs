//! `bracecalc build`.

use std::collections::HashSet;
use std::path::PathBuf;
use std::sync::Arc;

use indicatif::{ProgressBar, ProgressStyle};

use super::inputs::Inputs;
use super::{all, failure, files, jobs, tell, worst};
use crate::source::{Diagnostic, store};
use crate::{Error, Evaluation, Format, Output, Status, render};

#[derive(clap::Args)]
pub struct Arguments {
    /// Source files, or folders of them.
    #[arg(required = true, value_name = "PATH")]
    paths: Vec<PathBuf>,
    /// The kinds of file to write, with commas between.
    #[arg(long, value_enum, value_delimiter = ',', default_value = "pdf,md", ignore_case = true)]
    format: Vec<Extension>,
    /// The folder for the reports, each named after its source.
    #[arg(long, default_value = "reports", value_name = "DIR")]
    out: PathBuf,
    /// Make one report of all the sources, with this name.
    #[arg(long, value_name = "NAME")]
    package: Option<String>,
    /// Abridge the report, whatever the source's `detail` says.
    #[arg(long, value_enum, ignore_case = true)]
    detail: Option<Detail>,
}

impl Arguments {
    pub fn inputs(&self) -> Inputs {
        Inputs::of(&self.paths, self.package.as_deref())
    }
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Detail {
    /// Work the governing joint of each type and every one that fails, and tabulate the rest.
    Governing,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Extension {
    Pdf,
    Md,
    Html,
    Typ,
    Json,
    Csv,
}

impl Extension {
    fn format(self) -> Format {
        match self {
            Extension::Pdf => Format::Pdf,
            Extension::Md => Format::Markdown,
            Extension::Html => Format::Html,
            Extension::Typ => Format::Typst,
            Extension::Json => Format::Json,
            Extension::Csv => Format::Csv,
        }
    }
}

/// Everything is rendered before anything is written, so an error touches no report.
pub fn run(arguments: &Arguments) -> Result<Status, Vec<Error>> {
    let evaluations = jobs::evaluate(&arguments.paths, arguments.package.as_deref(), |job| match arguments.detail {
        Some(Detail::Governing) => job.abridge(),
        None => {}
    })?;
    let formats: Vec<Format> = arguments.format.iter().map(|extension| extension.format()).collect();
    let outputs = render_all(&evaluations, &formats)?;
    spare_inputs(arguments, &evaluations, &outputs).map_err(failure)?;
    files::write_all(&arguments.out, &outputs, None).map_err(failure)?;
    let checked: Vec<_> = evaluations.iter().flat_map(Evaluation::with_cures).collect();
    tell(&render::results_text(&checked, super::wants_color(&std::io::stderr())));
    for output in outputs.iter().filter(|output| !files::is_figure(&output.name)) {
        tell(&format!("wrote {}\n", arguments.out.join(&output.name).display()));
    }
    Ok(worst(&evaluations))
}

/// `job.brace` may read a schedule `job.csv`, which its own `--format csv` would replace.
fn spare_inputs(arguments: &Arguments, evaluations: &[Evaluation], outputs: &[Output]) -> Result<(), Diagnostic> {
    let read = evaluations.iter().flat_map(|evaluation| &evaluation.job().inputs);
    let names: HashSet<String> = read.map(|input| store::split(&input.name).1.to_lowercase()).collect();
    // Finding where the inputs lie means reading them again, so it waits for a name that matches.
    let namesakes = outputs.iter().filter(|output| names.contains(&output.name.to_lowercase()));
    for path in namesakes.map(|output| arguments.out.join(&output.name)) {
        if let Ok(real) = path.canonicalize()
            && arguments.inputs().files().any(|input| input.canonicalize().is_ok_and(|input| input == real))
        {
            return Err(Diagnostic::general(format!("a report would replace {}, which is an input", path.display()))
                .hint("choose another folder with `--out`"));
        }
    }
    Ok(())
}

/// The bar counts reports, or the parts of a package while one is typeset. It draws only on a terminal.
fn render_all(evaluations: &[Evaluation], formats: &[Format]) -> Result<Vec<Output>, Vec<Error>> {
    let style = ProgressStyle::with_template("typesetting {msg}[{bar:30}] {percent}% {elapsed}");
    let style = style.unwrap_or_else(|_| ProgressStyle::default_bar()).progress_chars("=> ");
    let bar = ProgressBar::no_length().with_style(style);
    let outputs = all(evaluations.iter().zip(0..).map(|(evaluation, done)| {
        bar.set_length(evaluations.len() as u64);
        bar.set_position(done);
        if evaluations.len() > 1 {
            bar.set_message(format!("{} of {} ", done + 1, evaluations.len()));
        }
        render::with_progress(Arc::new(bar.clone()), || evaluation.render(formats))
    }));
    bar.finish_and_clear();
    Ok(outputs?.into_iter().flatten().collect())
}

impl render::Watcher for ProgressBar {
    fn start(&self, parts: usize) {
        self.set_length(parts as u64);
        self.reset();
    }

    fn advance(&self, parts: usize) {
        self.inc(parts as u64);
    }
}
