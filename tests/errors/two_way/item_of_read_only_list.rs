include!("../fixtures.rs");

bind! {
    struct Form(tags: LiveList<String>);

    <Column>
        for tag in tags { <EditText text<=>{tag} /> }
    </Column>
}

fn main() {}
