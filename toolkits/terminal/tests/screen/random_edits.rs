//! Random keys, against a plain model of a text and its selection.

use binding_terminal::KeyCode::{Backspace, Char, Delete, End, Home, Left, Right};
use binding_terminal::{KeyEvent, KeyModifiers, TestTerminal};
use binding_views::input::TextField;
use binding_views::{AsView, View};
use unicode_segmentation::UnicodeSegmentation;

use crate::support::*;

const STEPS: usize = 60;

#[derive(Default)]
struct Model {
    text: String,
    anchor: usize,
    cursor: usize,
    clipboard: String,
}

impl Model {
    fn boundaries(&self) -> impl DoubleEndedIterator<Item = usize> {
        self.text.grapheme_indices(true).map(|(at, _)| at).chain([self.text.len()])
    }

    fn neighbour(&self, forward: bool) -> usize {
        let after = self.boundaries().find(|at| *at > self.cursor);
        let before = self.boundaries().rfind(|at| *at < self.cursor);
        if forward { after } else { before }.unwrap_or(self.cursor)
    }

    fn selected(&self) -> std::ops::Range<usize> {
        self.anchor.min(self.cursor)..self.anchor.max(self.cursor)
    }

    fn go(&mut self, to: usize, selects: bool) {
        (self.anchor, self.cursor) = (if selects { self.anchor } else { to }, to);
    }

    fn insert(&mut self, text: &str) {
        let selected = self.selected();
        self.text.replace_range(selected.clone(), text);
        let end = self.boundaries().find(|at| *at >= selected.start + text.len());
        self.go(end.unwrap(), false);
    }
}

/// Does one thing to both.
fn act(
    random: &mut fastrand::Rng,
    terminal: &mut TestTerminal<'_>,
    model: &mut Model,
    line_break: &str,
) {
    let (forward, selects, selected) = (random.bool(), random.bool(), model.selected());
    let held = if selects { KeyModifiers::SHIFT } else { KeyModifiers::NONE };
    match random.u8(..16) {
        0..4 => {
            let c = random.choice(['a', ' ', '日', '\u{301}', '🇦', '👩', '\u{200d}']).unwrap();
            terminal.press(Char(c));
            model.insert(&c.to_string());
        }
        4..9 => {
            terminal.press(KeyEvent::new(if forward { Right } else { Left }, held));
            let end = if forward { selected.end } else { selected.start };
            model.go(
                if selects || selected.is_empty() { model.neighbour(forward) } else { end },
                selects,
            );
        }
        9 => {
            terminal.press(KeyEvent::new(
                if forward { End } else { Home },
                held | KeyModifiers::CONTROL,
            ));
            model.go(if forward { model.text.len() } else { 0 }, selects);
        }
        10 | 11 => {
            terminal.press(if forward { Delete } else { Backspace });
            if selected.is_empty() {
                model.go(model.neighbour(forward), true);
            }
            model.insert("");
        }
        12 => {
            terminal.paste("語e\u{301}\r\nx");
            model.insert(&format!("語e\u{301}{line_break}x"));
        }
        13 if !selected.is_empty() => {
            terminal.press(alt(if forward { 'x' } else { 'c' }));
            model.clipboard = model.text[selected].to_owned();
            if forward {
                model.insert("");
            }
        }
        14 if !model.clipboard.is_empty() => {
            terminal.press(alt('v'));
            model.insert(&model.clipboard.clone());
        }
        15 if forward && selects => {
            terminal.press(alt('a'));
            (model.anchor, model.cursor) = (0, model.text.len());
        }
        _ => {}
    }
}

fn check(view: &View, seed: u64, line_break: &str) {
    let (field, mut random) = (TextField::of(view).unwrap(), fastrand::Rng::with_seed(seed));
    let first = field.text();
    field.set_cursor(0);
    let mut model = Model { text: first.clone(), ..Model::default() };
    let mut terminal = TestTerminal::with_root(view, random.u16(2..12), 3);
    for _ in 0..STEPS {
        act(&mut random, &mut terminal, &mut model, line_break);
        assert_eq!((&field.text(), field.cursor()), (&model.text, model.cursor), "seed {seed}");
        assert!(terminal.cursor().is_some(), "seed {seed}");
    }
    for (key, text) in [('z', &first), ('y', &model.text), ('z', &first)] {
        (0..STEPS).for_each(|_| _ = terminal.press(alt(key)));
        assert_eq!(&field.text(), text, "seed {seed}");
    }
}

#[test]
fn fields_edit_as_the_model_does_and_undo_and_redo_all_of_it() {
    for seed in 0..60 {
        check(&field("o\u{308}ne 二").as_view(), seed, " ");
        check(&text_area("o\u{308}ne\r\n\t二").as_view(), seed, "\n");
    }
}
