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

    /// Builds a view, and adds it.
    pub fn push_default<V: DefaultView>(&mut self) -> V
    where
        C: Adopt<V>,
    {
        let view = V::default_view();
        self.push(&view);
        view
    }
}

/// Puts a layout's root where its includer wants it, before the root's attributes are set.
pub struct Parent<'a, V>(pub &'a dyn Fn(&V));

impl<V> Parent<'_, V> {
    /// Places the root.
    #[inline]
    pub fn push(&self, root: &V) {
        self.0(root);
    }
}

/// Gives a view with no `Default` an error that says what to do.
#[diagnostic::on_unimplemented(
    message = "`{Self}` has no `Default`, so the layout cannot build it",
    label = "built here",
    note = "say how to build it with `new={{..}}`"
)]
pub trait DefaultView {
    /// Builds it.
    fn default_view() -> Self;
}

#[diagnostic::do_not_recommend]
impl<V: Default> DefaultView for V {
    #[inline]
    fn default_view() -> V {
        V::default()
    }
}
