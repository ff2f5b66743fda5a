//! The server, as an editor sees it over its standard input and output.

use std::io::{BufRead, BufReader, Read, Write};
use std::process::{Child, ChildStdout, Command, Stdio};

use serde_json::{Value, json};

const URI: &str = "file:///main.rs";

type Range = std::ops::Range<(u32, u32)>;

/// It frames its own messages, and so shares no code with the server.
struct Client {
    server: Child,
    output: BufReader<ChildStdout>,
    capabilities: Value,
    requests: u32,
}

impl Client {
    fn open(encodings: Option<&[&str]>, text: &str) -> Self {
        let mut command = Command::new(env!("CARGO_BIN_EXE_lexgen-language-server"));
        let mut server = command.stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap();
        let output = BufReader::new(server.stdout.take().unwrap());
        let mut client = Self { server, output, capabilities: Value::Null, requests: 0 };
        let offer = json!({"capabilities": {"general": {"positionEncodings": encodings}}});
        client.capabilities = client.request("initialize", offer)["result"]["capabilities"].take();
        client.notify("initialized", json!({}));
        let document = json!({"uri": URI, "languageId": "rust", "version": 0, "text": text});
        client.notify("textDocument/didOpen", json!({"textDocument": document}));
        client
    }

    fn send(&mut self, message: Value) {
        let (body, input) = (message.to_string(), self.server.stdin.as_mut().unwrap());
        write!(input, "Content-Length: {}\r\n\r\n{body}", body.len()).unwrap();
    }

    fn notify(&mut self, method: &str, params: Value) {
        self.send(json!({"jsonrpc": "2.0", "method": method, "params": params}));
    }

    fn request(&mut self, method: &str, params: Value) -> Value {
        self.requests += 1;
        self.send(json!({"jsonrpc": "2.0", "id": self.requests, "method": method, "params": params}));
        let headers: Vec<_> = (&mut self.output).lines().map(Result::unwrap).take_while(|it| !it.is_empty()).collect();
        let length = headers.iter().find_map(|line| line.strip_prefix("Content-Length: ")).expect("the server answers");
        let mut body = vec![0; length.parse().unwrap()];
        self.output.read_exact(&mut body).unwrap();
        let response: Value = serde_json::from_slice(&body).unwrap();
        assert_eq!(response["id"], self.requests);
        response
    }

    fn change(&mut self, changes: &[(Option<Range>, &str)]) {
        let change = |(range, text): &(Option<Range>, _)| json!({"range": range.clone().map(json_of), "text": text});
        let changes: Vec<_> = changes.iter().map(change).collect();
        let document = json!({"uri": URI, "version": self.requests});
        self.notify("textDocument/didChange", json!({"textDocument": document, "contentChanges": changes}));
    }

    /// Each token as `line:start-end type`.
    fn colours(&mut self, range: Option<Range>) -> Vec<String> {
        let method = format!("textDocument/semanticTokens/{}", if range.is_some() { "range" } else { "full" });
        let mut response = self.request(&method, json!({"textDocument": {"uri": URI}, "range": range.map(json_of)}));
        let data: Vec<usize> = serde_json::from_value(response["result"]["data"].take()).unwrap();
        let types = &self.capabilities["semanticTokensProvider"]["legend"]["tokenTypes"];
        let (mut line, mut start) = (0, 0);
        let describe = |token: &[usize]| {
            (line, start) = (line + token[0], token[1] + if token[0] == 0 { start } else { 0 });
            format!("{line}:{start}-{} {}", start + token[2], types[token[3]].as_str().unwrap())
        };
        data.chunks(5).map(describe).collect()
    }

    fn exit(mut self) -> Option<i32> {
        self.notify("exit", Value::Null);
        self.server.wait().unwrap().code()
    }
}

fn json_of(range: Range) -> Value {
    let position = |(line, character)| json!({"line": line, "character": character});
    json!({"start": position(range.start), "end": position(range.end)})
}

#[test]
fn edits_in_utf16_positions_change_the_colours() {
    let mut client = Client::open(None, "let s = \"🦀\"; x\r\n");
    assert_eq!(client.capabilities["positionEncoding"], "utf-16");
    assert_eq!(client.capabilities["textDocumentSync"]["change"], 2);
    let start = ["0:0-3 keyword", "0:4-5 variable", "0:6-7 operator"];
    assert_eq!(client.colours(None), [&start[..], &["0:8-12 string", "0:14-15 variable"]].concat());

    // The second change counts in the text that the first left.
    client.change(&[(Some((0, 11)..(0, 11)), "🦀"), (Some((0, 16)..(0, 17)), "42\n'a")]);
    let rest = ["0:8-14 string", "0:16-18 number", "1:0-2 typeParameter"];
    assert_eq!(client.colours(None), [start, rest].concat());

    client.change(&[(None, "fn")]);
    assert_eq!(client.colours(None), ["0:0-2 keyword"]);
}

#[test]
fn the_first_known_encoding_of_the_client_is_used() {
    for (encoding, end) in [("utf-8", 8), ("utf-16", 5), ("utf-32", 4)] {
        let mut client = Client::open(Some(&["latin-1", encoding, "utf-16"]), "\"é🦀\"a");
        assert_eq!(client.capabilities["positionEncoding"], encoding);
        client.change(&[(Some((0, end)..(0, end + 1)), "+")]);
        assert_eq!(client.colours(None), [format!("0:0-{end} string"), format!("0:{end}-{} operator", end + 1)]);
    }
}

#[test]
fn a_token_that_spans_lines_is_split() {
    let mut client = Client::open(None, "a 🦀\r\n\nb\rc */ 1");
    client.change(&[(Some((0, 2)..(0, 2)), "/*")]);
    let expected = ["0:0-1 variable", "0:2-6 comment", "2:0-1 comment", "3:0-4 comment", "3:5-6 number"];
    assert_eq!(client.colours(None), expected);
}

#[test]
fn an_edit_out_of_bounds_is_clamped() {
    let mut client = Client::open(None, "a\r\n\"🦀\"");
    client.change(&[
        (Some((0, 50)..(0, u32::MAX)), "bc"),
        (Some((7, 7)..(u32::MAX, u32::MAX)), " 1"),
        // Inside the crab, and then backwards.
        (Some((1, 2)..(1, 2)), "x"),
        (Some((0, 1)..(0, 0)), "1 "),
    ]);
    assert_eq!(client.colours(None), ["0:0-1 number", "0:2-4 variable", "1:0-5 string", "1:6-7 number"]);
}

#[test]
fn any_range_gives_the_tokens_that_overlap_it() {
    let mut client = Client::open(None, "one two\n3 4");
    assert_eq!(client.colours(Some((0, 5)..(1, 2))), ["0:4-7 variable", "1:0-1 number"]);
    assert_eq!(client.colours(Some((u32::MAX, u32::MAX)..(0, 99))), ["1:0-1 number", "1:2-3 number"]);
    assert_eq!(client.colours(Some((9, 9)..(99, 0))), [""; 0]);
}

#[test]
fn it_goes_on_after_a_message_that_it_cannot_serve() {
    let mut client = Client::open(None, "a");
    client.notify("textDocument/didChange", json!({"textDocument": 1}));
    assert_eq!(client.request("textDocument/hover", json!({}))["error"]["code"], -32601);
    assert_eq!(client.request("textDocument/semanticTokens/full", json!({}))["error"]["code"], -32602);
    assert_eq!(client.colours(None), ["0:0-1 variable"]);

    let document = json!({"textDocument": {"uri": URI}});
    client.notify("textDocument/didClose", document.clone());
    client.change(&[(None, "b")]);
    assert_eq!(client.request("textDocument/semanticTokens/full", document).get("result"), Some(&Value::Null));
}

#[test]
fn it_exits_with_success_only_after_a_shutdown() {
    let mut client = Client::open(None, "");
    client.request("shutdown", Value::Null);
    assert_eq!([client.exit(), Client::open(None, "").exit()], [Some(0), Some(1)]);
}
