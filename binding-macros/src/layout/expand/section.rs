//! A section's function. It builds the views, and leaves two closures in `__sections` that add its slots and its
//! listeners, for the block to call where they belong in the order.

use proc_macro2::TokenStream;
use quote::format_ident;

use super::block::{self, Parts};
use super::field_type;
use super::inflate::requirements;
use super::page::{self, Slot};
use super::scope::Scope;
use crate::layout::ast::{Section, tags};
use crate::tokens::code;

/// Adds the function to the scope's, and gives the statement that calls it.
pub fn build(scope: &mut Scope, section: &Section, parent: &TokenStream) -> TokenStream {
    let named: Vec<_> = tags(&section.nodes).into_iter().filter(|tag| tag.id.is_some()).collect();
    let views: Vec<_> = named.iter().map(|tag| scope.local("view", tag.number)).collect();
    let body = scope.apart(|scope| {
        let Parts { construction, values, listeners, selections, movable } =
            block::parts(scope, &section.nodes, &code!(__region));
        let (closures, [values, listeners]) = page::deferred(scope, [&values, &listeners], movable);
        code! {
            let __variables = __Clone::clone(__variables);
            #construction #closures __sections.push(#values, #listeners); #selections (#(#views,)*)
        }
    });

    let (name, storage) =
        (format_ident!("__section_{}", section.number), scope.storage_type.clone());
    let bounds = requirements(&section.nodes);
    let types = named.iter().map(|tag| field_type(tag, &code!(__binding)));
    let (container, elided) = (scope.steady.ident("__C"), scope.steady.elided_lifetime());
    let signature = code! {
        #name<#container: __binding::Container>(
            __variables: &#elided __binding::Rc<#storage>,
            __sections: &#elided mut __binding::Sections,
            __block: &#elided mut __binding::Builder,
            __region: &#elided __binding::Region<__C>,
        ) -> (#(#types,)*)
        where
            #(#bounds,)*
    };
    // It has one caller, so the optimiser would put the one large function together again.
    scope.functions.extend(code!(#[inline(never)]));
    scope.functions.extend(scope.steady.item("fn", &signature, &body));
    let variables = scope.variables();
    code!(let (#(#views,)*) = Self::#name(&#variables, &mut __sections, __block, #parent);)
}

/// The statement that a block with sections starts with.
pub fn open() -> TokenStream {
    code!(let mut __sections = <__binding::Sections as __binding::Default>::default();)
}

/// The calls of the next section's two closures.
pub fn slots() -> [Slot; 2] {
    [code!(__sections.add_values(__block);), code!(__sections.add_listeners(__block);)]
        .map(Slot::pages)
}
