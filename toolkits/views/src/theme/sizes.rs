/// The size of a view's text, by its purpose. A terminal has one size, and makes the larger two bold.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum TextSize {
    /// For details.
    Small,
    /// For most text.
    #[default]
    Body,
    /// For a section's name.
    Heading,
    /// For a screen's name.
    Title,
}

/// A theme's named sizes.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Sizes {
    /// [`TextSize::Small`], in points.
    pub small: f32,
    /// [`TextSize::Body`], in points. In a window, the size of a cell follows from it.
    pub body: f32,
    /// [`TextSize::Heading`], in points.
    pub heading: f32,
    /// [`TextSize::Title`], in points.
    pub title: f32,
    /// The radius of the corners of controls and frames, in points.
    pub corner: f32,
    /// For a layout to put between related views, in cells.
    pub gap: u16,
    /// For a layout to leave at the sides of a screen, in cells.
    pub margin: u16,
}

impl Default for Sizes {
    fn default() -> Self {
        Self { small: 11.0, body: 13.0, heading: 15.0, title: 20.0, corner: 5.0, gap: 1, margin: 2 }
    }
}

impl Sizes {
    /// The size of such text, in points.
    pub fn of(&self, size: TextSize) -> f32 {
        match size {
            TextSize::Small => self.small,
            TextSize::Body => self.body,
            TextSize::Heading => self.heading,
            TextSize::Title => self.title,
        }
    }
}
