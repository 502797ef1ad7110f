#[path = "../../examples/flight_booker/layout.rs"]
mod layout;

use binding_terminal::render_to_string;
use binding_views::Color;
use chrono::NaiveDate;
use layout::{Flight, FlightBinding};

fn inflate() -> FlightBinding {
    FlightBinding::inflate(Flight::on(NaiveDate::from_ymd_opt(2014, 3, 27).unwrap()).into_model())
}

fn inflate_return() -> FlightBinding {
    let binding = inflate();
    binding.kind.perform_edit(Some(1));
    binding::frame::run();
    binding
}

/// The screen with no border, and one space between its words.
fn words(binding: &FlightBinding) -> String {
    let screen = render_to_string(binding, 60, 20).replace('│', "");
    screen.split_whitespace().collect::<Vec<_>>().join(" ")
}

#[test]
fn a_one_way_flight_can_be_booked_at_once_and_has_no_return_date() {
    let binding = inflate();
    binding.back.perform_edit("01.01.2000");
    binding.book.perform_click();
    let screen = words(&binding);
    assert!(screen.contains("[ one-way flight ▾ ] 27.03.2014 27.03.2014"), "{screen}");
    assert!(screen.contains("You have booked a one-way flight on 27.03.2014."), "{screen}");
}

#[test]
fn a_return_cannot_be_booked_before_its_start() {
    let binding = inflate_return();
    binding.back.perform_edit("26.03.2014");
    assert!(words(&binding).contains("The return is before the start"));
    binding.book.perform_click();
    assert_eq!(binding.flight().confirmation.get(), None);

    binding.back.perform_edit("4.4.2014");
    binding::frame::run();
    binding.book.perform_click();
    assert!(words(&binding).contains("flight on 27.03.2014, coming back on 04.04.2014."));
}

#[test]
fn a_field_that_holds_no_date_is_red_and_stops_the_booking() {
    let binding = inflate();
    for text in ["30.02.2014", "27.03.20", ""] {
        binding.start.perform_edit(text);
        assert!(words(&binding).contains("Not a date"), "{text}");
        assert_eq!(
            (binding.start.foreground(), binding.book.enabled()),
            (Some(Color::Error), false)
        );
    }
    binding.start.perform_edit("27.03.2014");
    assert!(!words(&binding).contains("Not a date"));
    assert_eq!((binding.start.foreground(), binding.book.enabled()), (None, true));
}

#[test]
fn a_wrong_return_date_does_not_matter_to_a_one_way_flight() {
    let binding = inflate_return();
    binding.back.perform_edit("soon");
    assert!(words(&binding).contains("Not a date") && !binding.book.enabled());
    binding.kind.perform_edit(Some(0));
    assert!(!words(&binding).contains("Not a date") && binding.book.enabled());
}
