"""Finding a pack and loading it, once for each content."""

import threading
from pathlib import Path

from anchorcheck.base.language import LANGUAGES
from anchorcheck.base.problems import Origin, refusal
from anchorcheck.base.resources import RULES
from anchorcheck.base.spelling import fold, suggestion
from anchorcheck.pack.cache import cache_pack, cached_pack
from anchorcheck.pack.contents import PACK_FILE, content_hash, pack_contents
from anchorcheck.pack.model import Pack

_loaded: dict[tuple[Path, str], Pack] = {}
_lock = threading.Lock()


def pack_folders(rules: Path | None = None) -> dict[str, Path]:
    """The packs in a folder laid out like the shipped `rules/`, by id."""
    folders = {path.parent.name: path.parent for path in sorted((rules or RULES).glob(f"*/{PACK_FILE}"))}
    if not folders and rules and (rules / PACK_FILE).is_file():  # the pack itself was named
        return {rules.resolve().name: rules.resolve()}
    if not folders:
        raise refusal(Origin(str(rules or RULES)), "pack.no_packs")
    return folders


def find_pack(name: str, rules: Path | None = None, origin: Origin | None = None) -> Pack:
    folders = pack_folders(rules)
    for known, folder in folders.items():
        if fold(known) == fold(name):
            return load_pack(folder)
    import difflib

    for known in difflib.get_close_matches(name.lower()[:80], folders, n=1, cutoff=0.3):
        pack = load_pack(folders[known])
        if fold(name) in (fold(pack.declared.name.say(lang)) for lang in LANGUAGES):  # as the standard is printed
            return pack
    raise refusal(origin, "pack.unknown_pack", name=name, known=list(folders), hint=suggestion(name, folders))


def load_pack(folder: Path) -> Pack:
    contents = pack_contents(folder)
    key = (folder, content_hash(contents))
    with _lock:
        if key not in _loaded:
            pack = cached_pack(key[1])
            if pack is None or pack.id != folder.name:
                from anchorcheck.pack.building import build_pack
                from anchorcheck.pack.files import read_pack_files

                pack = build_pack(read_pack_files(folder, contents))
                cache_pack(pack)
            pack.folder = folder
            _loaded[key] = pack
        return _loaded[key]
