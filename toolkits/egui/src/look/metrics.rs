//! How large views are in a window, in points.

use binding_views::layout::{Border, Metrics, Units};
use binding_views::{AsView, Frame, Kind, Style, View, Window, theme};
use egui::Vec2;

use super::{Look, bold, points};

/// Text of `body` points fits a cell: a digit its width, and a control its height.
fn units(body: f32) -> Units {
    let scaled = |at_13_points: f32| (at_13_points * points(body) / 13.0).round() as usize;
    let mut units = Units::default();
    (units.column, units.row, units.gap_row) = (scaled(9.0), scaled(30.0), scaled(12.0));
    (units.picture_row, units.bar, units.list_gap) = (2 * units.column, 10, scaled(4.0));
    units
}

impl Look {
    /// The size of a cell by this thread's theme.
    pub fn cell() -> Vec2 {
        let units = units(theme().sizes.get().body);
        Vec2::new(units.column as f32, units.row as f32)
    }

    pub fn cells_in(size: Vec2) -> Window {
        let cells = size / Self::cell();
        Window::sized(cells.x as u16, cells.y as u16)
    }

    /// The width of a cell, by which controls are padded.
    pub fn column(&self) -> f32 {
        self.units().column as f32
    }

    /// The width of a title in the strip of tabs, with its margins.
    pub fn tab_width(&self, title: &str, style: &Style) -> usize {
        (self.line_width(title, style) + 3.0 * self.column()).ceil() as usize
    }

    pub fn line_width(&self, text: &str, style: &Style) -> f32 {
        self.line(text, style, f32::INFINITY).size().x
    }
}

impl Metrics for Look {
    fn units(&self) -> Units {
        units(self.sizes.body)
    }

    fn content_width(&self, view: &View) -> usize {
        let (style, column) = (view.effective_style(), self.column());
        let width = match view.kind() {
            Kind::TextView(label) => {
                self.galley(self.paragraph(&label, &style, f32::INFINITY)).size().x
            }
            Kind::Button(button) => self.line_width(&button.text(), &style) + 3.0 * column,
            Kind::CheckBox(check_box) => self.line_width(&check_box.text(), &style) + 3.0 * column,
            Kind::RadioButton(radio) => self.line_width(&radio.text(), &style) + 3.0 * column,
            Kind::Tabs(tabs) => {
                tabs.titles().iter().map(|title| self.tab_width(&title.text, &style) as f32).sum()
            }
            Kind::Shortcut(shortcut) => {
                self.line_width(&shortcut.keys_text(), &bold(style))
                    + column
                    + self.line_width(&shortcut.text(), &style)
            }
            Kind::TableColumn(heading) => {
                let arrow = if heading.is_sortable() { 2.0 * column } else { 0.0 };
                self.line_width(&heading.title(), &bold(style)) + arrow
            }
            Kind::Dropdown(dropdown) => {
                let (entries, hint) = (dropdown.entries(), dropdown.hint());
                let widths =
                    entries.iter().chain([&hint]).map(|text| self.line_width(text, &style));
                widths.fold(0.0, f32::max) + 4.0 * column
            }
            _ => 0.0,
        };
        width.ceil() as usize
    }

    fn text_height(&self, view: &View, width: usize) -> usize {
        let Kind::TextView(label) = view.kind() else { return 0 };
        let job = self.paragraph(&label, &view.effective_style(), width as f32);
        self.galley(job).size().y.ceil() as usize
    }

    fn border(&self, frame: &Frame) -> Border {
        let (title, units, side) = (frame.title(), self.units(), 4);
        if title.is_empty() {
            return Border::new(side, side, 3 * side);
        }
        let style = bold(frame.as_view().effective_style());
        let width = self.line_width(&title, &style).ceil() as usize + 3 * units.column;
        Border::new(side, units.row + side, width)
    }
}
