//! Keeping the focus on a widget that has to leave its parent for a moment.

use std::cell::Cell;

use gtk::Widget;
use gtk::prelude::*;

thread_local! {
    static IS_REARRANGING: Cell<bool> = const { Cell::new(false) };
}

/// Whether the focus that is leaving a widget now is likely to come straight back.
pub(crate) fn is_rearranging() -> bool {
    IS_REARRANGING.get()
}

/// Runs `rearrange`, which removes the `moved` widgets and may add them again.
pub(super) fn keeping_focus<'a>(
    moved: impl IntoIterator<Item = &'a Widget>,
    rearrange: impl FnOnce(),
) {
    let focused = moved.into_iter().find_map(|widget| {
        let root = widget.root()?;
        let focus = root.focus().filter(|focus| focus == widget || focus.is_ancestor(widget))?;
        Some((root, focus))
    });
    let Some((root, focus)) = focused else { return rearrange() };

    // Otherwise the window moves the focus on after it next draws.
    let outer = IS_REARRANGING.replace(true);
    root.set_focus(Widget::NONE);
    IS_REARRANGING.set(outer);
    rearrange();
    if focus.root().is_some() {
        match focus.downcast_ref::<gtk::Text>() {
            Some(field) => field.grab_focus_without_selecting(),
            None => focus.grab_focus(),
        };
    }
}
