use binding::Bindable;

/// The size of the window or terminal that shows this thread's views, in character cells.
#[derive(Bindable, Clone, Copy, Debug, PartialEq, Eq)]
pub struct Window {
    /// The number of columns.
    pub width: u16,
    /// The number of rows.
    pub height: u16,
}

/// 80 by 24, which is the size until a back end says otherwise.
impl Default for Window {
    fn default() -> Self {
        Self { width: 80, height: 24 }
    }
}

thread_local! {
    static WINDOW: WindowModel = Window::default().into_model();
}

/// The observable size of this thread's window, so that a layout can have a narrow and a wide form:
/// `if window().width < 60 { .. } else { .. }`.
///
/// A back end assigns it before each frame. Assigning it resizes nothing, but lets a test with no
/// screen choose a form.
pub fn window() -> WindowModel {
    WINDOW.with(WindowModel::clone)
}
