use binding::prelude::*;
use binding_views::prelude::*;
use binding_views::{Key, Shortcut};

use super::MAIN_BUTTON;
use super::cover::{CoverBinding, has_room_for_cover};
use crate::book::Book;
use crate::models::{Context, Line, ShelfModel, or_unknown, title_of};
use crate::strings;

bind! {
    /// The list screen.
    pub struct ShelfBinding(context: Context, shelf: ShelfModel);

    <Column spacing=1 weight=1>
        let book = shelf.book();
        <Row spacing=2>
            <TextView text={title_of(&shelf.library.file.document)} text_size={TextSize::Title} weight=1 />
            <TextView text={shelf.count()} foreground={Color::Muted} vertical_align={Align::End} />
        </Row>
        <EditText
            id=search
            hint={strings::search_hint()}
            autofocus={!shelf.has_left}
            text<=>{shelf.search}
            on_submit={|| {
                shelf.select_any();
                list.request_focus();
            }}
        />
        <Row spacing=1 weight=1>
            <Frame weight=1>
                if let Some(text) = shelf.emptiness() {
                    <TextView text={text} foreground={Color::Muted} align={Align::Center} padding=1 />
                }
                <ListView
                    id=list
                    weight=1
                    autofocus={shelf.has_left}
                    items={shelf.lines}
                    selected<=>{shelf.selected}
                    on_activate={|_| shelf.edit()}
                >
                    |line| match line {
                        Line::Header(letter) => {
                            <TextView text={letter} bold foreground={Color::Accent} padding_left=1 selectable=false />
                        }
                        Line::Book(book) => <include RowBinding context={context} book={book} />,
                    }
                </ListView>
            </Frame>
            if has_room_for_cover() {
                <include PreviewBinding context={context} book={book} />
            }
        </Row>
        <Row spacing=1 height=1>
            <Button text={strings::add()} background={MAIN_BUTTON} on_click={shelf.add} />
            <Button text={strings::edit()} enabled={book.is_some()} on_click={shelf.edit} />
            <Button text={strings::delete()} enabled={book.is_some()} on_click={shelf.delete} />
            <TextView text={shelf.library.status()} foreground={Color::Muted} weight=1 align={Align::Center} vertical_align={Align::Center} />
            <Button text={strings::settings()} on_click={shelf.open_settings} />
            <Button text={strings::quit()} on_click={|| quit()} />
        </Row>
        <Row spacing=2 foreground={Color::Muted}>
            <Shortcut keys={Key::Char('n').ctrl()} text={strings::add()} on_press={shelf.add} />
            <Shortcut keys={Key::Char('f').ctrl()} text={strings::find()} on_press={|| search.request_focus()} />
            <Shortcut keys={Key::Delete} text={strings::delete()} enabled={book.is_some()} on_press={shelf.delete} />
            <Shortcut keys={Key::Char('q').ctrl()} text={strings::quit()} on_press={|| quit()} />
        </Row>
        <include NoticesBinding context={context} shelf={shelf} />
    </Column>
}

bind! {
    /// A book in the list.
    struct RowBinding(context: Context, book: Book);

    <Row spacing=2 padding_left=3 padding_right=1 height=1>
        <TextView text={or_unknown(&book.title)} weight=3 max_lines=1 />
        <TextView text={context.settings.author_of(&book)} weight=2 max_lines=1 />
        <TextView text={or_unknown(&book.year)} width=9 max_lines=1 align={Align::End} />
    </Row>
}

bind! {
    /// The selected book, beside the list.
    struct PreviewBinding(context: Context, book: Option<Book>);

    <Frame width=28 padding(2, 1) spacing=1>
        if let Some(book) = book {
            <include CoverBinding context={context} book={book.details().clone()} />
            <Column weight=1>
                <TextView text={or_unknown(&book.title)} text_size={TextSize::Heading} align={Align::Center} />
                <TextView text={context.settings.author_of(&book)} align={Align::Center} />
                <TextView text={or_unknown(&book.year)} foreground={Color::Muted} align={Align::Center} />
            </Column>
        } else {
            <TextView text={strings::nothing_selected()} foreground={Color::Muted} align={Align::Center} />
        }
    </Frame>
}

bind! {
    /// Whatever the user should know of just now.
    struct NoticesBinding(context: Context, shelf: ShelfModel);

    <merge>
        if let Some(book) = shelf.deleted.last() {
            <Row spacing=2>
                <TextView text={strings::deleted(or_unknown(&book.title))} vertical_align={Align::Center} />
                <Button text={strings::undo()} on_click={shelf.undo} />
            </Row>
        }
        if let Some(failure) = shelf.library.save_failure() {
            <Row spacing=2>
                <TextView text={failure} foreground={Color::Error} weight=1 vertical_align={Align::Center} />
                <Button text={strings::retry()} on_click={shelf.library.save} />
            </Row>
        }
        if shelf.library.file.document.is_windows_1252() {
            <TextView text={strings::read_as_windows()} foreground={Color::Muted} />
        }
        if let Some(warning) = &context.warning {
            <TextView text={warning} foreground={Color::Warning} />
        }
    </merge>
}
