use binding::prelude::*;
use binding_views::prelude::*;
use binding_views::quit;

use crate::models::{Context, Line, ShelfModel, or_unknown, title_of};
use crate::strings;

bind! {
    /// The list screen.
    pub struct ShelfBinding(context: Context, shelf: ShelfModel);

    <Column spacing=1 weight=1>
        <Row spacing=2>
            <TextView text={title_of(&shelf.library.file.document)} bold=true weight=1 height=1 />
            <TextView text={shelf.count()} dim=true />
        </Row>
        <EditText
            hint={strings::search_hint()}
            autofocus={!shelf.has_left}
            text<=>{shelf.search}
            on_submit={|| {
                shelf.select_any();
                list.request_focus();
            }}
        />
        <Frame weight=1>
            if let Some(text) = shelf.emptiness() {
                <TextView text={text} dim=true align={Align::Center} padding=1 />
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
                        <TextView text={letter} bold=true foreground={Color::Cyan} padding_left=1 selectable=false />
                    }
                    Line::Book(book) => {
                        <Row spacing=2 padding_left=3 padding_right=1 height=1>
                            <TextView text={or_unknown(&book.title)} weight=3 />
                            <TextView text={context.settings.author_of(&book)} weight=2 />
                            <TextView text={or_unknown(&book.year)} width=9 align={Align::End} />
                        </Row>
                    }
                }
            </ListView>
        </Frame>
        <Row spacing=1>
            <Button text={strings::add()} on_click={shelf.add} />
            <Button text={strings::edit()} enabled={shelf.book().is_some()} on_click={shelf.edit} />
            <Button text={strings::delete()} enabled={shelf.book().is_some()} on_click={shelf.delete} />
            <Button text={strings::settings()} on_click={shelf.open_settings} />
            <Button text={strings::quit()} on_click={|| quit()} />
            <TextView text={shelf.library.status()} dim=true weight=1 align={Align::End} />
        </Row>
        if let Some(book) = shelf.deleted.last() {
            <Row spacing=2>
                <TextView text={strings::deleted(or_unknown(&book.title))} height=1 />
                <Button text={strings::undo()} on_click={shelf.undo} />
            </Row>
        }
        if let Some(failure) = shelf.library.save_failure() {
            <Row spacing=2>
                <TextView text={failure} foreground={Color::Red} weight=1 />
                <Button text={strings::retry()} on_click={shelf.library.save} />
            </Row>
        }
        if shelf.library.file.document.is_windows_1252() {
            <TextView text={strings::read_as_windows()} dim=true />
        }
        if let Some(warning) = &context.warning {
            <TextView text={warning} foreground={Color::Yellow} />
        }
    </Column>
}
