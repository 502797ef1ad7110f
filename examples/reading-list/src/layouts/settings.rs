use binding::among;
use binding::prelude::*;
use binding_views::prelude::*;

use super::MAIN_BUTTON;
use crate::models::{Context, Language, NameOrder, Theme};
use crate::strings;

bind! {
    /// One setting, with its label.
    struct ChoiceBinding(label: String, entries: Vec<String>, selected: Option<usize>);

    <Row spacing=1>
        <TextView text={label} width=12 vertical_align={Align::Center} />
        <Dropdown width=26 entries={entries} selected<=>{selected} />
    </Row>
}

bind! {
    /// The settings screen. A choice takes effect at once.
    pub struct SettingsBinding(context: Context);

    <Column spacing=1 autofocus=true>
        <TextView text={strings::settings()} text_size={TextSize::Title} />
        <Frame spacing=1 padding(2, 1)>
            <include ChoiceBinding
                label={strings::authors()}
                entries={vec![strings::first_last(), strings::last_first()]}
                selected<=>{context.settings.name_order with among([NameOrder::FirstLast, NameOrder::LastFirst])}
            />
            <include ChoiceBinding
                label={strings::language()}
                entries={vec![strings::as_system(), "English".into(), "Deutsch".into()]}
                selected<=>{context.settings.language with among([Language::System, Language::English, Language::German])}
            />
            <include ChoiceBinding
                label={strings::theme()}
                entries={vec![strings::as_system(), strings::light(), strings::dark()]}
                selected<=>{context.settings.theme with among([Theme::System, Theme::Light, Theme::Dark])}
            />
        </Frame>
        <Button text={strings::done()} background={MAIN_BUTTON} on_click={|| _ = context.back.press()} />
    </Column>
}
