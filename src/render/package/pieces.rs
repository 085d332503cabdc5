//! Each piece is laid out once, with blanks for its sheet numbers. They are filled in when every piece's length is known.

use std::ops::Range;

use rayon::prelude::*;

use super::blanks::Blanks;
use super::join::{self, Joiner};
use crate::record::{Chapter, Report};
use crate::render::{pdf, progress, template};
use crate::source::Diagnostic;

/// About one joint in full. Each piece embeds its own fonts, so short chapters share one.
const SHEETS_IN_A_PIECE: usize = 30;

/// A joint takes about 200 MB until Typst's cache is emptied, so more cores than this are left idle.
const MOST_PIECES_AT_ONCE: usize = 3;

pub fn pdf(report: &Report) -> Result<Vec<u8>, Diagnostic> {
    report.project.logo.as_ref().map(pdf::check_logo).transpose()?;
    let watcher = progress::start(report.chapters.len() + 1);
    let (mut joiner, mut blanks) = (Joiner::new(), Blanks::default());
    for batch in pieces(&report.chapters).chunks(rayon::current_num_threads().min(MOST_PIECES_AT_ONCE)) {
        let typeset = |parts: &Range<usize>| {
            typeset(report, parts.clone()).inspect(|_| watcher.iter().for_each(|watcher| watcher.advance(parts.len())))
        };
        let pieces: Vec<_> = batch.par_iter().map(typeset).collect();
        typst::comemo::evict(0);
        for piece in pieces {
            let (document, its_blanks) = piece?;
            joiner.add(document).map_err(unjoined)?;
            blanks.append(its_blanks);
        }
    }
    let numbers = read(&pdf::export(&blanks.filled()?, report.project.date)?)?;
    joiner.finish(numbers, &blanks.anchors).map_err(unjoined)
}

/// The parts in each piece. The front is part 0, and stands alone. Nothing about the machine may count here.
fn pieces(chapters: &[Chapter]) -> Vec<Range<usize>> {
    let (mut starts, mut sheets) = (vec![0], SHEETS_IN_A_PIECE);
    for (chapter, part) in chapters.iter().zip(1..) {
        let estimate = 5 + chapter.calculation.blocks.len() / 4;
        if sheets + estimate > SHEETS_IN_A_PIECE {
            starts.push(part);
            sheets = 0;
        }
        sheets += estimate;
    }
    starts.push(chapters.len() + 1);
    starts.windows(2).map(|pair| pair[0]..pair[1]).collect()
}

fn typeset(report: &Report, parts: Range<usize>) -> Result<(lopdf::Document, Blanks), Diagnostic> {
    let laid_out = pdf::lay_out(template::typst_piece(report, parts)?, report.project.logo.as_ref())?;
    let (document, blanks) = Blanks::take(laid_out);
    Ok((read(&pdf::export(&document, report.project.date)?)?, blanks))
}

fn read(bytes: &[u8]) -> Result<lopdf::Document, Diagnostic> {
    lopdf::Document::load_mem(bytes).map_err(|error| unjoined(error.into()))
}

fn unjoined(error: join::Fault) -> Diagnostic {
    pdf::failure(&format!("its pieces could not be joined: {error}"))
}
