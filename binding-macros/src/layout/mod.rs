//! `bind!`: parse, check, expand.

mod ast;
mod check;
mod expand;
mod parse;
mod pattern;
mod sections;

use proc_macro2::TokenStream;

use crate::errors::Errors;
use crate::tokens::is_punct;

/// What is broken is left out and the rest still expands, so that other code sees the struct.
pub fn generate(input: TokenStream) -> TokenStream {
    let mut input = input.into_iter();
    let framework = input.by_ref().take_while(|token| !is_punct(Some(token), ';')).collect();
    let mut errors = Errors::default();
    let mut output = TokenStream::new();
    if let Some(mut layout) = parse::layout(input.collect(), &mut errors) {
        check::layout(&mut layout, &mut errors);
        sections::divide(&mut layout);
        output = expand::layout(&layout, &framework);
    }
    output.extend(errors.into_tokens());
    output
}
