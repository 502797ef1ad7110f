//! Writes plural rules as Rust.

use proc_macro2::{Literal, TokenStream};
use quote::format_ident;

use crate::resources::cldr::plurals::{Relation, Rule};
use crate::tokens::code;

/// A closure from a number's operands to its category.
pub fn closure(rules: &[Rule]) -> TokenStream {
    let branches = rules.iter().map(|Rule { category, alternatives }| {
        let alternatives = alternatives.iter().map(|relations| {
            let relations = relations.iter().map(relation);
            code!(#(#relations)&&*)
        });
        code!(if #(#alternatives)||* { return #category; })
    });
    code!(|_number| { #(#branches)* "other" })
}

fn relation(Relation { operand, modulus, is_negated, ranges }: &Relation) -> TokenStream {
    // `n` is the number itself, and is in a range only if it is whole. `c` is another name for `e`.
    let (field, if_whole) = match operand {
        'n' => ('i', code!(_number.w == 0 &&)),
        'c' => ('e', code!()),
        other => (*other, code!()),
    };
    let field = format_ident!("{field}");
    let modulus = modulus.map(Literal::u64_unsuffixed).into_iter();
    let ranges = ranges.iter().map(|range| {
        let [first, last] = [*range.start(), *range.end()].map(Literal::u64_unsuffixed);
        code!(#first..=#last)
    });
    let holds = code!(#if_whole ::core::matches!(_number.#field #(% #modulus)*, #(#ranges)|*));
    if *is_negated { code!(!(#holds)) } else { holds }
}
