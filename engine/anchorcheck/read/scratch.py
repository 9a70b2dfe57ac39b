"""The one place where uploads meet the disk and the engine: a private folder for each use."""

import secrets
import shutil
import tempfile
import threading
from pathlib import Path

from anchorcheck.base.problems import refusal
from anchorcheck.read.uploads import Files


class ScratchFolder:
    def __init__(self) -> None:
        self.folder = Path(tempfile.mkdtemp(prefix="anchorcheck-")).resolve()
        self.upload = self.folder / "upload"
        self._writing = threading.Lock()
        self._closed = False

    def lay_out(self, files: Files) -> None:
        """Under `upload`, in place of whatever was there."""
        with self._writing:
            if self._closed:
                raise refusal(None, "web.stopping")
            shutil.rmtree(self.upload, ignore_errors=True)
            if self.upload.exists():  # Windows keeps a file that a virus scanner has open; it must not be read again
                self.upload = self.folder / f"upload-{secrets.token_hex(4)}"
            self.upload.mkdir(parents=True)
            for name, data in files.items():
                try:
                    (self.upload / name).parent.mkdir(parents=True, exist_ok=True)
                    (self.upload / name).write_bytes(data)
                except OSError as error:
                    raise refusal(None, "read.cannot_open", name=name, reason=error.strerror) from None

    def close(self) -> None:
        with self._writing:
            self._closed = True
            shutil.rmtree(self.folder, ignore_errors=True)
