//! What one language defines, and what each of its texts uses.

use std::collections::{BTreeMap, BTreeSet};

use fluent_syntax::ast::{
    Attribute, Entry, Expression, InlineExpression, Pattern, PatternElement, VariantKey,
};

use super::files::{File, Folder};

pub struct Language {
    pub folder: Folder,
    /// By `message`, `message.attribute`, `-term` or `-term.attribute`.
    pub texts: BTreeMap<String, Text>,
    /// Whether a part could not be parsed, so that what seems to be missing may not be.
    pub is_broken: bool,
}

#[derive(Default)]
pub struct Text {
    /// The file and the line.
    pub place: String,
    /// The first line, as it is written.
    pub source: String,
    /// Each variable, and whether it has to be a number.
    pub variables: BTreeMap<String, bool>,
    pub references: BTreeSet<String>,
    pub functions: BTreeSet<String>,
}

pub fn parse(folder: Folder, problems: &mut Vec<String>) -> Language {
    let (mut texts, mut is_broken) = (BTreeMap::<String, Text>::new(), false);
    for file in &folder.files {
        let (resource, errors) = fluent_syntax::parser::parse(file.text.as_str())
            .map_or_else(|failed| failed, |whole| (whole, Vec::new()));
        is_broken |= !errors.is_empty();
        for error in errors {
            // The parser notices an open `{` only in the next entry.
            let last = error.slice.as_ref().map_or(error.pos.start, |entry| {
                entry.start + file.text.get(entry.clone()).map_or(0, |entry| entry.trim_end().len())
            });
            problems.push(format!("{}: {}", place(file, error.pos.start.min(last)), error.kind));
        }
        for entry in &resource.body {
            let (prefix, id, value, attributes) = match entry {
                Entry::Message(message) => {
                    ("", message.id.name, message.value.as_ref(), &message.attributes)
                }
                Entry::Term(term) => ("-", term.id.name, Some(&term.value), &term.attributes),
                _ => continue,
            };
            let attributes = attributes.iter().map(|Attribute { id: name, value }| {
                (format!("{prefix}{id}.{}", name.name), name.name, value)
            });
            for (key, token, pattern) in value
                .map(|value| (format!("{prefix}{id}"), id, value))
                .into_iter()
                .chain(attributes)
            {
                let offset = token.as_ptr().addr() - file.text.as_ptr().addr();
                let source = file.text[offset..].lines().next().unwrap_or_default().to_owned();
                let mut text = Text { place: place(file, offset), source, ..Text::default() };
                text.pattern(pattern);
                match texts.get(&key) {
                    Some(first) => problems.push(format!(
                        "{}: `{key}` is already defined at {}",
                        text.place, first.place
                    )),
                    None => _ = texts.insert(key, text),
                }
            }
        }
    }
    Language { folder, texts, is_broken }
}

fn place(file: &File, offset: usize) -> String {
    let line = file.text.bytes().take(offset).filter(|byte| *byte == b'\n').count() + 1;
    format!("{}:{line}", file.name)
}

impl Text {
    fn pattern(&mut self, pattern: &Pattern<&str>) {
        for element in &pattern.elements {
            if let PatternElement::Placeable { expression } = element {
                self.expression(expression);
            }
        }
    }

    fn expression(&mut self, expression: &Expression<&str>) {
        match expression {
            Expression::Inline(inline) => self.inline(inline, false),
            Expression::Select { selector, variants } => {
                let counts = variants.iter().any(|variant| match variant.key {
                    VariantKey::Identifier { name } => {
                        ["zero", "one", "two", "few", "many"].contains(&name)
                    }
                    VariantKey::NumberLiteral { .. } => true,
                });
                self.inline(selector, counts);
                variants.iter().for_each(|variant| self.pattern(&variant.value));
            }
        }
    }

    fn inline(&mut self, inline: &InlineExpression<&str>, is_number: bool) {
        let mut refer = |prefix, id: &str, attribute: Option<&str>| {
            self.references.insert(attribute.map_or_else(
                || format!("{prefix}{id}"),
                |attribute| format!("{prefix}{id}.{attribute}"),
            ));
        };
        match inline {
            InlineExpression::VariableReference { id } => {
                *self.variables.entry(id.name.to_owned()).or_default() |= is_number
            }
            InlineExpression::MessageReference { id, attribute } => {
                refer("", id.name, attribute.as_ref().map(|it| it.name))
            }
            InlineExpression::TermReference { id, attribute, .. } => {
                refer("-", id.name, attribute.as_ref().map(|it| it.name))
            }
            InlineExpression::FunctionReference { id, arguments } => {
                self.functions.insert(id.name.to_owned());
                arguments
                    .positional
                    .iter()
                    .for_each(|argument| self.inline(argument, id.name == "NUMBER"));
            }
            InlineExpression::Placeable { expression } => self.expression(expression),
            InlineExpression::StringLiteral { .. } | InlineExpression::NumberLiteral { .. } => {}
        }
    }
}
