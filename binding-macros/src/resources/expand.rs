//! Writes the module.

use proc_macro2::{Span, TokenStream};
use quote::format_ident;

use super::Input;
use super::check::{self, Function};
use super::messages::Language;
use crate::tokens::{code, identifier};

pub fn module(
    input: &Input,
    framework: &TokenStream,
    languages: &[Language],
    functions: &[Function],
) -> TokenStream {
    let Input { attributes, visibility, name, .. } = input;
    let tags: Vec<_> = languages.iter().map(|language| language.folder.tag.to_string()).collect();
    let tables = languages.iter().zip(&tags).enumerate().map(|(index, (language, tag))| {
        let files = language.folder.files.iter().map(|file| &file.text);
        let (ids, fallbacks) = (language.texts.keys(), check::fallbacks(languages, index));
        code!(__binding::Language { tag: #tag, files: &[#(#files),*], ids: &[#(#ids),*], fallbacks: &[#(#fallbacks),*] })
    });
    let paths = languages
        .iter()
        .flat_map(|language| &language.folder.files)
        .map(|file| file.path.to_string_lossy());
    let functions = functions.iter().map(function);
    let doc = attributes.is_empty().then_some("The messages, in the current language.").into_iter();

    code! {
        #(#attributes)*
        #(#[doc = #doc])*
        #[allow(dead_code, non_snake_case, clippy::all, clippy::pedantic)]
        #visibility mod #name {
            use #framework::__private as __binding;

            // Has Cargo rebuild the crate when a file is edited.
            #(const _: &[::core::primitive::u8] = ::core::include_bytes!(#paths);)*

            ::std::thread_local! {
                static CATALOG: __binding::Catalog = __binding::Catalog::new(&[#(#tables),*]);
            }

            /// The tags of the languages, with the fallback first.
            pub const LOCALES: &[&::core::primitive::str] = &[#(#tags),*];

            /// The tag of this thread's language. Reading it subscribes the current expression.
            pub fn locale() -> &'static ::core::primitive::str {
                CATALOG.try_with(__binding::Catalog::locale).unwrap_or(LOCALES[0])
            }

            /// Picks this thread's language: the one nearest to `locale`, or else the fallback.
            pub fn set_locale(locale: &::core::primitive::str) {
                _ = CATALOG.try_with(|catalog| catalog.set_locale(locale));
            }

            #(#functions)*
        }
    }
}

fn function(Function { name, id, source, variables }: &Function) -> TokenStream {
    let mut parameters = Vec::new();
    for (index, variable) in variables.keys().enumerate() {
        let own = identifier(&variable.replace('-', "_"), Span::mixed_site())
            .filter(|name| !parameters.contains(name));
        parameters.push(own.unwrap_or_else(|| format_ident!("value_{index}")));
    }
    let kinds = variables
        .values()
        .map(|is_number| if *is_number { code!(__binding::Count) } else { code!(__binding::Text) });
    let (kinds, names): (Vec<_>, _) = (kinds.collect(), variables.keys());
    let doc = format!("`` {} ``", source.replace('`', "'"));
    code! {
        #[doc = #doc]
        #[must_use]
        pub fn #name(#(#parameters: impl #kinds),*) -> ::std::string::String {
            __binding::Catalog::text(&CATALOG, #id, &[#((#names, #kinds::value(&#parameters))),*])
        }
    }
}
