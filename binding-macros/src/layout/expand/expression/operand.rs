//! A rewritten expression, and the ways to use it.

use proc_macro2::{Span, TokenStream};
use syn::Expr;

use crate::tokens::{code_at, focus};

pub struct Operand {
    pub tokens: TokenStream,
    pub form: Form,
    /// Whether its value may borrow from a guard.
    pub may_borrow: bool,
}

#[derive(Clone, Copy)]
pub enum Form {
    Value,
    /// A place that must not be moved from.
    Place,
    /// The reader of such a place. Each use has a shorter way from it than through the place.
    Reader(Span),
}

impl Form {
    pub fn of(is_place: bool) -> Self {
        if is_place { Self::Place } else { Self::Value }
    }
}

impl Operand {
    pub fn is_place(&self) -> bool {
        !matches!(self.form, Form::Value)
    }

    /// The value, or the place if it is one.
    pub fn into_tokens(self) -> TokenStream {
        let tokens = self.tokens;
        match self.form {
            Form::Reader(span) => code_at!(span=> (*#tokens.__read())),
            Form::Value | Form::Place => tokens,
        }
    }

    /// The same, fit to stand after a `&`, which binds tighter than the operators of `expression`.
    pub fn into_tight_tokens(self, expression: &Expr) -> TokenStream {
        let tokens = self.into_tokens();
        match expression {
            Expr::Binary(_) | Expr::Cast(_) | Expr::Range(_) => {
                code_at!(focus(expression)=> (#tokens))
            }
            _ => tokens,
        }
    }

    /// The value, cloned if it is in a place.
    pub fn by_value(self, span: Span) -> TokenStream {
        let tokens = self.tokens;
        match self.form {
            Form::Value => tokens,
            Form::Place => code_at!(span=> __binding::Cloning(&#tokens).value()),
            Form::Reader(_) => code_at!(span=> #tokens.__read().__value()),
        }
    }

    /// Puts code around the value or the place, which stays one.
    pub fn map(self, wrap: impl FnOnce(TokenStream) -> TokenStream) -> Self {
        let (form, may_borrow) = (Form::of(self.is_place()), self.may_borrow);
        Self { tokens: wrap(self.into_tokens()), form, may_borrow }
    }
}
