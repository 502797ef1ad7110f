//! `<include>` and `<stub>`, whose attributes are a block that sets the other layout's variables.

use proc_macro2::TokenStream;
use syn::ext::IdentExt;
use syn::spanned::Spanned;

use super::argument::{self, Argument};
use super::expression::Rewriter;
use super::page::{self, Slot};
use super::scope::{Captures, Scope};
use super::{children, listener, two_way, view};
use crate::layout::ast::{Attribute, Tag, TagKind, Value};
use crate::tokens::{code, code_at, is_editor};

/// Code that can be written once it is known which errors the block reads.
pub type Deferred<'a> = Box<dyn FnOnce(&mut Scope) -> TokenStream + 'a>;

/// Takes the layout's place among its siblings.
pub fn reserve(scope: &mut Scope, tag: &Tag, parent: &TokenStream) -> TokenStream {
    let (region, ty) = (scope.local("region", tag.number), &tag.ty);
    let mut output = code_at!(tag.span=> let #region = #parent.push_region(););
    if tag.kind == TagKind::Stub {
        let stub = view::local(scope, tag, tag.span);
        output.extend(code_at!(tag.span=> let #stub = __binding::new_stub::<#ty>(__block);));
        scope.declare_id(tag);
    }
    output
}

pub fn include<'a>(scope: &mut Scope, tag: &'a Tag) -> Deferred<'a> {
    let included = included(scope, tag);
    scope.declare_id(tag);
    Box::new(move |scope| {
        let (view, included) = (view::local(scope, tag, tag.span), included(scope));
        code_at!(tag.span=> let #view = { let __anchor = __block.anchor(); #included }.join(__block);)
    })
}

/// The statement that takes the root of the include of this number, for its `root.` attributes.
pub fn root(scope: &mut Scope, tag: &Tag, include: usize) -> TokenStream {
    let (view, include) = (view::local(scope, tag, tag.span), scope.local("view", include));
    code_at!(tag.span=> let #view = __binding::Binding::root(&#include).__field();)
}

pub fn stub<'a>(scope: &mut Scope, tag: &'a Tag) -> Deferred<'a> {
    let (included, mut captures) = scope.capturing(|scope| included(scope, tag));
    Box::new(move |scope| {
        let (included, more) = scope.capturing(included);
        captures.extend(more);
        let stub = view::local(scope, tag, tag.span);
        let build = captures.around(&code!(move |__anchor| { #included }));
        code_at!(tag.span=> __binding::define_stub(&#stub, #build);)
    })
}

pub fn when_slot(scope: &mut Scope, tag: &Tag) -> Option<Slot> {
    let when = tag.special.as_ref()?;
    scope.position = tag.number;
    let label = syn::Ident::new("when", when.span());
    Some(Slot::new(scope, &label, |scope| {
        let stub = view::local(scope, tag, tag.span);
        let mut rewriter = Rewriter::new(scope);
        let condition = rewriter.value(when);
        let (prelude, names) = rewriter.finish();
        let body = code_at! {when.span()=>
            let __needed: ::core::primitive::bool;
            { #prelude __needed = #condition; }
            if __needed {
                _ = #stub.inflate();
            }
        };
        (body, names)
    }))
}

/// Statements that end in an `Included`, under `__anchor`.
fn included<'a>(scope: &mut Scope, tag: &'a Tag) -> Deferred<'a> {
    scope.position = tag.number;
    let (region, ty) = (scope.local("region", tag.number), &tag.ty);
    let start = if children::has_children(tag) {
        let start = scope.local("start", tag.number);
        code!(__Clone::clone(&#start))
    } else {
        code_at!(tag.span=> __Tag::<#ty>::include())
    };
    let (variables, places, pages) = scope.nested(|scope| {
        let one_way =
            tag.attributes.iter().filter(|it| matches!(it.value, Value::Call { .. } | Value::Flag));
        let slots = one_way.map(|attribute| {
            listener::callback_slot(scope, tag, attribute)
                .unwrap_or_else(|| view::setter_slot(scope, tag, attribute))
        });
        let mut slots: Vec<_> = slots.collect();
        let (places, two_way): (TokenStream, Vec<_>) =
            two_way::attributes(scope, tag).into_iter().unzip();
        slots.extend(two_way);
        (scope.local("given", tag.number), places, page::pages(scope, &slots, Captures::default()))
    });
    let given = tag.attributes.iter().map(|attribute| attribute.name.unraw().to_string());
    // A half-typed name among these would shift the offsets by which the editor finds its place.
    let complete = (tag.is_whole && !is_editor()).then(|| {
        let check = code_at!(tag.span=> __binding::require_variables(__Tag::<#ty>::VARIABLES, &[#(#given),*]));
        // Only a build evaluates the first kind of constant, and not `cargo check`.
        if scope.is_generic(ty) { code_at!(tag.span=> const { #check };) } else { code_at!(tag.span=> const _: () = #check;) }
    });

    Box::new(move |scope| {
        let watchers = two_way::watch_variables(scope, tag, &variables);
        code_at! {tag.span=>
            #complete
            let (__layout, #variables) = #start;
            let mut __builder = __binding::Builder::new(__anchor);
            let __block = &mut __builder;
            #watchers #places #pages
            __layout.inflate(__builder, #variables, &#region)
        }
    })
}

/// A statement that sets one of the included layout's variables.
pub fn set(
    scope: &mut Scope,
    tag: &Tag,
    attribute: &Attribute,
    values: Vec<Argument>,
) -> TokenStream {
    let (variables, name) = (scope.local("given", tag.number), &attribute.name);
    if let [Argument::Direct(closure)] = &values[..] {
        return code_at!(name.span()=> __binding::Callback(&(*#variables).#name).__set(__binding::Box::new(#closure)););
    }
    argument::statement(name.span(), code_at!(name.span()=> (*#variables).#name.set), values)
}
