//! The attributes that every view has. They are inherent methods, so they need no trait in scope.

/// Declares a getter and a setter for each field of one of [`Common`](super::Common)'s cells.
macro_rules! accessors {
    ($cell:ident { $($(#[$docs:meta])* $get:ident, $set:ident => $field:ident: $type:ty;)* }) => {$(
        #[doc = concat!("This view's own value of [`", stringify!($set), "`](Self::", stringify!($set), ").")]
        pub fn $get(&self) -> $type {
            self.common().$cell.get().$field
        }

        $(#[$docs])*
        pub fn $set(&self, $field: $type) {
            let mut all = self.common().$cell.get();
            all.$field = $field;
            self.common().$cell.set(all);
        }
    )*};
}

/// Declares them in the `impl` of a type that has a `common()` method.
macro_rules! common_attributes {
    () => {
        /// Whether this view is set to be visible, whatever its ancestors are.
        pub fn visible(&self) -> bool {
            self.common().visible.get()
        }

        /// Shows or hides this view and all within it. A hidden view takes no space.
        pub fn set_visible(&self, visible: bool) {
            self.common().visible.set(visible);
        }

        /// Whether this view is set to be enabled, whatever its ancestors are.
        pub fn enabled(&self) -> bool {
            self.common().enabled.get()
        }

        /// Lets this view and all within it take input, or stops them.
        pub fn set_enabled(&self, enabled: bool) {
            self.common().enabled.set(enabled);
        }

        /// Whether the list's row that this view is outermost in may be selected.
        pub fn selectable(&self) -> bool {
            self.common().selectable.get()
        }

        /// On an outermost view of a list's row, `false` keeps the user from selecting that row, as
        /// for a section's header.
        pub fn set_selectable(&self, selectable: bool) {
            self.common().selectable.set(selectable);
        }

        $crate::tree::input_methods!();

        /// This view's own value of [`set_accessible_name`](Self::set_accessible_name).
        pub fn accessible_name(&self) -> String {
            self.common().accessible_name.get()
        }

        /// Sets what a screen reader calls the view. Empty text leaves that to the view's own text,
        /// or else the label just before it, or else its hint.
        pub fn set_accessible_name(&self, name: &str) {
            self.common().accessible_name.set(name);
        }

        $crate::tree::accessors!(style {
            /// Sets the colour of text and lines. With `None` it is the container's.
            foreground, set_foreground => foreground: Option<$crate::Color>;
            /// Sets the colour behind the view and its padding. With `None` it is the container's.
            background, set_background => background: Option<$crate::Color>;
            /// Sets the size of labels. With `None` it is the container's.
            text_size, set_text_size => text_size: Option<$crate::TextSize>;
            /// Makes the text of this view and all within it bold.
            bold, set_bold => bold: bool;
            /// Makes the text of this view and all within it italic.
            italic, set_italic => italic: bool;
            /// Makes the text of this view and all within it faint.
            dim, set_dim => dim: bool;
            /// Underlines the text of this view and all within it.
            underline, set_underline => underline: bool;
            /// Strikes through the text of this view and all within it.
            strikethrough, set_strikethrough => strikethrough: bool;
        });

        $crate::tree::accessors!(placement {
            /// Fixes the width in character cells, padding included. With `None` it follows the
            /// content. A view is never wider than its container.
            width, set_width => width: Option<u16>;
            /// Fixes the height in rows, padding included. With `None` it follows the content.
            height, set_height => height: Option<u16>;
            /// Asks for a share of the width of a row, or the height of a column: views with a
            /// weight above 0 divide what the others leave, in proportion. A fixed size wins.
            weight, set_weight => weight: u16;
            /// Places the view from left to right in the room that it is given, and the lines of a
            /// `TextView` within it. With `None`, the type of view decides.
            align, set_align => align: Option<$crate::Align>;
            /// Places the view from top to bottom in the room that it is given. With `None`, the
            /// type of view decides.
            vertical_align, set_vertical_align => vertical_align: Option<$crate::Align>;
        });

        /// How many columns of a [`Grid`](crate::Grid) this view asks for.
        pub fn column_span(&self) -> u16 {
            self.common().placement.get().column_span.max(1)
        }

        /// In a [`Grid`](crate::Grid), covers that many columns, or all if it has fewer. 0 counts as 1.
        pub fn set_column_span(&self, column_span: u16) {
            self.common().placement.update(|all| $crate::appearance::Placement { column_span, ..all });
        }

        /// How many rows of a [`Grid`](crate::Grid) this view asks for.
        pub fn row_span(&self) -> u16 {
            self.common().placement.get().row_span.max(1)
        }

        /// In a [`Grid`](crate::Grid), covers that many rows, or as many as there are. 0 counts as 1.
        pub fn set_row_span(&self, row_span: u16) {
            self.common().placement.update(|all| $crate::appearance::Placement { row_span, ..all });
        }

        /// The blank space inside each edge.
        pub fn padding(&self) -> $crate::Padding {
            self.common().padding.get()
        }

        /// Sets the blank columns on the left and right, and the blank rows above and below.
        pub fn set_padding(&self, horizontal: u16, vertical: u16) {
            let (left, right, top, bottom) = (horizontal, horizontal, vertical, vertical);
            self.common().padding.set($crate::Padding { left, right, top, bottom });
        }

        $crate::tree::accessors!(padding {
            /// Sets the blank columns inside the left edge.
            padding_left, set_padding_left => left: u16;
            /// Sets the blank columns inside the right edge.
            padding_right, set_padding_right => right: u16;
            /// Sets the blank rows inside the top edge.
            padding_top, set_padding_top => top: u16;
            /// Sets the blank rows inside the bottom edge.
            padding_bottom, set_padding_bottom => bottom: u16;
        });
    };
}

pub(crate) use {accessors, common_attributes};
