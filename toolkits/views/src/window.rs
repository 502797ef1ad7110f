use std::cell::Cell;
use std::rc::Rc;

use binding::toolkit::Listeners;
use binding::{Bindable, ObservableField, Subscription};

/// The size of the window or terminal that shows this thread's views, in character cells.
#[derive(Bindable, Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Window {
    /// The number of columns.
    pub width: u16,
    /// The number of rows.
    pub height: u16,
}

impl Window {
    /// A size, for `window().assign(..)`.
    pub fn sized(width: u16, height: u16) -> Self {
        Self { width, height }
    }
}

/// 80 by 24, which is the size until a back end says otherwise.
impl Default for Window {
    fn default() -> Self {
        Self { width: 80, height: 24 }
    }
}

thread_local! {
    static WINDOW: WindowModel = Window::default().into_model();
    static TITLE: ObservableField<String> = ObservableField::default();
    static BACKS: Listeners<dyn Fn()> = const { Listeners::new() };
    static CLOSES: Listeners<dyn Fn() -> bool> = const { Listeners::new() };
    static QUIT: Cell<bool> = const { Cell::new(false) };
}

/// This thread's window. Its size is observable, so that a layout can have a narrow and a wide form:
/// `if window().width < 60 { .. } else { .. }`.
///
/// A back end assigns the size before each frame. Assigning it resizes nothing, but chooses the size
/// of a window that is yet to open, and lets a test with no screen choose a form.
pub fn window() -> WindowModel {
    WINDOW.with(WindowModel::clone)
}

/// Makes the back end's `run` return, once the current event or frame is over. No listener is asked.
///
/// Call it on the layout's thread. With no layout running it has no effect.
pub fn quit() {
    QUIT.set(true);
}

impl WindowModel {
    /// The text in the title bar, which is observable.
    pub fn title(&self) -> String {
        TITLE.with(|title| title.get())
    }

    /// Sets the text in the title bar of a window. Empty text stands for the program's name.
    pub fn set_title(&self, title: &str) {
        TITLE.with(|field| field.set(title.to_owned()));
    }

    /// Calls `listener` each time the user presses Esc, unless that closes something such as a
    /// dropdown's list.
    pub fn on_back(&self, listener: impl Fn() + 'static) -> Subscription {
        BACKS.with(|backs| backs.add(Rc::new(listener)))
    }

    /// Asks `may_close` each time the user presses Ctrl-C or the window's close button. The program
    /// ends unless a listener says `false`; one that does can ask the user, and then call [`quit`].
    pub fn on_close_request(&self, may_close: impl Fn() -> bool + 'static) -> Subscription {
        CLOSES.with(|closes| closes.add(Rc::new(may_close)))
    }

    /// Presses Esc as a user.
    pub fn perform_back(&self) {
        BACKS.with(|backs| backs.for_each(|listener| listener()));
    }

    /// Asks to close the window as a user. It calls [`quit`] if every listener agrees.
    pub fn perform_close(&self) {
        let mut agreed = true;
        CLOSES.with(|closes| closes.for_each(|may_close| agreed &= may_close()));
        if agreed {
            quit();
        }
    }

    /// For back ends and tests: whether [`quit`] has been called since this was last asked.
    pub fn take_quit_request(&self) -> bool {
        QUIT.take()
    }
}
