include!("../fixtures.rs");

bind! {
    struct Form();

    <Column>
        <children />
        <Column> <children /> </Column>
    </Column>
}

fn main() {}
