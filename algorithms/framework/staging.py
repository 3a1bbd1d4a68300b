"""Files appear whole or not at all: they are written aside, and moved into place together."""

from __future__ import annotations

import errno
import os
import secrets
import shutil
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from pathlib import Path

from qgis.PyQt.QtCore import QByteArray, QTextStream

from ...core import VariokrigeError
from ...core.io.text import QUOTED_LENGTH
from .compat import GdalFailure, gdal_errors
from .datasets import has_side_files, with_side_files

# On Windows, a virus scanner or a sync client may hold a new file for a moment.
_PAUSES_IN_SECONDS = (0.05, 0.2, 0.5)
# No space, a quota, and a limit on the size of a file.
_OUT_OF_SPACE = (errno.ENOSPC, errno.EDQUOT, errno.EFBIG)
# A disk that has cut a file short has less room left than this.
_SPARE_BYTES = 65_536
# A failed writer gives back the space of its unfinished work, so a full disk may have this much.
_BYTES_OF_A_NEARLY_FULL_DISK = 32_000_000


@dataclass(frozen=True)
class OutputFile:
    """A file is written at `staged`, and moved to its `place` when the whole run has succeeded.

    `final` is the user's name for that. With `only_if_absent`, an existing file is never replaced,
    and the staged one then stays where it is.
    """

    final: str
    place: Path
    staged: Path
    only_if_absent: bool

    @contextmanager
    def writing(self) -> Iterator[None]:
        """Words a failure of GDAL or of the system for the user. It tests the disk to blame it."""
        try:
            with gdal_errors():
                yield
        except OSError as error:
            raise _system_error(self.final, error) from None
        except GdalFailure as error:
            try:
                self.require_room(_BYTES_OF_A_NEARLY_FULL_DISK)
            except OSError as cause:
                if cause.errno in _OUT_OF_SPACE:
                    raise _system_error(self.final, cause) from None
            raise VariokrigeError(
                '"{path}" could not be written ({reason}), and no file was changed. Close any '
                "program that has it open, or choose another name or format.",
                path=self.final,
                reason=str(error).replace(str(self.staged.parent), str(Path(self.final).parent)),
            ) from None

    def require_room(self, size: int = _SPARE_BYTES) -> None:
        """Raises `OSError` unless the largest staged file could grow by `size` bytes.

        Many of GDAL's writers ignore a full disk, and a cut last number or .prj file still reads.
        """
        files = filter(Path.is_file, self.staged.parent.iterdir())
        largest = max(files, key=os.path.getsize, default=self.staged)
        with open(largest, "ab") as file:
            length = file.tell()
            # Zeros would take no room on a disk that compresses.
            file.write(os.urandom(size))
            file.truncate(length)


class Staging:
    """Call `reserve` for each file, write them, enter `moved_into_place`, and then `clean_up`."""

    def __init__(self) -> None:
        self._files: list[OutputFile] = []
        self._new_parents: list[Path] = []

    def reserve(self, destination: str, only_if_absent: bool = False) -> OutputFile:
        """Where to write instead: a file of the same name, in a new folder beside it.

        It refuses a destination that could not be written or replaced.
        """
        final = Path(os.path.abspath(destination))
        # A link is followed, unless side files must lie beside the name that was given.
        if not has_side_files(final):
            final = Path(os.path.realpath(destination))
        try:
            _require_replaceable(final, may_be_open=only_if_absent)
            self._new_parents += [folder for folder in final.parents if not folder.exists()]
            final.parent.mkdir(parents=True, exist_ok=True)
            staged = _new_folder(final.parent) / final.name
            self._files.append(OutputFile(destination, final, staged, only_if_absent))
            # This fails if the system does not allow the name.
            staged.touch()
            staged.unlink()
        except OSError as error:
            raise _system_error(destination, error) from None
        return self._files[-1]

    @contextmanager
    def moved_into_place(self) -> Iterator[None]:
        """Replaces the old files and their side files, and puts them back if the block fails."""
        moves: list[tuple[Path, Path]] = []
        try:
            for output in self._files:
                try:
                    for source, target in _planned_moves(output):
                        _move(source, target)
                        moves.append((source, target))
                except OSError as error:
                    raise _system_error(output.final, error) from None
            yield
        except BaseException:
            self._undo(moves)
            raise

    def clean_up(self) -> None:
        """Removes the staging folders, and the folders that were made for nothing."""
        for output in self._files:
            shutil.rmtree(output.staged.parent, ignore_errors=True)
        for folder in sorted(self._new_parents, reverse=True):
            with suppress(OSError):
                folder.rmdir()

    def _undo(self, moves: list[tuple[Path, Path]]) -> None:
        stuck = []
        for source, target in reversed(moves):
            try:
                _move(target, source)
            except OSError:
                stuck.append(source.name)
        if stuck:
            # The old files must outlive the clean-up.
            folders = [str(output.staged.parent) for output in self._files]
            self._files = []
            raise VariokrigeError(
                "The run failed while it replaced its outputs, and these could not be put back: "
                "{names}. The old files are kept in {folders}.",
                names=", ".join(dict.fromkeys(stuck)),
                folders=", ".join(folders),
            ) from None


def write_whole(path: str, text: str) -> None:
    """Writes a text file in UTF-8, or leaves the old one as it was."""
    staging = Staging()
    try:
        staging.reserve(path).staged.write_text(text, encoding="utf-8")
        with staging.moved_into_place():
            pass
    except OSError as error:
        raise _system_error(path, error) from None
    finally:
        staging.clean_up()


def read_bytes(path: str, limit: int) -> bytes:
    """The start of a file, up to `limit` bytes."""
    try:
        with open(path, "rb") as file:
            return file.read(limit)
    except OSError as error:
        raise VariokrigeError(
            '"{path}" cannot be read ({reason}). Check the name.', path=path, reason=error.strerror
        ) from None


def _system_error(path: str, error: OSError) -> VariokrigeError:
    """The error for a write that the system refused, and that changed nothing."""
    return VariokrigeError(
        '"{path}" could not be written ({reason}), and no file was changed. Check that the disk '
        "has space."
        if error.errno in _OUT_OF_SPACE
        else '"{path}" could not be written ({reason}), and no file was changed. Check the name, '
        "that you may write to the folder, and that no program has the file open.",
        path=path,
        reason=error.strerror,
    )


def _require_replaceable(final: Path, may_be_open: bool) -> None:
    for file in filter(os.path.exists, with_side_files(final)):
        if not (file.is_file() and os.access(file, os.W_OK)):
            raise VariokrigeError(
                '"{path}" is read-only, or is not a file. Choose another name.', path=str(file)
            )
        if may_be_open:
            continue
        try:
            # This changes nothing, but Windows refuses it while a program has the file open.
            _move(file, file)
        except PermissionError as error:
            raise VariokrigeError(
                '"{path}" cannot be replaced ({reason}). If it is open in QGIS, remove its layer '
                "from the project. Otherwise close the program that has it, or choose another "
                "name.",
                path=str(file),
                reason=error.strerror,
            ) from None


def _new_folder(parent: Path) -> Path:
    """A folder whose files get the permissions that they would get in `parent`.

    `tempfile.mkdtemp` will not do on Windows. It gives the files an owner-only access list, which
    they keep when moved, and it retries almost for ever where it may not write.
    """
    folder = parent / f".variokrige-{secrets.token_hex(4)}"
    folder.mkdir()
    return folder


def _planned_moves(output: OutputFile) -> Iterator[tuple[Path, Path]]:
    """The old files out of the way, and then the new ones in. Make each move as it comes."""
    final, folder = output.place, output.staged.parent
    # macOS leaves files of its own in a folder, such as .DS_Store, and moves some by itself.
    written = sorted(file for file in folder.iterdir() if file.name.startswith(final.stem))
    is_present = final.is_file() and final.stat().st_size > 0
    if not written or (output.only_if_absent and is_present):
        return
    kept = _new_folder(folder)
    for old in (*with_side_files(final), *(final.with_name(file.name) for file in written)):
        # Two of these names may be one file, which is gone when the second comes up.
        if old.is_file():
            yield old, kept / old.name
    for file in written:
        yield file, final.with_name(file.name)


def _move(source: Path, target: Path) -> None:
    for pause in _PAUSES_IN_SECONDS:
        with suppress(PermissionError):
            os.replace(source, target)
            return
        time.sleep(pause)
    os.replace(source, target)


def decoded(data: bytes, encoding: str = "") -> str:
    """The text in that `encoding`. Without one it is UTF-8, or as its byte-order mark says."""
    if encoding:
        try:
            return data.decode(encoding)
        except (LookupError, ValueError):
            raise VariokrigeError(
                'The file cannot be read as "{encoding}". Give an encoding such as utf-8, cp1250 '
                "or shift_jis, or leave it unset.",
                encoding=encoding[:QUOTED_LENGTH],
            ) from None
    buffer = QByteArray(data)
    stream = QTextStream(buffer)
    # Qt 6 lacks this method, and has UTF-8 as its default.
    if hasattr(stream, "setCodec"):
        stream.setCodec("UTF-8")
    return str(stream.readAll())
