#[path = "../../examples/temperature/layout.rs"]
mod layout;

use binding_terminal::render_to_string;
use layout::{Temperature, TemperatureBinding};

fn inflate() -> TemperatureBinding {
    TemperatureBinding::inflate(Temperature::default().into_model())
}

/// The screen, with one space between its words.
fn words(binding: &TemperatureBinding) -> String {
    render_to_string(binding, 60, 6).split_whitespace().collect::<Vec<_>>().join(" ")
}

#[test]
fn each_field_updates_the_other() {
    let binding = inflate();
    assert_eq!(words(&binding), "Celsius = Fahrenheit");
    binding.celsius.perform_edit("100");
    assert_eq!(words(&binding), "100 Celsius = 212 Fahrenheit");
    binding.fahrenheit.perform_edit("100");
    assert_eq!(words(&binding), "37.78 Celsius = 100 Fahrenheit");
    binding.fahrenheit.perform_edit("");
    assert_eq!(words(&binding), "Celsius = Fahrenheit");
}

#[test]
fn what_is_being_typed_is_never_rewritten() {
    let binding = inflate();
    for typed in ["-", "-0", "-01", "-01.", "-01.0", "-01.005"] {
        binding.fahrenheit.perform_edit(typed);
        assert!(words(&binding).contains(&format!("= {typed} Fahrenheit")), "{typed}");
    }
    assert_eq!(binding.celsius.text(), "-18.34");
}

#[test]
fn text_that_is_no_number_leaves_the_other_field_and_shows_why() {
    let binding = inflate();
    binding.celsius.perform_edit("5");
    for text in ["5x", "NaN"] {
        binding.celsius.perform_edit(text);
        let expected = format!("{text} Celsius = 41 Fahrenheit \"{text}\" is not a number");
        assert_eq!(words(&binding), expected);
    }
    binding.fahrenheit.perform_edit("32");
    assert_eq!(words(&binding), "0 Celsius = 32 Fahrenheit");
}
