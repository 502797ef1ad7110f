include!("../fixtures.rs");

#[derive(Clone, Default)]
struct Gauge;

bind! {
    struct Panel();

    <Column> <children /> <children footer /> </Column>
}

bind! {
    struct Form();

    <Column>
        <include Panel> <Gauge /> </include>
    </Column>
}

fn main() {}
