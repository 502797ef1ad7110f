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

    // Taking the focus selects all of a field's text.
    let field = focus.downcast_ref::<gtk::Text>();
    let selection = field.map(|field| (field, field.property("selection-bound"), field.position()));
    // Otherwise the window moves the focus on after it next draws.
    root.set_focus(Widget::NONE);
    rearrange();
    if focus.root().is_some() {
        focus.grab_focus();
    }
    if let Some((field, bound, cursor)) = selection {
        field.select_region(bound, cursor);
    }
}
