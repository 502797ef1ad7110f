/// A view that holds children.
///
/// A layout inserts the children when it builds them, before it sets their attributes.
#[diagnostic::on_unimplemented(
    message = "`{Self}` takes no children",
    label = "this view cannot hold other views",
    note = "close the tag with `/>`; a list view takes a row template instead, as in `|item| <Row />`",
    note = "a container of your own implements `binding::toolkit::Container`; another crate's gets a method `child_container`, from a trait in scope"
)]
pub trait Container: Clone + 'static {
    /// The toolkit's handle to a view of any type.
    type Child: Clone + 'static;

    /// Inserts `child` at `position`.
    fn insert_child(&self, position: Position<'_, Self::Child>, child: &Self::Child);

    /// Removes `child`, which is at `index`.
    fn remove_child(&self, index: usize, child: &Self::Child);

    /// Moves `child` from the index `from`, so that it ends up at `to`.
    ///
    /// Override this where a removal would lose state, such as the focus.
    fn move_child(&self, from: usize, to: Position<'_, Self::Child>, child: &Self::Child) {
        self.remove_child(from, child);
        self.insert_child(to, child);
    }
}

/// Says that a container accepts views of type `V`.
#[diagnostic::on_unimplemented(
    message = "`{V}` cannot be a child of `{Self}`",
    label = "the parent does not accept this view"
)]
pub trait Adopt<V>: Container {
    /// Gives the handle under which the container holds `view`.
    fn adopt(view: &V) -> Self::Child;
}

/// A place among a container's children, told in both ways that toolkits ask for.
#[derive(Debug)]
#[non_exhaustive]
pub struct Position<'a, Child> {
    /// How many children come before this place.
    pub index: usize,
    /// The child just before this place.
    pub after: Option<&'a Child>,
}

impl<'a, Child> Position<'a, Child> {
    /// The place at `index`, whose preceding child is `after`.
    pub fn new(index: usize, after: Option<&'a Child>) -> Self {
        Self { index, after }
    }
}

impl<Child> Clone for Position<'_, Child> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<Child> Copy for Position<'_, Child> {}
