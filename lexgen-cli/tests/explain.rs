//! `lexgen explain`, and its page in a browser.

mod common;

use std::process::Command;

use common::{Sandbox, lexgen};
use serde_json::{Value, json};

const HOSTILE: &str = "</script><img src=x onerror=alert(1)><!--";

/// What the tests' scripts use to act on the page as a user would.
const HELPERS: &str = r##"
const all = (selector) => [...document.querySelectorAll(selector)];
const type = (text) => Object.assign(all("#input")[0], { value: text }).dispatchEvent(new Event("input"));
const press = (label) => all("button").find((button) => button.textContent === label).click();
const coloured = () => all("#tokens > span").map((span) => [span.className.includes("error") ? null : span.title, span.textContent]);
const seen = () => [all("#status")[0].textContent, all("#stepped .lit").map((lit) => lit.dataset.state ?? lit.dataset.edge ?? lit.cells[1].textContent)];
"##;

fn page(sandbox: &Sandbox, args: &[&str], input: &str) -> String {
    let outcome = sandbox.lexgen(&[&["explain"], args, &["-", "-o", "page.html"]].concat(), input);
    assert_eq!((outcome.status, &outcome.stdout[..]), (0, ""), "{}", outcome.stderr);
    std::fs::read_to_string(sandbox.path("page.html")).unwrap()
}

/// The value of `expression`, once `page` has loaded in Chromium.
fn browse(page: &str, expression: &str) -> Value {
    let script = format!(
        "<script>{{ {HELPERS} let result; try {{ result = {expression}; }} catch (error) {{ result = error.stack; }}
        document.body.replaceChildren('RESULT:' + encodeURIComponent(JSON.stringify(result)).replaceAll('%', ' %') + ':'); }}</script>"
    );
    let sandbox = Sandbox::new().with("page.html", format!("{page}{script}"));
    let mut chromium = Command::new(std::env::var_os("CHROMIUM").unwrap_or("chromium".into()));
    chromium.args(["--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-sync", "--dump-dom"]);
    chromium.args(["--disable-background-networking", "--disable-component-update"]);
    // Chromium refuses to start as root with its sandbox on.
    #[cfg(unix)]
    if std::os::unix::fs::MetadataExt::uid(&sandbox.path("page.html").metadata().unwrap()) == 0 {
        chromium.arg("--no-sandbox");
    }
    chromium.arg(format!("--user-data-dir={}", sandbox.path("profile").display()));
    let output = chromium
        .arg(format!("file://{}", sandbox.path("page.html").display()))
        .output()
        .expect("chromium should be on PATH");
    let dom = String::from_utf8(output.stdout).unwrap();
    let encoded = dom.split("RESULT:").nth(1).and_then(|rest| rest.split(':').next());
    let mut parts = encoded.unwrap_or_else(|| panic!("{}", String::from_utf8_lossy(&output.stderr))).split(" %");
    let mut bytes = parts.next().unwrap().as_bytes().to_vec();
    parts.for_each(|part| {
        bytes.extend([u8::from_str_radix(&part[..2], 16).unwrap()].into_iter().chain(part[2..].bytes()))
    });
    serde_json::from_slice(&bytes).unwrap()
}

#[test]
fn the_page_has_every_stage_and_fetches_nothing() {
    let page = page(&Sandbox::new(), &["-e", "(a|b)*abb"], "");
    for stage in ["nfa", "dfa", "min", "partitions", "pairs", "positions", "direct"] {
        assert!(page.contains(&format!("<section id=\"{stage}\">")), "{stage}");
    }
    assert_eq!((page.matches("<svg").count(), page.matches("<table").count()), (6, 9));
    assert!(page.contains("default-src 'none'") && !page.contains("src=") && !page.contains("url("));
    assert_eq!(page.matches("href=").count(), page.matches("href=\"#").count());
}

#[test]
fn a_stage_that_cannot_be_shown_leaves_the_others() {
    let page = page(&Sandbox::new(), &["-e", "<.*?>"], "");
    assert_eq!(page.matches("Not shown: `&lt;.*?&gt;` has a lazy repeat").count(), 2);
    assert_eq!(page.matches("<svg").count(), 4);
}

#[test]
fn a_bad_spec_writes_no_page_and_a_huge_input_is_cut() {
    let sandbox = Sandbox::new();
    assert_eq!(sandbox.lexgen(&["explain", "-e", "(", "-o", "page.html"], "").status, 2);
    assert!(!sandbox.path("page.html").exists());
    let huge = lexgen(&["explain", "-e", "a", "-"], "€".repeat(100_000));
    assert!(huge.status == 0 && huge.stderr.contains("a page holds at most"), "{}", huge.stderr);
    assert_eq!((huge.stdout.matches("8364").count(), huge.stdout.matches("65533").count()), ((256 << 10) / 3, 0));
}

/// The rows of the rules and the definitions, with `|` between cells.
fn listing(sandbox: &Sandbox, args: &[&str]) -> Vec<String> {
    let page = page(sandbox, args, "");
    let rules = page.split("<section id=\"rules\">").nth(1).unwrap().split("</section>").next().unwrap();
    let rows = rules.split("<tr><td>").skip(1).map(|row| row.split("</td></tr>").next().unwrap());
    let entities = [("</td><td>", "|"), ("&quot;", "\""), ("&lt;", "<"), ("&gt;", ">"), ("&amp;", "&")];
    rows.map(|row| entities.iter().fold(row.to_owned(), |row, (entity, text)| row.replace(entity, text))).collect()
}

#[test]
fn each_rule_is_shown_as_its_file_spells_it() {
    let lex =
        "D  [0-9]\n%x TEXT\n%%\n{D}+\t{\n\treturn NUM; }\n\"<\"  BEGIN(TEXT);\n<TEXT>x  { BEGIN(0); return X; }\n";
    let derive =
        "#[derive(Lexer)]\n#[lexer(subpattern d = \"[0-9]\", skip = \" \")]\nenum T {\n#[regex(r\"(?&d)\", pop)] A }";
    let table = "lexer! { enum T; let d = \"1\";\nregex(\"(?&d)\") => A [pop], \"b\" => B }";
    let sandbox =
        Sandbox::new().with("a.rules", "digit = 0 - 9\r\n[; ,]\r\nnum: digit+ (\\L | E)\r\n").with("a.l", lex);
    let sandbox = sandbox.with("a.rs", derive).with("b.rs", table).with("c.rs", "lexer!(enum T from \"a.l\");");

    let rules = ["punc|2|[; ,]", "num|3|num: digit+ (\\L | E)", "skip||\\s+", "1|digit = 0 - 9"];
    assert_eq!(listing(&sandbox, &["a.rules"]), rules);
    assert_eq!(listing(&sandbox, &["a.rules", "--rule", "num"]), ["num|3|num: digit+ (\\L | E)", "1|digit = 0 - 9"]);
    let rules = [
        "NUM|4|{D}+ {\n  return NUM; }|INITIAL|",
        "skip|6|\"<\"  BEGIN(TEXT);|INITIAL|switch to TEXT",
        "X|7|<TEXT>x  { BEGIN(0); return X; }|TEXT|switch to INITIAL",
        "1|D  [0-9]",
    ];
    assert_eq!(listing(&sandbox, &["a.l"]), rules);
    assert!(listing(&sandbox, &["c.rs"]).contains(&"1|D  [0-9]".to_owned()));
    let rules = ["skip|2|skip = \" \"|", "A|4|#[regex(r\"(?&d)\", pop)]|pop", "2|subpattern d = \"[0-9]\""];
    assert_eq!(listing(&sandbox, &["a.rs"]), rules);
    assert_eq!(
        listing(&sandbox, &["b.rs"]),
        ["A|2|regex(\"(?&d)\") => A [pop]|pop", "B|2|\"b\" => B|", "1|let d = \"1\""]
    );
}

#[test]
#[ignore = "needs Chromium"]
fn each_change_of_mode_is_shown_as_it_is_made() {
    let spec = r#"#[derive(Lexer)] #[lexer(modes(Text, Tag), otherwise(mode = Tag, pop))] enum Token {
        #[token("%", mode = Text, more, push = Tag)] #[token("a", mode = Text, switch = Default)] A }"#;
    let page = page(&Sandbox::new().with("a.rs", spec), &["a.rs", "--start", "Text"], "%a");
    let session =
        "[1, 2, 3].map(() => (press('Next token'), [seen()[0], all('#modes span').map((box) => box.textContent)]))";
    let expected = json!([
        [
            "State 1 has no edge on \"a\". Keep \"%\" as the start of the next token. Then push Tag: the mode is now Tag.",
            ["Text", "Tag"]
        ],
        ["No rule matches, so the same text is tried in another mode. Then pop: the mode is now Text.", ["Text"]],
        ["The input ends. Token A \"%a\". Then switch to Default: the mode is now Default.", ["Default"]],
    ]);
    assert_eq!(browse(&page, session), expected);
}

#[test]
#[ignore = "needs Chromium"]
fn typed_text_is_coloured_and_can_be_stepped_through() {
    let page = page(&Sandbox::new(), &["-e", "a", "-e", "a+bc"], "abc");
    let session = "[coloured(), (type('ab'), coloured()), seen(),
        ...['Step', 'Step', 'Step', 'Next token', 'Back', 'Restart'].map((button) => (press(button), seen()))]";
    let expected = json!([
        [["a+bc", "abc"]],
        [["a", "a"], [null, "b"]],
        ["Start in state 0.", ["start 0", "0"]],
        ["Read \"a\": state 0 → 1. Last accepting state: 1 (a).", ["0 1", "1"]],
        ["Read \"b\": state 1 → 3. Last accepting state: 1 (a).", ["1 3", "3"]],
        ["The input ends. Fall back to state 1, giving back \"b\". Token a \"a\".", ["1"]],
        ["State 0 has no edge on \"b\". Error \"b\": no rule matches.", []],
        ["Start in state 0.", ["start 0", "0"]],
        ["Start in state 0.", ["start 0", "0"]],
    ]);
    assert_eq!(browse(&page, session), expected);
}

#[test]
#[ignore = "needs Chromium"]
fn markup_in_patterns_and_input_stays_text() {
    let pattern = HOSTILE.replace(['(', ')'], ".");
    let page = page(&Sandbox::new(), &["-e", &pattern], HOSTILE);
    let found = browse(
        &page,
        "[coloured(), all('#input')[0].value, all('h1')[0].textContent, all('img').length, all('section').length]",
    );
    assert_eq!(found, json!([[[pattern, HOSTILE]], HOSTILE, pattern, 0, 9]));
}

#[test]
#[ignore = "needs Chromium"]
fn a_large_automaton_is_stepped_through_its_table() {
    let page = page(&Sandbox::new(), &["-e", "a{450}"], "aa");
    let found = browse(&page, "[all('svg').length, (press('Step'), seen()), all('#pairs .note')[0].textContent]");
    let refusal = "Not shown: the DFA has 451 states, and this stage shows at most 400.";
    assert_eq!(found, json!([0, ["Read \"a\": state 0 → 1. No state has accepted yet.", ["1"]], refusal]));
}

const RUST: &str = r##"
#[derive(Lexer)]
#[lexer(modes(Text), recovery = "run")]
enum Token {
    #[regex("[ \n]")] Space,
    #[nested("(*", "*)")] Comment,
    #[regex("<.*?>")] Tag,
    #[token("(")] Open,
    #[token("if", ignore(case))] If,
    #[regex(r"\p{L}+", followed_by = r" *\(")] Call,
    #[regex(r"\p{L}+")] Name,
    #[regex(r"\b1+", not_followed_by = r"\.1")] Int,
    #[regex(r"(?m)^#.?$")] Directive,
    #[token("'", push = Text)] #[token("'", mode = Text, pop)] Quote,
    #[regex("[^']", mode = Text)] Char,
    #[token("*", pop)] Stray,
}"##;

const LEX: &str = "%x B\n%%\ni+/f+1 return I;\n^# { BEGIN(B); return HASH; }\n<B>1$ { BEGIN(INITIAL); return ONE; }\n\
    <B><<EOF>> return OPEN;\n<*>[\\x80-\\xFF]+ return HIGH;\n<*>.|\\n return ANY;\n";

const OPTIONS: &str = r##"
#[derive(Lexer)]
#[lexer(modes(A, B), mode_depth = 3, otherwise(mode = B, pop), trivia(Space), recovery = "run")]
enum Token {
    #[regex("[ \n]", mode(..))] Space,
    #[token("#", mode(Default, A), more)] #[regex(r"\p{L}", mode(Default, A))] Letter,
    #[token("1", after(Letter))] Index,
    #[token("1", mode(..), not_after(Letter))] Number,
    #[delimited(r"'(?<mark>[if]*?|\B1)f?", "${mark}>")] Long,
    #[nested("(*", "*)")] Comment,
    #[regex(r"\(\*[i1.]", priority = 1)] Pragma,
    #[token("(", mode(Default, A), push = A)] Open,
    #[token("<", mode = A, pop, push = B)] #[token("<", more, push = B)] Angle,
    #[token(">", mode(..), pop = 2)] Close,
    #[token(".", mode(A, B), pop, switch = A)] Dot,
    #[token(end_of_input, mode = A, pop)] Unclosed,
    #[token(end_of_input, after(Letter))] End,
}"##;

const ACTIONS: &str = "%x B C\n%%\n# yymore();\nif+ { yyless(1); return I; }\n1+\\. { yyless(yyleng - 1); return N; }\n\
    \\? { yyerror(\"no\"); }\n' { yyless(0); BEGIN(B); }\n<B>'[if]* { BEGIN(0); return Q; }\n> { yyless(0); yy_pop_state(); }\n\
    <INITIAL,B>\\< { saved = YY_START; BEGIN(C); }\n<C>[1>] BEGIN(saved);\n<*>[()*] return yytext[0];\n\
    <*>[\\x80-\\xFF]+ return HIGH;\n<*>.|\\n return ANY;\n";

const PREFIX: &str = r#"#[derive(Lexer)] #[lexer(recovery = "prefix")] enum Token { #[regex("[fi ]+1")] A }"#;

#[test]
#[ignore = "needs Chromium"]
fn the_page_finds_the_tokens_that_run_does() {
    let parts = ["(*", "*)", "(", "<", ">", "i", "f", "IF", "é", "𝒜", " ", "\n", "1", "1", ".", "#", "'", "?"];
    let mut random = fastrand::Rng::with_seed(1);
    for (name, spec) in [("a.rs", RUST), ("a.l", LEX), ("prefix.rs", PREFIX), ("options.rs", OPTIONS), ("b.l", ACTIONS)]
    {
        let sandbox = Sandbox::new().with(name, spec);
        let mut inputs = vec!["iiff1\n#1\n(* (* *) *) f (".to_owned()];
        inputs.extend((0..40).map(|_| (0..25).map(|_| parts[random.usize(..parts.len())]).collect::<String>()));
        // An opener that is never closed takes the rest, so short inputs reach the end in more ways.
        inputs.extend((0..40).map(|_| (0..4).map(|_| parts[random.usize(..parts.len())]).collect::<String>()));
        let found = browse(
            &page(&sandbox, &[name], ""),
            &format!("{}.map((text) => (type(text), coloured().filter(([name]) => name !== 'skip')))", json!(inputs)),
        );
        for (index, input) in inputs.iter().enumerate() {
            let lines = sandbox.lexgen(&["run", name, "-", "--format", "json"], input).stdout;
            let tokens = lines.lines().map(|line| serde_json::from_str::<Value>(line).unwrap());
            assert_eq!(
                found[index],
                tokens.map(|token| json!([token["kind"], token["text"]])).collect::<Value>(),
                "{name}: {input:?}"
            );
        }
    }
}
