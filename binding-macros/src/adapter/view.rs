//! An adapter's first parameter, which says what views it is for.

use proc_macro2::TokenStream;
use quote::{ToTokens, quote};
use syn::{GenericParam, Type};

use super::parse::Function;
use crate::errors::Errors;
use crate::tokens::{code, mentions};

/// The function's generics are split in two. Those of the view go on the impl, where method lookup
/// sees their bounds and passes over an adapter that does not fit.
pub struct View {
    pub ty: TokenStream,
    pub impl_parameters: TokenStream,
    pub impl_bounds: TokenStream,
    pub method_parameters: TokenStream,
    pub method_bounds: TokenStream,
    /// The type on which the trait is implemented, with the lifetime `'__a`.
    pub wrapper: TokenStream,
}

pub fn view(function: &Function, errors: &mut Errors) -> Option<View> {
    let signature = &function.item.sig;
    let mut first = function.parameters.first().map(|first| &first.ty);
    while let Some(Type::Group(group)) = first {
        first = Some(&group.elem);
    }
    let mut referent = match first {
        Some(Type::Reference(view)) if view.mutability.is_none() => &*view.elem,
        Some(other) => {
            errors.on(
                other,
                "the first parameter is a shared reference to the view, as in `view: &TextView`",
            );
            return None;
        }
        None => {
            errors.on(
                &signature.ident,
                "an adapter's first parameter is the view, as in `view: &TextView`",
            );
            return None;
        }
    };
    while let Type::Paren(inner) = referent {
        referent = &inner.elem;
    }

    let (mut own, mut others) = (Vec::new(), Vec::new());
    let ty = match referent {
        Type::ImplTrait(syn::TypeImplTrait { bounds, .. }) => {
            own.push(code!(__V: #bounds));
            code!(__V)
        }
        _ => referent.to_token_stream(),
    };
    let in_view = mentions(ty.clone());
    let mut own_names = Vec::new();
    for parameter in &signature.generics.params {
        let name = match parameter {
            GenericParam::Type(parameter) => Some(&parameter.ident),
            GenericParam::Const(parameter) => Some(&parameter.ident),
            GenericParam::Lifetime(_) => None,
        };
        match name.filter(|name| in_view.contains(name)) {
            Some(name) => {
                own_names.push(name);
                own.push(parameter.to_token_stream());
            }
            None => others.push(parameter),
        }
    }
    let predicates = signature.generics.where_clause.iter().flat_map(|clause| &clause.predicates);
    let (own_bounds, other_bounds): (Vec<_>, Vec<_>) = predicates.partition(|predicate| {
        mentions(predicate.to_token_stream())
            .first()
            .is_some_and(|subject| own_names.contains(&subject))
    });

    let wrapper = if function.is_toolkit { code!(ToolkitAttributes) } else { code!(Attributes) };
    Some(View {
        impl_parameters: quote!(#(#own,)*),
        impl_bounds: quote!(#(#own_bounds,)*),
        method_parameters: quote!(#(#others,)*),
        method_bounds: quote!(#(#other_bounds,)*),
        wrapper: code!(__binding::#wrapper<'__a, #ty>),
        ty,
    })
}
