//! Passing values to a function whose parameter types the macro cannot see.
//!
//! A phantom in a dead branch of each argument learns the parameter's type. The live branch
//! converts the value into a carrier, ends its borrows, and only then lends it to the call.

use proc_macro2::{Ident, Span, TokenStream};
use quote::format_ident;
use syn::Expr;

use super::arms::{self, Arms};
use super::expression::{Form, Operand, Rewriter};
use super::scope::Name;
use crate::tokens::{code, code_at, focus, generated};

pub enum Argument {
    Omitted,
    /// `carrier` may use `__parameter`, and runs after `prelude`.
    Converted {
        span: Span,
        prelude: TokenStream,
        carrier: TokenStream,
    },
    /// `choice` runs after `prelude`, and stores a value in one of `arms`.
    Arms {
        span: Span,
        prelude: TokenStream,
        choice: TokenStream,
        arms: Vec<Ident>,
    },
    /// A closure, which gets its parameter types from the call only if it stands right in it.
    Direct(TokenStream),
}

/// For a value that borrows nothing.
pub fn of_value(value: TokenStream, span: Span) -> Argument {
    let carrier = code_at!(span=> __owned_argument(#value, __parameter).__convert());
    Argument::Converted { span, prelude: TokenStream::new(), carrier }
}

/// For an attribute that is written with no value.
pub fn flag(span: Span) -> Argument {
    Argument::Converted {
        span,
        prelude: TokenStream::new(),
        carrier: code_at!(span=> __parameter.__flag()),
    }
}

/// Gives the argument for `expression`, and the names that it uses. `finish` ends the rewriter.
///
/// With `keeps_holders`, an observable is passed on unread if the parameter is of its type.
pub fn rewritten<'a>(
    mut rewriter: Rewriter<'a>,
    expression: &Expr,
    keeps_holders: bool,
    finish: fn(Rewriter<'a>) -> (TokenStream, Vec<Name>),
) -> (Argument, Vec<Name>) {
    let span = focus(expression);
    if let Some(Arms { expression, locals }) =
        arms::split(expression, |name| rewriter.is_name(name))
    {
        let choice = rewriter.value(&expression);
        let (prelude, used) = finish(rewriter);
        return (Argument::Arms { span, prelude, choice, arms: locals }, used);
    }
    let operand = rewriter.argument(expression, keeps_holders);
    let (prelude, used) = finish(rewriter);
    (of_operand(expression, operand, prelude), used)
}

fn of_operand(expression: &Expr, operand: Operand, prelude: TokenStream) -> Argument {
    let span = focus(expression);
    let Operand { tokens, form, may_borrow } = operand;
    let mut carrier = match form {
        _ if matches!(expression, Expr::Closure(_)) => {
            return Argument::Direct(code_at!(span=> { #prelude #tokens }));
        }
        Form::Value => code_at!(span=> __owned_argument(#tokens, __parameter).__convert()),
        Form::Place => code_at!(span=> __place_argument(&#tokens, __parameter).__convert()),
        Form::Reader(_) => code_at!(span=> #tokens.__argument(__parameter).__convert()),
    };
    if may_borrow {
        carrier.extend(code_at!(span=> .__detach()));
    }
    Argument::Converted { span, prelude, carrier }
}

/// Gives the locals that the call of `function` needs, and that call.
pub fn call(
    span: Span,
    function: TokenStream,
    arguments: Vec<Argument>,
) -> (TokenStream, TokenStream) {
    let mut locals = TokenStream::new();
    let arguments = arguments.into_iter().enumerate().map(|(index, argument)| match argument {
        Argument::Omitted => code_at!(span=> __None),
        Argument::Direct(tokens) => tokens,
        Argument::Converted { span, prelude, carrier } => {
            let local = format_ident!("__carrier_{index}", span = generated(span));
            locals.extend(code!(let mut #local;));
            let store = if prelude.is_empty() {
                code_at!(span=> #local = #carrier;)
            } else {
                code_at!(span=> { #prelude #local = #carrier; })
            };
            learning(span, &code_at!(span=> #store #local.lend()))
        }
        Argument::Arms { span, prelude, choice, arms } => {
            let carriers =
                arms.iter().map(|arm| format_ident!("__carrier_{index}{arm}", span = arm.span()));
            let carriers: Vec<_> = carriers.collect();
            locals.extend(code!(#(let mut #carriers;)*));
            learning(span, &convert_arms(&prelude, &choice, &arms, &carriers))
        }
    });
    let arguments: Vec<_> = arguments.collect();
    (locals, code_at!(span=> #function(#(#arguments),*)))
}

/// An argument that learns its type as `__parameter`, and is then `value`.
fn learning(span: Span, value: &TokenStream) -> TokenStream {
    code_at! {span=> {
        let __parameter = __Unknown;
        if false { __conjure(__parameter) } else { #value }
    }}
}

/// Statements that run `choice`, convert the one of `arms` that it fills, and end by lending that.
fn convert_arms(
    prelude: &TokenStream,
    choice: &TokenStream,
    arms: &[Ident],
    carriers: &[Ident],
) -> TokenStream {
    let conversions = arms.iter().zip(carriers).map(|(arm, carrier)| {
        code_at!(arm.span()=> #carrier = #arm.map(|__value| __owned_argument(__value, __parameter).__convert().__detach());)
    });
    code! {
        {
            #prelude
            let __first = __Unknown;
            #(let mut #arms = __None;)*
            // The `match` keeps alive what the arms borrow from.
            match #choice { () => { #(#conversions)* } };
        }
        #(if let __Some(__carrier) = &mut #carriers { __carrier.lend() } else)* { __binding::no_arm() }
    }
}

/// Statements that call `function`, and drop whatever it gives.
pub fn statement(span: Span, function: TokenStream, arguments: Vec<Argument>) -> TokenStream {
    let (locals, call) = call(span, function, arguments);
    code_at!(span=> #locals let _ = #call;)
}
