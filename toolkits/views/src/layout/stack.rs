use super::ruler::{Heights, Ruler};
use super::share::{Claim, share};
use super::{Area, Axis, Scroll};
use crate::View;

/// A container's visible children, one after another along an axis.
pub(super) struct Stack {
    axis: Axis,
    children: Vec<View>,
    spacing: usize,
    /// What decides the widths in a row, if the children themselves have no say.
    widths: Option<Vec<Claim>>,
}

/// The room that a container gives each of its children.
pub(super) struct Slots {
    pub along: Axis,
    pub children: Vec<(View, Area)>,
    pub scroll: Scroll,
}

impl Stack {
    pub fn new(axis: Axis, mut children: Vec<View>, spacing: usize) -> Self {
        children.retain(View::takes_room);
        Self { axis, children, spacing, widths: None }
    }

    /// Has a row divide its width by these claims, one for each child.
    pub fn with_widths(self, claims: Vec<Claim>) -> Self {
        Self { widths: Some(claims), ..self }
    }

    pub fn natural_width(&self, ruler: &Ruler<'_>) -> usize {
        let widths = self.children.iter().map(|child| ruler.natural_width(child));
        self.total(Axis::Horizontal, widths)
    }

    pub fn heights(&self, width: usize, ruler: &Ruler<'_>) -> Heights {
        let each = self.child_heights(width, ruler);
        Heights {
            least: self.total(Axis::Vertical, each.iter().map(|heights| heights.least)),
            natural: self.total(Axis::Vertical, each.iter().map(|heights| heights.natural)),
        }
    }

    pub fn stretches(&self, axis: Axis, ruler: &Ruler<'_>) -> bool {
        let weighted = |child| axis == self.axis && self.weight(child, ruler) > 0;
        self.children.iter().any(|child| weighted(child) || ruler.stretches(child, axis))
    }

    pub fn arrange(&self, area: Area, ruler: &Ruler<'_>) -> Slots {
        let (sizes, spacing) = match self.axis {
            Axis::Horizontal => self.share_width(area.width, ruler),
            Axis::Vertical => (self.share_height(area, ruler), self.spacing),
        };
        let slots = sizes.into_iter().scan(0, |next, size| {
            let start = *next;
            *next += size + spacing;
            Some(match self.axis {
                Axis::Horizontal => Area { x: area.x + start, width: size, ..area },
                Axis::Vertical => Area { y: area.y + start, height: size, ..area },
            })
        });
        let children = self.children.iter().cloned().zip(slots).collect();
        Slots { along: self.axis, children, scroll: Scroll::Fixed }
    }

    /// The children's widths in a row, and the gap between them.
    fn share_width(&self, width: usize, ruler: &Ruler<'_>) -> (Vec<usize>, usize) {
        // Gaps give way before a child is left with no room.
        let widest_gap = width.saturating_sub(self.children.len()) / self.gaps().max(1);
        let spacing = self.spacing.min(widest_gap);
        let claim = |child| {
            let least = ruler.fixed_size(child, Axis::Horizontal).unwrap_or(0);
            self.claim(child, least, ruler.natural_width(child), ruler)
        };
        let claims =
            self.widths.clone().unwrap_or_else(|| self.children.iter().map(claim).collect());
        (share(&claims, width - self.gaps() * spacing), spacing)
    }

    /// In a column that is too short, the children keep their least height and the last are cut off.
    fn share_height(&self, area: Area, ruler: &Ruler<'_>) -> Vec<usize> {
        let claims: Vec<_> = (self.children.iter().zip(self.child_heights(area.width, ruler)))
            .map(|(child, heights)| self.claim(child, heights.least, heights.natural, ruler))
            .collect();
        let room = area.height.saturating_sub(self.gaps() * self.spacing);
        share(&claims, room.max(claims.iter().map(|claim| claim.least).sum()))
    }

    fn child_heights(&self, width: usize, ruler: &Ruler<'_>) -> Vec<Heights> {
        let rooms = match self.axis {
            Axis::Horizontal => self.share_width(width, ruler).0,
            Axis::Vertical => vec![width; self.children.len()],
        };
        (self.children.iter().zip(rooms))
            .map(|(child, room)| ruler.heights(child, ruler.width_in(child, room, Some(self.axis))))
            .collect()
    }

    fn claim(&self, child: &View, least: usize, natural: usize, ruler: &Ruler<'_>) -> Claim {
        let stretches = ruler.stretches(child, self.axis);
        Claim { least, natural, weight: self.weight(child, ruler), stretches }
    }

    fn weight(&self, child: &View, ruler: &Ruler<'_>) -> usize {
        if ruler.fixed_size(child, self.axis).is_some() { 0 } else { child.weight().into() }
    }

    fn total(&self, axis: Axis, sizes: impl Iterator<Item = usize>) -> usize {
        if axis == self.axis {
            sizes.sum::<usize>() + self.gaps() * self.spacing
        } else {
            sizes.max().unwrap_or(0)
        }
    }

    fn gaps(&self) -> usize {
        self.children.len().saturating_sub(1)
    }
}
