//! The right side of `<=>`, as a place that can be read and written.

use proc_macro2::TokenStream;
use syn::Expr;
use syn::spanned::Spanned;

use super::{Rewriter, chain};
use crate::layout::expand::scope::Kind;
use crate::tokens::{code_at, focus};

impl Rewriter<'_> {
    /// Gives statements that leave the place in `__place`, and says whether it may be missing.
    pub fn writable(&mut self, place: &Expr) -> (TokenStream, bool) {
        let (mut root, mut steps) = chain::steps(place);
        // What comes before the last call is only read.
        if let Some(call) = steps.iter().rposition(|step| matches!(step, Expr::MethodCall(_))) {
            root = steps[call];
            steps.drain(..=call);
        }

        let span = focus(root);
        let start =
            match chain::ident(root).and_then(|ident| self.use_name(ident)).map(|name| name.kind) {
                Some(Kind::Variable(_)) => code_at!(span=> __exchange.variable(#root)),
                Some(Kind::Pattern(_)) => code_at!(span=> __binding::CopiedPlace(#root)),
                Some(Kind::Id { .. }) | None => {
                    let value = self.value(root);
                    code_at!(span=> __binding::Computed(#value))
                }
            };
        let observed = |span, place| code_at!(span=> let __place = #place; let __place = __binding::Observe::new(&__place).value(););
        let mut output = observed(span, start);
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
            output.extend(observed(span, next));
        }
        (output, steps.iter().any(|step| !matches!(step, Expr::Field(_))))
    }
}
