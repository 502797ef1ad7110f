//! Listeners, which get clones of the names that they use each time they fire.

use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, quote, quote_spanned};
use syn::spanned::Spanned;
use syn::visit_mut::VisitMut;
use syn::{Expr, ExprClosure};

use super::expression::Rewriter;
use super::page::{self, Slot};
use super::scope::{Kind, Name, Scope};
use super::view;
use crate::layout::ast::{Listener, Tag};
use crate::layout::pattern;
use crate::tokens::{code, code_at, is_lowercase, mentions, standing_for};

pub fn slot(scope: &mut Scope, tag: &Tag, method: &Ident, listener: &Listener) -> Slot {
    Slot::new(scope, method, |scope| {
        let (prelude, listener) = match listener {
            Listener::Closure(closure) => guarded(scope, tag, closure),
            Listener::Other(expression) => match call_of_name(scope, expression) {
                Some(closure) => guarded(scope, tag, &closure),
                None => {
                    let mut rewriter = Rewriter::new(scope);
                    let value = rewriter.value(expression);
                    (rewriter.finish().0, value)
                }
            },
        };
        let span = method.span();
        let view = view::local(scope, tag, span);
        let receiver = view::receiver(scope, tag, &method.to_string(), span, true);
        let call = quote_spanned!(span=> #receiver.#method(#listener));
        page::once(
            &code_at!(span=> #prelude __slot.keep(__binding::Handle::new(&#view, #call).subscription());),
        )
    })
    .listening()
}

/// A variable that holds a callback is called as it is when the event fires.
fn call_of_name(scope: &Scope, expression: &Expr) -> Option<ExprClosure> {
    let Expr::Path(path) = expression else { return None };
    scope.find(path.path.get_ident()?)?;
    syn::parse2(code_at!(path.span()=> || #path())).ok()
}

/// Gives the statements to run before, and a closure that does nothing once the layout has ended.
fn guarded(scope: &mut Scope, tag: &Tag, closure: &ExprClosure) -> (TokenStream, TokenStream) {
    let ExprClosure {
        lifetimes, asyncness, inputs_begin, inputs, inputs_end, output, body, ..
    } = closure;
    let parameters: Vec<_> = inputs.iter().flat_map(pattern::names).collect();
    let mut names: Vec<Name> = Vec::new();
    for ident in mentions(body.to_token_stream()) {
        let name = scope.find(&ident).filter(|name| !parameters.contains(&name.ident));
        names.extend(name.filter(|name| names.iter().all(|known| known.ident != name.ident)));
    }
    // With all of them in scope, the compiler and the editor can suggest the one that was meant.
    let mut others = if has_unknown_name(scope, closure) { scope.visible() } else { Vec::new() };
    scope.has_unknown_name |= !others.is_empty();
    others.retain(|other| {
        !parameters.contains(&other.ident) && names.iter().all(|name| name.ident != other.ident)
    });
    let (clones, captures) = scope.capturing(|scope| {
        let clones = names.iter().map(|name| {
            let (ident, storage) = (&name.ident, scope.storage(name));
            let place = if matches!(name.kind, Kind::Id { .. }) { storage } else { code!(*#storage.borrow()) };
            code_at!(ident.span()=> #[allow(unused_variables)] let #ident = __binding::Cloning(&#place).value();)
        });
        let mut clones: TokenStream = clones.collect();
        for other in &others {
            let (ident, storage) = (&other.ident, scope.storage(other));
            clones.extend(code!(#[allow(unused_variables)] let #ident = &#storage;));
        }
        clones
    });
    let locals = captures.idents();
    let link = if scope.is_linked(tag) {
        let link = scope.local("link", tag.number);
        code!(__binding::Some(&#link))
    } else {
        code!(__binding::None)
    };

    let (span, checks) = (body.span(), super::ranges::checks(scope, closure));
    let prelude = code!(#checks let __environment = __binding::Environment::new(__slot, #link, (#(__binding::Clone::clone(&#locals),)*)););
    let block = code_at! {span=> {
        let __returned = __binding::Parameter::UNKNOWN;
        if false {
            return __returned.conjure();
        }
        let __entered = match __environment.enter(__binding::Capability::of_parameter(__returned).default_value()) {
            __binding::Ok(__entered) => __entered,
            __binding::Err(__idle) => return __idle,
        };
        let (#(#locals,)*) = __binding::Clone::clone(__entered.names());
        #clones
        #body
    }};
    let (moved, block) = (quote_spanned!(inputs_begin.span=> move), standing_for(block, body));
    (prelude, quote!(#lifetimes #asyncness #moved #inputs_begin #inputs #inputs_end #output #block))
}

/// Whether the closure uses a bare name that neither it nor the layout binds, and does not call it.
fn has_unknown_name(scope: &Scope, closure: &ExprClosure) -> bool {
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
    names.used.iter().any(|name| !names.bound.contains(name) && scope.find(name).is_none())
}
