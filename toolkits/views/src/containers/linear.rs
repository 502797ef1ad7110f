use std::cell::Cell;
use std::fmt::DebugStruct;

use super::children::container;
use crate::scroll::{Scroller, scroll_attributes};
use crate::tree::{click_methods, view_handle};
use crate::{AsView, View};

/// Declares the attribute of a view whose state has a `spacing`.
macro_rules! spacing_attribute {
    () => {
        /// The gap between visible children.
        pub fn spacing(&self) -> u16 {
            self.0.state.spacing.get()
        }

        /// Sets the gap between visible children, in character cells. It starts at 0.
        pub fn set_spacing(&self, spacing: u16) {
            self.0.state.spacing.set(spacing);
        }
    };
}

pub(super) use spacing_attribute;

macro_rules! linear {
    ($(#[$docs:meta])* $name:ident($state:ident)) => {
        view_handle!($(#[$docs])* $name($state));
        container!($name);

        #[derive(Default)]
        struct $state {
            spacing: Cell<u16>,
        }

        impl $name {
            spacing_attribute!();
            click_methods!();

            fn debug_fields(&self, fields: &mut DebugStruct<'_, '_>) {
                fields.field("spacing", &self.spacing()).field("children", &self.children());
            }
        }
    };
}

linear! {
    /// Lays its children out from top to bottom.
    Column(ColumnState)
}

linear! {
    /// Lays its children out from left to right.
    Row(RowState)
}

linear! {
    /// Lays its children out from top to bottom, and scrolls them where it has less room than they
    /// need.
    ScrollView(ScrollState)
}

impl ScrollView {
    scroll_attributes!();

    fn scroller(&self) -> &Scroller {
        &self.0.common.pane().scroller
    }
}
