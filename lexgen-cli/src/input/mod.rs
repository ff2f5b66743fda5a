//! Reading files and standard input, whatever their encoding.

mod chunks;

use std::io::{self, Read};
use std::path::Path;

use encoding_rs::{DecoderResult, Encoding, UTF_8, UTF_16BE, UTF_16LE};

pub use self::chunks::{After, Chunk, Chunks};
use crate::failure::{Failure, Result};

const UTF_8_MARK: &[u8] = "\u{FEFF}".as_bytes();

/// What a scanner is to read.
pub struct Input {
    pub content: Content,
    /// How many bytes of a UTF-8 file come before the content.
    pub offset: usize,
}

pub enum Content {
    Text(String),
    Bytes(Vec<u8>),
}

impl Input {
    pub fn bytes(&self) -> &[u8] {
        match &self.content {
            Content::Text(text) => text.as_bytes(),
            Content::Bytes(bytes) => bytes,
        }
    }
}

#[derive(clap::Args, Clone, Copy, Default)]
pub struct EncodingArgs {
    /// The encoding of files that are not UTF-8 or UTF-16, such as latin1 or shift_jis
    #[arg(long, value_name = "NAME", value_parser = encoding_named)]
    pub encoding: Option<&'static Encoding>,
}

fn encoding_named(label: &str) -> Result<&'static Encoding, &'static str> {
    let find = |label: &str| Encoding::for_label_no_replacement(label.as_bytes());
    (find(label).or_else(|| find(&label.replace('-', ""))).or_else(|| find(&label.replace('_', "-"))))
        .ok_or("no such encoding; some are utf-8, utf-16le, latin1, windows-1251, shift_jis, gbk and euc-kr")
}

impl EncodingArgs {
    /// The text of the file at `path`, without a byte-order mark.
    pub fn read_text(self, path: &Path) -> Result<String> {
        self.decode(read_bytes(path)?, &name_of(path))
    }

    /// As [`Self::read_text`], but a spec in UTF-8 stays so, whatever the encoding of the input.
    pub fn read_spec(self, path: &Path) -> Result<String> {
        let bytes = read_bytes(path)?;
        let is_utf8 = str::from_utf8(&bytes).is_ok() && !bytes.contains(&0);
        if is_utf8 { Self::default() } else { self }.decode(bytes, &name_of(path))
    }

    /// The input at `path`, for a grammar that reads text or, without `utf8`, any bytes.
    pub fn read_input(self, path: &Path, utf8: bool) -> Result<Input> {
        self.decode_input(read_bytes(path)?, &name_of(path), utf8)
    }

    pub fn decode_input(self, mut bytes: Vec<u8>, name: &str, utf8: bool) -> Result<Input> {
        let offset = if bytes.starts_with(UTF_8_MARK) { UTF_8_MARK.len() } else { 0 };
        if utf8 || (self.encoding.is_some() && offset == 0) || is_utf16(&bytes) {
            return Ok(Input { content: Content::Text(self.decode(bytes, name)?), offset });
        }
        bytes.drain(..offset);
        Ok(Input { content: Content::Bytes(bytes), offset })
    }

    /// The encoding of `bytes` and the length of their byte-order mark, which overrules the option.
    fn detect(self, bytes: &[u8], name: &str) -> Result<(&'static Encoding, usize)> {
        if bytes.starts_with(b"\xFF\xFE\0\0") || bytes.starts_with(b"\0\0\xFE\xFF") {
            return Err(Failure::with_help(format!("{name} is in UTF-32"), "save it as UTF-8 or UTF-16"));
        }
        let unmarked = || (self.encoding.or_else(|| unmarked_utf16(bytes)).unwrap_or(UTF_8), 0);
        Ok(Encoding::for_bom(bytes).unwrap_or_else(unmarked))
    }

    /// `bytes` as text.
    pub fn decode(self, mut bytes: Vec<u8>, name: &str) -> Result<String> {
        let (encoding, mark) = self.detect(&bytes, name)?;
        bytes.drain(..mark);
        if encoding == UTF_8 {
            return String::from_utf8(bytes).map_err(|error| malformed(name, encoding, error.as_bytes()));
        }
        let text = encoding.decode_without_bom_handling_and_without_replacement(&bytes);
        text.map(String::from).ok_or_else(|| malformed(name, encoding, &bytes))
    }
}

/// The bytes of the file at `path`, or of standard input for `-`.
pub fn read_bytes(path: &Path) -> Result<Vec<u8>> {
    let mut bytes = Vec::new();
    open(path)?.read_to_end(&mut bytes).map_err(|error| unreadable(&name_of(path), &error))?;
    Ok(bytes)
}

/// The file at `path`, or standard input for `-`.
pub fn open(path: &Path) -> Result<Box<dyn Read>> {
    if is_stdin(path) {
        return Ok(Box::new(io::stdin()));
    }
    Ok(Box::new(std::fs::File::open(path).map_err(|error| unreadable(&name_of(path), &error))?))
}

fn unreadable(name: &str, error: &io::Error) -> Failure {
    Failure::new(format!("cannot read {name}: {error}"))
}

pub fn is_stdin(path: &Path) -> bool {
    path == Path::new("-")
}

/// What messages call the file at `path`.
pub fn name_of(path: &Path) -> String {
    if is_stdin(path) { "<stdin>".to_owned() } else { path.display().to_string() }
}

fn is_utf16(bytes: &[u8]) -> bool {
    let encoding = Encoding::for_bom(bytes).map(|(encoding, _)| encoding).or_else(|| unmarked_utf16(bytes));
    let decodes = |encoding: &'static Encoding| !encoding.decode_without_bom_handling(bytes).1;
    encoding.is_some_and(|encoding| encoding != UTF_8 && decodes(encoding))
}

/// UTF-16 with no mark, known by the zero that goes with each ASCII character.
fn unmarked_utf16(bytes: &[u8]) -> Option<&'static Encoding> {
    let units = bytes[..bytes.len().min(1024)].as_chunks::<2>().0;
    let is_ascii_text = |byte: u8| byte.is_ascii_graphic() || byte.is_ascii_whitespace();
    let mostly = |low: usize| {
        2 * units.iter().filter(|unit| is_ascii_text(unit[low]) && unit[1 - low] == 0).count() > units.len()
    };
    let plausible = units.len() >= 2 && bytes.len().is_multiple_of(2) && !units.contains(&[0, 0]);
    [(UTF_16LE, 0), (UTF_16BE, 1)].into_iter().find(|&(_, low)| plausible && mostly(low)).map(|(encoding, _)| encoding)
}

fn malformed(name: &str, encoding: &'static Encoding, bytes: &[u8]) -> Failure {
    let mut decoder = encoding.new_decoder_without_bom_handling();
    let room = decoder.max_utf8_buffer_length_without_replacement(bytes.len()).unwrap_or_default();
    let mut sound = String::with_capacity(room);
    let (result, read) = decoder.decode_to_string_without_replacement(bytes, &mut sound, true);
    let back = if let DecoderResult::Malformed(bad, after) = result { usize::from(bad + after) } else { 0 };
    let byte = bytes.get(read.saturating_sub(back)).copied().unwrap_or_default();
    not_in(name, encoding, byte, lexgen_core::files::line_and_column(&sound, sound.len()))
}

fn not_in(name: &str, encoding: &'static Encoding, byte: u8, (line, column): (usize, usize)) -> Failure {
    Failure::with_help(
        format!("{name} is not {}: byte 0x{byte:02X} at line {line}, column {column}", encoding.name()),
        "name the file's encoding, as in `--encoding latin1` or `--encoding shift_jis`",
    )
}
