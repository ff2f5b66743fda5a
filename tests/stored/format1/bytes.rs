// Written by `lexgen gen` 0.1.0 from bytes.rs. Edit that, not this.

#[derive(Debug, PartialEq)]
pub enum Token<'s> {
    Get,
    Mark,
    Directive,
    Call,
    Size(u32),
    Word(&'s [u8]),
    Open,
}

#[allow(clippy::all, clippy::pedantic, clippy::nursery)]
#[allow(dead_code)]
#[rustfmt::skip]
const _: () = {
    use ::lexgen::__private as __lexgen;
    #[automatically_derived]
    impl<'s> __lexgen::Lexable<'s> for Token<'s> {
        type Source = [__lexgen::u8];
        type Extras = ();
        type Error = __lexgen::LexError;
        type __Modes = ();
        type __Layout = ();
        type __Memory = __lexgen::Memo<4>;
        const __TABLES: &'static __lexgen::Tables<'static> = &LEXGEN_TABLES;
        const __RULE_NAMES: &'static [&'static __lexgen::str] = &[
            "",
            "Get",
            "Mark",
            "Directive",
            "Call",
            "Size",
            "Word",
            "Open",
        ];
        #[inline(always)]
        #[allow(
            unused_mut,
            unused_variables,
            unused_assignments,
            unused_labels,
            unreachable_code,
            unreachable_patterns
        )]
        fn __find(
            input: &[__lexgen::u8],
            mut at: __lexgen::usize,
            hints: __lexgen::Hints,
        ) -> __lexgen::Found {
            #[inline(always)]
            fn automaton(
                input: &[__lexgen::u8],
                token_start: &mut __lexgen::usize,
                (horizon, flags): (__lexgen::usize, __lexgen::u32),
            ) -> (__lexgen::u32, __lexgen::usize) {
                let (mut at, hints) = (
                    *token_start,
                    __lexgen::Hints::unpack(horizon, flags),
                );
                'token: loop {
                    let start = at;
                    let (mut mark, mut head) = (at, 0);
                    let rule = 'found: {
                        'engine: {
                            'state11: {
                                'state8: {
                                    'state6: {
                                        'state7: {
                                            'state5: {
                                                'state4: {
                                                    'state2: {
                                                        'state1: {
                                                            'state0: {
                                                                match hints.mode {
                                                                    0 => {
                                                                        match LEXGEN_TABLES.before(input, at) as __lexgen::u8 {
                                                                            0 => {
                                                                                break 'state0;
                                                                            }
                                                                            1 => {
                                                                                break 'state0;
                                                                            }
                                                                            2 => {
                                                                                break 'state1;
                                                                            }
                                                                            3 => {
                                                                                break 'state1;
                                                                            }
                                                                            4 => {
                                                                                break 'state1;
                                                                            }
                                                                            5 => {
                                                                                break 'state1;
                                                                            }
                                                                            _ => break 'engine,
                                                                        }
                                                                    }
                                                                    _ => break 'engine,
                                                                }
                                                            }
                                                            if let __lexgen::Some(&byte) = input.get(at) {
                                                                match byte {
                                                                    b'\n' | b' ' => {
                                                                        at += 1;
                                                                        break 'state2;
                                                                    }
                                                                    b'%' => {
                                                                        at += 1;
                                                                        if let __lexgen::Some(&byte) = input.get(at) {
                                                                            match byte {
                                                                                b'a'..=b'z' => {
                                                                                    at += 1;
                                                                                    at = __lexgen::skip_run(
                                                                                        input,
                                                                                        at,
                                                                                        |chunk| chunk.within(b'a', b'z').failed(),
                                                                                        |byte| match byte {
                                                                                            b'a'..=b'z' => true,
                                                                                            _ => false,
                                                                                        },
                                                                                    );
                                                                                    if hints.partial && at == input.len() {
                                                                                        break 'engine;
                                                                                    }
                                                                                    break 'found 3;
                                                                                }
                                                                                _ => {}
                                                                            }
                                                                        }
                                                                        break 'engine;
                                                                    }
                                                                    b'(' => {
                                                                        at += 1;
                                                                        break 'state4;
                                                                    }
                                                                    b'0' | b'1' | b'2' | b'3' | b'4' | b'5' | b'6' | b'7' | b'8'
                                                                    | b'9' => {
                                                                        if at < hints.horizon {
                                                                            break 'engine;
                                                                        }
                                                                        at += 1;
                                                                        break 'state5;
                                                                    }
                                                                    b'A' | b'B' | b'C' | b'D' | b'E' | b'F' | b'G' | b'H' | b'I'
                                                                    | b'J' | b'K' | b'L' | b'M' | b'N' | b'O' | b'P' | b'Q'
                                                                    | b'R' | b'S' | b'T' | b'U' | b'V' | b'W' | b'X' | b'Y'
                                                                    | b'Z' => {
                                                                        at += 1;
                                                                        break 'state6;
                                                                    }
                                                                    b'a' | b'b' | b'c' | b'd' | b'e' | b'f' | b'g' | b'h' | b'i'
                                                                    | b'j' | b'k' | b'l' | b'm' | b'n' | b'o' | b'p' | b'q'
                                                                    | b'r' | b's' | b't' | b'u' | b'v' | b'w' | b'x' | b'y'
                                                                    | b'z' => {
                                                                        at += 1;
                                                                        break 'state7;
                                                                    }
                                                                    b'\xFF' => {
                                                                        at += 1;
                                                                        break 'state8;
                                                                    }
                                                                    _ => {}
                                                                }
                                                            }
                                                            break 'engine;
                                                        }
                                                        if let __lexgen::Some(&byte) = input.get(at) {
                                                            match byte {
                                                                b'\n' | b' ' => {
                                                                    at += 1;
                                                                    break 'state2;
                                                                }
                                                                b'(' => {
                                                                    at += 1;
                                                                    break 'state4;
                                                                }
                                                                b'0' | b'1' | b'2' | b'3' | b'4' | b'5' | b'6' | b'7' | b'8'
                                                                | b'9' => {
                                                                    if at < hints.horizon {
                                                                        break 'engine;
                                                                    }
                                                                    at += 1;
                                                                    break 'state5;
                                                                }
                                                                b'A' | b'B' | b'C' | b'D' | b'E' | b'F' | b'G' | b'H' | b'I'
                                                                | b'J' | b'K' | b'L' | b'M' | b'N' | b'O' | b'P' | b'Q'
                                                                | b'R' | b'S' | b'T' | b'U' | b'V' | b'W' | b'X' | b'Y'
                                                                | b'Z' => {
                                                                    at += 1;
                                                                    break 'state6;
                                                                }
                                                                b'a' | b'b' | b'c' | b'd' | b'e' | b'f' | b'g' | b'h' | b'i'
                                                                | b'j' | b'k' | b'l' | b'm' | b'n' | b'o' | b'p' | b'q'
                                                                | b'r' | b's' | b't' | b'u' | b'v' | b'w' | b'x' | b'y'
                                                                | b'z' => {
                                                                    at += 1;
                                                                    break 'state7;
                                                                }
                                                                b'\xFF' => {
                                                                    at += 1;
                                                                    break 'state8;
                                                                }
                                                                _ => {}
                                                            }
                                                        }
                                                        break 'engine;
                                                    }
                                                    at = __lexgen::past_indent(input, at);
                                                    if __lexgen::passes::<
                                                        3usize,
                                                    >(
                                                        input,
                                                        &mut at,
                                                        |byte| match byte {
                                                            b'\n' | b' ' => true,
                                                            _ => false,
                                                        },
                                                    ) {
                                                        at = __lexgen::skip_run(
                                                            input,
                                                            at,
                                                            |chunk| chunk.is(b'\n').or(chunk.is(b' ')).failed(),
                                                            |byte| match byte {
                                                                b'\n' | b' ' => true,
                                                                _ => false,
                                                            },
                                                        );
                                                    }
                                                    if hints.partial && at == input.len() {
                                                        break 'engine;
                                                    }
                                                    if hints.reports_skips {
                                                        break 'found 0;
                                                    }
                                                    continue 'token;
                                                }
                                                break 'found 7;
                                            }
                                            if __lexgen::passes::<
                                                2usize,
                                            >(
                                                input,
                                                &mut at,
                                                |byte| match byte {
                                                    b'0'..=b'9' => true,
                                                    _ => false,
                                                },
                                            ) {
                                                at = __lexgen::skip_run(
                                                    input,
                                                    at,
                                                    |chunk| chunk.within(b'0', b'9').failed(),
                                                    |byte| match byte {
                                                        b'0'..=b'9' => true,
                                                        _ => false,
                                                    },
                                                );
                                            }
                                            if hints.partial && at == input.len() {
                                                break 'engine;
                                            }
                                            break 'found __lexgen::choose(
                                                &LEXGEN_TABLES,
                                                6,
                                                input,
                                                start..at,
                                                hints,
                                            );
                                        }
                                        at = __lexgen::skip_run(
                                            input,
                                            at,
                                            |chunk| chunk.within(b'a', b'z').failed(),
                                            |byte| match byte {
                                                b'a'..=b'z' => true,
                                                _ => false,
                                            },
                                        );
                                        if let __lexgen::Some(&byte) = input.get(at) {
                                            match byte {
                                                b' ' => {
                                                    if at < hints.horizon {
                                                        break 'engine;
                                                    }
                                                    at += 1;
                                                    at = __lexgen::skip_pairs(
                                                        input,
                                                        at,
                                                        |chunk, next| {
                                                            (chunk.is(b'(').passed()
                                                                & next.is(b' ').or(next.is(b'(')).passed())
                                                                | chunk.is(b' ').or(chunk.is(b'(')).failed()
                                                        },
                                                    );
                                                    at = __lexgen::skip_while(
                                                        input,
                                                        at,
                                                        |byte| match byte {
                                                            b' ' => true,
                                                            _ => false,
                                                        },
                                                    );
                                                    if let __lexgen::Some(&byte) = input.get(at) {
                                                        match byte {
                                                            b'(' => {
                                                                at += 1;
                                                                break 'state11;
                                                            }
                                                            _ => {}
                                                        }
                                                    }
                                                    break 'engine;
                                                }
                                                b'(' => {
                                                    at += 1;
                                                    break 'state11;
                                                }
                                                b'A'..=b'Z' => {
                                                    at += 1;
                                                    break 'state6;
                                                }
                                                _ => {}
                                            }
                                        } else if hints.partial {
                                            break 'engine;
                                        }
                                        break 'found LEXGEN_KEYWORDS_0.find(input, start, at).0;
                                    }
                                    at = __lexgen::skip_run(
                                        input,
                                        at,
                                        |chunk| chunk.lower_case().within(b'a', b'z').failed(),
                                        |byte| match byte {
                                            b'A'..=b'Z' | b'a'..=b'z' => true,
                                            _ => false,
                                        },
                                    );
                                    if hints.partial && at == input.len() {
                                        break 'engine;
                                    }
                                    break 'found LEXGEN_KEYWORDS_0.find(input, start, at).0;
                                }
                                if let __lexgen::Some(&byte) = input.get(at) {
                                    match byte {
                                        b'\0' => {
                                            at += 1;
                                            break 'found 2;
                                        }
                                        _ => {}
                                    }
                                }
                                break 'engine;
                            }
                            break 'engine;
                        }
                        __lexgen::rarely();
                        __lexgen::Found::ENGINE
                    };
                    *token_start = start;
                    return (rule, at);
                }
            }
            if at >= input.len() {
                return __lexgen::Found {
                    rule: __lexgen::Found::ENGINE,
                    start: at,
                    end: at,
                };
            }
            let mut start = at;
            let (rule, end) = automaton(input, &mut start, hints.pack());
            __lexgen::Found {
                rule,
                start,
                end,
            }
        }
        #[inline(always)]
        fn __constant(lexgen_rule: __lexgen::u32) -> __lexgen::Option<Self> {
            if let __lexgen::Some(1..) = (b"\0\x01\x01\x01\x01\0\0\x01")
                .get(lexgen_rule as __lexgen::usize)
            {
                let token = match lexgen_rule {
                    1 => Self::Get,
                    2 => Self::Mark,
                    3 => Self::Directive,
                    4 => Self::Call,
                    7 => Self::Open,
                    _ => Self::Open,
                };
                __lexgen::barrier();
                return __lexgen::Some(token);
            }
            match lexgen_rule {
                _ => __lexgen::None,
            }
        }
        #[inline(always)]
        fn __act(
            lexgen_lexer: &mut __lexgen::Lexer<'s, Self>,
            lexgen_rule: __lexgen::u32,
        ) -> __lexgen::Action<Self, <Self as __lexgen::Lexable<'s>>::Error> {
            let _ = &lexgen_lexer;
            match lexgen_rule {
                5 => {
                    __lexgen::Action::Emit(
                        Self::Size(
                            match {
                                let parsed: ::core::result::Result<u32, _> = __lexgen::field(
                                    lexgen_lexer.slice(),
                                );
                                parsed
                            } {
                                __lexgen::Ok(value) => value,
                                __lexgen::Err(__lexgen::None) => {
                                    return __lexgen::Action::Fail(
                                        __lexgen::ErrorKind::InvalidValue,
                                    );
                                }
                                __lexgen::Err(__lexgen::Some(lexgen_cause)) => {
                                    use __lexgen::choice::*;
                                    __lexgen::invalid_value(lexgen_lexer);
                                    return (&__lexgen::ErrorFor::<
                                        __lexgen::LexError,
                                        _,
                                    >::new(&lexgen_cause))
                                        .field_error(lexgen_cause);
                                }
                            },
                        ),
                    )
                }
                6 => {
                    __lexgen::Action::Emit(
                        Self::Word(
                            match {
                                let parsed: ::core::result::Result<&'s [u8], _> = __lexgen::field(
                                    lexgen_lexer.slice(),
                                );
                                parsed
                            } {
                                __lexgen::Ok(value) => value,
                                __lexgen::Err(__lexgen::None) => {
                                    return __lexgen::Action::Fail(
                                        __lexgen::ErrorKind::InvalidValue,
                                    );
                                }
                                __lexgen::Err(__lexgen::Some(lexgen_cause)) => {
                                    use __lexgen::choice::*;
                                    __lexgen::invalid_value(lexgen_lexer);
                                    return (&__lexgen::ErrorFor::<
                                        __lexgen::LexError,
                                        _,
                                    >::new(&lexgen_cause))
                                        .field_error(lexgen_cause);
                                }
                            },
                        ),
                    )
                }
                _ => __lexgen::Action::Skip,
            }
        }
        #[inline]
        fn __error(
            lexgen_lexer: &mut __lexgen::Lexer<'s, Self>,
            lexgen_cause: __lexgen::LexError,
        ) -> <Self as __lexgen::Lexable<'s>>::Error {
            let _ = (&lexgen_lexer, &lexgen_cause);
            use __lexgen::choice::*;
            (&__lexgen::ErrorFor::<
                __lexgen::LexError,
                __lexgen::LexError,
            >::new(&lexgen_cause))
                .scan_error(lexgen_cause)
        }
    }
    impl<'s> __lexgen::Borrowing for Token<'s> {
        type For<'__lexgen> = Token<'__lexgen>;
    }
    #[automatically_derived]
    impl<'s> __lexgen::Named for Token<'s> {
        const TOKEN_NAMES: &'static [&'static __lexgen::str] = &[
            "`get`",
            "mark",
            "directive",
            "call",
            "size",
            "word",
            "`(`",
        ];
    }
    #[automatically_derived]
    impl<'s> __lexgen::Kinded for Token<'s> {
        #[inline]
        fn __variant(&self) -> __lexgen::u16 {
            match self {
                Self::Get { .. } => 0,
                Self::Mark { .. } => 1,
                Self::Directive { .. } => 2,
                Self::Call { .. } => 3,
                Self::Size { .. } => 4,
                Self::Word { .. } => 5,
                Self::Open { .. } => 6,
            }
        }
    }
    #[automatically_derived]
    impl<'s> __lexgen::Tokenize<'s> for Token<'s> {
        const __LANES: __lexgen::Option<__lexgen::Lanes<'static>> = __lexgen::None;
        const __KINDS: &'static [__lexgen::Kind] = &__lexgen::kinds::<
            16,
        >(b"\0\0\0\0\x01\0\x02\0\x03\0\x04\0\x05\0\x06\0");
        const __MAKING: &'static [__lexgen::u8] = b"slllllll";
    }
    #[automatically_derived]
    impl<'s> __lexgen::Replay for Token<'s> {
        #[inline]
        fn __copy(&self) -> __lexgen::Option<Self> {
            __lexgen::None
        }
    }
    impl<'s> Token<'s> {
        /// An iterator over the tokens of `source`.
        #[inline]
        pub fn lexer(source: &'s [__lexgen::u8]) -> __lexgen::Lexer<'s, Self>
        where
            for<'any> (): ::core::default::Default,
        {
            __lexgen::Lexer::with_extras(source, ::core::default::Default::default())
        }
        /// An iterator over the tokens of `source` that starts with `extras`.
        #[inline]
        pub fn lexer_with_extras(
            source: &'s [__lexgen::u8],
            extras: (),
        ) -> __lexgen::Lexer<'s, Self> {
            __lexgen::Lexer::with_extras(source, extras)
        }
        /// The token of the keyword `word`, if it is one.
        #[inline]
        pub fn keyword(
            word: impl ::core::convert::AsRef<[__lexgen::u8]>,
        ) -> __lexgen::Option<Self> {
            <Self as __lexgen::Lexable<
                '_,
            >>::__constant(
                __lexgen::keyword_rule(
                    &LEXGEN_TABLES,
                    &__lexgen::Cells::U8(b""),
                    ::core::convert::AsRef::as_ref(&word),
                ),
            )
        }
        __lexgen::tokenize_functions!(pub, [], 's, [__lexgen::u8], ());
    }
    const LEXGEN_TABLES: __lexgen::Tables<'static> = __lexgen::Tables {
        alphabet: __lexgen::Alphabet {
            utf8: false,
            bytes: __lexgen::Cells::U8(&LEXGEN_CLASSES_1),
            trie: [
                __lexgen::Cells::U8(b"\0"),
                __lexgen::Cells::U8(&LEXGEN_TRIE_2),
                __lexgen::Cells::U8(&LEXGEN_TRIE_3),
            ],
            neighbours: b"\x05\x05\x01\x02\x05\x05\x05\x05\x05\x05\x05\x05\x05",
        },
        tokens: __lexgen::Machine {
            starts: __lexgen::Cells::U8(b"\x01\x01\x02\x02\x02\x02"),
            transitions: __lexgen::Cells::U8(&LEXGEN_TRANSITIONS_4),
            accepts: __lexgen::Cells::U8(b"\0\0\0\x01\0\x0F\x02\r\r\0\x07\0\t\x05"),
            candidates: __lexgen::Cells::U8(b"\x01\x05?"),
        },
        contexts: __lexgen::Machine {
            starts: __lexgen::Cells::U8(&LEXGEN_STARTS_5),
            transitions: __lexgen::Cells::U8(&LEXGEN_TRANSITIONS_6),
            accepts: __lexgen::Cells::U8(b"\0\0\0\0\x01\x01\0"),
            candidates: __lexgen::Cells::U8(b""),
        },
        rules: __lexgen::Cells::U8(&LEXGEN_RULES_7),
        end_rules: __lexgen::Cells::U8(b"\0"),
        keywords: &[LEXGEN_KEYWORDS_0],
        delimiters: &[],
        indentation: __lexgen::None,
        recovery: __lexgen::Recovery::Run,
        skips_bom: false,
        has_assertions: true,
    };
    const LEXGEN_KEYWORDS_0: __lexgen::Keywords<'static> = __lexgen::Keywords {
        host: __lexgen::RuleId(6),
        modes: b"\0",
        case: __lexgen::Case::Ascii,
        longest: 3usize,
        seed: 1442695040888963407u64,
        placement: __lexgen::Placement::Shift(63u32),
        slots: __lexgen::Cells::U8(b"\0\0"),
        entries: &LEXGEN_ENTRIES_8,
        rules: __lexgen::Cells::U8(b"\x06\x01"),
        text: b"get",
    };
    static LEXGEN_CLASSES_1: [__lexgen::u8; 256] = *b"\
        \x00\x01\x01\x01\x01\x01\x01\x01\x01\x01\x02\x01\x01\x03\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\
        \x01\x01\x01\x01\x01\x01\x01\x01\x04\x01\x01\x01\x01\x05\x01\x01\x06\x01\x01\x01\x01\x01\x01\x01\
        \x07\x07\x07\x07\x07\x07\x07\x07\x07\x07\x01\x01\x01\x01\x01\x01\x01\x08\x08\x08\x08\x08\x08\x08\
        \x08\x08\x08\x08\x08\x08\x08\x08\x08\x08\x08\x08\x08\x08\x08\x08\x08\x08\x08\x01\x01\x01\x01\x01\
        \x01\x09\x0a\x09\x09\x09\x09\x09\x09\x09\x09\x0b\x09\x09\x09\x09\x09\x09\x09\x09\x09\x09\x09\x09\
        \x09\x09\x09\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\
        \x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\
        \x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\
        \x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\
        \x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\
        \x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x0c";
    static LEXGEN_TRIE_2: [__lexgen::u8; 64] = *b"\
        \x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x01\x02\x02\x02\x02\x02\x02\x02\x02\
        \x02\x02\x02\x02\x02\x02\x02\x02\x02\x02\x02\x02\x02\x02\x02\x02\x02\x02\x02\x02\x02\x02\x02\x02\
        \x02\x02\x02\x02\x02\x02\x02\x02\x02\x02\x02\x02\x02\x02\x02\x02";
    static LEXGEN_TRIE_3: [__lexgen::u8; 48] = *b"\
        \x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\
        \x01\x01\x01\x01\x01\x01\x01\x0c\x0c\x0c\x0c\x0c\x0c\x0c\x0c\x0c\x0c\x0c\x0c\x0c\x0c\x0c\x0c\x0c";
    static LEXGEN_TRANSITIONS_4: [__lexgen::u8; 182] = *b"\
        \x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x03\x00\x03\x04\x05\x06\x07\x08\x08\
        \x08\x09\x00\x00\x03\x00\x03\x00\x05\x06\x07\x08\x08\x08\x09\x00\x00\x03\x00\x03\x00\x00\x00\x00\
        \x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x0a\x0a\x0a\x00\x00\x00\x00\x00\x00\x00\x00\
        \x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x06\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\
        \x00\x00\x00\x07\x07\x07\x07\x00\x00\x00\x00\x00\x0b\x00\x0c\x00\x07\x08\x08\x08\x00\x0d\x00\x00\
        \x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x0a\x0a\x0a\x00\x00\
        \x00\x00\x00\x0b\x00\x0c\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\
        \x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00";
    static LEXGEN_STARTS_5: [__lexgen::u8; 18] = *b"\x01\x01\x01\x01\x01\x01\x02\x02\x02\x02\x02\x02\x03\x03\x03\x03\x03\x03";
    static LEXGEN_TRANSITIONS_6: [__lexgen::u8; 91] = *b"\
        \x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x04\x04\
        \x04\x00\x00\x00\x00\x00\x02\x00\x05\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\
        \x00\x00\x06\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x04\x04\x04\x00\x00\x00\x00\x00\x00\x00\x00\
        \x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x05\x00\x00";
    static LEXGEN_RULES_7: [__lexgen::u8; 64] = *b"\
        \x03\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x01\x00\x00\x00\x00\x00\x00\x00\
        \x04\x00\x00\x00\x00\x00\x00\x00\x05\x00\x00\x00\x00\x01\x00\x00\x06\x00\x00\x03\x00\x00\x00\x00\
        \x07\x00\x00\x00\x00\x00\x00\x01\x02\x00\x00\x00\x00\x00\x00\x00";
    static LEXGEN_ENTRIES_8: [__lexgen::u8; 24] = *b"get\0\0\0\0\0\0\0\0\0\0\0\0\0\x03\0\0\0\0\0\0\0";
};
