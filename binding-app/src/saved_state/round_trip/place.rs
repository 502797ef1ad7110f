//! Where a value is within the state, such as `state.books[2].title`.

use std::collections::VecDeque;
use std::fmt;

/// A message shows this many steps, since a value that nests too deep has hundreds.
const MOST_STEPS: usize = 24;

#[derive(Debug, Default)]
pub struct Place(VecDeque<Step>);

#[derive(Debug)]
pub enum Step {
    /// A field, a variant or a map's key.
    Name(String),
    Index(usize),
}

impl Place {
    /// Puts the place inside a value that holds it.
    pub fn prepend(&mut self, step: Step) {
        self.0.push_front(step);
    }

    /// The place that the start of an envelope has got to.
    pub fn at_end_of(json: &[u8]) -> Self {
        // There is one for each open bracket. An object has `None` until its next key has been read.
        let mut open: Vec<Option<Step>> = Vec::new();
        let mut rest = json;
        while let Some(byte) = rest.first() {
            let mut length = 1;
            match (byte, open.last_mut()) {
                (b'{', _) => open.push(None),
                (b'[', _) => open.push(Some(Step::Index(0))),
                (b'}' | b']', _) => _ = open.pop(),
                (b',', Some(Some(Step::Index(index)))) => *index += 1,
                (b',', Some(key)) => *key = None,
                (b'"', Some(step)) => {
                    let mut strings = serde_json::Deserializer::from_slice(rest).into_iter();
                    let Some(Ok(text)) = strings.next() else { break };
                    step.get_or_insert(Step::Name(text));
                    length = strings.byte_offset();
                }
                _ => {}
            }
            rest = &rest[length..];
        }
        // The first step is the envelope's own `state`.
        Self(open.into_iter().skip(1).flatten().collect())
    }
}

impl fmt::Display for Place {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let is_word = |name: &str| {
            name.starts_with(char::is_alphabetic)
                && name.chars().all(|c| c.is_alphanumeric() || c == '_')
        };
        f.write_str("state")?;
        for step in self.0.iter().take(MOST_STEPS) {
            match step {
                Step::Name(name) if is_word(name) => write!(f, ".{name}")?,
                Step::Name(name) => write!(f, "[{name:?}]")?,
                Step::Index(index) => write!(f, "[{index}]")?,
            }
        }
        f.write_str(if self.0.len() > MOST_STEPS { "..." } else { "" })
    }
}
