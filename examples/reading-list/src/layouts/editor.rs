use binding::prelude::*;
use binding_views::prelude::*;
use binding_views::{Dialog, Key, Shortcut};

use super::MAIN_BUTTON;
use super::cover::{CoverBinding, has_room_for_cover};
use super::labelled::{LABEL_WIDTH, LabelledBinding};
use crate::models::{Context, EditorModel};
use crate::strings;

bind! {
    /// One field of the form, with its label and what is wrong with it.
    struct FieldBinding(label: String, value: String, hint: String = strings::optional(), error: Option<String> = None);

    <Column>
        <include LabelledBinding label={label}>
            <EditText hint={hint} weight=1 text<=>{value} />
        </include>
        if let Some(error) = error {
            <TextView text={error} foreground={Color::Error} padding_left={LABEL_WIDTH} />
        }
    </Column>
}

bind! {
    /// The form for one book.
    pub struct EditorBinding(context: Context, editor: EditorModel);

    <Column spacing=1>
        <TextView text={editor.heading()} text_size={TextSize::Title} />
        <Frame padding(2, 1)>
            <Row spacing=3>
                <Column weight=1 spacing=1 autofocus>
                    <include FieldBinding label={strings::title()} hint="" value<=>{editor.typed.title} error={editor.typed.checks().title.shown_error()} />
                    <include FieldBinding label={strings::first_name()} value<=>{editor.typed.first_name} />
                    <include FieldBinding label={strings::last_name()} value<=>{editor.typed.last_name} />
                    <include FieldBinding label={strings::year()} value<=>{editor.typed.year} error={editor.typed.errors().year} />
                    <include FieldBinding label={strings::cover()} hint={strings::cover_hint()} value<=>{editor.typed.cover} />
                    <Shortcut keys={Key::Enter} on_press={editor.save} />
                </Column>
                if has_room_for_cover() {
                    <include CoverBinding context={context} book={editor.typed.snapshot()} />
                }
            </Row>
        </Frame>
        <Row spacing=1>
            <Button text={strings::save()} background={MAIN_BUTTON} on_click={editor.save} />
            <Button text={strings::cancel()} on_click={|| _ = context.back.press()} />
            <Row weight=1 />
            <Shortcut keys={Key::Char('s').ctrl()} text={strings::save()} foreground={Color::Muted} on_press={editor.save} />
        </Row>
        if editor.is_asking {
            <Dialog title={strings::discard_question()} on_dismiss={|| editor.is_asking = false}>
                <Row spacing=1>
                    <Button text={strings::keep_editing()} on_click={|| editor.is_asking = false} />
                    <Button text={strings::discard()} foreground={Color::Error} on_click={|| _ = context.navigator.pop()} />
                </Row>
            </Dialog>
        }
    </Column>
}
