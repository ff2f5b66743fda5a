//! Modes and their stack.
#![deny(warnings)]

mod common;

use common::stream;
use lexgen::{ErrorKind, Lexer, MAX_MODE_DEPTH};

#[derive(Lexer, Debug, PartialEq)]
#[lexer(modes(Text, Comment), skip = " ")]
#[lexer(skip("#", switch = Comment), skip(".+", mode = Comment), skip("\n", mode = Comment, switch = Default))]
enum Token {
    #[token("if")]
    If,
    #[regex("[a-z]+")]
    Name,
    #[token("'", push = Text)]
    #[token("'", mode = Text, pop)]
    Quote,
    #[regex("[^'{]+", mode = Text)]
    Chars,
    #[token("{", mode(Default, Text), push = Default)]
    Open,
    #[token("}", pop)]
    Close,
}

#[test]
fn rules_push_pop_and_switch() {
    assert_eq!(
        stream(Token::lexer("'if {if 'a'}' # it's\nb")),
        "Quote ''', Chars 'if ', Open '{', If 'if', Quote ''', Chars 'a', Quote ''', Close '}', Quote ''', Name 'b'"
    );
}

#[test]
fn popping_an_empty_stack_is_an_error_and_scanning_goes_on() {
    assert_eq!(stream(Token::lexer("}a")), "ModeUnderflow '}', Name 'a'");
}

#[test]
fn passing_the_depth_is_an_error_that_leaves_the_stack_as_it_was() {
    let text = "{".repeat(MAX_MODE_DEPTH + 1);
    let mut lexer = Token::lexer(&text);
    assert!(lexer.by_ref().take(MAX_MODE_DEPTH).all(|token| token == Ok(Token::Open)));
    assert_eq!(lexer.next().unwrap().unwrap_err().kind(), ErrorKind::ModeOverflow);
    assert_eq!(lexer.mode_depth(), MAX_MODE_DEPTH);
}

#[test]
fn a_parser_can_tell_that_the_input_ended_inside_a_mode() {
    let mut lexer = Token::lexer("{'a");
    assert_eq!(lexer.by_ref().count(), 3);
    assert_eq!((lexer.mode(), lexer.mode_depth()), (TokenMode::Text, 2));
}

#[test]
fn a_parser_or_a_callback_can_set_the_mode() {
    #[derive(Lexer, Debug)]
    #[lexer(modes(Operand), allow(unreachable))]
    enum Script {
        #[token("/")]
        Divide,
        #[token("=", |lex| lex.push_mode(ScriptMode::Operand))]
        Assign,
        #[regex("/[a-z]+/", |lex| lex.pop_mode(), mode = Operand)]
        Pattern,
    }
    assert_eq!(stream(Script::lexer("/=/a//")), "Divide '/', Assign '=', Pattern '/a/', Divide '/'");
    let mut lexer = Script::lexer("/a/");
    lexer.set_mode(ScriptMode::Operand);
    assert_eq!(stream(lexer), "ModeUnderflow '/a/'");
}

#[test]
fn the_end_rule_of_the_mode_that_an_end_rule_enters_matches_too() {
    #[derive(Lexer, Debug)]
    #[lexer(modes(AfterValue), skip = "\n")]
    enum Token {
        #[regex("[a-z]+", switch = AfterValue)]
        Name,
        #[token("\n", mode = AfterValue, switch = Default)]
        #[token(end_of_input, mode = AfterValue, switch = Default)]
        Semicolon,
        #[token(end_of_input)]
        Eof,
    }
    assert_eq!(stream(Token::lexer("a")), "Name 'a', Semicolon '', Eof ''");
    assert_eq!(stream(Token::lexer("a\n")), r"Name 'a', Semicolon '\n', Eof ''");
}

#[test]
fn an_end_rule_that_pops_matches_for_each_open_mode() {
    #[derive(Lexer, Debug)]
    #[lexer(modes(Inner))]
    enum Token {
        #[token("(", mode(Default, Inner), push = Inner)]
        Open,
        #[token(end_of_input, mode = Inner, pop)]
        Unclosed,
        #[token(end_of_input)]
        Eof,
    }
    assert_eq!(stream(Token::lexer("((")), "Open '(', Open '(', Unclosed '', Unclosed '', Eof ''");
}

#[test]
fn end_rules_that_form_a_cycle_match_once_each() {
    #[derive(Lexer, Debug)]
    #[lexer(modes(Other))]
    enum Token {
        #[token(end_of_input, push = Other)]
        There,
        #[token(end_of_input, mode = Other, pop)]
        Back,
    }
    assert_eq!(stream(Token::lexer("")), "There '', Back ''");

    let mut lexer = Token::lexer("");
    assert_eq!(lexer.by_ref().count(), 2);
    lexer.set_mode(TokenMode::Other);
    assert!(lexer.next().is_none());
}

#[derive(Lexer, Debug, PartialEq)]
#[lexer(modes(A, B, Digits), mode_depth = 3, skip(" ", mode(..)), otherwise(mode = Digits, pop))]
enum Moves {
    #[token("a", mode(..), push = A)]
    PushA,
    #[token("s", mode(..), pop, switch = B)]
    PopSwitch,
    #[token("p", mode(..), pop, push = B)]
    PopPush,
    #[token("2", mode(Default, A, B), pop = 2)]
    PopTwice,
    #[token("x", mode(..), switch = B, push = A)]
    SwitchPush,
    #[token("#", mode(Default, A), push = Digits)]
    Hash,
    #[regex("[3-9]", mode = Digits)]
    Digit,
    #[token(end_of_input)]
    Eof,
}

/// The mode and the depth after each item, or the kind of its error.
fn moves(text: &str) -> String {
    let mut lexer = Moves::lexer(text);
    let show = |lexer: &Lexer<'_, Moves>| format!("{:?}{}", lexer.mode(), lexer.mode_depth());
    let items =
        std::iter::from_fn(|| Some(lexer.next()?.map_or_else(|error| format!("{:?}", error.kind()), |_| show(&lexer))));
    Vec::from_iter(items).join(" ")
}

#[test]
fn several_changes_apply_in_the_order_written() {
    assert_eq!(moves("a a s"), "A1 A2 B1");
    assert_eq!(moves("a a p 2"), "A1 A2 B2 Default0 Default0");
    assert_eq!(moves("x a 2"), "A1 A2 B0");
}

#[test]
fn changes_that_the_stack_cannot_all_make_leave_it_as_it_was() {
    assert_eq!(moves("a 2 a a x a p"), "A1 ModeUnderflow A2 A3 ModeOverflow ModeOverflow B3");
}

#[test]
fn otherwise_tries_the_same_text_in_another_mode() {
    assert_eq!(
        stream(Moves::lexer("#34#5?")),
        "Hash '#', Digit '3', Digit '4', Hash '#', Digit '5', NoMatch '?', Eof ''"
    );
    assert_eq!(stream(Moves::lexer("#3")), "Hash '#', Digit '3', Eof ''");
    assert_eq!(Moves::lexer("#3#").with_skips().count(), 4);

    let mut lexer = Moves::lexer("#3");
    lexer.set_mode(MovesMode::Digits);
    assert_eq!(stream(lexer), "NoMatch '#', Digit '3'");
}

#[test]
fn a_mode_that_only_a_callback_enters_needs_no_allow() {
    #[derive(Lexer, Debug)]
    #[lexer(modes(Raw))]
    enum Called {
        #[token("!", |lex| lex.set_mode(CalledMode::Raw))]
        Bang,
        #[regex(".+", mode = Raw)]
        Rest,
    }
    assert_eq!(stream(Called::lexer("!!x")), "Bang '!', Rest '!x'");
}
