include!("../fixtures.rs");

#[derive(Clone, Default)]
struct Gauge;

bind! {
    struct Other();

    <Gauge />
}

bind! {
    struct Form(other: Other);

    <Column>
        <include {other} />
    </Column>
}

fn main() {}
