//! futures-signals: a `Mutable` a field, a task an attribute, and `run_until_stalled` as the frame.
//!
//! A task ends when its model is dropped. A handle to cancel it sooner would only cost more.

use std::future::ready;

use futures_executor::{LocalPool, LocalSpawner};
use futures_signals::map_ref;
use futures_signals::signal::{Mutable, Signal, SignalExt};
use futures_util::task::LocalSpawnExt;

use crate::runtime::{Binds, Runtime};
use crate::view::Numbers;

pub struct FuturesSignals {
    pool: LocalPool,
    spawner: LocalSpawner,
}

impl Default for FuturesSignals {
    fn default() -> Self {
        let pool = LocalPool::new();
        Self { spawner: pool.spawner(), pool }
    }
}

impl FuturesSignals {
    fn watch(&self, signal: impl Signal<Item = i64> + 'static, show: impl Fn(i64) + 'static) {
        let task = signal.for_each(move |value| {
            show(value);
            ready(())
        });
        self.spawner.spawn_local(task).expect("the pool is alive");
    }
}

impl Runtime for FuturesSignals {
    #[inline]
    fn frame(&mut self, writes: impl FnOnce()) {
        writes();
        self.pool.run_until_stalled();
    }

    fn diamond(&self, [source]: &[Mutable<i64>; 1], view: Numbers<1>) {
        let left = source.signal().map(|value| value + 1);
        let right = source.signal().map(|value| value * 2);
        self.watch(map_ref!(left, right => *left + *right), move |sum| view.set(0, sum));
    }

    /// Here a plain function is given the value, so one signal serves both.
    fn uncached_diamond(&self, [source]: &[Mutable<i64>; 1], view: Numbers<1>) {
        self.watch(source.signal(), move |value| view.set(0, (value + 1) + value * 2));
    }
}

impl<const N: usize> Binds<N> for FuturesSignals {
    type Model = [Mutable<i64>; N];
    type Attribute = ();

    fn model(values: [i64; N]) -> Self::Model {
        values.map(Mutable::new)
    }

    #[inline]
    fn set<const AT: usize>(model: &Self::Model, value: i64) {
        model[AT].set_neq(value);
    }

    fn bind<const AT: usize>(&self, model: &Self::Model, view: Numbers<N>) {
        self.watch(model[AT].signal(), move |value| view.set(AT, value));
    }
}
