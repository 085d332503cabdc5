//! Sets neighboring one-line blocks, and neighboring comments, in columns.

use super::lines::{Line, braced, words};

const INDENT: &str = "  ";

/// Anything wider would push its neighbors off the screen, so they are not set beside it.
const WIDEST_CELL: usize = 80;

pub fn text(lines: &[Line]) -> String {
    let code: Vec<String> = lines.chunk_by(are_alike).flat_map(code).collect();
    let lines: Vec<(&Line, String)> = lines.iter().zip(code).collect();
    let is_remarked = |line: &Line| line.comment.is_some() && (line.heading.is_some() || !line.cells.is_empty());
    let mut text = String::new();
    for group in lines.chunk_by(|(a, _), (b, _)| are_neighbors(a, b) && is_remarked(a) && is_remarked(b)) {
        let width = widest(group.iter().map(|(_, code)| code.as_str()));
        for (line, code) in group {
            text.extend([if line.follows_blank { "\n" } else { "" }, &INDENT.repeat(line.depth)]);
            text += &match line.comment {
                Some(comment) if is_remarked(line) => format!("{code:width$}  {comment}\n"),
                comment => format!("{code}{}\n", comment.unwrap_or_default()),
            };
        }
    }
    text
}

fn are_neighbors(a: &Line, b: &Line) -> bool {
    a.depth == b.depth && !b.follows_blank
}

fn are_alike(a: &Line, b: &Line) -> bool {
    let form = |line: &Line| line.heading.map(|heading| (heading.variant.is_some(), heading.label.is_some()));
    are_neighbors(a, b) && form(a).is_some() && form(a) == form(b)
}

/// Each line of a group, without its indent or comment.
fn code(group: &[Line]) -> Vec<String> {
    let has_same_keys =
        |a: &Line, b: &Line| a.cells.iter().map(|cell| cell.name).eq(b.cells.iter().map(|cell| cell.name));
    let has_padded_cell = |line: &Line| line.cells.iter().skip(1).any(|cell| cell.is_padded);
    let insides = group.chunk_by(has_same_keys).flat_map(|rows| {
        let cells = rows.iter().map(|line| line.cells.iter().map(|cell| cell.text.clone()).collect());
        table(cells.collect(), rows.len() > 1 && rows.iter().any(has_padded_cell))
    });
    let Some(first) = group[0].heading else { return insides.collect() };
    // Labels and top-level blocks differ so much in length that only their author can say whether columns help.
    let is_aligned = (group[0].depth > 0 && first.label.is_none())
        || group.iter().any(|line| line.is_padded || has_padded_cell(line));
    let rows = group.iter().filter_map(|line| line.heading).zip(insides).map(|(heading, inside)| {
        let words = words(&heading);
        let (name, rest) = words.split_at(usize::from(words.len() > 1));
        name.iter().map(|name| (*name).to_owned()).chain([rest.join(" "), braced(&inside)]).collect()
    });
    table(rows.collect(), is_aligned)
}

/// Joins the cells of each row. The rows have the same number of cells.
fn table(rows: Vec<Vec<String>>, is_aligned: bool) -> Vec<String> {
    let padded = if is_aligned { rows[0].len().saturating_sub(1) } else { 0 };
    let widths: Vec<usize> = (0..padded).map(|column| widest(rows.iter().map(|row| row[column].as_str()))).collect();
    let pad = |(column, cell): (usize, &String)| format!("{cell:width$}", width = *widths.get(column).unwrap_or(&0));
    rows.iter().map(|row| row.iter().enumerate().map(pad).collect::<Vec<_>>().join(" ")).collect()
}

fn widest<'a>(cells: impl Iterator<Item = &'a str>) -> usize {
    let widths = cells.filter(|cell| !cell.contains('\n')).map(|cell| cell.chars().count());
    widths.filter(|width| *width <= WIDEST_CELL).max().unwrap_or(0)
}
