use std::cell::RefCell;
use std::fs;
use std::path::PathBuf;
use std::time::Duration;

use binding::tasks::{block_on, sleep};
use binding_terminal::{KeyCode, TestTerminal};
use reading_list::{App, Places};
use tempfile::TempDir;

pub const BOOKS: &str = include_str!("../files/books.json");

/// A list and a data folder of their own.
pub struct Home {
    root: TempDir,
    data: &'static str,
}

impl Home {
    pub fn empty() -> Self {
        Self { root: tempfile::tempdir().unwrap(), data: "" }
    }

    /// Puts the data folder below the list's.
    #[cfg(unix)]
    pub fn with_data_in(self, data: &'static str) -> Self {
        Self { data, ..self }
    }

    pub fn with(list: impl AsRef<[u8]>) -> Self {
        let home = Self::empty();
        fs::write(home.list(), list).unwrap();
        home
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.root.path().canonicalize().unwrap().join(name)
    }

    pub fn list(&self) -> PathBuf {
        self.path("list.json")
    }

    pub fn text(&self) -> String {
        fs::read_to_string(self.list()).unwrap()
    }

    /// With no list, it is the app's own that opens.
    pub fn places(&self) -> Places {
        Places::new(Some(self.list()).filter(|list| list.exists()), Some(self.path(self.data)))
            .unwrap()
    }

    /// One whole run, which must end well.
    pub fn run(&self, act: impl FnOnce(&mut TestTerminal<'_>)) {
        assert_eq!(self.run_for_messages(act), [""; 0]);
    }

    /// One whole run. Gives what it would print as it ends.
    pub fn run_for_messages(&self, act: impl FnOnce(&mut TestTerminal<'_>)) -> Vec<String> {
        let app = App::start(self.places(), "en".into());
        let layout = app.layout();
        let mut terminal = TestTerminal::new(&layout, 80, 30);
        terminal.wait_for("[ ");
        act(&mut terminal);
        let messages = RefCell::new(Vec::new());
        let result = app.finish(|warning| messages.borrow_mut().push(warning.to_owned()));
        messages.take().into_iter().chain(result.err().map(|error| error.to_string())).collect()
    }
}

/// What a user does, by what is on screen.
pub trait User {
    /// Lets other threads work until `text` shows.
    fn wait_for(&mut self, text: &str) -> &mut Self;
    fn sees(&mut self, text: &str) -> &mut Self;
    fn misses(&mut self, text: &str) -> &mut Self;
    /// Replaces the text of the field with this label.
    fn fill(&mut self, label: &str, text: &str) -> &mut Self;
    /// Finds a book by a search, and opens its form.
    fn edit(&mut self, search: &str) -> &mut Self;
}

/// The screen with each run of spaces as one.
fn squeezed(terminal: &mut TestTerminal<'_>) -> String {
    terminal.text().split(' ').filter(|word| !word.is_empty()).collect::<Vec<_>>().join(" ")
}

impl User for TestTerminal<'_> {
    fn wait_for(&mut self, text: &str) -> &mut Self {
        for _ in 0..30_000 {
            if squeezed(self).contains(text) {
                break;
            }
            block_on(sleep(Duration::from_millis(2)));
        }
        self.sees(text)
    }

    #[track_caller]
    fn sees(&mut self, text: &str) -> &mut Self {
        assert!(squeezed(self).contains(text), "no {text:?} in\n{}", self.text());
        self
    }

    #[track_caller]
    fn misses(&mut self, text: &str) -> &mut Self {
        assert!(!squeezed(self).contains(text), "{text:?} is in\n{}", self.text());
        self
    }

    fn fill(&mut self, label: &str, text: &str) -> &mut Self {
        let (column, row) = self.sees(label).find(label).unwrap();
        self.click(column + 20, row).press(KeyCode::End);
        (0..30).for_each(|_| _ = self.press(KeyCode::Backspace));
        self.type_text(text)
    }

    fn edit(&mut self, search: &str) -> &mut Self {
        self.press(KeyCode::Esc).click_text("Search by").type_text(search);
        self.press(KeyCode::Enter).press(KeyCode::Enter).sees("Edit book")
    }
}
