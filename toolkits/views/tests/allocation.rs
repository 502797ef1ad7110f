//! What the views cost a steady frame.

use binding_views::prelude::*;

#[test]
fn setting_text_that_fits_its_buffer_allocates_nothing() {
    let (label, field) = (TextView::default(), EditText::default());
    label.set_text("the longest text");
    field.set_text("the longest text");
    field.set_cursor(3);

    let allocations = allocation_counter::measure(|| {
        for text in ["short", "", "the longest text"] {
            label.set_text(text);
            field.set_text(text);
        }
    });
    assert_eq!(allocations.count_total, 0);
}
