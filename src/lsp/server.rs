//! The life cycle, and which code answers which message.

use std::collections::HashMap;
use std::panic::{AssertUnwindSafe, catch_unwind};

use gen_lsp_types::{
    DidChangeTextDocumentParams, DidOpenTextDocumentParams, Position, Range,
    TextDocumentContentChangeEvent as Change, Uri,
};
use lsp_server::{ErrorCode, Message, Notification, Request, Response};
use serde::Serialize;
use serde::de::DeserializeOwned;
use serde_json::{Value, json};

use super::document::Document;
use super::{Host, completion, diagnostics, navigation, semantic_tokens, types};
use crate::analysis::Analysis;
use crate::diagnostics::{Language, say};
use crate::limits::with_stack_for;
use crate::syntax;

pub struct Server<'a> {
    host: Host<'a>,
    phase: Phase,
    documents: HashMap<Uri, Document>,
    /// The configuration error that the user has been told of.
    shown_error: Option<String>,
}

#[derive(Clone, Copy, PartialEq)]
enum Phase {
    Starting,
    Serving,
    ShutDown,
}

struct Refusal(ErrorCode, String);

type Answer = Result<Value, Refusal>;

impl<'a> Server<'a> {
    pub fn new(host: Host<'a>) -> Self {
        Self { host, phase: Phase::Starting, documents: HashMap::new(), shown_error: None }
    }

    pub fn is_shut_down(&self) -> bool {
        self.phase == Phase::ShutDown
    }

    /// The messages to send back. A fault while handling one message does not end the server.
    pub fn handle(&mut self, message: Message) -> Vec<Message> {
        with_stack_for(usize::MAX, || match message {
            Message::Request(Request { id, method, params }) => {
                let fault = |_| {
                    Err(Refusal(
                        ErrorCode::InternalError,
                        say::internal_fault().text(Language::English),
                    ))
                };
                let response =
                    match catch_unwind(AssertUnwindSafe(|| self.answer(&method, &params)))
                        .unwrap_or_else(fault)
                    {
                        Ok(result) => Response::new_ok(id, result),
                        Err(Refusal(code, reason)) => Response::new_err(id, code as i32, reason),
                    };
                vec![response.into()]
            }
            Message::Notification(Notification { method, params })
                if self.phase == Phase::Serving =>
            {
                catch_unwind(AssertUnwindSafe(|| {
                    self.take_notice(&method, &params).unwrap_or_default()
                }))
                .unwrap_or_default()
            }
            _ => Vec::new(),
        })
    }

    fn answer(&mut self, method: &str, params: &Value) -> Answer {
        match (self.phase, method) {
            (Phase::Starting, "initialize") => {
                if let Some(locale) =
                    params["locale"].as_str().filter(|_| self.host.follows_editor_locale)
                {
                    self.host.language = Language::of_locale(locale);
                }
                self.phase = Phase::Serving;
                Ok(
                    json!({"capabilities": capabilities(), "serverInfo": {"name": "slsfmt", "version": env!("CARGO_PKG_VERSION")}}),
                )
            }
            (Phase::Starting, _) => Err(Refusal(
                ErrorCode::ServerNotInitialized,
                "`initialize` must come first".to_owned(),
            )),
            (Phase::ShutDown, _) | (_, "initialize") => {
                Err(Refusal(ErrorCode::InvalidRequest, format!("it is too late for `{method}`")))
            }
            (Phase::Serving, "shutdown") => {
                self.phase = Phase::ShutDown;
                Ok(Value::Null)
            }
            (Phase::Serving, _) => self.answer_about_document(method, params),
        }
    }

    fn answer_about_document(&self, method: &str, params: &Value) -> Answer {
        let language = self.host.language;
        let document = || {
            let uri: Uri = read(&params["textDocument"]["uri"])?;
            self.documents
                .get(&uri)
                .ok_or_else(|| Refusal(ErrorCode::InvalidParams, format!("{uri} is not open")))
        };
        let settings = |document: &Document| {
            (self.host.settings_for)(document.path().as_deref())
                .map_err(|reason| reason.text(self.host.language))
        };
        let analysed = || {
            let document = document()?;
            let rules = settings(document).unwrap_or_default().options.rules;
            Ok::<_, Refusal>((
                document,
                Analysis::new(syntax::parse(&document.text), rules, |_, _| false),
            ))
        };
        let (position, range) =
            (|| read::<Position>(&params["position"]), || read::<Range>(&params["range"]));
        let failed = |reason| Refusal(ErrorCode::RequestFailed, reason);
        match method.strip_prefix("textDocument/").unwrap_or_default() {
            "formatting" => reply(document()?.formatting(&settings(document()?).map_err(failed)?)),
            "codeAction" => {
                let options = settings(document()?).unwrap_or_default().options;
                reply(diagnostics::quick_fixes(document()?, &options, range()?, language))
            }
            "hover" => reply(types::hover(&analysed()?, position()?)),
            "inlayHint" => reply(types::inlay_hints(&analysed()?, range()?)),
            "completion" => reply(completion::at(&analysed()?, position()?)),
            "definition" => reply(navigation::first_assignment(&analysed()?, position()?)),
            "references" => {
                let with_first = params["context"]["includeDeclaration"].as_bool().unwrap_or(true);
                reply(navigation::references(&analysed()?, position()?, with_first))
            }
            "prepareRename" => reply(navigation::renamable(&analysed()?, position()?)),
            "rename" => {
                let edit = navigation::rename(
                    &analysed()?,
                    position()?,
                    &read::<String>(&params["newName"])?,
                );
                reply(edit.map_err(|reason| failed(reason.text(language)))?)
            }
            "documentSymbol" => reply(navigation::symbols(&analysed()?)),
            "semanticTokens/full" => reply(semantic_tokens::of(document()?)),
            _ => Err(Refusal(ErrorCode::MethodNotFound, format!("unknown method `{method}`"))),
        }
    }

    /// A notification that is malformed or unknown cannot be answered, and is dropped.
    fn take_notice(&mut self, method: &str, params: &Value) -> Option<Vec<Message>> {
        let (uri, version, document) = match method {
            "textDocument/didOpen" => {
                let opened = read::<DidOpenTextDocumentParams>(params).ok()?.text_document;
                (opened.uri.clone(), Some(opened.version), Document::new(opened.uri, &opened.text))
            }
            "textDocument/didChange" => {
                let DidChangeTextDocumentParams { text_document, content_changes } =
                    read(params).ok()?;
                let uri = text_document.text_document_identifier.uri;
                let apply = |document: Document, change| match change {
                    Change::TextDocumentContentChangePartial(part) => {
                        document.edited(part.range, &part.text)
                    }
                    Change::TextDocumentContentChangeWholeDocument(whole) => {
                        Document::new(document.uri, &whole.text)
                    }
                };
                let document =
                    content_changes.into_iter().try_fold(self.documents.remove(&uri)?, apply);
                (uri, Some(text_document.version), document)
            }
            "textDocument/didClose" => (read(&params["textDocument"]["uri"]).ok()?, None, None),
            // The configuration may have changed.
            "textDocument/didSave"
            | "workspace/didChangeWatchedFiles"
            | "workspace/didChangeConfiguration" => {
                let uris: Vec<_> = self.documents.keys().cloned().collect();
                return Some(uris.into_iter().flat_map(|uri| self.publish(uri, None)).collect());
            }
            _ => return None,
        };
        self.documents.remove(&uri);
        self.documents.extend(document.map(|document| (uri.clone(), document)));
        Some(self.publish(uri, version))
    }

    fn publish(&mut self, uri: Uri, version: Option<i32>) -> Vec<Message> {
        let notify =
            |method: &str, params| Message::from(Notification::new(method.to_owned(), params));
        let (mut messages, mut found) = (Vec::new(), Vec::new());
        if let Some(document) = self.documents.get(&uri) {
            let settings = (self.host.settings_for)(document.path().as_deref())
                .map_err(|reason| reason.text(self.host.language));
            if let Err(error) = &settings
                && self.shown_error.replace(error.clone()).as_ref() != Some(error)
            {
                messages.push(notify("window/showMessage", json!({"type": 1, "message": error})));
            }
            found = diagnostics::of(
                document,
                &settings.unwrap_or_default().options,
                self.host.language,
            );
        }
        let params = gen_lsp_types::PublishDiagnosticsParams { uri, version, diagnostics: found };
        messages.push(notify("textDocument/publishDiagnostics", json!(params)));
        messages
    }
}

fn capabilities() -> Value {
    json!({
        "positionEncoding": "utf-16",
        "textDocumentSync": {"openClose": true, "change": 1, "save": true},
        "documentFormattingProvider": true,
        "codeActionProvider": {"codeActionKinds": ["quickfix"]},
        "hoverProvider": true,
        "inlayHintProvider": true,
        "completionProvider": {"triggerCharacters": ["."]},
        "definitionProvider": true,
        "referencesProvider": true,
        "renameProvider": {"prepareProvider": true},
        "documentSymbolProvider": true,
        "semanticTokensProvider": {"legend": {"tokenTypes": semantic_tokens::LEGEND, "tokenModifiers": []}, "full": true},
    })
}

fn read<T: DeserializeOwned>(value: &Value) -> Result<T, Refusal> {
    T::deserialize(value).map_err(|error| Refusal(ErrorCode::InvalidParams, error.to_string()))
}

fn reply(result: impl Serialize) -> Answer {
    serde_json::to_value(result)
        .map_err(|error| Refusal(ErrorCode::InternalError, error.to_string()))
}
