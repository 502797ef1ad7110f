//! Each toolkit's own widgets as a view, which has the same place and the same keys on the other back end.

use binding::prelude::*;
use binding_egui::EguiView;
use binding_terminal::RatatuiView;
use binding_terminal::ratatui_core::widgets::Widget;
use binding_views::Key as Name;
use binding_views::prelude::*;

use crate::{Key, Screen, cases};

bind! {
    struct Both(level: ObservableField<u32> = ObservableField::new(1), presses: u32 = 0);

    <Column>
        <Button id=first text="First" />
        <Row id=both>
            <RatatuiView draw={move |area, buffer| format!("level {level}").render(area, buffer)} />
            <EguiView show={move |ui| ui.label(format!("level {level}"))} />
        </Row>
        <RatatuiView id=keyed height=1 on_key={|key| {
            if key == Name::Enter { presses += 1 }
            key == Name::Enter
        }} />
        <Button id=last text="Last" />
    </Column>
}

cases! {
    fn it_follows_what_it_reads_and_takes_the_spare_room<B>() {
        let binding = Both::inflate();
        let mut screen = B::show(&binding);
        assert!(screen.shows("level 1"));
        binding.level().set(2);
        assert!(screen.shows("level 2"));

        let low = screen.find("Last").unwrap().1;
        binding.both.set_visible(false);
        assert!(!screen.shows("level 2") && screen.find("Last").unwrap().1 * 3.0 < low);
    }

    fn only_one_that_has_a_use_for_keys_takes_the_focus<B>() {
        let binding = Both::inflate();
        let mut screen = B::show(&binding);
        assert!(screen.press(Key::Tab).press(Key::Enter).is_focused(&binding.keyed));
        assert_eq!(binding.presses(), 1);
        assert!(screen.press(Key::Tab).is_focused(&binding.last));
        binding.keyed.set_enabled(false);
        assert!(screen.press(Key::BackTab).is_focused(&binding.first));
    }
}
