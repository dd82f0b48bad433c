//! Frames of JSON-RPC. `lsp_server`'s own reader ends at the first bad one, and trusts any length.

use std::io::{self, BufRead, Read, Write};

use lsp_server::{ErrorCode, Message};
use serde_json::{Value, json};

use crate::limits;

const LONGEST_HEADER: u64 = 8 << 10;

/// The next body, or `None` at the end. Lines that are not a length are passed over.
pub fn read_frame(input: &mut impl BufRead) -> io::Result<Option<Vec<u8>>> {
    let mut length = None;
    loop {
        let mut line = Vec::new();
        if input.take(LONGEST_HEADER).read_until(b'\n', &mut line)? == 0 {
            return Ok(None);
        }
        let line = String::from_utf8_lossy(&line).to_ascii_lowercase();
        // After a frame with no length, its body runs into the next header.
        if let Some((_, value)) = line.rsplit_once("content-length:") {
            length = value
                .trim()
                .parse::<u64>()
                .ok()
                .filter(|&length| length <= 2 * limits::INPUT_BYTES as u64);
        } else if let Some(length) = length.filter(|_| line.trim().is_empty()) {
            let mut body = Vec::new();
            input.take(length).read_to_end(&mut body)?;
            return Ok(Some(body));
        }
    }
}

/// The message in a frame, or the response that refuses it.
pub fn parse(frame: &[u8]) -> Result<Message, Value> {
    let refusal = |id: &Value, code: ErrorCode, error: serde_json::Error| json!({"jsonrpc": "2.0", "id": id, "error": {"code": code as i32, "message": error.to_string()}});
    let value: Value = serde_json::from_slice(frame)
        .map_err(|error| refusal(&Value::Null, ErrorCode::ParseError, error))?;
    let id = value["id"].clone();
    serde_json::from_value(value).map_err(|error| refusal(&id, ErrorCode::InvalidRequest, error))
}

pub fn write_frame(output: &mut impl Write, body: &Value) -> io::Result<()> {
    let body = body.to_string();
    write!(output, "Content-Length: {}\r\n\r\n{body}", body.len())?;
    output.flush()
}
