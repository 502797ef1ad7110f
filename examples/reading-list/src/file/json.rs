//! JSON as slices of its own text, so that one value can change and leave the rest alone.

use std::borrow::Cow;
use std::fmt;
use std::ops::Range;

use serde::de::{Deserializer, MapAccess, Visitor};
use serde_json::value::RawValue;

pub struct Object<'a> {
    text: &'a str,
    /// Each key and value, as written.
    members: Vec<(&'a str, &'a str)>,
}

impl<'a> Object<'a> {
    /// Gives `None` unless `text` is an object.
    pub fn parse(text: &'a str) -> Option<Self> {
        let members = serde_json::Deserializer::from_str(text).deserialize_map(Members).ok()?;
        Some(Self { text, members })
    }

    /// The value as written. Of a key that repeats, the last counts, as it does in most programs.
    pub fn get(&self, key: &str) -> Option<&'a str> {
        self.members.iter().rfind(|(written, _)| text_of(written) == key).map(|(_, value)| *value)
    }

    /// The object's text, with `value` in the place of the key's old one or else at the end.
    pub fn with(&self, key: &str, value: &str) -> String {
        let (place, new) = match (self.get(key), self.members.last()) {
            (Some(old), _) => (span(self.text, old), value.to_owned()),
            (None, Some((last_key, last_value))) => {
                let before = &self.text[..span(self.text, last_key).start];
                let (indent, end) =
                    (&before[before.trim_end().len()..], span(self.text, last_value).end);
                (end..end, format!(",{indent}\"{key}\": {value}"))
            }
            (None, None) => {
                let start = self.text.find('{').map_or(0, |brace| brace + 1);
                (start..start, format!("\"{key}\": {value}"))
            }
        };
        let mut text = self.text.to_owned();
        text.replace_range(place, &new);
        text
    }
}

struct Members;

impl<'a> Visitor<'a> for Members {
    type Value = Vec<(&'a str, &'a str)>;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("an object")
    }

    fn visit_map<M: MapAccess<'a>>(self, mut map: M) -> Result<Self::Value, M::Error> {
        let mut members = Vec::new();
        while let Some((key, value)) = map.next_entry::<&RawValue, &RawValue>()? {
            members.push((key.get(), value.get()));
        }
        Ok(members)
    }
}

/// Each element as written, or `None` unless `text` is an array.
pub fn elements(text: &str) -> Option<Vec<&str>> {
    let elements: Vec<&RawValue> = serde_json::from_str(text).ok()?;
    Some(elements.into_iter().map(RawValue::get).collect())
}

/// A string's content, nothing for `null`, and any other value as it is written.
pub fn text_of(value: &str) -> Cow<'_, str> {
    match value.strip_prefix('"').and_then(|rest| rest.strip_suffix('"')) {
        Some(content) if content.contains('\\') => {
            // It fails for half a surrogate pair, which no `String` can hold.
            serde_json::from_str(value).map_or(content.into(), Cow::Owned)
        }
        Some(content) => content.into(),
        None if value == "null" => "".into(),
        None => value.into(),
    }
}

/// The inverse of [`text_of`].
pub fn value_of(text: &str) -> String {
    if text.is_empty() { "null".into() } else { serde_json::Value::from(text).to_string() }
}

/// Where `part`, which is a slice of `whole`, lies in it.
pub fn span(whole: &str, part: &str) -> Range<usize> {
    let start = part.as_ptr().addr() - whole.as_ptr().addr();
    start..start + part.len()
}
