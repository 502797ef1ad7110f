//! A window of the layout's own, through eframe.

mod app;
mod pacing;

use std::{env, io};

use binding::Binding;
use binding_views::{AsView, window};
use eframe::NativeOptions;
use egui::vec2;

use crate::look::Look;
use app::App;

/// Shows a layout in a window, until the user closes that or the program calls
/// [`quit`](binding_views::quit). It sleeps until there is input, a post or a task to run.
///
/// The window takes its title and its first size from [`window()`].
///
/// # Errors
///
/// If no window can be opened, as where there is no display or no OpenGL.
///
/// # Panics
///
/// If it is not called on the main thread.
pub fn run(binding: impl Binding<Root: AsView>) -> io::Result<()> {
    run_with(binding, NativeOptions::default())
}

/// Like [`run`], with eframe's options for the window, such as its icon.
///
/// # Errors
///
/// As for [`run`].
pub fn run_with(binding: impl Binding<Root: AsView>, mut options: NativeOptions) -> io::Result<()> {
    let cells = vec2(window().width.get().into(), window().height.get().into());
    options.viewport.inner_size.get_or_insert(cells * Look::cell());
    let program = env::current_exe().ok();
    let program = program.as_ref().and_then(|path| path.file_stem()).unwrap_or_default();
    let name = options.viewport.title.clone().unwrap_or_else(|| program.to_string_lossy().into());

    window().take_quit_request();
    let create = |eframe: &eframe::CreationContext<'_>| {
        Ok(Box::new(App::new(&eframe.egui_ctx, binding, name.clone())) as Box<dyn eframe::App>)
    };
    eframe::run_native(&name, options, Box::new(create))
        .map_err(|error| io::Error::other(format!("cannot open a window: {error}")))
}
