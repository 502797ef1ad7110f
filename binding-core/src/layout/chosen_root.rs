use std::any::Any;
use std::fmt;
use std::rc::Rc;

use once_cell::unsync::OnceCell;

use super::Region;
use super::erased::{Erase, Loose, LooseView, child_for};
use super::portal::Showing;
use crate::diagnostics::Location;
use crate::view::Container;

/// The root of a layout that starts with `if` or `match`. It stands for the views of the arm that
/// is chosen.
///
/// Such a layout can be included like any other. To show it by itself, put the root in a container
/// with [`container`](Self::container). The terminal and egui back ends do that for you.
///
/// ```
/// use binding::prelude::*;
/// use binding_views::prelude::*;
///
/// bind! {
///     struct Adaptive(is_wide: bool = false);
///     if is_wide { <Row id=row /> } else { <TextView text="narrow" /> }
/// }
///
/// let adaptive = Adaptive::inflate();
/// let page = adaptive.root().container(Column::default);
/// adaptive.set_is_wide(true);
/// binding::frame::run();
/// assert_eq!(page.children(), [binding_views::AsView::as_view(&adaptive.row.get().unwrap())]);
/// ```
#[derive(Clone, Default)]
pub struct ChosenRoot(Rc<State>);

#[derive(Default)]
struct State {
    /// Missing for an included layout, whose views are in its parent.
    views: OnceCell<(Loose, Erase)>,
    container: OnceCell<Box<dyn Any>>,
    showing: OnceCell<Showing<LooseView>>,
}

impl ChosenRoot {
    pub(super) fn start(&self, views: Loose, erase: Erase) {
        self.0.views.get_or_init(|| (views, erase));
    }

    /// Gives the container whose children are the chosen arm's views. The first call makes an empty
    /// one with `make`, and the later ones give the same.
    ///
    /// For a layout that is included it stays empty, since the views are in the includer.
    ///
    /// # Panics
    ///
    /// If an earlier call has made a container of another type.
    #[track_caller]
    pub fn container<C: Container>(&self, make: impl FnOnce() -> C) -> C {
        let caller = std::panic::Location::caller();
        let at = Location { attribute: "container", file: caller.file(), line: caller.line() };
        let container = self.0.container.get_or_init(|| Box::new(make())).downcast_ref::<C>();
        let container = container.expect("a layout's root is in one container").clone();
        if let Some(&(ref views, erase)) = self.0.views.get() {
            self.0.showing.get_or_init(|| {
                let convert = move |view: &LooseView| child_for::<C>(&*view.0, erase, at);
                views.show_in(Region::whole(container.clone()), convert, || {})
            });
        }
        container
    }
}

impl fmt::Debug for ChosenRoot {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("ChosenRoot").finish_non_exhaustive()
    }
}
