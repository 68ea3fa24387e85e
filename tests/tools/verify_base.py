#!/usr/bin/env python3
"""Check the embedded interfaces of `base` against the installed GHC, which must have base 4.15.

The interfaces are given dummy bindings and compiled by GHC. GHC is then asked the same questions
about them and about the real `base`: exports, types, kinds, fixities, definitions and instances.
"""

import re
import sys
import tempfile
from collections.abc import Iterator, Mapping
from dataclasses import asdict, dataclass
from pathlib import Path

from base_facts import QUALIFIED, Export, Interpreter, bare, exports, run

INTERFACES = Path(__file__).resolve().parents[2] / "crates/resolve/base"
EXTENSIONS = (
    "GADTs TypeFamilies DataKinds PolyKinds StandaloneKindSignatures CUSKs RankNTypes TypeOperators "
    "ConstraintKinds FlexibleContexts FlexibleInstances UndecidableInstances PackageImports"
)
KEYWORDS = {"forall", "class", "type", "family", "where"}
# The first is loaded along with any large tuple; the second is an orphan in `base` too.
ORPHANAGES = {"Skolem.LargeTuples", "Text.Show.Functions"}
# On purpose, `IO` and `TypeRep` are abstract types, and the solver knows the instances of `Typeable`.
ABSTRACTED = re.compile(r"IO in IO$|TypeRep has definition|^instance .*Data\.Typeable\.")


@dataclass(frozen=True)
class Library:
    """One side of the comparison: the supported exports of each module, and a way to ask about them."""

    exports: Mapping[str, list[Export]]
    interpreter: Interpreter

    def public_names(self) -> dict[str, str]:
        """Name each entity after the first module that exports it, which is the same on both sides."""
        names: dict[str, str] = {}
        for module, exported in self.exports.items():
            for export in exported:
                names.setdefault(export.origin, f"{module}.{export.name}")
        return names

    def facts(self) -> set[str]:
        names = self.public_names()
        facts = {
            f"{module} exports {names[export.origin]}" + (f" in {export.parent}" if export.parent else "")
            for module, exported in self.exports.items()
            for export in exported
        }
        descriptions = self.interpreter.describe(list(names.values()))
        for name, described in descriptions.items():
            if not described.type and not described.kind:
                sys.exit(f"GHCi says nothing of {name}")
            parts = asdict(described) | {"fixities": " ".join(described.fixities)}
            facts |= {f"{name} has {part} {normalise(text, names)}" for part, text in parts.items() if text}
        classes = [name for name, described in descriptions.items() if described.definition.startswith("class")]
        types = [name for name, described in descriptions.items() if described.kind]
        for text in self.interpreter.instances(classes, types):
            # No covered module exports the one-tuple, which GHC prints unqualified.
            if all(origin in names for origin in QUALIFIED.findall(text)) and "Solo" not in text:
                facts.add(f"instance {normalise(count_binders(text), names)}")
        return facts


def main() -> int:
    sources = {path.stem: path.read_text() for path in sorted(INTERFACES.glob("*.hs"))}
    public = sorted((module for module in sources if not module.startswith("Skolem.")), key=lambda m: m != "Prelude")
    problems = list(unreachable_instances(sources))

    with tempfile.TemporaryDirectory() as folder:
        arguments = compile_interfaces(sources, Path(folder))
        ours = {module: exports(Path(folder), module) for module in public}
        found = Library(ours, Interpreter(public, arguments)).facts()

    real = {}
    for module in public:
        package = "ghc-prim" if module == "GHC.Types" else "base"
        installed = Path(run("ghc-pkg", "field", package, "import-dirs", "--simple-output").strip())
        exported, listed = exports(installed, module), unsupported_names(sources[module])
        problems += [f"{module} lists {name}, which base lacks" for name in listed - {each.name for each in exported}]
        # A name with `#` needs MagicHash, which is itself unsupported.
        real[module] = [export for export in exported if export.name not in listed and "#" not in export.name]
    expected = Library(real, Interpreter(public)).facts()

    differences = [(fact, "missing") for fact in expected - found] + [(fact, "wrong") for fact in found - expected]
    problems += [f"{verdict}: {fact}" for fact, verdict in sorted(differences) if not ABSTRACTED.search(fact)]
    for problem in problems:
        print(problem)
    print(f"{len(public)} modules, {len(expected)} facts, {len(problems)} problems")
    return 1 if problems else 0


def unsupported_names(source: str) -> set[str]:
    lines = re.findall(r"^-- unsupported: (.*)", source, re.MULTILINE)
    return {name.strip("()") for line in lines for name in line.split()}


def unreachable_instances(sources: Mapping[str, str]) -> Iterator[str]:
    """An instance must lie beside its class or one of its types, or a program could reach those without it."""
    for module, source in sources.items():
        defined = set(
            re.findall(r"^(?:data|newtype|class(?: .*=>)?) (?:\w+ )??\(?([A-Z]\w*|:\S+:)", source, re.MULTILINE)
        )
        for head in re.findall(r"^instance (?:.*=> )?(.*)", source, re.MULTILINE):
            if module not in ORPHANAGES and defined.isdisjoint(re.findall(r"[A-Z]\w*|:[^\s()]+:", head)):
                yield f"{module} holds the orphan instance {head}"


def compile_interfaces(sources: Mapping[str, str], folder: Path) -> list[str]:
    """Compile the interfaces into `folder`, and return the arguments that load them from there."""
    for module, source in sources.items():
        path = folder / (module.replace(".", "/") + ".hs")
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(with_bindings(source))
    arguments = [
        "-w",
        "-fno-code",
        "-fwrite-interface",
        f"-i{folder}",
        *(f"-X{name}" for name in EXTENSIONS.split()),
        *sources,
    ]
    run("ghc", "--make", *arguments)
    return arguments


def with_bindings(source: str) -> str:
    """Turn an interface into a module: each signature gets a binding, and the two kinds are GHC's own."""
    signatures = re.findall(r"^((?:\S+, )*[a-z(]\S*) ::", source, re.MULTILINE)
    module = re.findall(r"^module (\S+)", source, re.MULTILINE)[0]
    for name in (name for names in signatures for name in names.split(", ")):
        itself = f"({module}.{name[1:]}" if name.startswith("(") else f"{module}.{name}"
        source += f"{name} = {itself}\n"
    # skolem's solver knows the instances of Typeable, and GHC knows those only of its own.
    source = source.replace("class Typeable (a :: k)", "class Typeable (a :: k)\ninstance Typeable a")
    source = re.sub(r"^data (Type|Constraint)\n", "", source, flags=re.MULTILINE)
    return source.replace(
        "module Skolem.Base where",
        "module Skolem.Base (module Skolem.Base, module GHC.Types) where\n"
        'import "ghc-prim" GHC.Types (Constraint, Type)',
    )


def count_binders(instance: str) -> str:
    """The order of an instance's variables has no meaning, but their number shows kind polymorphism."""
    binders, body = instance.split(". ", 1) if instance.startswith("forall") else ("", instance)
    variables = set(re.findall(r"(?<![\w.])[a-z][\w']*", binders)) - KEYWORDS
    return f"{body} [{len(variables)}]"


def normalise(text: str, public_names: Mapping[str, str]) -> str:
    """Drop what the interfaces leave out on purpose, use public names, and number the variables."""
    text = text.replace("GHC.Stack.Types.HasCallStack => ", "")
    text = re.sub(r"\(r :: [\w.]*RuntimeRep\) ", "", text)
    text = QUALIFIED.sub(lambda name: public_names.get(name[1], bare(name[1])), text)
    text = text.replace("[Prelude.Char]", "Prelude.String")
    numbers: dict[str, str] = {}
    return re.sub(
        r"(?<![\w.'])[a-z_][\w']*",
        lambda word: word[0] if word[0] in KEYWORDS else numbers.setdefault(word[0], f"t{len(numbers)}"),
        text,
    )


if __name__ == "__main__":
    sys.exit(main())
