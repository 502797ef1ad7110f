//! Passing values to a function whose parameter types the macro cannot see.
//!
//! A phantom in a dead branch of each argument learns the parameter's type. The live branch
//! converts the value into a carrier, ends its borrows, and only then lends it to the call.

use proc_macro2::{Span, TokenStream};
use quote::format_ident;
use syn::Expr;

use super::expression::{Form, Operand, Rewriter};
use super::scope::{Name, Scope};
use crate::tokens::{code, code_at, focus, generated};

pub enum Argument {
    Omitted,
    /// `carrier` may use `__parameter`, and runs after `prelude`.
    Converted {
        span: Span,
        prelude: TokenStream,
        carrier: TokenStream,
    },
    /// A closure, which gets its parameter types from the call only if it stands right in it.
    Direct(TokenStream),
}

/// For a value that borrows nothing.
pub fn of_value(value: TokenStream, span: Span) -> Argument {
    let carrier = code_at!(span=> __owned_argument(#value, __parameter).__convert());
    Argument::Converted { span, prelude: TokenStream::new(), carrier }
}

/// With `keeps_holders`, an observable is passed on unread if the parameter is of its type.
pub fn of_expression(
    scope: &mut Scope,
    expression: &Expr,
    keeps_holders: bool,
    names: &mut Vec<Name>,
) -> Argument {
    let span = focus(expression);
    let mut rewriter = Rewriter::new(scope);
    let operand = rewriter.argument(expression, keeps_holders);
    let (prelude, used) = rewriter.finish_in_page();
    names.extend(used);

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
        Argument::Omitted => code_at!(span=> __binding::None),
        Argument::Direct(tokens) => tokens,
        Argument::Converted { span, prelude, carrier } => {
            let local = format_ident!("__carrier_{index}", span = generated(span));
            locals.extend(code!(let mut #local;));
            let store = if prelude.is_empty() {
                code_at!(span=> #local = #carrier;)
            } else {
                code_at!(span=> { #prelude #local = #carrier; })
            };
            code_at! {span=> {
                let __parameter = __Unknown;
                if false { __conjure(__parameter) } else { #store #local.lend() }
            }}
        }
    });
    let arguments: Vec<_> = arguments.collect();
    (locals, code_at!(span=> #function(#(#arguments),*)))
}

/// Statements that call `function`, and drop whatever it gives.
pub fn statement(span: Span, function: TokenStream, arguments: Vec<Argument>) -> TokenStream {
    let (locals, call) = call(span, function, arguments);
    code_at!(span=> #locals let _ = #call;)
}
