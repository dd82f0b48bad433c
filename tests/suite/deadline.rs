//! Ends the run when a test hangs, whether in the library or while it waits for the command.

use std::io::Write;
use std::sync::mpsc::{self, RecvTimeoutError, Sender};
use std::thread;
use std::time::Duration;

/// Far more than any step takes, so that a slow machine does not fail.
const PATIENCE: Duration = Duration::from_secs(600);

thread_local! {
    /// It is dropped when the test ends, which ends the watch.
    static SIGNS_OF_LIFE: Sender<()> = watch();
}

/// Gives the calling test a new deadline. The helpers that start any work call this.
pub fn renew() {
    SIGNS_OF_LIFE.with(|sender| sender.send(())).unwrap();
}

fn watch() -> Sender<()> {
    let (sender, signs) = mpsc::channel();
    let test = thread::current().name().unwrap_or_default().to_owned();
    thread::spawn(move || {
        let mut waits = std::iter::repeat_with(|| signs.recv_timeout(PATIENCE));
        if waits.find_map(Result::err) == Some(RecvTimeoutError::Timeout) {
            // `eprintln!` would be captured, and lost at the exit.
            let _ = writeln!(std::io::stderr(), "{test} has passed its deadline");
            std::process::exit(1);
        }
    });
    sender
}
