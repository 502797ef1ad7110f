//! The cells of 7GUIs: a spreadsheet, in which each cell's value is a `LiveData`.

mod formula;
mod layout;
mod sheet;

#[cfg(feature = "window")]
use binding_egui::run;
#[cfg(not(feature = "window"))]
use binding_terminal::run;
use binding_views::{Window, window};
use layout::{Cursor, SheetBinding};
use sheet::Sheet;

fn main() -> std::io::Result<()> {
    let sheet = Sheet::new(|_| {});
    let sample = [
        ["Tea", "3.5", "2", "=B0*C0"],
        ["Cake", "4", "3", "=B1*C1"],
        ["Total", "", "", "=sum(D0:D1)"],
    ];
    for (row, texts) in sample.into_iter().enumerate() {
        for (column, text) in texts.into_iter().enumerate() {
            sheet.text(formula::Address { column, row }).set(text.into());
        }
    }
    window().set_title("Cells");
    window().assign(Window::sized(84, 18));
    run(SheetBinding::inflate(sheet, Cursor::default().into_model()))
}
