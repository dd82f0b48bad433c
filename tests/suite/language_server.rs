//! `slsfmt lsp`, over the real protocol.

use std::io::{BufRead, BufReader, Read, Write};
use std::process::{Child, ChildStdout, Stdio};

use crate::common::{BINARY, Sandbox};
use serde_json::{Value, json};

struct Editor {
    server: Child,
    replies: BufReader<ChildStdout>,
    sandbox: Sandbox,
    /// The diagnostics that were published last.
    diagnostics: Value,
    /// The messages that came before the answer to a request.
    shown: Vec<String>,
}

impl Editor {
    fn start() -> Self {
        let mut command = crate::common::command(BINARY);
        let mut server = command
            .args(["lsp", "--stdio", "--clientProcessId=1"])
            .env("LC_ALL", "C")
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .spawn()
            .unwrap();
        let replies = BufReader::new(server.stdout.take().unwrap());
        Self {
            server,
            replies,
            sandbox: Sandbox::with(&[]),
            diagnostics: Value::Null,
            shown: Vec::new(),
        }
    }

    fn with(text: &str) -> Self {
        let capabilities = json!({"textDocument": {
            "hover": {"contentFormat": ["markdown"]},
            "codeAction": {"codeActionLiteralSupport": {}},
            "documentSymbol": {"hierarchicalDocumentSymbolSupport": true},
        }, "workspace": {"didChangeWatchedFiles": {"dynamicRegistration": true}}});
        Self::able_to(capabilities, text)
    }

    fn able_to(capabilities: Value, text: &str) -> Self {
        let mut editor = Self::start();
        let offer = editor.request("initialize", json!({"capabilities": capabilities}));
        assert_eq!(offer["result"]["capabilities"]["hoverProvider"], true);
        editor.open(text);
        editor
    }

    /// On Windows it has a drive letter, spelled as VS Code does.
    fn uri(&self) -> String {
        let path =
            self.sandbox.path("").display().to_string().replace('\\', "/").replace(':', "%3A");
        format!("file:///{}/mi%20a%C3%B1o/a.sls", path.trim_matches('/'))
    }

    fn formatted(&mut self, text: &str, feature: &str, params: Value) -> String {
        self.open(text);
        let (mut units, edits): (Vec<_>, _) =
            (text.encode_utf16().collect(), self.ask(feature, params));
        let offset = |position: &Value| {
            let lines =
                text.split_inclusive('\n').take(position["line"].as_u64().unwrap() as usize);
            lines.map(|line| line.encode_utf16().count()).sum::<usize>()
                + position["character"].as_u64().unwrap() as usize
        };
        for edit in edits.as_array().unwrap().iter().rev() {
            let new = edit["newText"].as_str().unwrap();
            let old: Vec<_> = units
                .splice(
                    offset(&edit["range"]["start"])..offset(&edit["range"]["end"]),
                    new.encode_utf16(),
                )
                .collect();
            let changed = String::from_utf16(&old).unwrap() + new;
            assert!(
                changed.chars().all(|each| each.is_whitespace() || "()".contains(each)),
                "{edit}"
            );
        }
        String::from_utf16(&units).unwrap()
    }

    fn send(&mut self, body: impl AsRef<[u8]>) {
        let header = format!("Content-Length: {}\r\n\r\n", body.as_ref().len());
        self.server
            .stdin
            .as_mut()
            .unwrap()
            .write_all(&[header.as_bytes(), body.as_ref()].concat())
            .unwrap();
    }

    fn receive(&mut self) -> Value {
        serde_json::from_slice(&self.receive_bytes()).unwrap()
    }

    fn receive_bytes(&mut self) -> Vec<u8> {
        let mut header = String::new();
        (0..2).for_each(|_| _ = self.replies.read_line(&mut header).unwrap());
        let mut body =
            vec![0; header.trim().strip_prefix("Content-Length: ").unwrap().parse().unwrap()];
        self.replies.read_exact(&mut body).unwrap();
        body
    }

    fn notify(&mut self, method: &str, params: Value) {
        self.send(json!({"jsonrpc": "2.0", "method": method, "params": params}).to_string());
    }

    fn request(&mut self, method: &str, params: Value) -> Value {
        self.send(
            json!({"jsonrpc": "2.0", "id": 7, "method": method, "params": params}).to_string(),
        );
        let mut reply = self.receive();
        while reply["method"] == "window/showMessage" {
            self.shown.push(reply["params"]["message"].to_string());
            reply = self.receive();
        }
        assert_eq!(reply["id"], 7);
        reply
    }

    fn open(&mut self, text: &str) {
        self.notify("textDocument/didOpen", json!({"textDocument": {"uri": self.uri(), "languageId": "sls", "version": 1, "text": text}}));
        self.diagnostics = self.receive()["params"]["diagnostics"].take();
    }

    fn change(&mut self, change: Value) {
        self.notify(
            "textDocument/didChange",
            json!({"textDocument": {"uri": self.uri(), "version": 2}, "contentChanges": [change]}),
        );
        self.diagnostics = self.receive()["params"]["diagnostics"].take();
    }

    fn ask(&mut self, feature: &str, mut params: Value) -> Value {
        params["textDocument"] = json!({"uri": self.uri()});
        let mut reply = self.request(&format!("textDocument/{feature}"), params);
        if reply["error"].is_null() {
            reply["result"].take()
        } else {
            reply["error"]["message"].take()
        }
    }

    fn at(&mut self, feature: &str, line: u32, character: u32) -> Value {
        self.ask(feature, json!({"position": {"line": line, "character": character}}))
    }

    fn rename(&mut self, line: u32, character: u32, name: &str) -> Value {
        self.ask(
            "rename",
            json!({"position": {"line": line, "character": character}, "newName": name}),
        )
    }
}

impl Drop for Editor {
    fn drop(&mut self) {
        drop(self.server.stdin.take());
        let _ = self.server.wait();
    }
}

fn range(line: u32, start: u32, end: u32) -> Value {
    json!({"start": {"line": line, "character": start}, "end": {"line": line, "character": end}})
}

/// The member at `pointer` of each item.
fn each(items: &Value, pointer: &str) -> Value {
    items.as_array().unwrap().iter().map(|item| item.pointer(pointer).unwrap().clone()).collect()
}

#[test]
fn diagnostics_follow_the_typing_with_utf16_positions() {
    let mut editor = Editor::with("print(1);\r\ns = \"ñ😀\"; print(s + true);");
    assert_eq!(each(&editor.diagnostics, "/range"), json!([range(1, 17, 25)]));
    assert_eq!(
        editor.diagnostics[0]["relatedInformation"][2],
        json!({
            "location": {"uri": editor.uri(), "range": range(1, 4, 9)}, "message": "`s` is STRING because of this"
        })
    );
    editor.change(json!({"range": range(1, 21, 25), "text": "1 / 0"}));
    assert_eq!(
        (each(&editor.diagnostics, "/code"), each(&editor.diagnostics, "/severity")),
        (json!(["W0509"]), json!([2]))
    );
    editor.change(json!({"text": "print(1);"}));
    assert_eq!(editor.diagnostics, json!([]));
    editor.change(json!({"text": "print("}));
    editor.notify("textDocument/didClose", json!({"textDocument": {"uri": editor.uri()}}));
    assert_eq!(editor.receive()["params"]["diagnostics"], json!([]));
}

#[test]
fn formatting_needs_only_a_parse_and_honours_the_configuration() {
    let mut editor = Editor::with(";");
    editor.sandbox.write("mi año/slsfmt.toml", "style = 'course'\nindent = 2");
    let formatted = editor.formatted("\u{FEFF}if(1)a=\"😀\";\r\nb=2;", "formatting", json!({}));
    assert_eq!(formatted, "\u{FEFF}if (1)\r\n  a = \"😀\";\r\nb = 2;\r\n");
    editor.sandbox.write("mi año/slsfmt.toml", "line-ending = 'lf'");
    assert_eq!(
        editor.formatted("a = 1;\r\nb = 2;\r\n", "formatting", json!({})),
        "a = 1;\nb = 2;\n"
    );
    editor.open("a = 1;\n");
    assert_eq!(editor.ask("formatting", json!({})), json!([]));
    editor.open("a = ;");
    assert_eq!(editor.ask("formatting", json!({})), Value::Null);
    editor.sandbox.write("mi año/slsfmt.toml", "stile = 1");
    assert!(editor.ask("formatting", json!({})).as_str().unwrap().contains("unknown key `stile`"));
}

#[test]
fn hover_and_hints_give_the_type_at_that_point() {
    let mut editor = Editor::with("v = [1];\nv[0] = 0.5; r = {f: v};\nprint(r.f);\nx = r.f[0] + ;");
    let cases = [
        ((0, 0), "v: VECTOR(INT)"),
        ((1, 21), "v: VECTOR(FLOAT)"),
        ((1, 8), "FLOAT"),
        ((2, 2), "print(x) -> VOID"),
        ((2, 8), "f: VECTOR(FLOAT)"),
        ((3, 4), "r: REGISTER{f: VECTOR(FLOAT)}"),
    ];
    for ((line, character), text) in cases {
        assert_eq!(
            editor.at("hover", line, character)["contents"]["value"],
            format!("```sls\n{text}\n```")
        );
    }
    assert_eq!(editor.at("hover", 0, 2), Value::Null);
    let hints = editor.ask("inlayHint", json!({"range": range(1, 0, 99)}));
    assert_eq!(each(&hints, "/label"), json!([": FLOAT", ": REGISTER{f: VECTOR(FLOAT)}"]));
    assert_eq!(each(&hints, "/position/character"), json!([4, 13]));
}

#[test]
fn navigation_tells_variables_from_fields() {
    let mut editor =
        Editor::with("print(\"😀 n\"); n = 1; # n\nr = {n: true ? n : 0};\nn = r.n; RES = n +");
    assert_eq!(editor.at("definition", 2, 15)["range"], range(0, 15, 16));
    assert_eq!(editor.at("definition", 2, 6)["range"], range(1, 5, 6));
    let uses = json!([range(0, 15, 16), range(1, 15, 16), range(2, 0, 1), range(2, 15, 16)]);
    assert_eq!(each(&editor.at("references", 1, 15), "/range"), uses);
    let uri = editor.uri();
    assert_eq!(each(&editor.rename(2, 1, "count")["changes"][&uri], "/range"), uses);
    assert_eq!(
        each(&editor.rename(1, 5, "r")["changes"][&uri], "/range"),
        json!([range(1, 5, 6), range(2, 6, 7)])
    );
    assert_eq!(editor.rename(2, 0, "r"), "`r` is already in use");
    assert_eq!(editor.rename(2, 0, "While"), "`While` is not a valid name");
    assert_eq!(editor.at("prepareRename", 2, 10), Value::Null);
    assert_eq!(each(&editor.ask("documentSymbol", json!({})), "/name"), json!(["n", "r", "res"]));
}

#[test]
fn completion_works_on_half_typed_code() {
    let mut editor = Editor::with(
        "people = [{name: \"a\", home: {city: 1}}];\nx = people[0].;\npeople[1 + 1].home.ci\nprint(peo # note",
    );
    assert_eq!(each(&editor.at("completion", 1, 14), "/label"), json!(["name", "home"]));
    assert_eq!(each(&editor.at("completion", 2, 21), "/label"), json!(["city"]));
    let words = each(&editor.at("completion", 3, 9), "/label");
    assert!(
        ["people", "x", "capitalizar", "while"]
            .iter()
            .all(|&word| words.as_array().unwrap().contains(&word.into()))
    );
    assert_eq!(
        [editor.at("completion", 3, 14), editor.at("completion", 0, 19)],
        [json!([]), json!([])]
    );
}

#[test]
fn semantic_tokens_are_relative_and_split_at_line_ends() {
    let mut editor = Editor::with("if (r.f) s = \"😀\nb\"; # c");
    let expected = [
        [0, 0, 2, 3, 0],
        [0, 4, 1, 0, 0],
        [0, 2, 1, 1, 0],
        [0, 3, 1, 0, 0],
        [0, 2, 1, 6, 0],
        [0, 2, 3, 5, 0],
        [1, 0, 2, 5, 0],
        [0, 4, 3, 7, 0],
    ];
    assert_eq!(editor.ask("semanticTokens/full", json!({}))["data"], json!(expected.concat()));
}

#[test]
fn quick_fixes_mend_the_evident_mistakes() {
    let mut editor = Editor::with("contador = 1\nprint(contdor + 1);\nprint(true&&false);");
    let pointer = format!("/edit/changes/{}/0", editor.uri().replace('~', "~0").replace('/', "~1"));
    for (line, span, text) in [
        (0, range(0, 12, 12), ";"),
        (1, range(1, 6, 13), "contador"),
        (2, range(2, 10, 12), " AND "),
    ] {
        let asked = json!({"range": range(line, 0, 0), "context": {"only": ["quickfix"]}});
        let actions = editor.ask("codeAction", asked);
        assert_eq!(each(&actions, &pointer), json!([{"range": span, "newText": text}]));
    }
}

#[test]
fn only_for_neovim_does_the_edit_that_leaves_a_final_line_end_reach_the_next_line() {
    for (text, last_line) in [("a = 1;", 0), ("a = 1;  ", 0), ("a = 1;\n  ", 1)] {
        let end_for = |name: &str| {
            let mut editor = Editor::start();
            editor.request("initialize", json!({"capabilities": {}, "clientInfo": {"name": name}}));
            editor.open(text);
            editor.ask("formatting", json!({}))[0]["range"]["end"].take()
        };
        assert_eq!(end_for("Neovim"), json!({"line": last_line + 1, "character": 0}));
        let length = text.lines().last().unwrap().len();
        assert_eq!(end_for("kate"), json!({"line": last_line, "character": length}));
    }
}

#[test]
fn a_warning_that_formatting_erases_or_a_range_makes_is_shown_once() {
    let mut editor = Editor::with("a = 3;\nif (a > 2)\n  a = 1;\n  a = 0;\n");
    (0..2).for_each(|_| assert!(editor.ask("formatting", json!({})).is_array()));
    let [message] = &editor.shown[..] else { panic!("{:?}", editor.shown) };
    assert!(message.contains("hides a probable bug") && message.contains("W0527 at line 4"));

    editor.open("a = 3;\nif (a > 1) {\n\tif (a > 2)\n\t\ta = 1;\n\ta = 0;\n}\n");
    editor.ask("formatting", json!({}));
    assert_eq!(editor.shown.len(), 1);
    editor.open("a = 3;\nif (a > 1) {\nif (a > 2)\n\ta = 1;\na = 0;\n}\n");
    editor.ask("rangeFormatting", json!({"range": range(4, 0, 6)}));
    assert!(
        editor.shown[1].contains("only these lines") && editor.shown[1].contains("W0527 at line 5")
    );
}

#[test]
fn only_a_certain_fix_is_preferred_and_fix_all_applies_just_those() {
    let mut editor = Editor::with("v = [1]\nprint(len(v));\nprint(v[0] <> 1);");
    let preferred = [0, 1].map(|line| {
        editor.ask("codeAction", json!({"range": range(line, 0, 0)}))[0]["isPreferred"].take()
    });
    assert_eq!(preferred, [true, false]);
    let edits = json!([
        {"range": range(0, 7, 7), "newText": ";"},
        {"range": range(2, 11, 13), "newText": "!="},
    ]);
    let kind = "source.fixAll.slsfmt";
    for only in [json!(["source"]), json!(["source.fixAll"]), json!([kind]), Value::Null] {
        let asked = json!({"range": range(0, 0, 0), "context": {"only": only}});
        let actions = editor.ask("codeAction", asked);
        let last = actions.as_array().unwrap().last().unwrap();
        assert_eq!((&last["kind"], &last["edit"]["changes"][editor.uri()]), (&json!(kind), &edits));
    }
    let other = json!({"range": range(0, 0, 0), "context": {"only": ["source.fixAll.ruff"]}});
    assert_eq!(editor.ask("codeAction", other), json!([]));
}

#[test]
fn bad_requests_get_errors_and_the_server_goes_on() {
    let mut editor = Editor::start();
    assert_eq!(editor.request("shutdown", Value::Null)["error"]["code"], -32002);
    editor.request("initialize", json!({"locale": "es-AR"}));
    for (body, code) in [("{not json", -32700), ("[1]", -32600)] {
        editor.send(body);
        assert_eq!(editor.receive()["error"]["code"], code);
    }
    write!(editor.server.stdin.as_mut().unwrap(), "Content-Length: 99999999999999\r\n\r\n")
        .unwrap();
    editor.notify("textDocument/didOpen", json!(5));
    assert_eq!(editor.request("no/such", json!({}))["error"]["code"], -32601);
    assert_eq!(
        editor.request("textDocument/hover", json!({"position": 1}))["error"]["code"],
        -32602
    );
    editor.open("a = 1");
    assert!(editor.diagnostics[0]["message"].as_str().unwrap().starts_with("falta `;`"));
    assert_eq!(editor.at("definition", 99, 99), Value::Null);
    editor.request("shutdown", Value::Null);
    assert_eq!(editor.request("textDocument/hover", json!({}))["error"]["code"], -32600);
    editor.notify("exit", Value::Null);
    assert_eq!(editor.server.wait().unwrap().code(), Some(0));
}

#[test]
fn every_feature_answers_at_every_stage_of_typing() {
    let program = "r = {ñ: [1.5], s: \"😀\n\"}; # c\nfor (i = 0; i < 2; i++) r.s += r.ñ[i];";
    let mut editor = Editor::with(&"(".repeat(5000));
    for (end, _) in program.char_indices() {
        editor.change(json!({"text": program[..end]}));
        let (line, last) = program[..end].split('\n').enumerate().last().unwrap();
        let params = json!({
            "textDocument": {"uri": editor.uri()},
            "position": {"line": line, "character": last.encode_utf16().count()},
            "range": range(line as u32, 0, 99),
        });
        for feature in [
            "hover",
            "completion",
            "definition",
            "references",
            "inlayHint",
            "codeAction",
            "documentSymbol",
            "semanticTokens/full",
            "formatting",
        ] {
            assert_eq!(
                editor.request(&format!("textDocument/{feature}"), params.clone())["error"],
                Value::Null,
                "{feature} at {end}"
            );
        }
    }
}

#[test]
fn the_edits_of_formatting_give_what_the_command_does() {
    let mut editor = Editor::with(";");
    editor.sandbox.write(
        "mi año/slsfmt.toml",
        "style = 'modern'\nline-width = 30\nremove-parens = true\ntypecheck = false",
    );
    for text in
        (0..100).map(|seed| crate::properties::grammar::scattered(seed, true).replace('\r', ""))
    {
        assert_eq!(
            editor.formatted(&text, "formatting", json!({})),
            editor.sandbox.slsfmt_in("mi año", "-", &text).success()
        );
    }
}

#[test]
fn range_formatting_takes_the_whole_statements_that_are_touched_and_nothing_else() {
    let (mut editor, text) =
        (Editor::with(";"), "a=1;b=2;\nif(a>b){\n   c=1;  \n\nd=[1,\n2];\n}\ne=3;");
    let lines = |first, last| json!({"start": {"line": first, "character": 0}, "end": {"line": last, "character": 0}});
    let cases = [
        (range(0, 5, 6), "a=1;b = 2;\nif(a>b){\n   c=1;  \n\nd=[1,\n2];\n}\ne=3;"),
        (lines(2, 3), "a=1;b=2;\nif(a>b){\n\tc = 1;\n\nd=[1,\n2];\n}\ne=3;"),
        (range(5, 1, 1), "a=1;b=2;\nif(a>b){\n   c=1;  \n\n\td = [1, 2];\n}\ne=3;"),
        (range(6, 0, 1), "a=1;b=2;\nif(a > b){\n\tc = 1;\n\td = [1, 2];\n}\ne=3;"),
        (lines(3, 4), &text.replace("\n\n", "\n")),
    ];
    for (range, expected) in cases {
        assert_eq!(editor.formatted(text, "rangeFormatting", json!({"range": range})), expected);
    }
}

#[test]
fn no_edit_comes_from_a_text_that_may_be_stale() {
    let mut editor = Editor::with("a=1;");
    let change = json!({"method": "textDocument/didChange", "params": {"textDocument": {"uri": editor.uri()}, "contentChanges": [{"text": "b=2; # HERE"}]}}).to_string();
    let (before, after) = change.split_once("HERE").unwrap();
    for damage in [&b"\xF1"[..], br"\ud83d", b"\"", b"\",\"range\":\""] {
        editor.send([before.as_bytes(), damage, after.as_bytes()].concat());
        editor.receive();
        assert_eq!(editor.ask("formatting", json!({})), Value::Null);
        assert!(editor.rename(0, 0, "z").is_string());
        editor.change(json!({"text": "c=3;"}));
        assert!(editor.ask("formatting", json!({})).is_array());
    }
}

#[test]
fn an_excluded_file_is_left_alone_once_the_configuration_says_so() {
    let mut watching = Editor::with("a=1");
    watching.notify("initialized", json!({}));
    assert_eq!(watching.receive()["method"], "client/registerCapability");
    for (mut editor, watches) in [(watching, true), (Editor::able_to(json!({}), "a=1"), false)] {
        assert_ne!(editor.diagnostics, json!([]));
        editor.sandbox.write("slsfmt.toml", "exclude = ['mi año']");
        if watches {
            editor.notify("workspace/didChangeWatchedFiles", json!({"changes": []}));
        }
        assert_eq!(editor.receive()["params"]["diagnostics"], json!([]));
        editor.open("a=1;");
        assert_eq!(editor.ask("formatting", json!({})), Value::Null);
    }
}

#[test]
fn a_plain_editor_gets_plain_answers() {
    let mut editor = Editor::able_to(json!({"workspace": {"applyEdit": true}}), "a = 1");
    assert_eq!(
        editor.at("hover", 0, 0)["contents"],
        json!({"kind": "plaintext", "value": "a: INT"})
    );
    assert_eq!(editor.ask("documentSymbol", json!({}))[0]["location"]["range"], range(0, 0, 1));
    let command = editor.ask("codeAction", json!({"range": range(0, 5, 5)}))[0].take();
    editor.send(
        json!({"id": 7, "method": "workspace/executeCommand", "params": command}).to_string(),
    );
    assert_eq!(editor.receive()["params"]["edit"]["changes"][editor.uri()][0]["newText"], ";");
}

#[test]
fn a_field_is_not_renamed_if_that_would_show() {
    let cases = [
        ("x = {a: 1, b: 2}; y = {a: 2, b: 1}; print(x < y);", "z", false),
        ("x = {a: 1, b: 2}; y = {a: 2, b: 1}; print(x < y);", "aa", true),
        ("x = {a: 1, b: 2}; print(x == x); print(x.a);", "z", true),
        ("x = {a: 1}; print([{r: x}]);", "z", false),
        ("x = {a: 1}; if (x.a > 1) x = 2; return x;", "z", false),
        ("res.a = 1;", "z", false),
    ];
    for (program, name, is_allowed) in cases {
        let column = program.find('a').unwrap() as u32;
        assert_eq!(
            Editor::with(program).rename(0, column, name).is_object(),
            is_allowed,
            "{program}"
        );
    }
}

#[test]
fn line_ends_that_are_pasted_into_an_empty_document_are_kept() {
    let mut editor = Editor::with("");
    let start = json!({"line": 0, "character": 0});
    editor.change(
        json!({"range": {"start": start, "end": start}, "text": "a = 1; b = a;\r\nprint(b);\r\n"}),
    );
    assert_eq!(editor.ask("formatting", json!({}))[0]["newText"], "\r\n");
}

#[test]
fn a_configuration_that_the_editor_does_not_watch_is_read_again() {
    let mut editor = Editor::with("a = 1;");
    assert_eq!(editor.diagnostics[0]["code"], "W0506");
    editor.sandbox.write("new", "allow = ['W0506']");
    std::fs::rename(editor.sandbox.path("new"), editor.sandbox.path("slsfmt.toml")).unwrap();
    assert_eq!(editor.receive()["params"]["diagnostics"], json!([]));
}

#[test]
#[cfg(target_os = "linux")]
#[ignore = "takes hundreds of megabytes"]
fn a_megabyte_of_short_lines_takes_less_than_200_megabytes() {
    let mut editor = Editor::with(&"a=1;\n".repeat(200_000));
    let (start, end) =
        (json!({"line": 0, "character": 0}), json!({"line": 200_000, "character": 0}));
    let params = json!({"textDocument": {"uri": editor.uri()}, "position": start, "range": {"start": start, "end": end}, "newName": "b"});
    for feature in ["formatting", "references", "rename", "semanticTokens/full"] {
        let method = format!("textDocument/{feature}");
        editor.send(
            json!({"jsonrpc": "2.0", "id": 7, "method": method, "params": params}).to_string(),
        );
        assert!(editor.receive_bytes().len() > 1_000_000, "{feature}");
    }
    let kilobytes = crate::common::peak_kilobytes(&editor.server);
    assert!(kilobytes < 200_000, "{kilobytes} KB");
}
