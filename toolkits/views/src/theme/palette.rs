use crate::Color;

/// The shades of a theme's named colours, each as red, green and blue in sRGB.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Palette {
    /// [`Color::Background`].
    pub background: [u8; 3],
    /// [`Color::Surface`].
    pub surface: [u8; 3],
    /// [`Color::Text`].
    pub text: [u8; 3],
    /// [`Color::Muted`].
    pub muted: [u8; 3],
    /// [`Color::Border`].
    pub border: [u8; 3],
    /// [`Color::Accent`].
    pub accent: [u8; 3],
    /// [`Color::OnAccent`].
    pub on_accent: [u8; 3],
    /// [`Color::Selection`].
    pub selection: [u8; 3],
    /// [`Color::Success`].
    pub success: [u8; 3],
    /// [`Color::Warning`].
    pub warning: [u8; 3],
    /// [`Color::Error`].
    pub error: [u8; 3],
}

impl Palette {
    /// Dark on light.
    pub const LIGHT: Self = Self {
        background: [0xf5, 0xf6, 0xf8],
        surface: [0xff, 0xff, 0xff],
        text: [0x1d, 0x21, 0x29],
        muted: [0x62, 0x6a, 0x78],
        border: [0xc9, 0xce, 0xd7],
        accent: [0x25, 0x60, 0xd0],
        on_accent: [0xff, 0xff, 0xff],
        selection: [0xdd, 0xe8, 0xfd],
        success: [0x17, 0x73, 0x3a],
        warning: [0x8a, 0x5a, 0x00],
        error: [0xc0, 0x26, 0x26],
    };

    /// Light on dark.
    pub const DARK: Self = Self {
        background: [0x1b, 0x1d, 0x22],
        surface: [0x26, 0x29, 0x30],
        text: [0xe6, 0xe8, 0xec],
        muted: [0x9d, 0xa5, 0xb4],
        border: [0x43, 0x49, 0x55],
        accent: [0x7f, 0xad, 0xff],
        on_accent: [0x0e, 0x1a, 0x30],
        selection: [0x2a, 0x3a, 0x58],
        success: [0x6f, 0xd0, 0x8c],
        warning: [0xe8, 0xbd, 0x5a],
        error: [0xff, 0x8f, 0x87],
    };

    /// The shade of any colour. A hue gets one that can be read on this palette's background.
    pub fn rgb(&self, color: Color) -> [u8; 3] {
        let is_dark = self.background[1] < self.text[1];
        let either = |on_light, on_dark| if is_dark { on_dark } else { on_light };
        match color {
            Color::Background => self.background,
            Color::Surface => self.surface,
            Color::Text => self.text,
            Color::Muted => self.muted,
            Color::Border => self.border,
            Color::Accent => self.accent,
            Color::OnAccent => self.on_accent,
            Color::Selection => self.selection,
            Color::Success => self.success,
            Color::Warning => self.warning,
            Color::Error => self.error,
            Color::Black => [0; 3],
            Color::White => [255; 3],
            Color::Gray => either(Self::LIGHT.muted, Self::DARK.muted),
            Color::Red => either(Self::LIGHT.error, Self::DARK.error),
            Color::Green => either(Self::LIGHT.success, Self::DARK.success),
            Color::Yellow => either(Self::LIGHT.warning, Self::DARK.warning),
            Color::Blue => either(Self::LIGHT.accent, Self::DARK.accent),
            Color::Magenta => either([0x9c, 0x2f, 0xb0], [0xdf, 0x9b, 0xf0]),
            Color::Cyan => either([0x0b, 0x6f, 0x80], [0x62, 0xcf, 0xe0]),
            Color::Rgb(red, green, blue) => [red, green, blue],
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// As WCAG 2 defines it.
    fn contrast(a: [u8; 3], b: [u8; 3]) -> f64 {
        let linear = |channel: u8| match f64::from(channel) / 255.0 {
            value @ ..=0.04045 => value / 12.92,
            value => ((value + 0.055) / 1.055).powf(2.4),
        };
        let [a, b] =
            [a, b].map(|rgb| rgb.map(linear)).map(|[r, g, b]| 0.2126 * r + 0.7152 * g + 0.0722 * b);
        (a.max(b) + 0.05) / (a.min(b) + 0.05)
    }

    #[test]
    fn all_text_colours_can_be_read_on_the_background_and_on_surfaces() {
        use Color::*;
        for palette in [Palette::LIGHT, Palette::DARK] {
            for ink in [Text, Muted, Accent, Success, Warning, Error, Magenta, Cyan] {
                for paper in [palette.background, palette.surface] {
                    assert!(contrast(palette.rgb(ink), paper) >= 4.5, "{ink:?} on {paper:?}");
                }
            }
            assert!(contrast(palette.on_accent, palette.accent) >= 4.5);
            assert!(contrast(palette.text, palette.selection) >= 4.5);
        }
    }
}
