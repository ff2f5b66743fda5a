//! The JavaScript example on the hard parts of the language. `real_code.rs` compares it with acorn.

#[path = "../examples/lexers/javascript.rs"]
mod javascript;

use javascript::Token::{self, *};
use javascript::TokenMode;

#[track_caller]
fn tokens(source: &str) -> Vec<Token> {
    let tokens: Vec<_> = Token::lexer(source).spanned().collect();
    assert_eq!(Token::tokenize(source).iter().collect::<Vec<_>>(), tokens);
    tokens.into_iter().map(|(token, _)| token.unwrap()).collect()
}

#[track_caller]
fn each_is(token: Token, sources: &str) {
    for source in sources.split(' ') {
        assert_eq!(tokens(source), [token], "{source}");
    }
}

#[test]
fn a_slash_after_an_operand_divides() {
    for operand in "a #a 1 1n 'a' /a/ `a` `${a}` this super null true false (a) a[0] {} a++ a-- await yield".split(' ')
    {
        assert_eq!(tokens(&format!("{operand} / 2 /b")), [tokens(operand), vec![Slash, Number, Slash, Name]].concat());
    }
    assert_eq!(tokens("a /=2/b"), [Name, SlashEq, Number, Slash, Name]);
}

#[test]
fn a_slash_elsewhere_starts_a_regex() {
    for before in " ( [ { , ; : ? = => ! + && ... a/ return typeof case in else `${ `${a}${".split(' ') {
        assert_eq!(tokens(&format!("{before} / 2 /g")), [tokens(before), vec![Regex]].concat());
    }
    each_is(Regex, r"/=/ /[/]/ /\//giu /[\]/]*/ /`'/ /a*/");
}

#[test]
fn comments_do_not_count_as_the_token_before() {
    assert_eq!(tokens("a /* b */ / 2 /c"), [Name, BlockComment, Slash, Number, Slash, Name]);
    assert_eq!(tokens("= // b\u{2028}/ 2 /g"), [Eq, LineComment, Regex]);
    assert_eq!(tokens("a. /**/ if"), [Name, Dot, BlockComment, Name]);
}

#[test]
fn a_keyword_after_a_dot_is_a_name() {
    assert_eq!(tokens("a.return / 2 /b"), [Name, Dot, Name, Slash, Number, Slash, Name]);
    assert_eq!(tokens("a?.in in b.inner"), [Name, QuestionDot, Name, In, Name, Dot, Name]);
    assert_eq!(tokens("...new 1. in"), [Ellipsis, New, Number, In]);
}

#[test]
fn a_parser_can_ask_for_a_regex_within_a_template_too() {
    let mut cursor = Token::lexer("`${() => { if (a) /}/.b }}`").cursor();
    assert_eq!(cursor.nth(8), Some(Ok(RParen)));
    assert_eq!(cursor.peek(), Some(&Ok(Slash)));
    cursor.push_mode(TokenMode::Operand).unwrap();
    assert_eq!(cursor.collect::<Vec<_>>(), [Regex, Dot, Name, RBrace, TemplateTail].map(Ok));
}

#[test]
fn a_question_mark_leaves_the_dot_of_a_number() {
    assert_eq!(tokens("a?.5:1"), [Name, Question, Number, Colon, Number]);
    assert_eq!(tokens("a?.[5]??b"), [Name, QuestionDot, LBracket, Number, RBracket, QuestionQuestion, Name]);
}

#[test]
fn templates_nest_and_hold_braces() {
    each_is(Template, "`` `$` `$$` `$a{}` `\\${a}` `$\\`` `a\nb` `//`");
    assert_eq!(tokens("`$${a}${b}$`"), [TemplateHead, Name, TemplateMiddle, Name, TemplateTail]);
    assert_eq!(tokens("`a${`b${c}`}d`"), [TemplateHead, TemplateHead, Name, TemplateTail, TemplateTail]);
    assert_eq!(
        tokens("{`${{{}} '}' /*}*/}`}"),
        [LBrace, TemplateHead, LBrace, LBrace, RBrace, RBrace, Str, BlockComment, TemplateTail, RBrace]
    );
}

#[test]
fn braces_outside_templates_have_no_limit_and_need_not_balance() {
    assert_eq!(tokens(&"{".repeat(2000)), [LBrace; 2000]);
    assert_eq!(tokens("}`a`"), [RBrace, Template]);
}

#[test]
fn numbers_have_every_form() {
    each_is(Number, "0 0. .0 1.e3 1_0.0_1E-1_0 0xA_f 0O1_7 0b1_0 017 019 08.5");
    each_is(BigInt, "0n 1_0n 0xFn 0o7n 0b1n");
    assert_eq!(tokens("1..a 017.a"), [Number, Dot, Name, Number, Dot, Name]);
}

#[test]
fn names_have_unicode_and_escapes() {
    each_is(Name, "größe 名前 𠮷 ℘ $ _ a\u{200C}b \\u0061b a\\u{62} \\u0069f");
    each_is(PrivateName, "#a #if #\\u0061 #名");
    assert_eq!(tokens("a\u{A0}b\u{FEFF}c\u{2029}d"), [Name; 4]);
}

#[test]
fn a_string_crosses_a_line_only_by_a_backslash() {
    each_is(Str, "'a\\\nb' \"a\\\r\nb\" '\\'' '\u{2028}'");
    assert!(Token::lexer("'a\nb'").next().unwrap().is_err());
}

#[test]
fn a_hashbang_stands_only_at_the_start() {
    assert_eq!(tokens("#!/bin/node\n/a/"), [Hashbang, Regex]);
    assert!(Token::lexer("\n#!a").next().unwrap().is_err());
}
