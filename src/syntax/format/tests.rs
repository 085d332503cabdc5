use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

use super::{format, proof, tree_of};

#[track_caller]
fn assert_becomes(typed: &str, expected: &str) {
    assert_eq!(format(typed).unwrap(), expected);
    assert_eq!(format(expected).unwrap(), expected, "a second pass changes it");
}

#[test]
fn blanks_are_evened_out_and_values_are_left_alone() {
    assert_becomes("a{b=1  1/2 in;;c=\"x  ; y\" ;d=}", "a { b = 1  1/2 in; c = \"x  ; y\"; d = }\n");
    assert_becomes(
        "LET  x=6\" \"a # b\"\nnote“n”\ncheck\"c\"x<=1",
        "LET x = 6\" \"a # b\"\nnote “n”\ncheck \"c\" x<=1\n",
    );
    assert_becomes("a  b\"c\"like\"d\"\n{ }  e{}", "a b \"c\" like \"d\" {}; e {}\n");
    assert_becomes(" \n;\n", "");
}

#[test]
fn a_block_of_many_lines_has_its_braces_on_their_own() {
    assert_becomes(
        "\n\na { b = 1; c = 2\n\n\n\td { e = 3\n\n} }\n\n",
        "a {\n  b = 1; c = 2\n\n  d {\n    e = 3\n  }\n}\n",
    );
    assert_becomes("a {\n\nnote \"\"\"x \n\n\n y\"\"\"\n}", "a {\n  note \"\"\"x \n\n\n y\"\"\"\n}\n");
}

#[test]
fn comments_stay_with_their_lines() {
    assert_becomes(
        "#t \na {#h\n#o\nb = 1#x\ncc = 22 # y\n} #e",
        "#t\na {  #h\n  #o\n  b = 1    #x\n  cc = 22  # y\n}  #e\n",
    );
    assert_becomes("a # before\n{\nb = 1\n}", "a {  # before\n  b = 1\n}\n");
    assert_becomes("a = Job; #12\n\nb = Job #12", "a = Job;  #12\n\nb = Job  #12\n");
}

#[test]
fn neighboring_blocks_stand_in_columns() {
    assert_becomes(
        "j {\ncolumn {a=1}\nbeam {a=1}\nx_to_y slotted {}\nx_to_yz end_plate {}\n}",
        "j {\n  column { a = 1 }\n  beam   { a = 1 }\n  x_to_y  slotted   {}\n  x_to_yz end_plate {}\n}\n",
    );
}

#[test]
fn labeled_blocks_stand_in_columns_only_if_their_author_began_to() {
    assert_becomes("beam  \"B\" {}\nbrace \"D\" {}", "beam  \"B\" {}\nbrace \"D\" {}\n");
    let ragged = "load \"E\" { a = 1; b = 2 }\nload \"West\" { a = -10; b = 2 }\n";
    assert_becomes(ragged, ragged);
    let aligned = "load \"E\"    { a = 1;   b = 2 }\nload \"West\" { a = -10; b = 2 }\n";
    assert_becomes(&ragged.replacen("; ", ";  ", 1), aligned);
}

#[test]
fn line_ends_and_the_byte_order_mark_are_kept() {
    assert_becomes("\u{feff}a {\r\nb=1\n}", "\u{feff}a {\r\n  b = 1\r\n}\r\n");
    assert_becomes("a {\rb=1\r}", "a {\r  b = 1\r}\r");
}

#[test]
fn mistakes_are_refused() {
    for (typed, cause) in [("a {", "never closed"), ("a b c", "neither"), ("let x = (1", "brackets"), ("\0", "control")]
    {
        assert!(format(typed).unwrap_err()[0].message.contains(cause), "{typed}");
    }
}

#[test]
fn the_proof_notices_any_change() {
    let source = "a b \"c\" like \"d\" { e = 1; let f = -min(g, 2 in) * 3 \"h\"; check \"i\" j <= 4; note \"k\" }";
    let tree = tree_of(source).unwrap();
    let changes = [("a b", "a z"), ("\"d", "\"z"), ("= 1", "= 9"), ("(g", "(z"), ("2 in", "2 ft"), ("*", "/")];
    for (old, new) in
        changes.into_iter().chain([("\"h", "\"z"), ("<=", ">="), ("note", "include"), (" }", "; z = 1 }")])
    {
        assert!(!proof::same_block(&tree, &tree_of(&source.replacen(old, new, 1)).unwrap()), "{old}");
    }
}

/// Sound sources, laid out at random.
fn sources() -> impl Strategy<Value = String> {
    let one_of = |choices: &'static [&'static str]| prop::sample::select(choices).prop_map(str::to_owned);
    let end = move || one_of(&[";", ";   ", " ; ", "\n", "\r\n\n\n\t", " # c; }\n", "; #1\n", "#2\n", "\n#\n"]);
    let statement = one_of(&[
        "a=1",
        "long_key  =  14'-6 1/2\"",
        "t = \"x # ; }\"",
        "e =",
        "let  θ=2 * 3\" “d”",
        "check\"c\" a ≤ b",
        "note \"\"\"\n  x \n\n\n   y\"\"\"",
        "include \"f\"",
    ]);
    let body = move |inner| prop::collection::vec((inner, end()), 0..5);
    let joined = |parts: Vec<(String, String)>| parts.into_iter().map(|(a, b)| a + &b).collect::<String>();
    let nested = statement.prop_recursive(3, 24, 4, move |inner| {
        let heading =
            one_of(&["b{", "beam   {", "x  y {\n", "xx yyy{", "l \"é\"  {", "l \"m\"like\"n\" # h\n {", "z\n{"]);
        (heading, body(inner)).prop_map(move |(heading, parts)| heading + &joined(parts) + "}")
    });
    body(nested.boxed()).prop_map(joined)
}

proptest! {
    #![proptest_config(Config { cases: 400, rng_seed: RngSeed::Fixed(5), failure_persistence: None, ..Config::default() })]

    #[test]
    fn a_sound_source_keeps_its_words_and_settles_at_once(source in sources()) {
        let new = format(&source).unwrap();
        prop_assert_eq!(&format(&new).unwrap(), &new);
        // A `{` may pass a comment in its heading.
        let words = |text: &str| text.replace(|c: char| c.is_whitespace() || matches!(c, ';' | '{'), "");
        prop_assert_eq!(words(&new), words(&source));
    }

    #[test]
    fn any_text_is_refused_or_settles_at_once(source in "([ab1=;#{}\"“\\\\ \n\r\u{a0}]|a = |a \\{|\"\"\"|note ){0,14}") {
        match format(&source) {
            Ok(new) => prop_assert_eq!(&format(&new).unwrap(), &new),
            Err(mistakes) => prop_assert!(!mistakes.is_empty()),
        }
    }
}
