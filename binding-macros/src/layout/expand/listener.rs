//! Listeners, which get clones of the names that they use each time they fire.

use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, quote};
use syn::spanned::Spanned;
use syn::{Expr, ExprClosure};

use super::expression::Rewriter;
use super::page::{self, Slot};
use super::scope::{Kind, Name, Scope};
use super::view;
use crate::layout::ast::{Listener, Tag};
use crate::layout::pattern;
use crate::tokens::{code, code_at, mentions};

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
        let receiver = view::receiver(scope, tag, &method.to_string(), span, &code_at!(span=> __binding::Some(__slot)));
        let call = code_at!(span=> #receiver.#method(#listener));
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
    let (clones, captures) = scope.capturing(|scope| {
        let clones = names.iter().map(|name| {
            let (ident, storage) = (&name.ident, scope.storage(name));
            let place = if matches!(name.kind, Kind::Id { .. }) { storage } else { code!(*#storage.borrow()) };
            code_at!(ident.span()=> #[allow(unused_variables)] let #ident = __binding::cloned(&#place);)
        });
        clones.collect::<TokenStream>()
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
    let moved = code_at!(inputs_begin.span=> move);
    (prelude, quote!(#lifetimes #asyncness #moved #inputs_begin #inputs #inputs_end #output #block))
}
