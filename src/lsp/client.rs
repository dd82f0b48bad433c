//! What the editor says that it can take, and what the server offers it in turn.

use serde_json::{Value, json};

/// In the order of [`crate::ide::Class`].
const LEGEND: [&str; 8] =
    ["variable", "property", "function", "keyword", "number", "string", "operator", "comment"];

pub const QUICK_FIX: &str = "quickfix";
/// An editor may ask for the fixes of every tool, or for ours alone.
pub const FIX_ALL: &str = "source.fixAll.slsfmt";

/// Carries a quick fix to an editor that takes only commands.
pub const APPLY_FIX: &str = "slsfmt.applyFix";

#[derive(Clone, Copy, Default)]
pub struct Client {
    pub reads_markdown: bool,
    pub nests_symbols: bool,
    pub takes_action_literals: bool,
    pub applies_edits: bool,
    pub watches_files: bool,
    pub is_neovim: bool,
    prepares_renames: bool,
}

impl Client {
    /// From the parameters of `initialize`.
    pub fn of(params: &Value) -> Self {
        let capabilities = &params["capabilities"];
        let document = &capabilities["textDocument"];
        let workspace = &capabilities["workspace"];
        let formats = document["hover"]["contentFormat"].as_array();
        Self {
            reads_markdown: formats.is_some_and(|formats| formats.contains(&"markdown".into())),
            nests_symbols: document["documentSymbol"]["hierarchicalDocumentSymbolSupport"] == true,
            takes_action_literals: document["codeAction"]["codeActionLiteralSupport"].is_object(),
            applies_edits: workspace["applyEdit"] == true,
            watches_files: workspace["didChangeWatchedFiles"]["dynamicRegistration"] == true,
            is_neovim: params["clientInfo"]["name"] == "Neovim",
            prepares_renames: document["rename"]["prepareSupport"] == true,
        }
    }

    pub fn offer(self) -> Value {
        let mut offer = json!({
            "positionEncoding": "utf-16",
            // Whole texts, so that one message which cannot be read is made good by the next.
            "textDocumentSync": {"openClose": true, "change": 1, "save": true},
            "documentFormattingProvider": true,
            "documentRangeFormattingProvider": true,
            "codeActionProvider": true,
            "hoverProvider": true,
            "inlayHintProvider": true,
            "completionProvider": {"triggerCharacters": ["."]},
            "definitionProvider": true,
            "referencesProvider": true,
            "renameProvider": true,
            "documentSymbolProvider": true,
            "semanticTokensProvider": {"legend": {"tokenTypes": LEGEND, "tokenModifiers": []}, "full": true},
        });
        if self.takes_action_literals {
            offer["codeActionProvider"] =
                json!({"codeActionKinds": [QUICK_FIX, "source.fixAll", FIX_ALL]});
        } else {
            offer["executeCommandProvider"] = json!({"commands": [APPLY_FIX]});
        }
        if self.prepares_renames {
            offer["renameProvider"] = json!({"prepareProvider": true});
        }
        offer
    }
}
