//! Times the app with 100,000 books, from each input to the drawn screen of a terminal in memory.

use std::error::Error;
use std::fs;
use std::time::{Duration, Instant};

use binding::tasks::{block_on, sleep};
use binding_terminal::{KeyCode, TestTerminal};
use cpu_time::ProcessTime;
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

/// By the clock, and in processor time, which other programs do not inflate.
#[derive(Default)]
struct Times(Vec<(&'static str, Vec<[Duration; 2]>)>);

impl Times {
    fn of<R>(&mut self, name: &'static str, action: impl FnOnce() -> R) {
        let start = (Instant::now(), ProcessTime::now());
        action();
        let taken = [start.0.elapsed(), start.1.elapsed()];
        match self.0.iter_mut().find(|(known, _)| *known == name) {
            Some((_, times)) => times.push(taken),
            None => self.0.push((name, vec![taken])),
        }
    }
}

fn wait_for(terminal: &mut TestTerminal<'_>, text: &str) {
    while !terminal.text().contains(text) {
        block_on(sleep(Duration::from_millis(25)));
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
    for (name, times) in times.0 {
        let [clock, processor] = [0, 1].map(|kind| {
            let mut times: Vec<_> = times.iter().map(|taken| taken[kind]).collect();
            times.sort();
            format!(
                "median {:>7.1?}, worst {:>7.1?}",
                times[times.len() / 2],
                times[times.len() - 1]
            )
        });
        println!("{name:28} clock: {clock}   processor: {processor}");
    }
    Ok(())
}
