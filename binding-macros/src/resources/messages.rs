//! What one language defines.

use std::collections::BTreeMap;

use fluent_syntax::ast::{Attribute, Entry};

use super::files::{File, Folder};
use super::nesting::{self, DEEPEST_NESTING};
use super::parts::{Part, Uses};

pub struct Language {
    pub folder: Folder,
    /// By `message`, `message.attribute`, `-term` or `-term.attribute`.
    pub texts: BTreeMap<String, Text>,
    /// Whether a part could not be parsed, so that what seems to be missing may not be.
    pub is_broken: bool,
}

pub struct Text {
    /// The file and the line.
    pub place: String,
    /// The first line, as it is written.
    pub source: String,
    pub content: Part,
    pub uses: Uses,
}

pub fn parse(folder: Folder, problems: &mut Vec<String>) -> Language {
    let (mut texts, mut is_broken) = (BTreeMap::<String, Text>::new(), false);
    for file in &folder.files {
        let breaks: Vec<_> = file.text.match_indices('\n').map(|(offset, _)| offset).collect();
        let place =
            |offset| format!("{}:{}", file.name, breaks.partition_point(|at| *at < offset) + 1);
        if let Some(offset) = nesting::too_deep(&file.text) {
            let place = place(offset);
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
            let place = place(error.pos.start.min(last));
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
                let mut uses = Uses::default();
                let content = uses.pattern(pattern);
                let text = Text { place: place(offset), source, content, uses };
                problems
                    .extend(text.uses.problems.iter().map(|it| format!("{}: {it}", text.place)));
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
