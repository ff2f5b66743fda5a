// Written by `lexgen gen` 0.1.0 from logos.rs. Edit that, not this.

use lexgen_logos::Logos;

#[derive(Debug, PartialEq)]
pub enum Token<'s> {
    Let,
    Accents,
    Name(&'s str),
    Bang,
}

#[allow(clippy::all, clippy::pedantic, clippy::nursery)]
#[allow(dead_code)]
#[rustfmt::skip]
const _: () = {
    use ::lexgen_logos::__private as __lexgen;
    #[allow(unused_imports)]
    use __lexgen::Lexable as Logos;
    #[automatically_derived]
    impl<'s> __lexgen::Lexable<'s> for Token<'s> {
        type Source = __lexgen::str;
        type Extras = ();
        type Error = ();
        type __Modes = ();
        type __Layout = ();
        type __Memory = ();
        const __TABLES: &'static __lexgen::Tables<'static> = &LEXGEN_TABLES;
        const __RULE_NAMES: &'static [&'static __lexgen::str] = &[
            "",
            "Let",
            "Accents",
            "Name",
            "Bang",
        ];
        const __WORD: __lexgen::Option<__lexgen::u32> = __lexgen::Some(3u32);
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
                            b'\n' | b' ' => true,
                            _ => false,
                        },
                    );
                }
                match __lexgen::last_shortcut(
                    input,
                    at,
                    &LEXGEN_FIRST_7,
                    &LEXGEN_SECOND_8,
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
                &LEXGEN_FIRST_7,
                &LEXGEN_SECOND_8,
            ) {
                __lexgen::Some(entry) => (window, entry),
                __lexgen::None => {
                    if hints.reports_skips
                        || !(|byte| match byte {
                            b'\n' | b' ' => true,
                            _ => false,
                        })(window[0])
                    {
                        return __lexgen::Err(at);
                    }
                    at += 1;
                    at = __lexgen::skip_run(
                        input,
                        at,
                        |chunk| chunk.is(b'\n').or(chunk.is(b' ')).failed(),
                        |byte| match byte {
                            b'\n' | b' ' => true,
                            _ => false,
                        },
                    );
                    let __lexgen::Some(window) = __lexgen::window(input, &mut at, false)
                    else { return __lexgen::Err(at) };
                    let __lexgen::Some(entry) = __lexgen::shortcut(
                        window,
                        &LEXGEN_FIRST_7,
                        &LEXGEN_SECOND_8,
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
                |chunk| chunk.within(b'a', b'z').failed(),
            );
            if (|byte: __lexgen::u8| {
                (&LEXGEN_SET_9)[byte as __lexgen::usize] != 0
            })(window[length]) {
                return __lexgen::Err(at);
            }
            __lexgen::Ok(__lexgen::Found {
                rule: LEXGEN_KEYWORDS_0.find(window, 0, length).0,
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
                        at = __lexgen::past_space_or_line(input, at);
                    }
                    let start = at;
                    let (mut mark, mut head) = (at, 0);
                    let rule = 'found: {
                        'engine: {
                            if let __lexgen::Some(&byte) = input.get(at) {
                                match byte {
                                    b'\n' | b' ' => {
                                        at += 1;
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
                                    b'!' => {
                                        at += 1;
                                        break 'found 4;
                                    }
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
                                        break 'found LEXGEN_KEYWORDS_0.find(input, start, at).0;
                                    }
                                    0x80.. => {
                                        let (class, width) = __lexgen::read_wide(
                                            &LEXGEN_TABLES.alphabet,
                                            input,
                                            at,
                                        );
                                        match class {
                                            4 => {
                                                at += width;
                                                if let __lexgen::Some(&byte) = input.get(at) {
                                                    match byte {
                                                        0x80.. => {
                                                            let (class, width) = __lexgen::read_wide(
                                                                &LEXGEN_TABLES.alphabet,
                                                                input,
                                                                at,
                                                            );
                                                            match class {
                                                                4 => {
                                                                    at += width;
                                                                    break 'found 2;
                                                                }
                                                                _ => {}
                                                            }
                                                        }
                                                        _ => {}
                                                    }
                                                }
                                                break 'engine;
                                            }
                                            _ => {}
                                        }
                                    }
                                    _ => {}
                                }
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
            if let __lexgen::Some(1..) = (b"\0\x01\x01")
                .get(lexgen_rule as __lexgen::usize)
            {
                let token = match lexgen_rule {
                    1 => Self::Let,
                    2 => Self::Accents,
                    _ => Self::Accents,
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
                3 => {
                    __lexgen::FieldReturn::<
                        &'s str,
                        (),
                        __lexgen::Converted,
                        _,
                    >::action(
                        __lexgen::call(lexgen_lexer, |lexer| lexer.slice()),
                        |field_0| Self::Name(field_0),
                    )
                }
                4 => {
                    __lexgen::UnitReturn::<
                        Self,
                        (),
                        __lexgen::Converted,
                        _,
                    >::action(__lexgen::call(lexgen_lexer, |_| true), Self::Bang)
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
            __lexgen::widen_error(
                lexgen_lexer,
                &lexgen_cause,
                &[9007199254740988, 0, 0, 0, 8],
            );
            ::core::default::Default::default()
        }
    }
    impl<'s> __lexgen::Borrowing for Token<'s> {
        type For<'__lexgen> = Token<'__lexgen>;
    }
    const LEXGEN_TABLES: __lexgen::Tables<'static> = __lexgen::Tables {
        alphabet: __lexgen::Alphabet {
            utf8: true,
            bytes: __lexgen::Cells::U8(&LEXGEN_CLASSES_1),
            trie: [
                __lexgen::Cells::U8(b"\0\x01\x01"),
                __lexgen::Cells::U8(&LEXGEN_TRIE_2),
                __lexgen::Cells::U8(&LEXGEN_TRIE_3),
            ],
            neighbours: b"\x05\x05\x05\x05\x05",
        },
        tokens: __lexgen::Machine {
            starts: __lexgen::Cells::U8(b"\x01\x01\x01\x01\x01\x01"),
            transitions: __lexgen::Cells::U8(&LEXGEN_TRANSITIONS_4),
            accepts: __lexgen::Cells::U8(b"\0\0\x01\t\x07\0\x05"),
            candidates: __lexgen::Cells::U8(b""),
        },
        contexts: __lexgen::Machine {
            starts: __lexgen::Cells::U8(b""),
            transitions: __lexgen::Cells::U8(b"\0\0\0\0\0"),
            accepts: __lexgen::Cells::U8(b"\0"),
            candidates: __lexgen::Cells::U8(b""),
        },
        rules: __lexgen::Cells::U8(&LEXGEN_RULES_5),
        end_rules: __lexgen::Cells::U8(b"\0"),
        keywords: &[LEXGEN_KEYWORDS_0],
        delimiters: &[],
        indentation: __lexgen::None,
        recovery: __lexgen::Recovery::Prefix,
        skips_bom: false,
        has_assertions: false,
    };
    const LEXGEN_KEYWORDS_0: __lexgen::Keywords<'static> = __lexgen::Keywords {
        host: __lexgen::RuleId(3),
        modes: b"\0",
        case: __lexgen::Case::Exact,
        longest: 3usize,
        seed: 1442695040888963407u64,
        placement: __lexgen::Placement::Shift(63u32),
        slots: __lexgen::Cells::U8(b"\0\0"),
        entries: &LEXGEN_ENTRIES_6,
        rules: __lexgen::Cells::U8(b"\x03\x01"),
        text: b"let",
    };
    static LEXGEN_CLASSES_1: [__lexgen::u8; 128] = *b"\
        \x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x01\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\
        \x00\x00\x00\x00\x00\x00\x00\x00\x01\x02\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\
        \x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\
        \x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\
        \x00\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\x03\
        \x03\x03\x03\x00\x00\x00\x00\x00";
    static LEXGEN_TRIE_2: [__lexgen::u8; 128] = *b"\
        \x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x01\x00\x00\x00\x00\x00\x00\x00\x00\x00\
        \x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\
        \x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\
        \x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\
        \x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\
        \x00\x00\x00\x00\x00\x00\x00\x00";
    static LEXGEN_TRIE_3: [__lexgen::u8; 32] = *b"\
        \x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\
        \x00\x04\x00\x00\x00\x00\x00\x00";
    static LEXGEN_TRANSITIONS_4: [__lexgen::u8; 35] = *b"\
        \x00\x00\x00\x00\x00\x00\x02\x03\x04\x05\x00\x02\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x04\
        \x00\x00\x00\x00\x00\x06\x00\x00\x00\x00\x00";
    static LEXGEN_RULES_5: [__lexgen::u8; 40] = *b"\
        \x02\x00\x00\x00\x00\x00\x00\x00\x01\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\
        \x03\x00\x00\x00\x00\x00\x00\x01\x04\x00\x00\x00\x00\x00\x00\x00";
    static LEXGEN_ENTRIES_6: [__lexgen::u8; 24] = *b"let\0\0\0\0\0\0\0\0\0\0\0\0\0\x03\0\0\0\0\0\0\0";
    static LEXGEN_FIRST_7: [__lexgen::u8; 1024] = *b"\
        \x00\x80\x00\x00\x00\x80\x00\x00\x00\x80\x00\x00\x00\x80\x00\x00\x00\x80\x00\x00\x00\x80\x00\x00\
        \x00\x80\x00\x00\x00\x80\x00\x00\x00\x80\x00\x00\x00\x80\x00\x00\x00\x80\x00\x00\x00\x80\x00\x00\
        \x00\x80\x00\x00\x00\x80\x00\x00\x00\x80\x00\x00\x00\x80\x00\x00\x00\x80\x00\x00\x00\x80\x00\x00\
        \x00\x80\x00\x00\x00\x80\x00\x00\x00\x80\x00\x00\x00\x80\x00\x00\x00\x80\x00\x00\x00\x80\x00\x00\
        \x00\x80\x00\x00\x00\x80\x00\x00\x00\x80\x00\x00\x00\x80\x00\x00\x00\x80\x00\x00\x00\x80\x00\x00\
        \x00\x80\x00\x00\x00\x80\x00\x00\x00\x80\x00\x00\x01\x00\x08\x00\x00\x80\x00\x00\x00\x80\x00\x00\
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
    static LEXGEN_SECOND_8: [__lexgen::u8; 512] = *b"\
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
        \x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\
        \x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\
        \x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\
        \x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\
        \x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\
        \x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\x00\x80\
        \x00\x80\x00\x80\x00\x80\x00\x80";
    static LEXGEN_SET_9: [__lexgen::u8; 256] = *b"\
        \x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\
        \x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\
        \x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\
        \x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\
        \x00\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\
        \x01\x01\x01\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\
        \x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\
        \x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\
        \x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\
        \x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\
        \x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00";
};
