//! `skolem lsp`: the language server.
//!
//! It holds no knowledge of Haskell. Each answer is one of the library's, in the protocol's terms.

mod answers;
mod positions;
mod transport;
mod uris;
mod workspace;

use std::io;
use std::panic::{AssertUnwindSafe, catch_unwind};

use answers::Client;
use lsp_server::{ErrorCode, Message, Notification, Request, Response};
use lsp_types::notification::{self, Notification as _};
use lsp_types::request::{self, Request as _};
use lsp_types::{
    CodeActionProviderCapability, HoverProviderCapability, InitializeParams, InitializeResult, OneOf,
    PublishDiagnosticsParams, ServerCapabilities, ServerInfo, TextDocumentSyncKind, TextDocumentSyncOptions,
    Uri,
};
use serde_json::Value;
use skolem::Options;
use workspace::{View, Workspace};

use crate::output::{Exit, Terminal, printable};

type Refusal = (ErrorCode, String);

#[derive(Clone, Copy, PartialEq)]
enum Stage {
    Starting,
    Serving,
    ShutDown,
}

struct Server {
    stage: Stage,
    client: Client,
    workspace: Workspace,
    terminal: Terminal,
}

pub fn run(mut options: Options, terminal: Terminal) -> Exit {
    options.editor = true;
    let workspace = Workspace::new(options);
    let mut server = Server { stage: Stage::Starting, client: Client::default(), workspace, terminal };
    // The protocol asks for the status 1 if the editor goes without a `shutdown`.
    match server.serve() {
        Ok(()) if server.stage == Stage::ShutDown => Exit::Success,
        _ => Exit::Errors,
    }
}

impl Server {
    fn serve(&mut self) -> io::Result<()> {
        let incoming = transport::listen();
        loop {
            // Checking waits for a pause, so a burst of keystrokes costs one check.
            let next = match incoming.try_recv() {
                Ok(next) => next,
                Err(_) => {
                    self.refresh()?;
                    let Ok(next) = incoming.recv() else { return Ok(()) };
                    next
                }
            };
            match next {
                Ok(Message::Request(request)) => {
                    self.refresh()?;
                    transport::send(self.respond(request))?;
                }
                Ok(Message::Notification(notice)) if notice.method == notification::Exit::METHOD => {
                    return Ok(());
                }
                Ok(Message::Notification(notice)) if self.stage == Stage::Serving => self.notice(notice)?,
                Ok(Message::Notification(_) | Message::Response(_)) => {}
                Err(malformed) => transport::reject(&malformed)?,
            }
        }
    }

    /// Checks each document that has changed or imports one that has, and publishes its diagnostics.
    fn refresh(&mut self) -> io::Result<()> {
        for uri in self.workspace.check_stale() {
            let view = self.workspace.view(&uri, self.client);
            let version = view.as_ref().map(View::version);
            let diagnostics =
                view.map_or_else(|| vec![answers::fault("the check crashed")], |view| view.diagnostics());
            publish(PublishDiagnosticsParams { uri, diagnostics, version })?;
        }
        Ok(())
    }

    fn respond(&mut self, Request { id, method, params }: Request) -> Response {
        let crashed =
            |_| Err((ErrorCode::InternalError, format!("`{method}` crashed, which is a bug in skolem")));
        match catch_unwind(AssertUnwindSafe(|| self.answer(&method, params))).unwrap_or_else(crashed) {
            Ok(result) => Response::new_ok(id, result),
            Err((code, message)) => Response::new_err(id, code as i32, message),
        }
    }

    fn answer(&mut self, method: &str, parameters: Value) -> Result<Value, Refusal> {
        let refuse = |code, message: &str| Err((code, message.to_string()));
        match (self.stage, method) {
            (Stage::Starting, request::Initialize::METHOD) => {
                typed::<request::Initialize>(parameters, |asked| self.initialize(&asked))
            }
            (Stage::Starting, _) => refuse(ErrorCode::ServerNotInitialized, "`initialize` must come first"),
            (Stage::ShutDown, _) => refuse(ErrorCode::InvalidRequest, "the server has been shut down"),
            (_, request::Initialize::METHOD) => {
                refuse(ErrorCode::InvalidRequest, "`initialize` came already")
            }
            (_, request::Shutdown::METHOD) => {
                self.stage = Stage::ShutDown;
                Ok(Value::Null)
            }
            (_, request::HoverRequest::METHOD) => typed::<request::HoverRequest>(parameters, |asked| {
                let place = asked.text_document_position_params;
                self.view(&place.text_document.uri)?.hover(place.position)
            }),
            (_, request::GotoDefinition::METHOD) => typed::<request::GotoDefinition>(parameters, |asked| {
                let place = asked.text_document_position_params;
                Some(self.view(&place.text_document.uri)?.definition(place.position)?.into())
            }),
            (_, request::InlayHintRequest::METHOD) => {
                typed::<request::InlayHintRequest>(parameters, |asked| {
                    Some(self.view(&asked.text_document.uri)?.hints(asked.range))
                })
            }
            (_, request::DocumentSymbolRequest::METHOD) => {
                typed::<request::DocumentSymbolRequest>(parameters, |asked| {
                    Some(self.view(&asked.text_document.uri)?.symbols())
                })
            }
            (_, request::CodeActionRequest::METHOD) => {
                typed::<request::CodeActionRequest>(parameters, |asked| {
                    Some(
                        self.view(&asked.text_document.uri)?
                            .actions(asked.range, asked.context.only.as_deref()),
                    )
                })
            }
            _ => refuse(ErrorCode::MethodNotFound, &format!("there is no method `{method}`")),
        }
    }

    fn view(&self, uri: &Uri) -> Option<View<'_>> {
        self.workspace.view(uri, self.client)
    }

    fn initialize(&mut self, asked: &InitializeParams) -> InitializeResult {
        self.stage = Stage::Serving;
        self.client = Client::new(&asked.capabilities);
        let synchronisation = TextDocumentSyncOptions {
            open_close: Some(true),
            change: Some(TextDocumentSyncKind::INCREMENTAL),
            save: Some(true.into()),
            ..TextDocumentSyncOptions::default()
        };
        let capabilities = ServerCapabilities {
            position_encoding: Some(self.client.encoding.kind()),
            text_document_sync: Some(synchronisation.into()),
            hover_provider: Some(HoverProviderCapability::Simple(true)),
            definition_provider: Some(OneOf::Left(true)),
            inlay_hint_provider: Some(OneOf::Left(true)),
            document_symbol_provider: Some(OneOf::Left(true)),
            code_action_provider: Some(CodeActionProviderCapability::Simple(true)),
            ..ServerCapabilities::default()
        };
        let server_info =
            Some(ServerInfo { name: "skolem".into(), version: Some(env!("CARGO_PKG_VERSION").into()) });
        InitializeResult { capabilities, server_info }
    }

    fn notice(&mut self, notice: Notification) -> io::Result<()> {
        match notice.method.as_str() {
            notification::DidOpenTextDocument::METHOD => {
                if let Some(opened) = self.read::<notification::DidOpenTextDocument>(notice) {
                    self.workspace.open(opened.text_document);
                }
            }
            notification::DidChangeTextDocument::METHOD => {
                if let Some(changed) = self.read::<notification::DidChangeTextDocument>(notice) {
                    self.workspace.change(changed, self.client.encoding);
                }
            }
            notification::DidCloseTextDocument::METHOD => {
                if let Some(closed) = self.read::<notification::DidCloseTextDocument>(notice) {
                    self.workspace.close(&closed.text_document.uri);
                    publish(PublishDiagnosticsParams::new(closed.text_document.uri, Vec::new(), None))?;
                }
            }
            // A module that is imported but not open may have changed on disk meanwhile.
            notification::DidSaveTextDocument::METHOD | notification::DidChangeWatchedFiles::METHOD => {
                self.workspace.reread_imports();
            }
            _ => {}
        }
        Ok(())
    }

    /// A notification cannot be answered, so one that is malformed goes to the editor's log.
    fn read<N: notification::Notification>(&self, notice: Notification) -> Option<N::Params> {
        let log = |error: &serde_json::Error| {
            self.terminal.remark(&printable(&format!("ignored a malformed `{}`: {error}", N::METHOD)))
        };
        serde_json::from_value(notice.params).inspect_err(log).ok()
    }
}

fn typed<R: request::Request>(
    parameters: Value,
    answer: impl FnOnce(R::Params) -> R::Result,
) -> Result<Value, Refusal> {
    let parameters =
        serde_json::from_value(parameters).map_err(|error| (ErrorCode::InvalidParams, error.to_string()))?;
    serde_json::to_value(answer(parameters)).map_err(|error| (ErrorCode::InternalError, error.to_string()))
}

fn publish(diagnostics: PublishDiagnosticsParams) -> io::Result<()> {
    transport::send(Notification::new(notification::PublishDiagnostics::METHOD.into(), diagnostics))
}
