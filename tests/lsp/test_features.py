"""What an editor gets from the server."""

import asyncio
from pathlib import Path

import pytest
from lsprotocol import types
from pygls.exceptions import JsonRpcException
from pytest_lsp import LanguageClient

from conftest import PATIENCE, Buffer, span

VECTORS = """\
data Zero
data Succ n
data List a n where
  Nil  :: List a Zero
  Cons :: a -> List a m -> List a (Succ m)

type add :: * -> * -> *
add Zero     x = x
add (Succ x) y = Succ (add x y)

rest :: List a l -> List a (add l l) -> List a (add l l)
rest Nil         both = both
rest (Cons x xs) both = both
"""
EVERYWHERE = types.Range(types.Position(0, 0), types.Position(1000, 0))


@pytest.fixture
def buffer(client: LanguageClient, tmp_path: Path) -> Buffer:
    return Buffer(client, tmp_path / "my work λ" / "Main.hs")


async def test_diagnostics_come_on_opening_and_go_with_an_edit(buffer: Buffer) -> None:
    [error] = await buffer.open("yes :: Bool\r\nyes = 'y'\r\n")
    assert (error.range, error.severity) == (span(1, 6, 9), types.DiagnosticSeverity.Error)
    assert error.related_information
    signature = error.related_information[0].location
    assert (signature.uri, signature.range.start.line) == (buffer.uri, 0)
    assert await buffer.edit(types.TextEdit(span(1, 6, 9), "True")) == []


async def test_closing_clears_diagnostics(buffer: Buffer) -> None:
    assert await buffer.open("yes = not 'y'\n")
    assert await buffer.close() == []


@pytest.mark.parametrize(
    ("offered", "start"), [(None, 17), (["utf-8", "utf-16"], 19), (["utf-32"], 16), (["ebcdic"], 17)]
)
async def test_columns_are_in_the_negotiated_encoding(
    unstarted: LanguageClient, tmp_path: Path, offered: list[str] | None, start: int
) -> None:
    general = types.GeneralClientCapabilities(position_encodings=offered)
    await unstarted.initialize_session(types.InitializeParams(types.ClientCapabilities(general=general)))
    buffer = Buffer(unstarted, tmp_path / "Main.hs")
    [error] = await buffer.open("two = ('𝔸', not 'y')\n")
    assert error.range == span(0, start, start + 3)
    assert await buffer.edit(types.TextEdit(error.range, "True")) == []


async def test_an_unsaved_buffer_serves_as_an_import(client: LanguageClient, tmp_path: Path) -> None:
    (tmp_path / "Flag.hs").write_text("module Flag where\nflag = True\n")
    main, flag = Buffer(client, tmp_path / "Main.hs"), Buffer(client, tmp_path / "Flag.hs")
    assert await main.open("import Flag\nother = not flag\n") == []
    await flag.open("module Flag where\nflag = 'f'\n")
    assert [error.range for error in await main.diagnostics()] == [span(1, 12, 16)]
    await flag.close()
    assert await main.diagnostics() == []


async def test_an_error_in_an_import_is_shown_at_the_import(client: LanguageClient, tmp_path: Path) -> None:
    (tmp_path / "Flag.hs").write_text("module Flag where\nflag = not 'f'\n")
    [error] = await Buffer(client, tmp_path / "Main.hs").open("import Data.List\nimport Flag\n")
    assert error.range == span(1, 0, 11)
    assert error.related_information
    assert error.related_information[0].location == types.Location((tmp_path / "Flag.hs").as_uri(), span(1, 11, 14))


async def test_hover_works_beside_errors(buffer: Buffer) -> None:
    assert await buffer.open(VECTORS + "broken = )\nwrong = not 'x'\n")
    asked = types.HoverParams(buffer.identifier, types.Position(12, 25))
    hover = await buffer.client.text_document_hover_async(asked)
    assert hover and hover.range == span(12, 24, 28)
    assert isinstance(hover.contents, types.MarkupContent)
    for part in ["both :: List a (add l l)", "List a (Succ (add m (Succ m)))", "l ~ Succ m"]:
        assert part in hover.contents.value


async def test_hints_follow_patterns_within_the_range(buffer: Buffer) -> None:
    await buffer.open(VECTORS)
    ask = buffer.client.text_document_inlay_hint_async
    hints = await ask(types.InlayHintParams(buffer.identifier, EVERYWHERE)) or []
    assert [(hint.position.line, hint.label) for hint in hints] == [(11, "{- l ~ Zero -}"), (12, "{- l ~ Succ m -}")]
    assert await ask(types.InlayHintParams(buffer.identifier, span(12, 0, 28))) == hints[1:]


async def test_definition_crosses_modules(client: LanguageClient, tmp_path: Path) -> None:
    (tmp_path / "Flag.hs").write_text("module Flag where\n\nflag = True\n")
    buffer = Buffer(client, tmp_path / "Main.hs")
    await buffer.open("import Flag\nother = not flag\n")
    asked = types.DefinitionParams(buffer.identifier, types.Position(1, 13))
    found = await client.text_document_definition_async(asked)
    assert found == types.Location((tmp_path / "Flag.hs").as_uri(), span(2, 0, 4))


async def test_symbols_nest_constructors_in_their_type(buffer: Buffer) -> None:
    await buffer.open(VECTORS)
    asked = types.DocumentSymbolParams(buffer.identifier)
    symbols = await buffer.client.text_document_document_symbol_async(asked) or []
    assert [symbol.name for symbol in symbols] == ["Zero", "Succ", "List", "add", "rest"]
    assert isinstance(symbols[2], types.DocumentSymbol)
    assert [member.name for member in symbols[2].children or []] == ["Nil", "Cons"]


@pytest.mark.parametrize(
    "text",
    [
        'size = lenght "abc"\n',
        "sorted = sort [True]\n",
        VECTORS.replace("rest Nil         both = both\n", ""),
    ],
    ids=["misspelt name", "missing import", "missing clause"],
)
async def test_a_code_action_mends_its_diagnostic(buffer: Buffer, text: str) -> None:
    [found] = await buffer.open(text)
    asked = types.CodeActionParams(buffer.identifier, found.range, types.CodeActionContext([found]))
    actions = await buffer.client.text_document_code_action_async(asked)
    assert actions
    assert isinstance(actions[0], types.CodeAction) and actions[0].edit and actions[0].edit.changes
    left = await buffer.edit(*actions[0].edit.changes[buffer.uri])
    # A new clause has a hole for its right side.
    assert [diagnostic.code for diagnostic in left] in ([], ["typed-hole"])


async def test_a_split_at_a_hole_leaves_out_the_impossible_case(buffer: Buffer) -> None:
    [hole] = await buffer.open(VECTORS + "first :: List a (Succ n) -> a\nfirst xs = _\n")
    context = types.CodeActionContext([], only=[types.CodeActionKind.Refactor])
    asked = types.CodeActionParams(buffer.identifier, hole.range, context)
    [split] = await buffer.client.text_document_code_action_async(asked) or []
    assert isinstance(split, types.CodeAction) and split.edit and split.edit.changes
    assert list(split.edit.changes[buffer.uri]) == [types.TextEdit(span(14, 0, 12), "first (Cons x xs) = _")]


async def test_completion_replaces_the_word_and_gives_types(buffer: Buffer) -> None:
    await buffer.open("f :: Bool -> Bool\nf notion = (no\n")
    asked = types.CompletionParams(buffer.identifier, types.Position(1, 14))
    items = await buffer.client.text_document_completion_async(asked)
    assert isinstance(items, list | tuple)
    assert [(item.label, item.detail) for item in items[:2]] == [("notion", "Bool"), ("not", "Bool -> Bool")]
    assert items[0].text_edit == types.TextEdit(span(1, 12, 14), "notion")


async def test_references_and_rename_reach_a_module_that_is_not_open(client: LanguageClient, tmp_path: Path) -> None:
    (tmp_path / "Main.hs").write_text("import qualified Flag as F\nother = not F.flag\n")
    (tmp_path / "Apart.hs").write_text("import Data.List\nflag = 'f'\n")
    buffer, main = Buffer(client, tmp_path / "Flag.hs"), (tmp_path / "Main.hs").as_uri()
    await buffer.open("module Flag (flag) where\nflag = True\n")
    place = types.Position(1, 0)
    uses = types.ReferenceParams(types.ReferenceContext(False), buffer.identifier, place)
    found = await client.text_document_references_async(uses)
    assert list(found or []) == [types.Location(buffer.uri, span(0, 13, 17)), types.Location(main, span(1, 12, 18))]
    edit = await client.text_document_rename_async(types.RenameParams(buffer.identifier, place, "on"))
    assert edit and edit.changes
    texts = {uri: [each.new_text for each in edits] for uri, edits in edit.changes.items()}
    assert texts == {buffer.uri: ["on", "on"], main: ["F.on"]}
    with pytest.raises(JsonRpcException, match="small letter"):
        await client.text_document_rename_async(types.RenameParams(buffer.identifier, place, "On"))


async def test_hover_says_whether_a_witness_is_a_proof(buffer: Buffer) -> None:
    await buffer.open("import Data.Type.Equality\ngood, bad :: a :~: a\ngood = Refl\nbad = bad\n")
    for line, words in [(2, "`good` is a proof"), (3, "does not count as a proof")]:
        asked = types.HoverParams(buffer.identifier, types.Position(line, 0))
        hover = await buffer.client.text_document_hover_async(asked)
        assert hover and isinstance(hover.contents, types.MarkupContent)
        assert words in hover.contents.value


async def test_a_byte_order_mark_counts_as_the_editor_counts_it(buffer: Buffer) -> None:
    [error] = await buffer.open("\ufeffno = not 'y'\n")
    assert error.range == span(0, 10, 13)
    assert await buffer.edit(types.TextEdit(error.range, "True")) == []


async def test_a_change_on_disk_is_noticed_with_no_watcher(client: LanguageClient, tmp_path: Path) -> None:
    buffer = Buffer(client, tmp_path / "Main.hs")
    assert await buffer.open("import Flag\n")
    (tmp_path / "Flag.hs").write_text("module Flag where\n")
    while client.diagnostics[buffer.uri]:
        await asyncio.wait_for(client.wait_for_notification(types.TEXT_DOCUMENT_PUBLISH_DIAGNOSTICS), PATIENCE)
