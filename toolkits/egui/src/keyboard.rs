//! Gives the keys of a pass to the views' own rules, before any widget is shown.
//!
//! A key that those take is removed from egui's input. What is left is for the focused widget, or for the app.

use std::collections::VecDeque;
use std::mem;

use binding_views::input::KeyUse;
use binding_views::layout::Layout;
use binding_views::{Highlight, Key, KeyPress, Kind, ListReply, View, window};
use egui::{Event, FocusDirection, Ui};

use crate::focus::{PanelFocus, id_of};
use crate::keys::{is_echo, is_for_text_area, is_for_widget, is_from_keyboard, translate};
use crate::memory::{Memory, OpenList};
use crate::widgets::LIST_PAGE;

#[derive(Default)]
pub(crate) struct Keyboard {
    /// Events that must not overtake those which a widget takes in the pass before.
    waiting: VecDeque<Event>,
}

/// Who has a key, once the views' rules have been asked.
#[derive(Clone, Copy, PartialEq)]
enum Taker {
    Views,
    Widget,
    /// The widget, which must have no other key in this pass.
    WidgetAlone,
    App,
}

impl Keyboard {
    pub fn route(&mut self, ui: &Ui, layout: &Layout, focus: &mut PanelFocus, memory: &mut Memory) {
        let new = ui.input_mut(|input| {
            input.events.extract_if(.., |event| is_from_keyboard(event)).collect::<Vec<_>>()
        });
        self.waiting.extend(new);
        if focus.hears_keys() && !self.waiting.is_empty() {
            // egui has seen Tab and the arrows already, and would move the focus by its own rules.
            ui.memory_mut(|memory| memory.move_focus(FocusDirection::None));
        }

        let (mut left, mut is_widget_busy) = (Vec::new(), false);
        while focus.hears_keys()
            && let Some(event) = self.waiting.pop_front()
        {
            let Some(key) = translate(&event) else {
                if !matches!(event, Event::Key { .. }) {
                    is_widget_busy = true;
                    focus.has_acted = true;
                }
                left.push(event);
                continue;
            };
            let is_typing =
                !key.is_command() && focus.views.view().is_some_and(|it| is_for_widget(it, key));
            if is_widget_busy && !is_typing {
                self.waiting.push_front(event);
                ui.ctx().request_repaint();
                break;
            }
            let echo = self.waiting.pop_front_if(|next| is_echo(&event, next));
            let taker = press(ui, key, layout, focus, memory);
            is_widget_busy |= taker == Taker::Widget;
            if taker == Taker::Views {
                // The next key may be for a view that this one has enabled.
                focus.settle();
            } else {
                left.extend([event].into_iter().chain(echo));
            }
            if taker == Taker::WidgetAlone {
                ui.ctx().request_repaint();
                break;
            }
        }
        if !focus.hears_keys() {
            left.extend(mem::take(&mut self.waiting));
        }
        ui.input_mut(|input| input.events.extend(left));
    }
}

fn press(
    ui: &Ui,
    key: KeyPress,
    layout: &Layout,
    focus: &mut PanelFocus,
    memory: &mut Memory,
) -> Taker {
    if let Some(list) = &mut memory.open_list {
        list.follows_keys = true;
        let reply = list.highlight.press(key, LIST_PAGE);
        memory.open_list.take_if(|_| reply != ListReply::StayOpen);
        if reply != ListReply::CloseAndPassOn {
            return Taker::Views;
        }
    }
    let mut taker = Taker::Views;
    let operate = |view: &View| {
        if let Kind::Dropdown(dropdown) = view.kind() {
            memory.open_list =
                Highlight::opened_by(&dropdown, key).map(|it| OpenList::new(id_of(view), it));
            return memory.open_list.is_some();
        }
        if is_for_text_area(view, key, memory.fields.get(&id_of(view))) {
            taker = Taker::WidgetAlone;
            return true;
        }
        is_for_widget(view, key).then(|| taker = Taker::Widget).is_some()
    };
    match focus.views.press(key, operate) {
        KeyUse::AtFocus => focus.has_acted = true,
        KeyUse::Leaves(direction) => focus.leave_by_tab(ui, direction),
        KeyUse::Unused if matches!(key.key(), Key::PageUp | Key::PageDown) => {
            let pages = if key.key() == Key::PageDown { 1 } else { -1 };
            // An act earlier in this pass must not bring the focus back into sight after the page has turned.
            focus.has_acted = false;
            if !memory.scrolling.turn_page(layout, &focus.views, pages) {
                taker = Taker::App;
            }
        }
        KeyUse::Unused => {
            if key.key() == Key::Escape {
                window().perform_back();
                focus.settle();
            }
            taker = Taker::App;
        }
        _ => {}
    }
    taker
}
