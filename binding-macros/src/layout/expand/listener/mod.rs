//! Listeners, which get clones of the names that they use each time they fire.

mod names;
mod outcome;
mod writes;

use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, quote, quote_spanned};
use syn::spanned::Spanned;
use syn::{Expr, ExprClosure, ReturnType};

use super::argument::{self, Argument};
use super::expression::Rewriter;
use super::include;
use super::page::Slot;
use super::scope::{Captures, Scope};
use super::view::{self, Caller};
use crate::layout::ast::{Attribute, Listener, Tag, Value};
use crate::layout::parse::listener::async_at_front;
use crate::layout::pattern;
use crate::tokens::{code, code_at, is_listener, mentions, standing_for};

/// What a listener's slot starts with.
#[derive(Default, PartialEq)]
pub struct Opening {
    /// The locals that the listener's environment keeps, if it has one.
    locals: Option<Captures>,
    /// That of its view.
    link: Option<Ident>,
}

fn listeners(tag: &Tag) -> impl Iterator<Item = (&Attribute, &Listener)> {
    tag.attributes.iter().filter_map(|attribute| match &attribute.value {
        Value::Listener(listener) => Some((attribute, listener)),
        _ => None,
    })
}

/// Tells the scope which attributes the tag's listeners read through an id. Their views are watched
/// from the start, by code that is written before the listeners are.
pub fn note_reads(scope: &mut Scope, tag: &Tag) {
    scope.position = tag.number;
    for (_, listener) in listeners(tag) {
        match listener {
            Listener::Closure(closure) => _ = writes::rewrite(scope, closure, &[]),
            Listener::Optional(call) => _ = optional_call(scope, call),
            Listener::Other(_) => {}
        }
    }
}

pub fn slots(scope: &mut Scope, tag: &Tag) -> Vec<Slot> {
    scope.position = tag.number;
    listeners(tag).map(|(attribute, listener)| slot(scope, tag, attribute, listener)).collect()
}

fn slot(scope: &mut Scope, tag: &Tag, attribute: &Attribute, listener: &Listener) -> Slot {
    let (mut opening, method) = (Opening::default(), &attribute.name);
    let slot = Slot::new(scope, method, |scope| {
        let (prelude, listener, locals) = match listener {
            Listener::Closure(closure) => guarded(scope, closure),
            Listener::Optional(call) => optional(scope, call),
            Listener::Other(expression) => match call_of_name(scope, expression) {
                Some(closure) => guarded(scope, &closure),
                None => {
                    let mut rewriter = Rewriter::new(scope);
                    let value = rewriter.value(expression);
                    (rewriter.finish().0, value, None)
                }
            },
        };
        let is_linked = locals.is_some() && scope.is_linked(tag);
        opening = Opening { locals, link: is_linked.then(|| scope.local("link", tag.number)) };

        let span = method.span();
        let view = view::local(scope, tag, span);
        let receiver = view::receiver(scope, tag, &method.to_string(), span, Caller::Slot);
        let method = quote_spanned!(span=> #receiver.#method);
        // A key is converted, since a signal's detail may be an `Option`.
        let (carrier, call) = match &attribute.entry {
            None => (TokenStream::new(), quote_spanned!(span=> #method(#listener))),
            Some(key) => {
                let key = argument::of_value(code!(#key), key.span());
                argument::call(span, method, vec![key, Argument::Direct(listener)])
            }
        };
        (
            code_at!(span=> #prelude #carrier __binding::handle(&#view, #call).__subscription()),
            Vec::new(),
        )
    });
    slot.listening(opening)
}

/// The slot of an include's `on_x={|| ..}`, which gives the listener to that layout's variable.
///
/// A closure that needs nothing of the layout's stays as it is, so that it can be a function pointer.
pub fn callback_slot(scope: &mut Scope, tag: &Tag, attribute: &Attribute) -> Option<Slot> {
    let Value::Call { arguments, once: false } = &attribute.value else { return None };
    let [Some(Expr::Closure(closure))] = &arguments[..] else { return None };
    let closure = async_at_front(closure.clone());
    let needs_layout = closure.asyncness.is_some() || names::uses_layout(scope, &closure);
    if !is_listener(&attribute.name.to_string()) || !needs_layout {
        return None;
    }
    let mut opening = Opening::default();
    let slot = Slot::new(scope, &attribute.name, |scope| {
        let (prelude, listener, locals) = guarded(scope, &closure);
        opening.locals = locals;
        let set = include::set(scope, tag, attribute, vec![Argument::Direct(listener)]);
        (code!(#prelude #set __None), Vec::new())
    });
    Some(slot.listening(opening))
}

/// The statement that makes `__environment`, if the listener needs it.
pub fn open(opening: &Opening) -> Option<TokenStream> {
    let locals = opening.locals.as_ref()?.idents();
    let link = match &opening.link {
        Some(link) => code!(__Some(&#link)),
        None => code!(__None),
    };
    Some(
        code!(let __environment = __binding::Environment::new(__slot, #link, (#(__Clone::clone(&#locals),)*));),
    )
}

/// A variable that holds a callback is called as it is when the event fires.
fn call_of_name(scope: &Scope, expression: &Expr) -> Option<ExprClosure> {
    let Expr::Path(path) = expression else { return None };
    scope.find(path.path.get_ident()?)?;
    syn::parse2(code_at!(path.span()=> || #path())).ok()
}

/// The statements to run before, a listener, and the locals that its environment keeps.
type Guarded = (TokenStream, TokenStream, Option<Captures>);

/// Makes a closure that does nothing once the layout has ended.
fn guarded(scope: &mut Scope, closure: &ExprClosure) -> Guarded {
    // An assignment names all the locals, so a first run only finds those.
    let (clones, captures) = scope.capturing(|scope| {
        writes::rewrite(scope, closure, &[]);
        names::clones(scope, closure)
    });
    let locals = captures.idents();
    let writes::Rewritten { body, start } = writes::rewrite(scope, closure, &locals);
    let start = code!(let (#(#locals,)*) = __entered.names(); #clones #start);

    let ExprClosure { lifetimes, inputs_begin, inputs, inputs_end, output, .. } = closure;
    let block = match closure.asyncness {
        Some(_) => task(closure, &start, &body),
        None => entering(&closure.body, &start, &outcome::finished(body, output)),
    };
    let (moved, block) =
        (quote_spanned!(inputs_begin.span=> move), standing_for(block, &closure.body));
    let listener = quote!(#lifetimes #moved #inputs_begin #inputs #inputs_end #block);
    (super::ranges::checks(scope, closure), listener, Some(captures))
}

/// The statements that learn the listener's return type, as `__returned`.
fn returned(written: &Expr) -> TokenStream {
    code_at! {written.span()=>
        let __returned = __Unknown;
        if false {
            return __conjure(__returned);
        }
    }
}

/// The block of a plain listener, which runs `start` and `body` unless the layout has ended.
fn entering(written: &Expr, start: &TokenStream, body: &TokenStream) -> TokenStream {
    let returned = returned(written);
    code_at! {written.span()=> {
        #returned
        let __entered = match __returned.__enter(&__environment) {
            __Ok(__entered) => __entered,
            __Err(__idle) => return __idle,
        };
        #start
        #body
    }}
}

/// The block of an async listener.
fn task(closure: &ExprClosure, start: &TokenStream, body: &Expr) -> TokenStream {
    // The future outlives the call, so it keeps copies of the arguments that are references.
    let used = mentions(closure.body.to_token_stream());
    let mut arguments: Vec<_> = closure.inputs.iter().flat_map(pattern::names).collect();
    arguments.retain(|name| used.contains(name));
    let output = match &closure.output {
        ReturnType::Type(_, ty) => Some(code!(if false { return __conjure::<#ty>(__Unknown); })),
        ReturnType::Default => None,
    };
    let (returned, span) = (returned(&closure.body), closure.asyncness.span());
    code_at! {span=> {
        #returned
        __environment.call(
            __returned,
            |__entered| {
                #start
                let __environment = __Clone::clone(&__environment);
                #(let mut #arguments = __binding::Carried::new(#arguments).__detach();)*
                async move {
                    #output
                    #(let mut #arguments = #arguments.lend();)*
                    #body
                }
            },
            |__written, __outcome| _ = __written.__gave(__outcome).__finish(),
        ).__answer()
    }}
}

/// Makes the listener for `handler?.save`.
fn optional(scope: &mut Scope, call: &Expr) -> Guarded {
    let (body, captures) = scope.capturing(|scope| optional_call(scope, call));
    let locals = captures.idents();
    let start = code!(let (#(#locals,)*) = __Clone::clone(__entered.names()););
    let block = standing_for(entering(call, &start, &body), call);
    (TokenStream::new(), quote_spanned!(call.span()=> move || #block), Some(captures))
}

/// Statements that make the call if nothing on the way is missing, and else give the default.
fn optional_call(scope: &mut Scope, call: &Expr) -> TokenStream {
    let mut rewriter = Rewriter::new(scope);
    rewriter.releases = true;
    let found = rewriter.if_present(|this| outcome::finish(&this.value(call), call));
    let (prelude, _) = rewriter.finish();
    code_at!(call.span()=> #prelude let __outcome = __binding::or_default(#found); __outcome)
}
