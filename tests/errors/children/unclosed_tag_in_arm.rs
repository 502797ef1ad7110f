use binding::prelude::*;
use binding_views::prelude::*;

bind! {
    struct Parity(count: u32);
    <Column>
        match count % 2 {
            0 => <TextView text="Even">,
            _ => <TextView text="Odd" />,
        }
    </Column>
}

fn main() {}
