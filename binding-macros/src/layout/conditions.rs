//! `#[cfg(..)]` within a layout.
//!
//! A macro cannot evaluate a condition, so it asks the compiler. It expands to two calls of itself,
//! one under the condition and one under its opposite, and each passes on its answer. The compiler
//! keeps one. When all are answered, what is turned off is left out as if it had not been written.

use proc_macro2::{Delimiter, TokenStream, TokenTree};

use crate::tokens::{code, is_punct};

/// The conditions that a layout has, and the answers so far.
#[derive(Default)]
pub struct Conditions {
    /// Each distinct condition, in the order in which the parser meets them.
    met: Vec<TokenStream>,
    answers: Vec<bool>,
}

impl Conditions {
    /// Takes the answers, written `@[true false]`, from the start of a macro's input.
    pub fn split_off(input: TokenStream) -> (Self, TokenStream) {
        let mut tokens = input.clone().into_iter();
        match (tokens.next(), tokens.next()) {
            (at, Some(TokenTree::Group(list))) if is_punct(at.as_ref(), '@') => {
                let answers = list.stream().into_iter().map(|word| word.to_string() == "true");
                (Self { met: Vec::new(), answers: answers.collect() }, tokens.collect())
            }
            _ => (Self::default(), input),
        }
    }

    /// Whether the attribute `cfg(..)` holds, or `None` if it is another. One that is not answered
    /// yet does, until the next expansion.
    pub fn holds(&mut self, attribute: &TokenStream) -> Option<bool> {
        let mut tokens = attribute.clone().into_iter();
        let condition = match (tokens.next()?, tokens.next(), tokens.next()) {
            // A `$attribute:meta` of the user's own macro.
            (TokenTree::Group(meta), None, _) if meta.delimiter() == Delimiter::None => {
                return self.holds(&meta.stream());
            }
            (TokenTree::Ident(name), Some(TokenTree::Group(list)), None) if name == "cfg" => {
                list.stream()
            }
            _ => return None,
        };
        let text = condition.to_string();
        let index = self.met.iter().position(|met| met.to_string() == text).unwrap_or_else(|| {
            self.met.push(condition);
            self.met.len() - 1
        });
        Some(self.answers.get(index).copied().unwrap_or(true))
    }

    /// The two calls that answer the next condition, unless all are answered.
    pub fn question(&self, framework: &TokenStream, input: &TokenStream) -> Option<TokenStream> {
        let (condition, answers) = (self.met.get(self.answers.len())?, &self.answers);
        Some(code! {
            #[cfg(#condition)]
            #framework::__private::layout! { #framework; @[#(#answers)* true] #input }
            #[cfg(not(#condition))]
            #framework::__private::layout! { #framework; @[#(#answers)* false] #input }
        })
    }
}
