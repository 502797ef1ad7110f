include!("../fixtures.rs");

bind! {
    struct Form();

    <Column>
        <children name="footer" />
    </Column>
}

fn main() {}
