//! The requests that the server answers.

use lsp_server::ErrorCode;
use lsp_types::notification::ShowMessage;
use lsp_types::request::{self, Request as _};
use lsp_types::{
    ApplyWorkspaceEditParams, CompletionOptions, CompletionTriggerKind, ExecuteCommandOptions,
    ExecuteCommandParams, InitializeParams, InitializeResult, MessageType, OneOf, ServerCapabilities,
    ServerInfo, ShowMessageParams, TextDocumentIdentifier, TextDocumentSyncKind, TextDocumentSyncOptions,
};
use serde::de::DeserializeOwned;
use serde_json::Value;

use super::actions::{APPLY, FILL};
use super::client::Client;
use super::workspace::Progress;
use super::{Server, Stage, uris};

type Refusal = (ErrorCode, String);

impl Server {
    pub(super) fn answer(&mut self, method: &str, parameters: Value) -> Result<Value, Refusal> {
        let refuse = |code, message: &str| Err((code, message.to_string()));
        match (self.stage, method) {
            (Stage::Starting, request::Initialize::METHOD) => {
                typed::<request::Initialize>(parameters, |asked| self.initialize(asked))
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
            (_, request::ExecuteCommand::METHOD) => self.execute(parsed(parameters)?).map(|()| Value::Null),
            (_, request::CodeActionRequest::METHOD) => {
                typed::<request::CodeActionRequest>(parameters, |asked| {
                    self.advance(&asked.text_document.uri, Progress::Repaired);
                    Some(
                        self.workspace
                            .view(&asked.text_document.uri)?
                            .actions(asked.range, asked.context.only.as_deref()),
                    )
                })
            }
            _ => self.look_up(method, parameters),
        }
    }

    fn look_up(&self, method: &str, parameters: Value) -> Result<Value, Refusal> {
        let view = |document: &TextDocumentIdentifier| self.workspace.view(&document.uri);
        match method {
            request::HoverRequest::METHOD => typed::<request::HoverRequest>(parameters, |asked| {
                let place = asked.text_document_position_params;
                view(&place.text_document)?.hover(place.position)
            }),
            request::GotoDefinition::METHOD => typed::<request::GotoDefinition>(parameters, |asked| {
                let place = asked.text_document_position_params;
                Some(view(&place.text_document)?.definition(place.position)?.into())
            }),
            request::DocumentHighlightRequest::METHOD => {
                typed::<request::DocumentHighlightRequest>(parameters, |asked| {
                    let place = asked.text_document_position_params;
                    view(&place.text_document)?.highlights(place.position)
                })
            }
            request::References::METHOD => typed::<request::References>(parameters, |asked| {
                let place = asked.text_document_position;
                view(&place.text_document)?.references(place.position, asked.context.include_declaration)
            }),
            request::Rename::METHOD => {
                let lsp_types::RenameParams { text_document_position: place, new_name, .. } =
                    parsed(parameters)?;
                let edit = view(&place.text_document).map(|view| view.rename(place.position, &new_name));
                Ok(serde_json::json!(edit.transpose().map_err(|reason| (ErrorCode::RequestFailed, reason))?))
            }
            request::Completion::METHOD => typed::<request::Completion>(parameters, |asked| {
                let (place, trigger) =
                    (asked.text_document_position, asked.context.map(|it| it.trigger_kind));
                let is_after_dot = trigger == Some(CompletionTriggerKind::TRIGGER_CHARACTER);
                Some(view(&place.text_document)?.completions(place.position, is_after_dot).into())
            }),
            request::InlayHintRequest::METHOD => typed::<request::InlayHintRequest>(parameters, |asked| {
                Some(view(&asked.text_document)?.hints(asked.range))
            }),
            request::DocumentSymbolRequest::METHOD => {
                typed::<request::DocumentSymbolRequest>(parameters, |asked| {
                    Some(view(&asked.text_document)?.symbols())
                })
            }
            _ => Err((ErrorCode::MethodNotFound, format!("there is no method `{method}`"))),
        }
    }

    fn execute(&mut self, asked: ExecuteCommandParams) -> Result<(), Refusal> {
        let argument = asked.arguments.into_iter().next().unwrap_or_default();
        let (edit, obstacles) = match asked.command.as_str() {
            APPLY => (Some(parsed(argument)?), Vec::new()),
            FILL => {
                let view = self.workspace.view(&parsed::<TextDocumentIdentifier>(argument)?.uri);
                view.map(|view| view.fill()).unwrap_or_default()
            }
            other => return Err((ErrorCode::InvalidParams, format!("there is no command `{other}`"))),
        };
        if let Some(edit) = edit {
            self.request::<request::ApplyWorkspaceEdit>(ApplyWorkspaceEditParams { label: None, edit });
        }
        if !obstacles.is_empty() {
            self.notify::<ShowMessage>(ShowMessageParams {
                typ: MessageType::INFO,
                message: obstacles.join("\n"),
            });
        }
        Ok(())
    }

    fn initialize(&mut self, asked: InitializeParams) -> InitializeResult {
        self.stage = Stage::Serving;
        self.workspace.client = Client::new(asked.capabilities);
        #[expect(deprecated, reason = "some editors send only `rootUri`")]
        let roots =
            asked.workspace_folders.into_iter().flatten().map(|folder| folder.uri).chain(asked.root_uri);
        self.workspace.roots = roots.map(|root| uris::to_path(&root)).collect();
        let synchronisation = TextDocumentSyncOptions {
            open_close: Some(true),
            change: Some(TextDocumentSyncKind::INCREMENTAL),
            save: Some(true.into()),
            ..TextDocumentSyncOptions::default()
        };
        let completion =
            CompletionOptions { trigger_characters: Some(vec![".".into()]), ..Default::default() };
        let commands =
            ExecuteCommandOptions { commands: vec![APPLY.into(), FILL.into()], ..Default::default() };
        let capabilities = ServerCapabilities {
            position_encoding: Some(self.workspace.client.encoding.kind()),
            text_document_sync: Some(synchronisation.into()),
            hover_provider: Some(true.into()),
            completion_provider: Some(completion),
            definition_provider: Some(OneOf::Left(true)),
            references_provider: Some(OneOf::Left(true)),
            document_highlight_provider: Some(OneOf::Left(true)),
            rename_provider: Some(OneOf::Left(true)),
            inlay_hint_provider: Some(OneOf::Left(true)),
            document_symbol_provider: Some(OneOf::Left(true)),
            code_action_provider: Some(true.into()),
            execute_command_provider: Some(commands),
            ..ServerCapabilities::default()
        };
        let server_info =
            ServerInfo { name: "skolem".into(), version: Some(env!("CARGO_PKG_VERSION").into()) };
        InitializeResult { capabilities, server_info: Some(server_info) }
    }
}

fn typed<R: request::Request>(
    parameters: Value,
    answer: impl FnOnce(R::Params) -> R::Result,
) -> Result<Value, Refusal> {
    serde_json::to_value(answer(parsed(parameters)?))
        .map_err(|error| (ErrorCode::InternalError, error.to_string()))
}

fn parsed<T: DeserializeOwned>(parameters: Value) -> Result<T, Refusal> {
    serde_json::from_value(parameters).map_err(|error| (ErrorCode::InvalidParams, error.to_string()))
}
