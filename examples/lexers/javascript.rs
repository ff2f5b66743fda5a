//! JavaScript, with regex literals and templates, and no callback.
//!
//! A `/` starts a regex unless the token before it can end an operand. Only a parser knows the places where such
//! a token ends something else:
//!
//! - after `)`, as in `if (x) /a/.test(y)`
//! - after `}`, where it closes a block or a declaration
//! - after a prefix `++` or `--`
//! - after `await`, `yield` and `of`, which are names here, since a script may use them as such
//! - where a line break ends a declaration or a jump, as after `let x`, `import "x"` or `break label`
//!
//! There the lexer gives `Slash` or `SlashEq`. A parser that peeks at one in place of an operand calls
//! `push_mode(TokenMode::Operand)` on its cursor, and gets the regex. A division is never taken for a regex.
//!
//! A reserved word is a `Name` after `.` and `?.`. As a key, in `{ if: 1 }`, it stays a keyword. The HTML comments
//! of old scripts, `<!--` and `-->`, are read as operators, as in a module.

use lexgen::Lexer;

#[derive(Lexer, Debug, Clone, Copy, PartialEq, Eq)]
// Braces are counted only within a template's `${ }`, so elsewhere they may nest to any depth, or not balance.
#[lexer(modes(Substitution, Braces, Operand), trivia(LineComment, BlockComment))]
#[lexer(skip(r"[\t\x0B\x0C\u{FEFF}\p{Zs}\n\r\u{2028}\u{2029}]+", mode(..)))]
#[lexer(subpattern in_line = r"[^\n\r\u{2028}\u{2029}]")]
#[lexer(subpattern unicode = r"\\u([0-9a-fA-F]{4}|\{[0-9a-fA-F]+\})")]
#[lexer(subpattern name = r"([\p{ID_Start}$_]|(?&unicode))([\p{ID_Continue}$\u{200C}\u{200D}]|(?&unicode))*")]
#[lexer(subpattern digits = "[0-9](_?[0-9])*", subpattern whole = "0|[1-9](_?[0-9])*")]
#[lexer(subpattern radix = "0[xX][0-9a-fA-F](_?[0-9a-fA-F])*|0[oO][0-7](_?[0-7])*|0[bB][01](_?[01])*")]
#[lexer(subpattern escape = r"\\(\r\n|(?s:.))")]
#[lexer(subpattern text = r"(\$*(?&escape)|\$+[^`\\${]|[^`\\$])*\$*")]
#[lexer(subpattern class = r"\[([^\]\\\n\r\u{2028}\u{2029}]|\\(?&in_line))*\]")]
#[lexer(subpattern atom = r"[^*/\[\\\n\r\u{2028}\u{2029}]|\\(?&in_line)|(?&class)")]
#[lexer(subpattern regex = r"/(?&atom)((?&atom)|\*)*/[a-zA-Z]*")]
#[rustfmt::skip]
pub enum Token {
    #[regex(r"\A#!(?&in_line)*")]
    Hashbang,
    #[regex("//(?&in_line)*", mode(..))]
    LineComment,
    #[regex(r"/\*(?s:.)*?\*/", mode(..))]
    BlockComment,
    #[regex("(?&name)", mode(..))]
    Name,
    #[regex("#(?&name)", mode(..))]
    PrivateName,
    // `017` is octal and takes no fraction, but `019` is decimal.
    #[regex(r"(((?&whole)|0[0-7]*[89][0-9]*)(\.(?&digits)?)?|\.(?&digits))([eE][+-]?(?&digits))?", mode(..))]
    #[regex("(?&radix)|0[0-7]+", mode(..))]
    Number,
    #[regex("((?&whole)|(?&radix))n", mode(..))]
    BigInt,
    #[regex(r#""([^"\\\n\r]|(?&escape))*""#, mode(..))]
    #[regex(r"'([^'\\\n\r]|(?&escape))*'", mode(..))]
    Str,
    #[regex("(?&regex)", mode(..), not_after(
        Name, PrivateName, Number, BigInt, Str, Regex, Template, TemplateTail,
        False, Null, Super, This, True, RParen, RBracket, RBrace, PlusPlus, MinusMinus
    ))]
    // Only a parser enters this mode.
    #[regex("(?&regex)", mode = Operand, pop, priority = 1, allow(unreachable))]
    Regex,

    #[regex("`(?&text)`", mode(..))]
    Template,
    #[regex(r"`(?&text)\$\{", mode(..), push = Substitution)]
    TemplateHead,
    #[regex(r"\}(?&text)\$\{", mode = Substitution)]
    TemplateMiddle,
    #[regex(r"\}(?&text)`", mode = Substitution, pop)]
    TemplateTail,
    #[token("{")]
    #[token("{", mode(Substitution, Braces), push = Braces)]
    LBrace,
    #[token("}")]
    #[token("}", mode = Braces, pop)]
    RBrace,

    #[token("/", mode(..))]
    Slash,
    #[token("/=", mode(..))]
    SlashEq,
    #[token("?", mode(..))]
    Question,
    // `a?.5:1` is a conditional.
    #[token("?.", mode(..), not_followed_by = "[0-9]")]
    QuestionDot,

    #[token("break", mode(..), not_after(Dot, QuestionDot))] Break,
    #[token("case", mode(..), not_after(Dot, QuestionDot))] Case,
    #[token("catch", mode(..), not_after(Dot, QuestionDot))] Catch,
    #[token("class", mode(..), not_after(Dot, QuestionDot))] Class,
    #[token("const", mode(..), not_after(Dot, QuestionDot))] Const,
    #[token("continue", mode(..), not_after(Dot, QuestionDot))] Continue,
    #[token("debugger", mode(..), not_after(Dot, QuestionDot))] Debugger,
    #[token("default", mode(..), not_after(Dot, QuestionDot))] Default,
    #[token("delete", mode(..), not_after(Dot, QuestionDot))] Delete,
    #[token("do", mode(..), not_after(Dot, QuestionDot))] Do,
    #[token("else", mode(..), not_after(Dot, QuestionDot))] Else,
    #[token("export", mode(..), not_after(Dot, QuestionDot))] Export,
    #[token("extends", mode(..), not_after(Dot, QuestionDot))] Extends,
    #[token("false", mode(..), not_after(Dot, QuestionDot))] False,
    #[token("finally", mode(..), not_after(Dot, QuestionDot))] Finally,
    #[token("for", mode(..), not_after(Dot, QuestionDot))] For,
    #[token("function", mode(..), not_after(Dot, QuestionDot))] Function,
    #[token("if", mode(..), not_after(Dot, QuestionDot))] If,
    #[token("import", mode(..), not_after(Dot, QuestionDot))] Import,
    #[token("in", mode(..), not_after(Dot, QuestionDot))] In,
    #[token("instanceof", mode(..), not_after(Dot, QuestionDot))] Instanceof,
    #[token("new", mode(..), not_after(Dot, QuestionDot))] New,
    #[token("null", mode(..), not_after(Dot, QuestionDot))] Null,
    #[token("return", mode(..), not_after(Dot, QuestionDot))] Return,
    #[token("super", mode(..), not_after(Dot, QuestionDot))] Super,
    #[token("switch", mode(..), not_after(Dot, QuestionDot))] Switch,
    #[token("this", mode(..), not_after(Dot, QuestionDot))] This,
    #[token("throw", mode(..), not_after(Dot, QuestionDot))] Throw,
    #[token("true", mode(..), not_after(Dot, QuestionDot))] True,
    #[token("try", mode(..), not_after(Dot, QuestionDot))] Try,
    #[token("typeof", mode(..), not_after(Dot, QuestionDot))] Typeof,
    #[token("var", mode(..), not_after(Dot, QuestionDot))] Var,
    #[token("void", mode(..), not_after(Dot, QuestionDot))] Void,
    #[token("while", mode(..), not_after(Dot, QuestionDot))] While,
    #[token("with", mode(..), not_after(Dot, QuestionDot))] With,

    #[token("(", mode(..))] LParen,
    #[token(")", mode(..))] RParen,
    #[token("[", mode(..))] LBracket,
    #[token("]", mode(..))] RBracket,
    #[token(",", mode(..))] Comma,
    #[token(";", mode(..))] Semi,
    #[token(":", mode(..))] Colon,
    #[token(".", mode(..))] Dot,
    #[token("...", mode(..))] Ellipsis,
    #[token("=>", mode(..))] Arrow,
    #[token("~", mode(..))] Tilde,
    #[token("!", mode(..))] Bang,
    #[token("++", mode(..))] PlusPlus,
    #[token("--", mode(..))] MinusMinus,
    #[token("&&", mode(..))] AmpAmp,
    #[token("||", mode(..))] PipePipe,
    #[token("??", mode(..))] QuestionQuestion,
    #[token("+", mode(..))] Plus,
    #[token("-", mode(..))] Minus,
    #[token("*", mode(..))] Star,
    #[token("**", mode(..))] StarStar,
    #[token("%", mode(..))] Percent,
    #[token("^", mode(..))] Caret,
    #[token("&", mode(..))] Amp,
    #[token("|", mode(..))] Pipe,
    #[token("<<", mode(..))] Shl,
    #[token(">>", mode(..))] Shr,
    #[token(">>>", mode(..))] UShr,
    #[token("==", mode(..))] EqEq,
    #[token("!=", mode(..))] NotEq,
    #[token("===", mode(..))] EqEqEq,
    #[token("!==", mode(..))] NotEqEq,
    #[token("<", mode(..))] Lt,
    #[token(">", mode(..))] Gt,
    #[token("<=", mode(..))] Le,
    #[token(">=", mode(..))] Ge,
    #[token("=", mode(..))] Eq,
    #[token("+=", mode(..))] PlusEq,
    #[token("-=", mode(..))] MinusEq,
    #[token("*=", mode(..))] StarEq,
    #[token("**=", mode(..))] StarStarEq,
    #[token("%=", mode(..))] PercentEq,
    #[token("^=", mode(..))] CaretEq,
    #[token("&=", mode(..))] AmpEq,
    #[token("|=", mode(..))] PipeEq,
    #[token("<<=", mode(..))] ShlEq,
    #[token(">>=", mode(..))] ShrEq,
    #[token(">>>=", mode(..))] UShrEq,
    #[token("&&=", mode(..))] AmpAmpEq,
    #[token("||=", mode(..))] PipePipeEq,
    #[token("??=", mode(..))] QuestionQuestionEq,
}
