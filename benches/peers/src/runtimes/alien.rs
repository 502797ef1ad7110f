//! alien-signals: a `Signal` a field, an `Effect` an attribute, and a batch as the frame.
//!
//! It never frees a node, so `create` costs it no freeing, and leaks.

use alien_signals::{Computed, Effect, Signal, end_batch, start_batch};

use crate::graphs::{Graphs, Values};
use crate::runtime::{Binds, Runtime};
use crate::view::Numbers;

#[derive(Default)]
pub struct Alien;

/// An `Effect` that is merely dropped keeps running.
pub struct Disposing(Option<Effect>);

impl Drop for Disposing {
    fn drop(&mut self) {
        if let Some(effect) = self.0.take() {
            effect.dispose();
        }
    }
}

impl Runtime for Alien {
    #[inline]
    fn frame(&mut self, writes: impl FnOnce()) {
        start_batch();
        writes();
        end_batch();
    }

    #[inline]
    fn frame_of_one(&mut self, write: impl FnOnce()) {
        write();
    }

    fn diamond(&self, &[source]: &[Signal<i64>; 1], view: Numbers<1>) -> Disposing {
        let left = Computed::new(move |_| source.get() + 1);
        let right = Computed::new(move |_| source.get() * 2);
        Disposing(Some(Effect::new(move || view.set(0, left.get() + right.get()))))
    }

    fn uncached_diamond(&self, &[source]: &[Signal<i64>; 1], view: Numbers<1>) -> Disposing {
        Disposing(Some(Effect::new(move || view.set(0, (source.get() + 1) + source.get() * 2))))
    }
}

impl<const N: usize> Binds<N> for Alien {
    type Model = [Signal<i64>; N];
    type Attribute = Disposing;

    fn model(values: [i64; N]) -> Self::Model {
        values.map(Signal::new)
    }

    #[inline]
    fn set<const AT: usize>(model: &Self::Model, value: i64) {
        model[AT].set(value);
    }

    fn bind<const AT: usize>(&self, model: &Self::Model, view: Numbers<N>) -> Disposing {
        let signal = model[AT];
        Disposing(Some(Effect::new(move || view.set(AT, signal.get()))))
    }
}

impl Values for Alien {
    type Source = Signal<i64>;
    type Derived = Computed<i64>;

    #[inline]
    fn read(source: &Self::Source) -> i64 {
        source.get()
    }

    fn derive(compute: impl Fn() -> i64 + 'static) -> Self::Derived {
        Computed::new(move |_| compute())
    }

    #[inline]
    fn get(derived: &Self::Derived) -> i64 {
        derived.get()
    }
}

impl Graphs for Alien {
    type Binding = Disposing;

    fn source() -> Self::Source {
        Signal::new(0)
    }

    fn show(end: Self::Derived) -> (Numbers<1>, Self::Binding) {
        let view = Numbers::default();
        (view.clone(), Disposing(Some(Effect::new(move || view.set(0, end.get())))))
    }

    #[inline]
    fn write(source: &Self::Source, value: i64) {
        source.set(value);
    }
}
