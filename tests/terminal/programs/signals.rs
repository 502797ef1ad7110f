//! A program that says what it has heard, and "saves" by printing its text when `run` returns.
//!
//! Its arguments are its steps: `run`, `handle` for `SIGTERM` and `SIGTSTP`, and `wait` for a line.

use std::io;
use std::{env, process, thread};

use binding::prelude::*;
use binding_views::prelude::*;

#[derive(Bindable, Default)]
struct Notes {
    text: String,
    backs: u32,
    handled: u32,
}

impl NotesModel {
    /// Enter does what the text says.
    fn obey(&self) {
        match self.text.get().as_str() {
            "handle" => self.handle_signals(),
            "hang" => {
                println!("Hanging");
                loop {
                    thread::park();
                }
            }
            _ => return,
        }
        self.text.set("obeyed".into());
    }

    #[cfg(unix)]
    fn handle_signals(&self) {
        use signal_hook::consts::{SIGTERM, SIGTSTP};

        let mut signals = signal_hook::iterator::Signals::new([SIGTERM, SIGTSTP]).unwrap();
        let remote = Remote::new(self.clone());
        thread::spawn(move || {
            for _ in signals.forever() {
                _ = remote.post(|notes| notes.handled.update(|count| *count += 1));
            }
        });
    }

    #[cfg(not(unix))]
    fn handle_signals(&self) {}
}

bind! {
    struct NotesBinding(notes: NotesModel);

    <Column>
        <EditText text<=>{notes.text} on_submit={notes.obey} />
        <TextView text={format!("{} backs, {} handled", notes.backs, notes.handled)} />
        <TextView text={format!("{} by {}.", window().width, window().height)} />
        <TextView text={format!("process {}.", process::id())} />
    </Column>
}

fn main() -> io::Result<()> {
    let notes = Notes::default().into_model();
    let _back = window().on_back({
        let notes = notes.clone();
        move || notes.backs.update(|count| *count += 1)
    });
    for (number, step) in env::args().enumerate().skip(1) {
        match step.as_str() {
            "run" => {
                binding_terminal::run(NotesBinding::inflate(notes.clone()))?;
                let text = notes.text.get();
                if let Some(path) = env::var_os("SAVE_TO") {
                    std::fs::write(path, &text)?;
                } else {
                    println!("Step {number} saved <{text}>");
                }
            }
            "handle" => notes.handle_signals(),
            _ => {
                println!("Step {number} waits");
                io::stdin().read_line(&mut String::new())?;
            }
        }
    }
    Ok(())
}
