use binding::prelude::*;
use binding_views::prelude::*;

use crate::{Key, Screen, cases};

bind! {
    struct Page();

    <Column>
        <Row>
            <TextView text="left" weight=1 />
            <TextView text="middle" weight=1 />
            <TextView text="right" weight=2 />
        </Row>
        <Frame title="Title" weight=1><TextView text="within" /></Frame>
        <TextView text={format!("{} by {}", window().width, window().height)} align={Align::End} />
    </Column>
}

bind! {
    struct Long();

    <Column>
        <ScrollView>
            for number in 0..20 { <Button text={format!("<{}>", number)} /> }
        </ScrollView>
        <TextView text="footer" />
    </Column>
}

bind! {
    struct TooLong();

    <Column> for number in 0..20 { <Button text={format!("<{}>", number)} /> } </Column>
}

cases! {
    fn weights_alignment_and_the_windows_size_apply<B>() {
        let binding = Page::inflate();
        let mut screen = B::show(&binding);
        let texts = ["left", "middle", "right", "Title", "within", "40 by 10"];
        let [left, middle, right, title, within, size] = texts.map(|text| screen.find(text).unwrap());
        assert_eq!((middle.0 - left.0, middle.1), (right.0 - middle.0, right.1));
        assert!(left.1 < title.1 && title.1 < within.1 && size.1 > 3.0 * within.1 && size.0 > right.0);
    }

    fn a_scroll_view_follows_the_wheel_the_page_keys_and_the_focus<B>() {
        let binding = Long::inflate();
        let mut screen = B::show(&binding);
        assert!(screen.shows("footer") && !screen.shows("<12>"));
        assert!(screen.press(Key::PageDown).shows("<12>"));
        assert!(screen.wheel("<12>").shows("<19>") && screen.shows("footer"));
        assert!(screen.press(Key::Tab).shows("<1>") && !screen.shows("<19>"));
    }

    fn a_layout_that_cannot_fit_scrolls_as_a_whole<B>() {
        let binding = TooLong::inflate();
        let mut screen = B::show(&binding);
        assert!(!screen.shows("<19>") && screen.press(Key::BackTab).shows("<19>"));
    }
}
