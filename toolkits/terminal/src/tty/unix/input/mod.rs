//! Turns the terminal's bytes into events. It does no I/O, and is told the time.
//!
//! The byte ESC is the Esc key, a prefix for Alt, and the start of every sequence. Only what follows
//! it, and how soon, tells which. crossterm's reader decides from one read and two bytes, so it
//! types the rest of a sequence that is split or that follows an ESC.

mod grammar;
mod meaning;
#[cfg(test)]
mod tests;

use std::collections::VecDeque;
use std::mem;
use std::time::{Duration, Instant};

use crossterm::event::{Event, KeyCode};

use grammar::{ESC, Progress};

const PASTE_START: &[u8] = b"[200~";
const PASTE_END: &[u8] = b"\x1b[201~";

/// How long to wait for more of what could be a whole key, such as Esc or Alt-`[`.
const KEY_PATIENCE: Duration = Duration::from_millis(75);
/// How long to wait for more of a sequence, and of a paste.
const SEQUENCE_PATIENCE: Duration = Duration::from_millis(500);
const PASTE_PATIENCE: Duration = Duration::from_secs(3);
/// How long after what was taken for a key the rest of a sequence is still recognised.
const SECOND_CHANCE: Duration = Duration::from_secs(1);

#[derive(Default)]
pub(super) struct Parser {
    events: VecDeque<Event>,
    begun: Begun,
    paste: Option<Vec<u8>>,
    /// The body of a sequence that was waited for in vain.
    overdue: Option<Vec<u8>>,
    last_read: Option<Instant>,
}

/// A key or a sequence whose end is yet to come.
#[derive(Default)]
struct Begun {
    /// It starts with no ESC, with one, or with two.
    escapes: usize,
    /// What follows them: a sequence's body, or some of a character.
    rest: Vec<u8>,
    /// Whether `rest` began in a later read. A terminal sends Alt with its key in one piece.
    is_apart: bool,
}

impl Begun {
    fn is_sequence(&self) -> bool {
        self.escapes > 0 && self.rest.first().is_none_or(|byte| grammar::starts_body(*byte))
    }

    fn is_string(&self) -> bool {
        self.rest.first().is_some_and(|byte| grammar::starts_string(*byte))
    }

    /// Whether this is best read as Esc and then typed text, if it turns out to mean nothing else.
    fn looks_typed(&self) -> bool {
        self.is_apart
            && !self.rest.iter().any(u8::is_ascii_digit)
            && !grammar::is_report(&self.rest)
    }
}

impl Parser {
    pub fn has_event(&self) -> bool {
        !self.events.is_empty()
    }

    pub fn next_event(&mut self) -> Option<Event> {
        self.events.pop_front()
    }

    /// Takes the bytes of one read.
    pub fn feed(&mut self, bytes: &[u8], now: Instant) {
        let used = self.finish_overdue(bytes, now).unwrap_or(0);
        self.last_read = Some(now);
        if self.begun.escapes > 0 && self.begun.rest.is_empty() {
            self.begun.is_apart = bytes.first() != Some(&ESC);
        }
        self.push_all(&bytes[used..]);
    }

    /// When to call [`give_up`](Self::give_up), if nothing more has come by then.
    pub fn deadline(&self) -> Option<Instant> {
        let patience = match self.begun.rest.len() {
            _ if self.paste.is_some() => PASTE_PATIENCE,
            _ if !self.begun.is_sequence() => return None,
            0 | 1 => KEY_PATIENCE,
            _ => SEQUENCE_PATIENCE,
        };
        Some(self.last_read? + patience)
    }

    /// Makes the best of what has come.
    pub fn give_up(&mut self) {
        if self.paste.is_some() {
            return self.end_paste();
        }
        self.overdue = Some(self.begun.rest.clone());
        self.abandon();
    }

    fn push_all(&mut self, bytes: &[u8]) {
        bytes.iter().for_each(|byte| self.push(*byte));
    }

    fn push(&mut self, byte: u8) {
        if let Some(paste) = &mut self.paste {
            paste.push(byte);
            if paste.ends_with(PASTE_END) {
                paste.truncate(paste.len() - PASTE_END.len());
                self.end_paste();
            }
        } else if byte == ESC && self.begun.rest.is_empty() {
            if self.begun.escapes == 2 {
                self.press_escape(1);
            } else {
                self.begun.escapes += 1;
            }
        } else {
            self.begun.rest.push(byte);
            let is_sequence = self.begun.is_sequence();
            let judge = if is_sequence { grammar::of_body } else { grammar::of_character };
            match judge(&self.begun.rest) {
                Progress::Unfinished => {}
                Progress::Whole if is_sequence => self.finish_sequence(),
                Progress::Whole => self.finish_as_keys(self.begun.rest.len()),
                Progress::Broken(count) => {
                    let next = self.begun.rest.split_off(self.begun.rest.len() - count);
                    self.abandon();
                    self.push_all(&next);
                }
            }
        }
    }

    fn finish_sequence(&mut self) {
        let (event, is_string) = (meaning::of_body(&self.begun.rest), self.begun.is_string());
        if event.is_none() && !is_string && self.begun.looks_typed() {
            return self.finish_as_keys(1);
        }
        let Begun { escapes, rest: body, .. } = mem::take(&mut self.begun);
        let is_key = !(is_string || grammar::is_report(&body) || body == PASTE_START)
            && event.as_ref().is_none_or(|event| matches!(event, Event::Key(_)));
        // A second ESC is Alt before a key. Before anything else, the user has pressed Esc.
        if escapes == 2 && is_key {
            return self.events.extend(event.map(meaning::with_alt));
        }
        self.press_escape(escapes - 1);
        self.events.extend(event);
        self.paste = (body == PASTE_START).then(Vec::new);
    }

    /// Reads what has begun as keys, of which the first after the ESCs has `length` bytes.
    fn finish_as_keys(&mut self, length: usize) {
        let Begun { escapes, rest, is_apart } = mem::take(&mut self.begun);
        let (first, others) = rest.split_at(length);
        let has_alt = escapes > 0 && !is_apart && !first.is_empty();
        self.press_escape(escapes - usize::from(has_alt));
        let key = meaning::of_character(first);
        self.events.extend(if has_alt { key.map(meaning::with_alt) } else { key });
        self.push_all(others);
    }

    /// Ends what will never be whole. What may be keys acts, and a piece of a sequence is dropped.
    fn abandon(&mut self) {
        let rest = &self.begun.rest;
        if rest.len() <= 1 || !self.begun.is_sequence() {
            self.finish_as_keys(rest.len());
        } else if self.begun.looks_typed() || self.begun.is_string() && !grammar::is_report(rest) {
            self.finish_as_keys(1);
        } else {
            self.begun = Begun::default();
        }
    }

    /// Takes the start of `bytes` for the late rest of a sequence, if no user would have typed it.
    /// Gives the number of bytes that this has used.
    fn finish_overdue(&mut self, bytes: &[u8], now: Instant) -> Option<usize> {
        let mut body = self.overdue.take()?;
        let early = body.len();
        let has_lapsed = early <= 1 && now > self.last_read? + SECOND_CHANCE;
        if has_lapsed
            || self.begun.escapes > 0
            || !grammar::starts_body(*body.first().or(bytes.first())?)
        {
            return None;
        }
        let mut bytes = bytes.iter();
        loop {
            body.push(*bytes.next()?);
            match grammar::of_body(&body) {
                Progress::Unfinished => {}
                Progress::Whole => break,
                Progress::Broken(_) => return None,
            }
        }
        let used = body.len() - early;
        let is_known = meaning::of_body(&body).is_some() || body == PASTE_START;
        let is_rest = match early {
            // After Esc a user may well type `[D`, or `[1]`.
            0 => {
                is_known && body.iter().any(u8::is_ascii_digit)
                    || used > 3 && grammar::is_report(&body)
            }
            _ => is_known || used > 1 || grammar::starts_string(body[0]),
        };
        is_rest.then(|| {
            self.begun = Begun { escapes: 1, rest: body, is_apart: false };
            self.finish_sequence();
            used
        })
    }

    fn end_paste(&mut self) {
        let text = self.paste.take().map(|bytes| String::from_utf8_lossy(&bytes).into_owned());
        self.events.extend(text.map(Event::Paste));
    }

    fn press_escape(&mut self, times: usize) {
        self.events.extend((0..times).map(|_| Event::Key(KeyCode::Esc.into())));
    }
}
