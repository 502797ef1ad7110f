include!("../fixtures.rs");

bind! {
    struct Form(user: UserModel);

    <Column>
        <merge>
            <TextView text={user.name} />
        </merge>
    </Column>
}

fn main() {}
