use std::ops::{Index, IndexMut};

/// Stands for a value in a [`Slab`]. Once that is removed, the id goes to another.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Id(pub u32);

impl Id {
    /// Ids are small, so a `Vec` can hold something for each.
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

/// Values in no order, each of which keeps its id.
pub(crate) struct Slab<T> {
    values: Vec<Option<T>>,
    vacant: Vec<Id>,
}

impl<T> Slab<T> {
    pub fn len(&self) -> usize {
        self.values.len() - self.vacant.len()
    }

    /// Makes room for `more` values.
    pub fn reserve(&mut self, more: usize) {
        self.values.reserve(more.saturating_sub(self.vacant.len()));
    }

    pub fn insert(&mut self, value: T) -> Id {
        self.insert_with(|_| value)
    }

    /// For a value that has to know its id.
    pub fn insert_with(&mut self, make: impl FnOnce(Id) -> T) -> Id {
        let id = self.vacant.pop().unwrap_or_else(|| {
            self.values.push(None);
            Id(u32::try_from(self.values.len() - 1).expect("a list has under 2^32 items"))
        });
        self.values[id.index()] = Some(make(id));
        id
    }

    pub fn remove(&mut self, id: Id) -> Option<T> {
        let value = self.values.get_mut(id.index())?.take()?;
        self.vacant.push(id);
        Some(value)
    }

    pub fn get(&self, id: Id) -> Option<&T> {
        self.values.get(id.index())?.as_ref()
    }

    pub fn get_mut(&mut self, id: Id) -> Option<&mut T> {
        self.values.get_mut(id.index())?.as_mut()
    }
}

impl<T> Default for Slab<T> {
    fn default() -> Self {
        Self { values: Vec::new(), vacant: Vec::new() }
    }
}

impl<T> Index<Id> for Slab<T> {
    type Output = T;

    fn index(&self, id: Id) -> &T {
        self.get(id).expect("the id is in use")
    }
}

impl<T> IndexMut<Id> for Slab<T> {
    fn index_mut(&mut self, id: Id) -> &mut T {
        self.get_mut(id).expect("the id is in use")
    }
}
