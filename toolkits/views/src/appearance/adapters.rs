use binding::binding_adapter;

use crate::AsView;

/// Lets a layout write `padding=1` for `padding(1, 1)`.
#[binding_adapter(toolkit)]
pub fn padding(view: &impl AsView, horizontal: u16, vertical: Option<u16>) {
    view.as_view().set_padding(horizontal, vertical.unwrap_or(horizontal));
}
