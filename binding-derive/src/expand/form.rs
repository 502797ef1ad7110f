//! Writes what a struct with rules or nested fields gets: its checks, `errors()` and `is_valid()`.

use proc_macro2::{Span, TokenStream};
use quote::{quote, quote_spanned};
use syn::Ident;
use syn::ext::IdentExt;

use super::{Names, at, located};
use crate::parse::{Field, Function, Kind, Model, Rule};

/// The structs that name the checks and the errors.
pub(super) fn types(names: &Names) -> Option<TokenStream> {
    let Names { model: model @ Model { visibility, .. }, private, handle, .. } = names;
    let declare = |field: &Field, ty: TokenStream| {
        let (visibility, name) = (names.read_visibility(field), &field.name);
        let doc = format!("For `{}`.", name.unraw());
        quote!(#[doc = #doc] #visibility #name: #ty)
    };
    let all = names.properties().map(|field| declare(field, quote!(#private::Check)));
    let validated = names.properties().filter(|field| !field.rules.is_empty());
    let messages =
        validated.map(|field| declare(field, quote!(#private::Option<::std::string::String>)));
    let (checks, errors) = (names.companion("Checks"), names.companion("Errors"));
    let checks_doc = format!("The check of each property of [`{handle}`].");
    let errors_doc =
        format!("The message of each validated field of [`{handle}`] that breaks a rule.");
    model.is_form().then(|| {
        quote! {
            #[doc = #checks_doc]
            #[allow(dead_code, non_snake_case)]
            #[derive(::core::clone::Clone, ::core::fmt::Debug)]
            #visibility struct #checks { #(#all,)* }

            #[doc = #errors_doc]
            #[allow(dead_code, non_snake_case)]
            #[derive(::core::clone::Clone, ::core::fmt::Debug, ::core::default::Default, ::core::cmp::PartialEq, ::core::cmp::Eq)]
            #visibility struct #errors { #(#messages,)* }
        }
    })
}

/// The declaration of the hidden field that keeps them.
pub(super) fn state(names: &Names) -> Option<TokenStream> {
    let (private, checks, errors) =
        (&names.private, names.companion("Checks"), names.companion("Errors"));
    names.model.is_form().then(|| quote!(__form: #private::FormState<#checks, #errors>,))
}

/// Has the model that `made` gives note the user's edits.
pub(super) fn start(names: &Names, made: TokenStream) -> TokenStream {
    if !names.model.is_form() {
        return made;
    }
    let model = local("model");
    quote!({ let #model = #made; #model.0.__form.start(&#model); #model })
}

pub(super) fn expand(names: &Names) -> TokenStream {
    let Names { model: Model { visibility, generics, .. }, private, handle, .. } = names;
    let (parameters, arguments, bounds) = generics.split_for_impl();
    if !names.model.is_form() {
        return quote!(impl #parameters #private::Checked for #handle #arguments #bounds {});
    }

    let (builder, all) = (local("builder"), local("all"));
    let numbered = || names.properties().enumerate();
    let properties = numbered().map(|(index, field)| (field, quote!(property(#index))));
    let skipped = names.model.fields.iter().filter(|field| field.kind() == Kind::Skip);
    let fields = properties.chain(skipped.map(|field| (field, quote!(skipped()))));
    let statements = fields.filter(|(field, _)| field.is_checked()).map(|(field, start)| {
        let steps = steps(names, field);
        quote!(#builder.#start #steps;)
    });
    let named_checks = numbered()
        .map(|(index, Field { name, .. })| quote!(#name: #private::Clone::clone(&#all[#index])));
    let named_errors = numbered()
        .filter(|(_, field)| !field.rules.is_empty())
        .map(|(index, Field { name, .. })| quote!(#name: #all[#index].__broken_rule()));
    let (checks, errors) = (names.companion("Checks"), names.companion("Errors"));

    quote! {
        impl #parameters #private::Checked for #handle #arguments #bounds {
            fn __checks(&self) -> &[#private::Check] where Self: 'static {
                self.0.__form.all(self, |#builder| { #(#statements)* })
            }
        }

        impl #parameters #handle #arguments #bounds {
            /// The message of each field's first broken rule, whether or not the user should see it yet.
            #[must_use]
            #visibility fn errors(&self) -> #errors where Self: 'static {
                self.0.__form.errors(self, |#all| #errors { #(#named_errors,)* })
            }

            /// Whether every rule has passed, here and in the nested models.
            #[must_use]
            #visibility fn is_valid(&self) -> ::core::primitive::bool where Self: 'static {
                #private::is_valid(self)
            }

            /// For each property, the error to show and whether a rule is pending.
            #[must_use]
            #visibility fn checks(&self) -> &#checks where Self: 'static {
                self.0.__form.by_name(self, |#all| #checks { #(#named_checks,)* })
            }
        }
    }
}

/// A name that the user's rules cannot see.
fn local(name: &str) -> Ident {
    Ident::new(name, Span::mixed_site())
}

/// The calls that give a field its condition, its rules and its nested models.
fn steps(names: &Names, field: &Field) -> TokenStream {
    let (model, name) = (local("model"), &field.name);
    let mut steps = TokenStream::new();
    if let Some(condition) = field.conditions.first() {
        let call = call(names, condition, &[quote!(#model)]);
        steps.extend(quote_spanned!(at(condition.span)=> .only_if(|#model| #call)));
    }
    if field.kind() != Kind::Skip {
        // A rule that takes time is asked only about a value that the quick ones have passed.
        let (slow, quick): (Vec<_>, Vec<_>) = field.rules.iter().partition(|rule| rule.is_async);
        steps.extend(quick.into_iter().chain(slow).map(|it| rule(names, field, it)));
    }
    if let Some(word) = &field.nested {
        let name = located(name, word.span());
        steps.extend(quote_spanned!(at(word.span())=> .nested(|model| &model.0.#name)));
    }
    steps
}

fn rule(names: &Names, field @ Field { name, ty, .. }: &Field, rule: &Rule) -> TokenStream {
    let span = at(rule.function.span);
    let private = names.private_at(span);
    let [model, value] = ["model", "value"].map(|name| Ident::new(name, span));
    let arguments = [quote!(#value), quote!(#model)];
    let call = call(names, &rule.function, &arguments[..if rule.takes_model { 2 } else { 1 }]);
    let judged = if rule.takes_model {
        quote!(#private::Judged::Model)
    } else {
        quote!(#private::Judged::Value)
    };
    let copy = quote_spanned!(span=> <_ as #private::CopyOut<#ty>>::copy_out(&#model.0.#name));
    match (rule.is_async, matches!(field.kind(), Kind::List | Kind::Map)) {
        (false, false) => {
            quote_spanned!(span=> .rule(#judged, |#model| #model.0.#name.with(|#value| #private::judge(#call))))
        }
        (false, true) => {
            quote_spanned!(span=> .rule(#judged, |#model| { let #value = &#copy; #private::judge(#call) }))
        }
        (true, false) => {
            quote_spanned!(span=> .slow_rule(#judged, |#model| { let #value = #model.0.#name.get(); #call }))
        }
        (true, true) => {
            quote_spanned!(span=> .slow_rule(#judged, |#model| { let #value = #copy; #call }))
        }
    }
}

/// A direct call lets `&String` pass for `&str`, but gives a closure no types.
fn call(names: &Names, function: &Function, arguments: &[TokenStream]) -> TokenStream {
    let (span, tokens) = (at(function.span), &function.tokens);
    let private = names.private_at(span);
    match (function.needs_types, arguments) {
        (false, _) => quote_spanned!(span=> (#tokens)(#(#arguments),*)),
        (true, [value]) => quote_spanned!(span=> #private::call(#value, #tokens)),
        (true, _) => quote_spanned!(span=> #private::call_with(#(#arguments,)* #tokens)),
    }
}
