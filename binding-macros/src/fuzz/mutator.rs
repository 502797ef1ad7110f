//! Seeded damage to token trees. The derive's tests use this file too.
//!
//! `BINDING_CASES` and `BINDING_SEED` make a run longer, or another.

use std::panic::{AssertUnwindSafe, catch_unwind};

use fastrand::Rng;
use proc_macro2::{Delimiter, Group, TokenStream, TokenTree};

/// What the compiler gives its macros.
const STACK: usize = 8 << 20;

const DELIMITERS: [Delimiter; 4] =
    [Delimiter::Parenthesis, Delimiter::Brace, Delimiter::Bracket, Delimiter::None];

/// Tokens that no sample has, and that code which makes names or reads literals may trip over.
const ODDITIES: &str = r##"r#type r#fn _ __ self Self crate super set_ get_ on_ set_1 é 名 'a 'static
    0 1. 1e999 0x_f 1u8 340282366920938463463374607431768211456 'c' b'c' b"{b}" c"{c}" r#"{a:b$}"#
    "" "{" "{é} {0$} {r#a} {_} {self} {:1$.*}" $ # @ ~ ; , . .. ..= :: -> => <=> ?? </ /> async move
    unsafe const dyn impl mut ref let as return break loop where null new"##;

pub fn tokens(text: &str) -> TokenStream {
    text.parse().expect("balanced tokens")
}

pub fn pick<T: Clone>(random: &mut Rng, choices: &[T]) -> T {
    choices[random.usize(..choices.len())].clone()
}

/// Runs `f` with as much stack as a macro has.
pub fn as_the_compiler(f: impl FnOnce() + Send) {
    let thread = std::thread::Builder::new().stack_size(STACK);
    std::thread::scope(|scope| thread.spawn_scoped(scope, f).unwrap().join().unwrap());
}

/// Gives `expand` samples, most of them damaged. It must answer each with code or with an error.
pub fn fuzz(
    cases: u64,
    sample: impl Fn(&mut Rng) -> TokenStream + Send,
    expand: impl Fn(TokenStream) -> TokenStream + Send,
) {
    let setting = |name, default| std::env::var(name).map_or(default, |it| it.parse().unwrap());
    let (first, cases) = (setting("BINDING_SEED", 0), setting("BINDING_CASES", cases));
    as_the_compiler(move || {
        let mut accepted = 0;
        for seed in first..first + cases {
            let random = &mut Rng::with_seed(seed);
            let mut input = sample(random);
            for _ in 0..random.u8(..5) {
                let donor = if random.bool() { tokens(ODDITIES) } else { sample(random) };
                input = damage(input, &donor, random);
            }
            let output = catch_unwind(AssertUnwindSafe(|| expand(input.clone())));
            let output = output.ok().filter(|output| !output.is_empty());
            let output = output.unwrap_or_else(|| panic!("BINDING_SEED={seed}: {input}"));
            accepted += u64::from(!output.to_string().contains("compile_error"));
        }
        println!("{accepted} of {cases} inputs had no error");
        assert!(cases < 100 || (1..cases).contains(&accepted), "one side was never reached");
    });
}

/// A short run of tokens from any depth.
fn excerpt(stream: TokenStream, random: &mut Rng) -> Vec<TokenTree> {
    let trees: Vec<_> = stream.into_iter().collect();
    let start = random.usize(..trees.len().max(1));
    match trees.get(start) {
        Some(TokenTree::Group(group)) if random.bool() => excerpt(group.stream(), random),
        _ => trees.into_iter().skip(start).take(pick(random, &[1, 1, 1, 2, 3, 6])).collect(),
    }
}

fn damage(stream: TokenStream, donor: &TokenStream, random: &mut Rng) -> TokenStream {
    let mut trees: Vec<_> = stream.into_iter().collect();
    let is_group = |at: &usize| matches!(trees[*at], TokenTree::Group(_));
    let groups: Vec<_> = (0..trees.len()).filter(is_group).collect();
    if let Some(at) = random.choice(groups).filter(|_| random.u8(..3) > 0)
        && let TokenTree::Group(group) = &mut trees[at]
    {
        *group = Group::new(group.delimiter(), damage(group.stream(), donor, random));
        return trees.into_iter().collect();
    }

    let start = random.usize(..=trees.len());
    let end = trees.len().min(start + pick(random, &[0, 1, 1, 1, 2, 3, 8]));
    let old = trees[start..end].to_vec();
    let wrap =
        |inner: Vec<_>, delimiter| vec![Group::new(delimiter, inner.into_iter().collect()).into()];
    let new = match random.u8(..12) {
        0 | 1 => Vec::new(),
        2 => return trees.into_iter().take(start).collect(),
        3 => old.into_iter().rev().collect(),
        4 => vec![old; pick(random, &[2, 2, 3, 70])].concat(),
        5 => wrap(old, pick(random, &DELIMITERS)),
        6 => old.into_iter().flat_map(unwrap).collect(),
        _ => excerpt(donor.clone(), random),
    };
    trees.splice(start..end, new);
    trees.into_iter().collect()
}

fn unwrap(tree: TokenTree) -> TokenStream {
    match tree {
        TokenTree::Group(group) => group.stream(),
        other => other.into(),
    }
}

/// Rules by name. In an alternative, a word that starts with `%` stands for a rule.
pub type Grammar = &'static [(&'static str, &'static [&'static str])];

/// Text by the rule `name`. At depth 0 a rule takes its first alternative, which must lead to an end.
pub fn derive(grammar: Grammar, name: &str, depth: u32, random: &mut Rng) -> String {
    let (_, choices) = grammar.iter().find(|(known, _)| *known == name).expect("a rule");
    let choice = if depth == 0 { choices[0] } else { pick(random, choices) };
    let words = choice.split_whitespace().map(|word| match word.strip_prefix('%') {
        Some(rule) => derive(grammar, rule, depth.saturating_sub(1), random),
        None => word.to_owned(),
    });
    words.collect::<Vec<_>>().join(" ")
}
