"""GDAL reports failure by exception or by return value, as another plugin may have set it."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager

from osgeo import gdal


class GdalFailure(Exception):
    pass


@contextmanager
def gdal_errors() -> Iterator[None]:
    """Raises `GdalFailure` either way, also for failures that only closing a file shows."""
    failures: list[str] = []

    def collect(level: int, _: int, text: str) -> None:
        if level >= gdal.CE_Failure:
            failures.append(text)

    # The handler is this thread's alone.
    gdal.PushErrorHandler(collect)
    try:
        yield
    except (RuntimeError, AttributeError, TypeError) as error:
        # The last two come of using the None that a failed call returns.
        if not failures and not isinstance(error, RuntimeError):
            raise
        failures.append(str(error))
    finally:
        gdal.PopErrorHandler()
    if failures:
        raise GdalFailure(failures[0])
