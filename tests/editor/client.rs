//! Just enough of the Language Server Protocol to ask rust-analyzer about one file.

use std::io::{BufRead, BufReader, Read, Write};
use std::path::Path;
use std::process::{Child, Command, Stdio};
use std::sync::mpsc::{self, Receiver};
use std::time::Duration;

use serde_json::{Value, json};

/// Only there so that a server which hangs fails the test.
const PATIENCE: Duration = Duration::from_secs(600);

pub struct Client {
    server: Child,
    messages: Receiver<Value>,
    uri: String,
    serial: u64,
}

impl Client {
    /// Opens `src/main.rs` of the crate at `root`, and waits until the server has loaded it.
    pub fn start(root: &Path) -> Self {
        let mut command = Command::new("rust-analyzer");
        command.current_dir(root).stdin(Stdio::piped()).stdout(Stdio::piped());
        let mut server = command.spawn().expect("rust-analyzer is installed");
        let mut output = BufReader::new(server.stdout.take().unwrap());
        let (sender, messages) = mpsc::channel();
        std::thread::spawn(move || {
            std::iter::from_fn(|| read_message(&mut output))
                .try_for_each(|message| sender.send(message))
        });

        let root = format!("file://{}", root.display());
        let mut client = Self { server, messages, uri: format!("{root}/src/main.rs"), serial: 0 };
        client.request("initialize", json!({
            "rootUri": root,
            "capabilities": { "experimental": { "serverStatusNotification": true } },
            "initializationOptions": { "checkOnSave": false, "cachePriming": { "enable": false } },
        }));
        client.send(json!({ "method": "initialized", "params": {} }));
        client.wait_for(|message| message["params"]["quiescent"] == true);
        let document = json!({ "uri": client.uri, "languageId": "rust", "version": 0, "text": "" });
        client.send(
            json!({ "method": "textDocument/didOpen", "params": { "textDocument": document } }),
        );
        client
    }

    /// Makes `text` the file's content, and asks `method` at its `$0`.
    pub fn ask(&mut self, method: &str, text: &str) -> Value {
        let (before, _) = text.split_once("$0").unwrap_or((text, ""));
        let position = json!({ "line": before.matches('\n').count(), "character": before.rsplit('\n').next().unwrap().len() });
        let document = json!({ "uri": self.uri, "version": self.serial });
        let change = json!({ "textDocument": document, "contentChanges": [{ "text": text.replace("$0", "") }] });
        self.send(json!({ "method": "textDocument/didChange", "params": change }));
        self.request(
            &format!("textDocument/{method}"),
            json!({ "textDocument": document, "position": position }),
        )
    }

    fn request(&mut self, method: &str, parameters: Value) -> Value {
        const CONTENT_MODIFIED: i64 = -32801;
        loop {
            self.serial += 1;
            let id = self.serial;
            self.send(json!({ "id": id, "method": method, "params": parameters }));
            let mut answer =
                self.wait_for(|message| message["id"] == id && message["method"].is_null());
            if answer["error"]["code"] != CONTENT_MODIFIED {
                assert!(answer["error"].is_null(), "{method}: {answer}");
                return answer["result"].take();
            }
        }
    }

    fn send(&mut self, mut message: Value) {
        message["jsonrpc"] = "2.0".into();
        let (body, input) = (message.to_string(), self.server.stdin.as_mut().unwrap());
        write!(input, "Content-Length: {}\r\n\r\n{body}", body.len()).unwrap();
    }

    fn wait_for(&self, wanted: impl Fn(&Value) -> bool) -> Value {
        std::iter::repeat_with(|| {
            self.messages.recv_timeout(PATIENCE).expect("rust-analyzer answers")
        })
        .find(wanted)
        .unwrap()
    }
}

impl Drop for Client {
    fn drop(&mut self) {
        _ = self.server.kill();
        _ = self.server.wait();
    }
}

fn read_message(output: &mut BufReader<impl Read>) -> Option<Value> {
    let headers: Vec<_> =
        output.lines().map_while(Result::ok).take_while(|line| !line.is_empty()).collect();
    let length =
        headers.iter().find_map(|line| line.strip_prefix("Content-Length: ")?.parse().ok())?;
    let mut body = vec![0; length];
    output.read_exact(&mut body).ok()?;
    serde_json::from_slice(&body).ok()
}
