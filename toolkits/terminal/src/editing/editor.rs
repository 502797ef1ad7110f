//! The selection and the history of one field.
//!
//! The view owns the text and the cursor, and a program may change them between two keys. What it changes in the
//! frame that follows an edit is a correction of that edit. Any other change of the text ends the history.

use std::ops::Range;

use binding_views::input::TextField;

use super::command::{Command, Reach, Way};
use super::history::{History, Run, Selection};
use super::{Page, motion};

/// What was last cut or copied in any field.
#[derive(Default)]
pub(crate) struct Clipboard {
    text: String,
    is_new: bool,
}

impl Clipboard {
    /// The text, once after each copy, for the terminal's own clipboard.
    pub fn take_new(&mut self) -> Option<&str> {
        std::mem::take(&mut self.is_new).then_some(&self.text)
    }
}

/// What the user has done, which a model may yet correct.
enum Pending {
    Edit {
        before: Selection,
        run: Option<Run>,
    },
    /// An undo or a redo, which led to this text and selection.
    Return(String, Selection),
}

pub(crate) struct Editor {
    pub field: TextField,
    /// The field's text, as of the last [`catch_up`](Self::catch_up).
    pub text: String,
    /// A text area has one from its first layout.
    pub page: Option<Page>,
    selection: Selection,
    history: History,
    history_key: u64,
    pending: Option<Pending>,
}

impl Editor {
    pub fn new(field: TextField) -> Self {
        let (text, selection) = (field.text(), Selection::at(field.cursor()));
        let (history, history_key) = (History::new(&text), field.history_key());
        Self { field, text, page: None, selection, history, history_key, pending: None }
    }

    /// Takes on what the field has. After an edit, call it once the frame has run.
    pub fn catch_up(&mut self) {
        if self.history_key != self.field.history_key() {
            *self = Self::new(self.field.clone());
        }
        let (is_changed, cursor) = (!self.field.has_text(&self.text), self.field.cursor());
        if is_changed {
            let old = std::mem::replace(&mut self.text, self.field.text());
            self.page.iter_mut().for_each(|page| page.change(&old, &self.text));
        }
        let mut selection = Selection::at(cursor);
        match self.pending.take() {
            Some(Pending::Edit { before, run }) if is_changed => {
                self.history.record(&self.text, before, cursor, run);
            }
            Some(Pending::Return(text, wanted))
                if text == self.text && motion::is_boundary(&text, wanted.anchor) =>
            {
                selection.anchor = wanted.anchor;
            }
            Some(_) => {}
            None if is_changed => self.history = History::new(&self.text),
            None if cursor != self.selection.cursor => self.history.end_run(),
            None => return,
        }
        if selection != self.selection {
            self.page.iter_mut().for_each(Page::cursor_moved);
        }
        self.selection = selection;
    }

    /// Gives a text area its size.
    pub fn resize(&mut self, width: usize, height: usize) {
        if self.field.is_multiline() {
            let page = self.page.get_or_insert_with(|| Page::new(&self.text, width));
            page.resize(&self.text, width, height);
        }
    }

    /// Notes that the focus has gone. Whoever comes to a secret next must not get back what was deleted.
    pub fn leave(&mut self) {
        self.selection.anchor = self.selection.cursor;
        self.history.end_run();
        self.page.iter_mut().for_each(Page::cursor_moved);
        if self.field.is_secret() {
            self.history = History::new(&self.text);
        }
    }

    pub fn selected(&self) -> Range<usize> {
        let Selection { anchor, cursor } = self.selection;
        anchor.min(cursor)..anchor.max(cursor)
    }

    /// Carries out `command`, and says whether the field has a use for it.
    pub fn run(&mut self, command: Command, clipboard: &mut Clipboard) -> bool {
        let (selected, cursor) = (self.selected(), self.selection.cursor);
        match command {
            Command::Type('\n') => self.replace(selected, "\n", None),
            Command::Type(c) => self.replace(selected, &c.to_string(), Some(Run::Typing)),
            Command::Move(way, Reach::Row | Reach::Page)
                if self.page.as_ref().is_none_or(|page| page.is_at_edge(cursor, way)) =>
            {
                return false;
            }
            Command::Move(way, Reach::Grapheme) if !selected.is_empty() => {
                self.page.iter_mut().for_each(Page::cursor_moved);
                self.move_to(motion::end_of(selected, way), false);
            }
            Command::Move(way, reach) | Command::Select(way, reach) => {
                let target = self.target(way, reach);
                self.move_to(target, matches!(command, Command::Select(..)));
            }
            Command::Delete(..) if !selected.is_empty() => self.replace(selected, "", None),
            Command::Delete(way, reach) => {
                let mut target = self.target(way, reach);
                if target == cursor {
                    // At the end of a line, what goes is the line break.
                    target = motion::by_grapheme(&self.text, cursor, way);
                }
                let run = (reach == Reach::Grapheme).then_some(Run::Deleting(way));
                self.replace(target.min(cursor)..target.max(cursor), "", run);
            }
            Command::SelectAll => self.select(0..self.text.len()),
            Command::Cut | Command::Copy if selected.is_empty() || self.field.is_secret() => {}
            Command::Cut | Command::Copy => {
                *clipboard =
                    Clipboard { text: self.text[selected.clone()].to_owned(), is_new: true };
                if matches!(command, Command::Cut) {
                    self.replace(selected, "", None);
                }
            }
            // A text area takes back what was cut as it was, whatever its line endings.
            Command::Paste if self.field.is_multiline() => self.insert(&clipboard.text),
            Command::Paste => self.paste(&clipboard.text),
            Command::Undo => self.go_through(History::undo),
            Command::Redo => self.go_through(History::redo),
        }
        true
    }

    /// Puts what the field takes of `pasted` in place of the selection, as one edit.
    pub fn paste(&mut self, pasted: &str) {
        self.insert(&self.field.pasted(pasted));
    }

    /// Moves the cursor. If it `selects`, the other end of the selection stays.
    pub fn move_to(&mut self, offset: usize, selects: bool) {
        self.field.set_cursor(offset);
        let cursor = self.field.cursor();
        let anchor = if selects { self.selection.anchor } else { cursor };
        self.selection = Selection { anchor, cursor };
        self.history.end_run();
    }

    /// Selects the word at the cursor.
    pub fn select_word(&mut self) {
        let word = || motion::word_at(&self.text, self.line(), self.selection.cursor);
        self.select(if self.field.is_secret() { self.line() } else { word() });
    }

    fn select(&mut self, range: Range<usize>) {
        self.page.iter_mut().for_each(Page::cursor_moved);
        self.move_to(range.start, false);
        self.move_to(range.end, true);
    }

    /// The cursor's line. A field of one line shows any line break as a space.
    fn line(&self) -> Range<usize> {
        if self.field.is_multiline() {
            motion::line_at(&self.text, self.selection.cursor)
        } else {
            0..self.text.len()
        }
    }

    fn target(&mut self, way: Way, reach: Reach) -> usize {
        let (text, cursor) = (&self.text, self.selection.cursor);
        match (&mut self.page, reach) {
            (Some(page), Reach::RowEnd | Reach::Row | Reach::Page) => {
                return page.go(text, cursor, way, reach);
            }
            (page, _) => page.iter_mut().for_each(Page::cursor_moved),
        }
        match reach {
            Reach::Grapheme => motion::by_grapheme(text, cursor, way),
            // A secret is one word, or the cursor would give away where its spaces are.
            Reach::Word if !self.field.is_secret() => {
                motion::by_word(text, self.line(), cursor, way)
            }
            Reach::TextEnd => motion::end_of(0..text.len(), way),
            _ => motion::end_of(self.line(), way),
        }
    }

    fn insert(&mut self, text: &str) {
        if !text.is_empty() {
            self.replace(self.selected(), text, None);
        }
    }

    fn replace(&mut self, range: Range<usize>, with: &str, run: Option<Run>) {
        let text = [&self.text[..range.start], with, &self.text[range.end..]].concat();
        self.edit(&text, range.start + with.len());
        self.pending = Some(Pending::Edit { before: self.selection, run });
    }

    fn go_through(&mut self, step: fn(&mut History) -> Option<(String, Selection)>) {
        if let Some((text, selection)) = step(&mut self.history) {
            self.edit(&text, selection.cursor);
            self.pending = Some(Pending::Return(text, selection));
        }
    }

    fn edit(&mut self, text: &str, cursor: usize) {
        self.page.iter_mut().for_each(Page::cursor_moved);
        self.field.perform_edit_with_cursor(text, cursor);
    }
}
