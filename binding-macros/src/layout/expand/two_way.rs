//! `<=>`, and the attributes that are read through an id.

use proc_macro2::{Ident, TokenStream};
use quote::format_ident;
use syn::ext::IdentExt;
use syn::spanned::Spanned;
use syn::{Expr, UnOp};

use super::argument;
use super::expression::{Rewriter, Start, is_place};
use super::page::Slot;
use super::scope::{Name, Scope};
use super::view::{self, Caller};
use crate::layout::ast::{Attribute, Tag, Value, bare};
use crate::tokens::{code, code_at, focus, hash};

fn two_way(tag: &Tag) -> impl Iterator<Item = &Attribute> {
    tag.attributes.iter().filter(|attribute| matches!(attribute.value, Value::TwoWay { .. }))
}

pub fn local(scope: &mut Scope, tag: &Tag, attribute: &Attribute) -> Ident {
    let entry = attribute.entry.as_ref().map(|entry| format!("_{}", hash(&entry.value())));
    scope.local(
        &format!("two_way_{}{}", attribute.name.unraw(), entry.unwrap_or_default()),
        tag.number,
    )
}

/// The `Option<&Refusal>` in which the attribute shows why it refused an edit.
fn error(scope: &mut Scope, tag: &Tag, attribute: &Attribute) -> TokenStream {
    if scope.is_error_read(tag, &attribute.full_key()) {
        let error = scope.local(&format!("error_{}", attribute.key()), tag.number);
        code!(__Some(&#error))
    } else {
        code!(__None)
    }
}

/// The statements that start to watch a tag, right after it is built.
pub fn link(scope: &mut Scope, tag: &Tag) -> TokenStream {
    let mut output = TokenStream::new();
    for attribute in two_way(tag) {
        if scope.is_error_read(tag, &attribute.full_key()) {
            let error = scope.local(&format!("error_{}", attribute.key()), tag.number);
            output
                .extend(code!(let #error = <__binding::Refusal as __binding::Default>::default();));
        }
    }
    if !tag.is_view() || !scope.is_linked(tag) {
        return output;
    }

    let link = scope.local("link", tag.number);
    output.extend(code!(let #link = <__binding::Link as __binding::Default>::default();));
    let way_back = |scope: &mut Scope, method: Ident, entry: Option<&syn::LitStr>| {
        let key = method.to_string().split_off("two_way_".len());
        let receiver = view::receiver(scope, tag, &key, method.span(), Caller::Builder);
        code_at!(method.span()=> #receiver.#method(#entry))
    };
    for name in scope.mirrors(tag) {
        let mirror = scope.local(&format!("mirror_{}", name.unraw()), tag.number);
        let way_back =
            way_back(scope, format_ident!("two_way_{}", bare(&name), span = name.span()), None);
        output.extend(code_at!(name.span()=> let #mirror = #link.mirror(__block, #way_back);));
    }
    for attribute in two_way(tag) {
        let span = attribute.name.span();
        let (local, error) = (local(scope, tag, attribute), error(scope, tag, attribute));
        let way_back = way_back(
            scope,
            format_ident!("two_way_{}", attribute.key(), span = span),
            attribute.entry.as_ref(),
        );
        output.extend(code_at!(span=> let #local = #way_back.__attach(__block, &#link, #error);));
    }
    output
}

/// The same for the variables of an included layout.
pub fn watch_variables(scope: &mut Scope, tag: &Tag, variables: &Ident) -> TokenStream {
    let watchers = two_way(tag).map(|attribute| {
        let (local, name) = (scope.nested(|scope| local(scope, tag, attribute)), &attribute.name);
        let error = error(scope, tag, attribute);
        code_at! {name.span()=>
            let #local = __binding::TwoWayAttribute::of_variable(__block, #error, &#variables, |__all| &(*__all).#name);
        }
    });
    watchers.collect()
}

/// For each two-way attribute of `tag`, the statement that gives it its place, and its slot.
pub fn attributes(scope: &mut Scope, tag: &Tag) -> Vec<(TokenStream, Slot)> {
    let mut all = Vec::new();
    for attribute in &tag.attributes {
        let Value::TwoWay { place, converter, late } = &attribute.value else { continue };
        let span = attribute.name.span();
        // An included layout may have a `late` field of its own.
        let may_wait = *late || !tag.is_view();
        let ((exchange, names), captures) =
            scope.capturing(|scope| exchange(scope, place, converter.as_deref(), may_wait));
        let closure = captures.around(&code!(move |__exchange| { #exchange }));
        let bound = local(scope, tag, attribute);
        let slot = Slot::new(scope, &attribute.name, |scope| {
            let local = local(scope, tag, attribute);
            let value = vec![argument::of_value(code_at!(span=> __value), span)];
            let set = view::set(scope, tag, attribute, value);
            let late = late.then(|| code_at!(span=> .late(__slot)));
            (code_at!(span=> #local #late.show(|__value| { #set });), names)
        });
        all.push((code_at!(span=> #bound.bind(#closure);), slot));
    }
    all
}

/// The statements that hand the place and its codec to `__exchange`.
fn exchange(
    scope: &mut Scope,
    mut place: &Expr,
    converter: Option<&Expr>,
    may_wait: bool,
) -> (TokenStream, Vec<Name>) {
    let span = focus(place);
    let mut is_negated = false;
    loop {
        place = match place {
            Expr::Unary(not) if matches!(not.op, UnOp::Not(_)) => {
                is_negated = !is_negated;
                &not.expr
            }
            Expr::Paren(inner) => &inner.expr,
            Expr::Group(inner) => &inner.expr,
            _ => break,
        };
    }

    // What a call gives may be borrowed, and so cannot be kept until an edit commits.
    let is_pinnable = may_wait && is_place(scope, place);
    let mut rewriter = Rewriter::new(scope);
    let (steps, may_be_missing) = rewriter.writable(place, Start::Exchange);
    let converter = converter.map(|converter| {
        (converter.span(), rewriter.operand(converter).into_tight_tokens(converter))
    });
    let (prelude, names) = rewriter.finish();

    let missing = if may_be_missing {
        code_at!(span=> __Some(__binding::Default::default))
    } else {
        code!(__None)
    };
    // Each step wraps the codec after it, and gives the type that this has to deal in.
    let not = is_negated.then(|| (span, code_at!(span=> __binding::Through::not(__type))));
    let converter = converter.map(|(at, converter)| {
        (at, code_at!(at=> __binding::Through::converter(__type, &#converter)))
    });
    let wrappers: Vec<_> =
        not.into_iter().chain(converter).zip([code!(__outer), code!(__inner)]).collect();
    let at = wrappers.last().map_or(span, |((at, _), _)| *at);
    let codec = code_at!(at=> __binding::Pick::new(__type, __exchange).codec());
    let codec = wrappers.iter().rfold(codec, |codec, (_, wrap)| code_at!(span=> #wrap(#codec)));
    let run = if is_pinnable { code_at!(span=> run_pinnable) } else { code_at!(span=> run) };
    let run = code_at!(span=> let __codec = #codec; __exchange.#run(&__place, __equality, __codec, #missing););
    let run = wrappers.iter().rfold(
        run,
        |run, ((at, step), wrap)| code_at!(*at=> match #step { (#wrap, __type) => { #run } };),
    );
    let run = code_at!(span=> let __equality = __binding::Capability::of_parameter(__type).equality(); #run);
    (code_at!(span=> #prelude #steps let __type = __binding::value_type(&__place); #run), names)
}
