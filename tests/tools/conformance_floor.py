#!/usr/bin/env python3
"""Fail if a conformance suite scores worse than docs/conformance.md says.

Reads the table of the suites' runner on standard input, and prints it again.
"""

import sys
from collections.abc import Iterable
from pathlib import Path

PAGE = Path(__file__).resolve().parents[2] / "docs" / "conformance.md"

Table = dict[str, dict[str, float]]


def main() -> None:
    output = sys.stdin.read()
    print(output, end="")
    measured = table(line.split() for line in output.splitlines())
    lines = PAGE.read_text().splitlines()
    recorded = table([cell.strip() for cell in line.strip("|").split("|")] for line in lines)
    falls = [f"{suite}: {fall}" for suite, row in recorded.items() for fall in worse(measured.get(suite), row)]
    if falls or not recorded:
        sys.exit("\n".join(falls) or f"{PAGE} has no table of scores")


def table(rows: Iterable[list[str]]) -> Table:
    """The rows of numbers under the heading that starts with `suite`."""
    heading: list[str] = []
    found: Table = {}
    for row in rows:
        if row[:1] == ["suite"]:
            heading = row
        elif len(row) == len(heading) > 1 and row[1].isdigit():
            found[row[0]] = {name: float(cell) for name, cell in zip(heading[1:], row[1:], strict=True)}
    return found


def worse(measured: dict[str, float] | None, recorded: dict[str, float]) -> list[str]:
    if measured is None:
        return ["was not run"]
    fallen = ["%"] if measured["%"] < recorded["%"] else []
    risen = [outcome for outcome in ("unsound", "crash") if measured[outcome] > recorded[outcome]]
    return [f"{column} went from {recorded[column]:g} to {measured[column]:g}" for column in fallen + risen]


if __name__ == "__main__":
    main()
