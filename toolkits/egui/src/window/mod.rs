//! A window of the layout's own, through eframe.

mod app;
mod pacing;

use std::sync::{Arc, OnceLock};
use std::task::Wake;
use std::{env, io};

use binding::Binding;
use binding_signals::Watch;
use binding_views::{AsView, window};
use eframe::NativeOptions;
use egui::{Context, ViewportId, vec2};

use crate::look::Look;
use app::App;

/// Shows a layout in a window, until the user closes that or the program calls
/// [`quit`](binding_views::quit). It sleeps until there is input, a post or a task to run.
///
/// On Linux, `SIGTERM`, `SIGINT`, `SIGHUP` and `SIGQUIT` make it return `Ok` too, unless the program
/// handles or ignores that signal itself.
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
    let repaint = Arc::new(Repaint::default());
    let signals = Watch::for_window(repaint.clone().into())?;
    let create = |eframe: &eframe::CreationContext<'_>| {
        repaint.0.get_or_init(|| eframe.egui_ctx.clone());
        let app = App::new(&eframe.egui_ctx, binding, name.clone(), &signals);
        Ok(Box::new(app) as Box<dyn eframe::App>)
    };
    let outcome = eframe::run_native(&name, options, Box::new(create))
        .map_err(|error| io::Error::other(format!("cannot open a window: {error}")));
    signals.conclude(outcome)
}

/// Wakes the window, once there is one. Its first pass needs no waking.
#[derive(Default)]
struct Repaint(OnceLock<Context>);

impl Wake for Repaint {
    fn wake(self: Arc<Self>) {
        if let Some(context) = self.0.get() {
            context.request_repaint_of(ViewportId::ROOT);
        }
    }
}
