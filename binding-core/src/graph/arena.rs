//! A vector whose places are given out again.

use std::ops::{Index, IndexMut};

use super::NONE;
use super::thread::drop_graph_at_end;

/// All ids are below this, which leaves their top bits for tags. None is 0.
pub(super) const LIMIT: u32 = 1 << 29;

/// How many places are made at a time.
const BATCH: usize = 32;

/// What an arena holds. A free place keeps the id of the next in one of its fields.
pub(super) trait Vacancy {
    fn vacant() -> Self;

    fn next_free(&mut self) -> &mut u32;
}

pub(super) struct Arena<T> {
    all: Vec<T>,
    free: u32,
}

impl<T: Vacancy> Arena<T> {
    pub const fn new() -> Self {
        Self { all: Vec::new(), free: NONE }
    }

    #[inline(always)]
    pub fn insert(&mut self, value: T) -> u32 {
        if self.free as usize >= self.all.len() {
            self.grow();
        }
        let id = self.free;
        // What a free place holds owns nothing.
        let mut vacant = std::mem::ManuallyDrop::new(std::mem::replace(&mut self[id], value));
        self.free = *vacant.next_free();
        id
    }

    /// Whether an insertion would call nothing.
    #[inline(always)]
    pub fn has_room(&self) -> bool {
        (self.free as usize) < self.all.len()
    }

    #[cold]
    #[inline(never)]
    fn grow(&mut self) {
        drop_graph_at_end();
        let len = self.all.len();
        assert!(len + BATCH < LIMIT as usize, "too many live dependencies");
        // It never shrinks, so it grows by a sixteenth where a `Vec` would double.
        if self.all.capacity() - len < BATCH {
            self.all.reserve_exact(BATCH.max(len / 16));
        }
        self.all.resize_with(len + BATCH, T::vacant);
        (len.max(1)..len + BATCH).rev().for_each(|id| self.release(id as u32));
    }

    /// Frees a place, which must own nothing any more.
    #[inline(always)]
    pub fn release(&mut self, id: u32) {
        *self.all[id as usize].next_free() = std::mem::replace(&mut self.free, id);
    }

    #[inline(always)]
    pub fn get(&self, id: u32) -> Option<&T> {
        self.all.get(id as usize)
    }

    #[inline(always)]
    pub fn get_mut(&mut self, id: u32) -> Option<&mut T> {
        self.all.get_mut(id as usize)
    }

    /// All places, the free ones too.
    pub fn iter(&self) -> impl Iterator<Item = &T> {
        self.all.iter()
    }
}

impl<T> Index<u32> for Arena<T> {
    type Output = T;

    #[inline(always)]
    fn index(&self, id: u32) -> &T {
        &self.all[id as usize]
    }
}

impl<T> IndexMut<u32> for Arena<T> {
    #[inline(always)]
    fn index_mut(&mut self, id: u32) -> &mut T {
        &mut self.all[id as usize]
    }
}
