//! `NUMBER`, and keys that are numbers.

binding::resources!(mod strings = "tests/resources/numbers", fallback = "en");

#[test]
fn a_minimum_of_fraction_digits_pads_and_rounds_to_three_at_most() {
    let shown = [0.1 + 0.2, 7.0, 1.23456, -0.0001].map(strings::at_least_two);
    assert_eq!(shown, ["0.30", "7.00", "1.235", "0.00"]);
}

#[test]
fn rounding_goes_by_the_decimal_digits() {
    let shown =
        [1.005, 2.675, -1.005, 999.995, 0.005, 0.0049, 1e-9, 1e21].map(strings::at_most_two);
    assert_eq!(
        shown,
        ["1.01", "2.68", "-1.01", "1000", "0.01", "0", "0", "1000000000000000000000"]
    );
}

#[test]
fn without_digit_options_only_the_error_of_a_float_is_dropped() {
    let shown = [0.1 + 0.2, 1.0 - 0.9, 1.23456, 1e-7, 1.0 / 3.0].map(strings::bare);
    assert_eq!(shown, ["0.3", "0.1", "1.23456", "0.0000001", "0.3333333333333333"]);
    assert_eq!(strings::bare(1_000_000_000_000_000_001_u64), "1000000000000000001");
}

#[test]
fn integer_digits_and_significant_digits_can_be_set() {
    assert_eq!([7.0, -0.5, 1234.0].map(strings::padded), ["007", "-000.5", "1234"]);
    let shown = [0.0, 5.0, 0.012345, 99950.0].map(strings::significant);
    assert_eq!(shown, ["0.0", "5.0", "0.0123", "100000"]);
}

#[test]
fn a_literal_keeps_its_trailing_zeros() {
    assert_eq!(strings::literals(), "1.50 7 1.50 1.5");
}

#[test]
fn a_large_integer_keeps_every_digit() {
    assert_eq!(strings::exact(u64::MAX), "18446744073709551615");
    assert_eq!(strings::at_least_two(i64::MIN), "-9223372036854775808.00");
    let near = [9_007_199_254_740_992_u64, 9_007_199_254_740_993];
    assert_eq!(near.map(strings::exact), ["9007199254740992", "odd"]);
}

#[test]
fn a_key_matches_by_value_whatever_the_options() {
    let shown = [-0.0, -1.0, 1.0, 2.5].map(strings::exact);
    assert_eq!(shown, ["none", "owed", "1", "two and a half"]);
    assert_eq!([1, 21].map(strings::place), ["winner", "st"]);
    assert_eq!([0.0, 0.004, 0.005].map(strings::cost), ["free", "free", "paid"]);
}
