use crate::toolkit::{Adopt, Container, Position};

/// Fills a container whose children never change.
pub struct Children<C: Container> {
    container: C,
    count: usize,
    last: Option<C::Child>,
}

impl<C: Container> Children<C> {
    /// Starts at the first place.
    pub fn new(container: C) -> Self {
        Self { container, count: 0, last: None }
    }

    /// Adds `view` after the others.
    pub fn push<V>(&mut self, view: &V)
    where
        C: Adopt<V>,
    {
        let child = C::adopt(view);
        self.container.insert_child(Position::new(self.count, self.last.as_ref()), &child);
        self.count += 1;
        self.last = Some(child);
    }
}
