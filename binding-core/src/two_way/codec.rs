//! How a place's type `M` and an attribute's type `T` convert, in both directions.

use std::fmt::Display;
use std::marker::PhantomData;
use std::str::FromStr;

use super::number::Number;
use super::rejection::{NotChosen, REQUIRED, Rejection};
use super::text::{parse, parse_mutely, parse_optional};
use super::{Converter, Exchange};
use crate::expression::Parameter;
use crate::ranks::ranks;

/// Both directions between `M` and `T`.
pub trait Codec<M, T> {
    /// For the view.
    fn show(&self, value: &M) -> T;

    /// For the model, or the reason why not.
    fn parse(&self, edit: &T) -> Result<M, Rejection<M>>;

    /// Changes when edits come to mean something else, as `1,000` does with the language. An edit
    /// that was made in another notation does not stay on screen.
    fn notation(&self) -> u64 {
        0
    }

    /// Whether the user's spelling gives way to the usual one when the edit commits.
    fn is_tidying(&self) -> bool {
        false
    }
}

/// A built-in codec.
pub struct Builtin<M, T> {
    show: fn(&M) -> T,
    parse: fn(&T) -> Result<M, Rejection<M>>,
}

impl<M, T> Codec<M, T> for Builtin<M, T> {
    fn show(&self, value: &M) -> T {
        (self.show)(value)
    }

    fn parse(&self, edit: &T) -> Result<M, Rejection<M>> {
        (self.parse)(edit)
    }
}

impl<M, V> Codec<M, V> for &Converter<M, V> {
    fn show(&self, value: &M) -> V {
        self.to_view(value)
    }

    fn parse(&self, edit: &V) -> Result<M, Rejection<M>> {
        self.to_model(edit).map_err(|error| match error.downcast_ref() {
            Some(NotChosen) => Rejection::Ignored,
            None => (self.wanted)(&error)
                .map_or_else(|| Rejection::Refused(error.to_string()), Rejection::NoSuchNumber),
        })
    }

    fn notation(&self) -> u64 {
        self.notation
    }

    fn is_tidying(&self) -> bool {
        self.is_tidying
    }
}

/// One codec on the model's side of another. `V` is the type between them.
pub struct Through<First, V, Rest>(First, Rest, PhantomData<V>);

impl<'a, M, V, Rest> Through<&'a Converter<M, V>, V, Rest> {
    /// Fixes the converter's model type before its closures are checked, and gives its other type.
    pub fn converter(
        _: Parameter<M>,
        converter: &'a Converter<M, V>,
    ) -> (impl FnOnce(Rest) -> Self, Parameter<V>) {
        (move |rest| Self(converter, rest, PhantomData), Parameter::Unknown)
    }
}

/// Words the error for `!place`.
#[diagnostic::on_unimplemented(
    message = "`!` in a two-way binding needs a `bool`, but this is `{Self}`",
    label = "not a `bool`"
)]
pub trait Negatable: Sized {
    /// The codec between it and its opposite.
    const NOT: Builtin<Self, bool>;
}

#[diagnostic::do_not_recommend]
impl Negatable for bool {
    const NOT: Builtin<bool, bool> = Builtin { show: |value| !value, parse: |edit| Ok(!edit) };
}

impl<M, Rest> Through<Builtin<M, bool>, bool, Rest> {
    /// `!place`. Gives what [`converter`](Through::converter) does.
    pub fn not(_: Parameter<M>) -> (fn(Rest) -> Self, Parameter<bool>)
    where
        M: Negatable,
    {
        (|rest| Self(M::NOT, rest, PhantomData), Parameter::Unknown)
    }
}

impl<M, V, T, First: Codec<M, V>, Rest: Codec<V, T>> Codec<M, T> for Through<First, V, Rest> {
    fn show(&self, value: &M) -> T {
        self.1.show(&self.0.show(value))
    }

    fn parse(&self, edit: &T) -> Result<M, Rejection<M>> {
        self.0.parse(&self.1.parse(edit).map_err(Rejection::beyond_converter)?)
    }

    fn notation(&self) -> u64 {
        self.0.notation() ^ self.1.notation()
    }

    fn is_tidying(&self) -> bool {
        self.0.is_tidying() || self.1.is_tidying()
    }
}

type Types<M, T> = PhantomData<(M, T)>;

ranks!(Pick > PickText > PickOptionalText > PickMuteText > PickOptionalMuteText > PickNumber > PickSome > PickPosition > PickNothing);

impl<M, T> Pick<Types<M, T>> {
    /// Starts the choice of a built-in codec.
    pub fn new(_: Parameter<M>, _: &Exchange<T>) -> Self {
        Self::wrap(PhantomData)
    }
}

impl<T: Clone> Pick<Types<T, T>> {
    /// The types are the same.
    pub fn codec(&self) -> Builtin<T, T> {
        Builtin { show: T::clone, parse: |edit| Ok(edit.clone()) }
    }
}

impl<M: FromStr<Err: Display> + Display + 'static> PickText<Types<M, String>> {
    /// Text, for any type that parses.
    pub fn codec(&self) -> Builtin<M, String> {
        Builtin { show: M::to_string, parse: |text| parse(text) }
    }
}

impl<M: FromStr<Err: Display> + Display + 'static> PickOptionalText<Types<Option<M>, String>> {
    /// Text, for an `Option` of a type that parses. `None` is no text.
    pub fn codec(&self) -> Builtin<Option<M>, String> {
        Builtin { show: show_optional, parse: |text| parse_optional(text, parse) }
    }
}

fn show_optional<M: Display>(value: &Option<M>) -> String {
    value.as_ref().map_or_else(String::new, M::to_string)
}

impl<M: FromStr + Display + 'static> PickMuteText<Types<M, String>> {
    /// Text, for a type whose parse error has nothing to say.
    pub fn codec(&self) -> Builtin<M, String> {
        Builtin { show: M::to_string, parse: |text| parse_mutely(text) }
    }
}

impl<M: FromStr + Display + 'static> PickOptionalMuteText<Types<Option<M>, String>> {
    /// Text, for an `Option` of a type whose parse error has nothing to say.
    pub fn codec(&self) -> Builtin<Option<M>, String> {
        Builtin { show: show_optional, parse: |text| parse_optional(text, parse_mutely) }
    }
}

impl<M: Number, T: Number> PickNumber<Types<M, T>> {
    /// One number type and another. An edit is rounded, and refused if it is out of range.
    pub fn codec(&self) -> Builtin<M, T> {
        Builtin {
            show: |value| T::nearest(value.widen()).0,
            parse: |edit| M::within_limits(edit.widen()).map_err(Rejection::NoSuchNumber),
        }
    }
}

impl<M: Clone> PickSome<Types<M, Option<M>>> {
    /// A selection that may be empty, for a model that always has one.
    pub fn codec(&self) -> Builtin<M, Option<M>> {
        Builtin {
            show: |value| Some(value.clone()),
            parse: |edit| edit.clone().ok_or_else(|| Rejection::Refused(REQUIRED.to_owned())),
        }
    }
}

macro_rules! positions {
    ($($position:ty: $none:expr),*) => {$(
        impl PickPosition<Types<Option<usize>, $position>> {
            /// A position that may be missing, for a toolkit that has a special number for none.
            pub fn codec(&self) -> Builtin<Option<usize>, $position> {
                Builtin {
                    show: |value| value.and_then(|at| at.try_into().ok()).unwrap_or($none),
                    parse: |&edit| Ok(edit.try_into().ok().filter(|_| edit != $none)),
                }
            }
        }
    )*};
}

positions!(i32: -1, u32: u32::MAX, usize: usize::MAX);

/// Words the error for types with no codec. Nothing implements it.
#[diagnostic::on_unimplemented(
    message = "`<=>` cannot convert between this `{Self}` and the attribute's `{T}`",
    label = "found `{Self}`",
    note = "text binds to any `FromStr + Display` type; for other types write `place with converter`"
)]
pub trait BindsTo<T>: Sized {
    /// The codec.
    fn codec() -> Builtin<Self, T>;
}

impl<M, T> PickNothing<Types<M, T>> {
    /// Fails to compile.
    pub fn codec(&self) -> Builtin<M, T>
    where
        M: BindsTo<T>,
    {
        _ = self.subject();
        M::codec()
    }
}
