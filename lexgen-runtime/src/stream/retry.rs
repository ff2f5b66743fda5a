//! The step of a stream, which is undone if its action ran short of text.

use lexgen_engine::delimited::SEARCHING;
use lexgen_engine::stream::Need;
use lexgen_engine::{Ending, Match, Outcome, State};

use super::{Progress, Stop};
use crate::generated::Found;
use crate::reading::ReadOn;
use crate::step::Caller;
use crate::streamable::Item;
use crate::window::Window;
use crate::{Lexable, Lexer, Source, Streamable};

/// How much more text an action can hope for.
#[derive(Clone, Copy)]
pub(super) struct Limits {
    /// The most bytes that may wait for one token.
    pub most_held: usize,
    /// Whether invalid UTF-8 follows the text, which is then all that a callback will ever see.
    pub is_invalid: bool,
}

impl<T: Streamable> Caller<T::Extras> for Progress<T> {
    #[inline(always)]
    fn copy(&self, extras: &T::Extras) -> Option<T::Extras> {
        match self.copy_extras {
            Some(copy) => copy(extras),
            None => <T::Token<'static>>::__copy_extras(extras),
        }
    }
}

/// The item of `found`. There is none for a skip, nor if the stream must stop, which `progress` then tells.
#[inline(always)]
pub(super) fn step_or_wait<'a, T: Streamable>(
    lexer: &mut Lexer<'a, T::Token<'a>>,
    found: Match,
    progress: &mut Progress<T>,
    limits: Limits,
) -> Option<Item<'a, T>> {
    let rule = match found.outcome {
        Outcome::NeedMore if lexer.reading.take().0 == SEARCHING => return wait(lexer, found, progress, Need::Search),
        Outcome::NeedMore => return wait(lexer, found, progress, Need::Stop),
        Outcome::Rule(rule) => rule.0,
        _ => Found::ENGINE,
    };
    let (ending, length) = (lexer.ending, lexer.source.raw_bytes().len());
    let may_read_on = ending == Ending::Partial && <T::Token<'a>>::__may_read_on(rule);
    let before: (State<_, _>, _) = (lexer.state.clone(), may_read_on.then(|| progress.copy(&lexer.extras)).flatten());

    lexer.reading.take();
    if limits.is_invalid {
        lexer.ending = Ending::Final;
    }
    let start = found.start - lexer.state.pending();
    let (outcome, Some(action)) = lexer.step(found, progress) else {
        progress.stop = Stop::End;
        return None;
    };
    // No action has run, and after `more` the span has moved on.
    let start = if outcome == Outcome::Blank { lexer.start } else { start };
    let has_refused = action.is_error();
    let item = lexer.item(action);
    lexer.close_reading(start, has_refused);
    if limits.is_invalid {
        // A window that the callback cut took the end of the text for the end of a token.
        (lexer.ending, lexer.window, lexer.ready) = (ending, Window::new(), 0);
    }

    let (reach, read_on) = lexer.reading.take();
    if ending == Ending::Final || (reach <= length && read_on.is_none()) {
        return item;
    }
    let need = match read_on {
        // Only a token that the fault has cut off is kept back.
        _ if limits.is_invalid => (reach > length && lexer.state.at == length).then_some(Need::Stop),
        None => Some(Need::Bytes(reach - found.start)),
        Some(_) if reach > length => Some(Need::Search),
        Some(read_on) => shortfall(found.start..length, read_on, progress.callback_reach, limits.most_held),
    };
    let Some(need) = need else { return item };
    lexer.state = before.0;
    if let Some(extras) = before.1 {
        lexer.extras = extras;
    }
    wait(lexer, found, progress, need)
}

#[inline(always)]
fn wait<'a, T: Streamable>(
    lexer: &mut Lexer<'a, T::Token<'a>>,
    found: Match,
    progress: &mut Progress<T>,
    need: Need,
) -> Option<Item<'a, T>> {
    lexer.set_span(found.start..found.start);
    progress.stop = Stop::Starved(need);
    None
}

/// What a callback that read on must wait for, if the text that was `held` from its match on may not have been enough.
#[cold]
fn shortfall(held: crate::Span, read_on: ReadOn, callback_reach: usize, limit: usize) -> Option<Need> {
    let wanted = read_on.end.saturating_sub(held.start).saturating_add(callback_reach).min(limit);
    match read_on.has_refused {
        _ if read_on.end == held.end => Some(Need::Search),
        true => (held.len() < limit).then_some(Need::Search),
        false => (held.len() < wanted).then_some(Need::Bytes(wanted)),
    }
}
