//! The life cycle, the open documents, and when their diagnostics are sent.

use std::cell::RefCell;
use std::io;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::time::Duration;

use indexmap::IndexMap;
use serde_json::{Value, json};

use super::client::{APPLY_FIX, Client};
use super::document::Document;
use super::features::Features;
use super::host::{Host, Settings};
use super::json::Json;
use super::queue::{Event, Queue};
use super::transport::{self, Frame, Refusal};
use super::uri;
use crate::diagnostics::{Language, Message, say};
use crate::limits::{COMPARED_TOKENS, with_stack_for};

/// How often an idle server looks at the configuration. An editor watches only its workspace, if that.
const POLL: Duration = Duration::from_secs(1);

/// The kinds of `window/showMessage`.
const ERROR: u8 = 1;
const WARNING: u8 = 2;

struct Server<'a> {
    host: Host<'a>,
    client: Client,
    phase: Phase,
    documents: IndexMap<String, Open>,
    /// The configuration error that the user has been told of.
    shown_error: Option<Message>,
    outbox: Vec<Json>,
    requests_sent: u64,
}

struct Open {
    document: Document,
    /// What its diagnostics were last worked out under. `None` if they are due.
    checked_under: Option<Result<Settings, Message>>,
}

#[derive(Clone, Copy, PartialEq)]
enum Phase {
    Starting,
    Serving,
    ShutDown,
}

/// Serves standard input and output. Gives whether the editor shut the server down in order.
pub fn serve(host: Host) -> io::Result<bool> {
    let mut queue = Queue::of_stdin()?;
    let mut output = io::stdout().lock();
    let mut server = Server {
        host,
        client: Client::default(),
        phase: Phase::Starting,
        documents: IndexMap::new(),
        shown_error: None,
        outbox: Vec::new(),
        requests_sent: 0,
    };
    with_stack_for(usize::MAX, || {
        while let Some(event) = queue.next(POLL).transpose()? {
            match event {
                Event::Frame(Frame::Message { body, .. }) if body["method"] == "exit" => break,
                event => server.handle(event, &mut queue),
            }
            server
                .outbox
                .drain(..)
                .try_for_each(|message| transport::write_frame(&mut output, &message))?;
        }
        Ok(server.phase == Phase::ShutDown)
    })
}

impl Server<'_> {
    fn handle(&mut self, event: Event, queue: &mut Queue) {
        match event {
            Event::Frame(Frame::Message { body, is_exact }) => {
                self.take_message(&body, is_exact, queue)
            }
            Event::Frame(Frame::Unreadable(refusal)) => {
                self.distrust_all();
                self.outbox.push(transport::response(&Value::Null, Err(refusal)));
            }
            Event::Loss => self.distrust_all(),
            Event::Quiet => {
                self.recheck_where(|open, now| open.checked_under.as_ref() != Some(now))
            }
        }
        let due = self.documents.iter().filter(|(_, open)| open.checked_under.is_none());
        for uri in due.map(|(uri, _)| uri.clone()).collect::<Vec<_>>() {
            if !queue
                .holds("textDocument/didChange", |params| params["textDocument"]["uri"] == *uri)
            {
                // A fault on one text does not end the server.
                drop(catch_unwind(AssertUnwindSafe(|| self.check(&uri))));
            }
        }
    }

    fn take_message(&mut self, body: &Value, is_exact: bool, queue: &mut Queue) {
        let id = &body["id"];
        let params = &body["params"];
        let answer = match body["method"].as_str() {
            Some(method) if id.is_null() => return self.take_notice(method, params, is_exact),
            Some(_) if queue.holds("$/cancelRequest", |params| params["id"] == *id) => {
                Err(Refusal::cancelled())
            }
            Some(method) => catch_unwind(AssertUnwindSafe(|| self.answer(method, params)))
                .unwrap_or_else(|_| {
                    Err(Refusal::internal(say::internal_fault().text(Language::English)))
                }),
            None if body.get("result").or(body.get("error")).is_some() => return,
            None => Err(Refusal::invalid_request("this is not a message")),
        };
        self.outbox.push(transport::response(id, answer));
    }

    fn answer(&mut self, method: &str, params: &Value) -> Result<Json, Refusal> {
        match (self.phase, method) {
            (Phase::Starting, "initialize") => {
                if let Some(locale) =
                    params["locale"].as_str().filter(|_| self.host.follows_editor_locale)
                {
                    self.host.language = Language::of_locale(locale);
                }
                (self.phase, self.client) = (Phase::Serving, Client::of(params));
                let about = json!({"name": "slsfmt", "version": env!("CARGO_PKG_VERSION")});
                Ok(json!({"capabilities": self.client.offer(), "serverInfo": about}).into())
            }
            (Phase::Starting, _) => Err(Refusal::too_early()),
            (Phase::ShutDown, _) | (_, "initialize") => {
                Err(Refusal::invalid_request(format!("it is too late for `{method}`")))
            }
            (Phase::Serving, "shutdown") => {
                self.phase = Phase::ShutDown;
                self.documents.clear();
                Ok(Value::Null.into())
            }
            (Phase::Serving, "workspace/executeCommand") if params["command"] == APPLY_FIX => {
                let arguments = &params["arguments"];
                let document = self.document(&arguments[0])?;
                if !document.is_exact || document.version != arguments[1] {
                    return Err(Refusal::failed(say::not_edited().text(self.host.language)));
                }
                self.ask("workspace/applyEdit", json!({"edit": arguments[2]}));
                Ok(Value::Null.into())
            }
            (Phase::Serving, _) => {
                let feature = method
                    .strip_prefix("textDocument/")
                    .ok_or_else(|| Refusal::unknown_method(method))?;
                let document = self.document(&params["textDocument"]["uri"])?;
                let settings = match self.settings(document) {
                    Err(reason) if feature.ends_with("ormatting") => {
                        return Err(Refusal::failed(reason.text(self.host.language)));
                    }
                    settings => settings.unwrap_or_default(),
                };
                let features = self.features(document, &settings);
                let answer = features.answer(feature, params);
                let mut news = features.news.into_inner();
                // An editor may ask twice about one text, as when it formats and then saves.
                news.retain(|message| document.is_news(message));
                news.iter().for_each(|message| self.show(WARNING, message));
                answer
            }
        }
    }

    /// A notification cannot be answered, so one that is unknown is dropped.
    fn take_notice(&mut self, method: &str, params: &Value, is_exact: bool) {
        let named = &params["textDocument"];
        let uri = params["textDocument"]["uri"].as_str();
        let document = match (method, uri) {
            _ if self.phase != Phase::Serving => return,
            ("initialized", _) if self.client.watches_files => {
                // A `slsfmt.toml` may extend a file of any name.
                let options = json!({"watchers": [{"globPattern": "**/*.toml"}]});
                let watch = json!({"id": "configuration", "method": "workspace/didChangeWatchedFiles", "registerOptions": options});
                return self.ask("client/registerCapability", json!({"registrations": [watch]}));
            }
            (
                "textDocument/didSave"
                | "workspace/didChangeWatchedFiles"
                | "workspace/didChangeConfiguration",
                _,
            ) => {
                return self.recheck_where(|_, _| true);
            }
            ("textDocument/didChange", None) => return self.distrust_all(),
            ("textDocument/didOpen", Some(uri)) => {
                let opened = named["text"].as_str().map(|text| Document::new(uri, text));
                if let Some(None) = opened {
                    self.show(ERROR, &say::too_many_tokens(COMPARED_TOKENS));
                }
                opened.flatten()
            }
            ("textDocument/didChange", Some(uri)) => {
                let Some(Open { document, .. }) = self.documents.shift_remove(uri) else { return };
                Some(with_changes(document, &params["contentChanges"]))
            }
            ("textDocument/didClose", Some(_)) => None,
            _ => return,
        };
        let uri = uri.unwrap_or_default();
        match document {
            Some(mut document) => {
                document.version = named["version"].clone();
                document.is_exact &= is_exact;
                document.implies_final_line_end = self.client.is_neovim;
                self.documents.insert(uri.to_owned(), Open { document, checked_under: None });
            }
            None => {
                self.documents.shift_remove(uri);
                self.tell(
                    "textDocument/publishDiagnostics",
                    json!({"uri": uri, "diagnostics": []}),
                );
            }
        }
    }

    fn check(&mut self, uri: &str) {
        let settings = self.settings(&self.documents[uri].document);
        self.documents
            .entry(uri.to_owned())
            .and_modify(|open| open.checked_under = Some(settings.clone()));
        if let Err(error) = &settings
            && self.shown_error.replace(error.clone()).as_ref() != Some(error)
        {
            self.show(ERROR, error);
        }
        let document = &self.documents[uri].document;
        let diagnostics = self.features(document, &settings.unwrap_or_default()).diagnostics();
        let mut params = json!({"uri": uri, "diagnostics": diagnostics});
        if document.version.is_i64() {
            params["version"] = document.version.clone();
        }
        self.tell("textDocument/publishDiagnostics", params);
    }

    fn show(&mut self, kind: u8, message: &Message) {
        self.tell(
            "window/showMessage",
            json!({"type": kind, "message": message.text(self.host.language)}),
        );
    }

    fn recheck_where(&mut self, is_due: impl Fn(&Open, &Result<Settings, Message>) -> bool) {
        for open in self.documents.values_mut() {
            if is_due(open, &(self.host.settings_for)(uri::path_of(&open.document.uri).as_deref()))
            {
                open.checked_under = None;
            }
        }
    }

    /// What was lost may have been a change to any of them.
    fn distrust_all(&mut self) {
        self.documents.values_mut().for_each(|open| open.document.is_exact = false);
    }

    fn document(&self, uri: &Value) -> Result<&Document, Refusal> {
        let open = uri.as_str().and_then(|uri| self.documents.get(uri));
        open.map(|open| &open.document).ok_or_else(|| Refusal::invalid("textDocument"))
    }

    fn settings(&self, document: &Document) -> Result<Settings, Message> {
        (self.host.settings_for)(uri::path_of(&document.uri).as_deref())
    }

    fn features<'f>(&self, document: &'f Document, settings: &'f Settings) -> Features<'f> {
        let (client, language) = (self.client, self.host.language);
        Features { document, settings, client, language, news: RefCell::default() }
    }

    fn tell(&mut self, method: &str, params: Value) {
        self.outbox.push(json!({"jsonrpc": "2.0", "method": method, "params": params}).into());
    }

    fn ask(&mut self, method: &str, params: Value) {
        self.requests_sent += 1;
        let id = format!("slsfmt-{}", self.requests_sent);
        self.outbox
            .push(json!({"jsonrpc": "2.0", "id": id, "method": method, "params": params}).into());
    }
}

/// After a change that cannot be applied, the text is no longer known to be the editor's.
fn with_changes(document: Document, changes: &Value) -> Document {
    let changes = changes.as_array().map_or(std::slice::from_ref(&Value::Null), Vec::as_slice);
    changes.iter().fold(document, |mut document, change| {
        document.changed(change).unwrap_or_else(|| {
            document.is_exact = false;
            document
        })
    })
}
