//! Decodes an image file.

use std::error::Error;
use std::fs;

use ::image::metadata::Orientation;
use ::image::{DynamicImage, ImageDecoder, ImageReader, Limits};

use super::{Image, ImageError};

/// A photo is kept at no more than this many pixels a side, or a few would fill the cache.
const LONGEST_SIDE: u32 = 1024;

pub(super) fn load(path: &str, max_bytes: usize) -> Result<Image, ImageError> {
    let image = decode(path, max_bytes as u64).map_err(ImageError::new)?.into_rgba8();
    let image =
        Image::from_rgba(image.width() as usize, image.height() as usize, image.into_raw())?;
    let side = LONGEST_SIDE as usize;
    if image.width().max(image.height()) <= side {
        return Ok(image);
    }
    let (width, height) = image.size_within(side, side);
    // This is done once, and off the layout's thread, so it can afford to look at every pixel.
    Ok(image.resampled(width, height, usize::MAX))
}

fn decode(path: &str, max_bytes: u64) -> Result<DynamicImage, Box<dyn Error>> {
    // Opening a pipe would wait for ever.
    if !fs::metadata(path)?.is_file() {
        return Err("it is not a file".into());
    }
    let mut reader = ImageReader::open(path)?.with_guessed_format()?;
    let mut limits = Limits::no_limits();
    limits.max_alloc = Some(max_bytes);
    reader.limits(limits);

    let mut decoder = reader.into_decoder()?;
    let (width, height) = decoder.dimensions();
    let as_rgba = (u64::from(width) * u64::from(height)).saturating_mul(4);
    if as_rgba.max(decoder.total_bytes()) > max_bytes {
        return Err(format!("{width} by {height} pixels take more than {max_bytes} bytes").into());
    }
    let orientation = decoder.orientation().unwrap_or(Orientation::NoTransforms);
    let mut image = DynamicImage::from_decoder(decoder)?;
    // A thumbnail saves memory, but would mix in the colour of transparent pixels.
    if width.max(height) > LONGEST_SIDE && !image.has_alpha() {
        image = image.thumbnail(LONGEST_SIDE, LONGEST_SIDE);
    }
    image.apply_orientation(orientation);
    Ok(image)
}
