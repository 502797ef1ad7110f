//! The graphs on binding: `LiveData::computed`, and a layout with one attribute for each end.

use binding::prelude::*;

use super::{Graphs, Numbers, Values};

bind! {
    pub struct EndBinding(end: LiveData<i64>);
    <Numbers<1> n0={end} />
}

#[derive(Default)]
pub struct Ours;

impl Values for Ours {
    type Source = ObservableField<i64>;
    type Derived = LiveData<i64>;

    #[inline]
    fn read(source: &Self::Source) -> i64 {
        source.get()
    }

    fn derive(compute: impl Fn() -> i64 + 'static) -> Self::Derived {
        LiveData::computed(compute)
    }

    #[inline]
    fn get(derived: &Self::Derived) -> i64 {
        derived.get()
    }
}

impl Graphs for Ours {
    type Binding = EndBinding;

    fn source() -> Self::Source {
        ObservableField::new(0)
    }

    fn show(end: Self::Derived) -> (Numbers<1>, EndBinding) {
        let binding = EndBinding::inflate(end);
        (binding.root().clone(), binding)
    }

    #[inline]
    fn write(source: &Self::Source, value: i64) {
        source.set(value);
        binding::frame::run();
    }
}
