//! The library behind the page. A request and its answer are JSON, as `web/protocol.ts` gives them,
//! with offsets in UTF-16 units.

mod running;
mod steps;

use std::ops::ControlFlow;

use serde_json::{Value, json};
use slsfmt::ide::{self, Edit, Lesson, Snapshot, Span};
use slsfmt::{Code, DumpOptions, Language, Options, Report, Rules, Stage, Style};
use wasm_bindgen::prelude::wasm_bindgen;

/// More text than this is of no use on a page.
const MOST_SHOWN_BYTES: usize = 200_000;

struct Request<'a> {
    text: &'a str,
    options: Options,
    language: Language,
    /// The UTF-16 offset of each byte, and of the end.
    units: Vec<u32>,
}

#[wasm_bindgen]
pub fn answer(request: &str) -> String {
    let fields: Value = serde_json::from_str(request).unwrap_or_default();
    let request = Request::new(&fields);
    let answer = match fields["ask"].as_str().unwrap_or_default() {
        "problems" => request.problems(request.snapshot().report()),
        "hover" => request.hover(fields["offset"].as_u64().unwrap_or(0)),
        "lesson" => {
            let code = fields["code"].as_str().and_then(|code| code.parse().ok());
            json!(code.map(|code| request.lesson(code)))
        }
        "file" => request.file(&fields["bytes"]),
        "formatting" => request.formatting(),
        "formatted" => request.shown(|show| {
            slsfmt::format(request.text, &request.for_layout()).map(|text| _ = show(&text))
        }),
        "run" => request.run(),
        "tokens" => request.stage(Stage::TokensWithPositions),
        "steps" => request.steps(false),
        "allSteps" => request.steps(true),
        "tree" => request.tree(),
        "types" => request.stage(Stage::Typed),
        "symbols" => request.symbols(),
        _ => request.stage(Stage::Tac),
    };
    answer.to_string()
}

impl<'a> Request<'a> {
    fn new(fields: &'a Value) -> Self {
        let text = fields["text"].as_str().unwrap_or_default();
        let mut options = Options::default();
        options.style = match fields["style"].as_str() {
            Some("course") => Style::Course,
            Some("modern") => Style::Modern,
            _ => Style::Classic,
        };
        options.rules = if fields["rules"] == "course" { Rules::Course } else { Rules::Classic };
        let language =
            if fields["language"] == "es" { Language::Spanish } else { Language::English };
        let mut units = vec![0];
        for character in text.chars() {
            let end = units[units.len() - 1] + character.len_utf16() as u32;
            units.resize(units.len() + character.len_utf8(), end);
        }
        Self { text, options, language, units }
    }

    fn problems(&self, report: &Report) -> Value {
        let language = self.language;
        let problems = report.diagnostics().iter().map(|diagnostic| {
            let fixes = ide::fixes_of(diagnostic, language).into_iter().map(|fix| {
                let changes = self.changes(fix.edits);
                json!({"title": fix.title, "changes": changes, "isCertain": fix.is_certain})
            });
            let related = ide::related_to(diagnostic).into_iter().map(|(span, label)| {
                let [from, to] = self.ends(span);
                json!({"from": from, "to": to, "line": label.start().line, "message": label.message(language)})
            });
            let [from, to] = self.ends(ide::span_of(diagnostic));
            json!({
                "from": from,
                "to": to,
                "line": diagnostic.start().line,
                "severity": diagnostic.severity().to_string(),
                "code": diagnostic.code().as_str(),
                "message": diagnostic.message(language),
                "help": diagnostic.help(language),
                "related": related.collect::<Value>(),
                "fixes": fixes.collect::<Value>(),
            })
        });
        problems.collect()
    }

    fn hover(&self, unit: u64) -> Value {
        let offset = self.units.partition_point(|&each| u64::from(each) <= unit).saturating_sub(1);
        json!(ide::hover(&self.snapshot(), offset as u32).map(|(span, text)| {
            let [from, to] = self.ends(span);
            json!({"from": from, "to": to, "text": text})
        }))
    }

    fn formatting(&self) -> Value {
        json!(ide::formatting(self.text, &self.options, None, false).map(|formatting| {
            let changes = self.changes(formatting.edits);
            json!({"changes": changes, "erased": self.problems(&formatting.warnings.erased)})
        }))
    }

    /// Without what is about the command.
    fn lesson(&self, code: Code) -> Value {
        let Lesson { title, prose, command, examples } = Lesson::on(code, self.language);
        let paragraphs = prose.split("\n\n").map(|paragraph| paragraph.replace('\n', " "));
        let paragraphs = paragraphs.filter(|each| !each.contains("`slsfmt") && !names_flag(each));
        let examples = examples.into_iter().filter(|_| command != "sh");
        json!({
            "title": title,
            "paragraphs": paragraphs.collect::<Value>(),
            "examples": examples.map(|(heading, text)| json!([heading, text])).collect::<Value>(),
        })
    }

    /// It is decoded as the command would decode it.
    fn file(&self, bytes: &Value) -> Value {
        let bytes = bytes.as_array().into_iter().flatten().filter_map(Value::as_u64);
        match ide::text_of_file(&bytes.map(|byte| byte as u8).collect::<Vec<_>>()) {
            Ok(text) => json!({"text": text}),
            Err(report) => json!({"refusal": report.diagnostics()[0].message(self.language)}),
        }
    }

    fn tree(&self) -> Value {
        let mut listing = self.stage(Stage::Ast);
        let spans = ide::node_spans(&self.snapshot()).into_iter().take(MOST_SHOWN_BYTES);
        listing["spans"] = spans.map(|span| json!(self.ends(span))).collect();
        listing
    }

    /// The command's heading is English in any language, since programs read it.
    fn symbols(&self) -> Value {
        let mut listing = self.stage(Stage::Symbols);
        if self.language == Language::Spanish {
            let table = listing["text"].as_str().unwrap_or_default().replacen("TYPE", "TIPO", 1);
            listing["text"] = table.replacen("LINE:COLUMN", "LÍNEA:COLUMNA", 1).into();
        }
        listing
    }

    fn stage(&self, stage: Stage) -> Value {
        let mut wanted = DumpOptions::default();
        wanted.partial = true;
        self.shown(|show| slsfmt::dump_with(self.text, stage, &self.options, &wanted, show))
    }

    fn shown(
        &self,
        work: impl FnOnce(&mut dyn FnMut(&str) -> ControlFlow<()>) -> Result<(), Report>,
    ) -> Value {
        let mut shown = String::new();
        let mut room = MOST_SHOWN_BYTES;
        let ending = work(&mut |text| take(&mut room, text, &mut shown));
        let failure = ending.err().map(|report| in_each_language(&report));
        json!({"text": shown, "isCut": room == 0, "failure": failure})
    }

    /// As in an editor, whatever parses is formatted.
    fn for_layout(&self) -> Options {
        let mut options = self.options.clone();
        options.typecheck = false;
        options
    }

    fn snapshot(&self) -> Snapshot {
        Snapshot::new(self.text.into(), self.options.clone())
    }

    fn changes(&self, edits: Vec<Edit>) -> Value {
        let change = |Edit { span, text }| {
            let [from, to] = self.ends(span);
            json!({"from": from, "to": to, "insert": text})
        };
        edits.into_iter().map(change).collect()
    }

    fn ends(&self, span: Span) -> [u32; 2] {
        [span.start, span.end].map(|offset| self.units[offset as usize])
    }
}

/// As `--binary` does, but not `i--` or `--` alone.
fn names_flag(text: &str) -> bool {
    text.split("--").skip(1).any(|rest| rest.bytes().take_while(u8::is_ascii_lowercase).count() > 2)
}

/// Adds to `kept` as much of `text` as there is room for.
fn take(room: &mut usize, text: &str, kept: &mut String) -> ControlFlow<()> {
    let end = (0..=text.len().min(*room)).rfind(|&end| text.is_char_boundary(end)).unwrap_or(0);
    kept.push_str(&text[..end]);
    *room = room.saturating_sub(text.len());
    if *room == 0 { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
}

/// So that the page can change its language without running the program again.
fn in_each_language(report: &Report) -> Value {
    let [en, es] = [Language::English, Language::Spanish].map(|each| report.render("sls", each));
    json!({"en": en, "es": es})
}
