//! An exchange with the model that a place was in when the user began to type.

use std::any::Any;
use std::rc::Rc;

use super::codec::Codec;
use super::exchange::Exchange;
use super::place::{Pin, Writable};
use crate::expression::Equality;

/// What an exchange has to do with a pinned place, whose type the attribute does not know.
#[derive(Clone, Default)]
pub(super) enum Pinning {
    #[default]
    None,
    /// It is to pin the place, if the place's code can.
    Wanted,
    /// It has pinned the place, or is to use this one for it.
    Pinned(Rc<dyn Any>),
}

impl<T: PartialEq + Clone> Exchange<T> {
    /// [`run`](Self::run), for a place at which an edit may wait.
    #[track_caller]
    pub fn run_pinnable<P: Writable<Value: 'static> + Pin>(
        &mut self,
        place: &P,
        equal: Equality<P::Value>,
        codec: impl Codec<P::Value, T>,
        missing: Option<fn() -> T>,
    ) {
        match self.pinning.clone() {
            Pinning::None => {}
            Pinning::Wanted => self.pinning = Pinning::Pinned(Rc::new(place.pin())),
            Pinning::Pinned(pinned) => {
                let pinned: &P::Pinned = pinned.downcast_ref().expect("this code has pinned it");
                return self.run(pinned, equal, codec, None);
            }
        }
        self.run(place, equal, codec, missing);
    }
}
