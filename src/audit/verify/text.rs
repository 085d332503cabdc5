//! What `verify` found, in words.

use super::Findings;
use crate::audit::{Bundle, VERSION};
use crate::render::prose::{counted, printable};

const LONGEST_QUOTE: usize = 70;

pub fn findings_text(findings: &Findings, bundle: &Bundle) -> String {
    let mut lines = Vec::new();
    if bundle.version != VERSION {
        let version = &bundle.version;
        lines.push(format!(
            "note: bracecalc {version} made this PDF, and this is {VERSION}. If sheets differ, verify with {version}."
        ));
    }
    let templates = bundle.templates().join(", ");
    if !templates.is_empty() {
        lines.push(format!(
            "warning: the job has its own templates ({}), so the wording of the pages is the sender's. \
             Rely on the verdicts above.",
            printable(&templates)
        ));
    }
    if findings.is_active {
        lines.push("warning: the PDF has a script or an XFA form, which can change what a viewer shows.".to_owned());
    }
    let (found, expected) = findings.counts;
    if found != expected {
        let odd: Vec<usize> = (found.min(expected) + 1..=found.max(expected)).collect();
        let (word, has) = (if found < expected { "missing" } else { "extra" }, counted(found, "sheet"));
        lines.push(format!("{word}: {}. The PDF has {has}, and its inputs give {expected}.", sheets(&odd)));
    }
    if !findings.differing.is_empty() {
        lines.push(format!("different: {}", sheets(&findings.differing)));
    }
    lines.extend(findings.explanations.iter().map(|(sheet, explanation)| format!("  sheet {sheet}: {explanation}")));
    let (cover, others): (Vec<usize>, Vec<usize>) = findings.added_to.iter().partition(|sheet| **sheet == 1);
    let unverified = [
        (&cover, "content was added to the cover. Compare its verdict with the one above."),
        (&others, "content was added, which could hide a number."),
        (&findings.annotated, "annotations, such as stamps, signatures or markups, can cover what is printed."),
    ];
    for (numbers, cause) in unverified.into_iter().filter(|(numbers, _)| !numbers.is_empty()) {
        lines.push(format!("not verified: {}: {cause}", sheets(numbers)));
    }
    let agreement = format!("AGREES: the {} show what the embedded inputs give", counted(found, "sheet"));
    let is_all_verified = cover.is_empty() && findings.annotated.is_empty();
    lines.push(if findings.agrees() {
        format!("{agreement}{}.", if is_all_verified { "" } else { ", apart from what is not verified" })
    } else if bundle.version != VERSION && !findings.shows_this_version {
        format!(
            "NOT VERIFIED: sheets can differ between versions, so only bracecalc {} can tell whether these were altered.",
            bundle.version
        )
    } else {
        "DOES NOT AGREE: the pages are not those that the embedded inputs give.".to_owned()
    });
    lines.join("\n") + "\n"
}

/// `sheets 1-3, 7`.
fn sheets(numbers: &[usize]) -> String {
    let range = |run: &[usize]| match run {
        [first, .., last] => format!("{first}-{last}"),
        _ => run.iter().map(usize::to_string).collect(),
    };
    let ranges: Vec<String> = numbers.chunk_by(|this, next| this + 1 == *next).map(range).collect();
    format!("{} {}", if numbers.len() == 1 { "sheet" } else { "sheets" }, ranges.join(", "))
}

pub fn first_difference(found: &[String], expected: &[String]) -> String {
    let Some(run) = (0..found.len().max(expected.len())).find(|run| found.get(*run) != expected.get(*run)) else {
        return "its text reads the same, but its lines, images, fonts or positions differ".to_owned();
    };
    let [found, expected] = [found, expected].map(|runs| runs.get(run).map_or("", String::as_str));
    let alike = found.chars().zip(expected.chars()).take_while(|(a, b)| a == b).count();
    let [found, expected] = [found, expected].map(|text| {
        let quote: String = text.chars().skip(alike.saturating_sub(LONGEST_QUOTE / 2)).take(LONGEST_QUOTE).collect();
        if quote.is_empty() { "nothing".to_owned() } else { format!("`{}`", printable(&quote)) }
    });
    format!("shows {found} where the inputs give {expected}")
}
