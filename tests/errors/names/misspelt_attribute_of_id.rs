include!("../fixtures.rs");

bind! {
    struct Form(user: UserModel);

    <Column>
        <CheckBox id=agree text={user.name} />
        <Button enabled={agree.chcked} />
    </Column>
}

fn main() {}
