//! `bind!`: parse, check, expand.

mod ast;
mod check;
mod conditions;
mod expand;
mod parse;
mod pattern;
mod sections;

use proc_macro2::TokenStream;

use self::conditions::Conditions;
use crate::errors::Errors;
use crate::tokens::split_framework;

/// What is broken is left out and the rest still expands, so that other code sees the struct.
pub fn generate(input: TokenStream) -> TokenStream {
    let (framework, input) = split_framework(input);
    let (mut conditions, input) = Conditions::split_off(input);
    let mut errors = Errors::default();
    let layout = parse::layout(input.clone(), &mut conditions, &mut errors);
    if let Some(question) = conditions.question(&framework, &input) {
        return question;
    }
    let mut output = TokenStream::new();
    if let Some(mut layout) = layout {
        check::layout(&mut layout, &mut errors);
        sections::divide(&mut layout);
        output = expand::layout(&layout, &framework);
    }
    output.extend(errors.into_tokens());
    output
}
