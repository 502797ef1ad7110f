use binding::among;
use binding::prelude::*;
use binding_views::prelude::*;

use super::MAIN_BUTTON;
use super::labelled::LabelledBinding;
use crate::models::{Context, Language, NameOrder, Theme};
use crate::strings;

bind! {
    /// The settings screen. A choice takes effect at once.
    pub struct SettingsBinding(context: Context);

    <Column spacing=1 autofocus>
        <TextView text={strings::settings()} text_size={TextSize::Title} />
        <Frame spacing=1 padding(2, 1)>
            <include LabelledBinding label={strings::authors()}>
                <Dropdown width=26 entries={vec![strings::first_last(), strings::last_first()]}
                    selected<=>{context.settings.name_order with among([NameOrder::FirstLast, NameOrder::LastFirst])} />
            </include>
            <include LabelledBinding label={strings::language()}>
                <Dropdown width=26 entries={vec![strings::as_system(), "English".into(), "Deutsch".into()]}
                    selected<=>{context.settings.language with among([Language::System, Language::English, Language::German])} />
            </include>
            <include LabelledBinding label={strings::theme()}>
                <Dropdown width=26 entries={vec![strings::as_system(), strings::light(), strings::dark()]}
                    selected<=>{context.settings.theme with among([Theme::System, Theme::Light, Theme::Dark])} />
            </include>
        </Frame>
        <Button text={strings::done()} background={MAIN_BUTTON} on_click={|| _ = context.back.press()} />
    </Column>
}
