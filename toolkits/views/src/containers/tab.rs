use std::cell::Cell;
use std::fmt::DebugStruct;

use super::children::container;
use super::linear::spacing_attribute;
use crate::text::Text;
use crate::tree::view_handle;
use crate::{AsView, View};

view_handle! {
    /// A page of [`Tabs`](crate::Tabs), which lays its children out from top to bottom.
    ///
    /// ```
    /// use binding_views::{Tab, Tabs};
    ///
    /// let (tabs, page) = (Tabs::default(), Tab::default());
    /// page.set_title("Sound");
    /// tabs.push(&page);
    /// assert_eq!(tabs.titles()[0].text, "Sound");
    /// ```
    Tab(State)
}
container!(Tab);

#[derive(Default)]
struct State {
    title: Text,
    spacing: Cell<u16>,
}

impl Tab {
    spacing_attribute!();

    /// What the strip calls this page.
    pub fn title(&self) -> String {
        self.0.state.title.get()
    }

    /// Sets what the strip, and a screen reader, call this page.
    pub fn set_title(&self, title: &str) {
        self.0.state.title.set(title);
    }

    fn debug_fields(&self, fields: &mut DebugStruct<'_, '_>) {
        fields.field("title", &self.title()).field("children", &self.children());
    }
}
