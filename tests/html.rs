//! The HTML report, read without a browser.

use std::collections::HashSet;
use std::fs;

use base64::prelude::{BASE64_STANDARD, Engine};
use bracecalc::{Format, Job};
use pulldown_cmark::{CodeBlockKind, Event, Parser, Tag};

use crate::support::{JOINT, calc, edited, evaluate, file_names, program, project_path, report};

const MARKUP: &str = r#"<script>a('b')</script> {{ 1 }} &amp; "c" --></title>"#;

const EXAMPLES: [&str; 10] = [
    "base-column-web",
    "brace-round-hss",
    "chevron-inverted-v",
    "corner-overloaded",
    "crossing-slotted-hss",
    "force-methods",
    "hanger-plate",
    "seismic-scbf-corner",
    "splice-bolted",
    "transfer-to-a-corner",
];

const ENTITIES: [(&str, &str); 6] =
    [("&lt;", "<"), ("&gt;", ">"), ("&quot;", "\""), ("&#39;", "'"), ("&#8194;", " "), ("&amp;", "&")];

/// An element, or a run of text, which has no name.
#[derive(Default)]
struct Node {
    name: String,
    attributes: Vec<(String, String)>,
    children: Vec<Node>,
    text: String,
}

impl Node {
    /// Reads a page by the rules of XML, which forgive nothing.
    fn parse(html: &str) -> Node {
        let mut open = vec![Node::default()];
        for piece in html.strip_prefix("<!DOCTYPE html>\n<").unwrap().split('<') {
            let (tag, text) = piece.split_once('>').unwrap();
            if !tag.starts_with('/') {
                open.push(Node::opened(tag.trim_end_matches('/')));
            }
            if tag.starts_with('/') || tag.ends_with('/') {
                let node = open.pop().unwrap();
                assert!(tag.strip_prefix('/').is_none_or(|name| name == node.name), "<{tag}> ends <{}>", node.name);
                open.last_mut().unwrap().children.push(node);
            }
            let text = (!text.is_empty()).then(|| Node { text: unescaped(text), ..Node::default() });
            open.last_mut().unwrap().children.extend(text);
        }
        assert_eq!(open.len(), 1, "an element is left open");
        open.remove(0)
    }

    fn opened(tag: &str) -> Node {
        let (name, mut rest) = tag.split_once(' ').unwrap_or((tag, ""));
        let mut attributes = Vec::new();
        while let Some((key, quoted)) = rest.split_once('=') {
            assert!(quoted.starts_with(['"', '\'']), "<{tag}>");
            let (value, after) = quoted[1..].split_once(&quoted[..1]).unwrap();
            attributes.push((key.trim().to_owned(), unescaped(value)));
            rest = after;
        }
        assert_eq!(rest, "", "<{tag}>");
        Node { name: name.to_owned(), attributes, ..Node::default() }
    }

    fn all(&self) -> Vec<&Node> {
        std::iter::once(self).chain(self.children.iter().flat_map(Node::all)).collect()
    }

    fn named(&self, name: &str) -> Vec<&Node> {
        self.all().into_iter().filter(|node| node.name == name).collect()
    }

    fn of_class(&self, class: &str) -> Vec<&Node> {
        self.all().into_iter().filter(|node| node.attribute("class") == Some(class)).collect()
    }

    fn attribute(&self, wanted: &str) -> Option<&str> {
        self.attributes.iter().find(|(key, _)| key == wanted).map(|(_, value)| value.as_str())
    }

    fn values(&self, key: &str) -> Vec<&str> {
        self.all().into_iter().filter_map(|node| node.attribute(key)).collect()
    }

    fn shown(&self) -> String {
        self.all().into_iter().map(|node| node.text.as_str()).collect()
    }

    /// What a link leads to.
    fn target(&self, link: &Node) -> &Node {
        let id = link.attribute("href").unwrap().strip_prefix('#');
        self.all().into_iter().find(|node| node.attribute("id") == id).unwrap()
    }
}

fn unescaped(text: &str) -> String {
    let known: usize = ENTITIES.iter().map(|(entity, _)| text.matches(entity).count()).sum();
    assert_eq!(text.matches('&').count(), known, "a bare ampersand in {text}");
    ENTITIES.iter().fold(text.to_owned(), |text, (entity, character)| text.replace(entity, character))
}

/// Reads a page, and asserts what must hold of every one.
fn sound(html: &str) -> Node {
    let page = Node::parse(html);
    let mut ids = HashSet::new();
    page.values("id").into_iter().for_each(|id| assert!(ids.insert(id), "two elements are {id}"));
    for address in page.values("href") {
        assert!(address.strip_prefix('#').is_some_and(|id| ids.contains(id)), "{address} leads nowhere");
    }
    assert!(page.values("src").iter().all(|address| address.starts_with("data:image/")));
    let style = page.named("style")[0].shown();
    assert!(!style.contains("@import") && style.matches("url(").count() == style.matches("url(data:").count());
    assert!(page.values("content")[0].starts_with("default-src 'none';"));
    for node in page.all() {
        assert!(!["script", "link", "iframe", "object", "embed", "form", "base"].contains(&node.name.as_str()));
        assert!(node.attributes.iter().all(|(key, _)| !key.starts_with("on")));
        match node.name.as_str() {
            "mfrac" | "msub" | "msup" | "mover" => assert_eq!(node.children.len(), 2),
            "msubsup" => assert_eq!(node.children.len(), 3),
            _ => {}
        }
    }
    page
}

fn page_of(source: &str) -> Node {
    sound(&report(&evaluate("test.brace", source), Format::Html))
}

/// The numbers, signs and relations of an equation, in order.
fn arithmetic(equation: &str) -> Vec<String> {
    let spaced = |character: char| match character {
        '0'..='9' | '.' => character.to_string(),
        '+' | '=' | '<' | '>' | '≤' | '≥' | '×' | '/' => format!(" {character} "),
        '-' | '−' => " - ".to_owned(),
        _ => " ".to_owned(),
    };
    let spaced: String = equation.chars().map(spaced).collect();
    spaced.split_whitespace().filter(|token| *token != ".").map(str::to_owned).collect()
}

fn markdown_equations(markdown: &str) -> Vec<Vec<String>> {
    let signs = [("\\le ", "≤"), ("\\ge ", "≥"), ("\\lt ", "<"), ("\\gt ", ">"), ("\\times", "×")];
    let events: Vec<Event> = Parser::new(markdown).collect();
    let equation = |pair: &[Event]| match pair {
        [Event::Start(Tag::CodeBlock(CodeBlockKind::Fenced(kind))), Event::Text(latex)] if &**kind == "math" => {
            Some(arithmetic(&signs.iter().fold(latex.to_string(), |latex, (name, sign)| latex.replace(name, sign))))
        }
        _ => None,
    };
    events.windows(2).filter_map(equation).collect()
}

#[test]
fn each_kind_of_example_is_sound_and_has_the_numbers_and_verdicts_of_its_markdown() {
    for name in EXAMPLES {
        let path = project_path(&format!("examples/{name}.brace"));
        let evaluation = evaluate(&path, fs::read(&path).unwrap());
        let (page, markdown) = (sound(&report(&evaluation, Format::Html)), report(&evaluation, Format::Markdown));
        let tokens = |node: &Node| node.all().iter().map(|node| node.text.as_str()).collect::<Vec<_>>().join(" ");
        let equations: Vec<_> = page.of_class("equation").into_iter().map(|node| arithmetic(&tokens(node))).collect();
        // The two break their lines in different places, and a product that is broken gains a sign.
        let unbroken = |equation: &Vec<String>| equation.join(" ").replace(" ×", "").replace(" /", "");
        let expected = markdown_equations(&markdown);
        assert!(!expected.is_empty() && equations.len() == expected.len(), "{name}");
        for (found, expected) in equations.iter().zip(&expected) {
            assert_eq!(unbroken(found), unbroken(expected), "{name}");
        }
        let verdicts: Vec<String> = page.of_class("ratio").into_iter().map(Node::shown).collect();
        let expected = markdown.lines().filter_map(|line| line.strip_prefix("> **Ratio ")?.split_once("**"));
        let expected: Vec<String> = expected.map(|(words, _)| format!("ratio {}", words.replace(':', ""))).collect();
        assert_eq!(verdicts, expected, "{name}");
        assert_eq!(page.named("svg").len(), markdown.matches(".svg)").count(), "{name}");
    }
}

#[test]
fn an_abridged_package_is_sound_and_lists_every_joint() {
    let folder = tempfile::tempdir().unwrap();
    let arguments = ["build", "--format", "html", "--detail", "governing", "--out", "."];
    program(folder.path()).args(arguments).arg(project_path("examples/job/office.brace")).assert().success();
    assert_eq!(file_names(folder.path()), ["office.html"]);
    let page = sound(&fs::read_to_string(folder.path().join("office.html")).unwrap());
    let joints: Vec<String> = page.named("summary").into_iter().map(Node::shown).collect();
    assert_eq!(joints.len(), 50);
    assert!(joints.iter().all(|joint| joint.ends_with("OK")) && joints.iter().any(|joint| joint.contains("tabulated")));
}

#[test]
fn a_symbol_leads_to_its_definition() {
    let page = page_of(&calc("let a = 2 in \"First\"\nlet b = 3 * a \"Second\"\nlet c = 0.5^(b / a) \"Third\""));
    let links = page.of_class("equation").pop().unwrap().named("a");
    let reached = |link: &Node| (link.shown(), page.target(link).of_class("meaning")[0].shown());
    let expected = [("b", "Second"), ("a", "First")].map(|(name, meaning)| (name.to_owned(), meaning.to_owned()));
    assert_eq!(links.into_iter().map(reached).collect::<Vec<_>>(), expected);
}

#[test]
fn the_contents_lead_to_each_failing_check_and_to_no_other() {
    let page = page_of(&calc("check \"holds\" 1 <= 2\ncheck \"breaks\" 3 <= 2"));
    let contents = page.named("nav")[0];
    let [failing] = contents.of_class("level-3")[..] else { panic!("{}", contents.shown()) };
    let heading = page.target(failing).shown();
    assert!(heading.to_lowercase().contains("breaks") && heading.ends_with("NG"), "{heading}");
    assert!(contents.of_class("status ok").is_empty() && page.of_class("banner ok").is_empty());
    assert_eq!(["banner ng", "verdict ng", "verdict ok"].map(|class| page.of_class(class).len()), [2, 1, 1]);
}

#[test]
fn what_is_not_checked_is_never_ok() {
    let shown = page_of(&calc("let a = 1")).named("body")[0].shown();
    assert!(shown.contains("NOT CHECKED") && !shown.contains("OK"), "{shown}");
}

#[test]
fn markup_in_a_name_a_mark_or_a_load_prints_as_typed() {
    let [name, mark, load] = ["name", "mark", "load"].map(|role| format!("{role} {MARKUP}"));
    let relabeled = |source: &str, block: &str, label: &str| {
        let opening = format!("{block} \"");
        let old = source.split_once(&opening).unwrap().1.split_once('"').unwrap().0;
        edited(source, &format!("{opening}{old}\""), &format!("{block} {label:?}"))
    };
    let joint = relabeled(&relabeled(JOINT, "corner", &mark), "load", &load);
    let page = page_of(&format!("project {{ name = {name:?}; firm = {name:?} }}\n{joint}"));
    assert_eq!(page.named("title")[0].shown(), name);
    let shown = page.shown();
    assert!([name, mark, load].iter().all(|text| shown.contains(text)));
    assert_eq!(shown.matches("script>a(").count(), shown.matches(MARKUP).count());
}

#[test]
fn a_note_keeps_its_style_and_runs_and_loads_nothing() {
    let note = "**Bold** <b onclick='x'>raw</b> `<i>` [go](javascript:x) ![far](https://example.com/a.png)\n\n\
        <script>x</script>\n\n3. third\n\n| a | b |\n|---|--:|\n| 1 | <u> |\n";
    let page = page_of(&calc(&format!("note \"\"\"\n{note}\"\"\"\nlet a = 1")));
    let note = page.of_class("note")[0];
    let first = |name: &str| note.named(name)[0].shown();
    assert_eq!(first("p"), "Bold <b onclick='x'>raw</b> <i> go (javascript:x) far (https://example.com/a.png)");
    assert_eq!(["strong", "code", "pre", "li"].map(first), ["Bold", "<i>", "<script>x</script>", "third"]);
    assert_eq!(note.values("start"), ["3"]);
    assert_eq!(note.of_class("right").into_iter().map(Node::shown).collect::<Vec<_>>(), ["b", "<u>"]);
    assert!(note.values("href").is_empty() && note.values("src").is_empty());
}

/// The HTML of a job whose `project` block names one other file.
fn with_file(entry: &str, name: &str, text: &str) -> Result<String, String> {
    let folder = tempfile::tempdir().unwrap();
    fs::create_dir(folder.path().join("firm")).unwrap();
    fs::write(folder.path().join("firm").join(name), text).unwrap();
    fs::write(folder.path().join("a.brace"), format!("project {{ {entry} }}\n{}", calc("let a = 1"))).unwrap();
    let outputs = Job::load(folder.path().join("a.brace")).and_then(|job| job.evaluate()?.render(&[Format::Html]));
    let [output] = &outputs.map_err(|error| error.to_string())?[..] else { panic!("there is more than one file") };
    Ok(String::from_utf8(output.bytes.clone()).unwrap())
}

#[test]
fn a_logo_is_embedded_as_an_image_and_a_broken_one_is_refused() {
    let logo =
        "<svg xmlns='http://www.w3.org/2000/svg' width='9' height='9'><rect id='cover' width='9' height='9'/></svg>";
    let page = sound(&with_file("logo = \"firm/a.svg\"", "a.svg", logo).unwrap());
    assert_eq!(page.values("src"), [format!("data:image/svg+xml;base64,{}", BASE64_STANDARD.encode(logo))]);
    assert!(with_file("logo = \"firm/a.svg\"", "a.svg", "<svg").unwrap_err().contains("the logo cannot be read"));
}

#[test]
fn a_firm_replaces_the_template() {
    let own = |text| with_file("templates = \"firm\"; name = \"A & B\"", "report.html.tera", text);
    assert_eq!(own("{{ title }}: {{ parts[1].banner.word }}").unwrap(), "A &amp; B: NOT CHECKED");
    assert!(own("{{ nothing }}").unwrap_err().contains("report.html.tera failed"));
}

#[test]
fn the_same_source_gives_the_same_bytes() {
    let [first, second] = [(); 2].map(|()| report(&evaluate("test.brace", JOINT), Format::Html));
    assert!(first == second && first.contains("<svg"));
}
