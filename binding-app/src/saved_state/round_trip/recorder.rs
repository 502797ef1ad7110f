//! The serializer that turns a value into a [`Shape`].

use std::any::type_name;
use std::convert::identity;
use std::fmt::Display;

use serde::ser::{self, Serialize, SerializeMap, SerializeSeq, Serializer};

use super::Loss;
use super::place::Place;
use super::shape::{Float, Kind, Label, Part, Shape, digest};

/// The reader takes 128 levels of JSON. This limit also counts each `Some` and each newtype, and is
/// only there to spare the stack.
const MOST_LEVELS: usize = 512;

/// How much of a shape to keep.
#[derive(Clone, Copy, PartialEq)]
pub enum Detail {
    /// Enough to see that two shapes are the same, in constant memory.
    Digest,
    /// Enough to say where they differ.
    Parts,
}

pub fn record<T: Serialize>(value: &T, detail: Detail) -> Result<Shape, Loss> {
    value.serialize(Recorder { detail, level: 0, rust_type: type_name::<T>() })
}

impl ser::Error for Loss {
    fn custom<T: Display>(message: T) -> Self {
        Self { place: Place::default(), problem: format!("cannot be written: {message}") }
    }
}

/// Records one value.
#[derive(Clone, Copy)]
struct Recorder {
    detail: Detail,
    level: usize,
    rust_type: &'static str,
}

/// A shape whose parts are still coming.
struct Open {
    recorder: Recorder,
    kind: Kind,
    parts: Vec<Part>,
    count: usize,
    /// A sum does not depend on the order.
    sum_of_digests: u64,
    /// A map's key, until its value comes.
    key: Option<Box<Shape>>,
}

impl Recorder {
    fn open(self, kind: Kind) -> Open {
        Open { recorder: self, kind, parts: Vec::new(), count: 0, sum_of_digests: 0, key: None }
    }

    fn wrap<T: Serialize + ?Sized>(self, kind: Kind, inner: &T) -> Result<Shape, Loss> {
        let mut open = self.open(kind);
        open.add(Label::Inner, inner)?;
        open.close()
    }

    fn within<T: Serialize + ?Sized>(self, value: &T) -> Result<Shape, Loss> {
        if self.level == MOST_LEVELS {
            return Err(Loss { place: Place::default(), problem: "is nested too deep".to_owned() });
        }
        value.serialize(Self { level: self.level + 1, rust_type: type_name::<T>(), ..self })
    }
}

impl Open {
    fn add<T: Serialize + ?Sized>(&mut self, label: Label, value: &T) -> Result<(), Loss> {
        let recorded = self.recorder.within(value);
        self.push(label, recorded)
    }

    /// This is apart from `add` so that each level of a deep value takes little stack.
    fn push(&mut self, label: Label, recorded: Result<Shape, Loss>) -> Result<(), Loss> {
        let part = Part { value: recorded.map_err(|loss| label.locate(&self.kind, loss))?, label };
        self.count += 1;
        self.sum_of_digests = self.sum_of_digests.wrapping_add(part.digest());
        if self.recorder.detail == Detail::Parts {
            self.parts.push(part);
        }
        Ok(())
    }

    fn close(self) -> Result<Shape, Loss> {
        let Self { recorder: Recorder { rust_type, .. }, kind, parts, sum_of_digests, .. } = self;
        Ok(Shape { digest: digest((&kind, rust_type, sum_of_digests)), kind, rust_type, parts })
    }
}

macro_rules! numbers {
    ($($method:ident($number:ident) => $kind:ident $convert:path,)*) => {$(
        fn $method(self, value: $number) -> Result<Shape, Loss> {
            self.open(Kind::$kind($convert(value.into()), stringify!($number))).close()
        }
    )*};
}

impl Serializer for Recorder {
    type Ok = Shape;
    type Error = Loss;
    type SerializeSeq = Open;
    type SerializeTuple = Open;
    type SerializeTupleStruct = Open;
    type SerializeTupleVariant = Open;
    type SerializeMap = Open;
    type SerializeStruct = Open;
    type SerializeStructVariant = Open;

    numbers! {
        serialize_i8(i8) => Signed identity,
        serialize_i16(i16) => Signed identity,
        serialize_i32(i32) => Signed identity,
        serialize_i64(i64) => Signed identity,
        serialize_i128(i128) => Signed identity,
        serialize_u8(u8) => Unsigned identity,
        serialize_u16(u16) => Unsigned identity,
        serialize_u32(u32) => Unsigned identity,
        serialize_u64(u64) => Unsigned identity,
        serialize_u128(u128) => Unsigned identity,
        serialize_f32(f32) => Float Float::new,
        serialize_f64(f64) => Float Float::new,
    }

    fn serialize_bool(self, value: bool) -> Result<Shape, Loss> {
        self.open(Kind::Bool(value)).close()
    }

    fn serialize_char(self, value: char) -> Result<Shape, Loss> {
        self.open(Kind::Char(value)).close()
    }

    fn serialize_str(self, value: &str) -> Result<Shape, Loss> {
        self.open(Kind::Text(value.to_owned())).close()
    }

    fn serialize_bytes(self, value: &[u8]) -> Result<Shape, Loss> {
        self.open(Kind::Bytes(value.to_owned())).close()
    }

    fn serialize_none(self) -> Result<Shape, Loss> {
        self.open(Kind::None).close()
    }

    fn serialize_some<T: Serialize + ?Sized>(self, value: &T) -> Result<Shape, Loss> {
        self.wrap(Kind::Some, value)
    }

    fn serialize_unit(self) -> Result<Shape, Loss> {
        self.open(Kind::Unit).close()
    }

    fn serialize_unit_struct(self, name: &'static str) -> Result<Shape, Loss> {
        self.open(Kind::Struct(name)).close()
    }

    fn serialize_unit_variant(
        self,
        of: &'static str,
        index: u32,
        name: &'static str,
    ) -> Result<Shape, Loss> {
        self.open(Kind::Variant { of, index, name }).close()
    }

    fn serialize_newtype_struct<T: Serialize + ?Sized>(
        self,
        name: &'static str,
        value: &T,
    ) -> Result<Shape, Loss> {
        self.wrap(Kind::Struct(name), value)
    }

    fn serialize_newtype_variant<T: Serialize + ?Sized>(
        self,
        of: &'static str,
        index: u32,
        name: &'static str,
        value: &T,
    ) -> Result<Shape, Loss> {
        self.wrap(Kind::Variant { of, index, name }, value)
    }

    fn serialize_seq(self, _: Option<usize>) -> Result<Open, Loss> {
        Ok(self.open(Kind::List))
    }

    fn serialize_tuple(self, _: usize) -> Result<Open, Loss> {
        Ok(self.open(Kind::Tuple))
    }

    fn serialize_tuple_struct(self, name: &'static str, _: usize) -> Result<Open, Loss> {
        Ok(self.open(Kind::Struct(name)))
    }

    fn serialize_tuple_variant(
        self,
        of: &'static str,
        index: u32,
        name: &'static str,
        _: usize,
    ) -> Result<Open, Loss> {
        Ok(self.open(Kind::Variant { of, index, name }))
    }

    fn serialize_map(self, _: Option<usize>) -> Result<Open, Loss> {
        Ok(self.open(Kind::Map))
    }

    fn serialize_struct(self, name: &'static str, _: usize) -> Result<Open, Loss> {
        Ok(self.open(Kind::Struct(name)))
    }

    fn serialize_struct_variant(
        self,
        of: &'static str,
        index: u32,
        name: &'static str,
        _: usize,
    ) -> Result<Open, Loss> {
        Ok(self.open(Kind::Variant { of, index, name }))
    }

    // These two learn a collection's type, also where an untagged variant holds it.

    fn collect_seq<I: IntoIterator<Item: Serialize>>(self, items: I) -> Result<Shape, Loss> {
        let mut list = Self { rust_type: type_name::<I>(), ..self }.open(Kind::List);
        for item in items {
            list.serialize_element(&item)?;
        }
        list.close()
    }

    fn collect_map<K: Serialize, V: Serialize, I: IntoIterator<Item = (K, V)>>(
        self,
        entries: I,
    ) -> Result<Shape, Loss> {
        let mut map = Self { rust_type: type_name::<I>(), ..self }.open(Kind::Map);
        for (key, value) in entries {
            map.serialize_entry(&key, &value)?;
        }
        map.close()
    }
}

/// Implements a trait of serde's whose method adds one part, with the given label.
macro_rules! parts {
    ($($name:ident::$method:ident($($field:ident)?) => |$index:pat_param| $label:expr,)*) => {$(
        impl ser::$name for Open {
            type Ok = Shape;
            type Error = Loss;

            fn $method<T: Serialize + ?Sized>(&mut self, $($field: &'static str,)? value: &T) -> Result<(), Loss> {
                let $index = self.count;
                self.add($label, value)
            }

            fn end(self) -> Result<Shape, Loss> {
                self.close()
            }
        }
    )*};
}

parts! {
    SerializeSeq::serialize_element() => |index| Label::Item(index),
    SerializeTuple::serialize_element() => |index| Label::Position(index),
    SerializeTupleStruct::serialize_field() => |index| Label::Position(index),
    SerializeTupleVariant::serialize_field() => |index| Label::Position(index),
    SerializeStruct::serialize_field(name) => |_| Label::Field(name),
    SerializeStructVariant::serialize_field(name) => |_| Label::Field(name),
}

impl SerializeMap for Open {
    type Ok = Shape;
    type Error = Loss;

    fn serialize_key<T: Serialize + ?Sized>(&mut self, key: &T) -> Result<(), Loss> {
        self.key = Some(Box::new(self.recorder.within(key)?));
        Ok(())
    }

    fn serialize_value<T: Serialize + ?Sized>(&mut self, value: &T) -> Result<(), Loss> {
        let key =
            self.key.take().ok_or_else(|| ser::Error::custom("a value came before its key"))?;
        self.add(Label::Key(key), value)
    }

    fn end(self) -> Result<Shape, Loss> {
        self.close()
    }
}
