//! What Fluent's crates cannot do, and would meet with wrong text or a crash.

use std::collections::HashMap;

use fluent_syntax::ast::{InlineExpression, NamedArgument};

use super::messages::{Language, Placeable, Text};

/// `fluent-bundle` cuts a message off after this many.
const MOST_PLACEABLES: usize = 100;
pub const DEEPEST_NESTING: usize = 100;
/// An `f64` has no more, and the plural rules overflow at 20.
const MOST_DIGITS: u8 = 15;

/// The offset at which a file nests too deeply for the parser, which recurses without a limit.
pub fn too_deep(file: &str) -> Option<usize> {
    // The open brackets. Text is within none, or within the `>` of a selection's arrow.
    let (mut open, mut start) = (Vec::new(), 0);
    for line in file.split_inclusive('\n') {
        let is_entry = line.starts_with(|c: char| c.is_ascii_alphabetic() || c == '-');
        if is_entry && line.contains('=') {
            open.clear();
        }
        let (mut is_string, mut before) = (false, ' ');
        for c in line.chars().filter(|_| !line.starts_with('#')) {
            match (open.last(), c) {
                _ if is_string => is_string = c != '"' || before == '\\',
                (Some('{' | '('), '"') => is_string = true,
                (_, '{') | (Some('{' | '('), '(') => open.push(c),
                (Some('{' | '>'), '}') | (Some('('), ')') => _ = open.pop(),
                (Some('{'), '>') => _ = open.last_mut().map(|last| *last = '>'),
                _ => {}
            }
            before = if before == '\\' { ' ' } else { c };
            if open.len() > DEEPEST_NESTING {
                return Some(start);
            }
        }
        start += line.len();
    }
    None
}

/// The problem with an option of `NUMBER` that would not do what it says.
pub fn number_option(option: &NamedArgument<&str>) -> Option<String> {
    use InlineExpression::{NumberLiteral, StringLiteral};

    let works = match (option.name.name, &option.value) {
        ("type", StringLiteral { value: "cardinal" | "ordinal" })
        | ("useGrouping", StringLiteral { value: "false" }) => true,
        ("minimumFractionDigits" | "maximumFractionDigits", NumberLiteral { value }) => {
            value.parse().is_ok_and(|digits: u8| digits <= MOST_DIGITS)
        }
        _ => false,
    };
    (!works).then(|| {
        format!(
            "`NUMBER` cannot take this `{}`; it takes `type: \"ordinal\"`, and `minimumFractionDigits` and `maximumFractionDigits` of 0 to {MOST_DIGITS}",
            option.name.name
        )
    })
}

/// The problem with formatting a text in a bundle of the languages in `chain`.
pub fn formatting(chain: &[&Language], id: &str, text: &Text) -> Option<String> {
    // A bundle has one table for messages, terms and functions.
    let name = entry_of(id).trim_start_matches('-');
    let rival = if id.starts_with('-') { name.to_owned() } else { format!("-{name}") };
    if name == "NUMBER" || chain.iter().any(|language| defines(language, &rival)) {
        let other = if name == "NUMBER" { name } else { &rival };
        return Some(format!("`{id}` has the name of `{other}`, and would hide it; rename it"));
    }
    let mut walk = Walk { chain, counts: HashMap::new() };
    let problem = walk.count(&text.placeables, 0).err()?;
    Some(format!("`{id}` {problem}"))
}

/// Follows references as a bundle would.
struct Walk<'a> {
    chain: &'a [&'a Language],
    /// The most placeables that each text fills in.
    counts: HashMap<&'a str, usize>,
}

impl<'a> Walk<'a> {
    /// Adds `placeables` to `used`, by the costliest of their variants.
    fn count(&mut self, placeables: &'a [Placeable], used: usize) -> Result<usize, String> {
        placeables.iter().try_fold(used, |used, placeable| {
            let mut used = within_limit(used + 1)?;
            for id in &placeable.references {
                used = self.follow(id, used)?;
            }
            let mut variants = placeable.variants.iter();
            variants.try_fold(used, |most, variant| Ok(most.max(self.count(variant, used)?)))
        })
    }

    fn follow(&mut self, id: &'a str, used: usize) -> Result<usize, String> {
        if let Some(count) = self.counts.get(id) {
            return within_limit(used + count);
        }
        let language = self.chain.iter().find(|language| defines(language, entry_of(id)));
        let Some(language) = language else { return Ok(used) };
        match language.texts.get(id) {
            Some(text) => {
                // A cycle has an error of its own.
                self.counts.insert(id, 0);
                let after = self.count(&text.placeables, used)?;
                self.counts.insert(id, after - used);
                Ok(after)
            }
            // A term's attribute only selects, and there is a default variant.
            None if id.starts_with('-') || !is_known(self.chain, id) => Ok(used),
            None => Err(format!(
                "needs `{id}`, which `{}` has left out of that message; add it there",
                language.folder.tag
            )),
        }
    }
}

fn within_limit(used: usize) -> Result<usize, String> {
    (used <= MOST_PLACEABLES).then_some(used).ok_or_else(|| {
        format!("has more than {MOST_PLACEABLES} placeables, with those of its parts; split it")
    })
}

/// A reference to nothing has an error of its own.
fn is_known(chain: &[&Language], id: &str) -> bool {
    chain.iter().any(|language| language.texts.contains_key(id))
}

fn entry_of(id: &str) -> &str {
    id.split_once('.').map_or(id, |(entry, _)| entry)
}

fn defines(language: &Language, entry: &str) -> bool {
    let attribute = format!("{entry}.");
    let next = language.texts.range(attribute.clone()..).next();
    language.texts.contains_key(entry) || next.is_some_and(|(id, _)| id.starts_with(&attribute))
}
