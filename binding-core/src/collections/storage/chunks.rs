//! A `Vec` that is cut into chunks once it is long, so that a change moves the items of one chunk.

use std::cell::{Cell, OnceCell};
use std::ops::{Index, IndexMut, Range};

/// The most items that a change moves. The unit tests cut sooner, to meet more borders.
const CHUNK: usize = if cfg!(test) { 4 } else { 256 };

pub(crate) enum Chunks<T> {
    /// It is short, or has been needed as a slice since the last change in its middle.
    Joined(Vec<T>),
    Cut(Box<Cut<T>>),
}

type Cloner<T> = fn(&T) -> T;

pub(crate) struct Cut<T> {
    /// None is empty.
    chunks: Vec<Vec<T>>,
    /// How many items there are up to the end of each chunk.
    ends: Vec<usize>,
    /// Stands in for the slice while the chunks are lent, and so cannot be joined.
    copy: OnceCell<Vec<T>>,
    clone: Cell<Option<Cloner<T>>>,
}

impl<T> Chunks<T> {
    pub fn len(&self) -> usize {
        match self {
            Self::Joined(items) => items.len(),
            Self::Cut(cut) => cut.start(cut.chunks.len()),
        }
    }

    pub fn get(&self, index: usize) -> Option<&T> {
        let (start, chunk) = self.chunk_with(index);
        chunk.get(index - start)
    }

    pub fn iter(&self) -> impl Iterator<Item = &T> {
        self.slices(0..self.len()).flatten()
    }

    pub fn range(&self, range: Range<usize>) -> impl Iterator<Item = &T> {
        self.slices(range).flatten()
    }

    /// Clones of the items in `range`.
    pub fn copy(&self, range: Range<usize>) -> Vec<T>
    where
        T: Clone,
    {
        self.copy_all(std::iter::once(range))
    }

    pub fn copy_all(&self, ranges: impl Iterator<Item = Range<usize>> + Clone) -> Vec<T>
    where
        T: Clone,
    {
        let mut items = Vec::with_capacity(ranges.clone().map(|range| range.len()).sum());
        ranges.flat_map(|range| self.slices(range)).for_each(|it| items.extend(it.iter().cloned()));
        items
    }

    /// Gives items by index, and is quick where one is in the same chunk as the last.
    pub fn finder<'a>(&'a self) -> impl FnMut(usize) -> &'a T {
        let (mut start, mut chunk): (usize, &[T]) = (0, &[]);
        move |index| {
            if index.wrapping_sub(start) >= chunk.len() {
                (start, chunk) = self.chunk_with(index);
            }
            &chunk[index - start]
        }
    }

    /// The chunk that holds `index`, and where that starts.
    fn chunk_with(&self, index: usize) -> (usize, &[T]) {
        match self {
            Self::Joined(items) => (0, items),
            Self::Cut(cut) => {
                let chunk = cut.chunk_of(index);
                (cut.start(chunk), &cut.chunks[chunk])
            }
        }
    }

    pub fn to_vec(&self) -> Vec<T>
    where
        T: Clone,
    {
        self.copy(0..self.len())
    }

    fn slices(&self, range: Range<usize>) -> impl Iterator<Item = &[T]> {
        let (chunks, mut skipped) = match self {
            Self::Joined(items) => (std::slice::from_ref(items), range.start),
            Self::Cut(cut) => {
                let first = cut.chunk_of(range.start);
                (&cut.chunks[first..], range.start - cut.start(first))
            }
        };
        let mut wanted = range.len();
        chunks.iter().map_while(move |chunk| {
            let rest = &chunk[std::mem::take(&mut skipped)..];
            let slice = &rest[..wanted.min(rest.len())];
            wanted -= slice.len();
            (!slice.is_empty()).then_some(slice)
        })
    }

    /// Puts the items side by side.
    pub fn join(&mut self) -> &mut Vec<T> {
        if let Self::Cut(cut) = self {
            let mut items = Vec::with_capacity(cut.start(cut.chunks.len()));
            cut.chunks.iter_mut().for_each(|chunk| items.append(chunk));
            *self = Self::Joined(items);
        }
        match self {
            Self::Joined(items) => items,
            Self::Cut(_) => unreachable!("they have just been joined"),
        }
    }

    /// Lets [`as_slice`](Self::as_slice) do without a join, until the next one.
    pub fn allow_copy(&self)
    where
        T: Clone,
    {
        if let Self::Cut(cut) = self {
            cut.clone.set(Some(T::clone));
        }
    }

    /// Panics unless [`join`](Self::join) or [`allow_copy`](Self::allow_copy) has come before.
    pub fn as_slice(&self) -> &[T] {
        match self {
            Self::Joined(items) => items,
            Self::Cut(cut) => cut.copy.get_or_init(|| {
                let clone = cut.clone.get().expect("whoever borrows the chunks allows a copy");
                self.iter().map(clone).collect()
            }),
        }
    }

    pub fn insert(&mut self, index: usize, item: T) {
        self.edit(index..index, |items, range| items.insert(range.start, item));
    }

    pub fn remove(&mut self, index: usize) -> T {
        self.edit(index..index + 1, |items, range| items.remove(range.start))
    }

    /// Puts `new` in the place of `range`, and gives what was there.
    pub fn splice(&mut self, range: Range<usize>, new: Vec<T>) -> Vec<T> {
        self.edit(range, |items, range| {
            if range.len() == items.len() {
                std::mem::replace(items, new)
            } else {
                items.splice(range, new).collect()
            }
        })
    }

    pub fn swap(&mut self, a: usize, b: usize) {
        match self {
            Self::Joined(items) => items.swap(a, b),
            Self::Cut(cut) => {
                cut.copy.take();
                let chunks = [a, b].map(|index| cut.chunk_of(index));
                let (a, b) = (a - cut.start(chunks[0]), b - cut.start(chunks[1]));
                match cut.chunks.get_disjoint_mut(chunks) {
                    Ok([one, other]) => std::mem::swap(&mut one[a], &mut other[b]),
                    Err(_) => cut.chunks[chunks[0]].swap(a, b),
                }
            }
        }
    }

    /// Has `change` replace `range`. It gets a `Vec` that holds those items, and their range in it.
    fn edit<R>(
        &mut self,
        range: Range<usize>,
        change: impl FnOnce(&mut Vec<T>, Range<usize>) -> R,
    ) -> R {
        if self.len() - range.end > CHUNK {
            self.cut_up();
        }
        match self {
            Self::Joined(items) => {
                // A long one was joined for a slice, and a change at its end need not undo that.
                let was_short = items.len() <= CHUNK;
                let result = change(items, range);
                if was_short {
                    self.cut_up();
                }
                result
            }
            Self::Cut(cut) => {
                let result = cut.edit(range, change);
                if cut.chunks.len() <= 1 {
                    self.join();
                }
                result
            }
        }
    }

    fn cut_up(&mut self) {
        if let Self::Joined(items) = self
            && items.len() > CHUNK
        {
            let (ends, chunks) = (vec![items.len()], vec![std::mem::take(items)]);
            let mut cut = Cut { chunks, ends, copy: OnceCell::new(), clone: Cell::new(None) };
            cut.divide(0);
            *self = Self::Cut(Box::new(cut));
        }
    }
}

impl<T> Cut<T> {
    /// The chunk that holds `index`, or past the end, the last.
    fn chunk_of(&self, index: usize) -> usize {
        self.ends.partition_point(|end| *end <= index).min(self.ends.len() - 1)
    }

    fn start(&self, chunk: usize) -> usize {
        chunk.checked_sub(1).map_or(0, |before| self.ends[before])
    }

    fn edit<R>(
        &mut self,
        range: Range<usize>,
        change: impl FnOnce(&mut Vec<T>, Range<usize>) -> R,
    ) -> R {
        self.copy.take();
        let chunk = self.chunk_of(range.start);
        if range.end > self.ends[chunk] {
            let last = self.chunk_of(range.end - 1);
            let others: Vec<_> = self.chunks.drain(chunk + 1..=last).collect();
            others.into_iter().for_each(|other| self.chunks[chunk].extend(other));
            self.ends.drain(chunk..last);
        }
        let (start, old_len) = (self.start(chunk), self.chunks[chunk].len());
        let result = change(&mut self.chunks[chunk], range.start - start..range.end - start);
        let len = self.chunks[chunk].len();
        self.ends[chunk..].iter_mut().for_each(|end| *end = *end + len - old_len);
        if len == 0 || len > CHUNK {
            self.divide(chunk);
        }
        result
    }

    /// Replaces a chunk by as many as its items need, all of about one length.
    fn divide(&mut self, chunk: usize) {
        let mut end = self.start(chunk);
        let mut items = std::mem::take(&mut self.chunks[chunk]).into_iter();
        let (mut parts, mut ends) = (Vec::new(), Vec::new());
        for parts_left in (1..=items.len().div_ceil(CHUNK)).rev() {
            let len = items.len() / parts_left;
            parts.push(items.by_ref().take(len).collect());
            end += len;
            ends.push(end);
        }
        self.chunks.splice(chunk..=chunk, parts);
        self.ends.splice(chunk..=chunk, ends);
    }
}

impl<T> Default for Chunks<T> {
    fn default() -> Self {
        Self::Joined(Vec::new())
    }
}

impl<T> From<Vec<T>> for Chunks<T> {
    fn from(items: Vec<T>) -> Self {
        let mut chunks = Self::Joined(items);
        chunks.cut_up();
        chunks
    }
}

impl<T> Index<usize> for Chunks<T> {
    type Output = T;

    fn index(&self, index: usize) -> &T {
        self.get(index).expect("the index is below the length")
    }
}

impl<T> IndexMut<usize> for Chunks<T> {
    fn index_mut(&mut self, index: usize) -> &mut T {
        match self {
            Self::Joined(items) => &mut items[index],
            Self::Cut(cut) => {
                cut.copy.take();
                let chunk = cut.chunk_of(index);
                let start = cut.start(chunk);
                &mut cut.chunks[chunk][index - start]
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::Chunks;

    #[test]
    fn after_any_changes_it_holds_what_a_vec_does() {
        let mut random = fastrand::Rng::with_seed(1);
        let (mut chunks, mut plain) = (Chunks::default(), Vec::new());
        for step in 0..5000 {
            let start = random.usize(..=plain.len());
            let range = start..random.usize(start..=plain.len().min(start + 12));
            match random.u8(..8) {
                0 => assert_eq!(*chunks.join(), plain),
                1 if !range.is_empty() => {
                    chunks.swap(start, range.end - 1);
                    plain.swap(start, range.end - 1);
                }
                _ => {
                    let new = Vec::from_iter((0..random.u32(..12)).map(|at| step * 100 + at));
                    let removed = Vec::from_iter(plain.splice(range.clone(), new.clone()));
                    assert_eq!(chunks.splice(range, new), removed);
                }
            }
            chunks.allow_copy();
            assert_eq!(chunks.as_slice(), plain);
            assert_eq!(chunks.get(start), plain.get(start));
            assert_eq!(chunks.copy(start..plain.len()), plain[start..]);
        }
    }
}
