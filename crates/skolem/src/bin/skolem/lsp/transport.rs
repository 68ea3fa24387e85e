//! Messages over standard input and output.
//!
//! lsp-server's own reader stops for good at the first malformed message, so frames are read here.

use std::io::{self, BufRead, Read, Write};
use std::sync::mpsc::{self, Receiver};

use lsp_server::{ErrorCode, Message};
use serde_json::{Value, json};

/// Something that came in and is no message.
pub struct Malformed {
    /// Null if there is none to be found.
    id: Value,
    code: ErrorCode,
    reason: String,
}

/// Reads on a thread of its own, so that the server can tell whether more has come.
pub fn listen() -> Receiver<Result<Message, Malformed>> {
    let (sender, receiver) = mpsc::channel();
    std::thread::spawn(move || {
        let mut input = io::stdin().lock();
        while let Some(body) = frame(&mut input) {
            if sender.send(parse(&body)).is_err() {
                break;
            }
        }
    });
    receiver
}

pub fn send(message: Message) -> io::Result<()> {
    message.write(&mut io::stdout().lock())
}

/// Replies with an error. lsp-server's `Response` cannot have the null id that this may need.
pub fn reject(Malformed { id, code, reason }: &Malformed) -> io::Result<()> {
    let body =
        json!({"jsonrpc": "2.0", "id": id, "error": {"code": *code as i32, "message": reason}}).to_string();
    let mut output = io::stdout().lock();
    write!(output, "Content-Length: {}\r\n\r\n{body}", body.len())?;
    output.flush()
}

/// The next body, or nothing at the end of the input. Without a length, the body is taken to be empty.
fn frame(input: &mut impl BufRead) -> Option<Vec<u8>> {
    let mut length = 0;
    loop {
        let mut line = Vec::new();
        input.read_until(b'\n', &mut line).ok().filter(|&count| count > 0)?;
        let line = String::from_utf8_lossy(&line).to_ascii_lowercase();
        // After a wrong length, what is left of a body stands before the next header on its line.
        match line.rsplit_once("content-length:") {
            Some((_, value)) => length = value.trim().parse().unwrap_or(0),
            None if line.trim().is_empty() => break,
            None => {}
        }
    }
    let mut body = Vec::new();
    input.take(length).read_to_end(&mut body).ok()?;
    Some(body)
}

fn parse(body: &[u8]) -> Result<Message, Malformed> {
    let value: Value = serde_json::from_slice(body).map_err(|error| Malformed {
        id: Value::Null,
        code: ErrorCode::ParseError,
        reason: error.to_string(),
    })?;
    let id = value.get("id").filter(|id| id.is_number() || id.is_string()).cloned().unwrap_or(Value::Null);
    let message = if value.get("result").or(value.get("error")).is_some() {
        serde_json::from_value(value).map(Message::Response)
    } else if value.get("id").is_some() {
        serde_json::from_value(value).map(Message::Request)
    } else {
        serde_json::from_value(value).map(Message::Notification)
    };
    message.map_err(|error| Malformed { id, code: ErrorCode::InvalidRequest, reason: error.to_string() })
}
