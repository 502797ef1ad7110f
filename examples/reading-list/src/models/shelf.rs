//! The view model of the list screen.

use binding::prelude::*;
use binding_app::Screen;

use super::{Context, EditRequest, LibraryModel, Line, Route, lines_of};
use crate::book::{Book, Details};
use crate::memory::{Draft, Session};
use crate::search::Query;
use crate::strings;

#[derive(Bindable)]
pub struct Shelf {
    pub selected: Option<Line>,
    /// The books that can still be brought back, oldest first.
    #[bindable(list)]
    pub deleted: Vec<Book>,
    /// Whether the user has been to another screen, and so comes back to the list.
    pub has_left: bool,
    #[bindable(skip)]
    pub search: ObservableField<String>,
    /// The books that match the search, under their headers.
    #[bindable(skip)]
    pub lines: LiveData<Vec<Line>>,
    #[bindable(skip)]
    pub library: LibraryModel,
    #[bindable(skip)]
    context: Context,
}

impl ShelfModel {
    pub fn of(screen: &Screen<Route>, context: &Context, library: &LibraryModel) -> Self {
        screen.view_model(|_| {
            let (search, books) = (ObservableField::<String>::default(), library.books.live());
            let lines = search.live_data().map(move |search| {
                let query = Query::new(search);
                books.with(|books| lines_of(books.iter().filter(|book| book.matches(&query))))
            });

            let cleared = search.clone();
            let is_searching = search.live_data().map(|search| !search.is_empty());
            context
                .back
                .add(screen.lifecycle(), move |_| cleared.set(String::new()))
                .when(is_searching);

            let (library, context) = (library.clone(), context.clone());
            Shelf {
                selected: None,
                deleted: Vec::new(),
                has_left: false,
                search,
                lines,
                library,
                context,
            }
            .into_model()
        })
    }

    pub fn count(&self) -> String {
        let total = self.library.books.len();
        if self.search.with(String::is_empty) {
            return strings::book_count(total);
        }
        strings::found_count(self.lines.with(|lines| books_in(lines).count()), total)
    }

    /// What to say in the place of a list with no lines.
    pub fn emptiness(&self) -> Option<String> {
        let say =
            if self.library.books.is_empty() { strings::no_books } else { strings::no_matches };
        self.lines.with(Vec::is_empty).then(say)
    }

    /// The selected book, unless the search hides it: that one must not be changed unseen.
    pub fn book(&self) -> Option<Book> {
        match self.selected.get()? {
            Line::Book(book) if self.is_shown(&book) => Some(book),
            _ => None,
        }
    }

    pub fn select_any(&self) {
        if self.book().is_none() {
            self.selected.set(self.lines.with(|lines| books_in(lines).next().cloned()));
        }
    }

    pub fn add(&self) {
        self.open_form(None, Details::default());
    }

    pub fn edit(&self) {
        if let Some(book) = self.book() {
            self.open_form(Some(book.clone()), book.details().clone());
        }
    }

    pub fn delete(&self) {
        let Some(book) = self.book() else { return };
        let line = Line::Book(book.clone());
        let neighbour = self.lines.with(|lines| {
            let (before, rest) = lines.split_at(lines.iter().position(|other| *other == line)?);
            books_in(&rest[1..]).chain(books_in(before).rev()).next().cloned()
        });
        self.library.remove(&book);
        self.selected.set(neighbour);
        self.deleted.push(book);
    }

    pub fn undo(&self) {
        if let Some(book) = self.deleted.pop() {
            self.library.insert(book.clone());
            self.reveal(book);
        }
    }

    pub fn open_settings(&self) {
        self.has_left.set(true);
        self.context.navigator.push(Route::Settings);
    }

    pub fn session(&self) -> Session {
        let selected = self.book().map(|book| book.details().clone());
        Session { search: self.search.get(), selected, draft: None }
    }

    pub fn restore(&self, Session { search, selected, draft }: Session) {
        self.search.set(search);
        self.selected.set(selected.and_then(|it| self.library.find(&it)).map(Line::Book));
        // The draft of a book that has gone from the file becomes a new book.
        if let Some(Draft { book, typed }) = draft {
            self.open_form(book.and_then(|it| self.library.find(&it)), typed);
        }
    }

    fn open_form(&self, book: Option<Book>, typed: Details) {
        let (this, original) = (self.clone(), book.as_ref().map(|book| book.details().clone()));
        self.has_left.set(true);
        self.context.navigator.push_for_result(
            |reply| Route::Edit(Box::new(EditRequest { original, typed, reply })),
            move |details| match book {
                Some(book) => this.reveal(this.library.revise(&book, details)),
                None => this.reveal(this.library.add(details)),
            },
        );
    }

    fn reveal(&self, book: Book) {
        if !self.is_shown(&book) {
            self.search.set(String::new());
        }
        self.selected.set(Some(Line::Book(book)));
    }

    fn is_shown(&self, book: &Book) -> bool {
        self.search.with(|search| book.matches(&Query::new(search)))
    }
}

fn books_in(lines: &[Line]) -> impl DoubleEndedIterator<Item = &Line> {
    lines.iter().filter(|line| matches!(line, Line::Book(_)))
}
