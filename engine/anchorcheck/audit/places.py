"""The files of a pack with the line of every key, which a loaded pack no longer holds."""

from functools import lru_cache

from anchorcheck.pack.contents import pack_contents
from anchorcheck.pack.files import PackFiles, read_pack_files
from anchorcheck.pack.model import Pack


@lru_cache(maxsize=8)
def files_of(pack: Pack) -> PackFiles:
    return read_pack_files(pack.folder, pack_contents(pack.folder))
