include!("../fixtures.rs");

bind! {
    struct Form(user: UserModel);

    <Column>
        for count in 0..user.age { <Button on_click={|| count = 1} /> }
    </Column>
}

fn main() {}
