//! `bracecalc watch`.

use std::sync::mpsc;
use std::time::Duration;

use notify_debouncer_mini::notify::RecursiveMode;
use notify_debouncer_mini::{DebounceEventResult, new_debouncer};

use super::inputs::Inputs;
use super::{build, tell, wants_color};
use crate::render::prose::counted;
use crate::{Error, Status};

/// Long enough for an editor to finish a save that takes several steps.
const SETTLE: Duration = Duration::from_millis(100);
/// A network drive may send no events, so the files' times are also looked at this often.
const POLL: Duration = Duration::from_secs(2);

#[derive(clap::Args)]
#[group(skip)]
pub struct Arguments {
    #[command(flatten)]
    build: build::Arguments,
}

/// Runs until it is interrupted.
pub fn run(arguments: &Arguments) -> Result<Status, Vec<Error>> {
    loop {
        // Noted before the build, so that a save during it starts another.
        let inputs = arguments.build.inputs();
        if let Err(errors) = build::run(&arguments.build) {
            let color = wants_color(&std::io::stderr());
            errors.iter().for_each(|error| tell(&error.text(color)));
            tell("The reports are not up to date.\n");
        }
        // Not every build ages Typst's cache by itself. What this one used is kept, to speed the next.
        typst::comemo::evict(2);
        tell(&format!("watching {}; Ctrl+C stops\n", counted(inputs.files().count(), "file")));
        wait_for_change(&inputs);
        tell(&format!("\n{}\n\n", "-".repeat(80)));
    }
}

/// An event is only a reason to look at the inputs, so a report or an editor's backup never starts a build.
fn wait_for_change(inputs: &Inputs) {
    let (sender, events) = mpsc::channel::<DebounceEventResult>();
    // Folders are watched, since a save by renaming replaces the file. Where that fails, polling still finds it.
    let mut debouncer = new_debouncer(SETTLE, sender.clone()).ok();
    if let Some(debouncer) = &mut debouncer {
        inputs.folders().iter().for_each(|folder| drop(debouncer.watcher().watch(folder, RecursiveMode::NonRecursive)));
    }
    let mut is_stirred = true;
    while !(inputs.were_saved() || ((is_stirred || inputs.has_locked_file()) && inputs.read_differently())) {
        is_stirred = events.recv_timeout(POLL).is_ok();
    }
    std::thread::sleep(SETTLE);
}
