"""Files appear whole or not at all: they are written aside, and moved into place together."""

from __future__ import annotations

import os
import shutil
import tempfile
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path

from ...core import VariokrigeError

# Left from the file that is replaced, these would describe the new one wrongly.
_COMPANIONS = (".aux.xml", ".ovr", ".msk", "-wal", "-shm")
_SIBLINGS = {
    ".shp": (".prj", ".qpj", ".qix", ".sbn", ".sbx", ".cpg"),
    ".asc": (".prj",),
    ".csv": (".csvt",),
}


class Staging:
    def __init__(self) -> None:
        self._folders: dict[Path, Path] = {}
        self._created: list[Path] = []

    def reserve(self, destination: str) -> Path:
        """Where to write instead: a file of the same name, in a new folder beside it."""
        final = Path(os.path.realpath(destination))
        if any(same_file(final, other) for other in self._folders):
            raise VariokrigeError(
                'Two outputs are both "{path}". Give each its own file.', path=destination
            )
        try:
            if final.exists() and not (final.is_file() and os.access(final, os.W_OK)):
                raise VariokrigeError(
                    '"{path}" is read-only, or is not a file. Choose another name.',
                    path=destination,
                )
            self._created += [folder for folder in final.parents if not folder.exists()]
            final.parent.mkdir(parents=True, exist_ok=True)
            self._folders[final] = Path(tempfile.mkdtemp(prefix=".variokrige-", dir=final.parent))
        except OSError as error:
            raise write_error(destination, error.strerror) from None
        return self._folders[final] / final.name

    def commit(self) -> None:
        moves: list[tuple[Path, Path]] = []
        try:
            for final, folder in self._folders.items():
                written = sorted(folder.iterdir())
                old = {final.parent / file.name for file in written}
                old.update(_companions(final) if written else ())
                kept = Path(tempfile.mkdtemp(dir=folder))
                steps = [(file, kept / file.name) for file in sorted(old) if file.is_file()]
                for source, target in steps + [(f, final.parent / f.name) for f in written]:
                    os.replace(source, target)
                    moves.append((source, target))
        except OSError as error:
            # Should this fail too, the old files must outlive the clean-up.
            folders, self._folders = self._folders, {}
            for source, target in reversed(moves):
                os.replace(target, source)
            self._folders = folders
            raise write_error(str(final), error.strerror) from None

    def clean_up(self) -> None:
        for folder in self._folders.values():
            shutil.rmtree(folder, ignore_errors=True)
        for folder in self._created:
            with suppress(OSError):
                folder.rmdir()


def write_whole(path: str, text: str) -> None:
    staging = Staging()
    try:
        staging.reserve(path).write_text(text, encoding="utf-8")
        staging.commit()
    except OSError as error:
        raise write_error(path, error.strerror) from None
    finally:
        staging.clean_up()


def read_bytes(path: str, limit: int) -> bytes:
    try:
        with open(path, "rb") as file:
            return file.read(limit)
    except OSError as error:
        raise VariokrigeError(
            '"{path}" cannot be read ({reason}). Check the name.', path=path, reason=error.strerror
        ) from None


def write_error(path: str, reason: object) -> VariokrigeError:
    return VariokrigeError(
        '"{path}" could not be written ({reason}), and no file was changed. Check that the disk '
        "has space, that you may write to the folder, and that no program has the file open.",
        path=path,
        reason=str(reason).strip() or "?",
    )


def same_file(first: Path, second: Path) -> bool:
    try:
        return first.samefile(second)
    except (OSError, ValueError):
        return os.path.normcase(first) == os.path.normcase(second)


def _companions(final: Path) -> Iterable[Path]:
    yield from (final.with_name(final.name + ending) for ending in _COMPANIONS)
    if final.exists():
        yield from (final.with_suffix(suffix) for suffix in _SIBLINGS.get(final.suffix.lower(), ()))
