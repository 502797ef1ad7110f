//! reactive_graph: a signal a field, a `RenderEffect` an attribute, as Leptos's views have, and a
//! poll of the local executor as the frame.
//!
//! The `Arc` signals skip the arena that the `Copy` ones go through.
//!
//! It has no graphs of derived values: a write follows every path to a memo, and the paths double
//! with each layer.

use any_spawner::Executor;
use reactive_graph::computed::ArcMemo;
use reactive_graph::effect::RenderEffect;
use reactive_graph::signal::ArcRwSignal;
use reactive_graph::traits::{Get, Set};

use crate::runtime::{Binds, Runtime};
use crate::view::Numbers;

pub struct ReactiveGraph;

impl Default for ReactiveGraph {
    fn default() -> Self {
        Executor::init_futures_executor().expect("a process runs one workload");
        Self
    }
}

impl Runtime for ReactiveGraph {
    #[inline]
    fn frame(&mut self, writes: impl FnOnce()) {
        writes();
        Executor::poll_local();
    }

    fn diamond(&self, [source]: &[ArcRwSignal<i64>; 1], view: Numbers<1>) -> RenderEffect<()> {
        let (first, second) = (source.clone(), source.clone());
        let left = ArcMemo::new(move |_| first.get() + 1);
        let right = ArcMemo::new(move |_| second.get() * 2);
        RenderEffect::new(move |_| view.set(0, left.get() + right.get()))
    }

    fn uncached_diamond(
        &self,
        [source]: &[ArcRwSignal<i64>; 1],
        view: Numbers<1>,
    ) -> RenderEffect<()> {
        let source = source.clone();
        RenderEffect::new(move |_| view.set(0, (source.get() + 1) + source.get() * 2))
    }
}

impl<const N: usize> Binds<N> for ReactiveGraph {
    type Model = [ArcRwSignal<i64>; N];
    type Attribute = RenderEffect<()>;

    fn model(values: [i64; N]) -> Self::Model {
        values.map(ArcRwSignal::new)
    }

    #[inline]
    fn set<const AT: usize>(model: &Self::Model, value: i64) {
        model[AT].set(value);
    }

    fn bind<const AT: usize>(&self, model: &Self::Model, view: Numbers<N>) -> RenderEffect<()> {
        let signal = model[AT].clone();
        RenderEffect::new(move |_| view.set(AT, signal.get()))
    }
}
