"""Messages that are written by hand: those of odd clients, and those that no client should send."""

import json
import subprocess
from pathlib import Path
from typing import Any

from conftest import COMMAND, PATIENCE


def request(identifier: int, method: object, parameters: object = None) -> bytes:
    return json.dumps({"jsonrpc": "2.0", "id": identifier, "method": method, "params": parameters}).encode()


def notification(method: str, parameters: object = None) -> bytes:
    return json.dumps({"jsonrpc": "2.0", "method": method, "params": parameters}).encode()


INITIALIZE = request(1, "initialize", {"capabilities": {}})
GOODBYE = [request(99, "shutdown"), notification("exit")]


def exchange(*bodies: bytes, flags: tuple[str, ...] = ()) -> tuple[int, list[Any]]:
    """The exit status, and all that the server sent."""
    frames = b"".join(b"Content-Length: %d\r\n\r\n%b" % (len(body), body) for body in bodies)
    done = subprocess.run([*COMMAND, *flags], input=frames, capture_output=True, timeout=PATIENCE, check=False)
    messages = [json.loads(frame.split(b"\r\n\r\n")[1]) for frame in done.stdout.split(b"Content-Length")[1:]]
    return done.returncode, messages


def converse(*bodies: bytes) -> tuple[int, list[Any]]:
    """The exit status, and the replies."""
    status, messages = exchange(*bodies)
    return status, [message for message in messages if "method" not in message]


def sent(messages: list[Any], method: str) -> list[Any]:
    return [message["params"] for message in messages if message.get("method") == method]


def result(messages: list[Any]) -> Any:
    """The answer to what `asking` asks."""
    return next(message["result"] for message in messages if message.get("id") == 2 and "result" in message)


def opening(uri: str, text: str, language: str = "haskell") -> bytes:
    item = {"uri": uri, "languageId": language, "version": 1, "text": text}
    return notification("textDocument/didOpen", {"textDocument": item})


def asking(method: str, uri: str, character: int, **more: object) -> bytes:
    """A request about a place in the first line."""
    place = {"line": 0, "character": character}
    about = {"textDocument": {"uri": uri}, "position": place, "range": {"start": place, "end": place}}
    return request(2, f"textDocument/{method}", about | more)


def errors(replies: list[Any]) -> list[tuple[int | None, int]]:
    return [(reply["id"], reply["error"]["code"]) for reply in replies if "error" in reply]


def test_a_malformed_or_unknown_request_gets_an_error_and_the_server_goes_on() -> None:
    status, replies = converse(
        INITIALIZE,
        b"{not json",
        b"\xff\xfe",
        b"[]",
        request(2, 7),
        request(3, "textDocument/levitate"),
        request(4, "textDocument/hover", {"position": "here"}),
        notification("textDocument/didOpen", {"textDocument": 1}),
        notification("$/unknown"),
        *GOODBYE,
    )
    assert errors(replies) == [(None, -32700)] * 2 + [(None, -32600), (2, -32600), (3, -32601), (4, -32602)]
    assert (status, replies[-1]) == (0, {"jsonrpc": "2.0", "id": 99, "result": None})


def test_requests_are_refused_before_initialize_and_after_shutdown() -> None:
    _, replies = converse(request(0, "shutdown"), INITIALIZE, request(2, "shutdown"), request(3, "shutdown"))
    assert errors(replies) == [(0, -32002), (3, -32600)]


def test_an_unknown_document_or_a_position_outside_one_has_no_hover() -> None:
    far = {"line": 2**31, "character": 2**31}
    _, replies = converse(
        INITIALIZE,
        opening("untitled:1", "yes = True\n"),
        request(2, "textDocument/hover", {"textDocument": {"uri": "untitled:1"}, "position": far}),
        request(3, "textDocument/hover", {"textDocument": {"uri": "untitled:2"}, "position": far}),
    )
    assert [reply["result"] for reply in replies[1:]] == [None, None]


def test_leaving_without_shutdown_exits_with_1() -> None:
    assert converse(INITIALIZE, notification("exit"))[0] == 1
    assert converse(INITIALIZE)[0] == 1


PUBLISH = "textDocument/publishDiagnostics"


def test_an_under_escaped_uri_is_understood_and_sent_back_as_it_came(tmp_path: Path) -> None:
    folder = tmp_path / "100% [λ]"
    folder.mkdir()
    (folder / "Flag.hs").write_text("module Flag where\nflag = True\n")
    uri = f"file://{folder}/Main.hs"
    _, messages = exchange(
        request(1, "initialize", {"capabilities": {}, "rootUri": f"file://{folder}"}),
        opening(uri, "import Flag; no = not flag\n"),
        asking("rename", uri, 13, newName="off"),
    )
    assert sent(messages, PUBLISH) == [{"uri": uri, "diagnostics": [], "version": 1}]
    assert list(result(messages)["changes"]) == [uri]


def test_an_import_folder_with_dots_finds_an_unsaved_buffer(tmp_path: Path) -> None:
    (tmp_path / "test").mkdir()
    _, messages = exchange(
        INITIALIZE,
        opening((tmp_path / "src/Flag.hs").as_uri(), "module Flag where\nflag = True\n"),
        opening((tmp_path / "test/Main.hs").as_uri(), "import Flag\n"),
        *GOODBYE,
        flags=("-i", f"{tmp_path}/test/../src"),
    )
    assert [published["diagnostics"] for published in sent(messages, PUBLISH)] == [[], []]


def test_an_untitled_buffer_is_literate_if_its_language_is() -> None:
    _, messages = exchange(INITIALIZE, opening("untitled:1", "Prose.\n\n> yes = True\n", "lhaskell"), *GOODBYE)
    assert sent(messages, PUBLISH)[0]["diagnostics"] == []


def test_a_watcher_is_registered_only_if_the_client_offers() -> None:
    for offers in [True, False]:
        capabilities = {"workspace": {"didChangeWatchedFiles": {"dynamicRegistration": offers}}}
        _, messages = exchange(request(1, "initialize", {"capabilities": capabilities}), notification("initialized"))
        assert len(sent(messages, "client/registerCapability")) == offers


def test_a_plain_client_gets_commands_plain_text_and_no_related_information() -> None:
    hover = {"contentFormat": ["plaintext", "markdown"]}
    capabilities = {"workspace": {"applyEdit": True}, "textDocument": {"hover": hover}}
    start = [
        request(1, "initialize", {"capabilities": capabilities}),
        opening("untitled:1", "no = (not 'y', lenght [])\n"),
    ]
    _, messages = exchange(*start, asking("hover", "untitled:1", 6))
    mismatch = sent(messages, PUBLISH)[0]["diagnostics"][0]
    assert "relatedInformation" not in mismatch and "line 1: " in mismatch["message"]
    contents = result(messages)["contents"]
    assert (contents["kind"], contents["value"].splitlines()[0]) == ("plaintext", "not :: Bool -> Bool")

    _, messages = exchange(*start, asking("codeAction", "untitled:1", 16, context={"diagnostics": []}))
    [command] = [each for each in result(messages) if "length" in each["title"]]
    _, messages = exchange(*start, request(2, "workspace/executeCommand", command))
    [applied] = sent(messages, "workspace/applyEdit")
    assert applied["edit"]["changes"]["untitled:1"][0]["newText"] == "length"


def test_a_file_has_the_folders_of_its_package(tmp_path: Path) -> None:
    (tmp_path / "flags.cabal").write_text("name: flags\nlibrary\n  hs-source-dirs: src, more\n")
    (tmp_path / "more").mkdir()
    (tmp_path / "more/Flag.hs").write_text("module Flag where\n")
    _, messages = exchange(INITIALIZE, opening((tmp_path / "src/Main.hs").as_uri(), "import Flag\n"), *GOODBYE)
    assert sent(messages, PUBLISH)[0]["diagnostics"] == []


NATURALS = """
data N = Z | S N
data SN (n :: N) where { SZ :: SN Z; SS :: SN n -> SN (S n) }
data Equal a b where { Refl :: Equal a a }
type family Add n m where { Add Z m = m; Add (S n) m = S (Add n m) }
"""
EDITING = {
    "workspace": {"applyEdit": True},
    "textDocument": {"codeAction": {"codeActionLiteralSupport": {"codeActionKind": {"valueSet": []}}}},
}


def test_an_error_is_published_before_the_lemma_that_mends_it_is_found() -> None:
    text = "same n = n\nsame :: SN n -> SN (Add n Z)" + NATURALS
    _, messages = exchange(
        request(1, "initialize", {"capabilities": EDITING}),
        opening("untitled:1", text),
        asking("codeAction", "untitled:1", 9, context={"diagnostics": [], "only": ["quickfix"]}),
    )
    first, second = (published["diagnostics"] for published in sent(messages, PUBLISH))
    assert first[0]["code"] == "stuck-equality" and first != second
    assert any("Refl" in edit["newText"] for edit in result(messages)[0]["edit"]["changes"]["untitled:1"])


def test_a_hole_in_a_witness_is_filled_on_request() -> None:
    text = "lemma n = _\nlemma :: SN n -> Equal (Add n Z) n" + NATURALS
    start = [request(1, "initialize", {"capabilities": EDITING}), opening("untitled:1", text)]
    _, messages = exchange(*start, asking("codeAction", "untitled:1", 10, context={"diagnostics": []}))
    [command] = [action["command"] for action in result(messages) if "command" in action]
    _, messages = exchange(*start, request(2, "workspace/executeCommand", command))
    [applied] = sent(messages, "workspace/applyEdit")
    assert any("Refl" in edit["newText"] for edit in applied["edit"]["changes"]["untitled:1"])
