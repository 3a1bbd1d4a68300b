"""The table in an XLSX, ODS or XLS workbook, whose cells GDAL reads."""

from __future__ import annotations

import re
import zlib
from collections.abc import Iterator
from io import BytesIO
from pathlib import Path
from uuid import uuid4
from zipfile import BadZipFile, ZipFile

from osgeo import gdal, ogr
from qgis.PyQt.QtCore import QDate

from ...core import Feedback, VariokrigeError
from ...core.base.feedback import advance
from ..framework.compat import GdalFailure, gdal_errors, gdal_option
from .rows import has_numbers, table_of_rows
from .table import Row, Table

_ZIP = b"PK\x03\x04"
SIGNATURES = (_ZIP, b"\xd0\xcf\x11\xe0")
_COUNTS_FROM_1904 = re.compile(rb"date1904=[\"'](1|true)")
_DAYS_FROM_1900_TO_1904 = 1462
_NEVER_CALCULATED = re.compile(rb"fullCalcOnLoad=[\"'](1|true)")
_FORMULA = re.compile(rb"<f[ >]")
_FORMULA_WITHOUT_RESULT = re.compile(rb"</f>\s*</c>")
# The built-in formats of dates and times, those of East Asia included, and one that has both.
_BUILT_IN_TIMES = re.compile(rb'numFmtId="(1[4-9]|2[0-27-9]|3[0-6]|4[5-7]|5[0-8])"')
_BUILT_IN_DATE_AND_TIME = b'numFmtId="22"'
_FORMAT_CODE = re.compile(rb'(?<=formatCode=")[^"]*')
# The parts of a format that are shown as they are, or that set a colour or a language.
_FORMAT_LITERALS = re.compile(rb"&quot;.*?&quot;|&\w+;|[\\_*].|\[(?!h+\])[^\]]*\]|general")
_GDAL_MOMENT = re.compile(r"([0-9]{4}/[0-9]{2}/[0-9]{2}) ([0-9]{2})(:[0-9:.]+)")
_DAY_ZERO = QDate(1899, 12, 30)
# People keep angles as hours, minutes and seconds, and 360 hours are 15 days.
_LONGEST_DURATION_DAYS = 15
# GDAL calls it an error if thousands of blank rows have a format, but has then read the table.
_BLANK_ROWS = re.compile("number-rows-repeated|Too big gap")


def workbook_table(path: Path, signature: bytes, sheet: str, feedback: Feedback) -> Table:
    """The table in that `sheet` or, if that is "", in the only sheet that has one."""
    try:
        if signature != _ZIP:
            sheets = _sheets(str(path), "XLS", 0, feedback)
        else:
            with ZipFile(path) as archive:
                driver = "ODS" if "content.xml" in archive.namelist() else "XLSX"
                days_missed = _check_settings(archive, feedback) if driver == "XLSX" else 0
                # GDAL knows a workbook by the end of its name.
                copy = f"/vsimem/{uuid4().hex}.{driver.lower()}"
                gdal.FileFromMemBuffer(copy, _with_plain_formats(archive))
            try:
                sheets = _sheets(copy, driver, days_missed, feedback)
            finally:
                gdal.Unlink(copy)
    except (GdalFailure, BadZipFile, KeyError, OSError, RuntimeError, zlib.error) as error:
        raise VariokrigeError(
            "The spreadsheet cannot be read ({reason}). Save it again, as XLSX or CSV.",
            reason=str(error)[:200],
        ) from None
    if sheet:
        names = [name for name in sheets if name.strip().casefold() == sheet.casefold()]
    else:
        names = [name for name in sheets if any(has_numbers(cells) for _, cells in sheets[name])]
    if len(names) != 1 and (sheet or len(sheets) != 1):
        raise VariokrigeError(
            "Give the name of the sheet that holds the samples. The file has: {known}.",
            known=", ".join(sheets),
        )
    name = next(iter(names or sheets))
    feedback.note('Sheet "{name}" is read.', name=name)
    return table_of_rows(sheets[name], None, feedback)


def _check_settings(archive: ZipFile, feedback: Feedback) -> int:
    """Warns of formulas without results, and gives the days by which GDAL reads dates too early."""
    settings = archive.read("xl/workbook.xml")
    sheets = (archive.read(name) for name in archive.namelist() if "xl/worksheets/" in name)
    uncalculated = _FORMULA if _NEVER_CALCULATED.search(settings) else _FORMULA_WITHOUT_RESULT
    if any(map(uncalculated.search, sheets)):
        feedback.warning(
            "The workbook's formulas were never calculated, so their cells may read as 0 or as "
            "empty. Open it in a spreadsheet program, recalculate it and save it."
        )
    return _DAYS_FROM_1900_TO_1904 if _COUNTS_FROM_1904.search(settings) else 0


def _with_plain_formats(archive: ZipFile) -> bytes:
    """The workbook with one format for all dates and times, and another for all numbers.

    GDAL looks only for the letters yy and hh, so under "yyyy-mm-dd h:mm" it drops the time of day.
    """

    def plain(code: re.Match[bytes]) -> bytes:
        is_time = re.search(b"[ydhs]", _FORMAT_LITERALS.sub(b"", code[0].lower()))
        return b"yy hh" if is_time else b"0"

    buffer = BytesIO()
    with ZipFile(buffer, "w") as copy:
        for name in archive.namelist():
            content = archive.read(name)
            if name == "xl/styles.xml":
                content = _BUILT_IN_TIMES.sub(_BUILT_IN_DATE_AND_TIME, content)
                content = _FORMAT_CODE.sub(plain, content)
            copy.writestr(name, content)
    return buffer.getvalue()


def _sheets(path: str, driver: str, days_missed: int, feedback: Feedback) -> dict[str, list[Row]]:
    """All rows of each sheet as text, since GDAL's guess at the header fails under a title."""
    sheets = {}
    headers, types = f"OGR_{driver}_HEADERS", f"OGR_{driver}_FIELD_TYPES"
    try:
        with gdal_option(headers, "DISABLE"), gdal_option(types, "STRING"), gdal_errors():
            book = gdal.OpenEx(path, gdal.OF_VECTOR | gdal.OF_VERBOSE_ERROR, [driver])
            sheets = {
                layer.GetName(): list(_rows(layer, days_missed, feedback))
                for layer in map(book.GetLayer, range(book.GetLayerCount()))
            }
    except GdalFailure as error:
        if not (sheets and _BLANK_ROWS.search(str(error))):
            raise
    return sheets


def _rows(layer: ogr.Layer, days_missed: int, feedback: Feedback) -> Iterator[Row]:
    for row in layer:
        advance(feedback)
        cells = map(row.GetFieldAsString, range(row.GetFieldCount()))
        yield row.GetFID(), [_as_shown(cell.strip(), days_missed) for cell in cells]


def _as_shown(cell: str, days_missed: int) -> str:
    """A date as 2021/03/02, with any time of day, and a duration as 55:30:15."""
    if not (moment := _GDAL_MOMENT.fullmatch(cell)):
        return cell
    date, hour, rest = QDate.fromString(moment[1], "yyyy/MM/dd"), moment[2], moment[3]
    if date.isValid() and 0 <= (days := _DAY_ZERO.daysTo(date)) <= _LONGEST_DURATION_DAYS:
        return f"{24 * days + int(hour):02}{rest}"
    day = date.addDays(days_missed).toString("yyyy/MM/dd") or moment[1]
    return f"{day} {hour}{rest}".removesuffix(" 00:00:00")
