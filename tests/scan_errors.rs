//! `diagnose`: what it finds, what it suggests, and how it reads.

use std::num::ParseIntError;

use lexgen::{Diagnosis, Edit, ErrorKind, Lexable, Lexer, LineIndex};
use lexgen_core::{Recovery, Rule, Scanner, Spec};
use lexgen_testkit::{Case, Oracle, Rng, seeds};

#[derive(Lexer)]
#[lexer(skip = r"\s+")]
enum Textbook {
    #[token(":=")]
    Assign,
    #[token("<=>")]
    Compare,
    #[token(";")]
    Semicolon,
    #[regex("[a-z]+")]
    Name,
}

#[derive(Lexer)]
#[lexer(skip = r"\s+", skip = "#.*", skip(nested("(*", "*)")))]
enum Token {
    #[regex(r"\p{XID_Start}+")]
    Name,
    #[regex(r"[0-9]+(\.[0-9]+)?")]
    Number,
    #[regex(r#""([^"\\\n]|\\[n"\\])*""#)]
    Str,
    #[regex(r"/\*(?s:.)*?\*/")]
    Comment,
    #[regex(r"@\p{XID_Start}+")]
    Label,
    #[token("-→")]
    Arrow,
}

fn all<'s, T: Lexable<'s, Extras = ()>>(source: &'s T::Source) -> Vec<Diagnosis> {
    let (mut lexer, mut diagnoses) = (T::lexer(source), Vec::new());
    assert_eq!(lexer.diagnose(), None);
    while let Some(item) = lexer.next() {
        let diagnosis = lexer.diagnose();
        assert_eq!(diagnosis.as_ref().map(Diagnosis::span), item.err().map(|_| lexer.span()));
        diagnoses.extend(diagnosis);
    }
    assert_eq!(lexer.diagnose(), None);
    diagnoses
}

fn first<'s, T: Lexable<'s, Extras = ()>>(source: &'s T::Source) -> Diagnosis {
    let mut lexer = T::lexer(source);
    lexer.find(Result::is_err);
    lexer.diagnose().unwrap()
}

fn advice(diagnosis: &Diagnosis) -> Vec<String> {
    diagnosis.repairs().iter().map(ToString::to_string).collect()
}

fn summary(diagnoses: &[Diagnosis]) -> Vec<(ErrorKind, &str)> {
    diagnoses.iter().map(|diagnosis| (diagnosis.kind(), diagnosis.message())).collect()
}

#[track_caller]
fn assert_report(diagnosis: Diagnosis, expected: &str) {
    assert!(format!("\n{diagnosis}") == expected, "the report is\n{diagnosis}");
}

#[test]
fn the_textbooks_four_repairs_come_first() {
    assert_eq!(advice(&first::<Textbook>("a :? b")), ["replace `?` by `=` at 1:4"]);
    assert_eq!(advice(&first::<Textbook>("a : b")), ["insert `=` at 1:4", "delete `:` at 1:3"]);
    assert_eq!(advice(&first::<Textbook>("a =: b")), ["swap `=` and `:` at 1:3"]);
    assert_eq!(advice(&first::<Textbook>("a$ ;")), ["delete `$` at 1:2"]);
}

#[test]
fn a_repair_may_lengthen_the_token_before_but_not_comment_the_error_out() {
    let expected = ["insert `0` at 1:4", "swap `2` and `.` at 1:2", "delete `.` at 1:3"];
    assert_eq!(advice(&first::<Token>("12. x")), expected);
    assert_eq!(advice(&first::<Token>("$$$")), ["delete `$` at 1:1"]);
    assert_eq!(first::<Token>("“quoted\" x").repairs()[0].edit, Edit::Replace('“', '"'));
}

#[test]
fn a_diagnosis_has_the_place_the_character_and_the_token_under_way() {
    let diagnosis = first::<Textbook>("a;\r\n <=é");
    assert_eq!((diagnosis.span(), diagnosis.offset(), diagnosis.found()), (5..6, 7, Some('é')));
    assert_eq!([diagnosis.start(), diagnosis.location()].map(|at| at.to_string()), ["2:2", "2:4"]);
    assert_eq!((diagnosis.expected(), diagnosis.under_way()), (&["`>`".into()][..], &["Compare".into()][..]));
    assert_report(
        diagnosis.named("main.x"),
        "
error: unexpected `é` in `Compare`
 --> main.x:2:4
  |
2 |  <=é
  |  ^^ started here
  |    ^ expected `>`
  = help: replace `é` by `>` at 2:4",
    );
}

#[test]
fn what_was_expected_is_put_in_words() {
    assert_eq!(first::<Textbook>("?").expected(), ["`:`", "`;`", "`<`", "`a`-`z`"]);
    assert_eq!(first::<Token>("@1").expected(), ["`A`-`Z`", "`a`-`z`", "a character such as `ª`"]);
    assert_eq!(first::<Token>("->").expected(), ["`→`"]);
    assert_eq!(first::<Token>(r#""\q""#).expected(), ["`\"`", "`\\`", "`n`"]);
    assert_eq!(first::<Token>("/* a").expected(), ["`*/`"]);
}

#[test]
fn an_unterminated_token_shows_both_of_its_ends() {
    assert_report(
        first::<Token>("say \"hello\nagain"),
        r#"
error: unterminated `Str`
 --> 1:5
  |
1 | say "hello
  |     ^ opened here
  |           ^ expected `"` before the end of the line
  = help: insert `"` at 1:11
  = help: delete `"` at 1:5"#,
    );
    assert_report(
        first::<Token>(&format!("a (* (* *){}b", "\n".repeat(9))),
        "
error: unterminated skipped text
  --> 1:3
   |
 1 | a (* (* *)
   |   ^ opened here
10 | b
   |  ^ expected `*)` before the end of the input",
    );
}

#[test]
fn a_long_line_is_cut_to_a_window_at_each_place() {
    let source = format!("{}\"{}", "a ".repeat(5000), "0123456789".repeat(1000));
    assert_report(
        first::<Token>(&source),
        r#"
error: unterminated `Str`
 --> 1:10001
  |
1 | …a a a a a a a a a a a a a a a a a a a a "01234567890123456789012345678901234567890123456789012345678…
  |                                          ^ opened here
1 | …0123456789012345678901234567890123456789
  |                                          ^ expected `"` before the end of the input
  = help: insert `"` at 1:20002"#,
    );
}

#[test]
fn controls_are_escaped_and_carets_allow_for_width() {
    assert_report(
        first::<Token>("\u{FEFF}\"日本\te\u{301}\u{1B}[2J\" \u{202E}"),
        "
error: unexpected `\\u{202e}`
 --> 1:13
  |
1 | \"日本    e\u{301}\\u{1b}[2J\" \\u{202e}
  |                      ^^^^^^^^ no token starts with this
  = help: delete `\\u{202e}` at 1:13",
    );
}

#[test]
fn bytes_are_shown_in_hexadecimal() {
    #[derive(Lexer)]
    #[lexer(utf8 = false)]
    enum Packet {
        #[token(b"\xCA\xFE")]
        Magic,
    }
    assert_report(
        first::<Packet>(b"\xCA\xFF"),
        r"
error: unexpected `\xFF` in `Magic`
 --> 1:2
  |
1 | \xCA\xFF
  | ^^^^ started here
  |     ^^^^ expected `\xFE`
  = help: replace `\xFF` by `\xFE` at 1:2",
    );
}

#[test]
fn errors_of_values_callbacks_and_modes_are_explained_for_any_error_type() {
    #[derive(Default)]
    struct Opaque;

    impl From<ParseIntError> for Opaque {
        fn from(_: ParseIntError) -> Self {
            Self
        }
    }

    #[derive(Lexer)]
    #[lexer(error = Opaque, skip = " ", modes(Inner))]
    #[expect(dead_code)]
    enum Strict {
        #[regex("[0-9]+")]
        Byte(u8),
        #[token("goto", |_| false)]
        Goto,
        #[token("[", |_| Err::<(), _>(Opaque), push = Inner)]
        Bracket,
        #[token("(", mode(Default, Inner), push = Inner)]
        Open,
        #[token(")", mode(Default, Inner), pop)]
        Close,
    }

    let diagnoses = all::<Strict>(&format!("255 256 goto ) [{}", "(".repeat(64)));
    let expected = [
        (ErrorKind::InvalidValue, "invalid value for `Byte`"),
        (ErrorKind::Rejected, "invalid `Goto`"),
        (ErrorKind::ModeUnderflow, "nothing is open for this to close"),
        (ErrorKind::Rejected, "invalid `Bracket`"),
        (ErrorKind::ModeOverflow, "modes nested too deeply"),
    ];
    assert_eq!(summary(&diagnoses), expected);
    assert_eq!(advice(&first::<Strict>("1 )"))[0], "delete `)` at 1:3");
}

#[derive(Lexer)]
#[lexer(skip = " +", indentation(newline = Newline, indent = Indent, dedent = Dedent))]
enum Block {
    #[regex("[a-z]+|'[^']*'")]
    Text,
    Newline,
    Indent,
    Dedent,
}

#[test]
fn errors_of_indentation_are_explained() {
    assert_report(
        first::<Block>("a\n    b\n  c"),
        "
error: indentation matches no enclosing block
 --> 3:3
  |
3 |   c
  |   ^ no open block starts in this column",
    );
    let stairs: String = (0..102).map(|depth| " ".repeat(depth) + "a\n").collect();
    assert_eq!(summary(&all::<Block>(&stairs)), [(ErrorKind::IndentOverflow, "indentation too deep")]);
}

#[test]
fn a_long_failure_is_followed_to_its_end_when_an_indent_has_it_scanned_twice() {
    assert_eq!(first::<Block>(&format!("a\n '{}", "b".repeat(1000))).offset(), 1004);
}

#[test]
fn a_diagnosis_can_be_the_lexers_error() {
    #[derive(Lexer, Debug)]
    #[lexer(error(Diagnosis, callback = |lex| lex.diagnose().unwrap()))]
    enum Bit {
        #[regex("[01]")]
        Bit,
    }
    let error: Box<dyn std::error::Error + Send + Sync> = Bit::lexer("2").next().unwrap().unwrap_err().into();
    assert!(error.to_string().contains("^ expected `0` or `1`"), "{error}");
}

#[test]
fn only_the_first_of_many_long_failures_is_read_to_its_end() {
    let source = r#""\"#.repeat(300) + &"a".repeat(1000);
    let rules = [Rule::regex("Str", r#""([^"\\]|\\.)*""#), Rule::regex("Other", r"[a\\]+")];
    for recovery in [Recovery::Char, Recovery::Run] {
        let mut spec = Spec::new(rules.clone());
        spec.recovery = recovery;
        let scanner = Scanner::new(&spec).unwrap();
        let (mut scan, mut read) = (scanner.scan(&source), Vec::new());
        while scan.next().is_some() {
            read.extend(scan.diagnose().map(|diagnosis| {
                assert_eq!(diagnosis.message(), "unterminated `Str`");
                diagnosis.offset() - diagnosis.span().start
            }));
        }
        assert_eq!((read.len(), read[0], read.iter().sum()), (300, source.len(), source.len()));
    }
    let source = r#""\"#.repeat(100) + "n" + &"a".repeat(1000);
    assert_eq!(all::<Token>(&source).iter().filter(|diagnosis| diagnosis.offset() == source.len()).count(), 1);
}

#[test]
fn both_scanners_give_the_same_diagnoses_and_every_repair_works_on_the_whole_input() {
    let literals =
        [("Assign", ":="), ("Compare", "<=>"), ("Semicolon", ";")].map(|(name, text)| Rule::literal(name, text));
    let regexes = [Rule::regex("Name", "[a-z]+"), Rule::regex("Space", r"\s+").skip()];
    let spec = Spec::new(literals.into_iter().chain(regexes));
    let (scanner, oracle, mut rng) = (Scanner::new(&spec).unwrap(), Oracle::new(&spec), Rng::new(1));
    let errors = |text: &str| oracle.scan(text.as_bytes()).iter().filter(|(token, _)| token.is_err()).count();
    for _ in 0..200 {
        let mut tokens: Vec<char> =
            (0..12).flat_map(|_| rng.pick(&[":=", "<=>", ";", "ab", " ", "\n"]).chars()).collect();
        let (at, stray) = (rng.below(tokens.len() - 1), rng.pick(&['?', 'é', '=', '<']));
        match rng.below(4) {
            0 => _ = tokens.remove(at),
            1 => tokens.insert(at, stray),
            2 => tokens[at] = stray,
            _ => tokens.swap(at, at + 1),
        }
        let source = String::from_iter(tokens);
        let (diagnoses, mut scan) = (all::<Textbook>(&source), scanner.scan(&source));
        let at_run_time = std::iter::from_fn(|| scan.next().map(|_| scan.diagnose())).flatten();
        assert_eq!(diagnoses, at_run_time.collect::<Vec<_>>());

        // One edit broke it, so one can mend it.
        let Some(diagnosis) = diagnoses.first() else { continue };
        assert!(!diagnosis.repairs().is_empty(), "{diagnosis}");
        for repair in diagnosis.repairs() {
            let mut mended = source.clone();
            mended.replace_range(repair.span.clone(), &repair.replacement());
            assert_eq!(errors(&mended), 0, "{diagnosis}");
        }
    }
}

#[test]
fn every_error_of_a_random_grammar_has_a_sound_diagnosis() {
    for case in seeds(25).map(Case::new) {
        for (input, _) in case.samples.iter().step_by(20) {
            let (mut scan, index) = (case.scanner.scan_bytes(input).unwrap(), LineIndex::new(input));
            let unit = if case.scanner.spec().utf8 { lexgen::ColumnUnit::Chars } else { lexgen::ColumnUnit::Bytes };
            let mut errors = 0;
            while let Some((item, span)) = scan.next().filter(|_| errors < 5) {
                let Err(error) = item else { continue };
                let diagnosis = scan.diagnose().unwrap();
                let report = format!("seed {}, input {input:?}\n{diagnosis}", case.seed);
                assert_eq!((diagnosis.kind(), diagnosis.span()), (error.kind(), span), "{report}");
                assert_eq!(diagnosis.location(), index.location_in(diagnosis.offset(), unit), "{report}");
                assert!(!report.contains(|symbol: char| symbol.is_control() && symbol != '\n'), "{report}");
                for repair in diagnosis.repairs() {
                    assert_eq!(repair.location, index.location_in(repair.span.start, unit), "{report}");
                }
                errors += 1;
            }
        }
    }
}

#[test]
fn a_byte_order_mark_is_no_column_even_inside_the_token_under_way() {
    let mut spec = Spec::new([Rule::literal("Header", "\u{FEFF}#!")]);
    spec.dialect = lexgen_core::Dialect::Lex;
    let scanner = Scanner::new(&spec).unwrap();
    let mut scan = scanner.scan("\u{FEFF}#?");
    scan.next();
    assert_eq!(advice(&scan.diagnose().unwrap()), ["replace `?` by `!` at 1:2"]);
}

#[test]
fn a_string_is_closed_before_a_crlf() {
    assert_eq!(advice(&first::<Token>("say \"hello\r\nagain")), advice(&first::<Token>("say \"hello\nagain")));
    let long = format!("\"{}\r\nagain", "a".repeat(100));
    assert_eq!(advice(&first::<Token>(&long)), ["insert `\"` at 1:102"]);
}

#[test]
fn no_repair_parts_a_crlf() {
    let mut texts = vec![String::new()];
    for _ in 0..4 {
        texts = texts.iter().flat_map(|text| ["a", "\"", "\\", "\r\n"].map(|last| format!("{text}{last}"))).collect();
    }
    let mut repairs = 0;
    for blanks in [r"\s+", r"\n", r"\r", r"\r\n", r"\\\n|\r", r"\n\r|a\n"] {
        let rules =
            [Rule::regex("Str", r#""([^"\\\n]|\\.)*""#), Rule::regex("Name", "a+"), Rule::regex("", blanks).skip()];
        let scanner = Scanner::new(&Spec::new(rules)).unwrap();
        for text in &texts {
            let mut scan = scanner.scan(text);
            for diagnosis in std::iter::from_fn(|| scan.next().map(|_| scan.diagnose())).flatten() {
                for repair in diagnosis.repairs() {
                    let mut mended = text.clone();
                    mended.replace_range(repair.span.clone(), &repair.replacement());
                    let count = |text: &str| text.matches("\r\n").count();
                    assert!(count(&mended) >= count(text), "{blanks} on {text:?}: {repair}");
                    repairs += 1;
                }
            }
        }
    }
    assert!(repairs > 500, "only {repairs} repairs");
}
