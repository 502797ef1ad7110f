use binding::prelude::*;
use binding_views::prelude::*;

/// In cells, with the gap after the label.
pub const LABEL_WIDTH: u16 = 13;

bind! {
    /// Puts a label before its children, so that the rows of a form line up.
    pub struct LabelledBinding(label: String);

    <Row>
        <TextView text={label} width={LABEL_WIDTH} padding_right=1 vertical_align={Align::Center} />
        <children />
    </Row>
}
