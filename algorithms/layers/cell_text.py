"""Text on its way into a CSV file or a shapefile: formulas, and letters that an encoding lacks."""

from __future__ import annotations

import codecs
import locale
import re

from qgis.core import QgsFeature, QgsFields

from ...core import Feedback

# A spreadsheet computes a cell that starts so, unless it is a mere sign or a signed number.
_FORMULA = re.compile(r"\s*(?:[=@]|[-+](?![-+\d\s.,]*(?:[eE][-+]?\d+)?$))")


class CellText:
    """Makes text safe for a file in `encoding`, and counts what changes.

    With `defuses_formulas`, a text that a spreadsheet would compute gets a leading apostrophe.
    """

    def __init__(self, encoding: str, defuses_formulas: bool) -> None:
        self._encoding, self._codec = encoding, _codec_with_gaps(encoding)
        self._defuses_formulas = defuses_formulas
        self._formulas = self._garbled = 0

    @property
    def may_change(self) -> bool:
        """Whether any text could fail to arrive as it is."""
        return self._defuses_formulas or self._codec is not None

    def safe_fields(self, fields: QgsFields) -> QgsFields:
        """The fields, with names that are safe in a header."""
        safe = QgsFields()
        for field in fields.toList():
            field.setName(self._safe(field.name()))
            safe.append(field)
        return safe

    def safe_feature(self, feature: QgsFeature) -> QgsFeature:
        """The same feature, with its texts made safe."""
        for index, cell in enumerate(feature.attributes()):
            if isinstance(cell, str) and (safe := self._safe(cell)) != cell:
                feature.setAttribute(index, safe)
        return feature

    def tell(self, path: str, feedback: Feedback) -> None:
        """Warns of the texts that did not arrive in the file as they were."""
        if self._formulas:
            feedback.warning(
                '{count} {count:text|texts} in "{path}" {count:starts|start} like a formula. Each '
                "got a leading apostrophe, so that a spreadsheet shows it as text.",
                count=self._formulas,
                path=path,
            )
        if self._garbled:
            feedback.warning(
                '{count} {count:text|texts} in "{path}" {count:has|have} letters that the encoding '
                "{encoding} lacks, and these are lost. Choose UTF-8, or write a GeoPackage.",
                count=self._garbled,
                path=path,
                encoding=self._encoding,
            )

    def _safe(self, text: str) -> str:
        if self._codec is not None:
            try:
                text.encode(self._codec)
            except UnicodeError:
                self._garbled += 1
        if self._defuses_formulas and _FORMULA.match(text):
            self._formulas += 1
            return "'" + text
        return text


def _codec_with_gaps(encoding: str) -> str | None:
    """Python's name for one of Qt's encodings; None if it has all letters, or is unknown."""
    if encoding.lower() == "system":
        encoding = locale.getpreferredencoding(False)
    try:
        name = codecs.lookup(encoding).name
    except LookupError:
        return None
    return None if name.startswith("utf") else name
