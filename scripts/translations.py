"""Brings the .ts files in i18n/ up to date with the source, and says what they lack.

Qt's message lupdate cannot see `core`'s messages, which know nothing of Qt.
"""

from __future__ import annotations

import ast
from collections.abc import Iterator
from pathlib import Path
from xml.etree import ElementTree

from .package import ROOT

LANGUAGES = ("es", "fr", "pt_BR")
# Functions and methods that translate their first argument, or a list or the keys in it.
_FIRST = (
    "tr",
    "translatable",
    "Message",
    "VariokrigeError",
    "note",
    "warning",
    "conclude",
    "paragraph",
    "heading",
    "figure",
    "main_figure",
    "table",
    "facts",
)


def source_texts() -> dict[str, str]:
    """Each text that is translated, with the first file that has it."""
    texts: dict[str, str] = {}
    folders = "algorithms", "core", "plugin"
    for path in sorted(path for folder in folders for path in (ROOT / folder).rglob("*.py")):
        calls = [
            node
            for node in ast.walk(ast.parse(path.read_text("utf-8")))
            if isinstance(node, ast.Call)
        ]
        for call in sorted(calls, key=lambda node: node.lineno):
            for argument in _translated_arguments(call):
                for text in _texts(argument):
                    texts.setdefault(text, path.relative_to(ROOT).as_posix())
    return texts


def _translated_arguments(call: ast.Call) -> list[ast.expr]:
    owner, _, name = ast.unparse(call.func).rpartition(".")
    # The owner may be a choice: (form if is_basic else form.advanced).
    if owner.lstrip("(").partition(" ")[0] in ("form", "form.advanced", "form.if_room"):
        # The label and the help, which follow the id, and then any options.
        return call.args[1 : 4 if name == "choice" else 3]
    return call.args[:1] if name in _FIRST else []


def _texts(node: ast.expr | None) -> Iterator[str]:
    """The literal texts in an expression: itself, both sides of an `if`, items or keys."""
    if isinstance(node, ast.Constant) and isinstance(node.value, str) and node.value:
        yield node.value
    parts = [node.body, node.orelse] if isinstance(node, ast.IfExp) else []
    for part in [*parts, *getattr(node, "elts", ()), *getattr(node, "keys", ())]:
        yield from _texts(part)


def catalogue_path(language: str) -> Path:
    """The .ts file of one of `LANGUAGES`."""
    return ROOT / "i18n" / f"variokrige_{language}.ts"


def read(language: str) -> dict[str, str]:
    """A language's translations by their English text; empty where one is unfinished."""
    path = catalogue_path(language)
    messages = ElementTree.parse(path).iter("message") if path.exists() else ()
    return {
        message.findtext("source", ""): message.findtext("translation", "") for message in messages
    }


def write(language: str, translations: dict[str, str]) -> int:
    """Rewrites a language's file with the source's texts. Returns how many lack a translation."""
    root, texts = ElementTree.Element("TS", version="2.1", language=language), source_texts()
    context = ElementTree.SubElement(root, "context")
    ElementTree.SubElement(context, "name").text = "Variokrige"
    for text in texts:
        message = ElementTree.SubElement(context, "message")
        ElementTree.SubElement(message, "source").text = text
        state = {} if translations.get(text) else {"type": "unfinished"}
        ElementTree.SubElement(message, "translation", state).text = translations.get(text)
    ElementTree.indent(root, "")
    head = '<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n<!-- Model-translated. -->\n'
    catalogue_path(language).write_text(
        head + ElementTree.tostring(root, "unicode") + "\n", "utf-8"
    )
    return sum(not translations.get(text) for text in texts)


def main() -> None:
    """Refreshes the file of every language."""
    for language in LANGUAGES:
        print(f"{language}: {write(language, read(language))} texts lack a translation")


if __name__ == "__main__":
    main()
