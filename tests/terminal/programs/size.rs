//! Shows the size of its window.

use binding::prelude::*;
use binding_views::prelude::*;

bind! {
    struct SizeBinding();

    <TextView text={format!("{} by {}.", window().width, window().height)} />
}

fn main() -> std::io::Result<()> {
    binding_terminal::run(SizeBinding::inflate())
}
