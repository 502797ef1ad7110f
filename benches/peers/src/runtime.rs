//! What a peer supplies to the workloads.
//!
//! Every call is static and every index a constant, so a peer pays nothing for being behind these
//! traits: it compiles to what its users would write with named fields.

use crate::view::Numbers;

pub trait Runtime: Default + Binds<1> + Binds<3> + Binds<20> + 'static {
    /// Makes the writes, and then brings the views up to date.
    fn frame(&mut self, writes: impl FnOnce());

    /// The same for a single write, which nobody would put in a batch.
    #[inline]
    fn frame_of_one(&mut self, write: impl FnOnce()) {
        self.frame(write);
    }

    /// Makes models and bindings that last, and lets the views show their first values.
    fn build<T>(&mut self, make: impl FnOnce(&Self) -> T) -> T {
        let made = make(self);
        self.frame(|| {});
        made
    }

    /// Makes models and bindings, gives them to `consume`, and frees what dropping them does not.
    fn build_and_free<T>(&mut self, make: impl FnOnce(&Self) -> T, consume: impl FnOnce(T)) {
        consume(self.build(make));
        self.frame(|| {});
    }

    /// Shows the sum of two values derived from the source: one more than it, and twice it.
    fn diamond(&self, source: &Model<Self, 1>, view: Numbers<1>) -> Attribute<Self, 1>;

    /// The same sum, of plain functions that each read the source.
    fn uncached_diamond(&self, source: &Model<Self, 1>, view: Numbers<1>) -> Attribute<Self, 1>;
}

/// Models of `N` properties.
pub trait Binds<const N: usize> {
    type Model;
    /// What keeps an attribute bound.
    type Attribute;

    fn model(values: [i64; N]) -> Self::Model;

    fn set<const AT: usize>(model: &Self::Model, value: i64);

    /// Keeps the view's number `AT` equal to the model's.
    fn bind<const AT: usize>(&self, model: &Self::Model, view: Numbers<N>) -> Self::Attribute;
}

pub type Model<R, const N: usize> = <R as Binds<N>>::Model;
pub type Attribute<R, const N: usize> = <R as Binds<N>>::Attribute;
