use binding::prelude::*;
use binding_views::prelude::*;

use crate::{Key, Screen, cases};

bind! {
    struct Field(edits: ObservableList<String> = ObservableList::new());

    <EditText id=field on_edit={|text| edits.push(text.to_owned())} />
}

/// What is pasted, and what a field takes of it.
const PASTES: [(&str, &str); 14] = [
    ("secret\n", "secret"),
    ("secret\r\n", "secret"),
    ("secret\r", "secret"),
    ("\n\r\nsecret\n\n", "secret"),
    ("a\nb", "a b"),
    ("a\r\nb", "a b"),
    ("a\rb", "a b"),
    ("a\n\n\r\nb", "a b"),
    ("a\u{2028}b\u{85}c\u{c}d\u{2029}", "a b c d"),
    ("a\t\tb\t", "a  b "),
    ("a\0\x07\x1b\x7f\u{9b}b", "ab"),
    ("secret\n\0", "secret"),
    (" a  b ", " a  b "),
    ("Мир\ne\u{301}\u{200d}", "Мир e\u{301}\u{200d}"),
];

cases! {
    fn a_paste_goes_in_at_the_cursor_as_one_line_of_printable_text<B>() {
        for (pasted, taken) in PASTES {
            let binding = Field::inflate();
            B::show(&binding).type_text("<>").press(Key::Left).paste(pasted).type_text("!");
            assert_eq!(binding.field.text(), format!("<{taken}!>"), "{pasted:?}");
        }
    }

    fn a_paste_of_nothing_printable_is_no_edit<B>() {
        let binding = Field::inflate();
        B::show(&binding).paste("\r\n\x07").paste("a");
        assert_eq!(binding.edits().to_vec(), ["a"]);
    }
}
