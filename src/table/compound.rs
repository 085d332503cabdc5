//! The compound file that holds an XLS workbook's records. It is read only to measure them.

use super::number;

/// A shorter stream is kept in another way, and is too small to matter.
const SHORTEST: usize = 4096;

struct Compound<'a> {
    bytes: &'a [u8],
    sector_size: usize,
    /// The sector that follows each.
    next: Vec<usize>,
}

fn numbers(bytes: &[u8]) -> impl DoubleEndedIterator<Item = usize> {
    bytes.chunks(4).filter_map(|word| number(word, 0, 4))
}

impl<'a> Compound<'a> {
    fn open(bytes: &'a [u8]) -> Option<Compound<'a>> {
        let sector_size = 1 << number(bytes, 30, 2).filter(|power| matches!(power, 9 | 12))?;
        let mut file = Compound { bytes, sector_size, next: Vec::new() };
        // The header lists the first sectors of the table, and starts a chain that lists the rest.
        let (mut tables, mut link): (Vec<usize>, _) = (numbers(bytes.get(76..512)?).collect(), number(bytes, 68, 4)?);
        while let Some(sector) = file.sector(link).filter(|_| tables.len() < file.sectors()) {
            tables.extend(numbers(sector));
            link = tables.pop()?;
        }
        file.next = tables.into_iter().map_while(|at| file.sector(at)).flat_map(numbers).take(file.sectors()).collect();
        Some(file)
    }

    fn sectors(&self) -> usize {
        self.bytes.len() / self.sector_size
    }

    fn sector(&self, index: usize) -> Option<&'a [u8]> {
        self.bytes.chunks(self.sector_size).nth(index.checked_add(1)?)
    }

    /// One that goes round in a circle is cut at the file's length.
    fn chain(&self, first: usize) -> Vec<u8> {
        let indices = std::iter::successors(Some(first), |index| self.next.get(*index).copied());
        indices.take(self.sectors()).map_while(|index| self.sector(index)).collect::<Vec<_>>().concat()
    }
}

/// Each stream of records: the workbook's own, and those of workbooks embedded in it. `None` if the header is
/// damaged, or the streams together claim more than the file holds.
pub fn workbooks(bytes: &[u8]) -> Option<Vec<Vec<u8>>> {
    let file = Compound::open(bytes)?;
    let (mut streams, mut left) = (Vec::new(), bytes.len());
    for entry in file.chain(number(bytes, 48, 4)?).chunks_exact(128) {
        let letters = entry[..64].chunks(2).take((number(entry, 64, 2)? / 2).saturating_sub(1));
        let name: Vec<u8> = letters.map(|letter| letter[0].to_ascii_lowercase()).collect();
        let size = number(entry, 120, 4)?;
        if entry[66] == 2 && matches!(&name[..], b"workbook" | b"book") && size >= SHORTEST {
            let mut stream = file.chain(number(entry, 116, 4)?);
            left = left.checked_sub(stream.len())?;
            stream.truncate(size);
            streams.push(stream);
        }
    }
    Some(streams)
}
