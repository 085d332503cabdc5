//! Measures an XLS workbook before it is opened, since its reader copies a shared text into every cell that uses it.

use super::damaged;
use super::number;
use super::{Fault, MOST_CELLS, MOST_SHEETS, MOST_TEXT, compound, too_large};

const FORMULA: usize = 0x06;
const END: usize = 0x0a;
const CONTINUE: usize = 0x3c;
const SHEET: usize = 0x85;
const SHARED_TEXTS: usize = 0xfc;
const TEXT_CELL: usize = 0xfd;
const DIMENSIONS: usize = 0x200;
const ARRAY_FORMULA: usize = 0x221;
const SHARED_FORMULA: usize = 0x4bc;
const BEGIN: usize = 0x809;

/// Full ones would hold 800 MB, and the reader's time grows with the square of their number.
const MOST_CONTINUATIONS: usize = 100_000;

/// Each record's kind and data.
fn records(mut stream: &[u8]) -> impl Iterator<Item = (usize, &[u8])> + Clone {
    std::iter::from_fn(move || {
        let (kind, end) = (number(stream, 0, 2)?, 4 + number(stream, 2, 2)?);
        let data = stream.get(4..end)?;
        stream = &stream[end..];
        Some((kind, data))
    })
}

pub fn measure(bytes: &[u8]) -> Result<(), Fault> {
    let streams = compound::workbooks(bytes).ok_or_else(|| damaged("it is cut short, or is not a workbook"))?;
    streams.iter().try_for_each(|stream| measure_stream(stream))
}

fn measure_stream(stream: &[u8]) -> Result<(), Fault> {
    let (mut starts, mut lengths, mut continuations) = (Vec::new(), Vec::new(), 0);
    let mut head = records(stream).take_while(|(kind, _)| *kind != END);
    while let Some((kind, data)) = head.next() {
        match kind {
            SHEET => starts.extend(number(data, 0, 4)),
            CONTINUE => continuations += 1,
            SHARED_TEXTS => {
                let rest = head.clone().take_while(|(kind, _)| *kind == CONTINUE).map(|(_, data)| data);
                let mut texts = Texts { data: data.get(8..).unwrap_or_default(), rest };
                lengths = std::iter::from_fn(|| texts.next_length()).collect();
            }
            _ => {}
        }
    }
    if starts.len() > MOST_SHEETS || continuations > MOST_CONTINUATIONS {
        return Err(too_large());
    }
    let (mut left, mut cells, mut text) = (stream.len(), 0, 0);
    for start in starts {
        let (mut depth, mut sharers, mut longest_shared) = (0, 0, 0);
        for (kind, data) in records(stream.get(start..).unwrap_or_default()) {
            left = left.checked_sub(4 + data.len()).ok_or_else(|| damaged("its sheets overlap"))?;
            match kind {
                // A chart begins and ends within its sheet.
                BEGIN => depth += 1,
                END if depth <= 1 => break,
                END => depth -= 1,
                DIMENSIONS => cells += extent(data).unwrap_or(0),
                TEXT_CELL => text += number(data, 6, 4).and_then(|index| lengths.get(index)).unwrap_or(&0),
                FORMULA => sharers += u64::from(data.get(22) == Some(&1)),
                SHARED_FORMULA | ARRAY_FORMULA => longest_shared = longest_shared.max(data.len() as u64),
                _ => {}
            }
        }
        text += sharers * longest_shared;
    }
    if cells > MOST_CELLS as u64 || text > MOST_TEXT as u64 { Err(too_large()) } else { Ok(()) }
}

/// A sheet is held whole, empty cells and all.
fn extent(data: &[u8]) -> Option<u64> {
    let rows = number(data, 4, 4).filter(|last| *last <= 1 << 16)?.checked_sub(number(data, 0, 4)?)?;
    let columns = number(data, 10, 2).filter(|last| *last <= 256)?.checked_sub(number(data, 8, 2)?)?;
    Some((rows * columns) as u64)
}

/// The shared texts, which run on from one record into the next.
struct Texts<'a, Rest> {
    data: &'a [u8],
    rest: Rest,
}

impl<'a, Rest: Iterator<Item = &'a [u8]>> Texts<'a, Rest> {
    /// In characters.
    fn next_length(&mut self) -> Option<u64> {
        if self.data.is_empty() {
            self.data = self.rest.next()?;
            if self.data.is_empty() {
                return Some(0);
            }
        }
        let (length, mut flags) = (self.take(2)?, self.take(1)?);
        let runs = if flags & 8 == 0 { 0 } else { self.take(2)? };
        let mut trailer = (4 * runs).saturating_add(if flags & 4 == 0 { 0 } else { self.take(4)? });
        let mut left = length;
        loop {
            let width = 1 + (flags & 1);
            let here = left.min(self.data.len() / width);
            (self.data, left) = (&self.data[here * width..], left - here);
            if left == 0 {
                break;
            }
            // Each record says afresh how wide its characters are.
            self.data = self.rest.next()?;
            flags = self.take(1)?;
        }
        while trailer > self.data.len() {
            (trailer, self.data) = (trailer - self.data.len(), self.rest.next()?);
        }
        self.data = &self.data[trailer..];
        Some(length as u64)
    }

    fn take(&mut self, length: usize) -> Option<usize> {
        let value = number(self.data, 0, length)?;
        self.data = &self.data[length..];
        Some(value)
    }
}
