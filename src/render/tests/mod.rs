//! Whole reports, read back as a reader would meet them.

mod fixture;
#[cfg(feature = "pdf")]
mod sheets;

use pulldown_cmark::{Event, Options, Parser, Tag};

use super::*;
use fixture::Fixture;

const HOSTILE: &str = r#"- #read("x") $5 <b> {{ 1 }} $a$ * _ \ | @x // -- ] 'q' &amp; `c` ~"#;

fn hostile() -> Fixture {
    Fixture { words: HOSTILE.to_owned(), ..Fixture::default() }
}

fn files(fixture: &Fixture, format: Format) -> Result<Vec<Output>, Diagnostic> {
    fixture.with_report(|report| render(report, &[format], "job"))
}

fn text_file(fixture: &Fixture, format: Format) -> String {
    String::from_utf8(files(fixture, format).unwrap().remove(0).bytes).unwrap()
}

#[test]
fn the_users_words_stay_text_in_markdown() {
    let markdown = text_file(&hostile(), Format::Markdown);
    let mut text = String::new();
    for event in Parser::new_ext(&markdown, Options::all() - Options::ENABLE_SMART_PUNCTUATION) {
        match event {
            Event::Text(piece) => text += &piece,
            Event::Html(html) | Event::InlineHtml(html) => {
                assert!(html.starts_with("<a id=") || &*html == "</a>", "{html}")
            }
            Event::Start(Tag::Image { dest_url, .. }) => assert!(dest_url.starts_with("job."), "{dest_url}"),
            _ => {}
        }
    }
    assert_eq!(text.matches(HOSTILE).count(), markdown.matches(r#"read("x")"#).count());
    assert!(text.contains(&format!("Check 2. {HOSTILE}")) && text.contains("<script>x</script> plan (plan.png)"));
}

#[test]
fn markdown_names_each_of_its_images() {
    let files = files(&Fixture::default(), Format::Markdown).unwrap();
    let names: Vec<&str> = files.iter().map(|file| file.name.as_str()).collect();
    assert_eq!(names, ["job.md", "job.VB-1.sketch.svg", "job.VB-1.failure-path.svg"]);
    assert!(names[1..].iter().all(|name| String::from_utf8_lossy(&files[0].bytes).contains(&format!("]({name})"))));
}

#[test]
fn json_gives_results_unrounded_and_steps_as_printed() {
    let json: serde_json::Value = serde_json::from_str(&text_file(&hostile(), Format::Json)).unwrap();
    let joint = &json["connections"][0];
    assert_eq!(joint["mark"], HOSTILE);
    let check = &joint["cases"][1]["checks"][0];
    assert_eq!((&check["id"], &check["demand"]), (&"above.brace_to_gusset.gusset.block_shear".into(), &90.0.into()));
    let substituted: Vec<_> = joint["steps"].as_array().unwrap().iter().map(|step| &step["substituted"]).collect();
    let strength = "0.75 * (min(0.60 * (65 ksi) * (4.5625 in^2), 400 kip) + (65 ksi) * (0.625 in)^2)";
    for expected in [strength, "(12 in) / (0.625 in)", "2 * (0.625 in)", "abs(120.7 kip) / (500 kip)"] {
        assert!(substituted.contains(&&expected.into()), "{expected} in {substituted:?}");
    }
}

#[test]
#[cfg(not(feature = "pdf"))]
fn a_pdf_is_refused_without_the_typesetter() {
    let error = files(&Fixture::default(), Format::Pdf).unwrap_err();
    assert!(error.hint.is_some_and(|hint| hint.contains("feature `pdf`")), "{}", error.message);
}
