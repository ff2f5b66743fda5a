//! Code written for logos 0.16. `differential/` runs this same file with the real logos.
#![deny(warnings)]

use std::fmt::Debug;
use std::num::ParseIntError;

use logos::source::Chunk;
use logos::{Filter, FilterResult, Lexer, Logos, Skip, Source, Span, SpannedIter};

#[derive(Clone, Debug, Default, PartialEq)]
enum Fault {
    #[default]
    Unknown,
    Overflow,
    Named(&'static str),
}

type Checked<T> = Result<T, &'static str>;
type Filtered<T> = FilterResult<T, Fault>;

impl From<ParseIntError> for Fault {
    fn from(_: ParseIntError) -> Self {
        Self::Overflow
    }
}

impl From<&'static str> for Fault {
    fn from(name: &'static str) -> Self {
        Self::Named(name)
    }
}

#[derive(Logos, Clone, Copy, Debug, PartialEq)]
#[logos(skip " +")]
enum Plain {
    #[token("for")]
    For,
    #[regex("[a-z]+")]
    Word,
    #[token("->")]
    #[token("→→")]
    Arrow,
    #[token(";")]
    End,
}

fn all<'s, T: Logos<'s, Extras: Default>>(source: &'s T::Source) -> Vec<Result<T, T::Error>> {
    T::lexer(source).collect()
}

fn spanned<'s, T: Logos<'s, Extras: Default>>(
    source: &'s T::Source,
) -> Vec<(Result<T, <T as Logos<'s>>::Error>, Span)> {
    let tokens: SpannedIter<'s, T> = <T as Logos>::lexer(source).spanned();
    tokens.collect()
}

#[test]
fn an_error_covers_what_was_read() {
    assert_eq!(spanned::<Plain>("-;?"), [(Err(()), 0..1), (Ok(Plain::End), 1..2), (Err(()), 2..3)]);
    // `←` starts with the byte that `→` does, and `é` does not.
    assert_eq!(spanned::<Plain>("→←"), [(Err(()), 0..6)]);
    assert_eq!(spanned::<Plain>("→é"), [(Err(()), 0..3), (Err(()), 3..5)]);
}

#[test]
fn a_byte_order_mark_is_input() {
    assert_eq!(spanned::<Plain>("\u{FEFF}for"), [(Err(()), 0..3), (Ok(Plain::For), 3..6)]);
}

#[test]
fn the_longer_pattern_has_the_higher_priority() {
    #[derive(Logos, Debug, PartialEq)]
    #[logos(skip " ")]
    enum Token {
        #[regex("[a-z]+")]
        Word,
        #[regex("x[a-z]+")]
        Prefixed,
        #[token("xy", priority = 3)]
        Never,
        #[regex("[a-z]z", priority = 5, allow_greedy = false)]
        Suffixed,
        #[regex("[a&&b]")]
        Nothing,
    }
    assert_eq!(all("x xy xz"), [Ok(Token::Word), Ok(Token::Prefixed), Ok(Token::Suffixed)]);
}

#[test]
fn a_third_rule_can_settle_a_tie() {
    #[derive(Logos, Debug, PartialEq)]
    enum Token {
        #[regex("[a-z]+")]
        Word,
        #[regex("if|[0-9]")]
        Digit,
        #[token("if")]
        If,
    }
    assert_eq!(all("if1iff"), [Ok(Token::If), Ok(Token::Digit), Ok(Token::Word)]);
}

#[test]
fn a_lazy_repeat_is_greedy() {
    #[derive(Logos, Debug, PartialEq)]
    enum Token {
        #[regex("<.*?>")]
        Tag,
    }
    assert_eq!(spanned("<a><b>"), [(Ok(Token::Tag), 0..6)]);
}

#[test]
fn a_skip_does_not_ignore_case() {
    #[derive(Logos, Debug, PartialEq)]
    #[logos(skip("x", ignore(case)))]
    enum Token {}
    assert_eq!(spanned::<Token>("xX"), [(Err(()), 1..2)]);
}

#[test]
fn lex_scans_the_current_token_again() {
    let mut lexer = Plain::lexer("for a ;");
    assert_eq!(lexer.nth(1), Some(Ok(Plain::Word)));
    assert_eq!((Plain::lex(&mut lexer), lexer.span()), (Some(Ok(Plain::Word)), 4..5));
    assert_eq!(lexer.next(), Some(Ok(Plain::End)));
}

#[test]
fn a_subpattern_is_pasted_in_as_text() {
    #[derive(Logos, Debug, PartialEq)]
    #[logos(subpattern pair = "1 2", subpattern vowels = "ae")]
    enum Token {
        #[regex("(?x) (?&pair) 3")]
        Spaced,
        #[regex("[(?&vowels)]")]
        InClass,
    }
    assert_eq!(
        all("123e?u-"),
        [Ok(Token::Spaced), Ok(Token::InClass), Ok(Token::InClass), Ok(Token::InClass), Err(())]
    );
}

#[test]
fn callbacks_of_a_variant_with_a_field() {
    #[derive(Logos, Debug, PartialEq)]
    #[logos(error = Fault)]
    enum Token {
        #[token("a", |_| 1)]
        #[token("b", |_| Some(2))]
        #[token("c", |_| None)]
        #[regex("[0-9]+", |lex| lex.slice().parse())]
        #[token("d", |_| Filter::Emit(3))]
        #[token("e", |_| Filter::Skip)]
        #[token("f", callback = |_| Filtered::Emit(4))]
        #[token("g", |_| FilterResult::Error("g"))]
        Byte(u8),
    }
    let [one, two, three, four, seven] = [1, 2, 3, 4, 7].map(|byte| Ok(Token::Byte(byte)));
    assert_eq!(
        all("abc7def300g"),
        [one, two, Err(Fault::Unknown), seven, three, four, Err(Fault::Overflow), Err(Fault::Named("g"))]
    );
}

#[test]
fn callbacks_of_a_variant_without_one() {
    #[derive(Logos, Debug, PartialEq)]
    #[logos(error = Fault)]
    enum Token {
        #[token("a", |_| ())]
        #[token("b", |_| true)]
        #[token("c", |_| Some(()))]
        #[token("d", |_| Checked::Ok(()))]
        #[token("e", |_| Filter::Emit(()))]
        #[token("f", |_| Filtered::Emit(()))]
        #[token("g", |_| Token::Other)]
        #[token("h", |_| Checked::Ok(Token::Other))]
        #[token("i", |_| Filter::Emit(Token::Other))]
        #[token("j", |_| Filtered::Emit(Token::Other))]
        #[token("k", |_| Skip)]
        #[token("l", logos::skip)]
        #[token("m", |_| Checked::Ok(Skip))]
        #[token("n", |_| false)]
        #[token("o", |_| None)]
        #[token("p", |_| Checked::<()>::Err("p"))]
        Own,
        Other,
    }
    assert_eq!(all("abcdef"), [const { Ok(Token::Own) }; 6]);
    assert_eq!(all("ghijklm"), [const { Ok(Token::Other) }; 4]);
    assert_eq!(all::<Token>("nop"), [Err(Fault::Unknown), Err(Fault::Unknown), Err(Fault::Named("p"))]);
}

#[test]
fn callbacks_of_a_skip() {
    #[derive(Logos, Debug, PartialEq)]
    #[logos(error = Fault, extras = u32)]
    #[logos(skip("\n", |lex| lex.extras += 1))]
    #[logos(skip("#", callback = logos::skip, priority = 9))]
    #[logos(skip("!", |_| Checked::<Skip>::Err("bang")))]
    #[logos(skip "(?i)rem")]
    enum Token {
        #[regex("[#x]", |lex| lex.extras)]
        Line(u32),
    }
    assert_eq!(all("x\n#Rem\nx!"), [Ok(Token::Line(0)), Ok(Token::Line(2)), Err(Fault::Named("bang"))]);
}

#[test]
fn a_callback_can_be_any_function() {
    fn pop(lex: &Lexer<Token>) -> usize {
        lex.span().start
    }
    fn lexer<'s, T: Logos<'s, Source = str>>(lex: &mut Lexer<'s, T>) -> usize {
        lex.remainder().len()
    }
    #[derive(Logos, Debug, PartialEq)]
    #[rustfmt::skip]
    enum Token {
        #[token("a", pop)]
        #[token("b", lexer)]
        #[token("c", lexer::<Token>, ignore(case) priority = 7)]
        Number(usize),
    }
    assert_eq!(all("bCa"), [2, 1, 2].map(|number| Ok(Token::Number(number))));
}

#[test]
fn the_error_callback_makes_every_default_error() {
    #[derive(Logos, Debug, PartialEq)]
    #[logos(error(Option<Span>, callback = |lex| lex.span()))]
    enum Token {
        #[token("ab", |_| false)]
        Refused,
    }
    assert_eq!(all::<Token>("aab"), [Err(Some(0..1)), Err(Some(1..3))]);
}

#[test]
fn the_inputs_lifetime_is_called_s() {
    #[derive(Logos, Debug, PartialEq)]
    #[logos(extras = Vec<&'s str>, error(&'s str, |lex| lex.slice()))]
    enum Token<'input> {
        #[regex("[a-z]", |lex| { let name: &'s str = lex.slice(); lex.extras.push(name); name })]
        Name(&'input str),
    }
    let mut lexer = Token::lexer_with_extras("a?", vec!["first"]);
    assert_eq!(lexer.by_ref().collect::<Vec<_>>(), [Ok(Token::Name("a")), Err("?")]);
    assert_eq!(lexer.extras, ["first", "a"]);
}

#[test]
fn type_parameters_take_concrete_types() {
    #[derive(Logos, Debug, PartialEq)]
    #[logos(type Text = &str, type Number = u8)]
    enum Token<Text, Number: Copy = u64>
    where
        Text: Clone,
    {
        #[regex("[a-z]+")]
        Name(Text),
        #[regex("[0-9]+", |lex| lex.slice().parse().ok())]
        Int(Number),
        #[token("#", |lex| vec![lex.slice()])]
        List(Vec<Text>),
    }
    let tokens: Vec<_> = Token::lexer(&String::from("ab7#")).map(|token| format!("{token:?}")).collect();
    assert_eq!(tokens, [r#"Ok(Name("ab"))"#, "Ok(Int(7))", r##"Ok(List(["#"]))"##]);
}

#[test]
fn other_lifetimes_are_free_of_the_input() {
    #[derive(Logos, Debug, PartialEq)]
    #[logos(lifetime = 'input, extras = &'table str, type Entry = &'table str)]
    enum Both<'table, 'input, Entry> {
        #[token("a")]
        Read(&'input str),
        #[token("b", |lex| lex.extras)]
        Known(&'table str),
        #[token("c", |lex| lex.extras)]
        Entry(Entry),
    }
    #[derive(Logos, Debug, PartialEq)]
    #[logos(lifetime = none, extras = &'table str)]
    enum Owned<'table> {
        #[token("b", |lex| lex.extras)]
        Known(&'table str),
    }
    let tokens: Vec<_> = Both::lexer_with_extras("abc", "t").flatten().collect();
    assert_eq!(tokens, [Both::Read("a"), Both::Known("t"), Both::Entry("t")]);
    let outlives_input = Owned::lexer_with_extras(&String::from("b"), "t").next();
    assert_eq!(outlives_input, Some(Ok(Owned::Known("t"))));
}

#[test]
fn bytes_need_not_be_text() {
    #[derive(Logos, Debug, PartialEq)]
    #[logos(utf8 = false, export_dir = "target/graphs")]
    enum Token<'s> {
        #[regex(b"\xFF[^\0]")]
        Tagged(&'s [u8]),
        #[token("é")]
        Letter,
    }
    assert_eq!(all(&b"\xFF\x80\xC3\xA9\xC3"[..]), [Ok(Token::Tagged(b"\xFF\x80")), Ok(Token::Letter), Err(())]);
}

#[test]
fn a_partial_lexer_waits_where_more_text_could_matter() {
    for (input, tokens, waits_at) in
        [("for fo", 1, 4), ("for", 0, 0), ("a;", 2, 2), ("a; ", 2, 2), ("a;   ", 2, 2), ("a -", 1, 2)]
    {
        let mut lexer = Lexer::<Plain>::partial_with_extras(input, ());
        assert_eq!((lexer.by_ref().count(), lexer.span()), (tokens, waits_at..waits_at), "{input:?}");
        assert_eq!((lexer.next(), lexer.remainder()), (None, &input[waits_at..]));
    }
    let mut morphed = Lexer::<Plain>::new_partial("for").morph::<Plain>();
    assert_eq!(morphed.next(), None);
}

#[test]
fn morphing_keeps_the_span_and_sets_the_extras() {
    #[derive(Logos, Clone, Debug, PartialEq)]
    #[logos(extras = u8)]
    enum Counted {
        #[token(";")]
        End,
    }
    let mut plain = Lexer::<Plain>::new("for;");
    assert_eq!(Plain::lex(&mut plain), Some(Ok(Plain::For)));
    let counted = plain.morph_with_extras::<Counted>(3).morph_map_extras::<Counted, _>(|count| count + 1);
    assert_eq!((counted.extras, counted.slice()), (4, "for"));
    let mut counted = counted.clone().morph_default_extras::<Counted>().spanned();
    assert_eq!((counted.extras, counted.next()), (0, Some((Ok(Counted::End), 3..4))));
    assert_eq!((counted.next(), counted.span()), (None, 4..4));
}

#[test]
fn generic_code_can_count_on_the_bounds() {
    struct Parser<'s, T: Logos<'s>>(Lexer<'s, T>);

    impl<'s, T: Logos<'s> + Debug> Parser<'s, T>
    where
        T::Source: Source<Slice<'s> = &'s str>,
    {
        fn describe(&mut self) -> String {
            let item = self.0.next().unwrap();
            let is_default = item.as_ref().err().cloned() == Some(T::Error::default());
            format!("{item:?} {is_default} {} of {}", self.0.slice().to_uppercase(), self.0.source().len())
        }
    }

    fn first<'s, T: Logos<'s, Source = S, Extras = ()>, S: Source + ?Sized + 's>(source: &'s S) -> S::Slice<'s> {
        let mut lexer = Lexer::<T>::with_extras(source, ());
        lexer.next();
        lexer.slice()
    }

    let mut parser = Parser::<Plain>(Logos::lexer("ab?"));
    assert_eq!([parser.describe(), parser.describe()], ["Ok(Word) false AB of 3", "Err(()) true ? of 3"]);
    assert_eq!(first::<Plain, _>(" for"), "for");
}

#[test]
fn sources_and_their_wrappers_can_be_read() {
    fn probe<S: Source + ?Sized>(source: &S) -> (usize, Option<u8>, Option<&[u8; 2]>, bool, usize) {
        (source.len(), source.read(3), source.read(1), source.is_boundary(2), source.find_boundary(2))
    }
    assert_eq!(probe("né"), (3, None, Some(b"\xC3\xA9"), false, 3));
    assert_eq!(probe(&String::from("né")), probe(&"né"));
    assert_eq!(probe(&b"wxyz".to_vec()), (4, Some(b'z'), Some(b"xy"), true, 2));
    assert_eq!([1..3, 1..2, 0..4].map(|span| Source::slice("né", span)), [Some("é"), None, None]);
    assert_eq!((<u8 as Chunk>::SIZE, <&[u8; 5] as Chunk>::SIZE), (1, 5));
}

mod without_imports {
    mod facade {
        pub use logos as lexing;
    }

    #[derive(logos::Logos, Debug, PartialEq)]
    #[logos(crate = facade::lexing)]
    pub enum Token {
        #[regex("[a-z ]+", |lex| super::Plain::lexer(lex.slice()).count())]
        Words(usize),
        #[end]
        #[allow(dead_code)]
        End,
    }
}

#[test]
fn a_callback_sees_the_trait_and_the_crate_can_have_another_path() {
    assert_eq!(all("a b c"), [Ok(without_imports::Token::Words(3))]);
}

#[test]
fn an_enum_can_come_from_a_macro_or_have_no_rules() {
    macro_rules! tokens {
        ($($text:literal => $name:ident),*) => {
            #[derive(Logos, Debug, PartialEq)]
            enum Token { $(#[token($text, |lex| lex.span().end)] $name(usize)),* }
        };
    }
    tokens!("+" => Plus, "-" => Minus);
    #[derive(Logos, Debug, PartialEq)]
    enum Never {}

    assert_eq!(all("-+"), [Ok(Token::Minus(1)), Ok(Token::Plus(2))]);
    assert_eq!(spanned::<Never>("é"), [(Err(()), 0..2)]);
}

#[test]
fn a_variant_that_holds_nothing_takes_the_callbacks_of_a_unit_variant() {
    type Nothing = ();

    #[derive(Logos, Debug, PartialEq)]
    #[logos(error = Fault)]
    enum Token {
        #[regex("a+", |lex| lex.slice().len() < 2)]
        #[token("b", |_| Token::Other)]
        #[token("c", |_| Checked::Ok(Token::Other))]
        #[token("d", |_| Checked::Ok(Skip))]
        Plain(()),
        #[token("e", |_| true)]
        #[token("f", |_| Filter::Emit(Token::Other))]
        #[token("g", |_| Filtered::<Token>::Error(Fault::Overflow))]
        #[token("h", |_| Skip)]
        #[token("i", |_| None)]
        Aliased(Nothing),
        Other,
    }
    use Token::*;
    assert_eq!(
        Token::lexer("abcdefghiaa").collect::<Vec<_>>(),
        [Ok(Plain(())), Ok(Other), Ok(Other), Ok(Aliased(())), Ok(Other)]
            .into_iter()
            .chain([Fault::Overflow, Fault::Unknown, Fault::Unknown].map(Err))
            .collect::<Vec<_>>()
    );
}

#[test]
#[cfg(target_pointer_width = "64")]
fn a_priority_is_any_usize() {
    #[derive(Logos, Debug, PartialEq)]
    #[logos(skip(" +|bad", priority = 18446744073709551615))]
    enum Token {
        #[regex("[a-z]+", priority = 4611686018427387903)]
        Word,
        #[regex("[a-f]+", priority = 9223372036854775807)]
        Hex,
        #[regex("[a-d]+", priority = 9223372036854775808)]
        Early,
        #[token("add", priority = 18446744073709551615)]
        Add,
    }
    assert!(Token::lexer("add bad cab face word").eq([Token::Add, Token::Early, Token::Hex, Token::Word].map(Ok)));
}

#[test]
fn a_callback_can_move_both_ends_of_its_token() {
    fn unquote(lexer: &mut Lexer<Token>) {
        use logos::internal::LexerInternal;

        let Span { start, end } = lexer.span();
        lexer.end(start + 1);
        lexer.trivia();
        lexer.end(end);
    }

    #[derive(Logos, Debug, PartialEq)]
    #[logos(skip " +")]
    enum Token {
        // A closure needs no import.
        #[regex(r"[0-9]+\.\.", |lex| lex.end(lex.span().end - 2))]
        #[regex("[0-9]+")]
        Int,
        #[token("..")]
        Range,
        #[regex("'[a-z]+", unquote)]
        Label,
        #[token("\\", |lex| lex.end_to_boundary(lex.offset() + 2))]
        Escape,
        #[token("?", |lex| (lex.read::<&[u8; 2]>(lex.offset()) == Some(b"? ") && !lex.is_prefix()))]
        Question,
    }
    use Token::*;
    // Long enough for whole windows.
    let line = "12..3 'ab \\é ? ";
    let expected = [(Int, 0..2), (Range, 2..4), (Int, 4..5), (Label, 7..9), (Escape, 10..13), (Question, 14..15)];
    let text = line.repeat(20);
    assert_eq!(Token::lexer(&text).count(), 120);
    for (index, (token, span)) in Token::lexer(&text).spanned().enumerate() {
        let (shift, (wanted, place)) = (index / 6 * line.len(), &expected[index % 6]);
        assert_eq!((token.as_ref(), span), (Ok(wanted), place.start + shift..place.end + shift));
    }
    assert_eq!(Lexer::<Token>::new_partial("? 1").next(), Some(Err(())));
}

#[test]
fn a_callback_can_return_a_type_of_its_own() {
    use logos::internal::{CallbackResult, CallbackRetVal, SkipResult, SkipRetVal};

    struct Length(usize);

    impl<'s> CallbackRetVal<'s, u8, Token> for Length {
        fn construct<C: Fn(u8) -> Token>(self, variant: C) -> CallbackResult<'s, Token> {
            if self.0 < 3 { CallbackResult::Emit(variant(self.0 as u8)) } else { CallbackResult::DefaultError }
        }
    }

    impl<'s> SkipRetVal<'s, Token> for Length {
        fn construct(self) -> SkipResult<'s, Token> {
            if self.0 < 2 { SkipResult::Skip } else { SkipResult::Error(Fault::Overflow) }
        }
    }

    #[derive(Logos, Debug, PartialEq)]
    #[logos(error = Fault, skip(" +", |lex| Length(lex.slice().len())))]
    enum Token {
        #[regex("a+", |lex| Length(lex.slice().len()))]
        Run(u8),
    }
    assert!(Token::lexer("aa aaa  ").eq([Ok(Token::Run(2)), Err(Fault::Unknown), Err(Fault::Overflow)]));
}

#[test]
fn a_lexer_prints_its_source_and_extras() {
    #[derive(Logos)]
    #[logos(utf8 = false, extras = u8)]
    enum Bytes {
        #[token("a")]
        A,
    }
    #[derive(Logos)]
    enum Text {
        #[token("a")]
        A,
    }
    assert_eq!(format!("{:?}", Bytes::lexer_with_extras(b"ab", 7)), "Lexer { source: [97, 98], extras: 7, .. }");
    let mut spanned = Text::lexer("a\n").spanned();
    spanned.next();
    assert_eq!(format!("{:#?}", *spanned), "Lexer {\n    source: \"a\\n\",\n    extras: (),\n    ..\n}");
}
