//! Each request about a document: its parameters as offsets, and its answer as the protocol's JSON.

use std::cell::RefCell;

use serde_json::{Value, json};

use super::client::{APPLY_FIX, Client, FIX_ALL, QUICK_FIX};
use super::document::Document;
use super::host::Settings;
use super::json::Json;
use super::transport::Refusal;
use crate::diagnostics::{Code, Diagnostic, Language, Message, Report, Severity, say};
use crate::ide::{self, Class, Edit, Formatting, QuickFix, Snapshot};
use crate::source::{LineEnding, Span};

pub struct Features<'a> {
    pub document: &'a Document,
    pub settings: &'a Settings,
    pub client: Client,
    pub language: Language,
    /// What the user must be told besides the answer.
    pub news: RefCell<Vec<Message>>,
}

const MOST_LISTED: usize = 5;

impl Features<'_> {
    /// `feature` is the method without `textDocument/`.
    pub fn answer(&self, feature: &str, params: &Value) -> Result<Json, Refusal> {
        let (document, Settings { options, line_ending, is_excluded }) =
            (self.document, self.settings);
        let snapshot = || document.snapshot(options);
        let offset =
            || document.offset(&params["position"]).ok_or_else(|| Refusal::invalid("position"));
        let span = || document.span(&params["range"]).ok_or_else(|| Refusal::invalid("range"));
        let may_edit = document.is_exact && !is_excluded;
        Ok(match feature {
            "formatting" | "rangeFormatting" | "prepareRename" if !may_edit => Value::Null.into(),
            "codeAction" if !may_edit => json!([]).into(),
            "rename" if !may_edit => {
                return Err(Refusal::failed(say::not_edited().text(self.language)));
            }
            "formatting" => self.formatting(None, *line_ending),
            "rangeFormatting" => self.formatting(Some(span()?), None),
            "codeAction" => self.actions(&snapshot(), span()?, &params["context"]["only"]).into(),
            "hover" => {
                json!(ide::hover(&snapshot(), offset()?).map(|(span, text)| self.hover(span, text)))
                    .into()
            }
            "inlayHint" => {
                let hint = |(end, ty)| json!({"position": document.position(end), "label": format!(": {ty}"), "kind": 1});
                ide::type_hints(&snapshot(), span()?).into_iter().map(hint).collect()
            }
            "completion" => {
                ide::completions(&snapshot(), offset()?).into_iter().map(completion).collect()
            }
            "definition" => {
                json!(ide::definition(&snapshot(), offset()?).map(|span| document.location(span)))
                    .into()
            }
            "references" => {
                let spans = ide::references(
                    &snapshot(),
                    offset()?,
                    params["context"]["includeDeclaration"] != false,
                );
                spans
                    .map(|spans| {
                        spans.into_iter().map(|span| document.location(span)).collect::<Json>()
                    })
                    .into()
            }
            "prepareRename" => {
                json!(ide::renamable(&snapshot(), offset()?).map(|span| document.range(span)))
                    .into()
            }
            "rename" => {
                let name = params["newName"].as_str().ok_or_else(|| Refusal::invalid("newName"))?;
                let spans = ide::rename(&snapshot(), offset()?, name, self.language)
                    .map_err(Refusal::failed)?;
                let edits =
                    spans.into_iter().map(|span| Edit { span, text: name.to_owned() }).collect();
                Json::object(
                    "changes",
                    Json::object(&document.uri, document.text_edits(edits, None)),
                )
            }
            "documentSymbol" => {
                ide::symbols(&snapshot()).into_iter().map(|symbol| self.symbol(symbol)).collect()
            }
            "semanticTokens/full" => Json::object(
                "data",
                self.semantic_tokens(&snapshot()).into_iter().map(Value::from).collect(),
            ),
            _ => return Err(Refusal::unknown_method(feature)),
        })
    }

    fn formatting(&self, selection: Option<Span>, line_ending: Option<LineEnding>) -> Json {
        let document = self.document;
        let every_line_end = selection.is_none() && document.has_other_line_ends(line_ending);
        let formatting =
            ide::formatting(&document.text, &self.settings.options, selection, every_line_end);
        let edits = formatting.map(|Formatting { edits, warnings }| {
            self.news.borrow_mut().extend(
                [
                    listed(&warnings.erased).map(say::formatting_erased),
                    listed(&warnings.made).map(say::formatting_made),
                ]
                .into_iter()
                .flatten(),
            );
            document.text_edits::<Json>(edits, line_ending)
        });
        edits.into()
    }

    pub fn diagnostics(&self) -> Value {
        if self.settings.is_excluded {
            return json!([]);
        }
        let snapshot = self.document.snapshot(&self.settings.options);
        snapshot.report().diagnostics().iter().map(|each| self.diagnostic(each)).collect()
    }

    fn diagnostic(&self, diagnostic: &Diagnostic) -> Value {
        const UNNECESSARY: u8 = 1;
        let (document, language) = (self.document, self.language);
        let related = diagnostic.labels().iter().map(|label| {
            json!({"location": document.location(label.span), "message": label.message(language)})
        });
        let help = diagnostic
            .help(language)
            .map(|help| format!("\n{}: {help}", say::help().text(language)));
        let is_needless = matches!(diagnostic.code(), Code::Unreachable | Code::NeverRead);
        without_nulls(json!({
            "range": document.range(diagnostic.span),
            "severity": if diagnostic.severity() == Severity::Error { 1 } else { 2 },
            "code": diagnostic.code().as_str(),
            "source": "slsfmt",
            "message": diagnostic.message(language) + &help.unwrap_or_default(),
            "tags": is_needless.then_some([UNNECESSARY]),
            "relatedInformation": related.collect::<Value>(),
        }))
    }

    fn actions(&self, snapshot: &Snapshot, span: Span, only: &Value) -> Value {
        // A kind that is asked for includes those below it: `source` takes in `source.fixAll`.
        let is_asked_for = |kind: &str| {
            let includes = |asked: &str| {
                asked.is_empty() || format!("{kind}.").starts_with(&format!("{asked}."))
            };
            only.as_array().is_none_or(|kinds| kinds.iter().filter_map(Value::as_str).any(includes))
        };
        let mut actions = Vec::new();
        if is_asked_for(QUICK_FIX) {
            for QuickFix { title, edits, is_certain, diagnostic } in
                ide::quick_fixes(snapshot, span, self.language)
            {
                let about = json!({"kind": QUICK_FIX, "diagnostics": [self.diagnostic(diagnostic)], "isPreferred": is_certain});
                actions.extend(self.action(title, edits, about));
            }
        }
        if is_asked_for(FIX_ALL)
            && let edits = ide::fix_all(snapshot)
            && !edits.is_empty()
        {
            let title = say::fix_all().text(self.language);
            actions.extend(self.action(title, edits, json!({"kind": FIX_ALL})));
        }
        actions.into()
    }

    /// `about` with a title and an edit, or else a command, for an editor that takes only those.
    fn action(&self, title: String, edits: Vec<Edit>, mut about: Value) -> Option<Value> {
        let document = self.document;
        let edit = self.document.workspace_edit(edits);
        if self.client.takes_action_literals {
            (about["title"], about["edit"]) = (title.into(), edit);
            return Some(about);
        }
        let arguments = json!([document.uri, document.version, edit]);
        self.client
            .applies_edits
            .then(|| json!({"title": title, "command": APPLY_FIX, "arguments": arguments}))
    }

    fn hover(&self, span: Span, text: String) -> Value {
        let (kind, value) = if self.client.reads_markdown {
            ("markdown", format!("```sls\n{text}\n```"))
        } else {
            ("plaintext", text)
        };
        json!({"contents": {"kind": kind, "value": value}, "range": self.document.range(span)})
    }

    fn symbol(&self, ide::Symbol { name, span, ty }: ide::Symbol) -> Value {
        const VARIABLE: u8 = 13;
        let range = self.document.range(span);
        match self.client.nests_symbols {
            true => without_nulls(
                json!({"name": name, "detail": ty, "kind": VARIABLE, "range": range, "selectionRange": range}),
            ),
            false => {
                json!({"name": name, "kind": VARIABLE, "location": self.document.location(span)})
            }
        }
    }

    /// Five numbers for each token, which is cut at line ends since few editors take it otherwise.
    fn semantic_tokens(&self, snapshot: &Snapshot) -> Vec<u32> {
        let mut data = Vec::new();
        let mut previous = (0, 0);
        for (span, class) in ide::highlights(snapshot) {
            let mut start = span.start;
            for piece in self.document.text[span.range()].split('\n') {
                let (line, column) = self.document.line_and_column(start);
                start += piece.len() as u32 + 1;
                if !piece.is_empty() {
                    let from = if line == previous.0 { previous.1 } else { 0 };
                    data.extend([
                        line - previous.0,
                        column - from,
                        piece.encode_utf16().count() as u32,
                        class as u32,
                        0,
                    ]);
                    previous = (line, column);
                }
            }
        }
        data
    }
}

fn completion(ide::Completion { label, class, detail }: ide::Completion) -> Value {
    // The protocol's `CompletionItemKind`.
    const FUNCTION: u8 = 3;
    const FIELD: u8 = 5;
    const VARIABLE: u8 = 6;
    const KEYWORD: u8 = 14;
    let kind = match class {
        Class::Function => FUNCTION,
        Class::Field => FIELD,
        Class::Variable => VARIABLE,
        _ => KEYWORD,
    };
    without_nulls(json!({"label": label, "kind": kind, "detail": detail}))
}

/// The protocol leaves an optional member out.
fn without_nulls(mut object: Value) -> Value {
    object
        .as_object_mut()
        .into_iter()
        .for_each(|members| members.retain(|_, member| !member.is_null()));
    object
}

/// The code, the line and the headline of the first few warnings.
fn listed(report: &Report) -> Option<Message> {
    let shown = report.diagnostics().iter().take(MOST_LISTED);
    let items =
        shown.map(|each| say::warning_at_line(each.code(), each.start().line, each.headline()));
    let more = report.warning_count().checked_sub(MOST_LISTED).filter(|&count| count > 0);
    items.chain(more.map(say::more_not_shown)).reduce(say::comma_between)
}
