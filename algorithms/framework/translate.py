"""Translating text for the user. The plugin fills `catalogue` for QGIS's language."""

from ...core import Message

catalogue: dict[str, str] = {}


def tr(text: str) -> str:
    return catalogue.get(text, text)


def say(message: Message) -> str:
    return message.text(tr)
