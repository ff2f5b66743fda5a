//! What the C actions of a Lex file become. The tests in `flex/` check some of it against flex itself.

mod common;

use common::Sandbox;
use common::lex::{messages, run, stream, tokens};

const ACTIONS: &str = include_str!("data/actions.l");
const INPUT: &str = include_str!("data/actions.in");

/// Each class, or `error`, from a file that raises no warning.
fn classes(spec: &str, input: &str) -> String {
    let run = Sandbox::new().with("x.l", spec).lexgen(&["run", "x.l", "-", "--format=classes"], input);
    assert_eq!(run.stderr, "", "{spec}");
    Vec::from_iter(run.stdout.lines().map(|line| line.split(" in :").next().unwrap())).join(" ")
}

#[test]
fn a_whole_scanner_is_followed() {
    let run = run(ACTIONS, INPUT);
    assert_eq!(
        stream(&run),
        "IFWORD:if NAME:ab CALL:f kind:! '(':( NAME:x ASSIGN:= kind:- NUMBER:1 UNIT: ')':) BLANK:_ BLANK:_ NUMBER:12 \
         UNIT: NAME:a TEXT:a TEXT:/c error at 1:46:? error at 1:47:? error at 1:48:# error at 1:54:"
    );
    assert_eq!(messages(&run)[0], "warning: cannot follow the value of this return --> x.l:19:49");
    assert!(
        run.stderr.contains("error: unexpected end of input") && !run.stderr.contains("note: at"),
        "{}",
        run.stderr
    );
}

#[test]
fn where_nothing_is_returned_a_rule_that_uses_its_match_is_a_token() {
    for (action, class) in [
        (r#"printf("An integer: %s (%ld)\n", yytext, n);"#, "integer"),
        (r#"fprintf(yyout, "%-8s is a real number\n", yytext);"#, "real_number"),
        (r#"{ n++; printf("<%s, %s>", "ID", yytext); }"#, "ID"),
        (r#"std::cout << "word " << YYText() << std::endl;"#, "word"),
        ("if (verbose) puts(yytext);", "letter"),
        ("ECHO;", "letter"),
        ("add(yytext);", "letter"),
        ("emit(NAME, yytext);", "NAME"),
        ("SHOW(Name);", "Name"),
        ("++stats.words;", "words"),
        ("{ chars += yyleng; words = words + 1; }", "words"),
        ("count[WORD]++;", "WORD"),
    ] {
        let head = "%{\n#define SHOW(k) puts(#k)\n%}\nletter [a-z]\n%%\n";
        let spec = format!(
            "{head}{{letter}}+ {action}\n\\n chars++;\n\" \" ;\n[0-9]+ ECHO;\n<<EOF>> puts(\"end\"); return 0;"
        );
        assert_eq!(classes(&spec, "ab 1\n"), format!("{class} [0-9]+ chars"), "{action}");
    }
}

#[test]
fn a_rule_that_complains_or_exits_is_an_error() {
    let head = "%{\n#define OOPS puts(\"Illegal character\")\nvoid stop(void) { exit(2); }\n%}\n%%\na return A;\n";
    for action in [
        r#"yyerror("no");"#,
        "{ exit(EXIT_FAILURE); }",
        "abort();",
        r#"{ fprintf(stderr, "what is %c?", *yytext); return -1; }"#,
        r#"YY_FATAL_ERROR("no");"#,
        r#"printf("Unrecognized character: %s\n", yytext);"#,
        r#"{ std::cerr << "no"; yyterminate(); }"#,
        r#"driver.error(*yylloc, "no");"#,
        r#"throw yy::parser::syntax_error(loc, "no");"#,
        r#"printf("What is %s?", yytext);"#,
        "bad_character(*yytext);",
        "lex_errors++;",
        "OOPS;",
        "stop();",
    ] {
        assert_eq!(classes(&format!("{head}. {action}"), "a?a"), "A error A", "{action}");
    }
}

#[test]
fn a_stray_byte_that_goes_to_an_unknown_function_gets_a_warning() {
    let run = run("%%\na return A;\n\" \" count();\n. report(yytext);", "a ?");
    assert_eq!(messages(&run), ["warning: cannot follow what this call does with a stray byte --> x.l:4:3"]);
    assert_eq!(tokens("%%\na return A;\n. ECHO;", "a?"), "A:a");
}

#[test]
fn ordinary_actions_raise_no_alarm() {
    let head = "%{\n#define TRACE(s) fprintf(stderr, s)\nenum { id = 300 };\nint size(char *input) { return *input; }\n%}\n%%\na return A;\n";
    for (action, expected) in [
        ("{ lines++; ECHO; size(yytext); }", "A"),
        (r#"TRACE("blank");"#, "A"),
        (r#"fprintf(stderr, "warning: a tab");"#, "A"),
        ("{ errno = 0; if (ferror(yyin)) n++; }", "A"),
        (r#"{ if (yyleng > 9) yyerror("long"); return B; }"#, "A B"),
        (r#"{ yyerror("no"); return BAD; }"#, "A BAD"),
        ("{ yylval.id = 1; return id; }", "A id"),
        ("{ BEGIN(YY_START); yyless(yyleng); return yy::parser::make_B(loc); }", "A B"),
    ] {
        assert_eq!(classes(&format!("{head}b {action}"), "ab"), expected, "{action}");
    }
}

#[test]
fn the_first_byte_names_its_token() {
    for value in
        ["yytext[0]", "*yytext", "(int)(unsigned char) *yytext", "(yytext[0])", "static_cast<int>(YYText()[0])"]
    {
        assert_eq!(classes(&format!("%%\n[a-z]+ return ID;\n.|\\n return {value};"), "a+'\n"), r"ID '+' '\'' '\n'");
    }
    assert_eq!(tokens("%option caseless\n%%\n[<>]=?|x return *yytext;", "<=>Xx"), "'<':<= '>':> 'X':X 'x':x");
    assert_eq!(tokens("%%\n^[+-] return *yytext;\n[+*]/a return *yytext;\n. ;", "--+*a"), "'-':- '*':*");
    let rust = Sandbox::new()
        .with("x.l", "%%\n[^+-]+ ;\n\"-\" return '-';\n. return *yytext;")
        .lexgen(&["convert", "x.l"], "");
    assert!(rust.stdout.ends_with("Minus,\n    /// `'+'`\n    #[regex(b\".\")]\n    Plus,\n}\n"), "{}", rust.stdout);
}

#[test]
fn the_files_own_macros_are_written_out() {
    for (definitions, action) in [
        ("#define T 258\n#define GIVE return T", "GIVE;"),
        ("#define SAVE(t) (yylval.token = t)", "return SAVE(T);"),
        (
            "#define ONE(t) do { \\\r\n n++; \\\r\n return (t); } while (0)\r\n#define TWO(a, t) ONE(t)",
            "TWO(f(1, 2), T);",
        ),
        ("#ifdef D\n#define R(t) { puts(#t); return t; }\n#else\n#define R(t) return t\n#endif", "R(T)"),
        ("#define A(x) n++; \\\n\n#define B(...) return __VA_ARGS__", "A(1) B(T);"),
        ("#define T T\nstatic int token(int n, int kind) { column += n; return kind; }", "return token(1, T);"),
    ] {
        assert_eq!(tokens(&format!("%{{\n{definitions}\n%}}\n%%\na {action}"), "a"), "T:a", "{definitions}");
    }
}

#[test]
fn macros_that_recurse_or_explode_get_a_warning() {
    let doubling: String = (0..60).map(|n| format!("#define M{n} M{0} M{0}\n", n + 1)).collect();
    for definitions in ["#define M0 M1\n#define M1 M0; M60\n", &doubling] {
        let run = run(&format!("%{{\n{definitions}#define M60 return T;\n%}}\n%%\na M0"), "a");
        assert!(messages(&run)[0].starts_with("warning: cannot follow `M0`"), "{}", run.stderr);
    }
}

#[test]
fn a_saved_start_condition_is_left_by_any_way_out() {
    let spec = "%x A C\n%%\na BEGIN(A);\nc { s = INITIAL; BEGIN(C); }\n<A>c { s = yystart(); BEGIN C; }\n\
                <C>e BEGIN(s);\n<C>q BEGIN(INITIAL);\nx return OUT;\n<A>x return IN;";
    assert_eq!(classes(spec, &format!("cexacex{}cex", "cqa".repeat(100))), "OUT IN IN");
}

#[test]
fn rules_that_hand_text_to_each_other_for_ever_get_a_warning() {
    let run = run("%x B\n%%\n[ab] { yyless(0); BEGIN(B); }\n<B>a return A;\n<B>. { yyless(0); BEGIN(0); }", "ab");
    assert_eq!(
        messages(&run),
        ["warning: a skip takes no text, and can lead back to its own mode for ever --> x.l:3:1"]
    );
}

#[test]
fn a_rule_that_takes_no_text_and_cannot_pop_moves_on() {
    assert_eq!(classes("%%\na { yyless(0); yy_pop_state(); }\nb return B;", "ab"), "error B");
}

#[test]
fn c_that_cannot_be_followed_gets_a_warning_with_its_line() {
    let head = "%x S\n%{\ntoken_t tok;\nint enter(int t) { BEGIN(S); return t; }\nvoid again(void) { unput('a'); }\n%}\n%%\n\
                b BEGIN(S); return B;\n";
    for (action, what, column, expected) in [
        ("if (x) return T;", "a conditional return", 8, "T:a"),
        ("if (x) { return U; } return T;", "a conditional return", 10, "T:a"),
        ("if (x) REJECT;", "a conditional `REJECT`", 8, ""),
        ("if (x) exit(1);", "a conditional error", 8, ""),
        ("yymore(); return T;", "a `yymore` in an action that makes a token", 1, "T:a"),
        ("yyless(n); return T;", "a `yyless` whose count is computed", 1, "T:a"),
        ("yyless(2); return T;", "a `yyless` whose count does not fit every match", 1, "T:a"),
        ("yyless(0); return T;", "a `yyless` of a whole match in the same start condition", 1, "T:a"),
        ("while (input() != 0) ;", "`input`", 8, ""),
        ("if (x) yybegin(S);", "a conditional `BEGIN`", 8, ""),
        ("BEGIN(saved);", "a `BEGIN` that names no declared start condition", 1, ""),
        ("yy_push_state(S); yy_push_state(S);", "a second change of start condition", 19, ""),
        ("if (x) break; return T;", "this `break`", 8, "T:a"),
        ("return (tok);", "the value of this return", 1, "tok:a"),
        ("K = f(); return K;", "the value of this return", 10, "K:a"),
        ("return 0;", "a return that ends the input", 1, ""),
        ("again();", "`again`", 1, ""),
        ("return enter(T);", "`enter`", 8, "T:a"),
        ("RETURN_TOKEN(T);", "`RETURN_TOKEN`", 1, ""),
    ] {
        let run = run(&format!("{head}a {{\n{action}\n}}\n"), "a");
        assert_eq!(messages(&run), [format!("warning: cannot follow {what} --> x.l:10:{column}")]);
        assert_eq!((run.status, stream(&run).as_str()), (0, expected), "{action}");
    }
}

#[test]
fn a_repeated_warning_is_given_once_with_its_lines() {
    let run = run("%%\r\na unput(1);\r\nb unput(2);\r\n\r\nc unput(3);\r\n", "");
    assert_eq!(messages(&run), ["warning: cannot follow `unput` --> x.l:2:3"]);
    assert!(run.stderr.contains("likewise at lines 3 and 5"), "{}", run.stderr);
}

#[test]
fn convert_keeps_unfollowed_c_as_a_comment() {
    let spec = "%%\na {\n\t\tunput('\u{202E}');\r\t\treturn A;\n\t}\nb return B;";
    let rust = Sandbox::new().with("x.l", spec).lexgen(&["convert", "x.l"], "").stdout;
    let comment = "    // Not all of this C is followed:\n    // {\n    //     unput('\\u{202e}');\n    //     return A;\n    // }\n";
    assert!(
        rust.contains(&format!("    /// `A`\n{comment}    #[token(b\"a\")]\n    A,\n    /// `B`\n    #[")),
        "{rust}"
    );
}

#[test]
fn the_command_reads_the_callbacks_that_convert_writes() {
    let sandbox = Sandbox::new().with("x.l", ACTIONS);
    let rust = sandbox.lexgen(&["convert", "x.l"], "").stdout;
    let sandbox = sandbox.with("x.rs", rust);
    let [lex, rust] = ["x.l", "x.rs"].map(|spec| sandbox.lexgen(&["run", spec, "-", "--format=json"], INPUT));
    let places =
        |json: &str| Vec::from_iter(json.lines().map(|line| line.split_once("\"text\"").unwrap().1.to_owned()));
    assert_eq!((places(&rust.stdout), rust.stderr.as_str()), (places(&lex.stdout), ""));
}

/// The expected text is what the first release printed.
#[test]
fn without_its_option_the_macro_gives_what_it_always_gave() {
    let sandbox =
        Sandbox::new().with("x.l", ACTIONS).with("x.rs", "lexer!(enum T from \"x.l\");").with("Cargo.toml", "");
    let run = sandbox.lexgen(&["run", "x.rs", "-", "--format=classes"], INPUT);
    let warnings = run.stderr.lines().filter(|line| line.starts_with("warning") || line.contains("note: "));
    let found: String = warnings.chain(run.stdout.lines()).map(|line| format!("{}\n", line.trim())).collect();
    assert_eq!(found, include_str!("data/actions-basic.txt"));
}

#[test]
fn the_option_needs_a_file() {
    let sandbox =
        Sandbox::new().with("x.rs", "#[derive(Lexer)] #[lexer(actions = \"full\")] enum T { #[token(\"a\")] A }");
    assert!(sandbox.lexgen(&["check", "x.rs"], "").stderr.starts_with("error: `actions` is for a Lex file"));
}
