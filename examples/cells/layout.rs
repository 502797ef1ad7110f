use std::ops::Range;

use binding::prelude::*;
use binding_views::Grid;
use binding_views::prelude::*;

use super::formula::{Address, COLUMNS, ROWS, Value, letter};
use super::sheet::Sheet;

/// In character cells: one cell of the sheet, and all that is beside the cells.
const CELL_WIDTH: u16 = 12;
const BESIDE: u16 = 11;

/// The cell that is being edited.
#[derive(Bindable)]
pub struct Cursor {
    pub column: usize,
    pub row: Option<usize>,
}

impl Default for Cursor {
    fn default() -> Self {
        Self { column: 0, row: Some(0) }
    }
}

impl CursorModel {
    fn address(&self) -> Address {
        Address { column: self.column.get(), row: self.row.get().unwrap_or(0) }
    }

    fn move_down(&self) {
        self.row.set(Some((self.address().row + 1).min(ROWS - 1)));
    }

    /// As many columns as fit the window, a page at a time.
    fn columns_in_sight(&self) -> Range<usize> {
        let count =
            usize::from(window().width.get().saturating_sub(BESIDE) / CELL_WIDTH).clamp(1, COLUMNS);
        let first = (self.column.get() / count * count).min(COLUMNS - count);
        first..first + count
    }
}

bind! {
    pub struct SheetBinding(sheet: Sheet, cursor: CursorModel);

    <Grid columns=2 spacing=1 padding(2, 1)>
        <TextView text={cursor.address()} bold />
        <EditText
            id=formula
            accessible_name="Formula"
            hint="A number, a label, or a formula such as =2*sum(A0:B3)"
            text={sheet.text(cursor.address()).get()}
            on_edit={|text| sheet.text(cursor.address()).set(text.into())}
            on_submit={cursor.move_down}
        />
        <Frame column_span=2>
            <Row padding_left=4 bold foreground={Color::Muted}>
                for column in cursor.columns_in_sight() {
                    <TextView text={letter(column)} width={CELL_WIDTH} align={Align::Center} />
                }
            </Row>
            <ListView
                accessible_name="Rows"
                items={0..ROWS}
                selected<=>{cursor.row}
                on_activate={|_| formula.request_focus()}
            >
                |row|
                <Row>
                    <TextView text={row} width=4 padding_right=1 align={Align::End} foreground={Color::Muted} />
                    for column in cursor.columns_in_sight() {
                        let value = sheet.value(Address { column, row });
                        let is_current = cursor.address() == Address { column, row };
                        <TextView
                            width={CELL_WIDTH}
                            padding(1, 0)
                            max_lines=1
                            text={value}
                            align={if matches!(value, Value::Label(_)) { Align::Start } else { Align::End }}
                            foreground={(matches!(value, Value::Error(_)) && !is_current).then_some(Color::Error)}
                            background={is_current.then_some(Color::Accent)}
                            on_click={|| {
                                cursor.column = column;
                                formula.request_focus();
                            }}
                        />
                    }
                </Row>
            </ListView>
        </Frame>
        <TextView text="Column" />
        <Slider id=columns max={(COLUMNS - 1) as f64} value<=>{cursor.column} />
    </Grid>
}
