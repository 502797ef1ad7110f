//! One meeting of a place and a view, in either direction.

use std::any::Any;

use super::codec::Codec;
use super::origin::{self, Alias, Origin};
use super::pinning::Pinning;
use super::place::{Author, VariablePlace, Writable};
use super::rejection::{Denial, Rejection};
use crate::expression::Equality;
use crate::graph::SourceKey;
use crate::layout::Variable;
use crate::view::Shown;

/// What a two-way attribute asks of its place. One closure serves both directions, so the user's
/// expression is emitted once.
pub struct Exchange<T> {
    /// What the view shows now. An include's variable has nothing at first.
    shown: Option<Shown<T>>,
    direction: Direction,
    /// The user's last edit, for as long as the view may keep it.
    pub(super) spelling: Option<Spelling<T>>,
    /// Where the model's value was found.
    pub(super) origin: Origin,
    pub(super) outcome: Outcome<T>,
    /// The answer to [`Direction::Locate`].
    pub(super) fields: Vec<SourceKey>,
    /// The variable at which the place starts.
    pub(super) root: Option<SourceKey>,
    pub(super) pinning: Pinning,
}

#[derive(Clone, Copy)]
pub(super) enum Direction {
    ToView,
    ToModel,
    /// Nothing is exchanged, and the place only says which sources hold its value.
    Locate,
}

/// The model's side, at one moment.
#[derive(PartialEq)]
pub(super) struct Snapshot<T> {
    pub value: T,
    origin: Origin,
    pub notation: u64,
}

pub(super) enum Outcome<T> {
    /// The view already stands for the model's value, or the edit was written or ignored.
    Agreed,
    /// The view should show this.
    Show(Snapshot<T>),
    /// The edit does not convert, and this is what the model keeps.
    Refused(Refusal, Option<Snapshot<T>>),
}

/// Why an edit has not reached the model.
pub(super) struct Refusal {
    pub reason: String,
    /// Whether the edit was a proper value, which the owner's setter did not want.
    pub is_by_setter: bool,
}

/// An edit that the model took as it was meant, but would show in another way: `1.` for `1`.
///
/// Only the user's own edit is kept like this. The way back may lose information, so it cannot be
/// asked what any other content of the view means.
pub(super) struct Spelling<T> {
    pub edit: Shown<T>,
    /// How the model's value would be shown.
    usual: T,
    /// The model's value, whose type the attribute does not know.
    meant: Box<dyn Any>,
    notation: u64,
    /// Whether it lasts only until the edit commits.
    pub gives_way: bool,
}

impl<T: PartialEq + Clone> Exchange<T> {
    pub(super) fn new(
        shown: Option<Shown<T>>,
        direction: Direction,
        spelling: Option<Spelling<T>>,
    ) -> Self {
        let origin = Origin { address: 0, turns: 0 };
        let (root, pinning, fields) = (None, Pinning::None, Vec::new());
        Self { shown, direction, spelling, origin, outcome: Outcome::Agreed, fields, root, pinning }
    }

    /// Starts a place at a layout's variable.
    pub fn variable<'a, V>(&mut self, variable: &'a Variable<V>) -> VariablePlace<'a, V> {
        self.origin.turns = origin::turns(variable);
        self.root = Some(variable.source().key());
        VariablePlace(variable)
    }

    /// `missing` gives what to show when the place is not there.
    #[track_caller]
    pub fn run<P: Writable<Value: 'static>>(
        &mut self,
        place: &P,
        equal: Equality<P::Value>,
        codec: impl Codec<P::Value, T>,
        missing: Option<fn() -> T>,
    ) {
        let (origin, notation) = (self.origin, codec.notation());
        self.spelling.take_if(|spelling| spelling.notation != notation);
        let snapshot = |value: &P::Value| Snapshot {
            value: codec.show(value),
            origin: Origin { address: Alias::resolve(place.address(value)), ..origin },
            notation,
        };
        let absent = || missing.map(|missing| Snapshot { value: missing(), origin, notation });
        self.outcome = match self.direction {
            Direction::ToView => {
                let found = place.read(|value| {
                    let wanted = snapshot(value);
                    let is_spelt = self.is_spelt(value, &wanted.value, equal);
                    (wanted, is_spelt)
                });
                self.compare(found.or_else(|| Some((absent()?, false))))
            }
            Direction::Locate => {
                self.fields = place.fields();
                Outcome::Agreed
            }
            Direction::ToModel => match self.write(place, equal, &codec) {
                Ok(()) => Outcome::Agreed,
                Err(refusal) => Outcome::Refused(refusal, place.read(snapshot).or_else(absent)),
            },
        };
    }

    /// Whether the view shows the user's own spelling of `value`.
    fn is_spelt<M: 'static>(&self, value: &M, wanted: &T, equal: Equality<M>) -> bool {
        self.spelling.as_ref().is_some_and(|Spelling { edit, usual, meant, .. }| {
            let is_meant = |meant| is_same(meant, value, equal).unwrap_or(true);
            Some(edit) == self.shown.as_ref()
                && usual == wanted
                && meant.downcast_ref().is_some_and(is_meant)
        })
    }

    fn shows_exactly(&self, value: &T) -> bool {
        matches!(&self.shown, Some(Shown::Exactly(shown)) if shown == value)
    }

    /// `found` is the model's side, and whether the view shows the user's spelling of it.
    fn compare(&mut self, found: Option<(Snapshot<T>, bool)>) -> Outcome<T> {
        let Some((wanted, is_spelt)) = found else { return Outcome::Agreed };
        self.origin = wanted.origin;
        if is_spelt {
            return Outcome::Agreed;
        }
        self.spelling = None;
        if self.shows_exactly(&wanted.value) { Outcome::Agreed } else { Outcome::Show(wanted) }
    }

    /// Writes the edit and notes its spelling, or gives the reason why it is refused.
    #[track_caller]
    fn write<P: Writable<Value: 'static>>(
        &mut self,
        place: &P,
        equal: Equality<P::Value>,
        codec: &impl Codec<P::Value, T>,
    ) -> Result<(), Refusal> {
        let Some(shown) = &self.shown else { return Ok(()) };
        let refused = |reason| Refusal { reason, is_by_setter: false };
        let edit = shown.meaning().map_err(|reason| refused(reason.to_owned()))?;
        let value = match codec.parse(edit) {
            Ok(value) => value,
            Err(Rejection::Ignored) => return Ok(()),
            Err(Rejection::Refused(reason)) => return Err(refused(reason)),
            Err(Rejection::NoSuchNumber(wanted)) => {
                return Err(refused(wanted.reason(|extreme| place.check(extreme).err())));
            }
        };
        // The value need not be `Clone`, and the write may change what the way back depends on.
        let copy = codec.parse(edit);
        Author::User.writes(|| place.write(value, equal, Author::User)).map_err(|denial| {
            match denial {
                Denial::OutOfRange(range) => refused(format!("must be {}", range.0)),
                Denial::BySetter(reason) => Refusal { reason, is_by_setter: true },
            }
        })?;

        let Ok(meant) = copy else { return Ok(()) };
        let usual = place.read(|value| {
            let usual = codec.show(value);
            let is_meant = is_same(&meant, value, equal);
            is_meant.unwrap_or_else(|| codec.show(&meant) == usual).then_some(usual)
        });
        if let Some(usual) = usual.flatten().filter(|usual| !self.shows_exactly(usual)) {
            let (meant, gives_way) = (Box::new(meant), codec.is_tidying());
            self.spelling = Some(Spelling {
                edit: shown.clone(),
                usual,
                meant,
                notation: codec.notation(),
                gives_way,
            });
        }
        Ok(())
    }
}

/// Compares with the model's value, unless that has no `PartialEq` or, like a NaN, differs from itself.
fn is_same<M>(meant: &M, value: &M, equal: Equality<M>) -> Option<bool> {
    equal.filter(|equal| equal(value, value)).map(|equal| equal(meant, value))
}
