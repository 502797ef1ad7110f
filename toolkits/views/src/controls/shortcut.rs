use std::cell::Cell;
use std::fmt::DebugStruct;
use std::rc::Rc;

use binding::{Subscription, binding_conversion};

use super::label::text_attribute;
use crate::text::Text;
use crate::tree::view_handle;
use crate::{AsView, Key, KeyPress};

view_handle! {
    /// Keys that act wherever the focus is, for as long as this view is visible and enabled, and no dialog covers it.
    ///
    /// With a `text`, it shows its keys and that text, and can be clicked. Without one it takes no room.
    ///
    /// ```
    /// use binding::prelude::*;
    /// use binding_views::prelude::*;
    /// use binding_views::{Key, Shortcut};
    ///
    /// bind! {
    ///     struct Hints(saves: u32 = 0);
    ///
    ///     <Row spacing=2>
    ///         <Shortcut id=save keys={Key::Char('s').ctrl()} text="Save" on_press={|| saves += 1} />
    ///         <Shortcut keys={Key::F(10)} text="Quit" on_press={|| quit()} />
    ///     </Row>
    /// }
    ///
    /// let hints = Hints::inflate();
    /// hints.save.perform_press();
    /// assert_eq!(hints.saves(), 1);
    /// ```
    Shortcut(State)
}

#[derive(Default)]
struct State {
    keys: Cell<Option<KeyPress>>,
    text: Text,
}

/// Lets a layout write `keys={Key::Delete}`.
#[binding_conversion]
fn with_no_modifier(key: Key) -> KeyPress {
    key.into()
}

impl Shortcut {
    text_attribute!();

    /// The keys that press it, once they are set.
    pub fn keys(&self) -> Option<KeyPress> {
        self.0.state.keys.get()
    }

    /// Sets the keys that press it. Without Ctrl or Alt, they do so only if the focused view has no use for them.
    pub fn set_keys(&self, keys: KeyPress) {
        self.0.state.keys.set(Some(keys));
    }

    /// Calls `listener` each time the user presses the keys, or clicks the text.
    pub fn on_press(&self, listener: impl Fn() + 'static) -> Subscription {
        self.0.common.clicks.add(Rc::new(listener))
    }

    /// Presses the keys as a user. A disabled or hidden shortcut ignores that.
    pub fn perform_press(&self) {
        self.as_view().perform_click();
    }

    /// For back ends: the keys as they are shown before the text, such as `Ctrl+S`.
    pub fn keys_text(&self) -> String {
        self.keys().as_ref().map(KeyPress::to_string).unwrap_or_default()
    }

    fn debug_fields(&self, fields: &mut DebugStruct<'_, '_>) {
        fields.field("keys", &self.keys()).field("text", &self.text());
    }
}
