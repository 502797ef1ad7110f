//! Sliders and dropdowns in a layout.

use binding::prelude::*;
use binding_views::prelude::*;

#[derive(Bindable, Default)]
struct Settings {
    volume: u8,
    limit: u8,
    city: Option<usize>,
    cities: Vec<String>,
    edits: u32,
}

impl SettingsModel {
    fn count_edit(&self) {
        self.edits.update(|edits| *edits += 1);
    }
}

bind! {
    struct SettingsBinding(settings: SettingsModel);

    <Column>
        <Slider id=volume value<=>{settings.volume} min=0 max={settings.limit} on_edit={|_| settings.count_edit()} />
        <Dropdown id=city selected<=>{settings.city} entries={settings.cities} on_edit={|_| settings.count_edit()} />
    </Column>
}

#[test]
fn a_value_and_a_selection_hold_when_they_come_before_their_limits_and_entries() {
    let settings = Settings { volume: 200, city: Some(1), ..Settings::default() }.into_model();
    let binding = SettingsBinding::inflate(settings.clone());
    settings.limit.set(250);
    settings.cities.set(vec!["Oslo".to_owned(), "Rome".to_owned()]);
    binding::frame::run();

    assert_eq!((binding.volume.value(), binding.city.selected()), (200.0, Some(1)));
    assert_eq!((settings.volume.get(), settings.city.get()), (200, Some(1)));
    assert_eq!(settings.edits.get(), 0);
}

#[test]
fn an_edit_reaches_the_model_at_once() {
    let cities = vec!["Oslo".to_owned()];
    let settings = Settings { limit: 10, cities, ..Settings::default() }.into_model();
    let binding = SettingsBinding::inflate(settings.clone());
    binding.volume.perform_edit(6.8);
    binding.city.perform_edit(Some(0));
    assert_eq!((settings.volume.get(), settings.city.get(), settings.edits.get()), (7, Some(0), 2));
}
