use std::sync::mpsc::{self, Sender};
use std::sync::{Arc, Mutex};
use std::{fs, thread};

use binding::frame;
use binding::prelude::*;
use binding_views::layout::{Border, Layout, Metrics, Units};
use binding_views::prelude::*;
use binding_views::{AsView, Image, ImageError, ImageLoader, ImageStatus, Kind, View};

/// One row of pixels, whose width tells which image it is.
fn strip(width: usize) -> Image {
    Image::from_rgba(width, 1, vec![255; width * 4]).unwrap()
}

fn frames_until(done: impl Fn() -> bool) {
    while !done() {
        frame::run();
        thread::yield_now();
    }
}

fn settled(view: &ImageView) -> ImageStatus {
    frames_until(|| view.status() != ImageStatus::Loading);
    view.status()
}

fn failure(view: &ImageView) -> String {
    match settled(view) {
        ImageStatus::Failed(error) => error.to_string(),
        other => panic!("expected a failure, found {other:?}"),
    }
}

/// A loader of strips, and the sources that it has been asked for. Source "1" waits for the sender.
fn strips() -> (ImageLoader, Arc<Mutex<Vec<String>>>, Sender<()>) {
    let (asked, (release, gate)) = (Arc::new(Mutex::new(Vec::new())), mpsc::channel());
    let (log, gate) = (asked.clone(), Mutex::new(gate));
    let loader = ImageLoader::new(move |source, _| {
        log.lock().unwrap().push(source.to_owned());
        if source == "1" {
            _ = gate.lock().unwrap().recv();
        }
        source.parse().map(strip).map_err(ImageError::new)
    });
    (loader, asked, release)
}

fn showing(loader: &ImageLoader, source: &str) -> ImageView {
    let view = ImageView::default();
    view.set_source(Some(source));
    view.set_loader(loader);
    view
}

struct NoText;

impl Metrics for NoText {
    fn units(&self) -> Units {
        Units::default()
    }

    fn content_width(&self, _: &View) -> usize {
        0
    }

    fn text_height(&self, _: &View, _: usize) -> usize {
        1
    }

    fn border(&self, _: &Frame) -> Border {
        Border::new(0, 0, 0)
    }
}

bind! {
    struct Covers(covers: Vec<Option<String>>, loader: ImageLoader, blank: Image);

    <ListView items={covers}> |cover|
        <ImageView height=1 source={cover} loader={loader} placeholder={blank} />
    </ListView>
}

#[test]
fn a_recycled_row_never_shows_the_image_of_its_old_item_however_late_that_loads() {
    let (loader, asked, release) = strips();
    let covers = [Some("1"), Some("2"), None].map(|cover| cover.map(String::from));
    let binding = Covers::inflate(covers.into(), loader.clone(), strip(9));
    let only_row = |index| {
        binding.root().scroll_to(index);
        let layout = Layout::of(&binding.root().as_view(), 10, 1, &NoText);
        let Kind::ImageView(view) = layout.views[2].view.kind() else { panic!("not an image") };
        view
    };
    let view = only_row(0);
    let width = || view.image().unwrap().width();
    frames_until(|| asked.lock().unwrap().len() == 1);

    assert_eq!((only_row(1), width()), (view.clone(), 9));
    settled(&view);
    assert_eq!(width(), 2);

    release.send(()).unwrap();
    settled(&showing(&loader, "1"));
    assert_eq!(width(), 2);
    assert_eq!((only_row(2), width()), (view.clone(), 9));
    assert_eq!((only_row(0), width()), (view.clone(), 1));
}

#[test]
fn a_source_is_loaded_once_off_this_thread_and_only_if_it_is_still_wanted() {
    let (loader, asked, _release) = strips();
    let views = [showing(&loader, "2"), showing(&loader, "3")];
    views[0].set_source(Some("3"));
    assert_eq!(settled(&views[0]), settled(&views[1]));
    assert_eq!(*asked.lock().unwrap(), ["3"]);

    let here = thread::current().id();
    let elsewhere =
        ImageLoader::new(move |_, _| Ok(strip(1 + usize::from(thread::current().id() != here))));
    let view = showing(&elsewhere, "any");
    settled(&view);
    assert_eq!(view.image().unwrap().width(), 2);
}

#[test]
fn the_cache_keeps_what_was_used_last_within_its_bytes() {
    let (loader, ..) = strips();
    loader.set_cache_bytes(4 * 25);
    for source in ["10", "11", "10", "12", "99"] {
        settled(&showing(&loader, source));
    }
    let is_cached = |source| showing(&loader, source).status() != ImageStatus::Loading;
    assert_eq!(["10", "11", "12", "99"].map(is_cached), [true, false, true, false]);
    loader.forget("10");
    assert!(!is_cached("10"));
}

#[test]
fn a_loader_that_panics_or_exceeds_the_limit_fails_only_that_image() {
    let (loader, ..) = strips();
    loader.set_max_image_bytes(40);
    assert_eq!(failure(&showing(&loader, "11")), "11: its pixels take more than 40 bytes");
    assert_eq!(failure(&showing(&loader, "0")), "0: the loader panicked");
    assert!(matches!(settled(&showing(&loader, "10")), ImageStatus::Loaded(_)));
}

#[test]
fn a_missing_broken_or_huge_file_shows_the_error_image() {
    let (folder, loader, sorry) = (tempfile::tempdir().unwrap(), ImageLoader::default(), strip(7));
    let path = |name: &str| folder.path().join(name).to_str().unwrap().to_owned();
    image::GrayImage::new(100, 100).save(path("huge.png")).unwrap();
    image::RgbImage::new(9, 9).save(path("whole.png")).unwrap();
    fs::write(path("cut.png"), &fs::read(path("whole.png")).unwrap()[..45]).unwrap();
    fs::write(path("text.jpg"), "no image").unwrap();
    fs::write(path("empty"), "").unwrap();
    loader.set_max_image_bytes(39_999);

    for name in ["missing.png", "cut.png", "text.jpg", "empty", "huge.png", "."] {
        let view = showing(&loader, &path(name));
        view.set_error_image(Some(sorry.clone()));
        assert!(failure(&view).starts_with(&path(name)));
        assert_eq!(view.image(), Some(sorry.clone()));
    }
    assert!(failure(&showing(&loader, &path("huge.png"))).contains("100 by 100 pixels"));
}

#[test]
fn a_file_is_known_by_its_content_and_a_large_one_is_scaled_down() {
    let folder = tempfile::tempdir().unwrap();
    for format in [image::ImageFormat::Png, image::ImageFormat::Jpeg, image::ImageFormat::WebP] {
        let path = folder.path().join(format!("{format:?} cover.gif"));
        let white = image::RgbImage::from_pixel(2048, 8, image::Rgb([255; 3]));
        white.save_with_format(&path, format).unwrap();
        let view = showing(&ImageLoader::default(), path.to_str().unwrap());
        let ImageStatus::Loaded(image) = settled(&view) else { panic!("{view:?}") };
        assert_eq!((image.width(), image.height(), &image.rgba()[..4]), (1024, 4, &[255; 4][..]));
    }
}

#[test]
fn a_large_file_is_scaled_down_with_no_tint_from_what_is_transparent() {
    use image::{ColorType, DynamicImage, ImageFormat, Rgba, RgbaImage};

    let folder = tempfile::tempdir().unwrap();
    for (width, colors, format) in [
        (2048, ColorType::Rgba8, ImageFormat::Png),
        (1500, ColorType::Rgba16, ImageFormat::Png),
        (2048, ColorType::La8, ImageFormat::Png),
        (9000, ColorType::Rgba8, ImageFormat::WebP),
    ] {
        // Thin white lines on transparent black.
        let pixel = |x, _| Rgba(if x % 2 == 0 { [255; 4] } else { [0; 4] });
        let lines = DynamicImage::from(RgbaImage::from_fn(width, 8, pixel));
        let mut stored = DynamicImage::new(width, 8, colors);
        image::imageops::replace(&mut stored, &lines, 0, 0);
        let path = folder.path().join(format!("{width} {colors:?}"));
        stored.save_with_format(&path, format).unwrap();

        let view = showing(&ImageLoader::default(), path.to_str().unwrap());
        let ImageStatus::Loaded(image) = settled(&view) else { panic!("{view:?}") };
        assert_eq!(image.width(), 1024);
        let seen: Vec<_> = image.rgba().chunks(4).filter(|pixel| pixel[3] > 0).collect();
        assert!(seen.iter().all(|pixel| pixel[..3] == [255; 3]), "{path:?}: {:?}", &seen[..4]);
        let opacity: usize = seen.iter().map(|pixel| usize::from(pixel[3])).sum();
        let mean = opacity / (image.width() * image.height());
        assert!((120..135).contains(&mean), "{path:?}: {mean}");
    }
}

#[test]
fn resizing_averages_what_is_opaque() {
    let image = Image::from_rgba(2, 1, vec![200, 0, 0, 255, 0, 200, 0, 0]).unwrap();
    assert_eq!(image.resized(1, 1).rgba(), [200, 0, 0, 127]);
    assert!(Image::from_rgba(2, 2, vec![0; 8]).is_err());
}
