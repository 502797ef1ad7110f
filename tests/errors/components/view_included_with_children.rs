include!("../fixtures.rs");

bind! {
    struct Form();

    <Column>
        <include Column> <Button /> </include>
    </Column>
}

fn main() {}
