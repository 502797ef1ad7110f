//! Files that cannot be formatted as they are written, and those that only seem so.

use super::files::{File, Folder};
use super::locales::Locale;
use super::messages::Language;
use super::{Input, check, expand, messages};

/// An English text and its German translation.
fn languages(english: &str, german: &str, problems: &mut Vec<String>) -> [Language; 2] {
    [("en", english), ("de", german)].map(|(tag, text)| {
        let file = File { path: tag.into(), name: tag.into(), text: text.into() };
        messages::parse(Folder { tag: tag.parse().unwrap(), files: vec![file] }, problems)
    })
}

/// The problems, and the code.
fn compile(english: &str, german: &str) -> (String, String) {
    let run = || {
        let mut problems = Vec::new();
        let languages = languages(english, german, &mut problems);
        let locales = languages.each_ref().map(|it| Locale::new(it.folder.tag.clone()));
        let functions = check::functions(&languages, &locales, &mut problems);
        let input: Input = syn::parse_quote!(mod strings = "locales", fallback = "en");
        let code =
            expand::module(&input, &quote::quote!(binding), &languages, &locales, &functions);
        (problems.join("\n"), code.to_string())
    };
    // A macro runs on a stack of this size, which is more than a test's.
    let thread = std::thread::Builder::new().stack_size(8 << 20);
    std::thread::scope(|scope| thread.spawn_scoped(scope, run).unwrap().join().unwrap())
}

fn problems(english: &str, german: &str) -> String {
    compile(english, german).0
}

/// The messages `m0` to `m{levels}`, where each is `body` with `NEXT` for the one after it.
fn chain(levels: usize, body: &str) -> String {
    let level = |n| format!("m{n} = {}\n", body.replace("NEXT", &format!("m{}", n + 1)));
    format!("{}m{levels} = end\n", (0..levels).map(level).collect::<String>())
}

#[test]
fn a_message_that_is_used_many_times_is_written_once() {
    let (problems, code) = compile(&chain(6, &"{ NEXT }".repeat(10)), "");
    assert_eq!(problems, "");
    assert_eq!([code.matches("Message (").count(), code.matches("Text (").count()], [60, 1]);
}

#[test]
fn a_billion_laughs_are_one_error() {
    assert_eq!(
        problems(&chain(40, &"{ NEXT }".repeat(10)), ""),
        "en:34: `m33` would be over 10 MB long, with the messages in it"
    );
    let through_arguments =
        format!("-ten = {}\n{}", "{ $x }".repeat(10), chain(40, "{ -ten(x: NEXT) }"));
    assert!(problems(&through_arguments, "").contains("would be over 10 MB long"));
}

#[test]
fn selections_that_branch_at_every_level_are_not_walked_path_by_path() {
    assert_eq!(problems(&chain(200, "{ $x ->\n [a] { NEXT }\n *[b] { NEXT }\n}"), ""), "");
}

#[test]
fn a_long_chain_of_references_is_one_error_and_does_not_overflow_the_stack() {
    assert_eq!(problems(&chain(500, "{ NEXT }"), ""), "");
    assert_eq!(
        problems(&chain(10_000, "{ NEXT }"), ""),
        "en:9500: `m9499` is nested more than 500 deep, with the messages in it"
    );
}

#[test]
fn a_cycle_is_found_across_languages_and_through_arguments() {
    let across = problems("a = { b }\nb = B", "b = { a }");
    assert!(across.contains("de:1: `b` refers to itself"), "{across}");
    assert!(
        problems("-t = { $x }\na = { -t(x: a) }", "").starts_with("en:2: `a` refers to itself")
    );
}

#[test]
fn an_option_of_number_that_would_do_nothing_is_refused_with_what_is_expected() {
    let with = |option| problems(&format!("a = {{ NUMBER($x, {option}) }}"), "");
    for option in ["style: \"decimal\"", "useGrouping: \"false\"", "maximumFractionDigits: 100"] {
        assert_eq!(with(option), "");
    }
    for (option, expected) in [
        ("style: \"percent\"", "`style`; expected `\"decimal\"`, with any sign or unit in"),
        ("currency: \"EUR\"", "`currency`; expected `type`, `minimumIntegerDigits`"),
        ("useGrouping: \"yes\"", "`useGrouping`; expected `\"true\"` or `\"false\"` or"),
        ("type: \"odd\"", "expected `\"cardinal\"` or `\"ordinal\"`"),
        ("minimumFractionDigits: 101", "a whole number from 0 to 100"),
        ("maximumSignificantDigits: 1.5", "a whole number from 1 to 21"),
        ("minimumSignificantDigits: 3, maximumSignificantDigits: 2", "above its"),
        ("minimumFractionDigits: 1, maximumSignificantDigits: 2", "keep one kind"),
    ] {
        let problems = with(option);
        assert!(problems.starts_with("en:1: `NUMBER` cannot take"), "{problems}");
        assert!(problems.contains(expected), "{problems}");
    }
}

#[test]
fn deep_nesting_is_an_error_and_does_not_overflow_the_stack() {
    for (opening, closing) in [("{", "}"), ("NUMBER(", ")"), ("$x ->\n *[a] ) {\"}\"} {", "}\n")] {
        let nested = |depth| format!("a = {{{}1{}}}", opening.repeat(depth), closing.repeat(depth));
        assert_eq!(problems(&nested(498), ""), "", "for {opening}");
        assert!(problems(&nested(100_000), "").contains("nested more than 500 deep"));
    }
    assert_eq!(problems(&format!("# {0}\na = {1}", "{".repeat(600), ":-( ".repeat(600)), ""), "");
}

#[test]
fn a_syntax_error_names_a_character_that_cannot_be_seen() {
    assert!(problems("a\u{a0}= b", "").ends_with("but found the invisible U+00A0"));
}

#[test]
fn only_the_apps_own_languages_reach_its_code() {
    let (_, code) = compile("a = A", "a = B");
    assert_eq!(code.matches("Route {").count(), 2);
    assert_eq!(code.matches("cardinal :").count(), 2);
}
