//! From a reader to its sources, in the order in which it read them.

use super::NONE;
use super::arena::{Arena, LIMIT};
use super::links::{Edge, Links};

// The tags of an edge's id. No source's id is as high.
const MORE: u32 = LIMIT << 1;
const LAST: u32 = LIMIT << 2;

/// Some sources, in one word, so that a read which follows them is a comparison and a shift.
///
/// The low half is the first source, or 0. The high half is one of:
/// - 0 or a second source, if the reader holds the heads;
/// - the first source's edge, with a tag that says whether its chain goes on.
///
/// After a shift, such an edge is in the low half, and stands for the rest of its chain.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct Inputs(pub u64);

impl Inputs {
    pub const EMPTY: Self = Self(0);

    /// A word that is no list, and is not [`is_over`](Self::is_over).
    pub const fn marker(number: u32) -> Self {
        Self((MORE + LIMIT + number) as u64)
    }

    #[inline(always)]
    pub fn of_halves(low: u32, high: u32) -> Self {
        Self(u64::from(low) | u64::from(high) << 32)
    }

    /// The sources of the chain from the edge `id` on, which may be `NONE`.
    #[inline(always)]
    pub fn of_chain(edges: &Arena<Edge>, id: u32) -> Self {
        edges.get(id).map_or(Self::EMPTY, |edge| {
            Self::of_halves(edge.source, id | if edge.chain == NONE { LAST } else { MORE })
        })
    }

    #[inline(always)]
    pub fn low(self) -> u32 {
        self.0 as u32
    }

    #[inline(always)]
    pub fn high(self) -> u32 {
        (self.0 >> 32) as u32
    }

    /// All but the source in the low half.
    #[inline(always)]
    pub fn rest(self) -> Self {
        Self(self.0 >> 32)
    }

    #[inline(always)]
    pub fn is_over(self) -> bool {
        self.low() == 0 || self.low() >= LAST
    }

    /// The edge of the source in the low half, unless the head is held.
    #[inline(always)]
    pub fn edge(self) -> Option<u32> {
        (self.high() >= MORE).then(|| self.high() % LIMIT)
    }

    /// The edge that was last shifted out.
    #[inline(always)]
    pub fn passed_edge(self) -> Option<u32> {
        (self.low() >= MORE).then(|| self.low() % LIMIT)
    }

    /// If a chain goes on from the edge that was last shifted out, its next source and those after it.
    #[inline(always)]
    pub fn reloaded(self, edges: &Arena<Edge>) -> Option<Self> {
        let passed = edges.get(self.low().wrapping_sub(MORE))?;
        Some(Self::of_chain(edges, passed.chain))
    }

    #[inline(always)]
    pub fn next(&mut self, edges: &Arena<Edge>) -> Option<u32> {
        if self.is_over() {
            return None;
        }
        let inputs = if self.low() < MORE { *self } else { self.reloaded(edges)? };
        *self = inputs.rest();
        Some(inputs.low())
    }
}

impl Links {
    /// Unsubscribes from all of `inputs`, whose low half is a source or 0.
    #[inline(always)]
    pub fn free_inputs(&mut self, inputs: Inputs) {
        if inputs.high() != 0 {
            self.free_several(inputs);
        } else if inputs.low() != 0 {
            self.let_go(inputs.low());
        }
    }

    #[inline(never)]
    fn free_several(&mut self, inputs: Inputs) {
        match inputs.edge() {
            Some(edge) => _ = self.free_chain(edge),
            None => [inputs.low(), inputs.high()].into_iter().for_each(|held| self.let_go(held)),
        }
    }
}
