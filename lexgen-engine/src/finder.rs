//! The search for every occurrence of a set of words.
//!
//! A step of the automaton must wait for the load of the step before. So a block is read as several
//! lanes at once, each from the root, and each lane's head is then read again from the true state
//! until the two agree. Where the words are few, vector compares skip the text that starts none.

use core::ops::Range;

use crate::Cells;

const LANES: usize = 4;
const LANE: usize = u64::BITS as usize;
const BLOCK: usize = LANES * LANE;

/// Positions that are probed at once.
const WINDOW: usize = 64;

/// What a false start costs, in bytes that the lanes would have read in that time.
const FALSE_START: isize = 32;

/// Two bytes of a word, each with its offset in the word.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Probe(pub [(usize, u8); 2]);

impl Probe {
    /// Offsets are less than this.
    pub const REACH: usize = 16;
}

/// An Aho-Corasick automaton with no failure links left. A state is the offset of its row; the root is 0.
#[derive(Clone, Copy, Debug)]
pub struct Words<'t> {
    /// The class of each byte.
    pub classes: &'t [u8; 256],
    /// How many classes there are.
    pub stride: usize,
    /// For each state, the next state on each class.
    pub next: Cells<'t>,
    /// The states from this one on are those at which a word ends.
    pub first_output: usize,
    /// For each such state, where its list starts in `outputs`; then where the last list ends.
    pub bounds: Cells<'t>,
    /// Lists of words, the longest first.
    pub outputs: Cells<'t>,
    /// The length of each word.
    pub lengths: Cells<'t>,
    /// If there are any, every word has one of them.
    pub probes: &'t [Probe],
    /// Whether the probes' first bytes are so rare that the second can wait until one is seen.
    pub probes_are_rare: bool,
    /// Whether ASCII letters match in either case.
    pub ignore_case: bool,
}

impl Words<'_> {
    #[inline(always)]
    fn step(&self, state: usize, byte: u8) -> usize {
        self.next.get(state + usize::from(self.classes[usize::from(byte)]))
    }

    /// For each position of `window`, all ones if some probe fits there.
    #[inline(always)]
    fn fits(&self, window: &[u8; WINDOW + Probe::REACH]) -> [u8; WINDOW] {
        let fold = if self.ignore_case { 0x20 } else { 0 };
        let mut fits = [0; WINDOW];
        // Plain loops over whole arrays, which the compiler turns into vector compares.
        for &Probe([(first_at, first), (second_at, second)]) in self.probes {
            let (firsts, seconds) = (&window[first_at..][..WINDOW], &window[second_at..][..WINDOW]);
            for index in 0..WINDOW {
                let second_fits = seconds[index] | fold == second | fold;
                fits[index] |= u8::from((firsts[index] | fold == first | fold) & second_fits).wrapping_neg();
            }
        }
        fits
    }

    /// For each byte of `window`, all ones if it is the first byte of some probe.
    #[inline(always)]
    fn leads(&self, window: &[u8; WINDOW]) -> [u8; WINDOW] {
        let fold = if self.ignore_case { 0x20 } else { 0 };
        let mut leads = [0; WINDOW];
        for &Probe([(_, first), _]) in self.probes {
            for index in 0..WINDOW {
                leads[index] |= u8::from(window[index] | fold == first | fold).wrapping_neg();
            }
        }
        leads
    }

    /// How many bytes of `text`, in pairs of windows, hold no first byte of a probe.
    #[inline(always)]
    fn without_leads(&self, text: &[u8], top_bits: TopBits) -> usize {
        let mut rest = text;
        while let Some((near, after)) = rest.split_first_chunk()
            && let Some((far, after)) = after.split_first_chunk()
        {
            let (near, far) = (self.leads(near), self.leads(far));
            if top_bits(core::array::from_fn(|index| near[index] | far[index])) != 0 {
                break;
            }
            rest = after;
        }
        text.len() - rest.len()
    }

    /// The first position from `at` where a probe fits, or where too little text is left to try.
    /// There must be a probe, and `top_bits` must do what [`top_bits`] does.
    #[inline(always)]
    pub fn skip(&self, text: &[u8], mut at: usize, top_bits: TopBits) -> usize {
        let offsets = self.probes.iter().map(|probe| probe.0[0].0);
        let (nearest, furthest) = offsets.fold((Probe::REACH, 0), |(low, high), at| (at.min(low), at.max(high)));
        while let Some(window) = text[at..].first_chunk() {
            let fits = top_bits(self.fits(window));
            if fits != 0 {
                return at + fits.trailing_zeros() as usize;
            }
            // After one short step, the loads of the nearest first bytes keep within cache lines.
            at += WINDOW - (window.as_ptr().addr() + nearest) % WINDOW;
            if self.probes_are_rare {
                at += self.without_leads(&text[at + nearest..], top_bits).saturating_sub(furthest - nearest);
            }
        }
        at
    }
}

/// [`top_bits`], or the same in vector instructions.
pub type TopBits = fn([u8; WINDOW]) -> u64;

/// The top bit of each byte, the first byte's lowest.
#[inline(always)]
pub fn top_bits(bytes: [u8; WINDOW]) -> u64 {
    let words = bytes.as_chunks().0.iter().map(|&word| u64::from_le_bytes(word) & 0x8080_8080_8080_8080);
    if words.clone().fold(0, |any, word| any | word) == 0 {
        return 0;
    }
    // The product gathers a word's eight top bits in its highest byte.
    words.rfold(0, |bits, word| bits << 8 | word.wrapping_mul(0x0002_0408_1020_4081) >> 56)
}

/// How far a search has come. Every call must have the same words and the same text.
#[derive(Clone, Debug)]
pub struct Search {
    /// The text is read up to here, and led to `state`.
    at: usize,
    state: usize,
    /// The state after each byte of the block that ends at `at`.
    states: [u32; BLOCK],
    /// For each lane, from the top bit down, the bytes at which words end that are not yet given.
    hits: [u64; LANES],
    lane: usize,
    /// The outputs to give next, which all end at `end`.
    pending: Range<usize>,
    end: usize,
    /// The time that probes have saved of late. They rest while it is negative.
    credit: isize,
}

impl Default for Search {
    #[inline]
    fn default() -> Self {
        let (states, hits) = ([0; BLOCK], [0; LANES]);
        Self { at: 0, state: 0, states, hits, lane: LANES, pending: 0..0, end: 0, credit: BLOCK as isize }
    }
}

impl Search {
    /// The number and the span of the next word among those that have been read.
    #[inline(always)]
    pub fn pop(&mut self, words: &Words<'_>) -> Option<(usize, Range<usize>)> {
        while self.pending.is_empty() {
            let hits = self.hits.get_mut(self.lane)?;
            if *hits == 0 {
                self.lane += 1;
                continue;
            }
            let offset = hits.leading_zeros() as usize;
            *hits ^= 1 << (LANE - 1 - offset);
            let index = self.lane * LANE + offset;
            self.announce(words, self.states[index] as usize, self.at - BLOCK + index + 1);
        }
        let word = words.outputs.get(self.pending.next()?);
        Some((word, self.end - words.lengths.get(word)..self.end))
    }

    /// Reads on until there is something to [`pop`](Self::pop), and tells whether there is.
    #[inline(always)]
    pub fn read(&mut self, words: &Words<'_>, text: &[u8]) -> bool {
        self.read_with(words, text, |at| words.skip(text, at, top_bits))
    }

    /// As [`Self::read`], with a faster way to call [`Words::skip`].
    #[inline(always)]
    pub fn read_with(&mut self, words: &Words<'_>, text: &[u8], skip: impl Fn(usize) -> usize) -> bool {
        while self.at < text.len() {
            let found = match text[self.at..].first_chunk() {
                Some(_) if !words.probes.is_empty() && self.credit >= 0 => self.read_probing(words, text, &skip),
                Some(block) => self.read_block(words, block),
                None => self.read_bytes(words, text, false),
            };
            if found {
                return true;
            }
        }
        false
    }

    #[inline(always)]
    fn announce(&mut self, words: &Words<'_>, state: usize, end: usize) {
        let list = (state - words.first_output) / words.stride;
        (self.pending, self.end) = (words.bounds.get(list)..words.bounds.get(list + 1), end);
    }

    #[inline(always)]
    fn read_bytes(&mut self, words: &Words<'_>, text: &[u8], stop_at_root: bool) -> bool {
        let (mut at, mut state, mut found) = (self.at, self.state, false);
        while let Some(&byte) = text.get(at) {
            (at, state) = (at + 1, words.step(state, byte));
            found = state >= words.first_output;
            if found || (stop_at_root && state == 0) {
                break;
            }
        }
        (self.at, self.state) = (at, state);
        if found {
            self.announce(words, state, at);
        }
        found
    }

    #[inline(always)]
    fn read_probing(&mut self, words: &Words<'_>, text: &[u8], skip: impl Fn(usize) -> usize) -> bool {
        let from = self.at;
        if self.state == 0 {
            self.at = skip(from);
        }
        let start = self.at;
        let found = self.read_bytes(words, text, true);
        let saved = (start - from).min(4 * BLOCK) as isize - 2 * (self.at - start).min(BLOCK) as isize;
        self.credit = (self.credit + saved).min(4 * BLOCK as isize) - FALSE_START / 2;
        found
    }

    #[inline(always)]
    fn read_block(&mut self, words: &Words<'_>, block: &[u8; BLOCK]) -> bool {
        let (mut current, mut hits) = ([0; LANES], [0u64; LANES]);
        current[0] = self.state;
        for offset in 0..LANE {
            for lane in 0..LANES {
                current[lane] = words.step(current[lane], block[lane * LANE + offset]);
                self.states[lane * LANE + offset] = current[lane] as u32;
                hits[lane] = 2 * hits[lane] + u64::from(current[lane] >= words.first_output);
            }
        }
        // A guessed state is a suffix of the true one, so its hits stand.
        for (lane, hits) in hits.iter_mut().enumerate().skip(1) {
            let mut state = self.states[lane * LANE - 1] as usize;
            for offset in 0..LANE {
                state = words.step(state, block[lane * LANE + offset]);
                if core::mem::replace(&mut self.states[lane * LANE + offset], state as u32) == state as u32 {
                    break;
                }
                *hits |= u64::from(state >= words.first_output) << (LANE - 1 - offset);
            }
        }
        (self.at, self.state) = (self.at + BLOCK, self.states[BLOCK - 1] as usize);
        self.credit = (self.credit + FALSE_START / 8).min(0);
        let found = hits != [0; LANES];
        if found {
            (self.hits, self.lane) = (hits, 0);
        }
        found
    }
}
