//! A path as a place that can be read and written: the right side of `<=>`, or the left of `=`.

use proc_macro2::{Span, TokenStream};
use quote::format_ident;
use syn::ext::IdentExt;
use syn::spanned::Spanned;
use syn::{Expr, ExprMethodCall};

use super::{Rewriter, chain};
use crate::layout::expand::argument;
use crate::layout::expand::scope::{Kind, Scope};
use crate::tokens::{code, code_at, focus, is_editor};

/// What a place is for.
#[derive(Clone, Copy, PartialEq)]
pub enum Start {
    /// `<=>`, whose code has `__exchange`.
    Exchange,
    Write,
}

/// Methods that give a copy of their receiver, and so have no setter.
const COPIES: &[&str] = &["clone", "get", "to_owned", "to_string"];

/// Whether it is a variable or a pattern's name, followed by fields, indexes and `?` alone.
pub fn is_place(scope: &Scope, expression: &Expr) -> bool {
    let (root, steps) = chain::steps(expression);
    let is_step = |step: &&Expr| match step {
        Expr::Index(index) => !chain::is_range(index),
        other => !matches!(other, Expr::MethodCall(_)),
    };
    let name = chain::ident(root).and_then(|root| scope.find(root));
    name.is_some_and(|name| !name.is_id()) && steps.iter().all(is_step)
}

/// `place`, and then whatever observables it holds.
fn observed(span: Span, place: &TokenStream) -> TokenStream {
    code_at!(span=> let __place = #place; let __place = __binding::Observe::new(&__place).value();)
}

impl Rewriter<'_> {
    /// Gives statements that leave the place in `__place`, and says whether it may be missing.
    pub fn writable(&mut self, place: &Expr, start: Start) -> (TokenStream, bool) {
        if let Expr::Unary(syn::ExprUnary { op: syn::UnOp::Deref(star), expr, .. }) = place {
            let (pointer, may_be_missing) = self.writable(expr, start);
            let inside = code_at! {star.span=>
                __binding::Field::new(&__place, |__outer| &**__outer).place(|__outer, __gate| {
                    __gate.pass();
                    &mut **__outer
                })
            };
            let inside = observed(star.span, &inside);
            return (code!(#pointer #inside), may_be_missing);
        }
        let (mut root, mut steps) = chain::steps(place);
        if let Some(Expr::MethodCall(call)) = steps.last()
            && call.args.is_empty()
            && call.turbofish.is_none()
            && !COPIES.iter().any(|name| call.method == name)
        {
            return self.accessor(call, start);
        }
        // What comes before the last call is only read.
        if let Some(call) = steps.iter().rposition(|step| matches!(step, Expr::MethodCall(_))) {
            root = steps[call];
            steps.drain(..=call);
        }

        let mut output = observed(focus(root), &self.root_place(root, start));
        for step in &steps {
            let span = focus(step);
            let next = match step {
                Expr::Field(syn::ExprField { dot_token, member, .. }) => code_at! {member.span()=>
                    __binding::Field::new(&__place, |__outer| &(*__outer) #dot_token #member).place(|__outer, __gate| {
                        __gate.pass();
                        &mut (*__outer) #dot_token #member
                    })
                },
                Expr::Index(index) => {
                    let key = self.value(&index.index);
                    output.extend(code_at!(span=> let __key = #key;));
                    code_at!(span=> __binding::Item::new(&__place, &__key).place())
                }
                _ => code_at!(span=> __binding::Unwrapped::new(&__place)),
            };
            output.extend(observed(span, &next));
        }
        (output, steps.iter().any(|step| !matches!(step, Expr::Field(_))))
    }

    fn root_place(&mut self, root: &Expr, start: Start) -> TokenStream {
        let span = focus(root);
        let name = chain::ident(root).and_then(|ident| self.use_name(ident));
        match name.as_ref().map(|name| (&name.kind, self.scope.writer(name))) {
            // The name itself is there for the editor, and so that it counts as used.
            Some((_, Some(writer))) => code_at!(span=> { _ = #root; &#writer }),
            Some((Kind::Variable(_), _)) if start == Start::Exchange => {
                code_at!(span=> __exchange.variable(#root))
            }
            Some((Kind::Variable(_), _)) => code_at!(span=> __binding::VariablePlace(#root)),
            Some((Kind::Pattern(_), _)) => code_at!(span=> __binding::CopiedPlace(#root)),
            Some((Kind::Id { .. }, _)) | None => {
                let value = self.value(root);
                code_at!(span=> __binding::Computed(#value))
            }
        }
    }

    /// `owner.name()`, which is written with `owner.set_name(value)`.
    fn accessor(&mut self, getter: &ExprMethodCall, start: Start) -> (TokenStream, bool) {
        let span = getter.method.span();
        let setter = format_ident!("set_{}", getter.method.unraw(), span = span);
        let set = |owner: TokenStream| {
            // The editor would take the getter's name for the setter's too.
            if is_editor() {
                return code!(__None);
            }
            let value = vec![argument::of_value(code_at!(span=> __value), span)];
            let (locals, call) = argument::call(span, code_at!(span=> #owner.#setter), value);
            code_at!(span=> { #locals let __refusal = __binding::Set::new(#call).refusal(); __refusal })
        };
        let own = |value| code_at!(span=> let __value = __binding::Own::new(#value).own(); __value);

        let ((owner, may_be_missing), get, set) = if is_place(self.scope, &getter.receiver) {
            let (receiver, method) =
                (chain::receiver(&code!((*__owner)), &getter.method, span), &getter.method);
            let get = own(code_at!(span=> #receiver.#method()));
            (self.writable(&getter.receiver, start), get, set(code_at!(span=> __owner)))
        } else {
            // The owner is no place, so each of the two evaluates it.
            let get = self.apart(|this| own(this.value(&Expr::MethodCall(getter.clone()))));
            let set = self.apart(|this| {
                this.releases = true;
                let found = this.if_present(|this| {
                    let owner = this.operand(&getter.receiver).into_tokens();
                    set(code_at!(span=> __owner.__or(&#owner)))
                });
                code_at!(span=> let __refusal = #found.flatten(); __refusal)
            });
            ((code!(let __place = __binding::Computed(());), false), get, set)
        };
        let place = code_at!(span=> __binding::Access::new(&__place, |__owner| { #get }).place(|__owner, __value| { #set }));
        let place = observed(span, &place);
        let stand_in = (!is_editor()).then(|| {
            code! {
                trait __HasNoSetter {
                    fn #setter<T>(&self, _: T) {}
                }
                impl __HasNoSetter for __binding::NoSetter {}
            }
        });
        (code!(#stand_in #owner #place), may_be_missing)
    }

    /// Statements with a prelude of their own, for a closure that may run more than once.
    fn apart(&mut self, write: impl FnOnce(&mut Rewriter<'_>) -> TokenStream) -> TokenStream {
        let mut rewriter = Rewriter::new(self.scope);
        let code = write(&mut rewriter);
        let (prelude, used) = rewriter.finish();
        self.also_used.extend(used);
        code!(#prelude #code)
    }
}
