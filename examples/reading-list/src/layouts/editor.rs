use binding::prelude::*;
use binding_views::prelude::*;

use crate::models::{Context, EditorModel};
use crate::strings;

bind! {
    /// One field of the form, with its label and what is wrong with it.
    struct FieldBinding(
        editor: EditorModel,
        label: String,
        value: String,
        hint: String = String::new(),
        error: Option<String> = None,
    );

    <Row spacing=1>
        <TextView text={label} width=12 />
        <Column weight=1>
            <EditText hint={hint} text<=>{value} on_submit={editor.save} />
            if let Some(error) = error {
                <TextView text={error} foreground={Color::Red} />
            }
        </Column>
    </Row>
}

bind! {
    /// The form for one book.
    pub struct EditorBinding(context: Context, editor: EditorModel);

    <Frame title={editor.heading()} spacing=1 padding(2, 1)>
        <Column spacing=1 enabled={!editor.is_asking} autofocus={!editor.is_asking}>
            <include FieldBinding
                editor={editor} label={strings::title()}
                value<=>{editor.typed.title} error={editor.title_error()}
            />
            <include FieldBinding
                editor={editor} label={strings::first_name()} hint={strings::optional()}
                value<=>{editor.typed.first_name}
            />
            <include FieldBinding
                editor={editor} label={strings::last_name()} hint={strings::optional()}
                value<=>{editor.typed.last_name}
            />
            <include FieldBinding
                editor={editor} label={strings::year()} hint={strings::optional()}
                value<=>{editor.typed.year} error={editor.year_error()}
            />
        </Column>
        if editor.is_asking {
            <Row spacing=1>
                <TextView text={strings::discard_question()} bold=true padding_right=1 />
                <Button text={strings::keep_editing()} autofocus=true on_click={|| editor.is_asking.set(false)} />
                <Button text={strings::discard()} on_click={|| _ = context.navigator.pop()} />
            </Row>
        } else {
            <Row spacing=1 padding_left=13>
                <Button text={strings::save()} on_click={editor.save} />
                <Button text={strings::cancel()} on_click={|| _ = context.back.press()} />
            </Row>
        }
    </Frame>
}
