//! The built-in conversions from an expression's value to a setter's parameter.

use std::borrow::Cow;
use std::fmt;
use std::path::{Path, PathBuf};

use binding::prelude::*;

use crate::recording::{calls, record};

/// Makes a test of what a setter with this parameter gets, as `Debug` shows it.
macro_rules! converts {
    ($($test:ident: ($name:ident: $from:ty = $value:expr) {$($expression:tt)*} => $to:ty, $shown:literal;)*) => {$(
        #[test]
        fn $test() {
            #[derive(Clone, Default)]
            struct View;
            impl View {
                fn set_value(&self, value: $to) {
                    record(format!("{value:?}"));
                }
            }
            bind! {
                struct Converted($name: $from);
                <View value={$($expression)*} />
            }
            let _binding = Converted::inflate($value);
            assert_eq!(calls(), [$shown]);
        }
    )*};
}

/// Like a GTK widget, it can be shown as text, and lends itself.
#[derive(Clone, Debug)]
struct Handle;

impl fmt::Display for Handle {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("shown")
    }
}

impl AsRef<Self> for Handle {
    fn as_ref(&self) -> &Self {
        self
    }
}

converts! {
    a_handle_is_lent_to_a_generic_setter: (it: Handle = Handle) {it} => &impl fmt::Debug, "Handle";
    a_handle_is_lent_as_an_option: (it: Handle = Handle) {it} => Option<&impl fmt::Debug>, "Some(Handle)";
    a_borrowed_handle_is_lent_as_an_option: (it: Handle = Handle) {&it} => Option<&impl fmt::Debug>, "Some(Handle)";
    an_optional_handle_is_lent: (it: Option<Handle> = Some(Handle)) {it} => Option<&impl fmt::Debug>, "Some(Handle)";
    a_handle_is_text_where_text_is_wanted: (it: Handle = Handle) {it} => Option<&str>, r#"Some("shown")"#;
    a_number_is_text_for_a_setter_of_any_text: (it: u8 = 7) {it} => &(impl AsRef<str> + fmt::Debug + ?Sized), r#""7""#;
    a_number_becomes_optional_text: (it: u8 = 7) {it} => Option<String>, r#"Some("7")"#;
    an_optional_number_becomes_optional_text: (it: Option<u8> = Some(7)) {it} => Option<String>, r#"Some("7")"#;
    a_missing_number_becomes_no_text: (it: Option<u8> = None) {it} => Option<String>, "None";
    an_optional_value_is_lent: (it: Option<u8> = Some(7)) {it} => Option<&u8>, "Some(7)";
    a_borrowed_vec_becomes_a_slice: (it: Vec<u8> = vec![1, 2]) {&it} => &[u8], "[1, 2]";
    a_path_is_lent: (it: PathBuf = "a".into()) {it} => &Path, r#""a""#;
    a_borrowed_slice_is_copied: (it: Vec<u8> = vec![1, 2]) {&it[1..]} => Vec<u8>, "[2]";
    an_observable_list_becomes_a_slice: (it: ObservableList<u8> = vec![1, 2].into()) {it} => &[u8], "[1, 2]";
    an_iterator_becomes_a_vec: (it: u8 = 3) {1..it} => Vec<u8>, "[1, 2]";
    numbers_become_a_list_of_texts: (it: Vec<u8> = vec![1, 2]) {it} => &[String], r#"["1", "2"]"#;
    a_cow_may_borrow_from_a_property: (it: ObservableField<String> = ObservableField::new("a".into())) {Cow::from(it.as_str())} => Cow<'_, str>, r#""a""#;
    so_may_an_optional_reference: (it: ObservableField<Vec<u8>> = ObservableField::new(vec![7])) {it.first()} => Option<&u8>, "Some(7)";
}
