//! `skolem lsp`: the language server.
//!
//! It holds no knowledge of Haskell. Each answer is one of the library's, in the protocol's terms.

mod actions;
mod answers;
mod client;
mod positions;
mod references;
mod requests;
mod transport;
mod uris;
mod workspace;

use std::io;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::mpsc::{Receiver, RecvTimeoutError};
use std::time::Duration;

use lsp_server::{ErrorCode, Message, Notification, Request, Response};
use lsp_types::notification::{self, Notification as _};
use lsp_types::{PublishDiagnosticsParams, Registration, RegistrationParams, Uri, request};
use serde_json::json;
use uris::Spellings;
use workspace::{Progress, Workspace};

use crate::output::{Exit, Terminal, printable};
use crate::packages::Packages;

/// How long the editor must be quiet before repairs are sought, and imports are compared with the disk.
const PAUSE: Duration = Duration::from_millis(300);

#[derive(Clone, Copy, PartialEq)]
enum Stage {
    Starting,
    Serving,
    ShutDown,
}

struct Server {
    stage: Stage,
    workspace: Workspace,
    terminal: Terminal,
    spellings: Spellings,
    outgoing: Vec<Message>,
    requests_sent: i32,
}

pub fn run(mut packages: Packages, terminal: Terminal) -> Exit {
    packages.options.editor = true;
    let mut server = Server {
        stage: Stage::Starting,
        workspace: Workspace::new(packages),
        terminal,
        spellings: Spellings::default(),
        outgoing: Vec::new(),
        requests_sent: 0,
    };
    // The protocol asks for the status 1 if the editor goes without a `shutdown`.
    match server.serve() {
        Ok(()) if server.stage == Stage::ShutDown => Exit::Success,
        _ => Exit::Errors,
    }
}

impl Server {
    fn serve(&mut self) -> io::Result<()> {
        let incoming = transport::listen();
        while let Some(next) = self.work_until(&incoming)? {
            match next {
                Ok(Message::Request(request)) => {
                    self.refresh()?;
                    self.respond(request);
                }
                Ok(Message::Notification(notice)) if notice.method == notification::Exit::METHOD => break,
                Ok(Message::Notification(notice)) if self.stage == Stage::Serving => self.notice(notice),
                Ok(Message::Notification(_) | Message::Response(_)) => {}
                Err(malformed) => transport::reject(&malformed)?,
            }
            self.flush()?;
        }
        Ok(())
    }

    /// The next message, if there will be one. Checks wait until none is queued, so a burst of keystrokes costs one.
    fn work_until<T>(&mut self, incoming: &Receiver<T>) -> io::Result<Option<T>> {
        if let Ok(next) = incoming.try_recv() {
            return Ok(Some(next));
        }
        loop {
            self.refresh()?;
            match incoming.recv_timeout(PAUSE) {
                Err(RecvTimeoutError::Timeout) if self.stage == Stage::Serving => {}
                Err(RecvTimeoutError::Timeout) => continue,
                next => return Ok(next.ok()),
            }
            if let Some(uri) = self.workspace.behind(Progress::Repaired).first() {
                self.advance(uri, Progress::Repaired);
            }
            self.workspace.notice_changes_on_disk();
        }
    }

    /// Checks each document that has changed or imports one that has, and publishes its diagnostics.
    fn refresh(&mut self) -> io::Result<()> {
        for uri in self.workspace.behind(Progress::Checked) {
            self.advance(&uri, Progress::Checked);
            self.flush()?;
        }
        self.flush()
    }

    fn advance(&mut self, uri: &Uri, goal: Progress) {
        let is_repair = goal == Progress::Repaired;
        let shown = self.workspace.view(uri).filter(|_| is_repair).map(|view| view.diagnostics());
        let Some(document) = self.workspace.advance(uri, goal) else { return };
        let (uri, version) = (document.uri.clone(), Some(document.version));
        let crashed = || vec![answers::fault("the check crashed")];
        let diagnostics = self.workspace.view(&uri).map_or_else(crashed, |view| view.diagnostics());
        if shown.as_ref() != Some(&diagnostics) {
            self.notify::<notification::PublishDiagnostics>(PublishDiagnosticsParams {
                uri,
                diagnostics,
                version,
            });
        }
    }

    fn respond(&mut self, Request { id, method, mut params }: Request) {
        self.spellings.mend(&mut params);
        let crashed =
            |_| Err((ErrorCode::InternalError, format!("`{method}` crashed, which is a bug in skolem")));
        let response =
            match catch_unwind(AssertUnwindSafe(|| self.answer(&method, params))).unwrap_or_else(crashed) {
                Ok(result) => Response::new_ok(id, result),
                Err((code, message)) => Response::new_err(id, code as i32, message),
            };
        // First, since an editor may drop a request that is pending when new diagnostics come.
        self.outgoing.insert(0, response.into());
    }

    fn notice(&mut self, mut notice: Notification) {
        self.spellings.mend(&mut notice.params);
        match notice.method.as_str() {
            notification::Initialized::METHOD if self.workspace.client.watches_files => self.watch_files(),
            notification::DidOpenTextDocument::METHOD => {
                if let Some(opened) = self.read::<notification::DidOpenTextDocument>(notice) {
                    self.workspace.open(opened.text_document);
                }
            }
            notification::DidChangeTextDocument::METHOD => {
                if let Some(changed) = self.read::<notification::DidChangeTextDocument>(notice) {
                    self.workspace.change(changed);
                }
            }
            notification::DidCloseTextDocument::METHOD => {
                if let Some(closed) = self.read::<notification::DidCloseTextDocument>(notice) {
                    self.workspace.close(&closed.text_document.uri);
                    let none = PublishDiagnosticsParams::new(closed.text_document.uri, Vec::new(), None);
                    self.notify::<notification::PublishDiagnostics>(none);
                }
            }
            notification::DidChangeWatchedFiles::METHOD => {
                let events = self.read::<notification::DidChangeWatchedFiles>(notice);
                events
                    .iter()
                    .flat_map(|events| &events.changes)
                    .for_each(|event| self.workspace.reread(&event.uri));
            }
            // Where nothing is watched, this is the time to see a change to a package's description.
            notification::DidSaveTextDocument::METHOD if !self.workspace.client.watches_files => {
                self.workspace.reread_packages();
            }
            _ => {}
        }
    }

    fn watch_files(&mut self) {
        let method = notification::DidChangeWatchedFiles::METHOD;
        let watchers = ["**/*.hs", "**/*.lhs", "**/*.cabal", "**/package.yaml"]
            .map(|files| json!({"globPattern": files}));
        let registration = Registration {
            id: method.into(),
            method: method.into(),
            register_options: Some(json!({"watchers": watchers})),
        };
        self.request::<request::RegisterCapability>(RegistrationParams { registrations: vec![registration] });
    }

    /// A notification cannot be answered, so one that is malformed goes to the editor's log.
    fn read<N: notification::Notification>(&self, notice: Notification) -> Option<N::Params> {
        let log = |error: &serde_json::Error| {
            self.terminal.remark(&printable(&format!("ignored a malformed `{}`: {error}", N::METHOD)))
        };
        serde_json::from_value(notice.params).inspect_err(log).ok()
    }

    fn notify<N: notification::Notification>(&mut self, parameters: N::Params) {
        self.outgoing.push(Notification::new(N::METHOD.into(), parameters).into());
    }

    /// Nothing waits for the editor's response.
    fn request<R: request::Request>(&mut self, parameters: R::Params) {
        self.requests_sent += 1;
        self.outgoing.push(Request::new(self.requests_sent.into(), R::METHOD.into(), parameters).into());
    }

    fn flush(&mut self) -> io::Result<()> {
        for mut message in self.outgoing.drain(..) {
            let content = match &mut message {
                Message::Request(Request { params, .. })
                | Message::Notification(Notification { params, .. }) => Some(params),
                Message::Response(response) => response.result.as_mut(),
            };
            content.into_iter().for_each(|content| self.spellings.restore(content));
            transport::send(message)?;
        }
        Ok(())
    }
}
