include!("../fixtures.rs");

bind! {
    struct Form(user: UserModel);

    <merge>
        <include TextView text={user.name} />
    </merge>
}

fn main() {}
