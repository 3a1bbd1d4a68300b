"""Writes docs/reference.md from the algorithms themselves."""

from __future__ import annotations

from collections import Counter
from typing import Any

from qgis.core import QgsApplication

from ..plugin.provider import ALGORITHMS
from .package import ROOT

PATH = ROOT / "docs" / "reference.md"
_HEAD = """# Algorithm reference

`make reference` writes this page from the algorithms. The provider's id is `variokrige`. Choices
count from 0. Parameters in bold are required, and those in italics are under *Advanced*.
"""
_TABLE = "| Id | Label | Type | Default | Help |\n| --- | --- | --- | --- | --- |"
_TYPES = {
    "source": "layer",
    "sink": "output layer",
    "multilayer": "rasters",
    "rasterDestination": "output raster",
    "fileDestination": "output file",
    "string": "text",
    "enum": "choice",
}


def reference() -> str:
    algorithms = [kind() for kind in ALGORITHMS]
    for algorithm in algorithms:
        algorithm.initAlgorithm()
    rows = [{own.name(): _row(own) for own in a.parameterDefinitions()} for a in algorithms]
    uses = Counter(row for own in rows for row in own.values())
    shared: dict[str, str] = {}
    for own in rows:
        for name, row in own.items():
            if uses[row] > max(2, uses[shared.get(name, "")]):
                shared[name] = row
    lines = [_HEAD, "| Group | Algorithm | What it does |\n| --- | --- | --- |"]
    lines += [
        f"| {a.group()[2:]} | [`{a.name()}`](#{a.name()}) | {a.shortDescription()} |"
        for a in algorithms
    ]
    lines += ["\n## Shared parameters\n", _TABLE, *shared.values()]
    for algorithm, own in zip(algorithms, rows):
        lines += [
            f"\n## {algorithm.name()}\n",
            f"**{algorithm.displayName()}.** {algorithm.shortHelpString()}\n",
        ]
        if common := [f"`{name}`" for name, row in own.items() if shared.get(name) == row]:
            lines.append(f"Shared parameters: {', '.join(common)}.\n")
        if others := [row for name, row in own.items() if shared.get(name) != row]:
            lines += [_TABLE, *others, ""]
        if results := [
            f"`{o.name()}` ({o.description()})"
            for o in algorithm.outputDefinitions()
            if o.name() not in own
        ]:
            lines.append(f"Also returns: {', '.join(results)}.")
    return "\n".join(lines).replace("\n\n\n", "\n\n").rstrip() + "\n"


def _row(parameter: Any) -> str:
    name, default, hint = f"`{parameter.name()}`", parameter.defaultValue(), parameter.help()
    has_default = isinstance(default, (int, float, str))
    if parameter.flags() & parameter.Flag.FlagAdvanced:
        name = f"*{name}*"
    elif not parameter.flags() & parameter.Flag.FlagOptional and not has_default:
        name = f"**{name}**"
    if parameter.type() == "enum":
        hint = ", ".join(f"{i} {text}" for i, text in enumerate(parameter.options())) + f". {hint}"
    kind = _TYPES.get(parameter.type(), parameter.type())
    shown = str(default).removesuffix(".0").lower() if has_default else ""
    return f"| {name} | {parameter.description()} | {kind} | {shown} | {hint} |"


if __name__ == "__main__":
    application = QgsApplication([], False)
    PATH.write_text(reference(), "utf-8")
