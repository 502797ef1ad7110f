//! `left ?? right`, which the parser has turned into `left | MARK | right`.

use proc_macro2::{Span, TokenStream};
use syn::spanned::Spanned;
use syn::{BinOp, Expr, ExprBinary};

use super::{Rewriter, chain};
use crate::layout::ast::FALLBACK_MARK;
use crate::tokens::{code_at, focus};

impl Rewriter<'_> {
    /// Rewrites `binary` if it has a `??` at its top.
    pub(super) fn fallback(&mut self, binary: &ExprBinary) -> Option<TokenStream> {
        let sides = sides(binary);
        (sides.len() > 1).then(|| self.first_present(&sides))
    }

    fn first_present(&mut self, sides: &[(Expr, Span)]) -> TokenStream {
        let ((left, span), rest) = (&sides[0], &sides[1..]);
        if rest.is_empty() {
            return self.value(left);
        }
        let exit = self.label(*span);
        let value = self.scoped(|this| {
            (this.context.in_block, this.context.fallback) = (true, Some(exit.clone()));
            this.value(left)
        });
        let present = if value.to_string().contains(&exit.to_string()) {
            code_at!(focus(left)=> __binding::Present::new(#value).present())
        } else {
            code_at!(focus(left)=> __binding::present(#value))
        };
        let right = self.scoped(|this| {
            this.context.in_block = true;
            this.first_present(rest)
        });
        code_at! {rest[0].0.span()=>
            __binding::Either::new(match (#exit: { #present }) {
                __Some(__found) => __Ok(__found),
                __None => __Err(#right),
            })
            .merge()
        }
    }
}

/// The expressions between the `??`s, each with the span of the `??` after it.
fn sides(binary: &ExprBinary) -> Vec<(Expr, Span)> {
    if !matches!(binary.op, BinOp::BitOr(_)) {
        return Vec::new();
    }
    let mut sides = match &*binary.left {
        Expr::Binary(left) if matches!(left.op, BinOp::BitOr(_)) => sides(left),
        left => vec![(left.clone(), left.span())],
    };
    let Some((last, span)) = sides.pop() else { return sides };
    let is_mark = |side: &Expr| chain::ident(side).is_some_and(|ident| ident == FALLBACK_MARK);
    if is_mark(&binary.right) {
        sides.extend([(last, binary.right.span()), ((*binary.right).clone(), span)]);
    } else if is_mark(&last) {
        sides.push(((*binary.right).clone(), span));
    } else {
        sides.push((Expr::Binary(ExprBinary { left: Box::new(last), ..binary.clone() }), span));
    }
    sides
}
