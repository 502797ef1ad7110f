//! `#[binding_conversion]`.

use proc_macro2::TokenStream;
use quote::ToTokens;
use syn::{ReturnType, Type};

use super::companion;
use super::parse::Function;
use crate::errors::Errors;
use crate::tokens::code;

pub fn expand(function: &Function, errors: &mut Errors) -> Option<TokenStream> {
    let signature = &function.item.sig;
    let name = &signature.ident;
    let ([input], ReturnType::Type(_, output)) = (&function.parameters[..], &signature.output)
    else {
        errors.on(name, "a conversion takes one value and returns another, as in `fn shade(level: Level) -> Color`");
        return None;
    };
    if matches!(&**output, Type::Reference(borrow) if borrow.lifetime.as_ref().is_none_or(|it| it.ident != "static"))
    {
        errors.on(output, "a conversion returns an owned or `'static` value, since its input is gone before the setter runs");
        return None;
    }

    let parameters = &signature.generics.params;
    let (lifetimes, types): (Vec<_>, Vec<_>) =
        parameters.iter().partition(|it| matches!(it, syn::GenericParam::Lifetime(_)));
    let bounds = signature.generics.where_clause.as_ref().map(|clause| &clause.predicates);
    let conversions = sources(&input.ty).into_iter().map(|(source, argument)| {
        code! {
            impl<#(#lifetimes,)* #(#types,)* __P> __binding::Conversion<__Marker, __P> for #source
            where
                #output: __binding::Deliver<__P>,
                #bounds
            {
                type Carrier = <#output as __binding::Deliver<__P>>::Carrier;

                fn convert(self) -> Self::Carrier {
                    __binding::Deliver::<__P>::deliver(#name(#argument))
                }
            }
        }
    });
    let impls = code! {
        pub struct __Marker;
        #(#conversions)*
        impl<V: __binding::Conversion<__Marker, P>, P> #name for __binding::Argument<'_, V, P, __Marker> {
            type Carrier = V::Carrier;

            fn __convert(self) -> V::Carrier {
                __binding::Convert::__convert(&self)
            }
        }
    };
    Some(companion(
        &function.item,
        &code!(
            type Carrier;
            fn __convert(self) -> Self::Carrier;
        ),
        &impls,
    ))
}

/// The types of value that the parameter serves, each with the argument for a `self` of that type.
fn sources(parameter: &Type) -> Vec<(TokenStream, TokenStream)> {
    let mut sources = vec![(parameter.to_token_stream(), code!(self))];
    if let Type::Reference(borrow) = parameter {
        let owned = match &*borrow.elem {
            Type::Slice(syn::TypeSlice { elem, .. }) => code!(::std::vec::Vec<#elem>),
            Type::Path(path) if path.path.is_ident("str") => code!(::std::string::String),
            Type::Path(path)
                if path.path.segments.last().is_some_and(|last| last.ident == "Path") =>
            {
                code!(<#path as ::std::borrow::ToOwned>::Owned)
            }
            other => other.to_token_stream(),
        };
        sources.push((owned, code!(&self)));
    }
    sources
}
