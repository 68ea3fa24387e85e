"""Drives `skolem lsp` through pytest-lsp. SKOLEM names the binary; the default is the debug build."""

import asyncio
import os
from collections.abc import AsyncIterator
from pathlib import Path

import pytest_lsp
from lsprotocol import types
from pytest_lsp import ClientServerConfig, LanguageClient

REPOSITORY = Path(__file__).resolve().parents[2]
COMMAND = [os.environ.get("SKOLEM", str(REPOSITORY / "target/debug/skolem")), "lsp"]
# Only keeps a broken server from hanging the tests.
PATIENCE = 60


@pytest_lsp.fixture(config=ClientServerConfig(server_command=COMMAND))
async def unstarted(lsp_client: LanguageClient) -> AsyncIterator[None]:
    yield
    await lsp_client.shutdown_session()


@pytest_lsp.fixture(config=ClientServerConfig(server_command=COMMAND))
async def client(lsp_client: LanguageClient) -> AsyncIterator[None]:
    capabilities = pytest_lsp.client_capabilities("visual-studio-code")
    lsp_client.feature(types.CLIENT_REGISTER_CAPABILITY)(lambda _: None)
    await lsp_client.initialize_session(types.InitializeParams(capabilities=capabilities))
    yield
    await lsp_client.shutdown_session()


class Buffer:
    """A document in the editor, which need not be on disk."""

    def __init__(self, client: LanguageClient, path: Path) -> None:
        self.client = client
        self.uri = path.as_uri()
        self.identifier = types.TextDocumentIdentifier(self.uri)
        self.version = 1

    async def open(self, text: str) -> list[types.Diagnostic]:
        item = types.TextDocumentItem(self.uri, "haskell", self.version, text)
        self.client.text_document_did_open(types.DidOpenTextDocumentParams(item))
        return await self.diagnostics()

    async def edit(self, *edits: types.TextEdit) -> list[types.Diagnostic]:
        self.version += 1
        last_first = sorted(edits, key=lambda edit: edit.range.start, reverse=True)
        changes = [types.TextDocumentContentChangePartial(edit.range, edit.new_text) for edit in last_first]
        identifier = types.VersionedTextDocumentIdentifier(self.version, self.uri)
        self.client.text_document_did_change(types.DidChangeTextDocumentParams(identifier, changes))
        return await self.diagnostics()

    async def close(self) -> list[types.Diagnostic]:
        self.client.text_document_did_close(types.DidCloseTextDocumentParams(self.identifier))
        return await self.diagnostics()

    async def diagnostics(self) -> list[types.Diagnostic]:
        """The server publishes all that is due before it answers a request, so one answer is enough."""
        request = self.client.text_document_document_symbol_async(types.DocumentSymbolParams(self.identifier))
        await asyncio.wait_for(request, PATIENCE)
        return list(self.client.diagnostics[self.uri])


def span(line: int, start: int, end: int) -> types.Range:
    return types.Range(types.Position(line, start), types.Position(line, end))
