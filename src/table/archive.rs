//! Measures an XLSX workbook before it is opened, since a small file can unpack to any size.

use std::io::Read;

use flate2::bufread::DeflateDecoder;

use super::damaged;
use super::number;
use super::{Fault, MOST_CELLS, MOST_SHEETS, too_large};

const MOST_UNPACKED: usize = 256 << 20;
/// Excel allows 65,490 formats of cells.
const MOST_STYLES: usize = 300_000;

/// A stated size, the bytes, and whether they are deflated.
type Part<'a> = (usize, &'a [u8], bool);

/// Each part of a zip archive.
fn parts(bytes: &[u8]) -> Option<Vec<Part<'_>>> {
    let end = bytes.windows(4).rposition(|window| window == b"PK\x05\x06")?;
    let (mut at, mut parts) = (number(bytes, end + 16, 4)?, Vec::new());
    while bytes.get(at..)?.starts_with(b"PK\x01\x02") {
        let field = |offset, length| number(bytes, at + offset, length);
        let local = bytes.get(field(42, 4)?..).filter(|local| local.starts_with(b"PK\x03\x04"))?;
        let data = local.get(30 + number(local, 26, 2)? + number(local, 28, 2)?..)?;
        // Zip64 states its sizes elsewhere; a deflated stream marks its own end.
        let stated = field(24, 4).filter(|size| *size != 0xffff_ffff).unwrap_or(0);
        parts.push((stated, &data[..field(20, 4)?.min(data.len())], field(10, 2)? == 8));
        at += 46 + field(28, 2)? + field(30, 2)? + field(32, 2)?;
    }
    (!parts.is_empty()).then_some(parts)
}

pub fn measure(bytes: &[u8]) -> Result<(), Fault> {
    let parts = parts(bytes).ok_or_else(|| damaged("it is cut short, or is not a workbook"))?;
    if parts.iter().map(|(stated, ..)| *stated as u64).sum::<u64>() > MOST_UNPACKED as u64 {
        return Err(too_large());
    }
    // A stated size may be false, so each part is also unpacked within what is left of the limit.
    let mut left = MOST_UNPACKED;
    for (_, packed, is_deflated) in parts {
        let part = if is_deflated { inflated(packed, left).ok_or_else(too_large)? } else { packed.to_vec() };
        left = left.checked_sub(part.len().max(packed.len())).ok_or_else(too_large)?;
        measure_tags(&part)?;
    }
    Ok(())
}

/// `None` if it is larger than `limit`.
fn inflated(packed: &[u8], limit: usize) -> Option<Vec<u8>> {
    let mut part = Vec::new();
    // A damaged part is measured as far as it goes, and the workbook's reader then says that it is damaged.
    let _ = DeflateDecoder::new(packed).take(limit as u64 + 1).read_to_end(&mut part);
    (part.len() <= limit).then_some(part)
}

/// The reader makes far more of some tags than the few bytes that they take, and gives each style its own copy of a
/// font's name or a number format.
fn measure_tags(part: &[u8]) -> Result<(), Fault> {
    let (mut styles, mut texts, mut sheets, mut longest) = (0, 0, 0, 0);
    for tag in part.split(|byte| *byte == b'<') {
        longest = longest.max(tag.len());
        let name = tag.split(|byte| byte.is_ascii_whitespace() || b"/>".contains(byte)).next().unwrap_or_default();
        match name.rsplit(|byte| *byte == b':').next().unwrap_or_default() {
            b"xf" | b"font" | b"fill" | b"border" | b"numFmt" => styles += 1,
            b"si" => texts += 1,
            b"sheet" => sheets += 1,
            _ => {}
        }
    }
    if styles > MOST_STYLES || styles.saturating_mul(longest) > 2 * MOST_UNPACKED {
        return Err(Fault::new(
            "the workbook has too many cell styles",
            "copy its values to a new one, or save it as CSV",
        ));
    }
    if texts > MOST_CELLS || sheets > MOST_SHEETS { Err(too_large()) } else { Ok(()) }
}
