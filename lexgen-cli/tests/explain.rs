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
fn a_bad_spec_or_a_huge_input_writes_no_page() {
    let sandbox = Sandbox::new();
    assert_eq!(sandbox.lexgen(&["explain", "-e", "(", "-o", "page.html"], "").status, 2);
    assert!(!sandbox.path("page.html").exists());
    assert!(lexgen(&["explain", "-e", "a", "-"], "a".repeat(300_000)).stderr.contains("a page holds at most"));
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

const PREFIX: &str = r#"#[derive(Lexer)] #[lexer(recovery = "prefix")] enum Token { #[regex("[fi ]+1")] A }"#;

#[test]
#[ignore = "needs Chromium"]
fn the_page_finds_the_tokens_that_run_does() {
    let parts = ["(*", "*)", "(", "<", ">", "i", "f", "IF", "é", "𝒜", " ", "\n", "1", "1", ".", "#", "'", "?"];
    let mut random = fastrand::Rng::with_seed(1);
    for (name, spec) in [("a.rs", RUST), ("a.l", LEX), ("prefix.rs", PREFIX)] {
        let sandbox = Sandbox::new().with(name, spec);
        let mut inputs = vec!["iiff1\n#1\n(* (* *) *) f (".to_owned()];
        inputs.extend((0..40).map(|_| (0..25).map(|_| parts[random.usize(..parts.len())]).collect::<String>()));
        let found =
            browse(&page(&sandbox, &[name], ""), &format!("{}.map((text) => (type(text), coloured()))", json!(inputs)));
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
