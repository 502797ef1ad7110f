//! A section's function. It builds the views, and gives back two closures that add its slots and its
//! listeners, for the block to call where they belong in the order.

use proc_macro2::{Span, TokenStream};
use quote::format_ident;
use syn::Ident;

use super::block::{self, Parts};
use super::page::{self, Slot};
use super::scope::Scope;
use super::{field_type, requirements};
use crate::layout::ast::{Section, tags};
use crate::tokens::code;

fn closures(section: &Section) -> [Ident; 2] {
    ["values", "listeners"]
        .map(|role| format_ident!("__{role}_{}", section.number, span = Span::mixed_site()))
}

/// Adds the function to the scope's, and gives the statement that calls it.
pub fn build(scope: &mut Scope, section: &Section, parent: &TokenStream) -> TokenStream {
    let named: Vec<_> = tags(&section.nodes).into_iter().filter(|tag| tag.id.is_some()).collect();
    let views: Vec<_> = named.iter().map(|tag| scope.local("view", tag.number)).collect();
    let body = scope.apart(|scope| {
        let Parts { construction, values, listeners, selections, movable } = block::parts(scope, &section.nodes, &code!(__region));
        let (closures, [values, listeners]) = page::deferred(scope, [&values, &listeners], movable);
        code!(#construction #closures let __slots = (#values, #listeners); #selections (__slots, (#(#views,)*)))
    });

    let (name, storage) =
        (format_ident!("__section_{}", section.number), scope.storage_type.clone());
    let bounds = requirements(&section.nodes);
    let types = named.iter().map(|tag| field_type(tag, &code!(__binding)));
    let (container, elided) = (scope.steady.ident("__C"), scope.steady.elided_lifetime());
    let signature = code! {
        #name<#container: __binding::Container>(
            __variables: __binding::Rc<#storage>,
            __block: &#elided mut __binding::Builder,
            __region: &#elided __binding::Region<__C>,
        ) -> ((__binding::Later, __binding::Later), (#(#types,)*))
        where
            #(#bounds,)*
    };
    // It has one caller, so the optimiser would put the one large function together again.
    scope.functions.extend(code!(#[inline(never)]));
    scope.functions.extend(scope.steady.item("fn", &signature, &body));
    let ([values, listeners], variables) = (closures(section), scope.variables());
    code!(let ((#values, #listeners), (#(#views,)*)) = Self::#name(__binding::Clone::clone(&#variables), __block, #parent);)
}

/// The calls of the two closures.
pub fn slots(section: &Section) -> [Slot; 2] {
    closures(section).map(|closure| Slot::pages(code!(#closure(__block);)))
}
