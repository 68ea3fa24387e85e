"""Messages that no well-behaved client would send, so they are written by hand."""

import json
import subprocess
from typing import Any

from conftest import COMMAND, PATIENCE


def request(identifier: int, method: object, parameters: object = None) -> bytes:
    return json.dumps({"jsonrpc": "2.0", "id": identifier, "method": method, "params": parameters}).encode()


def notification(method: str, parameters: object = None) -> bytes:
    return json.dumps({"jsonrpc": "2.0", "method": method, "params": parameters}).encode()


INITIALIZE = request(1, "initialize", {"capabilities": {}})
GOODBYE = [request(99, "shutdown"), notification("exit")]


def converse(*bodies: bytes) -> tuple[int, list[Any]]:
    """The exit status, and the replies."""
    frames = b"".join(b"Content-Length: %d\r\n\r\n%b" % (len(body), body) for body in bodies)
    done = subprocess.run(COMMAND, input=frames, capture_output=True, timeout=PATIENCE, check=False)
    messages = [json.loads(frame.split(b"\r\n\r\n")[1]) for frame in done.stdout.split(b"Content-Length")[1:]]
    return done.returncode, [message for message in messages if "id" in message]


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
    item = {"uri": "untitled:1", "languageId": "haskell", "version": 1, "text": "yes = True\n"}
    far = {"line": 2**31, "character": 2**31}
    _, replies = converse(
        INITIALIZE,
        notification("textDocument/didOpen", {"textDocument": item}),
        request(2, "textDocument/hover", {"textDocument": {"uri": "untitled:1"}, "position": far}),
        request(3, "textDocument/hover", {"textDocument": {"uri": "untitled:2"}, "position": far}),
    )
    assert [reply["result"] for reply in replies[1:]] == [None, None]


def test_leaving_without_shutdown_exits_with_1() -> None:
    assert converse(INITIALIZE, notification("exit"))[0] == 1
    assert converse(INITIALIZE)[0] == 1
