//! Tokens as lines of JSON.

use lexgen_core::{ErrorKind, Location};

use crate::output::is_unsafe_to_print;

/// The start of the line for a token called `name`.
pub fn head(name: &str) -> Vec<u8> {
    let mut head = b"{\"kind\":".to_vec();
    push_string(&mut head, name.as_bytes());
    head
}

/// Appends the line of an `error`, or else the rest of a line after its [`head`].
pub fn push_token(out: &mut Vec<u8>, lexeme: &[u8], start: usize, at: Location, error: Option<ErrorKind>) {
    if error.is_some() {
        out.extend_from_slice(b"{\"kind\":null");
    }
    out.extend_from_slice(b",\"text\":");
    let is_text = push_string(out, lexeme);
    push_field(out, b",\"start\":", start);
    push_field(out, b",\"end\":", start + lexeme.len());
    push_field(out, b",\"line\":", at.line);
    push_field(out, b",\"column\":", at.column);
    if let Some(kind) = error {
        out.extend_from_slice(b",\"error\":");
        push_string(out, kind.to_string().as_bytes());
    }
    finish(out, lexeme, is_text);
}

/// Appends the line for an entry of the symbol table.
pub fn push_symbol(out: &mut Vec<u8>, index: usize, lexeme: &[u8], class: &str) {
    push_field(out, b"{\"symbol\":", index);
    out.extend_from_slice(b",\"kind\":");
    push_string(out, class.as_bytes());
    out.extend_from_slice(b",\"text\":");
    let is_text = push_string(out, lexeme);
    finish(out, lexeme, is_text);
}

fn finish(out: &mut Vec<u8>, lexeme: &[u8], is_text: bool) {
    if !is_text {
        out.extend(format!(",\"bytes\":{lexeme:?}").bytes().filter(|&byte| byte != b' '));
    }
    out.extend_from_slice(b"}\n");
}

#[inline(always)]
fn push_field(out: &mut Vec<u8>, key: &[u8], value: usize) {
    out.extend_from_slice(key);
    out.extend_from_slice(itoa::Buffer::new().format(value).as_bytes());
}

/// Appends `bytes` as a string, and tells whether they were all UTF-8.
pub fn push_string(out: &mut Vec<u8>, bytes: &[u8]) -> bool {
    out.push(b'"');
    if bytes.iter().all(|&byte| matches!(byte, b' '..=b'~') && byte != b'\\' && byte != b'"') {
        out.extend_from_slice(bytes);
        out.push(b'"');
        return true;
    }
    let text = String::from_utf8_lossy(bytes);
    for c in text.chars() {
        match c {
            '"' | '\\' | '\n' | '\r' | '\t' => out.extend(c.escape_default().map(|c| c as u8)),
            _ if is_unsafe_to_print(c) => out.extend(format!("\\u{:04x}", u32::from(c)).bytes()),
            _ => out.extend_from_slice(c.encode_utf8(&mut [0; 4]).as_bytes()),
        }
    }
    out.push(b'"');
    text.as_bytes() == bytes
}
