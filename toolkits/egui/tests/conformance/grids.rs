use binding::prelude::*;
use binding_views::prelude::*;
use binding_views::{Grid, Shortcut};

use crate::{Key, Screen, cases};

bind! {
    struct Note();

    <TextView text="A note across both columns" />
}

bind! {
    struct Form(clicks: u32 = 0);

    <Grid columns=2 column_spacing=1 on_click={|| clicks += 1}>
        <TextView text="Name" /> <EditText text="Ada" />
        <TextView text="hidden" visible=false />
        <Shortcut />
        <include Note root.column_span=2 />
        <TextView text="Address" /> <EditText text="London" />
    </Grid>
}

bind! {
    struct Keypad();

    <Column>
        <Button id=above text="above" />
        <Grid columns=3>
            <Button id=a text="a" /> <Button id=b text="b" /> <Button id=tall text="t" row_span=2 />
            <Button id=c text="c" /> <Button id=d text="d" />
            <Row column_span=2> <Button id=e text="e" /> <Button id=f text="f" /> </Row> <Button id=g text="g" />
        </Grid>
        <Button id=below text="below" />
    </Column>
}

cases! {
    fn a_form_lines_up_with_no_widths_and_takes_clicks<B>() {
        let form = Form::inflate();
        let mut screen = B::show(&form);
        let texts = ["Name", "Ada", "A note", "Address", "London"];
        let [name, ada, note, address, london] = texts.map(|text| screen.find(text).unwrap());
        assert_eq!((name.0, note.0, ada.0), (address.0, address.0, london.0));
        assert!(name.0 < ada.0 && (name.1 - ada.1).abs() < 1.0 && ada.1 < note.1 && note.1 < london.1);
        screen.click("Address", 1);
        assert_eq!(form.clicks(), 1);
    }

    fn arrows_follow_the_rows_and_columns_and_leave_at_the_ends<B>() {
        use Key::{Down, Left, Right, Up};
        let pad = Keypad::inflate();
        let mut screen = B::show(&pad);
        let path = [
            (Down, &pad.a), (Left, &pad.a), (Right, &pad.b), (Down, &pad.d), (Right, &pad.tall),
            (Right, &pad.tall), (Down, &pad.g), (Left, &pad.f), (Left, &pad.e), (Up, &pad.c),
            (Down, &pad.e), (Down, &pad.below), (Up, &pad.g), (Up, &pad.tall), (Up, &pad.above),
        ];
        for (key, button) in path {
            assert!(screen.press(key).is_focused(button), "{button:?}");
        }
    }
}
