//! Where a dialog goes.

use super::Area;
use super::ruler::Ruler;
use crate::View;

// These are in cells.
/// A longer text wraps, unless the dialog has a `width`.
const WIDEST: usize = 60;
/// What is left of the screen on each side, so that the dialog is seen to lie over it.
const MARGIN: usize = 2;
/// On a screen that is no wider, the content matters more than the margin.
const NARROW: usize = 30;

/// The middle of `screen`, at the size that the dialog needs or the screen allows.
pub(super) fn over(dialog: &View, screen: Area, ruler: &Ruler<'_>) -> Area {
    let column = ruler.units.column;
    let beside_margins = screen.width.saturating_sub(2 * MARGIN * column).max(NARROW * column);
    let widest =
        if dialog.width().is_some() { usize::MAX } else { beside_margins.min(WIDEST * column) };
    let fitted = |width: usize| width.min(widest).min(screen.width);
    let mut width = fitted(ruler.natural_width(dialog));
    // With room for the bar, nothing wraps anew in a dialog that has to scroll.
    if !ruler.whole
        && dialog.width().is_none()
        && ruler.heights(dialog, width).least > screen.height
    {
        width = fitted(width + ruler.units.bar);
    }
    let natural = ruler.heights(dialog, width).natural;
    let height = if ruler.whole { natural } else { natural.min(screen.height) };
    let x = screen.x + (screen.width - width) / 2;
    Area { x, y: screen.y + screen.height.saturating_sub(height) / 2, width, height }
}
