//! Rewrites a Rust expression so that observables read as their values.
//!
//! A path such as `user.address.city` becomes a place behind guards. It is cloned only where the
//! expression uses it by value.

mod chain;
mod compound;
mod fallback;
mod macros;
mod names;
mod operand;
mod writable;

use proc_macro2::{Ident, Span, TokenStream};
use quote::format_ident;
use syn::spanned::Spanned;
use syn::{BinOp, Expr, Lifetime, Pat, UnOp};

pub use self::chain::root_name;
pub use self::macros::is_macro;
use self::names::Local;
pub use self::operand::{Form, Operand};
pub use self::writable::{Start, is_place};
use super::scope::{Name, Scope};
use crate::layout::pattern;
use crate::tokens::{code, code_at, focus, generated, standing_for};

pub struct Rewriter<'a> {
    scope: &'a mut Scope,
    used: Vec<Name>,
    /// The names that code with a prelude of its own has used.
    also_used: Vec<Name>,
    /// Whether each read ends its borrow at once, since the expression may wait or cause a write.
    pub releases: bool,
    /// Whether it is within a listener's closure, where `?` on the closure's own values is Rust's.
    is_in_listener: bool,
    locals: Vec<(Ident, Local)>,
    /// Locals for the guards that must outlive the block in which they are made.
    guards: Vec<Ident>,
    /// Whether a name was met that is neither the layout's nor the expression's.
    has_unknown_name: bool,
    context: Context,
    labels: usize,
}

#[derive(Clone, Default)]
struct Context {
    /// Temporaries end before the whole expression does.
    in_block: bool,
    /// The code may run many times, or later.
    in_closure: bool,
    /// Where a missing value leads, left of `??`.
    fallback: Option<Lifetime>,
}

impl<'a> Rewriter<'a> {
    pub fn new(scope: &'a mut Scope) -> Self {
        Self {
            scope,
            used: Vec::new(),
            also_used: Vec::new(),
            releases: false,
            is_in_listener: false,
            locals: Vec::new(),
            guards: Vec::new(),
            has_unknown_name: false,
            context: Context::default(),
            labels: 0,
        }
    }

    /// For a side of an assignment in a listener, whose `own` names hide the layout's.
    pub fn in_listener(scope: &'a mut Scope, own: &[Ident]) -> Self {
        let locals = own.iter().map(|name| (name.clone(), Local::Plain)).collect();
        Self { locals, releases: true, is_in_listener: true, ..Self::new(scope) }
    }

    /// Gives the statements that must come before the rewritten code, and the names that it uses.
    pub fn finish(self) -> (TokenStream, Vec<Name>) {
        self.finish_binding(|_| true)
    }

    /// Like [`finish`](Self::finish), for a slot whose page binds the names that it can.
    pub fn finish_in_page(self) -> (TokenStream, Vec<Name>) {
        self.finish_binding(|name| !name.is_page_wide())
    }

    fn finish_binding(mut self, binds: fn(&Name) -> bool) -> (TokenStream, Vec<Name>) {
        let mut prelude = TokenStream::new();
        for name in &self.used {
            if binds(name) {
                prelude.extend(self.scope.binding(name));
            } else {
                self.scope.capture(name);
            }
        }
        // With all of them in scope, the compiler and the editor can suggest the one that was meant.
        if self.has_unknown_name {
            self.scope.has_unknown_name = true;
            for name in self.scope.visible() {
                let is_hidden = self.local(&name.ident).is_some();
                if !is_hidden && self.used.iter().all(|used| used.text != name.text) {
                    prelude.extend([code!(#[allow(unused_variables)]), self.scope.binding(&name)]);
                }
            }
        }
        prelude.extend(self.guards.iter().map(|guard| code!(let #guard;)));
        self.used.append(&mut self.also_used);
        (prelude, self.used)
    }

    /// The expression, used by value.
    pub fn value(&mut self, expression: &Expr) -> TokenStream {
        let operand = self.operand(expression);
        standing_for(operand.by_value(focus(expression)), expression)
    }

    /// The expression, as a place if it is one.
    pub fn operand(&mut self, expression: &Expr) -> Operand {
        match expression {
            Expr::Paren(syn::ExprParen { expr, .. }) | Expr::Group(syn::ExprGroup { expr, .. }) => {
                self.operand(expr).map(|tokens| code_at!(expression.span()=> (#tokens)))
            }
            Expr::Path(_)
            | Expr::Field(_)
            | Expr::Index(_)
            | Expr::Try(_)
            | Expr::MethodCall(_) => self.chain(expression, chain::Use::Read),
            Expr::Unary(unary) if matches!(unary.op, UnOp::Deref(_)) => {
                let star = unary.op;
                self.operand(&unary.expr).map(|tokens| code_at!(star.span()=> (#star #tokens)))
            }
            _ => {
                let is_owned = matches!(
                    expression,
                    Expr::Lit(_) | Expr::Unary(_) | Expr::Cast(_) | Expr::Closure(_)
                ) || matches!(expression, Expr::Binary(binary) if !matches!(binary.op, BinOp::BitOr(_)))
                    || is_macro(expression, &["format", "matches"]);
                let tokens = self.compound(expression.clone());
                Operand { tokens, form: Form::Value, may_borrow: !is_owned }
            }
        }
    }

    /// The whole value of an attribute, where `&place` means the same as `place`.
    pub fn argument(&mut self, expression: &Expr, keeps_holders: bool) -> Operand {
        match expression {
            Expr::Group(group) => self.argument(&group.expr, keeps_holders),
            Expr::Reference(borrow)
                if borrow.mutability.is_none()
                    && chain::is_path(&borrow.expr)
                    && self.is_rooted(&borrow.expr) =>
            {
                self.operand(&borrow.expr)
            }
            Expr::Path(_) | Expr::Field(_) if keeps_holders => {
                self.chain(expression, chain::Use::Parameter)
            }
            _ => self.operand(expression),
        }
    }

    /// What a `match` or a `let` looks at. It is cloned only if the patterns take something from it.
    pub fn scrutinee(&mut self, expression: &Expr, patterns: &[&Pat]) -> TokenStream {
        let operand = self.operand(expression);
        let (is_place, tokens) = (operand.is_place(), operand.into_tokens());
        if is_place && patterns.iter().any(|pattern| !pattern::names(pattern).is_empty()) {
            standing_for(code_at!(expression.span()=> __Receiver(&#tokens).__owned()), expression)
        } else {
            standing_for(tokens, expression)
        }
    }

    /// A condition, in which the names of `pattern` are bound.
    pub fn condition(&mut self, pattern: Option<&Pat>, condition: &Expr) -> TokenStream {
        self.scoped(|this| {
            pattern.into_iter().for_each(|pattern| this.bind(pattern));
            this.value(condition)
        })
    }

    /// An `Option` of what `write` gives, which is `None` if anything on the way there is missing.
    pub fn if_present(&mut self, write: impl FnOnce(&mut Self) -> TokenStream) -> TokenStream {
        let exit = self.label(Span::mixed_site());
        let value = self.scoped(|this| {
            (this.context.in_block, this.context.fallback) = (true, Some(exit.clone()));
            write(this)
        });
        code!((#exit: { __Some(#value) }))
    }

    /// Whether `ident` is a value of the layout's or of the listener's, and not some item.
    pub fn is_name(&self, ident: &Ident) -> bool {
        self.local(ident).is_some() || self.scope.find(ident).is_some()
    }

    /// Runs `f`, and then forgets the locals that it bound and the context that it set.
    fn scoped<R>(&mut self, f: impl FnOnce(&mut Self) -> R) -> R {
        let (locals, context) = (self.locals.len(), self.context.clone());
        let result = f(self);
        self.locals.truncate(locals);
        self.context = context;
        result
    }

    fn repeated(&mut self, f: impl FnOnce(&mut Self)) {
        self.scoped(|this| {
            this.context = Context { in_block: true, in_closure: true, fallback: None };
            f(this);
        });
    }

    fn guard(&mut self, span: Span) -> Ident {
        self.guards.push(format_ident!("__guard_{}", self.guards.len(), span = generated(span)));
        self.guards[self.guards.len() - 1].clone()
    }

    fn label(&mut self, span: Span) -> Lifetime {
        self.labels += 1;
        Lifetime::new(&format!("'__missing_{}", self.labels), generated(span))
    }
}
