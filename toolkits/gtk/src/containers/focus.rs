//! Keeping the focus on a widget that has to leave its parent for a moment.

use gtk::Widget;
use gtk::prelude::*;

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
    root.set_focus(Widget::NONE);
    rearrange();
    if focus.root().is_some() {
        match focus.downcast_ref::<gtk::Text>() {
            Some(field) => field.grab_focus_without_selecting(),
            None => focus.grab_focus(),
        };
    }
}
