//! One meeting of a place and a view, in either direction.

use super::codec::Codec;
use super::place::Writable;
use crate::expression::Equality;

/// What a two-way attribute asks of its place. One closure serves both directions, so the user's
/// expression is emitted once.
pub struct Exchange<T> {
    /// What the view shows now. An include's variable has nothing at first.
    shown: Option<T>,
    direction: Direction,
    pub(super) outcome: Outcome<T>,
}

#[derive(Clone, Copy)]
pub(super) enum Direction {
    ToView,
    ToModel,
}

/// The model's side, at one moment.
#[derive(PartialEq)]
pub(super) struct Snapshot<T> {
    pub value: T,
    /// Tells a value from an equal one in another model.
    address: usize,
}

pub(super) enum Outcome<T> {
    /// The view already stands for the model's value, or the edit was written.
    Agreed,
    /// The view should show this.
    Show(Snapshot<T>),
    /// The edit does not convert, and this is what the model keeps.
    Refused(String, Option<Snapshot<T>>),
}

impl<T: PartialEq> Exchange<T> {
    pub(super) fn new(shown: Option<T>, direction: Direction) -> Self {
        Self { shown, direction, outcome: Outcome::Agreed }
    }

    /// `missing` gives what to show when the place is not there.
    #[track_caller]
    pub fn run<P: Writable>(
        &mut self,
        place: &P,
        equal: Equality<P::Value>,
        codec: impl Codec<P::Value, T>,
        missing: Option<fn() -> T>,
    ) {
        let snapshot = |value: &P::Value| Snapshot {
            value: codec.show(value),
            address: std::ptr::from_ref(value).addr(),
        };
        let absent = || missing.map(|missing| Snapshot { value: missing(), address: 0 });
        self.outcome = match self.direction {
            Direction::ToView => place
                .read(|value| {
                    let wanted = snapshot(value);
                    (!self.stands_for(value, &wanted.value, equal, &codec)).then_some(wanted)
                })
                .unwrap_or_else(|| {
                    absent().filter(|wanted| Some(&wanted.value) != self.shown.as_ref())
                })
                .map_or(Outcome::Agreed, Outcome::Show),
            Direction::ToModel => {
                match self.shown.as_ref().map(|edit| place.check(codec.parse(edit)?)) {
                    None => Outcome::Agreed,
                    Some(Ok(value)) => {
                        place.write(value, equal);
                        Outcome::Agreed
                    }
                    Some(Err(error)) => {
                        Outcome::Refused(error, place.read(snapshot).or_else(absent))
                    }
                }
            }
        };
    }

    /// Whether what the view shows means `value`, as `1.` and `001` mean 1.
    fn stands_for<M>(
        &self,
        value: &M,
        wanted: &T,
        equal: Equality<M>,
        codec: &impl Codec<M, T>,
    ) -> bool {
        let Some(shown) = &self.shown else { return false };
        if shown == wanted {
            return true;
        }
        let Ok(meant) = codec.parse(shown) else { return false };
        // A NaN is not equal to itself, so it is compared as the view would show it.
        match equal.filter(|equal| equal(value, value)) {
            Some(equal) => equal(&meant, value),
            None => codec.show(&meant) == *wanted,
        }
    }
}
