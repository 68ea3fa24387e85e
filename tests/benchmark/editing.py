"""How long the language server takes from an edit to its diagnostics."""

import json
import statistics
import subprocess
import time
from typing import IO, Any


def seconds_per_edit(binary: str, source: str, uri: str = "untitled:Workload.hs") -> float:
    """The median over fifty edits, which by turns add a type error and take it away."""
    with subprocess.Popen([binary, "lsp"], stdin=subprocess.PIPE, stdout=subprocess.PIPE) as server:
        assert server.stdin and server.stdout
        send(server.stdin, "initialize", {"capabilities": {}}, request=1)
        receive(server.stdout)
        send(server.stdin, "initialized", {})
        document = {"uri": uri, "languageId": "haskell", "version": 0, "text": source}
        send(server.stdin, "textDocument/didOpen", {"textDocument": document})
        diagnostics(server.stdout)
        times = []
        for version in range(1, 51):
            is_wrong = version % 2 == 1
            text = source + ("edited = not 'x'\n" if is_wrong else "")
            change = {"textDocument": {"uri": uri, "version": version}, "contentChanges": [{"text": text}]}
            start = time.perf_counter()
            send(server.stdin, "textDocument/didChange", change)
            found = diagnostics(server.stdout)
            times.append(time.perf_counter() - start)
            if bool(found) != is_wrong:
                raise RuntimeError(f"the server answered an edit with {found}")
        send(server.stdin, "shutdown", None, request=2)
        send(server.stdin, "exit", None)
    return statistics.median(times)


def send(stream: IO[bytes], method: str, parameters: Any, request: int | None = None) -> None:
    message = {"jsonrpc": "2.0", "method": method, "params": parameters} | ({"id": request} if request else {})
    body = json.dumps(message).encode()
    stream.write(b"Content-Length: %d\r\n\r\n%s" % (len(body), body))
    stream.flush()


def receive(stream: IO[bytes]) -> Any:
    length = int(stream.readline().partition(b":")[2])
    stream.readline()
    return json.loads(stream.read(length))


def diagnostics(stream: IO[bytes]) -> Any:
    while (message := receive(stream)).get("method") != "textDocument/publishDiagnostics":
        pass
    return message["params"]["diagnostics"]
