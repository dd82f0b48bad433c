//! The language server. Only this module knows the protocol.
//!
//! It keeps each open document's text and nothing else: analysis is quick enough to redo for every
//! request, so no result can be stale.

mod completion;
mod diagnostics;
mod document;
mod navigation;
mod semantic_tokens;
mod server;
mod transport;
mod types;

use std::io;
use std::path::Path;

use crate::diagnostics::Language;
use crate::options::Options;
use crate::source::LineEnding;

/// What the command line and the configuration say.
pub struct Host<'a> {
    /// The settings for a file, or why its configuration is wrong.
    pub settings_for: &'a dyn Fn(Option<&Path>) -> Result<Settings, crate::diagnostics::Message>,
    pub language: Language,
    /// Whether the editor's locale may change the language.
    pub follows_editor_locale: bool,
}

#[derive(Default)]
pub struct Settings {
    pub options: Options,
    pub line_ending: Option<LineEnding>,
    pub is_excluded: bool,
}

/// Serves standard input and output. Gives whether the editor shut the server down in order.
pub fn serve(host: Host) -> io::Result<bool> {
    let (mut input, mut output) = (io::stdin().lock(), io::stdout().lock());
    let mut server = server::Server::new(host);
    while let Some(frame) = transport::read_frame(&mut input)? {
        match transport::parse(&frame) {
            Ok(lsp_server::Message::Notification(notification))
                if notification.method == "exit" =>
            {
                break;
            }
            Ok(message) => {
                server.handle(message).iter().try_for_each(|reply| reply.write(&mut output))?
            }
            Err(refusal) => transport::write_frame(&mut output, &refusal)?,
        }
    }
    Ok(server.is_shut_down())
}
