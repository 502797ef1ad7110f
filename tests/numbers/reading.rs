//! What people type.

use binding::NumberError::{self, *};
use binding::NumberFormat;

fn german() -> NumberFormat {
    NumberFormat::new("de")
}

fn assert_read(cases: &[(&str, &str, f64)]) {
    for (locale, text, value) in cases {
        assert_eq!(NumberFormat::new(locale).parse(text), Ok(*value), "for {text} in {locale}");
    }
}

fn assert_wrong_marks(locale: &str, texts: &[&str]) {
    for text in texts {
        let read = NumberFormat::new(locale).parse::<f64>(text);
        assert!(matches!(read, Err(WrongMarks { .. })), "{text} in {locale} is {read:?}");
    }
}

#[test]
fn marks_mean_what_they_do_in_the_language() {
    assert_read(&[
        ("de", "1,5", 1.5),
        ("de", "1.500", 1500.0),
        ("de", "1,234", 1.234),
        ("en", "1,234", 1234.0),
        ("en-IN", "12,34,567.5", 1_234_567.5),
        ("es", "1.234", 1234.0),
        ("pl", "1 234,5", 1234.5),
    ]);
    assert_eq!(german().grouping(false).parse("1.500"), Ok(1500));
}

#[test]
fn a_mark_out_of_its_place_is_refused() {
    assert_wrong_marks("de", &["1.5", "1.50", "0.500", "00.500", "01.500", ".500", "1.", "1.2345"]);
    assert_wrong_marks(
        "de",
        &["1234.567", "1.234567", "1..234", "1,234.5", "1,2,3", "1.,5", "1 234"],
    );
    assert_wrong_marks("en", &["1,5", "0,500", "1.234,5", "12,34,567", "0.123,456", "1'234"]);
    assert_wrong_marks("en-IN", &["123,456", "1,234,567"]);
    assert_wrong_marks("fr", &["1.5", "1.500", "1 5", "1  500"]);
    assert_wrong_marks("de-CH", &["1,5", "1,500"]);
}

#[test]
fn a_keyboard_s_character_stands_for_the_language_s_own() {
    assert_read(&[
        ("fr", "1 234\u{A0}567,5", 1_234_567.5),
        ("de-CH", "1’234'567.5", 1_234_567.5),
        ("ja", "ー１，２３４。５", -1234.5),
        ("de", " \u{200F}−१२,५\n", -12.5),
        ("sv", "-5", -5.0),
        ("en", "– 5", -5.0),
        ("en", "+5", 5.0),
    ]);
}

#[test]
fn a_language_with_arabic_marks_also_reads_its_latin_ones() {
    for locale in ["ar-EG", "fa", "ckb", "ur-IN", "sd"] {
        assert_read(&[
            (locale, "-1,234.5", -1234.5),
            (locale, "1,234", 1234.0),
            (locale, "١.٥", 1.5),
        ]);
        assert_read(&[(locale, "۱,۲۳۴,۵۶۷", 1_234_567.0), (locale, "١٢٣4", 1234.0)]);
        assert_wrong_marks(locale, &["1,5", "١,٢٣٤", "١،٢٣٤"]);
    }
    assert_read(&[("ps", "1.234,5", 1234.5), ("ar-MA", "١٫٥٠٠", 1.5), ("de", "1٫500", 1.5)]);
}

#[test]
fn a_number_is_read_before_it_is_finished() {
    assert_read(&[("de", "1,", 1.0), ("de", ",5", 0.5), ("de", "-,5", -0.5), ("de", "007", 7.0)]);
    assert_eq!(german().parse("1.234,"), Ok(1234));
}

#[test]
fn what_is_not_in_digits_is_no_number() {
    for text in [
        "", " ", "-", ",", "-,", "--1", "1-", "1e3", "nan", "inf", "∞", "5 €", "½", "2²", "1\t234",
        "1_000",
    ] {
        assert_eq!(german().parse::<f64>(text), Err(NotANumber), "for {text}");
        assert_eq!(german().parse::<u8>(text), Err(NotWhole), "for {text}");
    }
}

#[test]
fn no_decimal_is_dropped() {
    assert_eq!(german().decimals(2).parse::<f64>("1,255"), Err(TooManyDecimals { most: 2 }));
    assert_eq!(german().decimals(0).parse::<f64>("1,5"), Err(NotWhole));
    assert_eq!(german().parse::<i32>("1,5"), Err(NotWhole));
    assert_eq!(german().decimals(2).parse::<i32>("1,50"), Err(NotWhole));
}

#[test]
fn spare_zeros_are_read_unless_they_could_be_thousands() {
    assert_eq!(german().parse("5,00"), Ok(5));
    assert_eq!(german().decimals(3).parse("5,000"), Ok(5));
    assert_eq!(["0,500", "1,5000"].map(|it| german().decimals(2).parse(it)), [Ok(0.5), Ok(1.5)]);
    assert!(matches!(german().parse::<i32>("5,000"), Err(WrongMarks { .. })));
    assert!(matches!(german().decimals(2).parse::<f64>("1,500"), Err(WrongMarks { .. })));
}

#[test]
fn every_type_reads_back_its_extremes() {
    macro_rules! check {
        ($($number:ty)*) => {$(
            for value in [<$number>::MIN, <$number>::MAX] {
                assert_eq!(german().parse(&german().format(value)), Ok(value));
                assert_eq!(german().parse(&german().decimals(255).format(Some(value))), Ok(Some(value)));
            }
        )*};
    }
    check!(i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize f32 f64);
    assert_eq!(german().parse(&german().format(5e-324)), Ok(5e-324));
    assert_eq!(german().format(0.1_f32), "0,1");
}

#[test]
fn what_the_type_cannot_hold_is_refused() {
    assert_eq!(german().parse::<u8>("256"), Err(TooLarge { most: "255".into() }));
    assert_eq!(german().parse::<u8>("-1"), Err(TooSmall { least: "0".into() }));
    assert!(matches!(german().parse::<f64>(&"9".repeat(100_000)), Err(TooLarge { .. })));
    assert_eq!(german().parse::<f64>(&format!("0,{}1", "0".repeat(400))), Err(TooManyDigits));
    assert_eq!(german().parse::<f64>("9007199254740993"), Err(TooManyDigits));
    assert_eq!(german().parse::<f32>("16777217"), Err(TooManyDigits));
    assert_eq!(german().decimals(2).parse::<f32>("1234567,89"), Err(TooManyDigits));
}

#[test]
fn a_float_takes_its_exact_value_and_rounds_the_last_of_many_decimals() {
    assert_eq!(german().parse("9223372036854775808"), Ok(2_f64.powi(63)));
    assert_eq!(german().parse("3,14159265358979323846"), Ok(std::f32::consts::PI));
}

#[test]
fn zero_has_no_sign() {
    assert_eq!(german().parse("-0"), Ok(0_u8));
    assert!(german().parse::<f64>("-0,0").unwrap().is_sign_positive());
    assert_eq!([german().format(-0.0), german().decimals(1).format(-0.04)], ["0", "0,0"]);
}

#[test]
fn a_float_that_is_not_finite_is_shown() {
    let shown =
        [f64::NAN, f64::INFINITY, f64::NEG_INFINITY].map(|it| NumberFormat::new("sv").format(it));
    assert_eq!(shown, ["NaN", "∞", "−∞"]);
}

#[test]
fn none_is_no_text() {
    assert_eq!(german().decimals(2).format(None::<f64>), "");
    assert_eq!(
        ["", " \u{200E}", "7"].map(|it| german().parse(it)),
        [Ok(None), Ok(None), Ok(Some(7))]
    );
    assert_eq!(german().parse::<Option<i32>>("-"), Err(NotWhole));
}

#[test]
fn a_reason_says_what_to_type() {
    let reason = |error: Option<NumberError>| error.unwrap().to_string();
    assert_eq!(
        reason(german().parse::<f64>("1.5").err()),
        "must use \",\" for decimals, and be grouped like 1.234.567 or not at all"
    );
    assert_eq!(
        reason(NumberFormat::new("hi").parse::<u32>("123,456").err()),
        "must be a whole number, grouped like 12,34,567 or not at all"
    );
    assert_eq!(
        reason(german().decimals(1).parse::<f64>("1,25").err()),
        "must have at most 1 decimal"
    );
}
