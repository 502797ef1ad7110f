use binding::Form;
use binding::prelude::*;
use binding_views::prelude::*;
use chrono::{Datelike, NaiveDate};

const DATE_FORMAT: &str = "%d.%m.%Y";

/// The dropdown's entries, and the index of the second.
const KINDS: [&str; 2] = ["one-way flight", "return flight"];
const RETURN: usize = 1;

#[derive(Bindable)]
pub struct Flight {
    pub kind: usize,
    pub start: NaiveDate,
    #[bindable(validate_if = FlightModel::returns, validate_with_model = is_after_start)]
    pub back: NaiveDate,
    pub confirmation: Option<String>,
}

impl Flight {
    /// A one-way flight on `date`.
    pub fn on(date: NaiveDate) -> Self {
        Self { kind: 0, start: date, back: date, confirmation: None }
    }
}

impl FlightModel {
    fn returns(&self) -> bool {
        self.kind.get() == RETURN
    }

    fn book(&self) {
        let (start, back) = (show(&self.start.get()), show(&self.back.get()));
        self.confirmation.set(Some(if self.returns() {
            format!("You have booked a return flight on {start}, coming back on {back}.")
        } else {
            format!("You have booked a one-way flight on {start}.")
        }));
    }
}

fn is_after_start(back: &NaiveDate, flight: &FlightModel) -> Result<(), &'static str> {
    if flight.start.get() <= *back { Ok(()) } else { Err("The return is before the start") }
}

fn show(date: &NaiveDate) -> String {
    date.format(DATE_FORMAT).to_string()
}

fn date() -> Converter<NaiveDate, String> {
    Converter::new(show, |text: &String| {
        // A year that is half typed would parse too.
        let date = NaiveDate::parse_from_str(text.trim(), DATE_FORMAT).ok();
        date.filter(|date| date.year() >= 1000).ok_or_else(|| "Not a date: use DD.MM.YYYY".into())
    })
}

bind! {
    pub struct FlightBinding(flight: FlightModel);

    <Column width=40 padding(2, 1)>
        <Frame title="Book a flight" spacing=1 padding(2, 1)>
            let (start_error, back_error) = (flight.checks().start.error(), flight.checks().back.error());
            <Dropdown id=kind accessible_name="Kind" align={Align::Fill} entries={KINDS.map(String::from)} selected<=>{flight.kind} />
            <EditText id=start accessible_name="Start" text<=>{flight.start with date()} foreground={start_error.and(Some(Color::Error))} />
            <EditText
                id=back
                accessible_name="Return"
                enabled={flight.returns()}
                text<=>{flight.back with date()}
                foreground={back_error.and(Some(Color::Error))}
            />
            <Button id=book text="Book" background={Color::Accent} align={Align::Fill} enabled={flight.can_save()} on_click={flight.book} />
            if let Some(error) = start_error.or(back_error) {
                <TextView foreground={Color::Error} text={error} />
            } else if let Some(confirmation) = flight.confirmation {
                <TextView foreground={Color::Success} text={confirmation} />
            }
        </Frame>
    </Column>
}
