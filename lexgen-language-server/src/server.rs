//! The open documents, and the messages about them.

use std::collections::HashMap;

use lexgen::{ColumnUnit, Document};
use lsp_server::{ErrorCode, Notification, Request, Response};
use lsp_types::notification::{DidChangeTextDocument, DidCloseTextDocument, DidOpenTextDocument, Notification as _};
use lsp_types::request::{Request as _, SemanticTokensFullRequest, SemanticTokensRangeRequest};
use lsp_types::{
    DidChangeTextDocumentParams, DidCloseTextDocumentParams, DidOpenTextDocumentParams, InitializeParams,
    InitializeResult, PositionEncodingKind, SemanticTokensFullOptions, SemanticTokensOptions, SemanticTokensParams,
    SemanticTokensRangeParams, ServerCapabilities, TextDocumentSyncKind, TextDocumentSyncOptions,
};
use serde_json::from_value;

use crate::colours;
use crate::rust::Token;

type Range = std::ops::Range<(u32, u32)>;

/// A document clamps this to all its text.
const EVERYTHING: Range = (0, 0)..(u32::MAX, 0);

pub struct Server {
    unit: ColumnUnit,
    /// By their URIs.
    documents: HashMap<String, Document<Token>>,
}

impl Server {
    /// Takes the first of the client's encodings that it knows, or else UTF-16, which every client has.
    pub fn new(client: InitializeParams) -> (Self, InitializeResult) {
        let offered = client.capabilities.general.and_then(|general| general.position_encodings).unwrap_or_default();
        let known = offered.into_iter().find_map(|encoding| match encoding.as_str() {
            "utf-8" => Some((encoding, ColumnUnit::Bytes)),
            "utf-16" => Some((encoding, ColumnUnit::Utf16)),
            "utf-32" => Some((encoding, ColumnUnit::Chars)),
            _ => None,
        });
        let (encoding, unit) = known.unwrap_or((PositionEncodingKind::UTF16, ColumnUnit::Utf16));
        let sync = TextDocumentSyncOptions {
            open_close: Some(true),
            change: Some(TextDocumentSyncKind::INCREMENTAL),
            ..Default::default()
        };
        let tokens = SemanticTokensOptions {
            legend: colours::legend(),
            range: Some(true),
            full: Some(SemanticTokensFullOptions::Bool(true)),
            ..Default::default()
        };
        let capabilities = ServerCapabilities {
            position_encoding: Some(encoding),
            text_document_sync: Some(sync.into()),
            semantic_tokens_provider: Some(tokens.into()),
            ..Default::default()
        };
        (Self { unit, documents: HashMap::new() }, InitializeResult { capabilities, server_info: None })
    }

    pub fn follow(&mut self, Notification { method, params }: Notification) -> serde_json::Result<()> {
        match method.as_str() {
            DidOpenTextDocument::METHOD => {
                let DidOpenTextDocumentParams { text_document: opened } = from_value(params)?;
                self.documents.insert(opened.uri.to_string(), Document::new(opened.text, self.unit));
            }
            DidChangeTextDocument::METHOD => {
                let DidChangeTextDocumentParams { text_document, content_changes } = from_value(params)?;
                if let Some(document) = self.documents.get_mut(text_document.uri.as_str()) {
                    for change in content_changes {
                        document.apply(change.range.map_or(EVERYTHING, positions), &change.text);
                    }
                }
            }
            DidCloseTextDocument::METHOD => {
                let DidCloseTextDocumentParams { text_document } = from_value(params)?;
                self.documents.remove(text_document.uri.as_str());
            }
            _ => {}
        }
        Ok(())
    }

    pub fn answer(&self, Request { id, method, params }: Request) -> Response {
        let asked = match method.as_str() {
            SemanticTokensFullRequest::METHOD => {
                from_value(params).map(|asked: SemanticTokensParams| (asked.text_document, EVERYTHING))
            }
            SemanticTokensRangeRequest::METHOD => {
                from_value(params).map(|asked: SemanticTokensRangeParams| (asked.text_document, positions(asked.range)))
            }
            _ => return Response::new_err(id, ErrorCode::MethodNotFound as i32, format!("no method `{method}`")),
        };
        match asked {
            Ok((name, range)) => {
                let document = self.documents.get(name.uri.as_str());
                Response::new_ok(id, document.map(|document| colours::of(document, range, self.unit)))
            }
            Err(error) => Response::new_err(id, ErrorCode::InvalidParams as i32, error.to_string()),
        }
    }
}

fn positions(lsp_types::Range { start, end }: lsp_types::Range) -> Range {
    (start.line, start.character)..(end.line, end.character)
}
