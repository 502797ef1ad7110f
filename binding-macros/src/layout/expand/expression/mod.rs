//! Rewrites a Rust expression so that observables read as their values.
//!
//! A path such as `user.address.city` becomes a place behind guards. It is cloned only where the
//! expression uses it by value.

mod chain;
mod fallback;
mod macros;
mod writable;

use proc_macro2::{Ident, Span, TokenStream};
use quote::{ToTokens, format_ident, quote};
use syn::ext::IdentExt;
use syn::spanned::Spanned;
use syn::visit_mut::{self, VisitMut};
use syn::{BinOp, Expr, Lifetime, Pat, Stmt, UnOp};

use super::scope::{Kind, Name, Scope};
use crate::layout::pattern;
use crate::tokens::{code, code_at, focus, generated, mentions, standing_for};

/// A rewritten expression.
pub struct Operand {
    pub tokens: TokenStream,
    /// Whether it is a place that must not be moved from.
    pub is_place: bool,
    /// Whether its value may borrow from a guard.
    pub may_borrow: bool,
}

/// What a name means where the expression itself has bound it.
#[derive(Clone, Copy)]
enum Local {
    /// The user's own.
    Plain,
    /// A reference to the value of a layout's name.
    Reference,
    /// A clone of a layout's name, in a `move` closure.
    Copy,
}

pub struct Rewriter<'a> {
    scope: &'a mut Scope,
    used: Vec<Name>,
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
            locals: Vec::new(),
            guards: Vec::new(),
            has_unknown_name: false,
            context: Context::default(),
            labels: 0,
        }
    }

    /// Gives the statements that must come before the rewritten code, and the names that it uses.
    pub fn finish(self) -> (TokenStream, Vec<Name>) {
        // With all of them in scope, the compiler and the editor can suggest the one that was meant.
        let names = if self.has_unknown_name { self.scope.visible() } else { self.used.clone() };
        self.scope.has_unknown_name |= self.has_unknown_name;
        let allow = self.has_unknown_name.then(|| code!(#[allow(unused_variables)]));
        let bindings = names.iter().map(|name| {
            let (ident, storage) = (&name.ident, self.scope.storage(name));
            code!(#allow let #ident = &#storage;)
        });
        let guards = &self.guards;
        (code!(#(#bindings)* #(let #guards;)*), self.used)
    }

    /// The expression, used by value.
    pub fn value(&mut self, expression: &Expr) -> TokenStream {
        let operand = self.operand(expression);
        standing_for(by_value(operand, focus(expression)), expression)
    }

    /// The expression, as a place if it is one.
    pub fn operand(&mut self, expression: &Expr) -> Operand {
        match expression {
            Expr::Paren(syn::ExprParen { expr, .. }) | Expr::Group(syn::ExprGroup { expr, .. }) => {
                let Operand { tokens, is_place, may_borrow } = self.operand(expr);
                Operand { tokens: code_at!(expression.span()=> (#tokens)), is_place, may_borrow }
            }
            Expr::Path(_)
            | Expr::Field(_)
            | Expr::Index(_)
            | Expr::Try(_)
            | Expr::MethodCall(_) => self.chain(expression, chain::Use::Read),
            Expr::Unary(unary) if matches!(unary.op, UnOp::Deref(_)) => {
                let (star, Operand { tokens, is_place, may_borrow }) =
                    (unary.op, self.operand(&unary.expr));
                Operand { tokens: code_at!(star.span()=> (#star #tokens)), is_place, may_borrow }
            }
            _ => {
                let is_owned = matches!(
                    expression,
                    Expr::Lit(_) | Expr::Unary(_) | Expr::Cast(_) | Expr::Closure(_)
                ) || matches!(expression, Expr::Binary(binary) if !matches!(binary.op, BinOp::BitOr(_)))
                    || matches!(expression, Expr::Macro(call) if macros::is_named(&call.mac, &["format", "matches"]));
                let tokens = self.compound(expression.clone());
                Operand { tokens, is_place: false, may_borrow: !is_owned }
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
        let Operand { tokens, is_place, .. } = self.operand(expression);
        if is_place && patterns.iter().any(|pattern| !pattern::names(pattern).is_empty()) {
            standing_for(
                code_at!(expression.span()=> __binding::Receiver::new(&#tokens).__owned()),
                expression,
            )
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

    /// Makes `names` references to values that the expression reads as it does variables.
    pub fn bind_references(&mut self, names: &[Ident]) {
        self.locals.extend(names.iter().map(|name| (name.clone(), Local::Reference)));
    }

    fn compound(&mut self, mut expression: Expr) -> TokenStream {
        match &mut expression {
            Expr::Binary(binary) => {
                if let Some(tokens) = self.fallback(binary) {
                    return tokens;
                }
                self.binary(binary);
            }
            Expr::Macro(call) => return self.macro_call(&call.mac),
            Expr::Closure(closure) => return self.closure(closure),
            Expr::Reference(borrow) if borrow.mutability.is_none() => {
                *borrow.expr =
                    Expr::Verbatim(standing_for(self.borrowed(&borrow.expr), &borrow.expr));
            }
            // What is written to is left as it is.
            Expr::Reference(_) | Expr::RawAddr(_) | Expr::Const(_) => {}
            Expr::Assign(assignment) => self.visit_expr_mut(&mut assignment.right),
            Expr::Call(call) => {
                if !self.is_function(&call.func) {
                    *call.func = Expr::Verbatim(self.operand(&call.func).tokens);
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
    fn call_argument(&mut self, argument: &mut Expr, keeps: bool) {
        if let (Expr::Closure(closure), true) = (&mut *argument, keeps) {
            closure.capture.get_or_insert(syn::Token![move](closure.inputs_begin.span));
        }
        self.visit_expr_mut(argument);
    }

    fn binary(&mut self, binary: &mut syn::ExprBinary) {
        use BinOp::{Eq, Ge, Gt, Le, Lt, Ne};
        let compares = matches!(binary.op, Eq(_) | Ne(_) | Lt(_) | Le(_) | Gt(_) | Ge(_));
        let assigns = !compares && binary.op.to_token_stream().to_string().ends_with('=');
        for side in [&mut binary.left, &mut binary.right].into_iter().skip(usize::from(assigns)) {
            **side = Expr::Verbatim(if compares {
                standing_for(self.operand(side).tokens, side)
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

    /// A `move` closure gets clones of the layout's names, so that it can outlive the evaluation.
    fn closure(&mut self, closure: &mut syn::ExprClosure) -> TokenStream {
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
        });
        if clones.is_empty() {
            quote!(#closure)
        } else {
            code_at!(closure.span()=> { #clones #closure })
        }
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

    fn bind(&mut self, pattern: &Pat) {
        self.locals.extend(pattern::names(pattern).into_iter().map(|name| (name, Local::Plain)));
    }

    fn local(&self, ident: &Ident) -> Option<Local> {
        self.locals.iter().rfind(|(name, _)| name.unraw() == ident.unraw()).map(|(_, local)| *local)
    }

    fn is_layout_name(&self, ident: &Ident) -> bool {
        self.local(ident).is_none() && self.scope.find(ident).is_some()
    }

    /// An id cannot be called, so it does not hide a function of its name.
    fn is_function(&self, callee: &Expr) -> bool {
        let Expr::Path(path) = callee else { return false };
        let name = path.path.get_ident().and_then(|ident| self.scope.find(ident));
        name.is_none_or(|name| matches!(name.kind, Kind::Id { .. }))
    }

    /// Notes the use of a name, if it is the layout's.
    fn use_name(&mut self, ident: &Ident) -> Option<Name> {
        let name = self.local(ident).is_none().then(|| self.scope.find(ident))??;
        if self.used.iter().all(|used| used.ident != name.ident) {
            self.used.push(name.clone());
        }
        Some(name)
    }

    /// The place of a name that stands for something of the layout's, with no observable read yet.
    fn name(&mut self, ident: &Ident) -> Option<TokenStream> {
        let span = ident.span();
        match self.local(ident) {
            Some(Local::Plain) => None,
            Some(Local::Reference) => Some(code_at!(span=> (*#ident))),
            Some(Local::Copy) => Some(quote!(#ident)),
            None => Some(match self.use_name(ident)?.kind {
                Kind::Id { .. } => code_at!(span=> (*#ident)),
                Kind::Variable(_) | Kind::Pattern(_) => code_at!(span=> (*#ident.borrow())),
            }),
        }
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

pub fn by_value(Operand { tokens, is_place, .. }: Operand, span: Span) -> TokenStream {
    if is_place { code_at!(span=> __binding::Cloning(&#tokens).value()) } else { tokens }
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
