use std::cell::RefCell;
use std::io::{self, Write};
use std::rc::Rc;

use binding::Subscription;

use crate::text::{self, Glyph};

/// A fault that recurs in every frame must not fill the memory.
const MOST_MESSAGES: usize = 100;

/// Keeps the framework's diagnostics off the screen, and prints them when it drops.
pub(super) struct HeldDiagnostics {
    held: Rc<RefCell<Held>>,
    _handler: Subscription,
}

#[derive(Default)]
struct Held {
    /// Each distinct message, and how often it came.
    messages: Vec<(String, u64)>,
    left_out: u64,
}

impl HeldDiagnostics {
    /// Does nothing if the program handles them itself.
    pub fn start() -> Option<Self> {
        if binding::diagnostics::has_handler() {
            return None;
        }
        let held = Rc::new(RefCell::new(Held::default()));
        let handler = binding::diagnostics::set_handler({
            let held = held.clone();
            move |diagnostic| held.borrow_mut().add(diagnostic.to_string())
        });
        Some(Self { held, _handler: handler })
    }
}

impl Drop for HeldDiagnostics {
    fn drop(&mut self) {
        let _ = self.held.borrow().write(&mut io::stderr().lock());
    }
}

impl Held {
    fn add(&mut self, message: String) {
        if let Some((_, count)) = self.messages.iter_mut().find(|(held, _)| *held == message) {
            *count += 1;
        } else if self.messages.len() < MOST_MESSAGES {
            self.messages.push((message, 1));
        } else {
            self.left_out += 1;
        }
    }

    fn write(&self, out: &mut impl Write) -> io::Result<()> {
        for (message, count) in &self.messages {
            // A message may quote bound text.
            for line in text::lines(message) {
                writeln!(out, "{}", text::glyphs(line).map(Glyph::symbol).collect::<String>())?;
            }
            if *count > 1 {
                writeln!(out, "  ({count} times)")?;
            }
        }
        if self.left_out > 0 {
            writeln!(out, "and {} more diagnostics", self.left_out)?;
        }
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use binding_views::{Row, TextView};

    use super::*;

    fn printed(messages: impl IntoIterator<Item = String>) -> String {
        let (mut held, mut out) = (Held::default(), Vec::new());
        messages.into_iter().for_each(|message| held.add(message));
        held.write(&mut out).unwrap();
        String::from_utf8(out).unwrap()
    }

    #[test]
    fn a_repeated_message_is_printed_once_and_without_control_characters() {
        let printed = printed(["a\x1b", "b", "a\x1b"].map(String::from));
        assert_eq!(printed, "a\u{fffd}\n  (2 times)\nb\n");
    }

    #[test]
    fn a_handler_that_the_program_has_set_keeps_getting_them() {
        binding::bind! {
            struct Twins();
            <Row> for twin in [1, 1], key = twin { <TextView text={twin} /> } </Row>
        }
        let heard = binding::ObservableList::new();
        let log = heard.clone();
        let _own = binding::diagnostics::set_handler(move |problem| log.push(problem.clone()));
        let _held = HeldDiagnostics::start();
        let _twins = Twins::inflate();
        assert_eq!(heard.len(), 1);
    }

    #[test]
    fn messages_beyond_the_limit_are_only_counted() {
        let printed = printed((1..=MOST_MESSAGES + 5).map(|n| n.to_string()));
        assert!(printed.ends_with(&format!("\n{MOST_MESSAGES}\nand 5 more diagnostics\n")));
    }
}
