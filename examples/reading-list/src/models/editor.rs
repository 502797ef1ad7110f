//! The view model of the form for one book.

use binding::Form;
use binding::prelude::*;
use binding_app::{Reply, Screen};

use super::{Context, EditRequest, Route};
use crate::book::Details;
use crate::memory::Draft;
use crate::strings;

#[derive(Bindable)]
pub struct Editor {
    #[bindable(validate_with_model = is_title)]
    pub title: String,
    pub first_name: String,
    pub last_name: String,
    #[bindable(validate_with_model = is_year)]
    pub year: String,
    pub cover: String,
    /// Whether "Discard changes?" is on show.
    pub is_asking: bool,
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
                .add(screen.lifecycle(), move |_| asking.is_asking.set(true))
                .when(LiveData::computed(move || watched.has_changes()));
            editor
        })
    }

    fn create(EditRequest { original, typed, reply }: EditRequest) -> Self {
        let Details { title, first_name, last_name, year, cover } = typed;
        Editor { title, first_name, last_name, year, cover, is_asking: false, original, reply }
            .into()
    }

    pub fn heading(&self) -> String {
        if self.original.is_some() { strings::edit_book() } else { strings::new_book() }
    }

    pub fn save(&self) {
        if self.submit() {
            self.reply.send(self.typed().trimmed());
        }
    }

    pub fn draft(&self) -> Option<Draft> {
        self.has_changes().then(|| Draft { book: self.original.clone(), typed: self.typed() })
    }

    pub fn typed(&self) -> Details {
        let Editor { title, first_name, last_name, year, cover, .. } = self.snapshot();
        Details { title, first_name, last_name, year, cover }
    }

    fn has_changes(&self) -> bool {
        self.typed().trimmed() != self.original.clone().unwrap_or_default()
    }
}

/// What the file already held is the user's, and need not be mended to change the rest.
fn is_title(title: &str, editor: &EditorModel) -> Result<(), String> {
    let had_none = editor.original.as_ref().is_some_and(|original| original.title.is_empty());
    if title.trim().is_empty() && !had_none { Err(strings::title_missing()) } else { Ok(()) }
}

fn is_year(year: &str, editor: &EditorModel) -> Result<(), String> {
    let year = year.trim();
    let digits = year.strip_prefix('-').unwrap_or(year);
    let is_number = (1..=4).contains(&digits.len()) && digits.bytes().all(|b| b.is_ascii_digit());
    let is_kept = editor.original.as_ref().is_some_and(|original| original.year == year);
    if year.is_empty() || is_number || is_kept { Ok(()) } else { Err(strings::year_invalid()) }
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
