use std::cell::{Cell, RefCell};
use std::process::Command;
use std::rc::Rc;
use std::sync::{Arc, Mutex};
use std::time::Duration;

use binding_gtk::prelude::*;
use gtk::{Widget, glib};

/// Runs the main loop until it has nothing to do.
pub fn settle() {
    binding_gtk::init();
    while glib::MainContext::default().iteration(false) {}
}

/// Runs the main loop until `is_done`. The deadline only turns a hang into a failure.
#[track_caller]
pub fn run_until(mut is_done: impl FnMut() -> bool) {
    binding_gtk::init();
    let is_late = Rc::new(Cell::new(false));
    let deadline = glib::timeout_add_local_once(Duration::from_secs(60), {
        let is_late = Rc::clone(&is_late);
        move || is_late.set(true)
    });
    while !is_done() {
        assert!(!is_late.get(), "it never happened");
        glib::MainContext::default().iteration(true);
    }
    if !is_late.get() {
        deadline.remove();
    }
}

/// How many idle callbacks and timers `action` gives the main loop.
pub fn sources_added(action: impl FnOnce()) -> u32 {
    // GLib numbers its sources in order.
    let next_number = || {
        let source = glib::idle_add_once(|| ());
        let number = source.as_raw();
        source.remove();
        number
    };
    let before = next_number();
    action();
    next_number() - before - 1
}

/// What listeners have written down.
pub struct Log<T>(Rc<RefCell<Vec<T>>>);

impl<T> Log<T> {
    pub fn new() -> Self {
        Self(Rc::default())
    }

    pub fn push(&self, entry: T) {
        self.0.borrow_mut().push(entry);
    }

    pub fn len(&self) -> usize {
        self.0.borrow().len()
    }

    pub fn take(&self) -> Vec<T> {
        self.0.take()
    }
}

impl<T> Clone for Log<T> {
    fn clone(&self) -> Self {
        Self(Rc::clone(&self.0))
    }
}

/// The warnings that this crate logs during `action` and the frame after it.
pub fn warnings(action: impl FnOnce()) -> Vec<String> {
    all_warnings("binding-gtk", action)
}

/// The warnings of one log domain during `action` and the frame after it.
pub fn all_warnings(domain: &str, action: impl FnOnce()) -> Vec<String> {
    let (domain, all) = (Some(domain), Arc::new(Mutex::new(Vec::new())));
    let log = Arc::clone(&all);
    let record = move |_: Option<&str>, _, text: &str| log.lock().unwrap().push(text.to_owned());
    let handler =
        glib::log_set_handler(domain, glib::LogLevels::LEVEL_WARNING, false, false, record);
    action();
    settle();
    glib::log_remove_handler(domain, handler);
    all.lock().unwrap().clone()
}

/// `widget` and everything in it, in tree order.
pub fn tree(widget: &impl IsA<Widget>) -> Vec<Widget> {
    let children = std::iter::successors(widget.first_child(), Widget::next_sibling);
    // The display lends its one tooltip to whichever window the pointer is over.
    let children = children.filter(|child| child.type_().name() != "GtkTooltipWindow");
    std::iter::once(widget.as_ref().clone())
        .chain(children.flat_map(|child| tree(&child)))
        .collect()
}

pub fn all<W: IsA<Widget>>(widget: &impl IsA<Widget>) -> Vec<W> {
    tree(widget).into_iter().filter_map(|widget| widget.downcast().ok()).collect()
}

/// The texts of the labels in `widget`, with a space between them.
pub fn labels(widget: &impl IsA<Widget>) -> String {
    let texts = all::<gtk::Label>(widget).into_iter().map(|label| label.text());
    texts.filter(|text| !text.is_empty()).collect::<Vec<_>>().join(" ")
}

/// A window on the screen, until this is dropped.
pub struct Screen(pub gtk::Window);

impl Screen {
    pub fn show(content: &impl IsA<Widget>) -> Self {
        Self::of(&gtk::Window::builder().child(content).build())
    }

    pub fn of(window: &impl IsA<gtk::Window>) -> Self {
        let screen = Self(window.as_ref().clone());
        screen.0.set_title(Some(&glib::uuid_string_random()));
        screen.0.set_default_size(400, 300);
        screen.0.present();
        screen.draw();
        screen
    }

    /// Runs the main loop until the window has been drawn again.
    pub fn draw(&self) {
        let (clock, draws) = (self.0.frame_clock().unwrap(), Log::new());
        run_until(|| self.0.is_mapped() && self.0.width() > 0);
        let log = draws.clone();
        let handler = clock.connect_after_paint(move |_| log.push(()));
        self.0.queue_draw();
        run_until(|| draws.len() > 0);
        clock.disconnect(handler);
    }

    /// Sends real key events, named as xdotool names them.
    pub fn press(&self, keys: &str) {
        if !self.0.is_active() {
            xdotool(&format!(
                "search --sync --name {} windowfocus --sync",
                self.0.title().unwrap()
            ));
            run_until(|| self.0.is_active());
        }
        xdotool(&format!("key {keys}"));
    }

    /// Sends real key events, and leaves the focus with the popup that has it.
    pub fn press_in_popup(&self, keys: &str) {
        xdotool(&format!("key {keys}"));
    }

    /// Clicks the middle of `widget` with a real pointer.
    pub fn click(&self, widget: &impl IsA<Widget>) {
        self.point_at(widget);
        xdotool("click 1");
    }

    pub fn double_click(&self, widget: &impl IsA<Widget>) {
        self.point_at(widget);
        xdotool("click --repeat 2 --delay 1 1");
    }

    /// Clicks the middle of `widget` while `key` is held down.
    pub fn click_with(&self, key: &str, widget: &impl IsA<Widget>) {
        self.point_at(widget);
        xdotool(&format!("keydown {key} click 1 keyup {key}"));
    }

    /// Drags a real pointer from the middle of one widget to that of another.
    pub fn drag(&self, from: &impl IsA<Widget>, to: &impl IsA<Widget>) {
        self.point_at(from);
        xdotool("mousedown 1");
        self.point_at(to);
        xdotool("mousemove_relative 1 0 mouseup 1");
    }

    /// Does with the pointer what xdotool calls `command`.
    pub fn use_pointer(&self, command: &str) {
        xdotool(command);
    }

    pub fn point_at(&self, widget: &impl IsA<Widget>) {
        let middle = widget.compute_bounds(&self.0).unwrap().center();
        let (title, x, y) = (self.0.title().unwrap(), middle.x() as i32, middle.y() as i32);
        xdotool(&format!("search --sync --name {title} mousemove --window %1 {x} {y}"));
    }

    pub fn has_focus_in(&self, widget: &impl IsA<Widget>) -> bool {
        RootExt::focus(&self.0).is_some_and(|focus| tree(widget).contains(&focus))
    }
}

impl Drop for Screen {
    fn drop(&mut self) {
        self.0.destroy();
    }
}

fn xdotool(arguments: &str) {
    let is_own_display = std::env::var("XAUTHORITY").is_ok_and(|path| path.contains("xvfb-run"));
    assert!(is_own_display, "run this under `xvfb-run`, or it would type on your desktop");
    let status = Command::new("xdotool").args(arguments.split(' ')).status();
    assert!(status.expect("xdotool is installed").success());
}

/// The windows that exist, apart from those in `before`.
pub fn new_windows(before: &[Widget]) -> Vec<gtk::Window> {
    settle();
    let all = gtk::Window::list_toplevels().into_iter().filter(|window| !before.contains(window));
    all.filter_map(|window| window.downcast().ok()).collect()
}

/// The button in `widget` that shows `text`.
pub fn button(widget: &impl IsA<Widget>, text: &str) -> gtk::Button {
    let found = all::<gtk::Button>(widget).into_iter().find(|button| labels(button) == text);
    found.unwrap_or_else(|| panic!("no button says {text:?} among {:?}", labels(widget)))
}
