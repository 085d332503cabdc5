//! `bracecalc check`.

use std::io::Write;
use std::path::PathBuf;

use super::{jobs, print_with, wants_color, worst};
use crate::{Error, Evaluation, Status, render};

#[derive(clap::Args)]
pub struct Arguments {
    /// Source files, or folders of them.
    #[arg(required = true, value_name = "PATH")]
    paths: Vec<PathBuf>,
    /// How to print the results.
    #[arg(long, value_enum, default_value = "text", ignore_case = true)]
    format: Style,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Style {
    Text,
    Json,
    Csv,
}

pub fn run(arguments: &Arguments) -> Result<Status, Vec<Error>> {
    let evaluations = jobs::evaluate(&arguments.paths, None, |_| {})?;
    let results = if matches!(arguments.format, Style::Text) { Evaluation::with_cures } else { Evaluation::checked };
    let checked: Vec<_> = evaluations.iter().flat_map(results).collect();
    print_with(|output| match arguments.format {
        Style::Text => output.write_all(render::results_text(&checked, wants_color(&std::io::stdout())).as_bytes()),
        Style::Json => render::results_json(&checked, output),
        Style::Csv => render::results_csv(&checked, output),
    })?;
    let status = worst(&evaluations);
    // The process is about to end, and freeing a large job piece by piece takes a tenth of its time.
    std::mem::forget(evaluations);
    Ok(status)
}
