// Written by `lexgen gen` 0.1.0 from mixed.rs. Edit that, not this.

#[derive(Debug, PartialEq)]
pub enum Token<'s> {
    If,
    End,
    Name(&'s str),
    Int(u8),
    Version { major: u32, minor: Option<u32> },
    Less(bool),
    Numbered(usize),
    Quote,
    Chars,
    Newline,
    Indent,
    Dedent,
}

///The modes of [`Token`].
#[derive(
    ::core::clone::Clone,
    ::core::marker::Copy,
    ::core::fmt::Debug,
    ::core::cmp::PartialEq,
    ::core::cmp::Eq,
    ::core::hash::Hash
)]
#[allow(dead_code)]
#[rustfmt::skip]
pub enum TokenMode {
    /// The mode in which scanning starts.
    Default,
    ///The mode `Text`.
    Text,
}

#[allow(clippy::all, clippy::pedantic, clippy::nursery)]
#[allow(dead_code)]
#[rustfmt::skip]
const _: () = {
    use ::lexgen::__private as __lexgen;
    #[automatically_derived]
    impl<'s> __lexgen::Lexable<'s> for Token<'s> {
        type Source = __lexgen::str;
        type Extras = usize;
        type Error = __lexgen::LexError;
        type __Modes = __lexgen::ModeStack;
        type __Layout = __lexgen::Indents;
        type __Memory = __lexgen::Memo<4>;
        const __TABLES: &'static __lexgen::Tables<'static> = &LEXGEN_TABLES;
        const __RULE_NAMES: &'static [&'static __lexgen::str] = &[
            "",
            "",
            "If",
            "End",
            "Name",
            "Int",
            "Version",
            "Less",
            "Less",
            "Numbered",
            "Quote",
            "Quote",
            "Chars",
            "Newline",
            "Indent",
            "Dedent",
        ];
        const __WORD: __lexgen::Option<__lexgen::u32> = __lexgen::Some(4u32);
        #[inline(always)]
        #[allow(unreachable_patterns)]
        fn __front(
            input: &[__lexgen::u8],
            mut at: __lexgen::usize,
            hints: __lexgen::Hints,
        ) -> __lexgen::Result<__lexgen::Found, __lexgen::usize> {
            if hints.mode != 0 {
                return __lexgen::Err(at);
            }
            let __lexgen::Some(window) = __lexgen::window(
                input,
                &mut at,
                !hints.reports_skips,
            ) else {
                if !hints.reports_skips {
                    at = __lexgen::skip_while(
                        input,
                        at,
                        |byte| match byte {
                            b' ' => true,
                            _ => false,
                        },
                    );
                }
                match __lexgen::last_shortcut(
                    input,
                    at,
                    &LEXGEN_FIRST_10,
                    &LEXGEN_SECOND_11,
                ) {
                    __lexgen::Some(entry) if entry & 65536u32 == 0 => {
                        return __lexgen::Ok(__lexgen::Found {
                            rule: entry >> 17u32,
                            start: at,
                            end: at + 1,
                        });
                    }
                    _ => return __lexgen::Err(at),
                }
            };
            let (window, entry) = match __lexgen::shortcut(
                window,
                &LEXGEN_FIRST_10,
                &LEXGEN_SECOND_11,
            ) {
                __lexgen::Some(entry) => (window, entry),
                __lexgen::None => {
                    if hints.reports_skips
                        || !(|byte| match byte {
                            b' ' => true,
                            _ => false,
                        })(window[0])
                    {
                        return __lexgen::Err(at);
                    }
                    at += 1;
                    at = __lexgen::skip_run(
                        input,
                        at,
                        |chunk| chunk.is(b' ').failed(),
                        |byte| match byte {
                            b' ' => true,
                            _ => false,
                        },
                    );
                    let __lexgen::Some(window) = __lexgen::window(input, &mut at, false)
                    else { return __lexgen::Err(at) };
                    let __lexgen::Some(entry) = __lexgen::shortcut(
                        window,
                        &LEXGEN_FIRST_10,
                        &LEXGEN_SECOND_11,
                    ) else { return __lexgen::Err(at) };
                    (window, entry)
                }
            };
            if entry & 65536u32 == 0 {
                return __lexgen::Ok(__lexgen::Found {
                    rule: entry >> 17u32,
                    start: at,
                    end: at + 1,
                });
            }
            let length = __lexgen::word_length(
                window,
                |chunk| chunk.lower_case().within(b'a', b'z').failed(),
            );
            if (|byte: __lexgen::u8| {
                (&LEXGEN_SET_12)[byte as __lexgen::usize] != 0
            })(window[length]) {
                return __lexgen::Err(at);
            }
            __lexgen::Ok(__lexgen::Found {
                rule: match LEXGEN_KEYWORDS_0.find(window, 0, length).0 {
                    4 => LEXGEN_KEYWORDS_1.find(window, 0, length).0,
                    keyword => keyword,
                },
                start: at,
                end: at + length,
            })
        }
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
                    if hints.mode == 0 && !hints.reports_skips {
                        at = __lexgen::past_space(input, at);
                    }
                    let start = at;
                    let (mut mark, mut head) = (at, 0);
                    let rule = 'found: {
                        'engine: {
                            'state10: {
                                'state9: {
                                    'state2: {
                                        'state1: {
                                            'state0: {
                                                match hints.mode {
                                                    0 => {
                                                        break 'state0;
                                                    }
                                                    1 => {
                                                        break 'state1;
                                                    }
                                                    _ => break 'engine,
                                                }
                                            }
                                            if let __lexgen::Some(&byte) = input.get(at) {
                                                match byte {
                                                    b'\n' => {
                                                        at += 1;
                                                        break 'state2;
                                                    }
                                                    b'\r' => {
                                                        at += 1;
                                                        if let __lexgen::Some(&byte) = input.get(at) {
                                                            match byte {
                                                                b'\n' => {
                                                                    at += 1;
                                                                    break 'state2;
                                                                }
                                                                _ => {}
                                                            }
                                                        } else if hints.partial {
                                                            break 'engine;
                                                        }
                                                        break 'found 13;
                                                    }
                                                    b' ' => {
                                                        at += 1;
                                                        at = __lexgen::past_indent(input, at);
                                                        if __lexgen::passes::<
                                                            3usize,
                                                        >(
                                                            input,
                                                            &mut at,
                                                            |byte| match byte {
                                                                b' ' => true,
                                                                _ => false,
                                                            },
                                                        ) {
                                                            at = __lexgen::skip_run(
                                                                input,
                                                                at,
                                                                |chunk| chunk.is(b' ').failed(),
                                                                |byte| match byte {
                                                                    b' ' => true,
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
                                                    b'"' => {
                                                        at += 1;
                                                        break 'found 10;
                                                    }
                                                    b'(' => {
                                                        at += 1;
                                                        if let __lexgen::Some(&byte) = input.get(at) {
                                                            match byte {
                                                                b'*' => {
                                                                    break 'engine;
                                                                }
                                                                _ => {}
                                                            }
                                                        }
                                                        break 'engine;
                                                    }
                                                    b'0' | b'1' | b'2' | b'3' | b'4' | b'5' | b'6' | b'7' | b'8'
                                                    | b'9' => {
                                                        if at < hints.horizon {
                                                            break 'engine;
                                                        }
                                                        at += 1;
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
                                                        if let __lexgen::Some(&byte) = input.get(at) {
                                                            match byte {
                                                                b'.' => {
                                                                    at += 1;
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
                                                                    break 'found 6;
                                                                }
                                                                _ => {}
                                                            }
                                                        } else if hints.partial {
                                                            break 'engine;
                                                        }
                                                        break 'found __lexgen::choose(
                                                            &LEXGEN_TABLES,
                                                            8,
                                                            input,
                                                            start..at,
                                                            hints,
                                                        );
                                                    }
                                                    b'<' => {
                                                        at += 1;
                                                        if let __lexgen::Some(&byte) = input.get(at) {
                                                            match byte {
                                                                b'<' => {
                                                                    if at < hints.horizon {
                                                                        break 'engine;
                                                                    }
                                                                    at += 1;
                                                                    at = __lexgen::skip_run(
                                                                        input,
                                                                        at,
                                                                        |chunk| chunk.is(b'>').passed(),
                                                                        |byte| match byte {
                                                                            b'\0'..=b'=' | b'?'..=b'\xFF' => true,
                                                                            _ => false,
                                                                        },
                                                                    );
                                                                    if let __lexgen::Some(&byte) = input.get(at) {
                                                                        match byte {
                                                                            b'>' => {
                                                                                at += 1;
                                                                                if let __lexgen::Some(&byte) = input.get(at) {
                                                                                    match byte {
                                                                                        b'>' => {
                                                                                            at += 1;
                                                                                            break 'found 9;
                                                                                        }
                                                                                        _ => {}
                                                                                    }
                                                                                }
                                                                                break 'engine;
                                                                            }
                                                                            _ => {}
                                                                        }
                                                                    }
                                                                    break 'engine;
                                                                }
                                                                b'=' => {
                                                                    at += 1;
                                                                    break 'found 8;
                                                                }
                                                                _ => {}
                                                            }
                                                        } else if hints.partial {
                                                            break 'engine;
                                                        }
                                                        break 'found 7;
                                                    }
                                                    b'A' | b'B' | b'C' | b'D' | b'E' | b'F' | b'G' | b'H' | b'I'
                                                    | b'J' | b'K' | b'L' | b'M' | b'N' | b'O' | b'P' | b'Q'
                                                    | b'R' | b'S' | b'T' | b'U' | b'V' | b'W' | b'X' | b'Y'
                                                    | b'Z' | b'a' | b'b' | b'c' | b'd' | b'e' | b'f' | b'g'
                                                    | b'h' | b'i' | b'j' | b'k' | b'l' | b'm' | b'n' | b'o'
                                                    | b'p' | b'q' | b'r' | b's' | b't' | b'u' | b'v' | b'w'
                                                    | b'x' | b'y' | b'z' => {
                                                        at += 1;
                                                        break 'state9;
                                                    }
                                                    0x80.. => {
                                                        let (class, width) = __lexgen::read_wide(
                                                            &LEXGEN_TABLES.alphabet,
                                                            input,
                                                            at,
                                                        );
                                                        match class {
                                                            13 => {
                                                                at += width;
                                                                break 'state9;
                                                            }
                                                            _ => {}
                                                        }
                                                    }
                                                    _ => {}
                                                }
                                            }
                                            break 'engine;
                                        }
                                        if let __lexgen::Some(&byte) = input.get(at) {
                                            match byte {
                                                b'\0'..=b'!' | b'#'..=b'\x7F' => {
                                                    at += 1;
                                                    break 'state10;
                                                }
                                                b'"' => {
                                                    at += 1;
                                                    break 'found 11;
                                                }
                                                0x80.. => {
                                                    at += __lexgen::char_width(byte);
                                                    break 'state10;
                                                }
                                                _ => {}
                                            }
                                        }
                                        break 'engine;
                                    }
                                    break 'found 13;
                                }
                                'cycle9: loop {
                                    if let __lexgen::Some(..0x80) = input.get(at) {
                                        at = __lexgen::skip_run(
                                            input,
                                            at,
                                            |chunk| chunk.lower_case().within(b'a', b'z').failed(),
                                            |byte| match byte {
                                                b'A'..=b'Z' | b'a'..=b'z' => true,
                                                _ => false,
                                            },
                                        );
                                    }
                                    if let __lexgen::Some(&byte) = input.get(at) {
                                        match byte {
                                            0x80.. => {
                                                let (class, width) = LEXGEN_TABLES
                                                    .alphabet
                                                    .read_wide(input, at);
                                                match class {
                                                    13 => {
                                                        at += width;
                                                        continue 'cycle9;
                                                    }
                                                    _ => {}
                                                }
                                            }
                                            _ => {}
                                        }
                                    } else if hints.partial {
                                        break 'engine;
                                    }
                                    break 'found match LEXGEN_KEYWORDS_0
                                        .find(input, start, at)
                                        .0
                                    {
                                        4 => LEXGEN_KEYWORDS_1.find(input, start, at).0,
                                        keyword => keyword,
                                    };
                                }
                            }
                            at = __lexgen::skip_run(
                                input,
                                at,
                                |chunk| chunk.is(b'"').passed(),
                                |byte| match byte {
                                    b'\0'..=b'!' | b'#'..=b'\xFF' => true,
                                    _ => false,
                                },
                            );
                            if hints.partial && at == input.len() {
                                break 'engine;
                            }
                            break 'found 12;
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
            if let __lexgen::Some(1..) = (b"\0\0\x01\x01\0\0\0\0\0\0\x01\x01\x01\x01\x01\x01")
                .get(lexgen_rule as __lexgen::usize)
            {
                let token = match lexgen_rule {
                    2 => Self::If,
                    3 => Self::End,
                    10 => Self::Quote,
                    11 => Self::Quote,
                    12 => Self::Chars,
                    13 => Self::Newline,
                    14 => Self::Indent,
                    15 => Self::Dedent,
                    _ => Self::Dedent,
                };
                __lexgen::barrier();
                return __lexgen::Some(token);
            }
            match lexgen_rule {
                7 => __lexgen::Some(Self::Less(false)),
                8 => __lexgen::Some(Self::Less(true)),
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
                4 => {
                    __lexgen::Action::Emit(
                        Self::Name(
                            match {
                                let parsed: ::core::result::Result<&'s str, _> = __lexgen::field(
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
                5 => {
                    __lexgen::Action::Emit(
                        Self::Int(
                            match {
                                let parsed: ::core::result::Result<u8, _> = __lexgen::field(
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
                    let [group_0, group_1] = __lexgen::groups::<
                        Self,
                        2usize,
                        49usize,
                    >(
                        lexgen_lexer,
                        &__lexgen::Captures {
                            slots: 4usize,
                            reads: b"\0\0\0\x02\0\x01\0\x02",
                            offsets: __lexgen::Cells::U8(b"\0\x04\x0B\x12\x19"),
                            successors: __lexgen::Cells::U8(&LEXGEN_SUCCESSORS_13),
                        },
                    );
                    __lexgen::Action::Emit(Self::Version {
                        major: match {
                            let parsed: ::core::result::Result<u32, _> = __lexgen::required_field(
                                group_0,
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
                        minor: match {
                            let parsed: ::core::result::Result<Option<u32>, _> = __lexgen::optional_field(
                                group_1,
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
                    })
                }
                9 => {
                    __lexgen::FieldReturn::<
                        usize,
                        __lexgen::LexError,
                        __lexgen::Dropped,
                        _,
                    >::action(
                        __lexgen::call(
                            lexgen_lexer,
                            |lexer| {
                                lexer.extras += 1;
                                lexer.extras
                            },
                        ),
                        |field_0| Self::Numbered(field_0),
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
            "`if`",
            "`end`",
            "name",
            "int",
            "version",
            "less",
            "numbered",
            "`\"`",
            "chars",
            "newline",
            "indent",
            "dedent",
        ];
    }
    #[automatically_derived]
    impl<'s> __lexgen::Modal for Token<'s> {
        type Mode = TokenMode;
        const __MODES: &'static [TokenMode] = &[TokenMode::Default, TokenMode::Text];
        #[inline]
        fn __number(mode: TokenMode) -> __lexgen::u8 {
            mode as __lexgen::u8
        }
    }
    #[automatically_derived]
    impl<'s> __lexgen::Kinded for Token<'s> {
        #[inline]
        fn __variant(&self) -> __lexgen::u16 {
            match self {
                Self::If { .. } => 0,
                Self::End { .. } => 1,
                Self::Name { .. } => 2,
                Self::Int { .. } => 3,
                Self::Version { .. } => 4,
                Self::Less { .. } => 5,
                Self::Numbered { .. } => 6,
                Self::Quote { .. } => 7,
                Self::Chars { .. } => 8,
                Self::Newline { .. } => 9,
                Self::Indent { .. } => 10,
                Self::Dedent { .. } => 11,
            }
        }
    }
    #[automatically_derived]
    impl<'s> __lexgen::Tokenize<'s> for Token<'s> {
        const __LANES: __lexgen::Option<__lexgen::Lanes<'static>> = __lexgen::None;
        const __KINDS: &'static [__lexgen::Kind] = &__lexgen::kinds::<
            29,
        >(
            b"\
        \x00\x00\x00\x00\x00\x00\x01\x00\x02\x00\x03\x00\x04\x00\x05\x00\x05\x00\x06\x00\x07\x00\x07\x00\
        \x08\x00\x09\x00\x0a\x00\x0b\x00",
        );
        const __MAKING: &'static [__lexgen::u8] = b"sslllllllnllllll";
    }
    #[automatically_derived]
    impl<'s> __lexgen::Replay for Token<'s>
    where
        for<'any> Self: ::core::clone::Clone,
    {
        #[inline]
        fn __copy(&self) -> __lexgen::Option<Self> {
            __lexgen::Some(::core::clone::Clone::clone(self))
        }
    }
    impl<'s> Token<'s> {
        /// An iterator over the tokens of `source`.
        #[inline]
        pub fn lexer(source: &'s __lexgen::str) -> __lexgen::Lexer<'s, Self>
        where
            for<'any> usize: ::core::default::Default,
        {
            __lexgen::Lexer::with_extras(source, ::core::default::Default::default())
        }
        /// An iterator over the tokens of `source` that starts with `extras`.
        #[inline]
        pub fn lexer_with_extras(
            source: &'s __lexgen::str,
            extras: usize,
        ) -> __lexgen::Lexer<'s, Self> {
            __lexgen::Lexer::with_extras(source, extras)
        }
        /// The token of the keyword `word`, if it is one.
        #[inline]
        pub fn keyword(word: &__lexgen::str) -> __lexgen::Option<Self> {
            <Self as __lexgen::Lexable<
                '_,
            >>::__constant(
                __lexgen::keyword_rule(
                    &LEXGEN_TABLES,
                    &__lexgen::Cells::U8(b""),
                    word.as_bytes(),
                ),
            )
        }
        __lexgen::tokenize_functions!(pub, [], 's, __lexgen::str, usize);
    }
    const LEXGEN_TABLES: __lexgen::Tables<'static> = __lexgen::Tables {
        alphabet: __lexgen::Alphabet {
            utf8: true,
            bytes: __lexgen::Cells::U8(&LEXGEN_CLASSES_1),
            trie: [
                __lexgen::Cells::U8(b"\0\x01\x01\x01\x01\x01\x01\x01\x02\x01\x01"),
                __lexgen::Cells::U8(&LEXGEN_TRIE_2),
                __lexgen::Cells::U8(&LEXGEN_TRIE_3),
            ],
            neighbours: b"\x05\x05\x05\x05\x05\x05\x05\x05\x05\x05\x05\x05\x05\x05\x05\x05",
        },
        tokens: __lexgen::Machine {
            starts: __lexgen::Cells::U8(
                b"\x01\x01\x01\x01\x01\x01\x02\x02\x02\x02\x02\x02",
            ),
            transitions: __lexgen::Cells::U8(&LEXGEN_TRANSITIONS_4),
            accepts: __lexgen::Cells::U8(&LEXGEN_ACCEPTS_5),
            candidates: __lexgen::Cells::U8(b"\x01\x05?\x01\x01\0"),
        },
        contexts: __lexgen::Machine {
            starts: __lexgen::Cells::U8(b"\x01\x01\x01\x01\x01\x01"),
            transitions: __lexgen::Cells::U8(&LEXGEN_TRANSITIONS_6),
            accepts: __lexgen::Cells::U8(b"\0\0\x01"),
            candidates: __lexgen::Cells::U8(b""),
        },
        rules: __lexgen::Cells::U8(&LEXGEN_RULES_7),
        end_rules: __lexgen::Cells::U8(b"\0\0"),
        keywords: &[LEXGEN_KEYWORDS_0, LEXGEN_KEYWORDS_1],
        delimiters: &[(b"(*", b"*)")],
        indentation: __lexgen::Some(__lexgen::Indentation {
            newline: __lexgen::RuleId(13),
            indent: __lexgen::RuleId(14),
            dedent: __lexgen::RuleId(15),
            tab: 8u16,
        }),
        recovery: __lexgen::Recovery::Char,
        skips_bom: true,
        has_assertions: false,
    };
    const LEXGEN_KEYWORDS_0: __lexgen::Keywords<'static> = __lexgen::Keywords {
        host: __lexgen::RuleId(4),
        modes: b"\0",
        case: __lexgen::Case::Exact,
        longest: 2usize,
        seed: 1442695040888963407u64,
        placement: __lexgen::Placement::Shift(63u32),
        slots: __lexgen::Cells::U8(b"\0\0"),
        entries: &LEXGEN_ENTRIES_8,
        rules: __lexgen::Cells::U8(b"\x04\x02"),
        text: b"if",
    };
    const LEXGEN_KEYWORDS_1: __lexgen::Keywords<'static> = __lexgen::Keywords {
        host: __lexgen::RuleId(4),
        modes: b"\0",
        case: __lexgen::Case::Unicode,
        longest: 3usize,
        seed: 1442695040888963407u64,
        placement: __lexgen::Placement::Shift(63u32),
        slots: __lexgen::Cells::U8(b"\0\0"),
        entries: &LEXGEN_ENTRIES_9,
        rules: __lexgen::Cells::U8(b"\x04\x03"),
        text: b"end",
    };
    static LEXGEN_CLASSES_1: [__lexgen::u8; 128] = *b"\
        \x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x01\x00\x00\x02\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\
        \x00\x00\x00\x00\x00\x00\x00\x00\x03\x00\x04\x00\x00\x05\x00\x00\x06\x00\x07\x00\x00\x00\x08\x00\
        \x09\x09\x09\x09\x09\x09\x09\x09\x09\x09\x00\x00\x0a\x0b\x0c\x00\x00\x0d\x0d\x0d\x0d\x0d\x0d\x0d\
        \x0d\x0d\x0d\x0d\x0d\x0d\x0d\x0d\x0d\x0d\x0d\x0d\x0d\x0d\x0d\x0d\x0d\x0d\x0d\x00\x00\x00\x00\x00\
        \x00\x0d\x0d\x0d\x0d\x0d\x0d\x0d\x0d\x0d\x0d\x0d\x0d\x0d\x0d\x0d\x0d\x0d\x0d\x0d\x0d\x0d\x0d\x0d\
        \x0d\x0d\x0d\x00\x00\x00\x00\x00";
    static LEXGEN_TRIE_2: [__lexgen::u8; 192] = *b"\
        \x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x01\x01\x00\x00\x00\x00\x00\x00\x00\x02\
        \x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\
        \x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\
        \x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\
        \x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\
        \x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\
        \x00\x00\x03\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\
        \x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00";
    static LEXGEN_TRIE_3: [__lexgen::u8; 64] = *b"\
        \x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x0d\x0d\x0d\x0d\x0d\x0d\x0d\x0d\
        \x0d\x0d\x0d\x0d\x0d\x0d\x0d\x0d\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x0e\
        \x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x0f\x00\x00\x00\x00\x00";
    static LEXGEN_TRANSITIONS_4: [__lexgen::u8; 304] = *b"\
        \x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x03\x04\x05\x06\x00\x07\x00\
        \x00\x08\x09\x00\x00\x0a\x00\x00\x0b\x0b\x0b\x0b\x0c\x0b\x0b\x0b\x0b\x0b\x0b\x0b\x0b\x0b\x0b\x0b\
        \x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x03\x00\x00\x00\x00\x00\x00\
        \x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x05\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\
        \x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x0d\
        \x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x0e\x08\x00\x00\x00\x00\x00\x00\
        \x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x0f\x10\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\
        \x00\x00\x00\x00\x00\x0a\x00\x00\x0b\x0b\x0b\x0b\x00\x0b\x0b\x0b\x0b\x0b\x0b\x0b\x0b\x0b\x0b\x0b\
        \x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\
        \x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x0e\x00\x00\x00\x00\x00\x00\
        \x0f\x0f\x0f\x0f\x0f\x0f\x0f\x0f\x0f\x0f\x0f\x0f\x11\x0f\x0f\x0f\x00\x00\x00\x00\x00\x00\x00\x00\
        \x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x12\x00\x00\x00\
        \x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00";
    static LEXGEN_ACCEPTS_5: [__lexgen::u8; 19] = *b"\0\0\0\x1B\x1B\x01\x15\0\x02\x0F\t\x19\x17\x08\r\0\x11\0\x13";
    static LEXGEN_TRANSITIONS_6: [__lexgen::u8; 48] = *b"\
        \x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x02\x00\x00\
        \x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00";
    static LEXGEN_RULES_7: [__lexgen::u8; 128] = *b"\
        \x06\x01\x00\x00\x00\x00\x00\x00\x07\x01\x00\x00\x00\x00\x01\x00\x00\x00\x00\x00\x00\x00\x00\x00\
        \x01\x00\x00\x00\x00\x00\x00\x00\x08\x00\x00\x00\x00\x00\x00\x01\x09\x00\x00\x00\x01\x00\x00\x00\
        \x0a\x00\x00\x00\x00\x00\x00\x00\x02\x00\x00\x00\x00\x00\x00\x00\x03\x00\x00\x00\x00\x00\x00\x00\
        \x0b\x00\x00\x00\x00\x00\x00\x00\x04\x00\x06\x00\x00\x00\x00\x00\x05\x00\x01\x00\x00\x00\x00\x00\
        \x0c\x00\x00\x00\x00\x00\x00\x00\x0d\x02\x00\x00\x00\x00\x00\x00\x0e\x00\x00\x00\x00\x00\x00\x00\
        \x0f\x00\x00\x00\x00\x00\x00\x00";
    static LEXGEN_ENTRIES_8: [__lexgen::u8; 24] = *b"if\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x02\0\0\0\0\0\0\0";
    static LEXGEN_ENTRIES_9: [__lexgen::u8; 24] = *b"end\0\0\0\0\0\0\0\0\0\0\0\0\0\x03\0\0\0\0\0\0\0";
    static LEXGEN_FIRST_10: [__lexgen::u8; 1024] = *b"\
        \x00\x80\x00\x00\x00\x80\x00\x00\x00\x80\x00\x00\x00\x80\x00\x00\x00\x80\x00\x00\x00\x80\x00\x00\
        \x00\x80\x00\x00\x00\x80\x00\x00\x00\x80\x00\x00\x00\x80\x00\x00\x01\x00\x1a\x00\x00\x80\x00\x00\
        \x00\x80\x00\x00\x02\x00\x1a\x00\x00\x80\x00\x00\x00\x80\x00\x00\x00\x80\x00\x00\x00\x80\x00\x00\
        \x00\x80\x00\x00\x00\x80\x00\x00\x00\x80\x00\x00\x00\x80\x00\x00\x00\x80\x00\x00\x00\x80\x00\x00\
        \x00\x80\x00\x00\x00\x80\x00\x00\x00\x80\x00\x00\x00\x80\x00\x00\x00\x80\x00\x00\x00\x80\x00\x00\
        \x00\x80\x00\x00\x00\x80\x00\x00\x00\x80\x00\x00\x00\x80\x00\x00\x01\x00\x14\x00\x00\x80\x00\x00\
        \x00\x80\x00\x00\x00\x80\x00\x00\x00\x80\x00\x00\x00\x80\x00\x00\x00\x80\x00\x00\x00\x80\x00\x00\
        \x00\x80\x00\x00\x00\x80\x00\x00\x00\x80\x00\x00\x00\x80\x00\x00\x00\x80\x00\x00\x00\x80\x00\x00\
        \x00\x80\x00\x00\x00\x80\x00\x00\x00\x80\x00\x00\x00\x80\x00\x00\x00\x80\x00\x00\x00\x80\x00\x00\
        \x00\x80\x00\x00\x00\x80\x00\x00\x00\x80\x00\x00\x00\x80\x00\x00\x00\x80\x00\x00\x00\x80\x00\x00\
        \x04\x00\x0e\x00\x00\x80\x00\x00\x00\x80\x00\x00\x00\x80\x00\x00\x00\x80\x00\x00\x01\x00\x01\x00\
        \x01\x00\x01\x00\x01\x00\x01\x00\x01\x00\x01\x00\x01\x00\x01\x00\x01\x00\x01\x00\x01\x00\x01\x00\
        \x01\x00\x01\x00\x01\x00\x01\x00\x01\x00\x01\x00\x01\x00\x01\x00\x01\x00\x01\x00\x01\x00\x01\x00\
        \x01\x00\x01\x00\x01\x00\x01\x00\x01\x00\x01\x00\x01\x00\x01\x00\x01\x00\x01\x00\x01\x00\x01\x00\
        \x01\x00\x01\x00\x01\x00\x01\x00\x01\x00\x01\x00\x01\x00\x01\x00\x01\x00\x01\x00\x01\x00\x01\x00\
        \x01\x00\x01\x00\x00\x80\x00\x00\x00\x80\x00\x00\x00\x80\x00\x00\x00\x80\x00\x00\x00\x80\x00\x00\
        \x00\x80\x00\x00\x01\x00\x01\x00\x01\x00\x01\x00\x01\x00\x01\x00\x01\x00\x01\x00\x01\x00\x01\x00\
        \x01\x00\x01\x00\x01\x00\x01\x00\x01\x00\x01\x00\x01\x00\x01\x00\x01\x00\x01\x00\x01\x00\x01\x00\
        \x01\x00\x01\x00\x01\x00\x01\x00\x01\x00\x01\x00\x01\x00\x01\x00\x01\x00\x01\x00\x01\x00\x01\x00\
        \x01\x00\x01\x00\x01\x00\x01\x00\x01\x00\x01\x00\x01\x00\x01\x00\x01\x00\x01\x00\x01\x00\x01\x00\
        \x01\x00\x01\x00\x01\x00\x01\x00\x01\x00\x01\x00\x00\x80\x00\x00\x00\x80\x00\x00\x00\x80\x00\x00\
        \x00\x80\x00\x00\x00\x80\x00\x00\x00\x80\x00\x00\x00\x80\x00\x00\x00\x80\x00\x00\x00\x80\x00\x00\
        \x00\x80\x00\x00\x00\x80\x00\x00\x00\x80\x00\x00\x00\x80\x00\x00\x00\x80\x00\x00\x00\x80\x00\x00\
        \x00\x80\x00\x00\x00\x80\x00\x00\x00\x80\x00\x00\x00\x80\x00\x00\x00\x80\x00\x00\x00\x80\x00\x00\
        \x00\x80\x00\x00\x00\x80\x00\x00\x00\x80\x00\x00\x00\x80\x00\x00\x00\x80\x00\x00\x00\x80\x00\x00\
        \x00\x80\x00\x00\x00\x80\x00\x00\x00\x80\x00\x00\x00\x80\x00\x00\x00\x80\x00\x00\x00\x80\x00\x00\
        \x00\x80\x00\x00\x00\x80\x00\x00\x00\x80\x00\x00\x00\x80\x00\x00\x00\x80\x00\x00\x00\x80\x00\x00\
        \x00\x80\x00\x00\x00\x80\x00\x00\x00\x80\x00\x00\x00\x80\x00\x00\x00\x80\x00\x00\x00\x80\x00\x00\
        \x00\x80\x00\x00\x00\x80\x00\x00\x00\x80\x00\x00\x00\x80\x00\x00\x00\x80\x00\x00\x00\x80\x00\x00\
        \x00\x80\x00\x00\x00\x80\x00\x00\x00\x80\x00\x00\x00\x80\x00\x00\x00\x80\x00\x00\x00\x80\x00\x00\
        \x00\x80\x00\x00\x00\x80\x00\x00\x00\x80\x00\x00\x00\x80\x00\x00\x00\x80\x00\x00\x00\x80\x00\x00\
        \x00\x80\x00\x00\x00\x80\x00\x00\x00\x80\x00\x00\x00\x80\x00\x00\x00\x80\x00\x00\x00\x80\x00\x00\
        \x00\x80\x00\x00\x00\x80\x00\x00\x00\x80\x00\x00\x00\x80\x00\x00\x00\x80\x00\x00\x00\x80\x00\x00\
        \x00\x80\x00\x00\x00\x80\x00\x00\x00\x80\x00\x00\x00\x80\x00\x00\x00\x80\x00\x00\x00\x80\x00\x00\
        \x00\x80\x00\x00\x00\x80\x00\x00\x00\x80\x00\x00\x00\x80\x00\x00\x00\x80\x00\x00\x00\x80\x00\x00\
        \x00\x80\x00\x00\x00\x80\x00\x00\x00\x80\x00\x00\x00\x80\x00\x00\x00\x80\x00\x00\x00\x80\x00\x00\
        \x00\x80\x00\x00\x00\x80\x00\x00\x00\x80\x00\x00\x00\x80\x00\x00\x00\x80\x00\x00\x00\x80\x00\x00\
        \x00\x80\x00\x00\x00\x80\x00\x00\x00\x80\x00\x00\x00\x80\x00\x00\x00\x80\x00\x00\x00\x80\x00\x00\
        \x00\x80\x00\x00\x00\x80\x00\x00\x00\x80\x00\x00\x00\x80\x00\x00\x00\x80\x00\x00\x00\x80\x00\x00\
        \x00\x80\x00\x00\x00\x80\x00\x00\x00\x80\x00\x00\x00\x80\x00\x00\x00\x80\x00\x00\x00\x80\x00\x00\
        \x00\x80\x00\x00\x00\x80\x00\x00\x00\x80\x00\x00\x00\x80\x00\x00\x00\x80\x00\x00\x00\x80\x00\x00\
        \x00\x80\x00\x00\x00\x80\x00\x00\x00\x80\x00\x00\x00\x80\x00\x00\x00\x80\x00\x00\x00\x80\x00\x00\
        \x00\x80\x00\x00\x00\x80\x00\x00\x00\x80\x00\x00\x00\x80\x00\x00";
    static LEXGEN_SECOND_11: [__lexgen::u8; 512] = *b"\
        \x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\x02\x80\x00\x80\
        \x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\
        \x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\
        \x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\
        \x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\
        \x04\x80\x04\x80\x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\
        \x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\
        \x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\
        \x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\
        \x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\
        \x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\
        \x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\
        \x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\
        \x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\
        \x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\
        \x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\
        \x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\
        \x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\
        \x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\
        \x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\
        \x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\
        \x00\x80\x00\x80\x00\x80\x00\x80";
    static LEXGEN_SET_12: [__lexgen::u8; 256] = *b"\
        \x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\
        \x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\
        \x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x01\x01\x01\x01\x01\x01\x01\
        \x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x00\x00\x00\x00\x00\
        \x00\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\
        \x01\x01\x01\x00\x00\x00\x00\x00\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\
        \x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\
        \x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\
        \x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\
        \x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\
        \x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01";
    static LEXGEN_SUCCESSORS_13: [__lexgen::u8; 25] = *b"\
        \x01\x00\x01\x00\x01\x00\x00\x02\x00\x01\x01\x03\x00\x01\x02\x00\x00\x00\x03\x00\x00\x00\x00\x01\
        \x03";
};
