use std::hash::{Hash, Hasher};
use std::sync::Arc;
use std::{error, fmt};

/// How many points across and down [`Image::resized`] averages for one pixel, at most.
const SAMPLES: usize = 4;

/// Decoded pixels. Clones share them, and are equal by identity.
#[derive(Clone)]
pub struct Image {
    width: usize,
    height: usize,
    rgba: Arc<Vec<u8>>,
}

impl Image {
    /// Takes four bytes for each pixel, row by row: red, green, blue and alpha, not premultiplied.
    ///
    /// # Errors
    ///
    /// If there are no pixels, or not as many as the size says.
    pub fn from_rgba(width: usize, height: usize, rgba: Vec<u8>) -> Result<Self, ImageError> {
        let bytes = rgba.len();
        if bytes == 0 || width.saturating_mul(height).saturating_mul(4) != bytes {
            return Err(ImageError::new(format!(
                "{bytes} bytes are not {width} by {height} pixels"
            )));
        }
        Ok(Self { width, height, rgba: Arc::new(rgba) })
    }

    /// The pixels in a row.
    pub fn width(&self) -> usize {
        self.width
    }

    /// The number of rows.
    pub fn height(&self) -> usize {
        self.height
    }

    /// The bytes, as [`from_rgba`](Self::from_rgba) takes them.
    pub fn rgba(&self) -> &[u8] {
        &self.rgba
    }

    /// For back ends: the largest size of this shape within a size, and at least 1 by 1.
    pub fn size_within(&self, width: usize, height: usize) -> (usize, usize) {
        let scale = (width as f64 / self.width as f64).min(height as f64 / self.height as f64);
        let scaled = |length: usize| ((length as f64 * scale).round() as usize).max(1);
        (scaled(self.width), scaled(self.height))
    }

    /// For back ends: a copy of another size. Its cost depends on the new size alone.
    #[must_use]
    pub fn resized(&self, width: usize, height: usize) -> Self {
        self.resampled(width, height, SAMPLES)
    }

    /// A copy of another size, in which a pixel is the average of up to `samples` points across
    /// and down.
    pub(super) fn resampled(&self, width: usize, height: usize, samples: usize) -> Self {
        let (width, height) = (width.max(1), height.max(1));
        let sources = |at: usize, new: usize, old: usize| {
            let count = old.div_ceil(new).min(samples);
            (0..count).map(move |n| (2 * (at * count + n) + 1) * old / (2 * new * count))
        };
        let mut rgba = Vec::with_capacity(width * height * 4);
        for (x, y) in (0..height).flat_map(|y| (0..width).map(move |x| (x, y))) {
            let (mut sums, mut opacity, mut count) = ([0; 3], 0, 0);
            for row in sources(y, height, self.height) {
                for column in sources(x, width, self.width) {
                    let pixel = &self.rgba[(row * self.width + column) * 4..][..4];
                    // What is transparent must not tint its neighbours.
                    let alpha = u64::from(pixel[3]);
                    (0..3).for_each(|channel| sums[channel] += u64::from(pixel[channel]) * alpha);
                    (opacity, count) = (opacity + alpha, count + 1);
                }
            }
            rgba.extend(sums.map(|sum| (sum / opacity.max(1)) as u8));
            rgba.push((opacity / count) as u8);
        }
        Self { width, height, rgba: Arc::new(rgba) }
    }
}

impl PartialEq for Image {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.rgba, &other.rgba)
    }
}

impl Eq for Image {}

impl Hash for Image {
    fn hash<H: Hasher>(&self, state: &mut H) {
        Arc::as_ptr(&self.rgba).hash(state);
    }
}

impl fmt::Debug for Image {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Image({} by {})", self.width, self.height)
    }
}

/// Why there is no image.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ImageError(String);

impl ImageError {
    /// An error that shows as `cause` does.
    pub fn new(cause: impl fmt::Display) -> Self {
        Self(cause.to_string())
    }
}

impl fmt::Display for ImageError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

impl error::Error for ImageError {}
