//! `#[cfg(..)]` within a layout.

use binding::prelude::*;

use crate::recording::Widget;

#[test]
fn what_is_turned_off_is_as_if_it_had_not_been_written() {
    bind! {
        struct Optional(#[cfg(not(test))] missing: NoSuchType, #[cfg(test)] name: &'static str, #[cfg(false)] name: u8);

        <Widget #[cfg(test)] text={name} #[cfg(not(test))] text={missing}>
            #[cfg(not(test))] <NoSuchView id=view />
            #[cfg(test)] #[cfg(any(true, false))] <Widget id=view text="tag" />
            #[cfg(false)] let word = missing;
            #[cfg(true)] let word = "let";
            #[cfg(false)] if missing { <NoSuchView /> } else { <NoSuchView /> }
            #[cfg(false)] for _ in missing { <NoSuchView /> }
            #[cfg(test)] match word.len() {
                #[cfg(false)] 3 => <NoSuchView />,
                _ => <Widget text={word} />,
            }
        </Widget>
    }
    let binding = Optional::inflate("root");
    assert_eq!([binding.root().text(), binding.view.text()], ["root", "tag"]);
    assert_eq!(binding.root().texts(), ["tag", "let"]);
}

#[test]
fn a_condition_may_choose_the_root() {
    bind! {
        struct Rooted();
        #[cfg(false)] <NoSuchView />
        #[cfg(true)] <Widget text="this" />
    }
    assert_eq!(Rooted::inflate().root().text(), "this");
}
