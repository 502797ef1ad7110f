//! Times the app with 100,000 books, from each input to the drawn screen of a terminal in memory.

use std::error::Error;
use std::fs;
use std::time::{Duration, Instant};

use binding::tasks::{block_on, sleep};
use binding_terminal::{KeyCode, TestTerminal};
use reading_list::{App, Places};

const BOOKS: usize = 100_000;
const ROUNDS: usize = 5;

fn list() -> String {
    let mut random = fastrand::Rng::with_seed(1);
    let mut word = || {
        let syllables = ["an", "be", "co", "dé", "el", "fi", "mar", "or", "ri", "sto", "the", "u"];
        (0..random.usize(2..5)).filter_map(|_| random.choice(syllables)).collect::<String>()
    };
    let book = |n| {
        let ([a, b, c, first, last], year) = ([(); 5].map(|()| word()), 1500 + n % 500);
        let author = format!(r#"{{"firstName": "{first}", "lastName": "{last}"}}"#);
        format!(r#"{{"title": "{a} {b} {c}", "author": {author}, "year": "{year}"}}"#)
    };
    format!("{{\"books\": [\n{}\n]}}", (0..BOOKS).map(book).collect::<Vec<_>>().join(",\n"))
}

#[derive(Default)]
struct Times(Vec<(&'static str, Vec<Duration>)>);

impl Times {
    fn of<R>(&mut self, name: &'static str, action: impl FnOnce() -> R) {
        let start = Instant::now();
        action();
        match self.0.iter_mut().find(|(known, _)| *known == name) {
            Some((_, times)) => times.push(start.elapsed()),
            None => self.0.push((name, vec![start.elapsed()])),
        }
    }
}

fn wait_for(terminal: &mut TestTerminal<'_>, text: &str) {
    while !terminal.text().contains(text) {
        block_on(sleep(Duration::from_millis(10)));
    }
}

fn round(list: &str, times: &mut Times) -> Result<(), Box<dyn Error>> {
    let folder = tempfile::tempdir()?;
    fs::write(folder.path().join("books.json"), list)?;
    let app = App::start(Places::new(None, Some(folder.path().into()))?, "en".into());
    let layout = app.layout();
    let terminal = &mut TestTerminal::new(&layout, 80, 24);

    times.of("open", || wait_for(terminal, "100000 books"));
    for key in "mar sto".chars().map(KeyCode::Char).chain([KeyCode::Backspace; 7]) {
        times.of("a key in the search", || terminal.press(key).text());
    }
    terminal.press(KeyCode::Enter);
    for key in [KeyCode::Down, KeyCode::PageDown, KeyCode::End, KeyCode::PageUp].repeat(10) {
        times.of("a key that scrolls", || terminal.press(key).text());
    }
    terminal.press(KeyCode::Enter).type_text("!");
    times.of("from the form to the list", || terminal.press(KeyCode::Enter).text());
    times.of("the save, in the background", || wait_for(terminal, "Saved"));
    app.finish(|warning| eprintln!("{warning}"))
}

fn main() -> Result<(), Box<dyn Error>> {
    let (list, mut times) = (list(), Times::default());
    (0..ROUNDS).try_for_each(|_| round(&list, &mut times))?;
    println!("{BOOKS} books, {:.1} MB", list.len() as f64 / 1e6);
    for (name, mut times) in times.0 {
        times.sort();
        let (median, worst) = (times[times.len() / 2], times[times.len() - 1]);
        println!("{name:30} median {median:>8.1?}  worst {worst:>8.1?}");
    }
    Ok(())
}
