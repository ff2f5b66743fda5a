//! An input read and decoded a part at a time, in bounded memory.

use std::io::{self, Read};

use encoding_rs::{Decoder, DecoderResult, Encoding};

use super::{EncodingArgs, UTF_8_MARK, is_utf16, not_in, unreadable};
use crate::failure::{Failure, Result};
use crate::report;

const CHUNK: usize = 1 << 16;

/// How many bytes are kept from the read before: a malformed sequence may start among them.
const OVERLAP: usize = 8;

pub struct Chunks<'a> {
    name: &'a str,
    source: Box<dyn Read + 'a>,
    /// [`OVERLAP`] old bytes, and then room for a read.
    raw: Vec<u8>,
    /// How many bytes after the overlap have not been decoded yet.
    fresh: usize,
    is_used_up: bool,
    /// `None` if the bytes are scanned as they are.
    decoder: Option<Decoder>,
    /// The last chunk, and after it the unfinished line that is kept for the next.
    text: Vec<u8>,
    given: usize,
    /// How many bytes of a UTF-8 file come before the first chunk.
    pub offset: usize,
}

pub struct Chunk<'a> {
    pub text: &'a [u8],
    pub after: After,
}

/// What follows a chunk.
pub enum After {
    More,
    End,
    Malformed(Malformed),
}

/// A byte that the encoding does not allow.
pub struct Malformed(&'static Encoding, u8);

impl Malformed {
    pub fn failure(&self, name: &str, line: usize, column: usize) -> Failure {
        not_in(name, self.0, self.1, (line, column))
    }
}

impl<'a> Chunks<'a> {
    /// The bytes of `source` as they are.
    pub fn raw(source: Box<dyn Read + 'a>, name: &'a str) -> Self {
        let (raw, text) = (vec![0; OVERLAP + CHUNK], Vec::new());
        Self { name, source, raw, fresh: 0, is_used_up: false, decoder: None, text, given: 0, offset: 0 }
    }

    /// What [`EncodingArgs::read_input`] would give, with the encoding judged by the first chunk.
    pub fn decoded(source: Box<dyn Read + 'a>, name: &'a str, args: EncodingArgs, utf8: bool) -> Result<Self> {
        let mut chunks = Self::raw(source, name);
        // A line that is plainly not UTF-16 is enough, so that a user who types gets an answer.
        let is_plain = |head: &[u8]| head.contains(&b'\n') && !head.contains(&0) && head[0] < 0xFE;
        while !chunks.is_used_up && chunks.fresh < CHUNK && !is_plain(chunks.undecoded()) {
            chunks.read()?;
        }
        let head = chunks.undecoded();
        let offset = if head.starts_with(UTF_8_MARK) { UTF_8_MARK.len() } else { 0 };
        let ends_in_half_a_pair = head.len() == CHUNK && !is_utf16(head) && is_utf16(&head[..CHUNK - 2]);
        let (encoding, mark) =
            if utf8 || (args.encoding.is_some() && offset == 0) || is_utf16(head) || ends_in_half_a_pair {
                args.detect(head, name).map(|(encoding, mark)| (Some(encoding), mark))?
            } else {
                warn_of_code_page(head, name);
                (None, offset)
            };
        chunks.raw.copy_within(OVERLAP + mark..OVERLAP + chunks.fresh, OVERLAP);
        chunks.fresh -= mark;
        Ok(Self { decoder: encoding.map(Encoding::new_decoder_without_bom_handling), offset, ..chunks })
    }

    /// The next chunk. It ends with a line if it holds the end of one, and never inside a CRLF.
    pub fn next(&mut self) -> Result<Chunk<'_>> {
        self.text.drain(..self.given);
        if self.fresh == 0 && !self.is_used_up {
            self.read()?;
        }
        let after = match self.decode() {
            Some(malformed) => After::Malformed(malformed),
            None if self.is_used_up => After::End,
            None => After::More,
        };
        let but_a_return = self.text.len() - usize::from(self.text.ends_with(b"\r"));
        self.given = match after {
            After::More => self.text.iter().rposition(|&byte| byte == b'\n').map_or(but_a_return, |at| at + 1),
            _ => self.text.len(),
        };
        Ok(Chunk { text: &self.text[..self.given], after })
    }

    fn undecoded(&self) -> &[u8] {
        &self.raw[OVERLAP..][..self.fresh]
    }

    fn read(&mut self) -> Result<()> {
        let length = loop {
            match self.source.read(&mut self.raw[OVERLAP + self.fresh..]) {
                Err(error) if error.kind() == io::ErrorKind::Interrupted => {}
                result => break result.map_err(|error| unreadable(self.name, &error))?,
            }
        };
        self.fresh += length;
        self.is_used_up = length == 0;
        Ok(())
    }

    /// Adds the fresh bytes to the text, up to the first that is malformed.
    fn decode(&mut self) -> Option<Malformed> {
        let length = std::mem::take(&mut self.fresh);
        let (fresh, old) = (&self.raw[OVERLAP..][..length], self.text.len());
        let Some(decoder) = &mut self.decoder else {
            self.text.extend_from_slice(fresh);
            return None;
        };
        let room = decoder.max_utf8_buffer_length_without_replacement(length).unwrap_or_default();
        self.text.resize(old + room, 0);
        let encoding = decoder.encoding();
        let (result, read, written) =
            decoder.decode_to_utf8_without_replacement(fresh, &mut self.text[old..], self.is_used_up);
        self.text.truncate(old + written);
        if let DecoderResult::Malformed(bad, after) = result {
            return Some(Malformed(encoding, self.raw[OVERLAP + read - usize::from(bad + after)]));
        }
        self.raw.copy_within(length..length + OVERLAP, 0);
        None
    }
}

/// A grammar over bytes reads anything, but text in another encoding will not match its patterns.
fn warn_of_code_page(head: &[u8], name: &str) {
    if !head.contains(&0) && str::from_utf8(head).is_err_and(|error| error.error_len().is_some()) {
        report::warning(
            &format!("{name} is not UTF-8, so its bytes are scanned as they are"),
            Some("for text, name its encoding, as in `--encoding latin1`; `--raw` silences this"),
        );
    }
}
