use std::io::{Read, Write};
use std::sync::mpsc::{self, Receiver, RecvTimeoutError};
use std::thread;
use std::time::{Duration, Instant};

use portable_pty::{Child, CommandBuilder, ExitStatus, MasterPty, PtySize, native_pty_system};
use vt100::{MouseProtocolMode, Parser, Screen};

use crate::program;

/// Only a test that is failing waits this long.
pub const PATIENCE: Duration = Duration::from_secs(60);

/// A program in a pseudo-terminal, and the screen that its output makes.
pub struct Pty {
    child: Box<dyn Child + Send + Sync>,
    master: Box<dyn MasterPty + Send>,
    input: Box<dyn Write + Send>,
    output: Receiver<Vec<u8>>,
    parser: Parser,
    first_line_settings: String,
}

fn size(cols: u16, rows: u16) -> PtySize {
    PtySize { cols, rows, ..PtySize::default() }
}

fn line_settings(master: &dyn MasterPty) -> String {
    format!("{:?}", master.get_termios().unwrap())
}

impl Pty {
    /// Starts an example on 80 by 24 cells, and waits until it shows `text`.
    pub fn start(example: &str, text: &str) -> Self {
        let mut pty = Self::spawn(CommandBuilder::new(program::path(example)));
        pty.wait_for(text);
        pty
    }

    pub fn spawn(mut command: CommandBuilder) -> Self {
        command.env("RUST_BACKTRACE", "0");
        let pair = native_pty_system().openpty(size(80, 24)).unwrap();

        let mut reader = pair.master.try_clone_reader().unwrap();
        let (sender, output) = mpsc::channel();
        thread::spawn(move || {
            let mut buffer = [0; 4096];
            while let Ok(count @ 1..) = reader.read(&mut buffer)
                && sender.send(buffer[..count].to_vec()).is_ok()
            {}
        });

        Self {
            first_line_settings: line_settings(&*pair.master),
            child: pair.slave.spawn_command(command).unwrap(),
            input: pair.master.take_writer().unwrap(),
            master: pair.master,
            output,
            parser: Parser::default(),
        }
    }

    #[cfg(target_os = "linux")]
    pub fn wait_until_idle(&self) {
        wait_until_idle(self.child.process_id().unwrap());
    }

    pub fn screen(&self) -> &Screen {
        self.parser.screen()
    }

    pub fn send(&mut self, input: &str) -> &mut Self {
        self.input.write_all(input.as_bytes()).unwrap();
        self
    }

    pub fn click(&mut self, column: u16, row: u16) -> &mut Self {
        let (x, y) = (column + 1, row + 1);
        self.send(&format!("\x1b[<0;{x};{y}M\x1b[<0;{x};{y}m"))
    }

    pub fn resize(&mut self, columns: u16, rows: u16) -> &mut Self {
        self.parser.screen_mut().set_size(rows.try_into().unwrap(), columns.try_into().unwrap());
        self.master.resize(size(columns, rows)).unwrap();
        self
    }

    #[track_caller]
    pub fn wait_for(&mut self, text: &str) -> &mut Self {
        self.wait_until(|screen| screen.contents().contains(text))
    }

    #[track_caller]
    pub fn wait_until(&mut self, condition: impl Fn(&Screen) -> bool) -> &mut Self {
        let deadline = Instant::now() + PATIENCE;
        while !condition(self.screen()) {
            assert!(self.read(deadline), "the program ended with:\n{}", self.screen().contents());
        }
        self
    }

    /// Waits for the program to end, checks that it restored the terminal, and gives its status.
    #[track_caller]
    pub fn finish(&mut self) -> u32 {
        self.wait_for_end().exit_code()
    }

    /// Like `finish`, but gives the description of the signal that killed the program.
    #[track_caller]
    pub fn finish_by_signal(&mut self) -> String {
        self.wait_for_end().signal().expect("it was not killed").to_owned()
    }

    /// Closes the terminal under the program, and gives the program's status.
    pub fn hang_up(mut self) -> u32 {
        // The reading thread closes its handle when it next has output that nobody wants.
        self.output = mpsc::channel().1;
        self.master.resize(size(40, 12)).unwrap();
        self.master = native_pty_system().openpty(size(1, 1)).unwrap().master;
        self.input = Box::new(std::io::sink());
        let deadline = Instant::now() + PATIENCE;
        loop {
            match self.child.try_wait().unwrap() {
                Some(status) => return status.exit_code(),
                None => assert!(Instant::now() < deadline, "it never ended"),
            }
            thread::sleep(Duration::from_millis(10));
        }
    }

    #[track_caller]
    fn wait_for_end(&mut self) -> ExitStatus {
        let deadline = Instant::now() + PATIENCE;
        while self.read(deadline) {}

        let screen = self.screen();
        assert!(!screen.alternate_screen() && !screen.hide_cursor() && !screen.bracketed_paste());
        assert_eq!(screen.mouse_protocol_mode(), MouseProtocolMode::None);
        assert_eq!(line_settings(&*self.master), self.first_line_settings);
        self.child.wait().unwrap()
    }

    /// Takes in some output, or says that there will be no more.
    #[track_caller]
    fn read(&mut self, deadline: Instant) -> bool {
        match self.output.recv_timeout(deadline.saturating_duration_since(Instant::now())) {
            Ok(bytes) => self.parser.process(&bytes),
            Err(RecvTimeoutError::Disconnected) => return false,
            Err(RecvTimeoutError::Timeout) => panic!("stuck at:\n{}", self.screen().contents()),
        }
        true
    }
}

impl Drop for Pty {
    fn drop(&mut self) {
        if let Ok(None) = self.child.try_wait() {
            let _ = self.child.kill();
        }
    }
}

/// Waits for a whole second in which no thread of the process wakes.
#[cfg(target_os = "linux")]
pub fn wait_until_idle(process: u32) {
    use std::fs;

    // The state of each thread, and how often it has been scheduled.
    let activity = || -> Vec<String> {
        let threads = fs::read_dir(format!("/proc/{}/task", process)).unwrap();
        let status = |thread: fs::DirEntry| fs::read_to_string(thread.path().join("status"));
        let statuses: String =
            threads.map(|thread| status(thread.unwrap()).unwrap_or_default()).collect();
        let wanted = |line: &&str| line.starts_with("State:") || line.contains("ctxt_switches");
        statuses.lines().filter(wanted).map(str::to_owned).collect()
    };

    let deadline = Instant::now() + PATIENCE;
    loop {
        let before = activity();
        thread::sleep(Duration::from_secs(1));
        if activity() == before && !before.iter().any(|line| line.contains("running")) {
            break;
        }
        assert!(Instant::now() < deadline, "it never slept for a whole second: {before:?}");
    }
}
