//! The app under tokio's `multi_thread` runtime.

mod app;

#[tokio::main(flavor = "multi_thread")]
async fn main() -> std::io::Result<()> {
    app::run()
}
