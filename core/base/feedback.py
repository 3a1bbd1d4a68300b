"""The one object through which long work reports progress, speaks, and is cancelled."""

from __future__ import annotations

import logging
import os
from typing import TYPE_CHECKING

from .messages import Cancelled, Message

if TYPE_CHECKING:
    from .cluster import Cluster


class Feedback:
    """Subclass it and override any of `progress`, `cancelled`, `info` and `warn`.

    By default messages go to the `variokrige` logger. `threads` caps the worker threads, which
    may call `cancelled`.
    """

    threads: int = os.cpu_count() or 1
    # Where the tiles of a map go, if not to those threads.
    cluster: Cluster | None = None

    def progress(self, fraction: float) -> None:
        """Receives the share of the work that is done, from 0 to 1."""

    def cancelled(self) -> bool:
        """Whether the user has asked to stop. The work then raises `Cancelled`."""
        return False

    def info(self, message: Message) -> None:
        """Receives a note on what was done, such as a choice that was made for the user."""
        logging.getLogger("variokrige").info(message)

    def warn(self, message: Message) -> None:
        """Receives a warning: the work goes on, but its result needs a second look."""
        logging.getLogger("variokrige").warning(message)

    def note(self, template: str, /, **values: object) -> None:
        """Words a `Message`, and sends it to `info`."""
        self.info(Message(template, **values))

    def warning(self, template: str, /, **values: object) -> None:
        """Words a `Message`, and sends it to `warn`."""
        self.warn(Message(template, **values))


def advance(feedback: Feedback, fraction: float | None = None) -> None:
    """Raise `Cancelled` if the user has cancelled; else report any `fraction` done, 0 to 1."""
    if feedback.cancelled():
        raise Cancelled
    if fraction is not None:
        feedback.progress(fraction)


class Stage(Feedback):
    """A part of a larger job, whose progress fills `start` to `end` of the whole.

    With `quiet` its messages are dropped, as suits inner runs whose results the user never sees.
    """

    def __init__(self, whole: Feedback, start: float, end: float, quiet: bool = False) -> None:
        self.whole, self.start, self.end, self._quiet = whole, start, end, quiet
        self.threads, self.cluster = whole.threads, whole.cluster

    def progress(self, fraction: float) -> None:
        if self.end > self.start:
            self.whole.progress(self.start + fraction * (self.end - self.start))

    def cancelled(self) -> bool:
        return self.whole.cancelled()

    def info(self, message: Message) -> None:
        if not self._quiet:
            self.whole.info(message)

    def warn(self, message: Message) -> None:
        if not self._quiet:
            self.whole.warn(message)


def on_cluster(feedback: Feedback, cluster: Cluster | None) -> Feedback:
    """The same feedback with another `cluster`, or none for work that must stay here."""
    moved = Stage(feedback, 0, 1)
    moved.cluster = cluster
    return moved


def silent(feedback: Feedback) -> Feedback:
    """Feedback that drops progress and messages, but still passes on a cancellation."""
    return Stage(feedback, 0, 0, quiet=True)
