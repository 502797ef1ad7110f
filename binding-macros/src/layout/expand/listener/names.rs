//! The layout's names, as a listener's plain Rust sees them.

use proc_macro2::{Ident, TokenStream};
use quote::ToTokens;
use syn::ExprClosure;
use syn::visit_mut::VisitMut;

use crate::layout::expand::scope::{Name, Scope};
use crate::layout::pattern;
use crate::tokens::{code, code_at, is_lowercase, mentions};

/// The statements that bind each name which the closure uses to a clone of its value.
pub fn clones(scope: &mut Scope, closure: &ExprClosure) -> TokenStream {
    let parameters: Vec<_> = closure.inputs.iter().flat_map(pattern::names).collect();
    let mut names: Vec<Name> = Vec::new();
    for ident in mentions(closure.body.to_token_stream()) {
        let name = scope.find(&ident).filter(|name| !parameters.contains(&name.ident));
        names.extend(name.filter(|name| names.iter().all(|known| known.ident != name.ident)));
    }
    // With all of them in scope, the compiler and the editor can suggest the one that was meant.
    let mut others = if has_unknown_name(scope, closure) { scope.visible() } else { Vec::new() };
    scope.has_unknown_name |= !others.is_empty();
    others.retain(|other| {
        !parameters.contains(&other.ident) && names.iter().all(|name| name.ident != other.ident)
    });

    let mut clones = TokenStream::new();
    for name in &names {
        let (ident, storage) = (&name.ident, scope.storage(name));
        let value = if name.is_id() {
            code_at!(ident.span()=> __binding::Cloning(#storage).value())
        } else {
            code_at!(ident.span()=> __binding::current(&#storage))
        };
        clones.extend(code_at!(ident.span()=> #[allow(unused_variables)] let #ident = #value;));
    }
    for other in &others {
        let (ident, storage) = (&other.ident, scope.storage(other));
        clones.extend(code!(#[allow(unused_variables)] let #ident = &#storage;));
    }
    clones
}

/// Whether the closure mentions one of the layout's names, and binds none of that spelling itself.
pub fn uses_layout(scope: &Scope, closure: &ExprClosure) -> bool {
    let bound = bound_and_used(closure).0;
    let mentioned = mentions(closure.body.to_token_stream());
    mentioned.iter().any(|name| !bound.contains(name) && scope.find(name).is_some())
}

/// Whether the closure uses a bare name that neither it nor the layout binds, and does not call it.
fn has_unknown_name(scope: &Scope, closure: &ExprClosure) -> bool {
    let (bound, used) = bound_and_used(closure);
    used.iter().any(|name| !bound.contains(name) && scope.find(name).is_none())
}

/// The names that the closure's patterns bind, and the bare names that it uses without calling them.
fn bound_and_used(closure: &ExprClosure) -> (Vec<Ident>, Vec<Ident>) {
    #[derive(Default)]
    struct Names {
        bound: Vec<Ident>,
        used: Vec<Ident>,
    }

    impl VisitMut for Names {
        fn visit_pat_ident_mut(&mut self, pattern: &mut syn::PatIdent) {
            self.bound.push(pattern.ident.clone());
        }

        fn visit_expr_path_mut(&mut self, path: &mut syn::ExprPath) {
            self.used.extend(path.path.get_ident().filter(|name| is_lowercase(name)).cloned());
        }

        fn visit_expr_call_mut(&mut self, call: &mut syn::ExprCall) {
            call.args.iter_mut().for_each(|argument| self.visit_expr_mut(argument));
        }
    }

    let mut names = Names::default();
    names.visit_expr_closure_mut(&mut closure.clone());
    (names.bound, names.used)
}
