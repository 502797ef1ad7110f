//! `#[binding_adapter]`.

use proc_macro2::{Ident, Span, TokenStream};
use quote::format_ident;
use syn::Type;

use super::companion;
use super::parse::Function;
use super::view::{self, View};
use crate::errors::Errors;
use crate::tokens::{code, code_at, counting_method, is_listener};

pub fn expand(function: &Function, errors: &mut Errors) -> Option<TokenStream> {
    let view = view::view(function, errors)?;
    check_previous(function, errors)?;
    let adapter = Adapter::new(function, &view);
    let (View { impl_parameters, impl_bounds, wrapper, ty, .. }, name) =
        (&view, &function.item.sig.ident);

    // The plain method takes the fewest values. Each further count has a type with a method of its own.
    let all = adapter.values.len();
    let optional = adapter.values.iter().rev().take_while(|(_, ty)| is_option(ty)).count();
    let fewest = (all - optional).max(1).min(all);
    let signature = adapter.signature(fewest);
    let deprecation = function.item.attrs.iter().filter(|attribute| {
        attribute.path().is_ident("deprecated") || attribute.path().is_ident("doc")
    });
    let mut members = code!(#(#deprecation)* #signature;);
    let body = adapter.body(fewest, &code!(self));
    let (mut methods, mut types) = (code!(#signature { #body }), TokenStream::new());
    for count in fewest + 1..=all {
        let (method, counted) = (
            counting_method(&adapter.key, count, Span::call_site()),
            format_ident!("__Given{count}"),
        );
        let (signature, body) = (adapter.signature(count), adapter.body(count, &code!(&self.0)));
        members.extend(code!(type #counted; fn #method(&self) -> Self::#counted;));
        methods.extend(code! {
            type #counted = #counted<'__a, #ty>;
            fn #method(&self) -> Self::#counted {
                #counted(__binding::rewrap(self))
            }
        });
        types.extend(code! {
            pub struct #counted<'a, V>(__binding::Attributes<'a, V>);
            impl<'__a, #impl_parameters> #counted<'__a, #ty> where #impl_bounds {
                pub #signature { #body }
            }
        });
    }
    let impls = code!(#types impl<'__a, #impl_parameters> #name for #wrapper where #impl_bounds { #methods });
    Some(companion(&function.item, &members, &impls))
}

fn check_previous(function: &Function, errors: &mut Errors) -> Option<()> {
    let before = errors.count();
    let marked =
        function.parameters.iter().enumerate().filter(|(_, parameter)| parameter.is_previous);
    for (earlier, (position, parameter)) in marked.enumerate() {
        if earlier > 0 || position == 0 {
            errors.on(&parameter.ty, "one parameter after the view may be `#[previous]`; for several values it holds a tuple");
        } else if !is_option(&parameter.ty) {
            errors.on(
                &parameter.ty,
                "the `#[previous]` parameter is an `Option`, which is `None` in the first call",
            );
        }
    }
    (errors.count() == before).then_some(())
}

fn is_option(ty: &Type) -> bool {
    match ty {
        Type::Group(group) => is_option(&group.elem),
        Type::Path(path) => path.path.segments.last().is_some_and(|last| last.ident == "Option"),
        _ => false,
    }
}

struct Adapter<'a> {
    function: &'a Function,
    view: &'a View,
    key: String,
    values: Vec<(Ident, &'a Type)>,
}

impl<'a> Adapter<'a> {
    fn new(function: &'a Function, view: &'a View) -> Self {
        let values =
            function.parameters.iter().enumerate().skip(1).filter(|(_, it)| !it.is_previous);
        let values = values.map(|(position, it)| (value_name(position), &it.ty)).collect();
        Self { function, view, key: function.attribute("set_"), values }
    }

    fn signature(&self, count: usize) -> TokenStream {
        let View { method_parameters, method_bounds, .. } = self.view;
        let signature = &self.function.item.sig;
        let listens = is_listener(&self.key);
        let prefix = if listens { "" } else { "set_" };
        let method = format_ident!("{prefix}{}", self.key, span = signature.ident.span());
        let output = listens.then_some(&signature.output);
        let values = self.values[..count].iter().map(|(name, ty)| code!(#name: #ty));
        code!(fn #method<#method_parameters>(&self, #(#values),*) #output where #method_bounds)
    }

    /// Calls the function with the first `count` values, and `None` for the rest.
    fn body(&self, count: usize, attributes: &TokenStream) -> TokenStream {
        let name = &self.function.item.sig.ident;
        let omitted =
            self.values[count..].iter().map(|(name, ty)| code!(let #name: #ty = __binding::None;));
        let previous = self.function.parameters.iter().position(|it| it.is_previous).map(|position| {
            let span = syn::spanned::Spanned::span(&self.function.parameters[position].ty);
            let copies = self.values.iter().map(|(name, _)| code_at!(span=> __binding::Own::new(__binding::Clone::clone(&#name)).own()));
            let mut previous = value_name(position);
            previous.set_span(crate::tokens::generated(span));
            let ty = &self.function.parameters[position].ty;
            code_at!(span=> let #previous: #ty = __binding::previous_value(#attributes, (#(#copies),*));)
        });
        let arguments = (1..self.function.parameters.len()).map(value_name);
        let call = code!(#name(__binding::adapted_view(#attributes), #(#arguments),*));
        let call = if is_listener(&self.key) { call } else { code!(_ = #call;) };
        code!(#(#omitted)* #previous #call)
    }
}

fn value_name(position: usize) -> Ident {
    format_ident!("value_{position}", span = Span::mixed_site())
}
