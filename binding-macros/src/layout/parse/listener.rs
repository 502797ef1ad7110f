//! The value of an attribute that takes a listener.

use proc_macro2::{Group, Span, TokenStream};
use quote::{quote, quote_spanned};
use syn::spanned::Spanned;
use syn::{Expr, ExprClosure, Member};

use super::{Parser, expression};
use crate::layout::ast::Listener;

impl Parser<'_> {
    pub(super) fn listener(&mut self, operand: &Group) -> Option<Listener> {
        let span = operand.span();
        let mut parsed = self.errors.keep(parse(operand.stream(), span))?;
        while let Expr::Group(group) = parsed {
            parsed = *group.expr;
        }
        let (is_optional, call) = (has_question_mark(&parsed), quote_spanned!(span=> ()));
        let call = match parsed {
            Expr::Closure(closure) => {
                return Some(Listener::Closure(Box::new(async_at_front(closure))));
            }
            Expr::Field(field) if matches!(field.member, Member::Named(_)) => {
                quote_spanned!(field.member.span()=> #field())
            }
            Expr::Try(callback) => quote_spanned!(callback.span()=> (#callback) #call),
            Expr::Lit(literal) => {
                self.errors.on(literal, "a listener is a closure or a method, as in `{|| model.save()}` or `{model.save}`");
                return None;
            }
            other => return Some(Listener::Other(Box::new(other))),
        };
        if is_optional {
            return self.errors.keep(syn::parse2(call)).map(Listener::Optional);
        }
        let bars = quote_spanned!(span=> ||);
        self.errors.keep(syn::parse2(quote!(#bars #call))).map(Listener::Closure)
    }
}

/// A listener is plain Rust, in which `??` is two `?`s. Only the right side of an assignment has
/// the fallback, so that reading is tried where the plain one fails.
fn parse(tokens: TokenStream, span: Span) -> syn::Result<Expr> {
    expression::parse_plain(tokens.clone(), span)
        .or_else(|plain| expression::parse(tokens, span).map_err(|_| plain))
}

/// Whether a path of fields, indexes and calls passes through a `?`.
fn has_question_mark(path: &Expr) -> bool {
    match path {
        Expr::Try(_) => true,
        Expr::Field(field) => has_question_mark(&field.base),
        Expr::Index(index) => has_question_mark(&index.expr),
        Expr::MethodCall(call) => has_question_mark(&call.receiver),
        _ => false,
    }
}

/// Turns `|| async { .. }` into `async || { .. }`, which means the same here.
pub fn async_at_front(mut closure: ExprClosure) -> ExprClosure {
    if let (None, Expr::Async(future)) = (closure.asyncness, &*closure.body) {
        closure.asyncness = Some(future.async_token);
        *closure.body = Expr::Block(syn::ExprBlock {
            attrs: Vec::new(),
            label: None,
            block: future.block.clone(),
        });
    }
    closure
}

/// The closure in `Rc::new(|| ..)` and its like. A variable's type says how a closure is wrapped.
pub(super) fn wrapped_closure(value: &Expr) -> Option<&Expr> {
    let Expr::Call(syn::ExprCall { func, args, .. }) = value else {
        return matches!(value, Expr::Closure(_)).then_some(value);
    };
    let function = quote!(#func).to_string().replace(' ', "");
    let wraps =
        function == "Some" || ["Rc::new", "Box::new"].iter().any(|it| function.ends_with(it));
    wrapped_closure(args.first().filter(|_| wraps && args.len() == 1)?)
}
