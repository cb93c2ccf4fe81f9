"""Hashes the input files in the background, for the audit trail."""

import hashlib
import threading
from collections.abc import Sequence
from concurrent.futures import Future, ThreadPoolExecutor
from pathlib import Path

_BLOCK_BYTES = 2**23

Stamp = dict[Path, tuple[int, ...] | None]


def stamp(parts: Sequence[Path]) -> Stamp:
    """Differs once any of the files has been rewritten, replaced or removed."""

    def of(part: Path) -> tuple[int, ...] | None:
        try:
            status = part.stat()
        except OSError:
            return None
        # A copy can keep the size and the time of writing, but not the inode and its ctime.
        return status.st_size, status.st_mtime_ns, status.st_ino, status.st_ctime_ns

    return {part: of(part) for part in parts}


class Fingerprints:
    def __init__(self) -> None:
        self._pool = ThreadPoolExecutor(1)
        self._closed = threading.Event()
        self._digests: dict[tuple[Path, ...], Future[str]] = {}

    def start(self, parts: Sequence[Path]) -> Future[str]:
        key = tuple(parts)
        if key not in self._digests:
            self._digests[key] = self._pool.submit(self._sha256, parts)
        return self._digests[key]

    def close(self) -> None:
        self._closed.set()
        self._pool.shutdown(cancel_futures=True)

    def _sha256(self, parts: Sequence[Path]) -> str:
        digest = hashlib.sha256()
        for part in parts:
            with part.open("rb") as stream:
                while not self._closed.is_set() and (block := stream.read(_BLOCK_BYTES)):
                    digest.update(block)
        return digest.hexdigest()
