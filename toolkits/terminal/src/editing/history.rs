//! The steps that undo and redo go through.

use std::collections::VecDeque;

use super::command::Way;
use crate::text::Change;

const MAX_STEPS: usize = 1000;
/// Of removed and inserted text. The newest step is kept whatever its size.
const MAX_BYTES: usize = 8 << 20;

/// The two ends of a selection, which are the same if nothing is selected.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct Selection {
    pub anchor: usize,
    pub cursor: usize,
}

impl Selection {
    pub fn at(cursor: usize) -> Self {
        Self { anchor: cursor, cursor }
    }
}

/// A kind of edit that makes one step with those of its kind just before it.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Run {
    Typing,
    Deleting(Way),
}

struct Step {
    start: usize,
    removed: String,
    inserted: String,
    before: Selection,
    cursor_after: usize,
}

impl Step {
    fn revert(&self, text: &mut String) {
        text.replace_range(self.start..self.start + self.inserted.len(), &self.removed);
    }

    fn bytes(&self) -> usize {
        self.removed.len() + self.inserted.len()
    }
}

pub(super) struct History {
    /// What the steps that are done lead to. The field has another text if its model has corrected an undo.
    text: String,
    done: VecDeque<Step>,
    undone: Vec<Step>,
    run: Option<Run>,
}

impl History {
    pub fn new(text: &str) -> Self {
        Self { text: text.to_owned(), done: VecDeque::new(), undone: Vec::new(), run: None }
    }

    /// Notes an edit that led to `text`, once the model has had its say.
    pub fn record(
        &mut self,
        text: &str,
        mut before: Selection,
        cursor_after: usize,
        run: Option<Run>,
    ) {
        if let Some(last) = self.done.pop_back_if(|_| run.is_some() && run == self.run) {
            last.revert(&mut self.text);
            before = last.before;
        }
        self.undone.clear();
        self.run = None;
        if text != self.text {
            let Change { old, new } = Change::between(&self.text, text);
            let (start, removed, inserted) = (old.start, self.text[old].into(), text[new].into());
            self.done.push_back(Step { start, removed, inserted, before, cursor_after });
            text.clone_into(&mut self.text);
            self.run = run;
        }
        let mut bytes: usize = self.done.iter().map(Step::bytes).sum();
        while self.done.len() > MAX_STEPS || (bytes > MAX_BYTES && self.done.len() > 1) {
            bytes -= self.done.pop_front().map_or(0, |step| step.bytes());
        }
    }

    /// Makes the next edit a step of its own.
    pub fn end_run(&mut self) {
        self.run = None;
    }

    /// The text and the selection before the last step.
    pub fn undo(&mut self) -> Option<(String, Selection)> {
        let step = self.done.pop_back()?;
        step.revert(&mut self.text);
        let selection = step.before;
        self.undone.push(step);
        self.end_run();
        Some((self.text.clone(), selection))
    }

    /// The text and the selection after the step that was last undone.
    pub fn redo(&mut self) -> Option<(String, Selection)> {
        let step = self.undone.pop()?;
        self.text.replace_range(step.start..step.start + step.removed.len(), &step.inserted);
        let selection = Selection::at(step.cursor_after);
        self.done.push_back(step);
        Some((self.text.clone(), selection))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn steps_kept(texts: impl Iterator<Item = String>) -> usize {
        let mut history = History::new("");
        texts.for_each(|text| history.record(&text, Selection::at(0), 0, None));
        std::iter::from_fn(|| history.undo()).count()
    }

    #[test]
    fn the_oldest_steps_give_way() {
        assert_eq!(steps_kept((0..MAX_STEPS + 9).map(|n| n.to_string())), MAX_STEPS);
        assert_eq!(steps_kept((0..9).map(|n| n.to_string().repeat(MAX_BYTES / 4))), 2);
        assert_eq!(steps_kept((0..2).map(|n| n.to_string().repeat(MAX_BYTES))), 1);
    }
}
