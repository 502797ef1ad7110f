//! What every runtime's workloads share.

use std::cell::Cell;
use std::rc::Rc;

pub const NAMES: [&str; 7] = ["one", "all", "burst", "rows", "create", "diamond", "fan-out"];
/// The writes in a burst, the models in `rows` and `create`, and the readers in `fan-out`.
pub const BURST: i64 = 100;
pub const ROWS: i64 = 10_000;
pub const FAN: i64 = 1_000;

pub trait Workload {
    /// Makes the writes of round 1, 2 and so on, and then runs one frame.
    fn round(&mut self, round: i64);

    /// Panics unless the views show what that round should have left.
    fn check(&self, round: i64);
}

/// The cheapest view there can be: a handle to `N` numbers.
#[derive(Clone)]
pub struct Numbers<const N: usize>(Rc<[Cell<i64>; N]>);

macro_rules! setters {
    ($($setter:ident $index:literal)*) => {$(
        #[inline]
        pub fn $setter(&self, value: i64) {
            self.set($index, value);
        }
    )*};
}

impl<const N: usize> Numbers<N> {
    #[inline(never)]
    pub fn set(&self, index: usize, value: i64) {
        self.0[index].set(value);
    }

    pub fn all(&self) -> [i64; N] {
        std::array::from_fn(|index| self.0[index].get())
    }

    setters!(set_n0 0 set_n1 1 set_n2 2 set_n3 3 set_n4 4 set_n5 5 set_n6 6 set_n7 7 set_n8 8 set_n9 9 set_n10 10 set_n11 11 set_n12 12 set_n13 13 set_n14 14 set_n15 15 set_n16 16 set_n17 17 set_n18 18 set_n19 19);
}

impl<const N: usize> Default for Numbers<N> {
    fn default() -> Self {
        Self(Rc::new([const { Cell::new(0) }; N]))
    }
}
