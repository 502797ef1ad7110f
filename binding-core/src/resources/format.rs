//! Turns a message's parts into text. The macro has ruled out cycles, and bounded depth and size.

use super::arguments::Value;
use super::number::Number;
use super::tables::{Key, Language, Numerals, Part, PartIndex, Span};

type Variables<'a> = &'a [(&'static str, Value)];

/// The text of the message `id`, from the language `current` or the nearest that has it.
pub(super) fn message(
    languages: &[Language],
    current: usize,
    id: u32,
    variables: Variables<'_>,
) -> String {
    let mut text = String::new();
    let current = &languages[current];
    if let Some((language, part)) = find(languages, current, id) {
        let reader = Some(current);
        Scope { languages, reader, home: language, language, variables }.write(part, &mut text);
    }
    text
}

/// The text `id` of `first`, or of the nearest language that stands in for it.
fn find<'a>(
    languages: &'a [Language],
    first: &'a Language,
    id: u32,
) -> Option<(&'a Language, &'a Part)> {
    let fallbacks = first.fallbacks.iter().map(|index| &languages[*index]);
    [first].into_iter().chain(fallbacks).find_map(|language| {
        let position = language.ids.binary_search(&id).ok()?;
        Some((language, &language.parts[position]))
    })
}

#[derive(Clone, Copy)]
struct Scope<'a> {
    languages: &'a [Language],
    /// The language that the user has chosen. There is none for a text that `NUMBER` is to read.
    reader: Option<&'a Language>,
    /// The language of the outermost message, where the search for each reference starts.
    home: &'a Language,
    /// The language of the text at hand, whose plural rules hold.
    language: &'a Language,
    /// The program's variables or, within a term, that term's arguments.
    variables: Variables<'a>,
}

impl Scope<'_> {
    fn write(&self, part: &Part, text: &mut String) {
        match part {
            Part::Text(own) => text.push_str(self.text(*own)),
            Part::Sequence(parts) => {
                for part in &self.language.parts[parts.range()] {
                    self.write(part, text);
                }
            }
            Part::Variable(_) | Part::Literal(_) | Part::Number(..) => match self.value(part) {
                Value::Text(value) | Value::NotFinite(value) => text.push_str(&value),
                Value::Number(number) => number.write(self.numerals(), text),
            },
            Part::Message(id) => self.write_reference(*id, self.variables, text),
            Part::Term(id, arguments) => {
                let arguments = self.language.arguments[arguments.range()].iter();
                let values =
                    arguments.map(|(name, it)| (self.text(*name), self.value(self.part(*it))));
                self.write_reference(*id, &values.collect::<Vec<_>>(), text);
            }
            Part::Select(selector, variants) => {
                let variants = &self.language.variants[variants.range()];
                if let Some(chosen) = self.choose(&self.value(self.part(*selector)), variants) {
                    self.write(self.part(chosen), text);
                }
            }
        }
    }

    /// A number is written in the language of the words around it. If that is the reader's, it has
    /// the marks of the reader's region: a text that `es-MX` takes from `es` shows 1.5, and not 1,5.
    fn numerals(&self) -> Option<&Numerals> {
        let code = |language: &Language| language.tag.split('-').next();
        let reader = self.reader?;
        Some(if code(reader) == code(self.language) {
            &reader.numerals
        } else {
            &self.language.numerals
        })
    }

    fn write_reference(&self, id: u32, variables: Variables<'_>, text: &mut String) {
        if let Some((language, part)) = find(self.languages, self.home, id) {
            Scope { language, variables, ..*self }.write(part, text);
        }
    }

    fn value(&self, part: &Part) -> Value {
        match part {
            Part::Variable(name) => {
                let name = self.text(*name);
                match self.variables.iter().find(|(known, _)| *known == name) {
                    Some((_, value)) => value.clone(),
                    // A term may lack an argument. No key matches this, so it gets its default.
                    None => Value::Text(format!("{{${name}}}")),
                }
            }
            Part::Literal(digits) => Value::number(self.text(*digits)),
            Part::Number(value, options) => {
                let value = Scope { reader: None, ..*self }.value(self.part(*value));
                let number = match &value {
                    Value::Number(number) => Some(number.clone()),
                    Value::Text(text) => Number::parse(text),
                    Value::NotFinite(_) => None,
                };
                number.map_or(value, |number| Value::Number(number.with(options)))
            }
            _ => {
                let mut text = String::new();
                self.write(part, &mut text);
                Value::Text(text)
            }
        }
    }

    fn choose(&self, selector: &Value, variants: &[(Key, PartIndex)]) -> Option<PartIndex> {
        let (word, number) = match selector {
            Value::Text(text) => (text.as_str(), None),
            Value::NotFinite(_) => ("other", None),
            Value::Number(number) => {
                let Language { cardinal, ordinal, .. } = self.language;
                let category = if number.is_ordinal { ordinal } else { cardinal };
                (category(&number.operands()), Some(number))
            }
        };
        let matches = |key: &Key| match key {
            Key::Word(key) => self.text(*key) == word,
            Key::Exactly(key) => number.is_some_and(|number| number.equals(self.text(*key))),
            Key::Otherwise => true,
        };
        variants.iter().find(|(key, _)| matches(key)).map(|(_, part)| *part)
    }

    fn text(&self, span: Span) -> &'static str {
        &self.language.text[span.range()]
    }

    fn part(&self, index: PartIndex) -> &Part {
        &self.language.parts[index as usize]
    }
}
