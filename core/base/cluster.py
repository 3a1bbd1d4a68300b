"""Running a map's tiles on a Dask cluster. Dask is imported only once a scheduler is named.

The work, which holds the samples, goes to the scheduler once. That hands it to every worker, also
to one that joins or restarts later. A task then carries only its tile, and Dask repeats the tasks
of a worker that is lost. See "On a cluster" in docs/automation.md.
"""

from __future__ import annotations

import hashlib
import io
import threading
import time
import uuid
from collections import deque
from collections.abc import Callable, Generator, Iterable, Iterator
from contextlib import contextmanager, suppress
from functools import lru_cache
from pathlib import Path
from typing import Any

from .feedback import Feedback, advance
from .messages import Cancelled, Message, VariokrigeError
from .threads import Result, Task, ordered_map

_SECONDS_TO_CONNECT = 3
# A run that has lost all its workers waits this long for new ones.
_SECONDS_WITHOUT_WORKERS = 60
_SECONDS_BETWEEN_CHECKS = 0.02
_TASKS_AHEAD = 3  # for each of the workers' threads


def spread(
    work: Callable[[Task, Feedback], Result],
    tasks: Iterable[Task],
    feedback: Feedback,
    uses_threads: bool,
) -> Generator[tuple[Task, Result], None, None]:
    """Each task in turn with its `work`, done on the feedback's cluster, or else here.

    With `uses_threads`, several threads may share the one `work`. The caller's draws the `tasks`.
    """
    if feedback.cluster:
        return feedback.cluster.map(work, tasks, feedback, uses_threads)
    threads = feedback.threads if uses_threads else 1
    return ordered_map(lambda task: (task, work(task, feedback)), tasks, threads)


class AtHome:
    """A `function` that reads the user's files, and so stays on this computer.

    A worker that calls it sends the arguments here, and waits for the answer.
    """

    def __init__(self, function: Callable[..., Any]) -> None:
        self.function = function

    def __call__(self, *arguments: Any) -> Any:
        return self.function(*arguments)


class Cluster:
    """The workers of the scheduler at `address`."""

    def __init__(self, address: str) -> None:
        self.address = address
        self._client: Any = None
        # The work that the workers have, under the `_name` that its queue of questions has too.
        self._work: object = None
        self._name = ""
        self._at_home: list[AtHome] = []

    def connect(self, feedback: Feedback) -> None:
        """Refuses a cluster that cannot do the work. Call it before anything that takes long."""
        if self._client:
            return
        try:
            import distributed
        except ImportError as error:
            raise VariokrigeError(
                "A scheduler is set, but Dask could not be loaded ({reason}). Install the package "
                '"distributed" for the Python of QGIS, or clear the scheduler in the Processing '
                "settings and in VARIOKRIGE_SCHEDULER.",
                reason=str(error),
            ) from None
        with self._explained():
            self._client = distributed.Client(
                self.address, timeout=_SECONDS_TO_CONNECT, set_as_default=False
            )
            self._client.wait_for_workers(1, timeout=_SECONDS_TO_CONNECT)
        try:
            theirs = [*self._client.run(_source_digest).values()]
            theirs.append(self._client.run_on_scheduler(_source_digest))
        except Exception:
            # Dask hands on a failed import as a bare Exception.
            theirs = []
        if set(theirs) != {_source_digest()}:
            raise VariokrigeError(
                'The cluster at {address} lacks this version of the package "{package}". Install '
                "it for the scheduler and for every worker, and restart them.",
                address=self.address,
                package=__name__.partition(".")[0],
            )
        count = len(theirs) - 1
        feedback.note("The tiles go to a cluster of {count} {count:worker|workers}.", count=count)

    def close(self) -> None:
        """Takes the work off the workers, and disconnects."""
        if self._client:
            self._withdraw()
            self._client.close(timeout=_SECONDS_TO_CONNECT)
        self._client = None

    def map(
        self,
        work: Callable[[Task, Feedback], Result],
        tasks: Iterable[Task],
        feedback: Feedback,
        uses_threads: bool,
    ) -> Generator[tuple[Task, Result], None, None]:
        """See `spread`. Few tasks are under way at a time, which bounds the memory."""
        self.connect(feedback)
        pending: deque[tuple[Task, Any]] = deque()
        with self._explained():
            if work != self._work:
                self._install(work, uses_threads)
            ahead = _TASKS_AHEAD * sum(self._client.nthreads().values())
            for task in tasks:
                packed = self._packed(task)
                pending.append((task, self._client.submit(_run, self._name, packed, pure=False)))
                if len(pending) > ahead:
                    yield self._finished(*pending.popleft(), feedback)
            while pending:
                yield self._finished(*pending.popleft(), feedback)

    def _install(self, work: object, uses_threads: bool) -> None:
        from distributed import Queue, WorkerPlugin

        self._withdraw()
        self._work, self._name = work, f"variokrige-{uuid.uuid4().hex}"
        self._questions = Queue(self._name, self._client)
        plugin = WorkerPlugin()
        vars(plugin).update(packed=self._packed(work), is_shared=uses_threads, copies={})
        self._client.register_plugin(plugin, self._name)

    def _withdraw(self) -> None:
        if self._name and self._client.status == "running":
            with suppress(OSError, ValueError):
                self._client.unregister_worker_plugin(self._name)
                self._questions.close()
        self._work, self._name, self._at_home = None, "", []

    def _finished(self, task: Task, future: Any, feedback: Feedback) -> tuple[Task, Any]:
        """Waits for a task, and meanwhile answers the workers. Its messages are passed on."""
        import cloudpickle
        import distributed

        last_seen = time.monotonic()
        while not future.done():
            advance(feedback)
            while self._at_home and self._questions.qsize():
                index, arguments, name = cloudpickle.loads(self._questions.get())
                answer = self._packed(self._at_home[index](*arguments))
                answers = distributed.Queue(name, self._client)
                answers.put(answer)
                answers.close()
            with suppress(distributed.TimeoutError):
                future.exception(_SECONDS_BETWEEN_CHECKS)
            if time.monotonic() > last_seen + _SECONDS_WITHOUT_WORKERS:
                self._client.wait_for_workers(1, timeout=_SECONDS_TO_CONNECT)
                last_seen = time.monotonic()
        result, told = cloudpickle.loads(future.result())
        for method, message in told:
            getattr(feedback, method)(message)
        return task, result

    def _packed(self, thing: object) -> bytes:
        import cloudpickle

        at_home, name = self._at_home, self._name

        class Packer(cloudpickle.Pickler):
            def reducer_override(self, part: Any) -> Any:
                if isinstance(part, AtHome):
                    at_home.append(part)
                    return _Asking, (name, len(at_home) - 1)
                if hasattr(type(part), "cache_info") and hasattr(part.__wrapped__, "__self__"):
                    # The cache round a method starts afresh.
                    return _cached, (part.__wrapped__, part.cache_info().maxsize)
                return super().reducer_override(part)

        Packer(file := io.BytesIO()).dump(thing)
        return file.getvalue()

    @contextmanager
    def _explained(self) -> Iterator[None]:
        from concurrent.futures import CancelledError

        from distributed import KilledWorker, TimeoutError

        try:
            yield
        except VariokrigeError:
            raise
        except (OSError, ValueError, TimeoutError, CancelledError, KilledWorker) as error:
            raise VariokrigeError(
                "The cluster at {address} cannot be used ({reason}). Check that its scheduler and "
                "workers run and have enough memory, or clear the scheduler in the Processing "
                "settings and in VARIOKRIGE_SCHEDULER.",
                address=self.address,
                reason=str(error) or type(error).__name__,
            ) from None


def _source_digest() -> str:
    """Differs between any two versions of `core`, whose objects the workers must understand."""
    files = sorted(Path(__file__).parents[1].rglob("*.py"), key=lambda path: path.parts)
    return hashlib.sha256("".join(path.read_text("utf-8") for path in files).encode()).hexdigest()


def _cached(method: Callable[..., Any], size: int) -> Callable[..., Any]:
    return lru_cache(size)(method)


class _OnWorker(Feedback):
    """Keeps a task's messages, and cancels it once the work of that `name` is withdrawn."""

    threads = 1

    def __init__(self, name: str) -> None:
        from distributed import get_worker

        self.name, self.plugins = name, get_worker().plugins
        self.told: list[tuple[str, Message]] = []

    def cancelled(self) -> bool:
        return self.name not in self.plugins

    def info(self, message: Message) -> None:
        self.told.append(("info", message))

    def warn(self, message: Message) -> None:
        self.told.append(("warn", message))


def _run(name: str, task: bytes) -> bytes:
    """On a worker: the result of the work of that `name`, with what it said."""
    import cloudpickle

    feedback = _OnWorker(name)
    with suppress(Cancelled):
        advance(feedback)
        plugin: Any = feedback.plugins[name]
        owner = 0 if plugin.is_shared else threading.get_ident()
        if owner not in plugin.copies:
            plugin.copies[owner] = cloudpickle.loads(plugin.packed)
        result = plugin.copies[owner](cloudpickle.loads(task), feedback)
        return bytes(cloudpickle.dumps((result, feedback.told)))
    return b""


class _Asking:
    """On a worker, it stands in for the `AtHome` with this `index` in the work of that `name`."""

    def __init__(self, name: str, index: int) -> None:
        self._name, self._index = name, index

    def __call__(self, *arguments: Any) -> Any:
        import cloudpickle
        from distributed import Queue, TimeoutError, get_client

        client, feedback = get_client(), _OnWorker(self._name)
        questions, answers = Queue(self._name, client), Queue(client=client)
        try:
            questions.put(cloudpickle.dumps((self._index, arguments, answers.name)))
            while True:
                advance(feedback)
                with suppress(TimeoutError):
                    return cloudpickle.loads(answers.get(timeout=1))
        finally:
            questions.close()
            answers.close()
