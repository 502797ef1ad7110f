//! What the views do for a user, whatever draws them. Each case runs on each back end.

mod clicks;
mod container_roles;
mod controls;
mod dialogs;
mod dialogs_in_an_app;
mod egui_view;
mod embedded;
mod focus;
mod focus_changes;
mod following;
mod grids;
mod keys;
mod late_edits;
mod lists;
mod pasting;
mod placement;
mod radio_buttons;
mod random;
mod scrolling;
mod tables;
mod tabs;
mod terminal;
mod text_fields;
mod window;

use binding::Binding;
use binding_views::AsView;

#[derive(Clone, Copy, Debug)]
enum Key {
    Tab,
    BackTab,
    Enter,
    Space,
    Escape,
    Backspace,
    Delete,
    Left,
    Right,
    Up,
    Down,
    Home,
    End,
    PageUp,
    PageDown,
    F2,
    ShiftLeft,
    ShiftDown,
    ShiftHome,
    /// Ctrl with a letter.
    Ctrl(char),
}

/// A back end, as a user sees and operates it. Each method first lets it catch up with the models.
trait Screen {
    fn press(&mut self, key: Key) -> &mut dyn Screen;
    fn type_text(&mut self, text: &str) -> &mut dyn Screen;
    fn paste(&mut self, text: &str) -> &mut dyn Screen;
    /// Clicks where `text` is drawn, that many times in quick succession.
    fn click(&mut self, text: &str, times: usize) -> &mut dyn Screen;
    /// Turns the wheel down over `text`, by more than a screenful.
    fn wheel(&mut self, text: &str) -> &mut dyn Screen;
    /// Where `text` starts, if it is in sight: across and down, in the back end's own unit.
    fn find(&mut self, text: &str) -> Option<(f32, f32)>;
    fn is_focused(&mut self, view: &dyn AsView) -> bool;

    fn shows(&mut self, text: &str) -> bool {
        self.find(text).is_some()
    }
}

/// Shows layouts on 40 by 10 cells.
trait Backend {
    fn show<B: Binding<Root: AsView> + Clone + 'static>(binding: &B) -> impl Screen;
}

/// Makes a test for each back end of each of these generic functions.
macro_rules! cases {
    ($(fn $name:ident<$backend:ident>() $body:block)*) => {
        $(fn $name<$backend: $crate::Backend>() $body)*

        mod in_a_terminal {$(
            #[test]
            fn $name() { super::$name::<$crate::terminal::Terminal>() }
        )*}

        mod in_a_window {$(
            #[test]
            fn $name() { super::$name::<$crate::window::Window>() }
        )*}
    };
}

use cases;
