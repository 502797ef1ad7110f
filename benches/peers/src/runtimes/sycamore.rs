//! sycamore-reactive: a `Signal` a field, an effect an attribute, and a batch as the frame.
//!
//! All the rows share one scope, which is cheaper than the scope a row that its lists make.

use sycamore_reactive::{
    ReadSignal, RootHandle, Signal, batch, create_child_scope, create_effect, create_memo,
    create_root, create_selector, create_signal,
};

use crate::graphs::{Graphs, Values};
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

impl Values for Sycamore {
    type Source = Signal<i64>;
    type Derived = ReadSignal<i64>;

    #[inline]
    fn read(source: &Self::Source) -> i64 {
        source.get()
    }

    fn derive(compute: impl Fn() -> i64 + 'static) -> Self::Derived {
        // Unlike a memo, a selector stops an update when its result is the same.
        create_selector(compute)
    }

    #[inline]
    fn get(derived: &Self::Derived) -> i64 {
        derived.get()
    }
}

impl Graphs for Sycamore {
    type Binding = ();

    fn source() -> Self::Source {
        create_signal(0)
    }

    fn show(end: Self::Derived) -> (Numbers<1>, Self::Binding) {
        let view = Numbers::default();
        let shown = view.clone();
        create_effect(move || shown.set(0, end.get()));
        (view, ())
    }

    #[inline]
    fn write(source: &Self::Source, value: i64) {
        source.set(value);
    }

    fn scope<T>(&self, make: impl FnOnce() -> T) -> T {
        self.0.run_in(make)
    }
}
