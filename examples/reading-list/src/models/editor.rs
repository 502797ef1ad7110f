//! The view model of the form for one book.

use binding::prelude::*;
use binding_app::{Reply, Screen};

use super::{Context, EditRequest, Route};
use crate::book::Details;
use crate::memory::Draft;
use crate::strings;

#[derive(Bindable)]
pub struct Editor {
    /// The form's fields.
    pub typed: Details,
    /// Whether "Discard changes?" is on show.
    pub is_asking: bool,
    /// An empty form is not scolded before the user tries to save it.
    has_tried: bool,
    #[bindable(skip)]
    original: Option<Details>,
    #[bindable(skip)]
    reply: Reply<Details>,
}

impl EditorModel {
    pub fn of(screen: &Screen<Route>, context: &Context, request: &EditRequest) -> Self {
        screen.view_model(|_| {
            let editor = Self::create(request.clone());
            let (asking, watched) = (editor.clone(), editor.clone());
            context
                .back
                .add(screen.lifecycle(), move |_| asking.is_asking.update(|it| *it = !*it))
                .when(LiveData::computed(move || watched.has_changes()));
            editor
        })
    }

    fn create(EditRequest { original, typed, reply }: EditRequest) -> Self {
        Editor { typed, is_asking: false, has_tried: false, original, reply }.into_model()
    }

    pub fn heading(&self) -> String {
        if self.original.is_some() { strings::edit_book() } else { strings::new_book() }
    }

    pub fn title_error(&self) -> Option<String> {
        let is_due = self.has_tried.get() || self.original.is_some();
        (is_due && self.lacks_title()).then(strings::title_missing)
    }

    pub fn year_error(&self) -> Option<String> {
        let year = self.details().year;
        let digits = year.strip_prefix('-').unwrap_or(&year);
        let is_number =
            (1..=4).contains(&digits.len()) && digits.bytes().all(|b| b.is_ascii_digit());
        // What the file already held is the user's, and need not be mended to change the rest.
        let is_kept = self.original.as_ref().is_some_and(|original| original.year == year);
        (!(year.is_empty() || is_number || is_kept)).then(strings::year_invalid)
    }

    pub fn save(&self) {
        self.has_tried.set(true);
        if !self.lacks_title() && self.year_error().is_none() {
            self.reply.send(self.details());
        }
    }

    pub fn draft(&self) -> Option<Draft> {
        self.has_changes().then(|| Draft { book: self.original.clone(), typed: self.typed.get() })
    }

    fn lacks_title(&self) -> bool {
        let had_none = self.original.as_ref().is_some_and(|original| original.title.is_empty());
        self.details().title.is_empty() && !had_none
    }

    fn has_changes(&self) -> bool {
        self.details() != self.original.clone().unwrap_or_default()
    }

    fn details(&self) -> Details {
        self.typed.with(Details::trimmed)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn book(title: &str, year: &str) -> Details {
        Details { title: title.into(), year: year.into(), ..Details::default() }
    }

    /// What the form passes back if `typed` is saved.
    fn saved(original: Option<Details>, typed: Details) -> Option<Details> {
        let (owner, results) = (Lifecycle::new(), Events::new());
        let sink = results.clone();
        let reply = Reply::new(&owner, move |details| sink.send(details));
        EditorModel::create(EditRequest { original, typed, reply }).save();
        results.take()
    }

    #[test]
    fn a_new_book_needs_a_title_and_is_trimmed() {
        assert_eq!(saved(None, book("  ", "1815")), None);
        assert_eq!(saved(None, book(" Emma ", " 1815")), Some(book("Emma", "1815")));
    }

    #[test]
    fn a_year_is_nothing_or_up_to_four_digits() {
        for year in ["", "8", "1999", "-700"] {
            assert!(saved(None, book("Emma", year)).is_some(), "{year}");
        }
        for year in ["19x9", "19999", "-", "1.5", "+1", "١٩"] {
            assert!(saved(None, book("Emma", year)).is_none(), "{year}");
        }
    }

    #[test]
    fn what_the_file_held_passes_as_long_as_it_is_left_alone() {
        let odd = book("", "c. 1600");
        let typed = Details { last_name: "Marlowe".into(), ..odd.clone() };
        assert_eq!(saved(Some(odd.clone()), typed.clone()), Some(typed));
        assert_eq!(saved(Some(odd), book("", "c. 1601")), None);
    }
}
