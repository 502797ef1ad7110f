//! The view model of the form for one book.

use binding::prelude::*;
use binding::{Draft, Form};
use binding_app::{Reply, Screen};

use super::{Context, EditRequest, Route};
use crate::book::{Details, DetailsModel};
use crate::{memory, strings};

#[derive(Bindable)]
pub struct Editor {
    #[bindable(skip)]
    pub typed: Draft<DetailsModel>,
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
            let (asking, watched) = (editor.clone(), editor.typed.clone());
            context
                .back
                .add(screen.lifecycle(), move |_| asking.is_asking.set(true))
                .when(LiveData::computed(move || watched.is_changed()));
            editor
        })
    }

    fn create(EditRequest { original, typed, reply }: EditRequest) -> Self {
        // What the file already held is the user's, and need not be mended to change the rest.
        let start = if original.is_some() { Draft::lenient } else { Draft::new };
        let draft = start(&original.clone().unwrap_or_default().into_model());
        draft.assign(typed);
        Editor { typed: draft, is_asking: false, original, reply }.into_model()
    }

    pub fn heading(&self) -> String {
        if self.original.is_some() { strings::edit_book() } else { strings::new_book() }
    }

    pub fn save(&self) {
        if self.typed.submit() {
            self.reply.send(self.typed.snapshot().trimmed());
        }
    }

    pub fn draft(&self) -> Option<memory::Draft> {
        let (book, typed) = (self.original.clone(), self.typed.snapshot());
        self.typed.is_changed().then_some(memory::Draft { book, typed })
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
