"""Ask an installed GHC what a set of modules exports, in a form that can be compared."""

import re
import subprocess
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path

IDENTIFIER = r"[A-Za-z_][\w'#]*"
OPERATOR = r"[!#$%&*+./<=>?@\\^|~:-]+"
QUALIFIED = re.compile(rf"(?:[a-z][\w.-]*:)?((?:[A-Z]\w*\.)+(?:{IDENTIFIER}|{OPERATOR}))")
# An expression that is its own type, asked about between two questions to mark where answers begin.
SEPARATOR = "((), (), ())"


@dataclass(frozen=True)
class Export:
    """An exported name. `origin` is its qualified name in the module that defines it."""

    name: str
    origin: str
    parent: str | None


@dataclass(frozen=True)
class Description:
    """What GHC says of a name, as a value and as a type. An absent part is empty."""

    type: str
    kind: str
    fixities: tuple[str, ...]
    definition: str


def bare(qualified: str) -> str:
    return re.sub(r"^(?:[A-Z]\w*\.)+(?=.)", "", qualified)


def prefix_form(name: str) -> str:
    return name if re.fullmatch(IDENTIFIER, bare(name)) else f"({name})"


def run(*command: str, script: str = "") -> str:
    return subprocess.run(command, input=script, stdout=subprocess.PIPE, text=True, check=True).stdout


def exports(interface_folder: Path, module: str) -> list[Export]:
    """Read the export list out of a module's compiled interface."""
    text = run("ghc", "--show-iface", str(interface_folder / (module.replace(".", "/") + ".hi")))
    section = text.split("\nexports:\n")[1].split("module dependencies:")[0]

    def export(name: str, parent: str | None) -> Export:
        return Export(bare(name), name if name != bare(name) else f"{module}.{name}", parent)

    found = []
    for head, children in re.findall(r"([^\s{]+)(?:\{([^}]*)\})?", section):
        # `Foldable|{elem}` exports the method without its class.
        parent = head.removesuffix("|") if children else head
        if parent == head:
            found.append(export(head, None))
        found += [export(child, bare(parent)) for child in children.split()]
    return found


@dataclass(frozen=True)
class Interpreter:
    """GHCi, with `modules` loaded and nothing in scope, so that it prints every name's origin."""

    modules: Sequence[str]
    arguments: Sequence[str] = ()

    def describe(self, names: Sequence[str]) -> dict[str, Description]:
        """Describe names, each qualified by a module that exports it."""
        commands = (":type +v", ":kind", ":info")
        answers = iter(self.ask(f"{command} {prefix_form(name)}" for name in names for command in commands))
        return {name: description(next(answers), next(answers), next(answers)) for name in names}

    def instances(self, classes: Iterable[str], types: Iterable[str]) -> list[str]:
        # GHCi knows a type's instances only once something has made it read that type's module.
        commands = [f":kind {prefix_form(name)}" for name in types] + [f":info! {name}" for name in classes]
        answers = "\n".join(self.ask(commands))
        found = re.findall(r"^instance (?:\[safe\] )?(.*?)\s*(?:-- Defined.*)?$", answers, re.MULTILINE)
        return list(dict.fromkeys(found))

    def ask(self, commands: Iterable[str]) -> list[str]:
        script = [":seti -XNoStarIsType -XNoDataKinds -XTypeOperators -XPolyKinds", ":module"]
        script += [f"import {module} ()" for module in self.modules]
        script += [f":type {SEPARATOR}\n{command}" for command in commands]
        flags = ["-v0", "-ignore-dot-ghci", "-dppr-cols=9999", "-fprint-explicit-foralls", "-fignore-asserts"]
        flags.append("-XNoImplicitPrelude")
        # A name that is only a type has no `:type`, and the other way round: such errors are expected.
        output = subprocess.run(
            ["ghci", *self.arguments, *flags], input="\n".join(script), capture_output=True, text=True, check=True
        ).stdout
        return output.split(f"{SEPARATOR} :: {SEPARATOR}\n")[1:]


def description(type_answer: str, kind_answer: str, information: str) -> Description:
    # The head of a class, a synonym, or a family with its equations. Other types show in their constructors.
    definition = re.search(
        r"^class .*?(?= where$|$)|^type family .*(?:\n +forall.*)*|^type (?!role|instance)[^:\n]* = .*",
        information,
        re.MULTILINE,
    )
    kind = " ".join(kind_answer.partition(" :: ")[2].split())
    return Description(
        type=" ".join(type_answer.partition(" :: ")[2].split()),
        kind=kind,
        fixities=tuple(sorted(set(re.findall(r"^infix[lr]? -?\d", information, re.MULTILINE)))),
        definition=" ".join(definition[0].split()) if definition and kind else "",
    )
