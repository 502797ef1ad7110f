//! A long list, whose rows have several heights.

use binding::prelude::*;
use binding_views::prelude::*;

bind! {
    struct ListBinding();

    <Column>
        <TextView text="first" />
        <ListView weight=1 items={0..5000}> |number|
            <TextView text={format!("item {}", number)} />
            if number % 2 == 1 { <TextView text="odd" /> }
        </ListView>
        <TextView text="last" />
    </Column>
}

fn main() -> std::io::Result<()> {
    binding_terminal::run(ListBinding::inflate())
}
