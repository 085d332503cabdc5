//! The typeset report.

use typst::layout::{Frame, FrameItem};
use typst_layout::PagedDocument;

use super::*;
use crate::record::{Basis, Design, Logo};
use crate::units::UnitSystem;

/// Lays out the `.typ` file with nothing beside it.
fn sheets(fixture: &Fixture) -> PagedDocument {
    pdf::lay_out(text_file(fixture, Format::Typst), None).unwrap()
}

/// Each run of text in a frame, with the position of its right end.
fn runs(frame: &Frame, left: f64) -> Vec<(String, f64)> {
    let of_item = |(at, item): &(typst::layout::Point, FrameItem)| match item {
        FrameItem::Group(group) => runs(&group.frame, left + at.x.to_pt()),
        FrameItem::Text(text) => vec![(text.text.to_string(), left + at.x.to_pt() + text.width().to_pt())],
        _ => Vec::new(),
    };
    frame.items().flat_map(of_item).collect()
}

/// The text of each sheet, without the spaces that line breaks make uncertain.
fn sheet_texts(fixture: &Fixture) -> Vec<String> {
    let text = |frame| runs(frame, 0.0).into_iter().map(|(text, _)| text.replace([' ', '\u{a0}'], "")).collect();
    sheets(fixture).pages().iter().map(|page| text(&page.frame)).collect()
}

#[test]
fn the_users_words_print_as_typed_on_every_sheet() {
    let (texts, typed) = (sheet_texts(&hostile()), HOSTILE.replace(' ', ""));
    for (index, text) in texts.iter().enumerate() {
        assert!(text.contains(&format!("PROJECT{typed}")), "{text}");
        assert!(text.contains(&format!("Sheet{}of{}", index + 1, texts.len())), "{text}");
    }
    let all = texts.concat();
    for expected in
        [format!("Check2.{typed}Governingload:{typed}0"), format!("grade={typed}†"), "<script>x</script>".into()]
    {
        assert!(all.contains(&expected), "{expected}");
    }
}

#[test]
fn long_names_formulas_and_lists_of_loads_stay_inside_the_margins() {
    let basis = Basis { units: UnitSystem::Si, design: Design::Asd, ..Fixture::default().basis };
    let loads = (0..14).map(|load| 37.3 * f64::from(load)).collect();
    for page in sheets(&Fixture { words: "W".repeat(70), basis, loads, terms: 9, ..Fixture::default() }).pages() {
        for (text, right) in runs(&page.frame, 0.0) {
            assert!(right < page.frame.width().to_pt() - 44.0, "`{text}` overhangs sheet {}", page.number);
        }
    }
}

#[test]
fn the_cover_says_ok_only_when_all_is_checked_and_passes() {
    assert!(sheet_texts(&Fixture::default())[0].contains("OK1of1connectionpasses"));
    let failing = &sheet_texts(&Fixture { loads: vec![900.0], ..Fixture::default() })[0];
    assert!(failing.contains("NG1of1connectionfails:VB-1") && !failing.contains("OK"));
    let forces_only = Fixture { forces_only: true, ..Fixture::default() };
    let terminal = forces_only.with_report(|report| results_text(&[report.chapters[0].checked], false));
    for text in [sheet_texts(&forces_only).concat(), text_file(&forces_only, Format::Markdown), terminal] {
        assert!(!text.contains("OK") && text.contains("CHECKED"), "{text}");
    }
}

#[test]
fn two_builds_give_the_same_archival_pdf() {
    let [first, second] = [(); 2].map(|()| files(&Fixture::default(), Format::Pdf).unwrap());
    assert!(first == second);
    assert!(String::from_utf8_lossy(&first[0].bytes).contains("<pdfaid:part>3</pdfaid:part>"));
}

#[test]
fn a_character_that_no_font_has_is_an_error() {
    let error = files(&Fixture { words: "節点 1".to_owned(), ..Fixture::default() }, Format::Pdf).unwrap_err();
    assert!(error.message.contains("no `点` (U+70B9), which is in `節点 1`"), "{}", error.message);
}

#[test]
fn a_logo_is_embedded_and_a_bad_one_is_an_error() {
    let with = |extension, bytes: &[u8]| Fixture {
        logo: Some(Logo { extension, bytes: bytes.to_vec() }),
        ..Fixture::default()
    };
    let good = with("svg", b"<svg xmlns='http://www.w3.org/2000/svg' width='9' height='3'><circle r='2'/></svg>");
    assert!(sheets(&good).pages().len() > 1 && files(&good, Format::Pdf).is_ok());
    let error = files(&with("png", b"not an image"), Format::Pdf).unwrap_err();
    assert!(error.message.starts_with("the logo cannot be read as a .png image"), "{}", error.message);
}
