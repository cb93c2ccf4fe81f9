"""Unpacks a table from a .gz or .zip file."""

import gzip
import lzma
import zlib
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path, PurePosixPath
from zipfile import BadZipFile, ZipFile

from saccr.reading import limits
from saccr.reading.faults import UnreadableError

_BLOCK_BYTES = 2**22


@contextmanager
def _naming_damage() -> Iterator[None]:
    try:
        yield
    # zipfile raises RuntimeError for a password, and for a method that it lacks.
    except (
        BadZipFile,
        gzip.BadGzipFile,
        EOFError,
        RuntimeError,
        ValueError,
        lzma.LZMAError,
        zlib.error,
    ) as error:
        raise UnreadableError(
            "cannot be unpacked: it is cut off, damaged, protected by a password or packed in "
            "another way. Copy it again, or put the unpacked file in its place."
        ) from error


def zip_members(path: Path) -> list[str]:
    """The files of an archive, less the hidden ones that macOS and Excel add."""
    with _naming_damage(), ZipFile(path) as archive:
        names = [entry.filename for entry in archive.infolist() if not entry.is_dir()]
    return [name for name in names if not PurePosixPath(name).name.startswith((".", "~$"))]


def unpack(path: Path, member: str | None, target: Path) -> None:
    """Writes a member of a .zip file, or with none the content of a .gz file."""
    with _naming_damage(), ExitStack() as stack:
        packed = (
            stack.enter_context(gzip.open(path))
            if member is None
            else stack.enter_context(stack.enter_context(ZipFile(path)).open(member))
        )
        unpacked = stack.enter_context(target.open("wb"))
        while block := packed.read(_BLOCK_BYTES):
            if unpacked.tell() + len(block) > limits.TEXT_FILE_BYTES:
                raise UnreadableError(
                    f"unpacks to more than the limit of {limits.TEXT_FILE_BYTES // limits.GIB} "
                    "GiB. Save it as Parquet."
                )
            unpacked.write(block)
