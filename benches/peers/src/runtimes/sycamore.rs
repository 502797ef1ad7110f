//! sycamore-reactive: a `Signal` a field, an effect an attribute, and a batch as the frame.
//!
//! All the rows share one scope, which is cheaper than the scope a row that its lists make.

use sycamore_reactive::{
    RootHandle, Signal, batch, create_child_scope, create_effect, create_memo, create_root,
    create_signal,
};

use crate::runtime::{Binds, Runtime};
use crate::view::Numbers;

pub struct Sycamore(RootHandle);

impl Default for Sycamore {
    fn default() -> Self {
        Self(create_root(|| {}))
    }
}

impl Runtime for Sycamore {
    #[inline]
    fn frame(&mut self, writes: impl FnOnce()) {
        self.0.run_in(|| batch(writes));
    }

    #[inline]
    fn frame_of_one(&mut self, write: impl FnOnce()) {
        write();
    }

    fn build<T>(&mut self, make: impl FnOnce(&Self) -> T) -> T {
        self.0.run_in(|| make(self))
    }

    fn build_and_free<T>(&mut self, make: impl FnOnce(&Self) -> T, consume: impl FnOnce(T)) {
        self.0.run_in(|| create_child_scope(|| consume(make(self))).dispose());
    }

    fn diamond(&self, &[source]: &[Signal<i64>; 1], view: Numbers<1>) {
        let left = create_memo(move || source.get() + 1);
        let right = create_memo(move || source.get() * 2);
        create_effect(move || view.set(0, left.get() + right.get()));
    }

    fn uncached_diamond(&self, &[source]: &[Signal<i64>; 1], view: Numbers<1>) {
        create_effect(move || view.set(0, (source.get() + 1) + source.get() * 2));
    }
}

impl<const N: usize> Binds<N> for Sycamore {
    type Model = [Signal<i64>; N];
    type Attribute = ();

    fn model(values: [i64; N]) -> Self::Model {
        values.map(create_signal)
    }

    #[inline]
    fn set<const AT: usize>(model: &Self::Model, value: i64) {
        model[AT].set(value);
    }

    fn bind<const AT: usize>(&self, model: &Self::Model, view: Numbers<N>) {
        let signal = model[AT];
        create_effect(move || view.set(AT, signal.get()));
    }
}
