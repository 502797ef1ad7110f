//! Expressions that hold others: operators, calls, closures, blocks and control flow.

use proc_macro2::TokenStream;
use quote::{ToTokens, quote};
use syn::spanned::Spanned;
use syn::visit_mut::{self, VisitMut};
use syn::{Expr, Pat, Stmt};

use super::{Local, Rewriter};
use crate::tokens::{
    code_at, focus, is_comparison, is_compound_assignment, mentions, standing_for,
};

impl Rewriter<'_> {
    pub(super) fn compound(&mut self, mut expression: Expr) -> TokenStream {
        match &mut expression {
            Expr::Binary(binary) => {
                if let Some(tokens) = self.fallback(binary) {
                    return tokens;
                }
                self.binary(binary);
            }
            Expr::Macro(call) => return self.macro_call(&call.mac),
            Expr::Closure(closure) => return self.closure(closure, |_| {}),
            Expr::Reference(borrow) if borrow.mutability.is_none() => {
                *borrow.expr =
                    Expr::Verbatim(standing_for(self.borrowed(&borrow.expr), &borrow.expr));
            }
            // What is written to is left as it is.
            Expr::Reference(_) | Expr::RawAddr(_) | Expr::Const(_) => {}
            Expr::Assign(assignment) => self.visit_expr_mut(&mut assignment.right),
            Expr::Call(call) => {
                if !self.is_function(&call.func) {
                    *call.func = Expr::Verbatim(self.operand(&call.func).into_tokens());
                }
                let path = call.func.to_token_stream().to_string().replace(' ', "");
                let keeps = ["Converter::new", "LiveData::computed"]
                    .iter()
                    .any(|name| path.ends_with(name));
                call.args.iter_mut().for_each(|argument| self.call_argument(argument, keeps));
            }
            Expr::Struct(literal) => {
                for field in &mut literal.fields {
                    field.colon_token.get_or_insert_default();
                }
                visit_mut::visit_expr_struct_mut(self, literal);
            }
            Expr::Let(test) => {
                *test.expr = Expr::Verbatim(self.scrutinee(&test.expr, &[&test.pat]));
                self.bind(&test.pat);
            }
            Expr::If(choice) => {
                self.scoped(|this| {
                    this.visit_expr_mut(&mut choice.cond);
                    this.visit_block_mut(&mut choice.then_branch);
                });
                choice.else_branch.iter_mut().for_each(|(_, other)| self.visit_expr_mut(other));
            }
            Expr::Match(choice) => self.selection(choice),
            Expr::ForLoop(repeat) => {
                self.visit_expr_mut(&mut repeat.expr);
                self.repeated(|this| {
                    this.bind(&repeat.pat);
                    this.visit_block_mut(&mut repeat.body);
                });
            }
            Expr::While(_) | Expr::Loop(_) | Expr::Async(_) => {
                self.repeated(|this| visit_mut::visit_expr_mut(this, &mut expression));
            }
            _ => visit_mut::visit_expr_mut(self, &mut expression),
        }
        expression.into_token_stream()
    }

    /// A function of the framework that `keeps` its closures always needs them to be `move`.
    pub(super) fn call_argument(&mut self, argument: &mut Expr, keeps: bool) {
        if let (Expr::Closure(closure), true) = (&mut *argument, keeps) {
            closure.capture.get_or_insert(syn::Token![move](closure.inputs_begin.span));
        }
        self.visit_expr_mut(argument);
    }

    fn binary(&mut self, binary: &mut syn::ExprBinary) {
        let (compares, assigns) = (is_comparison(&binary.op), is_compound_assignment(&binary.op));
        for side in [&mut binary.left, &mut binary.right].into_iter().skip(usize::from(assigns)) {
            **side = Expr::Verbatim(if compares {
                standing_for(self.operand(side).into_tokens(), side)
            } else {
                self.value(side)
            });
        }
    }

    fn selection(&mut self, choice: &mut syn::ExprMatch) {
        let patterns: Vec<_> = choice.arms.iter().map(|arm| &arm.pat).collect();
        *choice.expr = Expr::Verbatim(self.scrutinee(&choice.expr, &patterns));
        for arm in &mut choice.arms {
            self.scoped(|this| {
                this.context.in_block = true;
                this.pattern(&mut arm.pat);
                this.visit_expr_mut(&mut arm.body);
            });
            arm.comma.get_or_insert_default();
        }
    }

    /// Binds the names of a pattern, and rewrites its guard.
    fn pattern(&mut self, pattern: &mut Pat) {
        self.bind(pattern);
        if let Pat::Guard(guarded) = pattern {
            self.visit_expr_mut(&mut guarded.guard);
        }
    }

    /// A closure that is kept, to find the keys of items. A key that is a reference is copied.
    pub fn key_closure(&mut self, closure: &syn::ExprClosure) -> TokenStream {
        let (mut closure, span) = (closure.clone(), focus(&closure.body));
        closure.capture.get_or_insert(syn::Token![move](closure.inputs_begin.span));
        let has_type = matches!(closure.output, syn::ReturnType::Type(..));
        self.closure(&mut closure, |body| {
            if !has_type {
                let owned =
                    code_at!(span=> { let __key = __binding::Own::new(#body).own(); __key });
                *body = Expr::Verbatim(owned);
            }
        })
    }

    /// A `move` closure gets clones of the layout's names, so that it can outlive the evaluation.
    /// `finish` gets the rewritten body.
    fn closure(
        &mut self,
        closure: &mut syn::ExprClosure,
        finish: impl FnOnce(&mut Expr),
    ) -> TokenStream {
        let mut clones = TokenStream::new();
        self.repeated(|this| {
            closure.inputs.iter().for_each(|input| this.bind(input));
            for ident in
                closure.capture.iter().flat_map(|_| mentions(closure.body.to_token_stream()))
            {
                if let Some(place) =
                    this.is_layout_name(&ident).then(|| this.name(&ident)).flatten()
                {
                    clones.extend(
                        code_at!(ident.span()=> let #ident = __binding::Cloning(&#place).value();),
                    );
                    this.locals.push((ident, Local::Copy));
                }
            }
            this.visit_expr_mut(&mut closure.body);
            finish(&mut closure.body);
        });
        if clones.is_empty() {
            quote!(#closure)
        } else {
            code_at!(closure.span()=> { #clones #closure })
        }
    }
}

impl VisitMut for Rewriter<'_> {
    fn visit_expr_mut(&mut self, expression: &mut Expr) {
        *expression = Expr::Verbatim(self.value(expression));
    }

    fn visit_block_mut(&mut self, block: &mut syn::Block) {
        self.scoped(|this| {
            this.context.in_block = true;
            for statement in &mut block.stmts {
                match statement {
                    Stmt::Local(local) => {
                        local.init.iter_mut().for_each(|init| this.visit_local_init_mut(init));
                        this.bind(&local.pat);
                    }
                    Stmt::Expr(expression, _) => this.visit_expr_mut(expression),
                    Stmt::Macro(call) => {
                        *statement =
                            Stmt::Expr(Expr::Verbatim(this.macro_call(&call.mac)), call.semi_token);
                    }
                    Stmt::Item(_) => {}
                }
            }
        });
    }

    fn visit_type_mut(&mut self, _: &mut syn::Type) {}

    fn visit_path_mut(&mut self, _: &mut syn::Path) {}

    fn visit_attribute_mut(&mut self, _: &mut syn::Attribute) {}

    /// The length is a constant.
    fn visit_expr_repeat_mut(&mut self, array: &mut syn::ExprRepeat) {
        self.visit_expr_mut(&mut array.expr);
    }
}
