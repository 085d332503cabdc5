//! The command line.

mod build;
mod capacity;
mod check;
mod compare;
mod completions;
mod design;
mod diff;
mod draft;
mod explain;
mod files;
mod fmt;
mod inputs;
mod jobs;
#[cfg(feature = "lsp")]
mod lsp;
mod new;
mod shapes;
mod verify;
mod watch;

use std::io::{BufWriter, IsTerminal, StdoutLock, Write};
use std::process::ExitCode;

use clap::{Parser, Subcommand};

use crate::source::{Diagnostic, cause_of};
use crate::{Error, Evaluation, Status};

const EXIT_STATUS: &str = "Exit status: 0 when nothing fails, 1 when a check is NG, 2 for any error.";

/// Checks steel vertical bracing connections to AISC 360, and writes the calculation step by step.
#[derive(Parser)]
#[command(name = "bracecalc", version, after_help = EXIT_STATUS)]
struct Arguments {
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
enum Command {
    /// Write each source's report.
    #[command(after_help = EXIT_STATUS)]
    Build(build::Arguments),
    /// Print the results, and write no files.
    #[command(after_help = EXIT_STATUS)]
    Check(check::Arguments),
    /// Choose every size that is `auto`: the cheapest that pass every check.
    #[command(after_help = design::EXIT_STATUS)]
    Design(design::Arguments),
    /// Set side by side every distribution that applies to each corner and base.
    #[command(after_help = compare::EXIT_STATUS)]
    Compare(compare::Arguments),
    /// Print the greatest brace force that each interface can carry.
    #[command(after_help = capacity::EXIT_STATUS)]
    Capacity(capacity::Arguments),
    /// Recompute a PDF from the inputs that it embeds, and compare its pages.
    #[command(after_help = verify::EXIT_STATUS)]
    Verify(verify::Arguments),
    /// Print the inputs that changed between two revisions, and the ratios that moved.
    #[command(after_help = diff::EXIT_STATUS)]
    Diff(diff::Arguments),
    /// Write a commented source that passes, to start from.
    New(new::Arguments),
    /// Describe a block, key, check or method.
    Explain(explain::Arguments),
    /// Look up sections.
    Shapes(shapes::Arguments),
    /// Lay sources out in the usual way, keeping their comments.
    Fmt(fmt::Arguments),
    /// Build again whenever a source, or a file that it reads, is saved.
    Watch(watch::Arguments),
    /// Serve an editor, on standard input and output.
    #[cfg(feature = "lsp")]
    Lsp(lsp::Arguments),
    /// Print a script that completes these commands in a shell.
    Completions(completions::Arguments),
}

/// Runs the program with the process's own arguments.
pub fn main() -> ExitCode {
    let outcome = match Arguments::try_parse() {
        Ok(arguments) => run(arguments.command),
        Err(misuse) if misuse.use_stderr() => misuse.exit(),
        // Left to itself, the parser would not say that its help was lost.
        Err(help) => help.print().and_then(|()| std::io::stdout().flush()).map(|()| Status::Ok).map_err(unprinted),
    };
    exit_code(outcome)
}

fn run(command: Command) -> Result<Status, Vec<Error>> {
    match command {
        Command::Build(arguments) => build::run(&arguments),
        Command::Check(arguments) => check::run(&arguments),
        Command::Design(arguments) => design::run(&arguments),
        Command::Compare(arguments) => compare::run(&arguments),
        Command::Capacity(arguments) => capacity::run(&arguments),
        Command::Verify(arguments) => verify::run(&arguments).map(Status::of),
        Command::Diff(arguments) => diff::run(&arguments),
        Command::New(arguments) => new::run(&arguments),
        Command::Explain(arguments) => explain::run(&arguments),
        Command::Shapes(arguments) => shapes::run(&arguments),
        Command::Fmt(arguments) => fmt::run(&arguments),
        Command::Watch(arguments) => watch::run(&arguments),
        #[cfg(feature = "lsp")]
        Command::Lsp(arguments) => lsp::run(&arguments),
        Command::Completions(arguments) => completions::run(&arguments),
    }
}

fn exit_code(outcome: Result<Status, Vec<Error>>) -> ExitCode {
    match outcome {
        Ok(Status::Ng) => ExitCode::from(1),
        Ok(_) => ExitCode::SUCCESS,
        Err(errors) => {
            let color = wants_color(&std::io::stderr());
            errors.iter().for_each(|error| tell(&error.text(color)));
            ExitCode::from(2)
        }
    }
}

fn all<T>(results: impl Iterator<Item = Result<T, Error>>) -> Result<Vec<T>, Vec<Error>> {
    let mut errors = Vec::new();
    let values = results.filter_map(|result| result.map_err(|error| errors.push(error)).ok()).collect();
    if errors.is_empty() { Ok(values) } else { Err(errors) }
}

fn worst(evaluations: &[Evaluation]) -> Status {
    evaluations.iter().map(Evaluation::status).max().unwrap_or(Status::ForcesOnly)
}

fn failure(diagnostic: Diagnostic) -> Vec<Error> {
    vec![Error::general(diagnostic)]
}

fn wants_color(stream: &impl IsTerminal) -> bool {
    // The old Windows console prints escape codes as text; its successor sets this variable.
    let understands = !cfg!(windows) || std::env::var_os("WT_SESSION").is_some();
    stream.is_terminal() && understands && std::env::var_os("NO_COLOR").is_none()
}

fn print(text: impl AsRef<[u8]>) -> Result<(), Vec<Error>> {
    print_with(|output| output.write_all(text.as_ref()))
}

fn print_with(write: impl FnOnce(&mut BufWriter<StdoutLock>) -> std::io::Result<()>) -> Result<(), Vec<Error>> {
    let mut output = BufWriter::with_capacity(1 << 16, std::io::stdout().lock());
    let written = write(&mut output).and_then(|()| output.flush());
    written.map_err(unprinted)
}

fn unprinted(error: std::io::Error) -> Vec<Error> {
    let hint = "send the output to a file with room for it, or to a program that reads it all";
    failure(Diagnostic::general(format!("cannot print the results: {}", cause_of(&error))).hint(hint))
}

/// Writes to standard error. If that is closed there is nobody left to tell.
fn tell(text: &str) {
    let _ = std::io::stderr().write_all(text.as_bytes());
}
