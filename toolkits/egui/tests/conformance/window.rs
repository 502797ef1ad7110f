use binding::Binding;
use binding_egui::Panel;
use binding_views::AsView;
use egui::{Event, Modifiers, MouseWheelUnit, PointerButton, Pos2, Shape, TouchPhase, vec2};
use egui_kittest::Harness;

use crate::{Backend, Key, Screen};

pub struct Window;

impl Backend for Window {
    fn show<B: Binding<Root: AsView> + Clone + 'static>(binding: &B) -> impl Screen {
        let binding = binding.clone();
        let app = move |ui: &mut egui::Ui, panel: &mut Option<Panel<B>>| {
            let panel = panel.get_or_insert_with(|| Panel::new(ui.ctx(), binding.clone()));
            panel.request_focus();
            panel.show(ui);
        };
        // The harness has a margin of 8 points.
        let size = vec2(40.0 * 9.0 + 16.0, 10.0 * 30.0 + 16.0);
        let builder = Harness::builder().with_size(size).with_step_dt(0.02).with_max_steps(200);
        Shown(builder.with_accessibility_check(false).build_ui_state(app, None))
    }
}

struct Shown<B>(Harness<'static, Option<Panel<B>>>);

impl<B: Binding<Root: AsView>> Shown<B> {
    /// A run ends only when the window no longer asks to be repainted.
    fn send(&mut self, events: impl IntoIterator<Item = Event>) -> &mut dyn Screen {
        self.0.run();
        for event in events {
            self.0.event(event);
            self.0.run();
        }
        self
    }

    fn point_at(&mut self, text: &str) -> Pos2 {
        let (x, y) = self.find(text).unwrap_or_else(|| panic!("{text:?} is not in sight"));
        self.send([Event::PointerMoved(Pos2::new(x + 1.0, y))]);
        Pos2::new(x + 1.0, y)
    }
}

impl<B: Binding<Root: AsView>> Screen for Shown<B> {
    fn press(&mut self, key: Key) -> &mut dyn Screen {
        let modifiers = match key {
            Key::BackTab | Key::ShiftLeft | Key::ShiftDown | Key::ShiftHome => Modifiers::SHIFT,
            Key::Ctrl(_) => Modifiers::CTRL | Modifiers::COMMAND,
            _ => Modifiers::NONE,
        };
        let key = match key {
            Key::Tab | Key::BackTab => egui::Key::Tab,
            Key::Enter => egui::Key::Enter,
            Key::Space => egui::Key::Space,
            Key::Escape => egui::Key::Escape,
            Key::Backspace => egui::Key::Backspace,
            Key::Delete => egui::Key::Delete,
            Key::Left | Key::ShiftLeft => egui::Key::ArrowLeft,
            Key::Right => egui::Key::ArrowRight,
            Key::Up => egui::Key::ArrowUp,
            Key::Down | Key::ShiftDown => egui::Key::ArrowDown,
            Key::Home | Key::ShiftHome => egui::Key::Home,
            Key::End => egui::Key::End,
            Key::PageUp => egui::Key::PageUp,
            Key::PageDown => egui::Key::PageDown,
            Key::F2 => egui::Key::F2,
            Key::Ctrl(letter) => egui::Key::from_name(&letter.to_string()).unwrap(),
        };
        let event =
            |pressed| Event::Key { key, physical_key: None, pressed, repeat: false, modifiers };
        self.send([true, false].map(event))
    }

    fn type_text(&mut self, text: &str) -> &mut dyn Screen {
        self.send(text.chars().map(|c| Event::Text(c.into())))
    }

    fn paste(&mut self, text: &str) -> &mut dyn Screen {
        self.send([Event::Paste(text.into())])
    }

    fn click(&mut self, text: &str, times: usize) -> &mut dyn Screen {
        let (pos, button, modifiers) =
            (self.point_at(text), PointerButton::Primary, Modifiers::NONE);
        // Long enough that it makes no double click with one before.
        self.0.run_steps(35);
        for pressed in [true, false].repeat(times) {
            self.0.event(Event::PointerButton { pos, button, pressed, modifiers });
            self.0.step();
        }
        self.send([])
    }

    fn wheel(&mut self, text: &str) -> &mut dyn Screen {
        self.point_at(text);
        let (unit, phase, modifiers) = (MouseWheelUnit::Point, TouchPhase::Move, Modifiers::NONE);
        let source = egui::MouseWheelSource::Wheel;
        self.send([Event::MouseWheel { unit, delta: vec2(0.0, -900.0), phase, source, modifiers }])
    }

    /// Looks at what is painted, and not at what the views or screen readers are told.
    fn find(&mut self, text: &str) -> Option<(f32, f32)> {
        self.0.run();
        let mut found = None;
        for clipped in &self.0.output().shapes {
            each_shape(&clipped.shape, &mut |shape| {
                if let Shape::Text(shape) = shape
                    && shape.galley.text().contains(text)
                {
                    let start = shape.galley.rect.translate(shape.pos.to_vec2()).left_center();
                    found =
                        found.or(clipped.clip_rect.contains(start).then_some((start.x, start.y)));
                }
            });
        }
        found
    }

    fn is_focused(&mut self, view: &dyn AsView) -> bool {
        self.0.run();
        self.0.state().as_ref().unwrap().focused() == Some(view.as_view())
    }
}

fn each_shape(shape: &Shape, visit: &mut dyn FnMut(&Shape)) {
    match shape {
        Shape::Vec(shapes) => shapes.iter().for_each(|shape| each_shape(shape, visit)),
        shape => visit(shape),
    }
}
