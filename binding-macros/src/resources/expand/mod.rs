//! Writes the module.

mod negotiation;
mod numerals;
mod plurals;
mod texts;

use proc_macro2::{Span, TokenStream};
use quote::format_ident;

use self::texts::Ids;
use super::Input;
use super::check::Function;
use super::cldr;
use super::locales::{Locale, routes, stand_ins};
use super::messages::Language;
use crate::tokens::{code, identifier};

pub fn module(
    input: &Input,
    framework: &TokenStream,
    languages: &[Language],
    locales: &[Locale],
    functions: &[Function],
) -> TokenStream {
    let Input { attributes, visibility, name, .. } = input;
    let tags: Vec<_> = languages.iter().map(|language| language.folder.tag.to_string()).collect();
    let ids = Ids::new(languages);
    let tables = languages.iter().zip(&tags).enumerate().map(|(index, (language, tag))| {
        let (fallbacks, texts) = (stand_ins(locales, index), texts::fields(language, &ids));
        let rules = cldr::plurals::of(tag);
        let [cardinal, ordinal] = [rules.cardinal, rules.ordinal].map(|it| plurals::closure(&it));
        let numerals = numerals::of(tag);
        code! {
            Language {
                tag: #tag, fallbacks: &[#(#fallbacks),*], #texts, cardinal: #cardinal, ordinal: #ordinal,
                numerals: #numerals
            }
        }
    });
    let routes = routes::groups(locales).into_iter().map(|group| negotiation::routes(&group));
    let paths = languages
        .iter()
        .flat_map(|language| &language.folder.files)
        .map(|file| file.path.to_string_lossy());
    let functions = functions.iter().map(|it| function(it, &ids));
    let doc = attributes.is_empty().then_some("The messages, in the current language.").into_iter();

    code! {
        #(#attributes)*
        #(#[doc = #doc])*
        #[allow(dead_code, non_snake_case, clippy::all, clippy::pedantic)]
        #visibility mod #name {
            use #framework::__private as __binding;

            // Has Cargo rebuild the crate when a file is edited.
            #(const _: &[::core::primitive::u8] = ::core::include_bytes!(#paths);)*

            // No message or variable can have these names, since Fluent's start with a letter.
            ::std::thread_local! {
                static __CURRENT: __binding::Property<::core::primitive::usize> = __binding::Property::new(0);
            }
            static __CATALOG: __binding::Catalog = {
                use __binding::message_tables::{*, Key::*, Part::*};
                __binding::Catalog { languages: &[#(#tables),*], routes: &[#(#routes)*], current: &__CURRENT }
            };

            /// The tags of the languages, with the fallback first.
            pub const LOCALES: &[&::core::primitive::str] = &[#(#tags),*];

            /// The tag of this thread's language. Reading it subscribes the current expression.
            pub fn locale() -> &'static ::core::primitive::str {
                __CATALOG.locale()
            }

            /// Picks this thread's language: the one nearest to `locale`, or else the fallback.
            /// In a list such as `de:fr`, the first entry that has a language wins.
            pub fn set_locale(locale: &::core::primitive::str) {
                __CATALOG.set_locale(locale);
            }

            #(#functions)*
        }
    }
}

fn function(Function { name, id, source, variables }: &Function, ids: &Ids<'_>) -> TokenStream {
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
    let id = ids.number(id);
    let doc = format!("`` {} ``", source.replace('`', "'"));
    code! {
        #[doc = #doc]
        #[must_use]
        pub fn #name(#(#parameters: impl #kinds),*) -> ::std::string::String {
            __CATALOG.text(#id, &[#((#names, #kinds::value(&#parameters))),*])
        }
    }
}
