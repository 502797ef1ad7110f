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
        let Parts { construction, values, listeners, selections } = block::parts(scope, &section.nodes, &code!(__region));
        let [values, listeners] = [values, listeners].map(|slots| {
            let mut captures = page::captures(&slots);
            let (pages, more) = scope.capturing(|scope| page::pages(scope, slots));
            captures.extend(more);
            captures.around(&code!(__binding::later(move |__block| { #pages })))
        });
        code!(#construction let __slots = (#values, #listeners); #selections (__slots, (#(#views,)*)))
    });

    let (name, storage) =
        (format_ident!("__section_{}", section.number), scope.storage_type.clone());
    let (mut bounds, types) =
        (Vec::new(), named.iter().map(|tag| field_type(tag, &code!(__binding))));
    requirements(&section.nodes, &mut bounds);
    scope.functions.extend(code! {
        fn #name<__C: __binding::Container>(
            __variables: __binding::Rc<#storage>,
            __block: &mut __binding::Builder,
            __region: &__binding::Region<__C>,
        ) -> ((__binding::Later, __binding::Later), (#(#types,)*))
        where
            #(#bounds,)*
        {
            #body
        }
    });
    let ([values, listeners], variables) = (closures(section), scope.variables());
    code!(let ((#values, #listeners), (#(#views,)*)) = Self::#name(__binding::Clone::clone(&#variables), __block, #parent);)
}

/// The calls of the two closures.
pub fn slots(section: &Section) -> [Slot; 2] {
    closures(section).map(|closure| Slot::pages(code!(#closure(__block);)))
}
