//! Writes what `#[bindable(readonly)]` adds.
//!
//! The field is private in the struct of fields, which derefs to a second struct. That has a public field of
//! the same name, which can only read. Rust passes over a field that is private to the caller, so
//! `model.name` finds the first inside the module, and the second outside.

use proc_macro2::{Span, TokenStream};
use quote::{format_ident, quote};
use syn::Ident;
use syn::ext::IdentExt;

use super::{Names, construct};
use crate::parse::{Field, Kind, Model};

fn fields<'a>(names: &Names<'a>) -> impl Iterator<Item = &'a Field> {
    names.model.fields.iter().filter(|field| field.is_read_only())
}

/// The second struct, and the deref to it.
pub(super) fn types(names: &Names) -> Option<TokenStream> {
    fields(names).next()?;
    let Names { model: Model { visibility, plain, generics, .. }, private, handle, .. } = names;
    let (parameters, arguments, bounds) = generics.split_for_impl();
    let declarations = fields(names).map(|field @ Field { docs, name, ty, arguments, .. }| {
        let visibility = names.read_visibility(field);
        match field.kind() {
            Kind::List => quote!(#(#docs)* #visibility #name: #private::LiveList<#(#arguments),*>),
            _ => quote!(#(#docs)* #visibility #name: #private::LiveData<#ty>),
        }
    });
    let (all_fields, read_only) = (&names.fields, names.companion("ReadOnly"));
    let doc = format!("The fields of [`{handle}`] that other modules can read, but not write.");
    Some(quote! {
        #[doc = #doc]
        #[allow(dead_code, missing_docs, non_snake_case)]
        #visibility struct #read_only #generics #bounds {
            #(#declarations,)*
            __generics: ::core::marker::PhantomData<fn() -> #plain #arguments>,
        }

        impl #parameters ::core::ops::Deref for #all_fields #arguments #bounds {
            type Target = #read_only #arguments;

            fn deref(&self) -> &Self::Target {
                &self.__read_only
            }
        }
    })
}

/// The declaration of the hidden field that holds the second struct.
pub(super) fn part(names: &Names) -> Option<TokenStream> {
    let (read_only, (_, arguments, _)) =
        (names.companion("ReadOnly"), names.model.generics.split_for_impl());
    fields(names).next().map(|_| quote!(__read_only: #read_only #arguments,))
}

/// The local that holds a field while the model is made.
pub(super) fn local(field: &Field) -> Ident {
    format_ident!("field_{}", field.name.unraw(), span = Span::mixed_site())
}

/// The statements that make the locals from the struct `plain`, and the hidden field's initialiser.
pub(super) fn construction(names: &Names, plain: &Ident) -> (TokenStream, Option<TokenStream>) {
    let (private, read_only) = (&names.private, names.companion("ReadOnly"));
    let locals = fields(names).map(|field| {
        let (local, ty, made) =
            (local(field), names.type_of(field), construct(names, field, plain));
        match field.kind() {
            Kind::List => quote!(let #local: #ty = #made;),
            _ => quote!(let #local: #ty = #private::shared(#made);),
        }
    });
    let readers =
        fields(names).map(|field @ Field { name, .. }| match (field.kind(), local(field)) {
            (Kind::List, local) => quote!(#name: #local.live()),
            (_, local) => quote!(#name: #local.live_data()),
        });
    let part = fields(names).next().map(|_| {
        quote!(__read_only: #read_only { #(#readers,)* __generics: ::core::marker::PhantomData },)
    });
    (locals.collect(), part)
}
