//! Properties over random numbers and texts. `BINDING_SEED` picks another sequence.

use binding::NumberFormat;
use fastrand::Rng;

/// Each locale with its decimal mark, its group mark, and the length of its groups before the last.
const LOCALES: [(&str, char, char, usize); 6] = [
    ("en", '.', ',', 3),
    ("de", ',', '.', 3),
    ("es", ',', '.', 3),
    ("fr", ',', ' ', 3),
    ("de-CH", '.', '\'', 3),
    ("hi", '.', ',', 2),
];

fn random() -> Rng {
    Rng::with_seed(std::env::var("BINDING_SEED").map_or(1, |seed| seed.parse().unwrap()))
}

#[test]
fn every_number_that_is_written_reads_back() {
    let mut random = random();
    let locales =
        ["en", "de", "fr", "pl", "sv", "de-CH", "bn", "ar-EG", "fa", "ps", "he", "zh-u-nu-hanidec"];
    for _ in 0..3000 {
        let format = NumberFormat::new(random.choice(locales).unwrap()).grouping(random.bool());
        let fixed = format.decimals(random.u8(..6));

        let whole = random.i128(..) >> random.u32(..128);
        assert_eq!(format.parse(&format.format(whole)), Ok(whole), "for {format:?}");
        assert_eq!(fixed.parse(&fixed.format(whole)), Ok(whole), "for {fixed:?}");

        let single = f32::from_bits(random.u32(..));
        if single.is_finite() {
            assert_eq!(format.parse(&format.format(single)), Ok(single), "for {format:?}");
            let text = fixed.format(single);
            assert_eq!(fixed.parse::<f32>(&text).map(|it| fixed.format(it)), Ok(text));
        }

        let everyday = (random.f64() - 0.5) * 10_f64.powi(random.i32(-3..18));
        for double in
            [everyday, f64::from_bits(random.u64(..))].into_iter().filter(|it| it.is_finite())
        {
            assert_eq!(format.parse(&format.format(double)), Ok(double), "for {format:?}");
            let text = fixed.format(double);
            assert_eq!(fixed.parse::<f64>(&text).map(|it| fixed.format(it)), Ok(text));
        }
    }
}

/// Reads by splitting at the marks, which is not how the library does it.
fn oracle(text: &str, decimal: char, group: char, length: usize) -> Option<f64> {
    let text = text.trim();
    let (sign, text) = text.strip_prefix('-').map_or((1.0, text), |rest| (-1.0, rest.trim()));
    let (whole, fraction) = text.split_once(decimal).unwrap_or((text, ""));
    let groups: Vec<_> = whole.split(group).collect();
    if let [first, middle @ .., last] = &groups[..] {
        let starts_well = (1..=length).contains(&first.len()) && !first.starts_with('0');
        if !starts_well || middle.iter().any(|it| it.len() != length) || last.len() != 3 {
            return None;
        }
    }
    let whole = groups.concat();
    let is_digits = whole.chars().chain(fraction.chars()).all(|c| c.is_ascii_digit());
    format!("{whole}.{fraction}").parse::<f64>().ok().filter(|_| is_digits).map(|it| sign * it)
}

#[test]
fn a_text_of_digits_and_marks_is_read_or_refused_as_a_simple_reader_would() {
    let mut random = random();
    let (mut grouped, mut refused) = (0, 0);
    for _ in 0..40_000 {
        let (locale, decimal, group, length) = random.choice(LOCALES).unwrap();
        let mut text = String::new();
        for piece in 0..random.usize(1..5) {
            if piece > 0 || random.u8(..4) == 0 {
                text.extend(
                    random.choice([group, group, group, decimal, '.', ',', ' ', '\'', '-']),
                );
            }
            let digits = random.choice([0, 1, 2, 2, 3, 3, 3, 4]).unwrap();
            text.extend((0..digits).filter_map(|_| random.choice(['0', '1', '5', '9'])));
        }
        // A float holds 15 digits for certain.
        text.truncate(15);

        let (format, expected) = (NumberFormat::new(locale), oracle(&text, decimal, group, length));
        assert_eq!(format.parse(&text).ok(), expected, "for `{text}` in {locale}");
        if let Ok(whole) = format.parse::<i64>(&text) {
            assert_eq!(Some(whole as f64), expected, "for `{text}` in {locale}");
        }
        grouped += usize::from(expected.is_some() && text.trim().contains(group));
        refused += usize::from(expected.is_none());
    }
    assert!(grouped > 1000 && refused > 1000, "{grouped} were grouped and {refused} refused");
}
