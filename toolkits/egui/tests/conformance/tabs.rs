use binding::among;
use binding::prelude::*;
use binding_views::prelude::*;
use binding_views::{Dialog, Shortcut, Tab, Tabs};

use crate::{Key, Screen, cases};

bind! {
    struct Settings(page: usize = 0, is_asking: bool = false, saves: u32 = 0);

    <Column>
        <Tabs id=tabs selected<=>{page}>
            <Tab title="One"> <EditText id=name /> <TextView text="first" /> </Tab>
            <Tab title="Off" enabled=false />
            <Tab title="Gone" visible=false />
            <Tab title="Two">
                <TextView text="second" />
                <Shortcut keys={binding_views::Key::F(2)} on_press={|| saves += 1} />
                if is_asking { <Dialog title="Sure?" /> }
            </Tab>
        </Tabs>
        <Button id=done text="Done" />
    </Column>
}

bind! {
    struct Extra(is_there: bool);

    if is_there { <Tab title="Extra"> <TextView text="more" /> </Tab> }
}

bind! {
    struct Optional(has_extra: bool = false, page: Option<usize> = None);

    <Tabs selected<=>{page}>
        <include Extra is_there={has_extra} />
        <Tab title="Basic"> <TextView text="plain" /> </Tab>
    </Tabs>
}

bind! {
    struct Years(year: u32 = 2015);

    <Tabs selected<=>{year with among(2000..2030u32)}>
        for each in 2000..2030u32 { <Tab title={format!("<{each}>")} /> }
    </Tabs>
}

cases! {
    fn the_strip_passes_hidden_and_disabled_pages_by<B>() {
        let settings = Settings::inflate();
        let mut screen = B::show(&settings);
        assert!(screen.is_focused(&settings.tabs) && !screen.shows("Gone"));
        for (key, page) in [(Key::Right, 3), (Key::Right, 3), (Key::Left, 0), (Key::End, 3), (Key::Home, 0)] {
            screen.press(key);
            assert_eq!(settings.page(), page);
        }
        assert!(screen.click("Off", 1).shows("first") && screen.click("Two", 1).shows("second"));
    }

    fn a_page_keeps_its_state_and_the_size_stays<B>() {
        let settings = Settings::inflate();
        let mut screen = B::show(&settings);
        let done = screen.press(Key::Tab).type_text("Ada").find("Done");
        assert!(screen.click("first", 1).is_focused(&settings.name));
        settings.set_page(3);
        assert!(screen.is_focused(&settings.tabs) && !screen.shows("Ada"));
        assert!(screen.press(Key::Tab).is_focused(&settings.done));
        assert_eq!(screen.find("Done"), done);
        assert!(screen.click("One", 1).shows("Ada"));
    }

    fn only_the_shown_page_has_shortcuts_and_dialogs<B>() {
        let settings = Settings::inflate();
        let mut screen = B::show(&settings);
        screen.press(Key::F2).press(Key::End).press(Key::F2).press(Key::Home);
        settings.set_is_asking(true);
        assert!(!screen.shows("Sure?") && screen.press(Key::End).shows("Sure?"));
        assert_eq!(settings.saves(), 1);
    }

    fn a_value_with_no_page_is_kept_until_it_has_one<B>() {
        let binding = Optional::inflate();
        let mut screen = B::show(&binding);
        assert!(screen.shows("plain") && binding.page().is_none());
        binding.set_page(Some(1));
        assert!(screen.shows("plain") && binding.page() == Some(1));
        binding.set_has_extra(true);
        assert!(screen.shows("plain") && screen.click("Extra", 1).shows("more"));
        assert_eq!(binding.page(), Some(0));
    }

    fn the_selected_title_stays_in_sight<B>() {
        let years = Years::inflate();
        let mut screen = B::show(&years);
        let place = screen.find("<2014>");
        assert!(screen.shows("<2015>") && !screen.shows("<2000>"));
        assert_eq!((screen.click("<2014>", 1).find("<2014>"), years.year()), (place, 2014));
        assert!(screen.press(Key::End).shows("<2029>") && screen.press(Key::Home).shows("<2000>"));
    }
}
