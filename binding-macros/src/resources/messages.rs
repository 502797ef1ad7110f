//! What one language defines, and what each of its texts uses.

use std::collections::{BTreeMap, BTreeSet};

use fluent_syntax::ast::{
    Attribute, Entry, Expression, InlineExpression, Pattern, PatternElement, VariantKey,
};

use super::files::{File, Folder};
use super::limits::{self, DEEPEST_NESTING};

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
    pub placeables: Vec<Placeable>,
    problems: Vec<String>,
}

/// One `{ .. }` of a text.
#[derive(Default)]
pub struct Placeable {
    pub references: Vec<String>,
    /// The placeables of each variant that it selects among.
    pub variants: Vec<Vec<Placeable>>,
}

pub fn parse(folder: Folder, problems: &mut Vec<String>) -> Language {
    let (mut texts, mut is_broken) = (BTreeMap::<String, Text>::new(), false);
    for file in &folder.files {
        if let Some(offset) = limits::too_deep(&file.text) {
            let place = place(file, offset);
            problems.push(format!("{place}: this is nested more than {DEEPEST_NESTING} deep"));
            is_broken = true;
            continue;
        }
        let (resource, errors) = fluent_syntax::parser::parse(file.text.as_str())
            .map_or_else(|failed| failed, |whole| (whole, Vec::new()));
        is_broken |= !errors.is_empty();
        for error in errors {
            // The parser notices an open `{` only in the next entry.
            let last = error.slice.as_ref().map_or(error.pos.start, |entry| {
                entry.start + file.text.get(entry.clone()).map_or(0, |entry| entry.trim_end().len())
            });
            let place = place(file, error.pos.start.min(last));
            problems.push(format!("{place}: {}{}", error.kind, unseen(file, error.pos.start)));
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
                text.placeables = text.pattern(pattern);
                problems.extend(text.problems.iter().map(|it| format!("{}: {it}", text.place)));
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

/// Names the character at `offset` if an editor would not show it, as with a no-break space.
fn unseen(file: &File, offset: usize) -> String {
    let found = file.text.get(offset..).and_then(|rest| rest.chars().next());
    let found = found.filter(|c| (c.is_whitespace() || c.is_control()) && !" \n".contains(*c));
    found.map(|c| format!(", but found the invisible U+{:04X}", u32::from(c))).unwrap_or_default()
}

fn place(file: &File, offset: usize) -> String {
    let line = file.text.bytes().take(offset).filter(|byte| *byte == b'\n').count() + 1;
    format!("{}:{line}", file.name)
}

impl Text {
    fn pattern(&mut self, pattern: &Pattern<&str>) -> Vec<Placeable> {
        let mut placeables = Vec::new();
        for element in &pattern.elements {
            if let PatternElement::Placeable { expression } = element {
                let mut placeable = Placeable::default();
                self.expression(expression, &mut placeable);
                placeables.push(placeable);
            }
        }
        placeables
    }

    fn expression(&mut self, expression: &Expression<&str>, within: &mut Placeable) {
        match expression {
            Expression::Inline(inline) => self.inline(inline, false, within),
            Expression::Select { selector, variants } => {
                let counts = variants.iter().any(|variant| match variant.key {
                    VariantKey::Identifier { name } => {
                        ["zero", "one", "two", "few", "many"].contains(&name)
                    }
                    VariantKey::NumberLiteral { .. } => true,
                });
                self.inline(selector, counts, within);
                within.variants.extend(variants.iter().map(|variant| self.pattern(&variant.value)));
            }
        }
    }

    fn inline(&mut self, inline: &InlineExpression<&str>, is_number: bool, within: &mut Placeable) {
        let mut refer = |prefix, id: &str, attribute: Option<&str>| {
            let id = attribute.map_or_else(
                || format!("{prefix}{id}"),
                |attribute| format!("{prefix}{id}.{attribute}"),
            );
            within.references.push(id.clone());
            self.references.insert(id);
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
                    .for_each(|argument| self.inline(argument, id.name == "NUMBER", within));
                if id.name == "NUMBER" {
                    self.problems.extend(arguments.named.iter().filter_map(limits::number_option));
                }
            }
            InlineExpression::Placeable { expression } => self.expression(expression, within),
            InlineExpression::StringLiteral { .. } | InlineExpression::NumberLiteral { .. } => {}
        }
    }
}
