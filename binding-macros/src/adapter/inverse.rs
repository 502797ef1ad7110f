//! `#[inverse_binding_adapter]`.

use proc_macro2::TokenStream;
use quote::format_ident;
use syn::ReturnType;
use syn::spanned::Spanned;

use super::parse::Function;
use super::view::{self, View};
use super::{companion, private};
use crate::errors::Errors;
use crate::tokens::{code, code_at};

pub fn expand(function: &Function, errors: &mut Errors) -> Option<TokenStream> {
    let View { ty, impl_parameters, impl_bounds, wrapper, .. } = view::view(function, errors)?;
    let name = &function.item.sig.ident;
    if let Some(extra) = function.parameters.get(1) {
        errors
            .on(&extra.ty, "an inverse adapter only reads the view, so it has no other parameter");
        return None;
    }
    let ReturnType::Type(_, value) = &function.item.sig.output else {
        errors.on(name, "an inverse adapter returns the attribute's value, as in `fn get_rating(view: &Stars) -> u8`");
        return None;
    };
    let Some(watch) = &function.watch else {
        if function.has_valid_options {
            errors.on(name, "an inverse adapter must say how to hear of an edit: add `(watch = |view, changed| view.on_edit(move |_| changed.notify()))` to the attribute");
        }
        return None;
    };

    let (method, private) =
        (format_ident!("two_way_{}", function.attribute("get_"), span = name.span()), private());
    let signature = code!(fn #method(&self) -> #private::TwoWay<#value>);
    let subscribe = code_at!(watch.span()=> __binding::handle(view, __binding::watch(view, changed, #watch)).__subscription());
    let impls = code! {
        #[allow(unused_imports)]
        use __binding::PlainHandle as _;
        impl<'__a, #impl_parameters> #name for #wrapper where #ty: __binding::Clone + 'static, #impl_bounds {
            #signature {
                __binding::inverse(__binding::adapted_view(self), |view| #name(view), |view, changed| #subscribe)
            }
        }
    };
    Some(companion(&function.item, &code!(#signature;), &impls))
}
