//! The app under tokio's `current_thread` runtime.

mod app;

#[tokio::main(flavor = "current_thread")]
async fn main() -> std::io::Result<()> {
    app::run()
}
