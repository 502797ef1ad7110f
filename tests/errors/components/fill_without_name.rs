include!("../fixtures.rs");

bind! {
    struct Panel();

    <Column> <children /> <children footer /> </Column>
}

bind! {
    struct Form();

    <Column>
        <include Panel> <fill> <Button /> </fill> </include>
    </Column>
}

fn main() {}
