include!("../fixtures.rs");

bind! {
    struct Panel();

    <Column> <children /> <children footer /> </Column>
}

bind! {
    struct Form();

    <Column>
        <include Panel>
            <fill footer> <TextView /> </fill>
            <fill footer> <Button /> </fill>
        </include>
    </Column>
}

fn main() {}
