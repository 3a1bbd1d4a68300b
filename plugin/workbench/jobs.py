"""Work in QGIS's background tasks. Of each kind of work, only the latest request counts."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any, Literal, TypeVar, get_args

from qgis.core import QgsApplication, QgsTask

from ...algorithms.framework.run import Log
from ...algorithms.framework.translate import tr
from ...core import Cancelled, VariokrigeError

# In the order in which their notes are shown. "action" is no job: it has the notes of a click.
Kind = Literal["action", "neighbours", "fit", "preview", "views", "read"]
KINDS: tuple[Kind, ...] = get_args(Kind)
Result = TypeVar("Result")

# QGIS owns a task, but its Python side lives only while Python holds it.
_running: set[_Job] = set()


class Notes(Log):
    """The log of one job."""

    is_cancelled = False

    def cancelled(self) -> bool:
        return self.is_cancelled


class _Job(QgsTask):
    """Calls `work` in a background thread for its `result`, and then `done` in the main thread."""

    result: Any = None

    def __init__(
        self, work: Callable[[Notes], Any], done: Callable[[_Job], None], unit: str
    ) -> None:
        flags = QgsTask.Flag.CanCancel | QgsTask.Flag.CancelWithoutPrompt
        for name in ("Silent", "Hidden"):
            # Older versions of QGIS lack these.
            flags |= getattr(QgsTask.Flag, name, flags)
        super().__init__(tr("Variogram workbench"), flags)
        self._work, self._done, self.notes = work, done, Notes()
        self.notes.unit = unit

    def run(self) -> bool:
        try:
            self.result = self._work(self.notes)
        except Cancelled:
            pass
        except VariokrigeError as error:
            self.notes.warn(error.message)
        except Exception as error:
            # Raised from here, it would vanish with the thread.
            self.notes.warning("The work failed: {reason}", reason=repr(error))
        return True

    def cancel(self) -> None:
        self.notes.is_cancelled = True
        super().cancel()

    def finished(self, _: bool) -> None:
        _running.discard(self)
        self._done(self)


class Jobs:
    """The latest job of each kind, and in `notes` each kind's last messages.

    `changed` is called whenever work starts or ends. Distances in the notes are in `unit`.
    """

    def __init__(self, changed: Callable[[], None]) -> None:
        self._changed, self.unit = changed, ""
        self._latest: dict[Kind, _Job] = {}
        self.notes: dict[Kind, list[str]] = {}

    @property
    def busy(self) -> bool:
        """Whether any result is still awaited."""
        return bool(self._latest)

    def start(
        self, kind: Kind, work: Callable[[Notes], Result], deliver: Callable[[Result | None], None]
    ) -> None:
        """Starts `work` in the background, in place of any earlier work of its kind.

        `deliver` gets the result in the main thread, or None if the work failed.
        """

        def done(job: _Job) -> None:
            if self._latest.get(kind) is job:
                del self._latest[kind]
                self.notes[kind] = job.notes.warnings + job.notes.notes
                deliver(job.result)
                self._changed()

        self.cancel(kind)
        self._latest[kind] = job = _Job(work, done, self.unit)
        _running.add(job)
        QgsApplication.taskManager().addTask(job)
        self._changed()

    def cancel(self, *kinds: Kind) -> None:
        """Stops the work of those kinds, or of all, and forgets their notes."""
        for kind in kinds or {*self._latest, *self.notes}:
            self.notes.pop(kind, None)
            if job := self._latest.pop(kind, None):
                job.notes.is_cancelled = True
