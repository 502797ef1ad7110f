//! What the screen does for text fields: it keeps an editor for each, and gives that its input.

use std::collections::HashMap;
use std::ops::Range;
use std::time::Instant;

use binding::tasks::now;
use binding_views::View;
use binding_views::input::{Focus, TextField};
use binding_views::layout::{Layout, Placed};

use super::list::DOUBLE_CLICK;
use super::{Canvas, bar, has_room_for_bar};
use crate::editing::{Clipboard, Command, Editor};
use crate::widgets::{Input, State, edit_text, text_area};

#[derive(Default)]
pub(super) struct Fields {
    editors: HashMap<View, Editor>,
    pub clipboard: Clipboard,
    focused: Option<View>,
    /// A click that a second one on the same cell would make a double click.
    last_click: Option<((usize, usize), Instant)>,
    /// Whether the button went down on a text area's bar.
    holds_bar: bool,
}

impl Fields {
    /// Catches up with the fields after a frame, and lets go of those that have left the tree.
    pub fn catch_up(&mut self, focus: &Focus) {
        self.editors.retain(|view, _| focus.knows(view));
        self.editors.values_mut().for_each(Editor::catch_up);
        self.follow(focus.view());
    }

    /// Notes where the focus is.
    fn follow(&mut self, focused: Option<&View>) {
        if self.focused.as_ref() != focused {
            let left = std::mem::replace(&mut self.focused, focused.cloned());
            left.and_then(|view| self.editors.get_mut(&view)).into_iter().for_each(Editor::leave);
            self.last_click = None;
        }
    }

    /// Gives `input` to the focused `view` if that is a field, and says whether it was used.
    pub fn handle(&mut self, view: &View, input: Input<'_>, state: &State) -> bool {
        self.follow(Some(view));
        let Some(editor) = editor_of(&mut self.editors, view) else { return false };
        // A burst of keys may reach a text area before it is first painted.
        if editor.page.is_none() {
            editor.resize(state.content.width, state.content.height);
        }
        let last_click = self.last_click.take();
        match input {
            Input::Key(key) => {
                let command = Command::of(key, editor.field.is_multiline());
                return command.is_some_and(|command| editor.run(command, &mut self.clipboard));
            }
            Input::Paste(text) => editor.paste(text),
            Input::Click { x, y } => {
                let overflows =
                    editor.page.as_ref().is_some_and(|page| page.part_in_sight().is_some());
                let width = state.content.width;
                self.holds_bar = overflows && has_room_for_bar(width) && x + 1 == width;
                if self.holds_bar {
                    editor.page.iter_mut().for_each(|page| page.seek(y));
                    return true;
                }
                let offset = offset_at(editor, x.cast_signed(), y.cast_signed(), state);
                editor.move_to(offset, false);
                if last_click
                    .is_some_and(|(cell, time)| cell == (x, y) && now() - time <= DOUBLE_CLICK)
                {
                    editor.select_word();
                } else {
                    self.last_click = Some(((x, y), now()));
                }
            }
            _ => return false,
        }
        true
    }

    /// Follows a drag if `view` is a field, and says whether it is. The cell may be outside it, which scrolls.
    pub fn drag(&mut self, view: &View, x: isize, y: isize, state: &State) -> bool {
        let Some(editor) = editor_of(&mut self.editors, view) else { return false };
        self.last_click = None;
        if let Some(page) = editor.page.as_mut().filter(|_| self.holds_bar) {
            page.seek(y.max(0).cast_unsigned());
        } else {
            let offset = offset_at(editor, x, y, state);
            editor.move_to(offset, true);
        }
        true
    }

    /// Scrolls `view` if that is a text area, and says whether it moved.
    pub fn turn_wheel(&mut self, view: &View, rows: isize) -> bool {
        let page = self.editors.get_mut(view).and_then(|editor| editor.page.as_mut());
        page.is_some_and(|page| page.turn_wheel(rows))
    }

    /// The cursor's row in the layout, if the view at `focused` is a text area too tall to be shown whole.
    pub fn row_to_show(
        &mut self,
        layout: &Layout,
        focused: usize,
        height: usize,
    ) -> Option<Range<usize>> {
        let placed = &layout.views[focused];
        let room =
            layout.outwards(Some(focused)).map(|it| it.content.height).fold(height, usize::min);
        let editor = self.fit(placed, true).filter(|_| placed.content.height > room)?;
        let page = editor.page.as_ref()?;
        let row = page.row_of(editor.field.cursor()).saturating_sub(page.top);
        let y = placed.content.y + row.min(placed.content.height - 1);
        Some(y..y + 1)
    }

    /// Paints a view if it is a field.
    pub fn paint(&mut self, placed: &Placed, canvas: &mut Canvas<'_>, state: &mut State) {
        let Some(editor) = self.fit(placed, state.focused) else { return };
        let Some(page) = &editor.page else { return edit_text::paint(editor, canvas, state) };
        text_area::paint(editor, page, canvas, state);
        if let Some(part) = page.part_in_sight().filter(|_| !state.plain) {
            bar::paint(canvas, &bar::thumb(&part, canvas.height()), state);
        }
    }

    /// Gives a field's editor its size, and with the focus scrolls it to the cursor.
    fn fit(&mut self, placed: &Placed, is_focused: bool) -> Option<&Editor> {
        let editor = editor_of(&mut self.editors, &placed.view)?;
        editor.resize(placed.content.width, placed.content.height);
        if let Some(page) = editor.page.as_mut().filter(|_| is_focused) {
            page.reveal(editor.field.cursor());
        }
        Some(editor)
    }
}

fn editor_of<'a>(editors: &'a mut HashMap<View, Editor>, view: &View) -> Option<&'a mut Editor> {
    let field = TextField::of(view)?;
    let editor = editors.entry(view.clone()).or_insert_with(|| Editor::new(field));
    editor.catch_up();
    Some(editor)
}

fn offset_at(editor: &mut Editor, x: isize, y: isize, state: &State) -> usize {
    match &mut editor.page {
        Some(page) => page.aim(&editor.text, x.max(0).cast_unsigned(), page.top.cast_signed() + y),
        None => edit_text::offset_at(editor, x, state),
    }
}
