//! No input makes a macro panic, hang or overflow its stack.

mod grammar;
mod mutator;

use proc_macro2::{TokenStream, TokenTree};
use quote::quote;

use self::grammar::GRAMMAR;
use self::mutator::{as_the_compiler, derive, fuzz, tokens};
use crate::adapter::{self, Kind};

fn layout(input: TokenStream) -> TokenStream {
    crate::layout::generate(quote!(binding; #input))
}

#[test]
fn any_layout_expands_to_code_or_an_error() {
    fuzz(400, |random| tokens(&derive(GRAMMAR, "layout", random.u32(3..9), random)), layout);
}

#[test]
fn any_layout_with_conditions_expands_once_they_are_answered() {
    let conditional = |random: &mut fastrand::Rng| {
        let layout = derive(GRAMMAR, "layout", random.u32(3..7), random);
        tokens(&layout.replace("<V />", "#[cfg(a)] <V />").replace("a=1", "#[cfg(b)] a=1"))
    };
    fuzz(200, conditional, |input| layout(quote!(@[false true true true] #input)));
}

#[test]
fn any_adapter_expands_to_code_or_an_error() {
    // The options come first, in brackets, so that they are damaged too.
    let expand = |input: TokenStream| {
        let mut item = input.into_iter().peekable();
        let options = match item.next_if(|first| matches!(first, TokenTree::Group(_))) {
            Some(TokenTree::Group(options)) => options.stream(),
            _ => TokenStream::new(),
        };
        let item: TokenStream = item.collect();
        let outputs = [Kind::Setter, Kind::Inverse, Kind::Conversion]
            .map(|kind| adapter::generate(kind, options.clone(), item.clone()));
        let errors = |output: &TokenStream| output.to_string().matches("compile_error").count();
        outputs.into_iter().min_by_key(errors).unwrap_or_default()
    };
    fuzz(400, |random| tokens(&derive(GRAMMAR, "adapter", random.u32(2..6), random)), expand);
}

/// What goes before and after an expression to make it one level deeper.
const LEVELS: &[(&str, &str)] = &[
    ("!", ""),
    ("&", ""),
    ("|a, b| ", ""),
    ("|a: A<B>, b: fn() -> B, c| ", ""),
    ("return ", ""),
    ("x = ", ""),
    ("if a {} else ", ""),
    ("", ".a"),
    ("", "?"),
    ("", "()"),
    ("", "[0]"),
    ("", " >> 1"),
    ("", " | m"),
    ("", " ?? m.a"),
    ("", ".f::<A, B>()"),
    ("", " as A<B, C>"),
    ("(", ")"),
    ("{", "}"),
    ("m.a[", "]"),
    ("m.f(", ")?"),
    ("(", " ?? 1)"),
    ("format!(\"{m}{}\", ", ")"),
    ("matches!(", ", x if x)"),
    ("match ", " { x => x }"),
];

fn nest((before, after): (&str, &str), inner: &str, depth: usize) -> String {
    format!("{}{inner}{}", before.repeat(depth), after.repeat(depth))
}

fn is_refused(expression: &str) -> bool {
    let expression = tokens(expression);
    let output = layout(quote!(struct B(m: M); <V a={#expression} />)).to_string();
    output.contains("move this into a function")
}

#[test]
fn an_expression_expands_up_to_the_limits_and_is_refused_far_beyond_them() {
    as_the_compiler(|| {
        for level in LEVELS {
            assert!(!is_refused(&nest(*level, "m", 20)), "{level:?}");
            let depths = [63, 127, 255, 3000];
            assert!(depths.iter().any(|it| is_refused(&nest(*level, "m", *it))), "{level:?}");
        }
    });
}

#[test]
fn the_operators_after_a_bracket_count_for_what_is_in_it() {
    let chain = format!("){}", ".a".repeat(200));
    as_the_compiler(|| assert!(is_refused(&nest(("(", &chain), "m", 60))));
}

#[test]
fn a_long_list_is_not_taken_for_a_deep_one() {
    assert!(!is_refused(&format!("[{}]", "f::<A, B>(-m.a), ".repeat(300))));
}

#[test]
fn the_deepest_expression_expands_in_the_deepest_block() {
    let expression = nest(("(", ")"), &nest(("", ".a"), "m", 190), 60);
    let blocks = nest(("for m in m { ", " }"), &format!("<V a={{{expression}}} />"), 62);
    as_the_compiler(|| {
        let output = layout(tokens(&format!("struct B(m: M); <V> {blocks} </V>")));
        assert!(!output.to_string().contains("compile_error"));
    });
}

#[test]
fn an_adapters_options_have_the_limits_of_an_expression() {
    as_the_compiler(|| {
        let options = tokens(&format!("watch = {}", nest(("!", ""), "a", 20_000)));
        let output = adapter::generate(
            Kind::Inverse,
            options,
            quote!(
                fn get_a(view: &V) -> u8 {}
            ),
        );
        assert!(output.to_string().contains("move this into a function"));
    });
}
