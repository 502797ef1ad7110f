//! `resources!`: read the files, parse them, check the languages against each other, expand.

mod check;
mod cldr;
mod expand;
mod files;
mod locales;
mod messages;
mod nesting;
mod number;
mod parts;
mod references;
#[cfg(test)]
mod tests;

use std::path::PathBuf;

use proc_macro2::TokenStream;
use syn::parse::{Parse, ParseStream};
use syn::{Attribute, Ident, LitStr, Token, Visibility};

use self::locales::Locale;
use crate::errors::Errors;
use crate::tokens::split_framework;

/// `mod strings = "locales", fallback = "en"`
struct Input {
    attributes: Vec<Attribute>,
    visibility: Visibility,
    name: Ident,
    folder: LitStr,
    fallback: LitStr,
}

impl Parse for Input {
    fn parse(input: ParseStream) -> syn::Result<Self> {
        let parse = || {
            let (attributes, visibility) = (input.call(Attribute::parse_outer)?, input.parse()?);
            let (_, name, _, folder): (Token![mod], _, Token![=], _) =
                (input.parse()?, input.parse()?, input.parse()?, input.parse()?);
            let (_, word): (Token![,], Ident) = (input.parse()?, input.parse()?);
            if word != "fallback" {
                return Err(syn::Error::new(word.span(), ""));
            }
            let (_, fallback, _): (Token![=], _, Option<Token![,]>) =
                (input.parse()?, input.parse()?, input.parse()?);
            Ok(Self { attributes, visibility, name, folder, fallback })
        };
        parse().map_err(|error| {
            syn::Error::new(
                error.span(),
                "expected `resources!(mod strings = \"locales\", fallback = \"en\")`",
            )
        })
    }
}

pub fn generate(input: TokenStream) -> TokenStream {
    let (framework, input) = split_framework(input);
    let mut errors = Errors::default();
    let mut output = TokenStream::new();
    if let Some(input) = errors.keep(syn::parse2::<Input>(input)) {
        let root = PathBuf::from(std::env::var_os("CARGO_MANIFEST_DIR").unwrap_or_default());
        let mut problems = Vec::new();
        let folders =
            files::read(&root, &input.folder.value(), &input.fallback.value(), &mut problems);
        let languages: Vec<_> =
            folders.into_iter().map(|folder| messages::parse(folder, &mut problems)).collect();
        let locales: Vec<_> =
            languages.iter().map(|it| Locale::new(it.folder.tag.clone())).collect();
        let functions = check::functions(&languages, &locales, &mut problems);
        problems.iter().for_each(|problem| errors.at(input.folder.span(), problem));
        if !languages.is_empty() {
            output = expand::module(&input, &framework, &languages, &locales, &functions);
        }
    }
    output.extend(errors.into_tokens());
    output
}
