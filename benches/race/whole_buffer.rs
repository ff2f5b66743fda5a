//! `Token::tokenize` as a contestant, with each set of instructions that this processor has.

use std::cell::RefCell;

use lexgen::__private::{Isa, tokenize_with};
use lexgen::{Tokenize, Tokens};

use crate::consumers::{Record, Text};
use crate::contestant::Contestant;

pub fn contestants<T: Tokenize<'static, Source = str, Extras = ()> + 'static>() -> Vec<Contestant> {
    let mut all = vec![contestant::<T>("tokenize", None)];
    if T::__LANES.is_some_and(|lanes| lanes.is_faster) {
        let lesser = [("with AVX2", Isa::Avx2), ("baseline", Isa::Baseline)];
        let available = lesser.into_iter().filter(|&(_, isa)| Isa::available().any(|known| known == isa));
        all.extend(available.map(|(name, isa)| contestant::<T>(name, Some(isa))));
    }
    all
}

fn contestant<T: Tokenize<'static, Source = str, Extras = ()> + 'static>(
    name: &'static str,
    isa: Option<Isa>,
) -> Contestant {
    // Like the others, it writes to memory that it has written before.
    let tokens = RefCell::new(tokenize_with::<T>("", None).expect("a short input"));
    let run = move |texts: &[Text]| texts.iter().map(|&text| refill(&mut tokens.borrow_mut(), text, isa)).sum();
    let store = move |texts: &[Text], records: &mut [Record]| {
        let mut tokens = tokenize_with::<T>("", None).expect("a short input");
        let mut stored = 0;
        for &text in texts {
            refill(&mut tokens, text, isa);
            for (record, (index, kind)) in records[stored..].iter_mut().zip(tokens.kinds().enumerate()) {
                let span = tokens.span(index).expect("a span for each kind");
                *record = Record { start: span.start as u32, end: span.end as u32, kind: kind.index() as u16 };
                stored += 1;
            }
        }
        stored
    };
    Contestant { name, store: Some(Box::new(store)), run: Some(Box::new(run)), tally: None }
}

fn refill<T: Tokenize<'static, Source = str, Extras = ()>>(
    tokens: &mut Tokens<'static, T>,
    text: Text,
    isa: Option<Isa>,
) -> usize {
    // SAFETY: only this call reads the text. The tokens are unit variants, and `slice` is never used.
    let text = unsafe { &*std::ptr::from_ref(text.as_str()) };
    tokens.__refill_with(text, isa).expect("an input under 4 GiB");
    tokens.len()
}
