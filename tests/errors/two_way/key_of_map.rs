include!("../fixtures.rs");

bind! {
    struct Form(stock: ObservableMap<String, u8>);

    <Column>
        for (name, _) in stock { <EditText text<=>{name} /> }
    </Column>
}

fn main() {}
