//! Writes what `#[bindable(serde)]` adds. Both directions go by way of the plain struct, so all of
//! serde's own attributes hold.

use proc_macro2::TokenStream;
use quote::{quote, quote_spanned};
use syn::parse_quote;

use super::{Names, at};

pub(super) fn expand(names: &Names) -> Option<TokenStream> {
    let Names { model, handle, .. } = names;
    let span = at(model.serde.as_ref()?.span());
    let private = names.private_at(span);
    let (parameters, arguments, bounds) = model.generics.split_for_impl();
    let (plain, copyable) = (&model.plain, names.copyable());
    let own_bounds = bounds.iter().flat_map(|clause| &clause.predicates);
    let constructible = names.constructible.where_clause.iter().flat_map(|it| &it.predicates);
    let mut with_input = model.generics.clone();
    with_input.params.insert(0, parse_quote!('__de));
    let (with_input, _, _) = with_input.split_for_impl();

    // Under a binder, a bound that does not hold is no error. A struct may then derive only one of the two.
    let impls = quote! {
        impl #parameters #private::serde::Serialize for #handle #arguments
        where
            #(#own_bounds,)*
            #(#copyable,)*
            for<'__serialize> #plain #arguments: #private::serde::Serialize,
        {
            fn serialize<__S: #private::serde::Serializer>(&self, serializer: __S) -> ::core::result::Result<__S::Ok, __S::Error> {
                #private::serialize_model(self, Self::snapshot, serializer)
            }
        }

        impl #with_input #private::serde::Deserialize<'__de> for #handle #arguments
        where
            #(#constructible,)*
            #plain #arguments: #private::serde::Deserialize<'__de>,
        {
            fn deserialize<__D: #private::serde::Deserializer<'__de>>(deserializer: __D) -> ::core::result::Result<Self, __D::Error> {
                <#plain #arguments as #private::serde::Deserialize<'__de>>::deserialize(deserializer).map(Self::new)
            }
        }
    };
    Some(quote_spanned!(span=> #private::with_serde! { #impls }))
}
