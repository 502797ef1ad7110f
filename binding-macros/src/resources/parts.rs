//! Turns a Fluent pattern into parts, and notes what it uses.

use std::collections::{BTreeMap, BTreeSet};

use fluent_syntax::ast::{
    CallArguments, Expression, Identifier, InlineExpression, Pattern, PatternElement, VariantKey,
};
use fluent_syntax::unicode::unescape_unicode_to_string;

use super::number::{self, Options};

/// A text, or a piece of one.
pub enum Part {
    Text(String),
    Sequence(Vec<Part>),
    Variable(String),
    /// A number, as it is written.
    Literal(String),
    Number(Box<Part>, Options),
    Message(String),
    Term(String, Vec<(String, Part)>),
    Select {
        selector: Box<Part>,
        variants: Vec<(VariantKey<String>, Part)>,
        /// A position in `variants`.
        default: usize,
    },
}

/// What one text uses, without the texts that it refers to.
#[derive(Default)]
pub struct Uses {
    /// Each variable, and whether it has to be a number.
    pub variables: BTreeMap<String, bool>,
    /// Each id, and whether the variables of that text are this one's too. A term's are not.
    pub references: BTreeMap<String, bool>,
    pub functions: BTreeSet<String>,
    pub problems: Vec<String>,
}

impl Uses {
    pub fn pattern(&mut self, pattern: &Pattern<&str>) -> Part {
        let mut parts = Vec::new();
        for element in &pattern.elements {
            let part = match element {
                PatternElement::TextElement { value } => Part::Text((*value).to_owned()),
                PatternElement::Placeable { expression } => self.expression(expression),
            };
            match (parts.last_mut(), part) {
                (Some(Part::Text(before)), Part::Text(text)) => before.push_str(&text),
                (_, part) => parts.push(part),
            }
        }
        if parts.len() == 1 { parts.remove(0) } else { Part::Sequence(parts) }
    }

    fn expression(&mut self, expression: &Expression<&str>) -> Part {
        let (selector, written) = match expression {
            Expression::Inline(inline) => return self.inline(inline, false),
            Expression::Select { selector, variants } => (selector, variants),
        };
        let counts = written.iter().any(|variant| match variant.key {
            VariantKey::Identifier { name } => {
                ["zero", "one", "two", "few", "many"].contains(&name)
            }
            VariantKey::NumberLiteral { .. } => true,
        });
        let selector = Box::new(self.inline(selector, counts));
        let mut variants = Vec::new();
        for variant in written {
            let key = match variant.key {
                VariantKey::Identifier { name } => VariantKey::Identifier { name: name.into() },
                VariantKey::NumberLiteral { value } => {
                    VariantKey::NumberLiteral { value: value.into() }
                }
            };
            variants.push((key, self.pattern(&variant.value)));
        }
        // The parser insists on a default.
        let default = written.iter().position(|variant| variant.default).unwrap_or_default();
        Part::Select { selector, variants, default }
    }

    fn inline(&mut self, inline: &InlineExpression<&str>, is_number: bool) -> Part {
        match inline {
            InlineExpression::StringLiteral { value } => Part::Text(unescape(value)),
            InlineExpression::NumberLiteral { value } => Part::Literal((*value).to_owned()),
            InlineExpression::VariableReference { id } => {
                *self.variables.entry(id.name.to_owned()).or_default() |= is_number;
                Part::Variable(id.name.to_owned())
            }
            InlineExpression::MessageReference { id, attribute } => {
                let id = path(id, attribute.as_ref());
                self.references.insert(id.clone(), true);
                Part::Message(id)
            }
            InlineExpression::TermReference { id, attribute, arguments } => {
                self.term(format!("-{}", path(id, attribute.as_ref())), arguments.as_ref())
            }
            InlineExpression::FunctionReference { id, arguments } => self.call(id.name, arguments),
            InlineExpression::Placeable { expression } => self.expression(expression),
        }
    }

    fn term(&mut self, id: String, arguments: Option<&CallArguments<&str>>) -> Part {
        // Fluent allows only literals here, but its parser lets calls and messages through. They are
        // formatted with the variables that the message has anyway, and add none.
        let mut inner = Self::default();
        let named = arguments.iter().flat_map(|arguments| &arguments.named);
        let arguments =
            named.map(|it| (it.name.name.into(), inner.inline(&it.value, false))).collect();
        for reference in inner.references.into_keys().chain([id.clone()]) {
            self.references.entry(reference).or_insert(false);
        }
        self.functions.extend(inner.functions);
        self.problems.extend(inner.problems);
        Part::Term(id, arguments)
    }

    fn call(&mut self, name: &str, arguments: &CallArguments<&str>) -> Part {
        self.functions.insert(name.to_owned());
        let mut values = Vec::new();
        for argument in &arguments.positional {
            values.push(self.inline(argument, name == "NUMBER"));
        }
        match values.into_iter().next() {
            Some(value) if name == "NUMBER" => {
                Part::Number(Box::new(value), number::options(&arguments.named, &mut self.problems))
            }
            // This is how Fluent shows a call that has no result.
            _ => Part::Text(format!("{name}()")),
        }
    }
}

fn path(id: &Identifier<&str>, attribute: Option<&Identifier<&str>>) -> String {
    attribute.map_or_else(|| id.name.to_owned(), |it| format!("{}.{}", id.name, it.name))
}

fn unescape(literal: &str) -> String {
    // The parser accepts `\{`, which its own unescaping would turn into U+FFFD.
    let pieces = literal.split(r"\\").map(|piece| piece.replace(r"\{", "{"));
    let pieces = pieces.map(|piece| unescape_unicode_to_string(&piece).into_owned());
    pieces.collect::<Vec<_>>().join(r"\")
}
