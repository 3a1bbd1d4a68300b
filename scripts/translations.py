"""Brings the .ts files in i18n/ up to date with the source, and says what they lack.

Qt's own lupdate cannot see `core`'s messages, which know nothing of Qt.
"""

from __future__ import annotations

import ast
from collections.abc import Iterator
from pathlib import Path
from xml.etree import ElementTree

from .package import ROOT

LANGUAGES = ("es", "fr", "pt_BR")
# Functions and methods that translate their first argument, or a list or the keys in it.
_FIRST = ("tr", "translatable", "Message", "VariokrigeError", "heading", "figure", "table", "facts")


def source_texts() -> dict[str, str]:
    """Each text that is translated, with the first file that has it."""
    texts: dict[str, str] = {}
    for path in sorted(
        p for folder in ("algorithms", "core", "plugin") for p in (ROOT / folder).rglob("*.py")
    ):
        calls = [
            node
            for node in ast.walk(ast.parse(path.read_text("utf-8")))
            if isinstance(node, ast.Call)
        ]
        for call in sorted(calls, key=lambda node: node.lineno):
            for text in (own for argument in _translated(call) for own in _texts(argument)):
                texts.setdefault(text, path.relative_to(ROOT).as_posix())
    return texts


def _translated(call: ast.Call) -> list[ast.expr]:
    owner, _, name = ast.unparse(call.func).rpartition(".")
    if owner in ("form", "form.advanced"):
        return call.args[1:3]
    return call.args[:1] if name in _FIRST else []


def _texts(node: ast.expr | None) -> Iterator[str]:
    if isinstance(node, ast.Constant) and isinstance(node.value, str):
        yield node.value
    parts = [node.body, node.orelse] if isinstance(node, ast.IfExp) else []
    for part in [*parts, *getattr(node, "elts", ()), *getattr(node, "keys", ())]:
        yield from _texts(part)


def catalogue_path(language: str) -> Path:
    return ROOT / "i18n" / f"variokrige_{language}.ts"


def read(language: str) -> dict[str, str]:
    path = catalogue_path(language)
    messages = ElementTree.parse(path).iter("message") if path.exists() else ()
    return {own.findtext("source", ""): own.findtext("translation", "") for own in messages}


def write(language: str, known: dict[str, str]) -> int:
    """Returns the number of texts that lack a translation."""
    root, texts = ElementTree.Element("TS", version="2.1", language=language), source_texts()
    context = ElementTree.SubElement(root, "context")
    ElementTree.SubElement(context, "name").text = "Variokrige"
    for text in texts:
        message = ElementTree.SubElement(context, "message")
        ElementTree.SubElement(message, "source").text = text
        state = {} if known.get(text) else {"type": "unfinished"}
        ElementTree.SubElement(message, "translation", state).text = known.get(text)
    ElementTree.indent(root, "")
    head = '<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n<!-- Model-translated. -->\n'
    catalogue_path(language).write_text(
        head + ElementTree.tostring(root, "unicode") + "\n", "utf-8"
    )
    return sum(not known.get(text) for text in texts)


def main() -> None:
    for language in LANGUAGES:
        print(f"{language}: {write(language, read(language))} texts lack a translation")


if __name__ == "__main__":
    main()
