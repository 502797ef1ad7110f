use binding::Binding;
use binding::tasks::TestClock;
use binding_terminal::{KeyCode, KeyEvent, KeyModifiers, TestTerminal};
use binding_views::AsView;

use crate::{Backend, Key, Screen};

pub struct Terminal;

impl Backend for Terminal {
    fn show<B: Binding<Root: AsView> + Clone + 'static>(binding: &B) -> impl Screen {
        Shown { terminal: TestTerminal::new(binding, 40, 10), clock: TestClock::install() }
    }
}

struct Shown<'a> {
    terminal: TestTerminal<'a>,
    /// Decides what is a double click.
    clock: TestClock,
}

impl Shown<'_> {
    fn cell(&mut self, text: &str) -> (u16, u16) {
        let (x, y) = self.find(text).unwrap_or_else(|| panic!("{text:?} is not in sight"));
        (x as u16, y as u16)
    }
}

impl Screen for Shown<'_> {
    fn press(&mut self, key: Key) -> &mut dyn Screen {
        let code = match key {
            Key::Tab => KeyCode::Tab,
            Key::BackTab => KeyCode::BackTab,
            Key::Enter => KeyCode::Enter,
            Key::Space => KeyCode::Char(' '),
            Key::Escape => KeyCode::Esc,
            Key::Backspace => KeyCode::Backspace,
            Key::Delete => KeyCode::Delete,
            Key::Left | Key::ShiftLeft => KeyCode::Left,
            Key::Right => KeyCode::Right,
            Key::Up => KeyCode::Up,
            Key::Down | Key::ShiftDown => KeyCode::Down,
            Key::Home | Key::ShiftHome => KeyCode::Home,
            Key::End => KeyCode::End,
            Key::PageUp => KeyCode::PageUp,
            Key::PageDown => KeyCode::PageDown,
            Key::F2 => KeyCode::F(2),
            Key::Ctrl(letter) => KeyCode::Char(letter),
        };
        let modifiers = match key {
            Key::Ctrl(_) => KeyModifiers::CONTROL,
            Key::ShiftLeft | Key::ShiftDown | Key::ShiftHome => KeyModifiers::SHIFT,
            _ => KeyModifiers::NONE,
        };
        self.terminal.press(KeyEvent::new(code, modifiers));
        self
    }

    fn type_text(&mut self, text: &str) -> &mut dyn Screen {
        self.terminal.type_text(text);
        self
    }

    fn paste(&mut self, text: &str) -> &mut dyn Screen {
        self.terminal.paste(text);
        self
    }

    fn click(&mut self, text: &str, times: usize) -> &mut dyn Screen {
        let (x, y) = self.cell(text);
        self.clock.advance(std::time::Duration::from_secs(1));
        (0..times).for_each(|_| _ = self.terminal.click(x, y));
        self
    }

    fn wheel(&mut self, text: &str) -> &mut dyn Screen {
        let (x, y) = self.cell(text);
        self.terminal.wheel(x, y, 10);
        self
    }

    fn find(&mut self, text: &str) -> Option<(f32, f32)> {
        self.terminal.find(text).map(|(x, y)| (x.into(), y.into()))
    }

    fn is_focused(&mut self, view: &dyn AsView) -> bool {
        self.terminal.is_focused(&view.as_view())
    }
}
