"""Work that only the main thread may do, such as drawing a layout, in the middle of a run."""

from __future__ import annotations

from collections.abc import Callable
from concurrent.futures import Future, wait

from qgis.PyQt.QtCore import QObject, pyqtSignal, pyqtSlot

from ...core import Cancelled, Feedback

_SECONDS_BETWEEN_LOOKS = 0.1


class MainThread(QObject):
    """Make it in an algorithm's `read`. Qt delivers its signal in the thread that made it."""

    _asked = pyqtSignal(object, object)

    def __init__(self) -> None:
        super().__init__()
        self._asked.connect(self._do)

    def call(self, work: Callable[[], None], feedback: Feedback) -> None:
        """Waits until `work` is done, and raises what it raises."""
        outcome: Future[None] = Future()
        self._asked.emit(work, outcome)
        while not wait([outcome], _SECONDS_BETWEEN_LOOKS).done:
            # QGIS cancels its tasks when it closes, and may then deliver no more signals.
            if feedback.cancelled() and outcome.cancel():
                raise Cancelled
        outcome.result()

    @pyqtSlot(object, object)
    def _do(self, work: Callable[[], None], outcome: Future[None]) -> None:
        if outcome.set_running_or_notify_cancel():
            try:
                work()
                outcome.set_result(None)
            except Exception as error:
                outcome.set_exception(error)
