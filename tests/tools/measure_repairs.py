#!/usr/bin/env python3
"""Measure how well errors find a slip that was put into a correct program.

    measure_repairs.py BINARY tests/programs examples
    measure_repairs.py BINARY --suite conformance/ghc.jsonl

Each row is one sort of slip, made at random but the same on every run. A mutant counts if it is rejected.
"""

import argparse
import json
import random
import re
import resource
import statistics
import subprocess
import tempfile
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

Json = dict[str, Any]
Slip = tuple[int, int, str]

NOT_CODE = re.compile(
    r'\{-.*?-\}|--[^\n]*|"(?:\\.|[^"\\\n])*"|\'(?:\\[^\']+|[^\'\\])\'|^(?:> )?(?:import|module)[^\n]*',
    re.DOTALL | re.MULTILINE,
)
NAME = re.compile(r"(?<![\w.])[A-Za-z][\w']*(?!\w|\.\w)")
ATOM = r"(?:[A-Za-z][\w']*|\([^()\n]*\))"
KEYWORDS = re.compile(
    "case|class|data|deriving|do|else|family|forall|if|in|infix[lr]?|instance|let|newtype|of|then|type|where"
)


@dataclass(frozen=True)
class Mutant:
    origin: Path
    original: str
    slip: Slip

    @property
    def text(self) -> str:
        start, end, replacement = self.slip
        return self.original[:start] + replacement + self.original[end:]

    @property
    def line(self) -> int:
        return self.original.count("\n", 0, self.slip[0]) + 1


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("binary")
    parser.add_argument("folders", nargs="*", type=Path, help="of correct programs")
    parser.add_argument("--suite", type=Path, help="the manifest that has the suite `mutants`")
    parser.add_argument("--count", type=int, default=300, help="mutants of each sort")
    parser.add_argument("--sorts", default=",".join(SLIPS))
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument("--save", type=Path, help="a folder for the mutants that no edit restores")
    options = parser.parse_args()

    files = [path for folder in options.folders for path in sorted(folder.glob("*.*hs"))]
    texts = [(path, path.read_text()) for path in files]
    reports = check(options.binary, texts)
    correct = [program for program, report in zip(texts, reports, strict=True) if report["verdict"] == "ok"]
    rows = {sort: made(options, correct, sort) for sort in options.sorts.split(",") if correct}
    if options.suite:
        rows["suite"] = of_suite(options.suite)[: options.count]
    print(f"{'slip':12}{'mutants':>8}{'line':>7}{'mended':>8}{'restored':>10}{'edits ok':>10}{'errors':>8}{'ms':>6}")
    for sort, mutants in rows.items():
        print(f"{sort:12}{measure(options.binary, mutants, options.save)}")


def measure(binary: str, mutants: list[Mutant], save: Path | None) -> str:
    shown = mended = restored = working = offered = errors = 0
    times = []
    for number, mutant in enumerate(mutants):
        start = processor_time()
        found = errors_of(check(binary, [(mutant.origin, mutant.text)], repair=True)[0])
        times.append(processor_time() - start)
        errors += len(found)
        first = found[0] if found else {"span": None, "related": [], "remedies": []}
        spans = [label["span"] for label in [first, *first["related"]] if label["span"]]
        shown += any(mutant.line in (span["start"]["line"], span["end"]["line"]) for span in spans)
        edited = [apply(mutant.text, remedy["edits"]) for remedy in first["remedies"] if remedy["edits"]]
        verdicts = [report["verdict"] for report in check(binary, [(mutant.origin, text) for text in edited])]
        offered += len(verdicts)
        working += verdicts.count("ok")
        mended += "ok" in verdicts
        if any(squeezed(text) == squeezed(mutant.original) for text in edited):
            restored += 1
        elif save:
            save.mkdir(parents=True, exist_ok=True)
            stem = f"{mutant.origin.stem}-{number}-line-{mutant.line}"
            (save / f"{stem}{mutant.origin.suffix}").write_text(mutant.text)
    count = max(len(mutants), 1)
    return (
        f"{len(mutants):8}{shown / count:7.0%}{mended / count:8.0%}{restored / count:10.0%}"
        f"{working / max(offered, 1):10.0%}{errors / count:8.2f}{1000 * statistics.median(times or [0]):6.0f}"
    )


def processor_time() -> float:
    """The seconds that child processes have run, which load on the machine changes less than the clock."""
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime


def made(options: argparse.Namespace, programs: list[tuple[Path, str]], sort: str) -> list[Mutant]:
    """Mutants with a slip of one sort. Only a misspelling may draw an error of scope."""
    chance = random.Random(options.seed)
    pool = [Mutant(path, text, slip) for path, text in programs for slip in SLIPS[sort](code_of(path, text), chance)]
    pool = chance.sample(pool, min(len(pool), 4 * options.count))
    ruled_out = {"syntax"} if sort == "misspelt" else {"syntax", "scope"}
    reports = check(options.binary, [(mutant.origin, mutant.text) for mutant in pool])
    rejected = [
        mutant
        for mutant, report in zip(pool, reports, strict=True)
        if report["verdict"] == "error" and not any(error["category"] in ruled_out for error in errors_of(report))
    ]
    return rejected[: options.count]


def of_suite(manifest: Path) -> list[Mutant]:
    mutants = []
    for case in map(json.loads, manifest.read_text().splitlines()):
        if case["suite"] == "mutants" and case["expect"] != "accept":
            path = manifest.parent / "ghc" / case["file"]
            source, (start, end, name) = path.read_bytes(), case["edit"]
            slip = (len(source[:start].decode(errors="replace")), len(source[:end].decode(errors="replace")), name)
            mutants.append(Mutant(path, source.decode(errors="replace"), slip))
    random.Random(0).shuffle(mutants)
    return mutants


def code_of(path: Path, text: str) -> str:
    """The text with spaces for its comments, strings, imports and prose."""
    if path.suffix == ".lhs" and "\\begin{code}" in text:
        text = re.sub(r"(?:\A|\\end\{code\}).*?(?:\\begin\{code\}|\Z)", blank, text, flags=re.DOTALL)
    elif path.suffix == ".lhs":
        text = re.sub(r"^[^>\n].*", blank, text, flags=re.MULTILINE)
    return NOT_CODE.sub(blank, text)


def blank(match: re.Match[str]) -> str:
    return re.sub(r"[^\n]", " ", match[0])


def names_in(code: str) -> list[re.Match[str]]:
    return [name for name in NAME.finditer(code) if not KEYWORDS.fullmatch(name[0])]


def other_name(code: str, chance: random.Random) -> Iterator[Slip]:
    names = names_in(code)
    spellings = sorted({name[0] for name in names})
    for name in names:
        others = [other for other in spellings if other != name[0] and other[0].isupper() == name[0][0].isupper()]
        if others:
            yield name.start(), name.end(), chance.choice(others)


def nearby_name(code: str, chance: random.Random) -> Iterator[Slip]:
    names = names_in(code)
    for index, name in enumerate(names):
        other = chance.choice(names[max(index - 8, 0) : index + 8])[0]
        if other != name[0] and other[0].isupper() == name[0][0].isupper():
            yield name.start(), name.end(), other


def misspelt(code: str, chance: random.Random) -> Iterator[Slip]:
    for name in names_in(code):
        if len(name[0]) > 3:
            at = chance.randrange(name.start() + 1, name.end())
            yield at, at + 1, ""


def matching(pattern: str, replacement: str) -> Callable[[str, random.Random], Iterator[Slip]]:
    def slips(code: str, _: random.Random) -> Iterator[Slip]:
        for match in re.finditer(pattern, code, re.MULTILINE):
            if not any(KEYWORDS.fullmatch(word) for word in NAME.findall(match[0])):
                yield match.start(), match.end(), match.expand(replacement)

    return slips


SLIPS: dict[str, Callable[[str, random.Random], Iterator[Slip]]] = {
    "name": other_name,
    "nearby-name": nearby_name,
    "misspelt": misspelt,
    "swapped": matching(rf"(?<=[\w)] )({ATOM}) ({ATOM})", r"\2 \1"),
    "argument": matching(r"(?<=[\w)]) [a-z][\w']*", ""),
    "constructor": matching(rf"\('?[A-Z]\w* ({ATOM})\)", r"\1"),
    "constraint": matching(r"(?<=:: )[^\n=.]*=> ", ""),
    "signature": matching(r"^ *[a-z][\w']* :: [^\n]*$", ""),
    "tick": matching(r"(?<= )'(?=[\[A-Z(])", ""),
    "witness": matching(r"Refl(?=[^\n]* (?:=|->)\s)", "_"),
}


def check(binary: str, programs: list[tuple[Path, str]], repair: bool = False) -> list[Json]:
    if not programs:
        return []
    with tempfile.TemporaryDirectory() as folder:
        paths = [Path(folder, f"{number:06}{origin.suffix}") for number, (origin, _) in enumerate(programs)]
        for path, (_, text) in zip(paths, programs, strict=True):
            path.write_text(text)
        limit = [] if repair else ["--max-repair-tries", "0"]
        run = subprocess.run([binary, "check", "--format", "json", *limit, folder], capture_output=True, check=False)
        reports: list[Json] = json.loads(run.stdout)["files"]
        return sorted(reports, key=lambda report: report["path"])


def errors_of(report: Json) -> list[Json]:
    return [diagnostic for diagnostic in report["diagnostics"] if diagnostic["severity"] == "error"]


def apply(text: str, edits: list[Json]) -> str:
    lines = text.split("\n")

    def offset(position: Json) -> int:
        return sum(len(line) + 1 for line in lines[: position["line"] - 1]) + int(position["column"]) - 1

    for edit in sorted(edits, key=lambda edit: offset(edit["span"]["start"]), reverse=True):
        text = text[: offset(edit["span"]["start"])] + edit["replacement"] + text[offset(edit["span"]["end"]) :]
    return text


def squeezed(text: str) -> str:
    return "".join(text.split())


if __name__ == "__main__":
    main()
