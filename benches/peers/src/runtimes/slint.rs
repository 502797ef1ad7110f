//! i-slint-core: a `Property` a field, all in one allocation, a `ChangeTracker` an attribute, and
//! `run_change_handlers` as the frame.

use std::pin::Pin;
use std::rc::Rc;

use i_slint_core::properties::{ChangeTracker, Property};
use pin_project_lite::pin_project;

use crate::graphs::{Graphs, Values};
use crate::runtime::{Binds, Runtime};
use crate::view::Numbers;

#[derive(Default)]
pub struct Slint;

impl Runtime for Slint {
    #[inline]
    fn frame(&mut self, writes: impl FnOnce()) {
        writes();
        ChangeTracker::run_change_handlers();
    }

    fn diamond(&self, source: &Pin<Rc<Single>>, view: Numbers<1>) -> ChangeTracker {
        let [left, right] = [(); 2].map(|()| Rc::pin(Property::new(0)));
        let (first, second) = (source.clone(), source.clone());
        left.set_binding(move || first.as_ref().field::<0>().get() + 1);
        right.set_binding(move || second.as_ref().field::<0>().get() * 2);
        track::<1, 0>(view, move || left.as_ref().get() + right.as_ref().get())
    }

    fn uncached_diamond(&self, source: &Pin<Rc<Single>>, view: Numbers<1>) -> ChangeTracker {
        let source = source.clone();
        track::<1, 0>(view, move || {
            let source = source.as_ref().field::<0>();
            (source.get() + 1) + source.get() * 2
        })
    }
}

fn track<const N: usize, const AT: usize>(
    view: Numbers<N>,
    read: impl Fn() -> i64 + 'static,
) -> ChangeTracker {
    // A tracker reports only changes.
    view.set(AT, read());
    let tracker = ChangeTracker::default();
    tracker.init(view, move |_| read(), |view, value| view.set(AT, *value));
    tracker
}

/// A property is read through a pin, and safe code can project one to a field but not to an index.
macro_rules! model {
    ($name:ident, $count:literal: $($field:ident)*) => {
        pin_project! {
            pub struct $name { $(#[pin] $field: Property<i64>,)* }
        }

        impl $name {
            #[inline]
            fn field<const AT: usize>(self: Pin<&Self>) -> Pin<&Property<i64>> {
                let fields = self.project_ref();
                [$(fields.$field),*][AT]
            }
        }

        impl Binds<$count> for Slint {
            type Model = Pin<Rc<$name>>;
            type Attribute = ChangeTracker;

            fn model([$($field),*]: [i64; $count]) -> Self::Model {
                Rc::pin($name { $($field: Property::new($field)),* })
            }

            #[inline]
            fn set<const AT: usize>(model: &Self::Model, value: i64) {
                model.as_ref().field::<AT>().set(value);
            }

            fn bind<const AT: usize>(&self, model: &Self::Model, view: Numbers<$count>) -> ChangeTracker {
                let model = model.clone();
                track::<$count, AT>(view, move || model.as_ref().field::<AT>().get())
            }
        }
    };
}

model!(Single, 1: value);
model!(Row, 3: a b c);
model!(Wide, 20: p0 p1 p2 p3 p4 p5 p6 p7 p8 p9 p10 p11 p12 p13 p14 p15 p16 p17 p18 p19);

impl Values for Slint {
    type Source = Pin<Rc<Property<i64>>>;
    type Derived = Pin<Rc<Property<i64>>>;

    #[inline]
    fn read(source: &Self::Source) -> i64 {
        source.as_ref().get()
    }

    fn derive(compute: impl Fn() -> i64 + 'static) -> Self::Derived {
        let property = Rc::pin(Property::new(0));
        property.set_binding(compute);
        property
    }

    #[inline]
    fn get(derived: &Self::Derived) -> i64 {
        derived.as_ref().get()
    }
}

impl Graphs for Slint {
    type Binding = ChangeTracker;

    fn source() -> Self::Source {
        Rc::pin(Property::new(0))
    }

    fn show(end: Self::Derived) -> (Numbers<1>, Self::Binding) {
        let view = Numbers::default();
        (view.clone(), track::<1, 0>(view, move || end.as_ref().get()))
    }

    #[inline]
    fn write(source: &Self::Source, value: i64) {
        source.set(value);
        ChangeTracker::run_change_handlers();
    }
}
