//! Passes a listener's value through the choice of what to do with it, since it may be a `Result`
//! for a view that expects nothing.

use proc_macro2::{TokenStream, TokenTree};
use quote::ToTokens;
use syn::visit_mut::{self, VisitMut};
use syn::{Expr, ReturnType, Stmt};

use crate::layout::expand::expression::is_macro;
use crate::tokens::{code, code_at, focus, is_lowercase, standing_for};

/// The macros that give nothing, or do not return.
const SILENT: &[&str] = &[
    "assert",
    "assert_eq",
    "eprint",
    "eprintln",
    "panic",
    "print",
    "println",
    "todo",
    "unreachable",
];

/// The listener's `body`, with the value that the view expects.
pub fn finished(mut body: Expr, output: &ReturnType) -> TokenStream {
    // A `?` needs a function whose result is a `Result`.
    if matches!(output, ReturnType::Type(..)) || has_question_mark(body.to_token_stream()) {
        return finish(&code!((|| #output { #body })()), &body);
    }
    // Each end is passed by itself, so that the others keep the type that the view expects of them.
    Returns.visit_expr_mut(&mut body);
    finish_ends(&mut body);
    body.into_token_stream()
}

/// Passes `value`, which stands for what the user has `written`.
pub fn finish(value: &TokenStream, written: &Expr) -> TokenStream {
    let finished = code_at!(focus(written)=> (__entered.__gave(#value).__finish()));
    standing_for(finished, written)
}

fn has_question_mark(tokens: TokenStream) -> bool {
    tokens.into_iter().any(|token| match token {
        TokenTree::Punct(punct) => punct.as_char() == '?',
        TokenTree::Group(group) => has_question_mark(group.stream()),
        _ => false,
    })
}

/// Passes each expression that gives `expression` its value, if that may be a `Result`.
fn finish_ends(expression: &mut Expr) {
    let in_block = |block: &mut syn::Block| {
        if let Some(Stmt::Expr(last, None)) = block.stmts.last_mut() {
            finish_ends(last);
        }
    };
    match expression {
        Expr::Block(syn::ExprBlock { block, .. }) | Expr::Unsafe(syn::ExprUnsafe { block, .. }) => {
            in_block(block)
        }
        Expr::If(choice) => {
            in_block(&mut choice.then_branch);
            choice.else_branch.iter_mut().for_each(|(_, other)| finish_ends(other));
        }
        Expr::Match(choice) => {
            for arm in &mut choice.arms {
                finish_ends(&mut arm.body);
                arm.comma.get_or_insert_default();
            }
        }
        Expr::Paren(syn::ExprParen { expr, .. }) | Expr::Group(syn::ExprGroup { expr, .. }) => {
            finish_ends(expr)
        }
        end if may_be_result(end) => *end = Expr::Verbatim(finish(&end.to_token_stream(), end)),
        _ => {}
    }
}

fn may_be_result(end: &Expr) -> bool {
    match end {
        Expr::Call(call) => !matches!(&*call.func, Expr::Path(path) if path.path.is_ident("Some")),
        Expr::MethodCall(_) | Expr::Field(_) => true,
        Expr::Path(path) => path.path.get_ident().is_some_and(is_lowercase),
        Expr::Macro(_) => !is_macro(end, SILENT),
        _ => false,
    }
}

/// Passes the value of each `return` of the listener's own.
struct Returns;

impl VisitMut for Returns {
    fn visit_expr_mut(&mut self, expression: &mut Expr) {
        if !matches!(expression, Expr::Closure(_) | Expr::Async(_)) {
            visit_mut::visit_expr_mut(self, expression);
        }
        if let Expr::Return(syn::ExprReturn { expr: Some(value), .. }) = expression {
            finish_ends(value);
        }
    }

    fn visit_item_mut(&mut self, _: &mut syn::Item) {}
}
