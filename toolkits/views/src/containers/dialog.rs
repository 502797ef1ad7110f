use std::cell::Cell;
use std::fmt::DebugStruct;
use std::rc::Rc;

use binding::Subscription;
use binding::toolkit::Listeners;

use super::children::container;
use crate::tree::{new_state_key, view_handle};
use crate::{AsView, Frame, Kind, Padding, View};

view_handle! {
    /// A modal box over the middle of the screen, which lays its children out from top to bottom.
    ///
    /// It is open for as long as it is in the tree and visible, so put it under an `if`. It takes no room where
    /// it stands. The focus stays within it, and afterwards returns to the view that had it.
    ///
    /// ```
    /// use binding::prelude::*;
    /// use binding_views::Dialog;
    /// use binding_views::prelude::*;
    ///
    /// bind! {
    ///     struct Screen(is_asking: bool = true);
    ///
    ///     <Column>
    ///         <Button text="Delete" on_click={|| is_asking = true} />
    ///         if is_asking {
    ///             <Dialog id=question title="Delete?" on_dismiss={|| is_asking = false}>
    ///                 <Button text="Keep" on_click={|| is_asking = false} />
    ///             </Dialog>
    ///         }
    ///     </Column>
    /// }
    ///
    /// let screen = Screen::inflate();
    /// screen.question.get().unwrap().perform_dismiss();
    /// assert!(!screen.is_asking());
    /// ```
    Dialog(State) with padding Padding { left: 2, right: 2, top: 1, bottom: 1 }
}
container!(Dialog);

#[derive(Default)]
struct State {
    /// Keeps the title and the spacing. It is in no tree.
    frame: Frame,
    dismissals: Listeners<dyn Fn()>,
    /// A number that is larger for a dialog that was opened later. A closed one has none.
    opened_at: Cell<Option<u64>>,
}

impl Dialog {
    /// The title, which is empty if there is none.
    pub fn title(&self) -> String {
        self.0.state.frame.title()
    }

    /// Sets the text in the top border, which is also the dialog's name for screen readers.
    pub fn set_title(&self, title: &str) {
        self.0.state.frame.set_title(title);
    }

    /// The gap between visible children.
    pub fn spacing(&self) -> u16 {
        self.0.state.frame.spacing()
    }

    /// Sets the gap between visible children, in character cells. It starts at 0.
    pub fn set_spacing(&self, spacing: u16) {
        self.0.state.frame.set_spacing(spacing);
    }

    /// Calls `listener` each time the user presses Esc while this is the top dialog. It is for the listener
    /// to close the dialog, so one that has none stays.
    pub fn on_dismiss(&self, listener: impl Fn() + 'static) -> Subscription {
        self.0.state.dismissals.add(Rc::new(listener))
    }

    /// Presses Esc as a user. A disabled or hidden dialog ignores it.
    pub fn perform_dismiss(&self) {
        if self.0.common.accepts_input() {
            self.0.state.dismissals.for_each(|listener| listener());
        }
    }

    /// For back ends: an empty frame whose border is to be measured and drawn as this dialog's.
    pub fn border(&self) -> Frame {
        self.0.state.frame.clone()
    }

    fn debug_fields(&self, fields: &mut DebugStruct<'_, '_>) {
        fields.field("title", &self.title()).field("children", &self.children());
    }
}

/// The dialogs within `root` that are open, from the lowest. One that opens later lies above the others.
pub(crate) fn open_dialogs(root: &View) -> Vec<View> {
    let (mut open, mut stack) = (Vec::new(), vec![(root.clone(), true)]);
    while let Some((view, is_parent_shown)) = stack.pop() {
        let is_shown = is_parent_shown && view.visible() && !view.common().is_concealed();
        stack.extend(view.children().into_iter().rev().map(|child| (child, is_shown)));
        if let Kind::Dialog(dialog) = view.kind() {
            let opened_at = &dialog.0.state.opened_at;
            opened_at.set(is_shown.then(|| opened_at.get().unwrap_or_else(new_state_key)));
            open.extend(opened_at.get().map(|time| (time, view)));
        }
    }
    open.sort_by_key(|(time, _)| *time);
    open.into_iter().map(|(_, dialog)| dialog).collect()
}
