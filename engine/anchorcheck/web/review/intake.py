"""What is dropped on a review: revisions, workbooks of remarks and passports."""

from collections.abc import Sequence
from pathlib import PurePosixPath

from anchorcheck.advise.review.register import Register
from anchorcheck.advise.review.workbook import read_register
from anchorcheck.base.problems import Origin, refusal
from anchorcheck.read.grids import read_grids
from anchorcheck.read.own_results import has_register
from anchorcheck.read.source import Sources
from anchorcheck.read.uploads import unpack
from anchorcheck.render.archives import archive
from anchorcheck.web.work.shelf import CASE_ENDINGS, folder_name
from anchorcheck.web.work.storage import laid_out

Sent = tuple[str, bytes]  # a file under its name, with no zip opened
_PASSPORT_ENDINGS = (".docx", ".html", ".htm", ".doc", ".odt", ".pdf")  # the last three are refused with advice


def is_remarks(file: Sent) -> bool:
    """One inside a folder or a zip is the applicant's, and is never read."""
    return "/" not in file[0] and has_register(file[1])


def is_passport(file: Sent) -> bool:
    return "/" not in file[0] and file[0].lower().endswith(_PASSPORT_ENDINGS)


def as_revision(sent: Sequence[Sent]) -> Sent:
    """A title and a zip. One that came as a zip keeps its bytes, and so its hash."""
    zips = [name for name, _ in sent if "/" not in name and name.lower().endswith(".zip")]
    if len(zips) > 1:
        raise refusal(None, "reviewing.several_zips", names=zips)
    if remarks := next(filter(is_remarks, sent), None):
        raise refusal(Origin(remarks[0]), "reviewing.remarks_among_files")
    files = unpack(sent)
    if zips and len(sent) == 1:
        return folder_name(PurePosixPath(zips[0]).stem), sent[0][1]
    return folder_name(_title(list(files))), archive(dict(sorted(files.items())))


def only_workbook(sent: Sequence[Sent]) -> Sent:
    if len(sent) != 1 or not has_register(sent[0][1]):
        raise refusal(Origin(sent[0][0]) if len(sent) == 1 else None, "reviewing.not_remarks")
    return sent[0]


def register_in(workbook: Sent) -> Register:
    with laid_out(files := unpack([workbook])) as folder:
        return read_register(read_grids(Sources(folder), folder / next(iter(files))))


def _title(names: list[str]) -> str:
    """That of the folder, or else of the file that is likeliest to be the case."""
    paths = [PurePosixPath(name) for name in names]
    if len({path.parts[0] for path in paths}) == 1 and len(paths[0].parts) > 1:
        return paths[0].parts[0]
    return next((path for ending in CASE_ENDINGS for path in paths if path.suffix.lower() == ending), paths[0]).stem
