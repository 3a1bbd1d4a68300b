"""Import samples."""

from __future__ import annotations

import os
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from qgis.core import QgsCoordinateReferenceSystem

from ...core import Feedback, VariokrigeError
from ...core.base.feedback import advance
from ..framework import POINTS, Algorithm, Form, Run, Values, tr, translatable
from ..framework.staging import decoded, read_bytes
from ..importer.samples import ImportedSamples, ImportOptions, import_table
from ..importer.table import Table
from ..importer.text_files import text_table
from ..importer.workbooks import SIGNATURES, workbook_table
from ..layers.crs import require_plausible
from ..layers.styles import LayerStyle
from ..layers.vector_output import point_shapes, write_layer

MAX_BYTES = 500_000_000
_LOST_LETTER = "\ufffd"


@dataclass(frozen=True)
class _Settings:
    """What is empty or None is found from the file."""

    path: str
    options: ImportOptions
    crs: QgsCoordinateReferenceSystem | None
    encoding: str
    sheet: str


class ImportSamples(Algorithm):
    key, section = "importsamples", "explore"
    title = translatable("Import samples")
    keywords = translatable("CSV,Excel,XLSX,ODS,GSLIB,Geo-EAS,text,table,points,spreadsheet")
    guide = translatable(
        "Turns a text file or a spreadsheet into a point layer.\n\n"
        "Use it for CSV and other delimited text, GSLIB and Geo-EAS files, XLSX and ODS. It finds "
        "the separator, the decimal mark, the header and the coordinate columns, and reads "
        "degrees, minutes and seconds. Where the file is ambiguous, it says so."
    )
    memory_advice = translatable("Split the file, or remove the columns that you do not need.")

    def declare(self, form: Form) -> None:
        kinds = tr("Tables") + " (*.csv *.tsv *.txt *.dat *.gslib *.xyz *.xlsx *.xls *.ods)"
        form.file(
            "INPUT",
            "File",
            "A table with one row for each sample.",
            f"{kinds};;{tr('All files')} (*.*)",
            optional=False,
        )
        form.text("X_FIELD", "X column", "Easting or longitude. Unset, it is found by its name.")
        form.text("Y_FIELD", "Y column", "Northing or latitude. Unset, it is found by its name.")
        form.crs(
            "CRS",
            "CRS",
            "That of the coordinates. Unset, longitude and latitude are taken as EPSG:4326, and "
            "other coordinates get none.",
        )
        form.text(
            "MISSING",
            "Missing-value marks",
            "Numbers or words that mean no value, such as -9999,n.d. Empty cells, NA, NULL, MISS "
            "and the like always do.",
        )
        form.advanced.choice(
            "DECIMAL",
            "Decimal mark",
            "Needed only where the numbers do not show it, as in 1,234.",
            ["Automatic", "Point", "Comma"],
        )
        form.advanced.text(
            "ENCODING",
            "Encoding",
            "Such as cp1252 or shift_jis. Unset, the file is read as UTF-8, or as its byte-order "
            "mark says.",
        )
        form.advanced.text("SHEET", "Sheet", "Needed if several sheets hold tables.")
        form.layer_output(
            "OUTPUT", "Samples", "A point for each row, with all its columns.", POINTS
        )

    def read(self, values: Values) -> _Settings:
        crs = values.crs("CRS")
        options = ImportOptions(
            x_column=values.text("X_FIELD").strip(),
            y_column=values.text("Y_FIELD").strip(),
            geographic=None if crs is None else crs.isGeographic(),
            missing_marks=values.text("MISSING"),
            decimal_mark=values.choice("DECIMAL", (None, ".", ",")),
        )
        return _Settings(
            values.path("INPUT"),
            options,
            crs,
            values.text("ENCODING").strip(),
            values.text("SHEET").strip(),
        )

    def execute(self, settings: _Settings, run: Run) -> None:
        path = Path(settings.path)
        samples = import_table(
            _read_table_file(settings.path, settings.encoding, settings.sheet, run.stage(0, 0.1)),
            path.suffix,
            settings.options,
            run.stage(0.1, 0.2),
        )
        places, columns = samples.places, samples.columns
        crs = _assumed_crs(run, samples) if settings.crs is None else settings.crs
        require_plausible(places, crs, path.name)
        if samples.is_degrees and settings.options.geographic is False:
            run.warning("The coordinates look like degrees, but the CRS is projected. Check it.")
        shapes, style = point_shapes(places, crs), LayerStyle(path.stem)
        write_layer(run.outputs, "OUTPUT", shapes, columns, style, run, progress=(0.2, 1))


def _assumed_crs(run: Run, samples: ImportedSamples) -> Any:
    if samples.is_degrees:
        run.warning("No CRS is given, so longitude and latitude are taken as EPSG:4326.")
        return QgsCoordinateReferenceSystem("EPSG:4326")
    if samples.says_degrees:
        run.warning(
            "The columns are named as longitude and latitude, but their values are too large for "
            "degrees. The layer gets no CRS. If X and Y are swapped, give the columns."
        )
    else:
        run.warning("No CRS is given, so the layer has none. Give one to place it on a map.")
    return QgsCoordinateReferenceSystem()


def _read_table_file(path: str, encoding: str, sheet: str, feedback: Feedback) -> Table:
    """The table in a file, whose kind is told by its content: programs misname their exports."""
    signature, size = read_bytes(path, 4), os.path.getsize(path)
    if size > MAX_BYTES:
        raise VariokrigeError(
            "The file is larger than {limit} bytes. Split it, or convert it with ogr2ogr.",
            limit=MAX_BYTES,
        )
    if signature in SIGNATURES:
        return workbook_table(Path(path), signature, sheet, feedback)
    text = decoded(read_bytes(path, size), encoding)
    advance(feedback, 0.5)
    if (first := text.find(_LOST_LETTER)) >= 0:
        feedback.warning(
            "The file is not UTF-8, so {count} {count:letter is|letters are} lost, as in "
            '"{excerpt}". To keep {count:it|them}, give its encoding (ENCODING), which for Western '
            "European text is cp1252.",
            count=text.count(_LOST_LETTER),
            excerpt=" ".join(text[max(first - 12, 0) : first + 12].split()),
        )
    return text_table(text, feedback)
