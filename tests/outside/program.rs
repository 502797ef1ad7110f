//! The program that `.ci/packages` builds outside the checkout, in edition 2021 and with the
//! framework renamed to `ui`.

#![deny(warnings, missing_docs, clippy::pedantic)]

use binding_views::prelude::*;
use packaged::{badge, get_length, seconds};
use ui::prelude::*;

ui::resources!(pub mod strings = "locales", fallback = "en");

/// A model with every kind of field.
#[derive(Bindable, Default)]
pub struct User {
    /// What to call them.
    pub name: String,
    #[bindable(range = 0..=150)]
    age: u8,
    friend: Option<UserModel>,
    #[bindable(list)]
    tags: Vec<String>,
}

bind! {
    /// One line.
    pub struct Line(text: String);
    <TextView text={text} />
}

bind! {
    /// A layout with every construct.
    pub struct Profile(user: UserModel, chosen: Option<String> = None);

    <Column>
        <include Line text={strings::greeting(&user.name)} />
        <EditText id=age text<=>{user.age} hint={age.text_error ?? "Age"} on_submit={|| user.age.set(1)} />
        <TextView badge({age.length}, " digits") />
        <TextView text={std::time::Duration::from_secs(user.age.into())} />
        <TextView text={if user.age > 17 { user.name.trim() } else { user.friend?.name.as_str() }} />
        if let Some(friend) = user.friend { <stub Line when={friend.age > 0} text={friend.name} /> }
        for tag in user.tags, key = tag { <TextView text={once tag} /> }
        <ListView items={user.tags} selected<=>{chosen}> |tag| <TextView text={tag} /> </ListView>
    </Column>
}

fn main() -> std::io::Result<()> {
    binding_terminal::run(Profile::inflate(User { name: "Ada".into(), ..User::default() }.into_model()))
}
