use binding::Check;
use binding::prelude::*;
use binding_views::prelude::*;

use super::model::SignUpModel;

bind! {
    /// Puts a label before a field, and what is wrong with it underneath.
    struct FieldBinding(label: &'static str, check: Check);

    <Column>
        <Row>
            <TextView text={label} width=10 vertical_align={Align::Center} />
            <children />
        </Row>
        <Row padding_left=10 height=1>
            if let Some(error) = check.shown_error() {
                <TextView text={error} foreground={Color::Error} max_lines=1 />
            } else if check.is_pending() {
                <TextView text="checking…" foreground={Color::Muted} />
            }
        </Row>
    </Column>
}

bind! {
    pub struct SignUpBinding(form: SignUpModel);

    <Column width=56 padding(2, 1)>
        <Frame title="Sign up" padding(2, 1)>
            if let Some(welcome) = form.welcome {
                <TextView text={welcome} foreground={Color::Success} />
            } else {
                <include FieldBinding label="Name" check={form.checks().name}>
                    <EditText accessible_name="Name" text<=>{form.name} />
                </include>
                <include FieldBinding label="Email" check={form.checks().email}>
                    <EditText accessible_name="Email" text<=>{late form.email} />
                </include>
                <include FieldBinding label="Age" check={form.checks().age}>
                    <EditText accessible_name="Age" hint="optional" text<=>{late form.age} />
                </include>
                <include FieldBinding label="Password" check={form.checks().password}>
                    <EditText accessible_name="Password" secret text<=>{form.password} />
                </include>
                <include FieldBinding label="Again" check={form.checks().repeated}>
                    <EditText accessible_name="Password again" secret text<=>{form.repeated} />
                </include>
                <Button text="Sign up" background={Color::Accent} on_click={async || form.sign_up().await} />
            }
        </Frame>
    </Column>
}
