//! Writes a language's texts as a table of parts. A reference stays a number, and is never inlined.

use std::collections::{BTreeMap, BTreeSet};

use fluent_syntax::ast::VariantKey;
use proc_macro2::{Literal, TokenStream};
use quote::ToTokens;

use crate::resources::messages::Language;
use crate::resources::number::{Options, Precision};
use crate::resources::parts::Part;
use crate::tokens::code;

/// The ids of all languages, sorted. At run time an id goes by its position here.
pub struct Ids<'a>(Vec<&'a str>);

impl<'a> Ids<'a> {
    pub fn new(languages: &'a [Language]) -> Self {
        let ids: BTreeSet<_> = languages.iter().flat_map(|it| it.texts.keys()).collect();
        Self(ids.into_iter().map(String::as_str).collect())
    }

    /// An id that nothing defines, which is an error, gets a number that no language has.
    pub fn number(&self, id: &str) -> Literal {
        Literal::usize_unsuffixed(self.0.binary_search(&id).unwrap_or(self.0.len()))
    }
}

/// The fields `ids` and `parts` of a language.
pub fn fields(language: &Language, ids: &Ids<'_>) -> TokenStream {
    let mut texts: BTreeMap<_, _> =
        language.texts.iter().map(|(id, text)| (id.as_str(), &text.content)).collect();
    // A term's attribute, such as its gender, describes one language's word. Where a translation of
    // the term has none, an empty one keeps that of another language from being used.
    let empty = Part::Text(String::new());
    for id in ids.0.iter().filter(|id| id.starts_with('-')) {
        if id.split_once('.').is_some_and(|(term, _)| language.texts.contains_key(term)) {
            texts.entry(id).or_insert(&empty);
        }
    }
    let mut table = Table { ids, parts: vec![TokenStream::new(); texts.len()] };
    for (position, content) in texts.values().enumerate() {
        table.parts[position] = table.part(content);
    }
    let (numbers, parts) = (texts.keys().map(|id| ids.number(id)), table.parts);
    code!(ids: &[#(#numbers),*], parts: &[#(#parts),*])
}

struct Table<'a> {
    ids: &'a Ids<'a>,
    parts: Vec<TokenStream>,
}

impl Table<'_> {
    /// Adds a part to the table, and gives its index.
    fn add(&mut self, part: &Part) -> Literal {
        let part = self.part(part);
        self.parts.push(part);
        Literal::usize_unsuffixed(self.parts.len() - 1)
    }

    fn part(&mut self, part: &Part) -> TokenStream {
        match part {
            Part::Text(text) => code!(Text(#text)),
            Part::Variable(name) => code!(Variable(#name)),
            Part::Literal(digits) => code!(Literal(#digits)),
            Part::Sequence(parts) => {
                let parts = parts.iter().map(|part| self.add(part));
                code!(Sequence(&[#(#parts),*]))
            }
            Part::Number(value, options) => {
                let (value, options) = (self.add(value), number_options(options));
                code!(Number(#value, #options))
            }
            Part::Message(id) => {
                let id = self.ids.number(id);
                code!(Message(#id))
            }
            Part::Term(id, arguments) => {
                let (id, names) = (self.ids.number(id), arguments.iter().map(|(name, _)| name));
                let values = arguments.iter().map(|(_, value)| self.add(value));
                code!(Term(#id, &[#((#names, #values)),*]))
            }
            Part::Select { selector, variants, default } => {
                let selector = self.add(selector);
                let parts: Vec<_> = variants.iter().map(|(_, part)| self.add(part)).collect();
                let (keys, default) = (variants.iter().map(|(it, _)| key(it)), &parts[*default]);
                code!(Select { selector: #selector, variants: &[#((#keys, #parts)),*], default: #default })
            }
        }
    }
}

fn key(key: &VariantKey<String>) -> TokenStream {
    match key {
        VariantKey::Identifier { name } => code!(Word(#name)),
        VariantKey::NumberLiteral { value } => code!(Exactly(#value)),
    }
}

fn number_options(options: &Options) -> TokenStream {
    let (is_ordinal, integer) =
        (option(options.is_ordinal), option(options.minimum_integer_digits));
    let precision = match options.precision {
        Precision::Natural => code!(Natural),
        Precision::Fraction { minimum, maximum } => {
            let minimum = option(minimum);
            code!(Fraction { minimum: #minimum, maximum: #maximum })
        }
        Precision::Significant { minimum, maximum } => {
            code!(Significant { minimum: #minimum, maximum: #maximum })
        }
    };
    code!(NumberOptions { is_ordinal: #is_ordinal, minimum_integer_digits: #integer, precision: Precision::#precision })
}

pub fn option(value: Option<impl ToTokens>) -> TokenStream {
    value.map_or_else(|| code!(__binding::None), |value| code!(__binding::Some(#value)))
}
