//! Writes a language's texts as a table of parts. A reference stays a number, and is never inlined.

use std::collections::{BTreeMap, BTreeSet, HashMap};
use std::ops::Range;

use binding_numerals::Grouping;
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

/// The fields of a language that hold its texts.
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
    let mut tables = Tables::default();
    tables.add_all(texts.values().copied(), ids);
    let Tables { parts, variants, arguments, text, .. } = tables;
    let numbers = texts.keys().map(|id| ids.number(id));
    code! {
        ids: &[#(#numbers),*], parts: &[#(#parts),*], variants: &[#(#variants),*],
        arguments: &[#(#arguments),*], text: #text
    }
}

#[derive(Default)]
struct Tables {
    parts: Vec<TokenStream>,
    variants: Vec<TokenStream>,
    arguments: Vec<TokenStream>,
    text: String,
    /// Where each piece of `text` starts, so that none is stored twice.
    starts: HashMap<String, usize>,
}

impl Tables {
    /// Adds parts next to each other, and the parts within them after that.
    fn add_all<'a>(
        &mut self,
        parts: impl ExactSizeIterator<Item = &'a Part>,
        ids: &Ids<'_>,
    ) -> Range<usize> {
        let range = self.parts.len()..self.parts.len() + parts.len();
        self.parts.resize(range.end, TokenStream::new());
        for (index, part) in range.clone().zip(parts) {
            self.parts[index] = self.part(part, ids);
        }
        range
    }

    /// Adds a part, and gives its index.
    fn add(&mut self, part: &Part, ids: &Ids<'_>) -> Literal {
        Literal::usize_unsuffixed(self.add_all([part].into_iter(), ids).start)
    }

    fn part(&mut self, part: &Part, ids: &Ids<'_>) -> TokenStream {
        let (kind, fields) = match part {
            Part::Text(text) => (code!(Text), self.text(text)),
            Part::Variable(name) => (code!(Variable), self.text(name)),
            Part::Literal(digits) => (code!(Literal), self.text(digits)),
            Part::Sequence(parts) => (code!(Sequence), span(self.add_all(parts.iter(), ids))),
            Part::Message(id) => (code!(Message), ids.number(id).into_token_stream()),
            Part::Number(value, options) => {
                let (value, options) = (self.add(value, ids), number_options(options));
                (code!(Number), code!(#value, #options))
            }
            Part::Term(id, arguments) => {
                let rows = arguments.iter().map(|(name, it)| (self.text(name), self.add(it, ids)));
                let rows = rows.collect();
                let (id, arguments) = (ids.number(id), append(&mut self.arguments, rows));
                (code!(Term), code!(#id, #arguments))
            }
            Part::Select { selector, variants, default } => {
                let rows = variants.iter().map(|(key, it)| (self.key(key), self.add(it, ids)));
                let mut rows: Vec<_> = rows.collect();
                rows.push((code!(Otherwise), rows[*default].1.clone()));
                let (selector, variants) =
                    (self.add(selector, ids), append(&mut self.variants, rows));
                (code!(Select), code!(#selector, #variants))
            }
        };
        code!(#kind(#fields))
    }

    fn key(&mut self, key: &VariantKey<String>) -> TokenStream {
        let (kind, text) = match key {
            VariantKey::Identifier { name } => (code!(Word), self.text(name)),
            VariantKey::NumberLiteral { value } => (code!(Exactly), self.text(value)),
        };
        code!(#kind(#text))
    }

    fn text(&mut self, piece: &str) -> TokenStream {
        let start = *self.starts.entry(piece.to_owned()).or_insert_with(|| {
            self.text.push_str(piece);
            self.text.len() - piece.len()
        });
        span(start..start + piece.len())
    }
}

/// Adds rows to a table, and gives their span.
fn append(table: &mut Vec<TokenStream>, rows: Vec<(TokenStream, Literal)>) -> TokenStream {
    let start = table.len();
    table.extend(rows.into_iter().map(|(label, part)| code!((#label, #part))));
    span(start..table.len())
}

fn span(range: Range<usize>) -> TokenStream {
    let [start, end] = [range.start, range.end].map(Literal::usize_unsuffixed);
    code!(Span(#start, #end))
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
    let grouping = option(options.grouping.map(|grouping| match grouping {
        Grouping::Never => code!(Grouping::Never),
        Grouping::Auto => code!(Grouping::Auto),
        Grouping::Min2 => code!(Grouping::Min2),
        Grouping::Always => code!(Grouping::Always),
    }));
    code! {
        NumberOptions {
            is_ordinal: #is_ordinal, minimum_integer_digits: #integer, grouping: #grouping,
            precision: Precision::#precision
        }
    }
}

pub fn option(value: Option<impl ToTokens>) -> TokenStream {
    value.map_or_else(|| code!(__binding::None), |value| code!(__binding::Some(#value)))
}
