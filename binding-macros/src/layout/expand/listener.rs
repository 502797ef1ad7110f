//! Listeners, which get clones of the names that they use each time they fire.

use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, quote, quote_spanned};
use syn::spanned::Spanned;
use syn::visit_mut::VisitMut;
use syn::{Expr, ExprClosure};

use super::expression::Rewriter;
use super::page::Slot;
use super::scope::{Captures, Kind, Name, Scope};
use super::view::{self, Caller};
use crate::layout::ast::{Listener, Tag};
use crate::layout::pattern;
use crate::tokens::{code, code_at, is_lowercase, mentions, standing_for};

/// What a listener's slot starts with.
#[derive(Default, PartialEq)]
pub struct Opening {
    /// The locals that the listener's environment keeps, if it has one.
    locals: Option<Captures>,
    /// That of its view.
    link: Option<Ident>,
}

pub fn slot(scope: &mut Scope, tag: &Tag, method: &Ident, listener: &Listener) -> Slot {
    let mut opening = Opening::default();
    let slot = Slot::new(scope, method, |scope| {
        let (prelude, listener) = match listener {
            Listener::Closure(closure) => guarded(scope, tag, closure, &mut opening),
            Listener::Other(expression) => match call_of_name(scope, expression) {
                Some(closure) => guarded(scope, tag, &closure, &mut opening),
                None => {
                    let mut rewriter = Rewriter::new(scope);
                    let value = rewriter.value(expression);
                    (rewriter.finish().0, value)
                }
            },
        };
        let span = method.span();
        let view = view::local(scope, tag, span);
        let receiver = view::receiver(scope, tag, &method.to_string(), span, Caller::Slot);
        let call = quote_spanned!(span=> #receiver.#method(#listener));
        (code_at!(span=> #prelude __binding::handle(&#view, #call).__subscription()), Vec::new())
    });
    slot.listening(opening)
}

/// The statement that makes `__environment`, if the listener needs it.
pub fn open(opening: &Opening) -> Option<TokenStream> {
    let locals = opening.locals.as_ref()?.idents();
    let link = match &opening.link {
        Some(link) => code!(__binding::Some(&#link)),
        None => code!(__binding::None),
    };
    Some(
        code!(let __environment = __binding::Environment::new(__slot, #link, (#(__binding::Clone::clone(&#locals),)*));),
    )
}

/// A variable that holds a callback is called as it is when the event fires.
fn call_of_name(scope: &Scope, expression: &Expr) -> Option<ExprClosure> {
    let Expr::Path(path) = expression else { return None };
    scope.find(path.path.get_ident()?)?;
    syn::parse2(code_at!(path.span()=> || #path())).ok()
}

/// Gives the statements to run before, and a closure that does nothing once the layout has ended.
fn guarded(
    scope: &mut Scope,
    tag: &Tag,
    closure: &ExprClosure,
    opening: &mut Opening,
) -> (TokenStream, TokenStream) {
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
            let value = match name.kind {
                Kind::Id { .. } => code_at!(ident.span()=> __binding::Cloning(#storage).value()),
                _ => code_at!(ident.span()=> __binding::current(&#storage)),
            };
            code_at!(ident.span()=> #[allow(unused_variables)] let #ident = #value;)
        });
        let mut clones: TokenStream = clones.collect();
        for other in &others {
            let (ident, storage) = (&other.ident, scope.storage(other));
            clones.extend(code!(#[allow(unused_variables)] let #ident = &#storage;));
        }
        clones
    });
    let locals = captures.idents();
    let link = scope.is_linked(tag).then(|| scope.local("link", tag.number));
    *opening = Opening { locals: Some(captures), link };

    let (span, checks) = (body.span(), super::ranges::checks(scope, closure));
    let block = code_at! {span=> {
        let __returned = __Unknown;
        if false {
            return __conjure(__returned);
        }
        let __entered = match __returned.__enter(&__environment) {
            __binding::Ok(__entered) => __entered,
            __binding::Err(__idle) => return __idle,
        };
        let (#(#locals,)*) = __entered.names();
        #clones
        #body
    }};
    let (moved, block) = (quote_spanned!(inputs_begin.span=> move), standing_for(block, body));
    (checks, quote!(#lifetimes #asyncness #moved #inputs_begin #inputs #inputs_end #output #block))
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
