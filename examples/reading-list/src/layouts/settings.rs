use binding::prelude::*;
use binding_views::prelude::*;

use crate::models::{Context, Language, NameOrder};
use crate::strings;

/// Between a value and its place among a dropdown's entries.
fn among<T: Copy + PartialEq>(all: &'static [T]) -> Converter<T, Option<usize>> {
    Converter::new(
        |value| all.iter().position(|other| other == value),
        |index: &Option<usize>| {
            index.and_then(|it| all.get(it).copied()).ok_or("no such entry".into())
        },
    )
}

bind! {
    /// The settings screen. A choice takes effect at once.
    pub struct SettingsBinding(context: Context);

    <Frame title={strings::settings()} spacing=1 padding(2, 1) autofocus=true>
        <Row spacing=1>
            <TextView text={strings::authors()} width=12 />
            <Dropdown
                width=24
                entries={[strings::first_last(), strings::last_first()]}
                selected<=>{context.settings.name_order with among(&[NameOrder::FirstLast, NameOrder::LastFirst])}
            />
        </Row>
        <Row spacing=1>
            <TextView text={strings::language()} width=12 />
            <Dropdown
                width=24
                entries={[strings::as_system(), "English".into(), "Deutsch".into()]}
                selected<=>{context.settings.language with among(&[Language::System, Language::English, Language::German])}
            />
        </Row>
        <Row padding_left=13>
            <Button text={strings::done()} on_click={|| _ = context.back.press()} />
        </Row>
    </Frame>
}
