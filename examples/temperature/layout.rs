use binding::prelude::*;
use binding_views::prelude::*;

/// One value, so the two fields cannot disagree or chase each other.
#[derive(Bindable, Default)]
pub struct Temperature {
    pub celsius: Option<f64>,
}

/// A scale on which water freezes at `freezing`, with `degrees` to each degree Celsius.
fn scale(freezing: f64, degrees: f64) -> Converter<Option<f64>, String> {
    Converter::new(
        move |celsius: &Option<f64>| {
            celsius.map(|celsius| rounded(celsius * degrees + freezing)).unwrap_or_default()
        },
        move |text: &String| match text.trim().parse::<f64>() {
            Ok(value) if value.is_finite() => Ok(Some((value - freezing) / degrees)),
            _ if text.trim().is_empty() => Ok(None),
            _ => Err(format!("\"{text}\" is not a number").into()),
        },
    )
}

fn rounded(value: f64) -> String {
    let text = format!("{value:.2}");
    match text.trim_end_matches('0').trim_end_matches('.') {
        "-0" => "0".to_owned(),
        text => text.to_owned(),
    }
}

bind! {
    pub struct TemperatureBinding(temperature: TemperatureModel);

    <Column spacing=1 padding(2, 1)>
        <Row spacing=1>
            <EditText id=celsius accessible_name="Celsius" width=8 text<=>{temperature.celsius with scale(0.0, 1.0)} />
            <TextView text="Celsius =" />
            <EditText id=fahrenheit accessible_name="Fahrenheit" width=8 text<=>{temperature.celsius with scale(32.0, 1.8)} />
            <TextView text="Fahrenheit" />
        </Row>
        <TextView foreground={Color::Error} text={celsius.text_error ?? fahrenheit.text_error?} />
    </Column>
}
