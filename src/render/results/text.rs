//! The results for a terminal.

use indexmap::{IndexMap, IndexSet};

use super::{failure, full_title, load_of, overall_status, ratio_of, status_word};
use crate::record::{CheckSummary, Checked, Status};
use crate::render::prose::{counted, plain, printable};

/// Up to this many connections fit a screen with a row for each interface.
const FEW_CONNECTIONS: usize = 6;
/// Where a list wraps.
const LINE: usize = 100;

const BOLD: &str = "1";
const AMBER: &str = "1;33";

/// The connections, the worst first, with every failure, cure and warning, and then the verdict.
pub fn results_text(checked: &[&Checked], color: bool) -> String {
    let terminal = Terminal { color };
    let ratio = |checked: &Checked| checked.results.governing().map_or(0.0, |check| check.outcome().ratio());
    let mut ranked: Vec<_> = checked.iter().map(|&one| (one.results.status(), ratio(one), one)).collect();
    ranked.sort_by(|a, b| b.0.cmp(&a.0).then(b.1.total_cmp(&a.1)));
    let ranked: Vec<&Checked> = ranked.into_iter().map(|(.., checked)| checked).collect();
    let paragraphs: Vec<String> = if ranked.len() <= FEW_CONNECTIONS {
        ranked.iter().map(|checked| terminal.connection(checked)).collect()
    } else {
        // A terminal shows the end of a long text, so what needs mending comes last.
        let failing = ranked.iter().filter(|checked| checked.results.status() == Status::Ng);
        let failures = failing.map(|checked| terminal.headline(checked) + &terminal.failures(checked));
        let left = Some(left_to_others(checked, "")).filter(|left| !left.is_empty());
        [terminal.overview(&ranked)]
            .into_iter()
            .chain(terminal.shared_warnings(checked))
            .chain(failures)
            .chain(left)
            .collect()
    };
    paragraphs.into_iter().map(|paragraph| paragraph + "\n").collect::<String>() + &terminal.verdict(&ranked)
}

struct Terminal {
    color: bool,
}

/// A cell's text, and the code of its color.
type Cell = (String, Option<&'static str>);

impl Terminal {
    fn connection(&self, checked: &Checked) -> String {
        let warnings: String =
            checked.warnings.iter().map(|warning| format!("  {}\n", self.warning(warning))).collect();
        self.headline(checked)
            + &self.interfaces(checked)
            + &self.failures(checked)
            + &warnings
            + &left_to_others(&[checked], "  ")
    }

    fn headline(&self, checked: &Checked) -> String {
        let (mark, status) = (self.paint(BOLD, &printable(&checked.mark)), self.status(checked.results.status()));
        let (ratio, title) = governing(checked);
        let ratio = ratio.map(|ratio| format!("  ratio {ratio}")).unwrap_or_default();
        format!("{mark} ({})  {status}{ratio}  {title}", checked.kind).trim_end().to_owned() + "\n"
    }

    /// The governing check at each interface.
    fn interfaces(&self, checked: &Checked) -> String {
        let results = &checked.results;
        let places = results.places().into_iter();
        let indices = places.filter_map(|place| results.governing_among(|check| check.id.place == place));
        let rows = worst_first(checked, indices).map(|(_, check)| {
            [
                (format!("  {}", check.id.place.title()), None),
                (ratio_of(check.outcome()), None),
                status_cell(Status::of(check.outcome().passes())),
                (printable(&check.id.title()), None),
                (printable(load_of(checked, check).trim_start()), None),
            ]
        });
        self.table(&rows.collect::<Vec<_>>())
    }

    fn failures(&self, checked: &Checked) -> String {
        let checks = &checked.results.checks;
        let failing = (0..checks.len()).filter(|&index| !checks[index].outcome().passes());
        let lines = worst_first(checked, failing).map(|(index, check)| {
            let cure = checked.cure(index).map(|cure| format!("      {}\n", printable(cure))).unwrap_or_default();
            format!("  {}  {}\n{cure}", self.status(Status::Ng), printable(&failure(checked, check)))
        });
        lines.collect()
    }

    /// One row for each connection.
    fn overview(&self, ranked: &[&Checked]) -> String {
        let headings = ["Mark", "Ratio", "Status", "Kind", "Governing check"].map(|text| (text.to_owned(), Some(BOLD)));
        let rows = ranked.iter().map(|checked| {
            let (ratio, title) = governing(checked);
            [
                (printable(&checked.mark), None),
                (ratio.unwrap_or_default(), None),
                status_cell(checked.results.status()),
                (checked.kind.to_owned(), None),
                (title, None),
            ]
        });
        self.table(&std::iter::once(headings).chain(rows).collect::<Vec<_>>())
    }

    /// Each warning once, over the marks that have it: joints of one type warn alike.
    fn shared_warnings(&self, checked: &[&Checked]) -> Vec<String> {
        let mut marks: IndexMap<&str, Vec<String>> = IndexMap::new();
        for checked in checked {
            checked.warnings.iter().for_each(|text| marks.entry(text).or_default().push(printable(&checked.mark)));
        }
        marks
            .iter()
            .map(|(warning, marks)| format!("{}\n{}", self.warning(warning), wrapped(marks, ",", "  ")))
            .collect()
    }

    fn verdict(&self, ranked: &[&Checked]) -> String {
        let tally = [Status::Ok, Status::ForcesOnly, Status::Ng].map(|status| {
            let count = ranked.iter().filter(|checked| checked.results.status() == status).count();
            (count > 0).then(|| format!(", {count} {}", status_word(status)))
        });
        let tally: String = tally.into_iter().flatten().collect();
        // By now the head of a long table has scrolled away.
        let mut rated = ranked.iter().filter_map(|checked| Some((governing(checked).0?, printable(&checked.mark))));
        let highest = rated.next().filter(|_| ranked.len() > FEW_CONNECTIONS);
        let highest = highest.map(|(ratio, mark)| format!("; highest ratio {ratio}, at {mark}")).unwrap_or_default();
        let status = self.status(overall_status(ranked.iter().copied()));
        format!("{status}: {}{tally}{highest}\n", counted(ranked.len(), "connection"))
    }

    /// The second column holds the ratios, which stand to the right. Color takes no width.
    fn table(&self, rows: &[[Cell; 5]]) -> String {
        let width = |(text, _): &Cell| text.chars().count();
        let widths: [usize; 5] = std::array::from_fn(|at| rows.iter().map(|row| width(&row[at])).max().unwrap_or(0));
        let line = |row: &[Cell; 5]| {
            let cells = row.iter().enumerate().map(|(at, cell @ (text, code))| {
                let text = code.map_or_else(|| text.clone(), |code| self.paint(code, text));
                let gap = " ".repeat(widths[at] - width(cell));
                if at == 1 { gap + &text } else { text + &gap }
            });
            cells.collect::<Vec<_>>().join("  ").trim_end().to_owned() + "\n"
        };
        rows.iter().map(line).collect()
    }

    fn warning(&self, warning: &str) -> String {
        format!("{} {}", self.paint(AMBER, "warning:"), printable(&plain(warning)))
    }

    fn status(&self, status: Status) -> String {
        self.paint(color_of(status), status_word(status))
    }

    fn paint(&self, code: &str, text: &str) -> String {
        if self.color { format!("\x1b[{code}m{text}\x1b[0m") } else { text.to_owned() }
    }
}

fn color_of(status: Status) -> &'static str {
    match status {
        Status::Ok => "32",
        Status::ForcesOnly => AMBER,
        Status::Ng => "1;31",
    }
}

fn status_cell(status: Status) -> Cell {
    (status_word(status).to_owned(), Some(color_of(status)))
}

/// A connection's ratio, if it has one, and what governs it.
fn governing(checked: &Checked) -> (Option<String>, String) {
    match checked.results.governing() {
        _ if checked.results.status() == Status::ForcesOnly => (None, "forces and values only".to_owned()),
        Some(check) => (Some(ratio_of(check.outcome())), printable(&full_title(&check.id))),
        None => (None, String::new()),
    }
}

fn worst_first(
    checked: &Checked,
    indices: impl Iterator<Item = usize>,
) -> impl Iterator<Item = (usize, &CheckSummary)> {
    let mut checks: Vec<_> = indices.map(|index| (index, &checked.results.checks[index])).collect();
    checks.sort_by(|(_, a), (_, b)| b.outcome().ratio().total_cmp(&a.outcome().ratio()));
    checks.into_iter()
}

/// What any of these connections leaves to others, or nothing.
fn left_to_others(checked: &[&Checked], indent: &str) -> String {
    let titles: IndexSet<&str> = checked.iter().flat_map(|checked| checked.left.left_to_others()).collect();
    let mut items: Vec<String> = titles.into_iter().map(str::to_owned).collect();
    let Some(first) = items.first_mut() else { return String::new() };
    first.insert_str(0, "Left to others: ");
    wrapped(&items, ";", indent)
}

/// Indented lines of items, with a mark between.
fn wrapped(items: &[String], mark: &str, indent: &str) -> String {
    let mut lines: Vec<String> = Vec::new();
    for item in items {
        match lines.last_mut() {
            Some(line) if line.chars().count() + item.chars().count() + 2 < LINE => *line += &format!("{mark} {item}"),
            _ => lines.push(format!("{indent}{item}")),
        }
    }
    lines.join(&format!("{mark}\n")) + "\n"
}
