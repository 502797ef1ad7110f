//! All that a value tells a serializer about itself.

use std::fmt;
use std::hash::{DefaultHasher, Hash, Hasher};

use super::Loss;
use super::place::Step;

/// A message shows this many characters of a text.
const MOST_CHARACTERS: usize = 40;

pub struct Shape {
    pub kind: Kind,
    /// It tells apart untagged variants whose contents are alike, such as two empty lists.
    pub rust_type: &'static str,
    /// A hash of the whole shape. The order of a list or a map does not count, since a `HashSet`
    /// or a `HashMap` loads in another.
    pub digest: u64,
    /// Empty if only the digest was asked for.
    pub parts: Vec<Part>,
}

#[derive(PartialEq, Hash)]
pub enum Kind {
    Bool(bool),
    Signed(i128, &'static str),
    Unsigned(u128, &'static str),
    Float(Float, &'static str),
    Char(char),
    Text(String),
    Bytes(Vec<u8>),
    Unit,
    None,
    Some,
    Tuple,
    /// A struct of any form, by its name.
    Struct(&'static str),
    Variant {
        of: &'static str,
        index: u32,
        name: &'static str,
    },
    List,
    Map,
}

/// The bits of a float. Both zeros have the same, and so have all NaNs.
#[derive(PartialEq, Hash)]
pub struct Float(u64);

impl Float {
    pub fn new(value: f64) -> Self {
        Self(if value.is_nan() { f64::NAN } else { value + 0.0 }.to_bits())
    }

    pub fn get(&self) -> f64 {
        f64::from_bits(self.0)
    }
}

pub struct Part {
    pub label: Label,
    pub value: Shape,
}

/// How a part is reached from the value that holds it.
pub enum Label {
    /// The content of a `Some` or of a newtype.
    Inner,
    Field(&'static str),
    /// A place in a tuple.
    Position(usize),
    /// A place in a list, which is only for messages.
    Item(usize),
    Key(Box<Shape>),
}

pub fn digest(value: impl Hash) -> u64 {
    let mut hasher = DefaultHasher::new();
    value.hash(&mut hasher);
    hasher.finish()
}

impl Label {
    /// It is the same for a part and for what that part loads as.
    pub fn digest(&self) -> u64 {
        match self {
            Self::Inner | Self::Item(_) => 0,
            Self::Field(name) => digest(name),
            Self::Position(position) => digest(position),
            Self::Key(key) => key.digest,
        }
    }

    /// Makes a loss within this part of an `owner` into a loss within the owner.
    pub fn locate(&self, owner: &Kind, mut loss: Loss) -> Loss {
        match self {
            Self::Inner => {}
            Self::Field(name) => loss.place.prepend(Step::Name((*name).to_owned())),
            Self::Position(index) | Self::Item(index) => loss.place.prepend(Step::Index(*index)),
            Self::Key(key) => loss.place.prepend(Step::Name(key.as_key())),
        }
        if let Kind::Variant { name, .. } = owner {
            loss.place.prepend(Step::Name((*name).to_owned()));
        }
        loss
    }
}

impl Part {
    pub fn digest(&self) -> u64 {
        digest((self.label.digest(), self.value.digest))
    }
}

impl Shape {
    fn inner(&self) -> Option<&Self> {
        self.parts.first().filter(|part| matches!(part.label, Label::Inner)).map(|part| &part.value)
    }

    /// The text that stands for this value as a key in JSON.
    fn as_key(&self) -> String {
        match &self.kind {
            Kind::Text(text) => text.clone(),
            Kind::Char(character) => character.to_string(),
            Kind::Signed(number, _) => number.to_string(),
            Kind::Unsigned(number, _) => number.to_string(),
            Kind::Variant { name, .. } => (*name).to_owned(),
            _ => self.inner().map_or_else(|| self.to_string(), Self::as_key),
        }
    }
}

/// A few words for a message, much as in Rust.
impl fmt::Display for Shape {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.kind {
            Kind::Bool(value) => write!(f, "{value}"),
            Kind::Signed(value, suffix) => write!(f, "{value}_{suffix}"),
            Kind::Unsigned(value, suffix) => write!(f, "{value}_{suffix}"),
            Kind::Float(value, _) if !value.get().is_finite() => write!(f, "{}", value.get()),
            Kind::Float(value, suffix) => write!(f, "{:?}_{suffix}", value.get()),
            Kind::Char(value) => write!(f, "{value:?}"),
            Kind::Text(text) => match text.char_indices().nth(MOST_CHARACTERS) {
                Some((end, _)) => write!(f, "{:?}...", &text[..end]),
                None => write!(f, "{text:?}"),
            },
            Kind::Bytes(bytes) => write!(f, "a string of {} bytes", bytes.len()),
            Kind::Unit => f.write_str("()"),
            Kind::None => f.write_str("None"),
            Kind::Some => f.write_str("Some"),
            Kind::Tuple => write!(f, "a tuple of {}", self.parts.len()),
            Kind::Struct(name) => f.write_str(name),
            Kind::Variant { of, name, .. } => write!(f, "{of}::{name}"),
            Kind::List => write!(f, "a list of {}", self.parts.len()),
            Kind::Map => write!(f, "a map of {}", self.parts.len()),
        }?;
        self.inner().map_or(Ok(()), |inner| write!(f, "({inner})"))
    }
}
