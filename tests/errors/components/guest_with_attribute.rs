include!("../fixtures.rs");

bind! {
    struct Form(card: Card);

    <Column>
        <include {card} title="a" />
    </Column>
}

fn main() {}
