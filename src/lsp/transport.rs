//! Frames of JSON-RPC. A bad one never ends the stream, and never passes unnoticed.

use std::io::{self, BufRead, Read, Write};

use serde_json::{Value, json};

use super::json::Json;
use crate::limits;

const LONGEST_HEADER: u64 = 8 << 10;

pub enum Frame {
    /// It is not `exact` if what was not Unicode in it has been replaced.
    Message { body: Value, is_exact: bool },
    /// It may have been any message, such as a change to a document.
    Unreadable(Refusal),
}

/// An error code of the protocol, and its reason.
pub struct Refusal(i32, String);

impl Refusal {
    pub fn invalid_request(reason: impl Into<String>) -> Self {
        Self(-32600, reason.into())
    }

    pub fn unknown_method(method: &str) -> Self {
        Self(-32601, format!("unknown method `{method}`"))
    }

    pub fn invalid(parameter: &str) -> Self {
        Self(-32602, format!("`{parameter}` is missing or wrong"))
    }

    pub fn internal(reason: String) -> Self {
        Self(-32603, reason)
    }

    pub fn too_early() -> Self {
        Self(-32002, "`initialize` must come first".to_owned())
    }

    pub fn cancelled() -> Self {
        Self(-32800, "cancelled".to_owned())
    }

    pub fn failed(reason: String) -> Self {
        Self(-32803, reason)
    }

    fn unparsed(reason: String) -> Self {
        Self(-32700, reason)
    }
}

pub fn response(id: &Value, answer: Result<Json, Refusal>) -> Json {
    match answer {
        Ok(Json(mut text)) => {
            text.insert_str(0, &format!(r#"{{"id":{id},"jsonrpc":"2.0","result":"#));
            Json(text + "}")
        }
        Err(Refusal(code, message)) => {
            json!({"jsonrpc": "2.0", "id": id, "error": {"code": code, "message": message}}).into()
        }
    }
}

/// The next frame, or `None` at the end. `on_loss` is called if one is passed over.
pub fn read_frame(
    input: &mut impl BufRead,
    mut on_loss: impl FnMut(),
) -> io::Result<Option<Frame>> {
    let mut length = None;
    loop {
        let mut line = Vec::new();
        if input.take(LONGEST_HEADER).read_until(b'\n', &mut line)? == 0 {
            return Ok(None);
        }
        let line = String::from_utf8_lossy(&line).to_ascii_lowercase();
        // After a frame with no length, its body runs into the next header.
        if let Some((before, value)) = line.rsplit_once("content-length:") {
            length = value
                .trim()
                .parse::<u64>()
                .ok()
                .filter(|&length| length <= 2 * limits::INPUT_BYTES as u64);
            if length.is_none() || !before.trim().is_empty() {
                on_loss();
            }
        } else if let Some(length) = length.filter(|_| line.trim().is_empty()) {
            let mut body = Vec::new();
            input.take(length).read_to_end(&mut body)?;
            return Ok(Some(parse(&body)));
        }
    }
}

fn parse(body: &[u8]) -> Frame {
    let exact = serde_json::from_slice(body).map(|body| Frame::Message { body, is_exact: true });
    let repaired = |_| {
        serde_json::from_str(&as_unicode(body)).map(|body| Frame::Message { body, is_exact: false })
    };
    exact
        .or_else(repaired)
        .unwrap_or_else(|error| Frame::Unreadable(Refusal::unparsed(error.to_string())))
}

/// With U+FFFD for each byte that is not UTF-8, and for each escaped surrogate.
fn as_unicode(body: &[u8]) -> String {
    let text = String::from_utf8_lossy(body);
    let mut rest = &*text;
    let mut result = String::new();
    while let Some((before, escape)) = rest.split_once('\\') {
        let unit =
            escape.strip_prefix('u').and_then(|hex| u16::from_str_radix(hex.get(..4)?, 16).ok());
        let (new, length) = match unit {
            Some(0xD800..=0xDFFF) => ("ufffd", 5),
            _ if escape.starts_with('\\') => ("\\", 1),
            _ => ("", 0),
        };
        result.extend([before, "\\", new]);
        rest = &escape[length..];
    }
    result + rest
}

pub fn write_frame(output: &mut impl Write, Json(body): &Json) -> io::Result<()> {
    write!(output, "Content-Length: {}\r\n\r\n{body}", body.len())?;
    output.flush()
}
