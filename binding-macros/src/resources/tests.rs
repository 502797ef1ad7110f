//! Files that Fluent's crates would not format as they are written, or would not explain.

use super::files::{File, Folder};
use super::{check, messages};

/// The problems of an English text and its German translation.
fn problems(english: &str, german: &str) -> String {
    let mut problems = Vec::new();
    let languages = [("en", english), ("de", german)].map(|(tag, text)| {
        let file = File { path: tag.into(), name: tag.into(), text: text.into() };
        messages::parse(Folder { tag: tag.parse().unwrap(), files: vec![file] }, &mut problems)
    });
    check::functions(&languages, &mut problems);
    problems.join("\n")
}

#[test]
fn a_message_may_fill_in_a_hundred_placeables_with_those_of_its_parts() {
    let text = |more| format!("part = {}\nwhole = {{ part }}{more}", "{ $x }".repeat(99));
    assert_eq!(problems(&text(""), ""), "");
    assert!(problems(&text("{ $y }"), "").starts_with("en:2: `whole` has more than 100"));
}

#[test]
fn only_the_longest_variant_counts_towards_the_placeables() {
    let text = |count| format!("a = {{ $x ->\n [b] {0}\n *[c] {0}\n}}", "{ $x }".repeat(count));
    assert_eq!(problems(&text(99), ""), "");
    assert!(problems(&text(100), "").starts_with("en:1: `a` has more than 100"));
}

#[test]
fn selections_that_branch_at_every_level_are_not_walked_path_by_path() {
    let level = |n| format!("m{n} = {{ $x ->\n [a] {{ m{0} }}\n *[b] {{ m{0} }}\n}}\n", n + 1);
    assert_eq!(problems(&format!("{}m45 = end", (0..45).map(level).collect::<String>()), ""), "");
}

#[test]
fn a_term_may_not_have_the_name_of_a_message() {
    assert!(problems("-app = A\napp = { -app }", "").contains("`-app` has the name of"));
    assert!(problems("app = A", "-app = B").starts_with("de:1: `-app` has the name of"));
}

#[test]
fn a_translation_hides_all_of_the_message_that_it_replaces() {
    let english = "save = Save\n .hint = Saves\nhelp = { save.hint }";
    assert_eq!(problems(english, "save = Sichern"), "");
    let problems = problems(english, "save = Sichern\nhelp = { save.hint }");
    assert!(problems.starts_with("de:2: `help` needs `save.hint`"), "{problems}");
}

#[test]
fn an_option_of_number_that_would_do_nothing_or_overflow_is_refused() {
    let with = |option| problems(&format!("a = {{ NUMBER($x, {option}) }}"), "");
    for option in ["type: \"ordinal\"", "useGrouping: \"false\"", "maximumFractionDigits: 15"] {
        assert_eq!(with(option), "");
    }
    for option in ["style: \"percent\"", "minimumFractionDigits: 20", "type: \"odd\""] {
        assert!(with(option).starts_with("en:1: `NUMBER` cannot take"), "for {option}");
    }
}

#[test]
fn deep_nesting_is_an_error_and_does_not_overflow_the_stack() {
    for opening in ["{", "NUMBER(", "{ $x ->\n *[a] ) {\"}\"}"] {
        let problems = problems(&format!("a = b\nc = {{{}", opening.repeat(100_000)), "");
        assert!(problems.contains("nested more than 100 deep"), "for {opening}");
    }
    assert_eq!(problems(&format!("# {0}\na = {1}", "{".repeat(200), ":-( ".repeat(200)), ""), "");
}

#[test]
fn a_syntax_error_names_a_character_that_cannot_be_seen() {
    assert!(problems("a\u{a0}= b", "").ends_with("but found the invisible U+00A0"));
}
