//! `place = value` and `place += value` in a listener.
//!
//! An assignment to one of the layout's names goes to the name's storage, which it gets from the
//! environment each time. The plain Rust around it has clones, so a clone that is used after its
//! name was written is taken again.

use proc_macro2::{Ident, Span, TokenStream};
use quote::{ToTokens, format_ident, quote};
use syn::ext::IdentExt;
use syn::spanned::Spanned;
use syn::visit_mut::{self, VisitMut};
use syn::{Expr, ExprClosure, Pat, Stmt};

use crate::layout::ast::FALLBACK_MARK;
use crate::layout::expand::argument;
use crate::layout::expand::expression::{Rewriter, Start, is_place, root_name};
use crate::layout::expand::scope::{Name, Scope};
use crate::layout::parse::expression::mark_fallbacks;
use crate::layout::pattern;
use crate::tokens::{code, code_at, focus, is_compound_assignment, mentions};

pub struct Rewritten {
    pub body: Expr,
    /// Statements that come after the clones are taken.
    pub start: TokenStream,
}

/// Rewrites the assignments of `closure`, whose environment keeps `locals`.
pub fn rewrite(scope: &mut Scope, closure: &ExprClosure, locals: &[Ident]) -> Rewritten {
    let own = closure.inputs.iter().flat_map(pattern::names).collect();
    let mut writes =
        Writes { scope, locals, own, written: Vec::new(), retaken: Vec::new(), is_nested: false };
    let mut body = (*closure.body).clone();
    writes.visit_expr_mut(&mut body);
    let spares = writes.retaken.iter().map(|name| {
        let (ident, spare) = (&name.ident, spare(name));
        code!(let #spare = __Clone::clone(&#ident);)
    });
    Rewritten { start: spares.collect(), body }
}

/// The local that holds a name's first clone, for a listener that has ended its own block.
fn spare(name: &Name) -> Ident {
    format_ident!("__first_{}", name.ident.unraw(), span = Span::mixed_site())
}

struct Writes<'a> {
    scope: &'a mut Scope,
    locals: &'a [Ident],
    /// The listener's own names that are in scope.
    own: Vec<Ident>,
    /// The layout's names, once for each assignment so far.
    written: Vec<Name>,
    /// Those whose clones are taken again.
    retaken: Vec<Name>,
    /// Whether this is within another closure or an `async` block, which has clones of its own.
    is_nested: bool,
}

impl Writes<'_> {
    /// Runs `visit`, and then forgets the names that it bound.
    fn scoped(&mut self, pattern: Option<&Pat>, visit: impl FnOnce(&mut Self)) {
        let count = self.own.len();
        self.own.extend(pattern.into_iter().flat_map(pattern::names));
        visit(self);
        self.own.truncate(count);
    }

    /// The layout's name that `place` starts from, if it is a place of the layout's.
    fn target(&self, place: &Expr) -> Option<Name> {
        let root = root_name(place).filter(|root| !self.own.contains(root))?;
        self.scope.find(root).filter(|_| is_place(self.scope, place))
    }

    /// `operator` is that of a compound assignment.
    fn assignment(
        &mut self,
        place: &Expr,
        operator: Option<&syn::BinOp>,
        value: &Expr,
    ) -> TokenStream {
        let span = focus(place);
        let value = with_fallbacks(value);
        let mut rewriter = Rewriter::in_listener(self.scope, &self.own);
        let (steps, _) = rewriter.writable(place, Start::Write);
        let (prelude, _) = rewriter.finish();
        let target = code_at! {span=>
            __binding::Target(&__place, __binding::Capability::of_parameter(__binding::value_type(&__place)).equality())
        };
        let mut rewriter = Rewriter::in_listener(self.scope, &self.own);
        let write = match operator {
            None => {
                let value = argument::rewritten(rewriter, &value, false, Rewriter::finish).0;
                argument::statement(span, code_at!(span=> #target.assign), vec![value])
            }
            Some(operator) => {
                let (value, (prelude, _)) = (rewriter.value(&value), rewriter.finish());
                code_at!(span=> #prelude match (#value,) { (__value,) => #target.update(|__old| *__old #operator __value) };)
            }
        };
        let locals = self.locals;
        code!({ if let __Some((#(#locals,)*)) = __environment.names() { #prelude #steps #write } })
    }

    /// The statements that take new clones of the names written since `count`, if `later` code uses them.
    fn retake(&mut self, count: usize, later: &TokenStream) -> TokenStream {
        let used = if self.is_nested { Vec::new() } else { mentions(later.clone()) };
        let mut names: Vec<Name> = Vec::new();
        for name in &self.written[count..] {
            let is_wanted = used.contains(&name.ident) && !self.own.contains(&name.ident);
            names.extend(
                (is_wanted && names.iter().all(|it| it.text != name.text)).then(|| name.clone()),
            );
        }
        let statements = names.into_iter().map(|name| {
            let (ident, locals) = (name.ident.clone(), self.locals);
            let (storage, spare) = (self.scope.storage(&name), spare(&name));
            if self.retaken.iter().all(|it| it.text != name.text) {
                self.retaken.push(name);
            }
            code!(#[allow(unused_variables)] let #ident = __environment.current(|(#(#locals,)*)| &#storage, &#spare);)
        });
        statements.collect()
    }

    /// Visits a loop, each of whose rounds starts with new clones of what the last has written.
    fn repeat(&mut self, expression: &mut Expr) {
        let (count, written) = (self.written.len(), expression.to_token_stream());
        match expression {
            Expr::ForLoop(repeat) => {
                self.visit_expr_mut(&mut repeat.expr);
                self.scoped(Some(&repeat.pat), |this| {
                    this.visit_block_mut(&mut repeat.body);
                    let retake = this.retake(count, &written);
                    repeat.body.stmts.insert(0, verbatim(retake));
                });
            }
            _ => self.scoped(None, |this| visit_mut::visit_expr_mut(this, expression)),
        }
        match expression {
            Expr::Loop(repeat) => {
                repeat.body.stmts.insert(0, verbatim(self.retake(count, &written)))
            }
            Expr::While(syn::ExprWhile { label, cond, body, .. }) if self.written.len() > count => {
                let retake = self.retake(count, &written);
                let test = quote::quote_spanned!(cond.span()=> if #cond #body else { break });
                *expression = Expr::Verbatim(code!(#label loop { #retake #test }));
            }
            _ => {}
        }
    }

    /// Visits a closure or an `async` block. One that writes gets its own handle to the environment.
    fn nested(&mut self, expression: &mut Expr) {
        let (count, was_nested) =
            (self.written.len(), std::mem::replace(&mut self.is_nested, true));
        self.scoped(None, |this| {
            if let Expr::Closure(closure) = expression {
                this.own.extend(closure.inputs.iter().flat_map(pattern::names));
            }
            visit_mut::visit_expr_mut(this, expression);
        });
        self.is_nested = was_nested;
        let moves = matches!(
            expression,
            Expr::Closure(syn::ExprClosure { capture: Some(_), .. })
                | Expr::Async(syn::ExprAsync { capture: Some(_), .. })
        );
        if moves && self.written.len() > count {
            *expression = Expr::Verbatim(
                code!(({ let __environment = __Clone::clone(&__environment); #expression })),
            );
        }
    }
}

impl VisitMut for Writes<'_> {
    fn visit_expr_mut(&mut self, expression: &mut Expr) {
        let assigned = match &*expression {
            Expr::Assign(it) => Some((&*it.left, None, &*it.right)),
            Expr::Binary(it) if is_compound_assignment(&it.op) => {
                Some((&*it.left, Some(&it.op), &*it.right))
            }
            _ => None,
        };
        if let Some((place, operator, value)) = assigned
            && let Some(name) = self.target(place)
        {
            self.written.push(name);
            *expression = Expr::Verbatim(self.assignment(place, operator, value));
            return;
        }
        match expression {
            Expr::Binary(binary) if is_fallback(binary) => {
                let message = "in a listener, `??` works only on the right side of an assignment; use `unwrap_or` here";
                *expression =
                    Expr::Verbatim(syn::Error::new(binary.op.span(), message).into_compile_error());
            }
            Expr::Closure(_) | Expr::Async(_) => self.nested(expression),
            Expr::ForLoop(_) | Expr::While(_) | Expr::Loop(_) => self.repeat(expression),
            Expr::Let(test) => {
                self.visit_expr_mut(&mut test.expr);
                self.own.extend(pattern::names(&test.pat));
            }
            Expr::If(choice) => {
                self.scoped(None, |this| {
                    this.visit_expr_mut(&mut choice.cond);
                    this.visit_block_mut(&mut choice.then_branch);
                });
                choice.else_branch.iter_mut().for_each(|(_, other)| self.visit_expr_mut(other));
            }
            _ => visit_mut::visit_expr_mut(self, expression),
        }
    }

    fn visit_arm_mut(&mut self, arm: &mut syn::Arm) {
        self.scoped(Some(&arm.pat.clone()), |this| visit_mut::visit_arm_mut(this, arm));
        arm.comma.get_or_insert_default();
    }

    fn visit_block_mut(&mut self, block: &mut syn::Block) {
        self.scoped(None, |this| {
            let mut rest = std::mem::take(&mut block.stmts).into_iter();
            while let Some(mut statement) = rest.next() {
                let count = this.written.len();
                this.visit_stmt_mut(&mut statement);
                if let Stmt::Local(local) = &statement {
                    this.own.extend(pattern::names(&local.pat));
                }
                block.stmts.push(statement);
                if this.written.len() > count && rest.len() > 0 {
                    let later = rest.as_slice();
                    block.stmts.push(verbatim(this.retake(count, &quote!(#(#later)*))));
                }
            }
        });
    }

    fn visit_item_mut(&mut self, _: &mut syn::Item) {}
}

/// Whether it is the parser's `left | MARK | right`.
fn is_fallback(binary: &syn::ExprBinary) -> bool {
    matches!(&*binary.left, Expr::Binary(left) if root_name(&left.right).is_some_and(|it| it == FALLBACK_MARK))
}

fn verbatim(statements: TokenStream) -> Stmt {
    Stmt::Item(syn::Item::Verbatim(statements))
}

/// Reads each `??` in an assignment's value as a fallback, where the parser has left it to Rust.
fn with_fallbacks(value: &Expr) -> Expr {
    syn::parse2(mark_fallbacks(value.to_token_stream())).unwrap_or_else(|_| value.clone())
}
