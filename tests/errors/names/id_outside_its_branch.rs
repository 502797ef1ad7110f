include!("../fixtures.rs");

bind! {
    struct Form(user: UserModel);

    <Column>
        if user.is_admin { <CheckBox id=agree /> }
        <Button enabled={agree.checked} />
    </Column>
}

fn main() {}
