use super::editable::Editable;
use crate::paste::{pasted_line, pasted_lines};
use crate::{AsView, EditText, Kind, TextArea, View};

/// For back ends: an [`EditText`] or a [`TextArea`], so that one editor serves both.
///
/// ```
/// use binding_views::input::TextField;
/// use binding_views::{AsView, TextArea};
///
/// let area = TextArea::default();
/// let field = TextField::of(&area.as_view()).unwrap();
/// field.perform_edit_with_cursor(&field.pasted("a\r\nb"), 0);
/// assert_eq!(area.text(), "a\nb");
/// ```
#[derive(Clone, Debug)]
pub struct TextField(Shape);

#[derive(Clone, Debug)]
enum Shape {
    Line(EditText),
    Area(TextArea),
}

impl TextField {
    /// Gives nothing for any other kind of view.
    pub fn of(view: &View) -> Option<Self> {
        match view.kind() {
            Kind::EditText(line) => Some(Self(Shape::Line(line))),
            Kind::TextArea(area) => Some(Self(Shape::Area(area))),
            _ => None,
        }
    }

    /// Whether it is a [`TextArea`].
    pub fn is_multiline(&self) -> bool {
        matches!(self.0, Shape::Area(_))
    }

    /// Whether its text must be masked, and never copied.
    pub fn is_secret(&self) -> bool {
        matches!(&self.0, Shape::Line(line) if line.secret())
    }

    /// A copy of the text.
    pub fn text(&self) -> String {
        self.editable().text.get()
    }

    /// Whether this is the text, which it finds out without a copy.
    pub fn has_text(&self, text: &str) -> bool {
        self.editable().text.with(|own| own == text)
    }

    /// What is shown while the field is empty.
    pub fn hint(&self) -> String {
        self.editable().hint.get()
    }

    /// The cursor, as a byte offset that is between graphemes.
    pub fn cursor(&self) -> usize {
        self.editable().cursor()
    }

    /// Moves the cursor to the first place between graphemes at or after the byte `offset`.
    pub fn set_cursor(&self, offset: usize) {
        self.editable().set_cursor(offset);
    }

    /// Replaces the text as a user, and leaves the cursor at the byte `offset`. A disabled or hidden field ignores it.
    pub fn perform_edit_with_cursor(&self, text: &str, offset: usize) {
        if self.as_view().accepts_input() {
            self.editable().edit(text, offset);
        }
    }

    /// The text to insert when `pasted` is pasted.
    ///
    /// One line takes what [`pasted_line`] gives. A text area keeps tabs, takes each line break as `\n`, and drops
    /// any other control character.
    pub fn pasted(&self, pasted: &str) -> String {
        if self.is_multiline() { pasted_lines(pasted) } else { pasted_line(pasted) }
    }

    /// A number that changes when undo must forget the field's earlier texts, even if the present one stays: when
    /// it turns to another model or another item of a list, and when it starts or stops being secret.
    pub fn history_key(&self) -> u64 {
        // Both only grow, so their sum changes whenever one does.
        self.as_view().state_key() + self.editable().fresh_starts()
    }

    pub(crate) fn commit(&self) {
        self.editable().edits.commit();
    }

    fn editable(&self) -> &Editable {
        match &self.0 {
            Shape::Line(line) => line.editable(),
            Shape::Area(area) => area.editable(),
        }
    }
}

impl AsView for TextField {
    fn as_view(&self) -> View {
        match &self.0 {
            Shape::Line(line) => line.as_view(),
            Shape::Area(area) => area.as_view(),
        }
    }
}
