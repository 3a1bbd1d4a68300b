"""A report: one HTML file that works offline and leads with its conclusion."""

from __future__ import annotations

import base64
import io
import math
import re
from collections.abc import Callable, Iterable, Sequence
from html import escape
from itertools import islice
from pathlib import Path
from typing import TYPE_CHECKING

from ...core import Cancelled, Message
from ...core.base.feedback import advance
from ...core.base.threads import on_deep_stack
from ..framework import Form, Run, tr
from ..framework.outputs import run_name
from ..framework.translate import with_unit
from ..plots.maps import add_scale_bars

if TYPE_CHECKING:
    from matplotlib.figure import Figure
    from typing_extensions import Concatenate, ParamSpec

    # The further arguments of a function that fills a report or draws a figure.
    Content = ParamSpec("Content")


MAX_ROWS = 200
_DOTS_PER_INCH = 120
_MAIN_FIGURE_INCHES = (6.4, 5)
# Text that reads as a number, such as "12%" or "3.5 (2 to 4)".
_FIGURES = re.compile(r"-?[\d.,]+(%| \(.*\))?")
_STYLE = Path(__file__).with_name("report.css")


def declare_report(form: Form) -> None:
    """Adds the unit of the values, and the report, which is written unless the user skips it."""
    form.if_room.text(
        "UNIT", "Unit of the values", "Such as °C or mg/kg, for legends, axes and sentences."
    )
    kinds = tr("HTML files") + " (*.html)"
    form.report_output("OUTPUT_REPORT", "Report", "The figures and findings, as one file.", kinds)


def write_report(
    run: Run,
    subject: str,
    fill: Callable[Concatenate[Report, Content], None],
    *content: Content.args,
    **named: Content.kwargs,
) -> None:
    """Calls `fill(report, *content)` if a report is wanted. A fault in it loses no result."""
    if not run.outputs.wants("OUTPUT_REPORT"):
        return
    report = Report(run)
    report.attempt(lambda: fill(report, *content, **named))
    title = run_name(run.outputs.algorithm, subject)
    run.outputs.write_text("OUTPUT_REPORT", report.page(title))


class Report:
    """A first screen for the analyst's client, and below it sections that fold away.

    The first screen has the conclusion, the run's warnings and the main figure. Each heading starts
    a section. Headings, labels, captions and messages are translated here, and all other text is
    shown as it is. Write the first three as literals in the call, for scripts/translations.py.
    """

    def __init__(self, run: Run) -> None:
        self.run = run
        self._conclusion: list[str] = []
        self._main_figure = ""
        # The HTML of each section, from its heading on. The first has none, and does not fold.
        self._sections: list[list[str]] = [[""]]

    def conclude(self, *sentences: str | Message, **values: object) -> None:
        """As `paragraph`, with one for each sentence, on the first screen. The first leads it."""
        self._conclusion += [f"<p>{self._sentence(each, values)}</p>" for each in sentences]

    def heading(self, text: str, is_open: bool = False) -> None:
        """Starts a section, which is folded away on the screen unless it `is_open`."""
        self._sections.append([_heading(tr(text), is_open)])

    def paragraph(self, *sentences: str | Message, **values: object) -> None:
        """Adds a paragraph. A sentence is a message, or the template of one with these `values`."""
        self._add(f"<p>{' '.join(self._sentence(each, values) for each in sentences)}</p>")

    def code(self, value: object) -> None:
        """Adds text that is meant to be copied, such as a model."""
        self._add(f"<p><code>{self._text(value)}</code></p>")

    def facts(self, facts: dict[str, object]) -> None:
        """Adds a table with a row for each label and its value."""
        rows = "".join(
            f"<tr><th>{escape(tr(label))}</th><td>{self._text(value)}</td></tr>"
            for label, value in facts.items()
        )
        self._add(f'<table class="facts">{rows}</table>')

    def table(
        self, headings: Sequence[str | Message], rows: Iterable[Iterable[object]], count: int = 0
    ) -> None:
        """Adds a table of the first `MAX_ROWS` rows. Headings past the last column are left out.

        Given the `count` of the rows, it reads no more than it shows.
        """
        listed = [list(row) for row in islice(rows, MAX_ROWS if count else None)]
        # The first row tells the columns of text, which are aligned left, from those of numbers.
        kinds = [
            ' class="text"'
            if isinstance(cell, (str, Message)) and not _FIGURES.fullmatch(str(cell))
            else ""
            for cell in (listed[0] if listed else ())
        ]

        def row(tag: str, cells: Iterable[object]) -> str:
            tagged = (
                f"<{tag}{kind}>{self._text(cell)}</{tag}>" for kind, cell in zip(kinds, cells)
            )
            return f"<tr>{''.join(tagged)}</tr>"

        head = row("th", (tr(each) if isinstance(each, str) else each for each in headings))
        body = "".join(row("td", cells) for cells in listed[:MAX_ROWS])
        self._add(f"<table><thead>{head}</thead>{body}</table>")
        if (count := count or len(listed)) > MAX_ROWS:
            self.paragraph("The first {shown} of {count} rows.", shown=MAX_ROWS, count=count)

    def figure(
        self,
        caption: str,
        height: float,
        draw: Callable[Concatenate[Figure, Content], None],
        *content: Content.args,
        **named: Content.kwargs,
    ) -> None:
        """Adds what `draw(figure, *content)` draws on a figure of 9 by `height` inches."""
        self._add(self._figure(caption, (9, height), lambda on: draw(on, *content, **named)))

    def main_figure(
        self,
        caption: str,
        draw: Callable[Concatenate[Figure, Content], None],
        *content: Content.args,
        **named: Content.kwargs,
    ) -> None:
        """As `figure`, for the one panel that stands beside the conclusion."""
        self._main_figure = self._figure(
            caption, _MAIN_FIGURE_INCHES, lambda on: draw(on, *content, **named)
        )

    def titled(self, title: str, is_squared: bool = False) -> str:
        """The title of an axis, a legend or a column, with any unit of the values."""
        return with_unit(title, self.run.value_unit, is_squared)

    def attempt(self, action: Callable[[], None]) -> None:
        """Calls `action`, and turns any fault in it into a warning."""
        try:
            action()
        except Cancelled:
            raise
        except Exception as error:
            reason = getattr(error, "message", None) or repr(error)
            self.run.warning("A part of the report is missing: {reason}", reason=reason)

    def page(self, title: str) -> str:
        """The whole HTML page, with the run's log as its last section."""
        warnings, notes = self.run.warnings, self.run.notes
        log = [[_heading(tr("Log"), False), _list(notes)]] if notes else []
        parts = [
            '<!DOCTYPE html>\n<html><head><meta charset="utf-8">',
            '<meta name="viewport" content="width=device-width, initial-scale=1">',
            f"<title>{escape(title)}</title><style>{_STYLE.read_text('utf-8')}</style></head>",
            f'<body><h1>{escape(title)}</h1><header><div class="lead">',
            *self._conclusion,
            f"<aside><h2>{escape(tr('Warnings'))}</h2>{_list(warnings)}</aside>" * bool(warnings),
            f"</div>{self._main_figure}</header>",
            *(f"{head}<section>{''.join(rest)}</section>" for head, *rest in self._sections + log),
            f"<footer>Variokrige · {escape(self.run.outputs.algorithm.id())}</footer>",
            "</body></html>\n",
        ]
        return "\n".join(parts)

    def _add(self, html: str) -> None:
        self._sections[-1].append(html)

    def _sentence(self, sentence: str | Message, values: dict[str, object]) -> str:
        return self._text(Message(sentence, **values) if isinstance(sentence, str) else sentence)

    def _text(self, value: object) -> str:
        """Any value as HTML: a message translated, a number rounded, and a dash for None or NaN."""
        if value is None or (isinstance(value, float) and math.isnan(value)):
            return "–"
        return escape(self.run.say(Message("{value}", value=value)))

    def _figure(self, caption: str, inches: Sequence[float], draw: Callable[[Figure], None]) -> str:
        """The HTML of a figure, or nothing if it could not be drawn."""
        advance(self.run)
        try:
            from matplotlib.backends.backend_agg import FigureCanvasAgg
            from matplotlib.figure import Figure
        except ImportError:
            self.run.warning(
                "The report has no figures, because the Python package matplotlib is missing. "
                "Install python3-matplotlib with the OSGeo4W setup or the package manager."
            )
            return ""
        picture = io.BytesIO()

        def render() -> None:
            figure = Figure(figsize=inches, dpi=_DOTS_PER_INCH, constrained_layout=True)
            draw(figure)
            add_scale_bars(figure, self.run.unit)
            FigureCanvasAgg(figure).print_png(picture)

        # matplotlib inverts its transforms by LU factorisation.
        self.attempt(lambda: on_deep_stack(render))
        data, caption = (
            base64.b64encode(picture.getvalue()).decode(),
            escape(caption and tr(caption)),
        )
        image = f'<img alt="{caption}" src="data:image/png;base64,{data}">'
        return f"<figure>{image}<figcaption>{caption}</figcaption></figure>" if data else ""


def _heading(text: str, is_open: bool) -> str:
    """It folds the section that follows it. What lay inside it would stay folded in print too."""
    return f"<details{' open' * is_open}><summary><h2>{escape(text)}</h2></summary></details>"


def _list(texts: Sequence[str]) -> str:
    return f"<ul>{''.join(f'<li>{escape(text)}</li>' for text in texts)}</ul>"
