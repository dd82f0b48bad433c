//! The messages that have come and are not yet handled. A thread reads them as they arrive, so the
//! server can see that a change has been overtaken or a request cancelled.

use std::collections::VecDeque;
use std::io;
use std::sync::mpsc::{self, Receiver, RecvTimeoutError};
use std::time::Duration;

use serde_json::Value;

use super::transport::{self, Frame};

pub enum Event {
    Frame(Frame),
    /// Some input was not a frame.
    Loss,
    /// Nothing has come for a while.
    Quiet,
}

pub struct Queue {
    arriving: Receiver<io::Result<Event>>,
    waiting: VecDeque<io::Result<Event>>,
}

impl Queue {
    pub fn of_stdin() -> io::Result<Self> {
        let (sender, arriving) = mpsc::channel();
        std::thread::Builder::new().spawn(move || {
            let mut input = io::stdin().lock();
            while let Some(frame) =
                transport::read_frame(&mut input, || drop(sender.send(Ok(Event::Loss)))).transpose()
            {
                let has_failed = frame.is_err();
                if sender.send(frame.map(Event::Frame)).is_err() || has_failed {
                    break;
                }
            }
        })?;
        Ok(Self { arriving, waiting: VecDeque::new() })
    }

    /// `None` at the end of the input.
    pub fn next(&mut self, patience: Duration) -> Option<io::Result<Event>> {
        self.waiting.pop_front().or_else(|| match self.arriving.recv_timeout(patience) {
            Ok(event) => Some(event),
            Err(RecvTimeoutError::Timeout) => Some(Ok(Event::Quiet)),
            Err(RecvTimeoutError::Disconnected) => None,
        })
    }

    /// Whether a message of this `method` is waiting whose parameters `are_wanted` accepts.
    pub fn holds(&mut self, method: &str, are_wanted: impl Fn(&Value) -> bool) -> bool {
        self.waiting.extend(self.arriving.try_iter());
        self.waiting.iter().any(|event| {
            matches!(event, Ok(Event::Frame(Frame::Message { body, .. })) if body["method"] == method && are_wanted(&body["params"]))
        })
    }
}
