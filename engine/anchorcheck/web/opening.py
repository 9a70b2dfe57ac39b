"""A remembered dossier, for one request: assessed anew for slow work, or as its edits have left it for quick work."""

from collections.abc import Iterator
from contextlib import ExitStack, closing, contextmanager
from pathlib import PurePosixPath
from typing import NamedTuple

from flask import abort, request, url_for

from anchorcheck.base.problems import InputError, refusal
from anchorcheck.base.resources import CASES
from anchorcheck.case.dossier.journal import Entry, is_bookkeeping
from anchorcheck.case.loader import load_case
from anchorcheck.case.locating import Loaded, cases_among, load_upload
from anchorcheck.case.model import Case
from anchorcheck.infer.assessment import Assessment, assess
from anchorcheck.read.scratch import ScratchFolder
from anchorcheck.web.dossiers import Answers, Dossier, Example, Upload
from anchorcheck.web.forms import Form
from anchorcheck.web.site import author_name, language, site
from anchorcheck.web.work.intake import Settled, draft_of, of_facts, settled, title_of
from anchorcheck.web.work.workspace import Workspace

READING = "reading."  # opens the name of a query parameter that switches a reading


class Visit(NamedTuple):
    """A dossier as the address asks for it. Switched readings live in the address, so the dossier never changes."""

    key: str
    dossier: Dossier
    file: str | None
    readings: dict[str, str]

    @property
    def origin(self) -> str:
        return type(self.dossier).__name__.lower()

    @property
    def query(self) -> dict[str, str]:
        chosen = {"file": self.file} if self.file else {}
        return chosen | {READING + name: choice for name, choice in self.readings.items()}

    def link(self, view: str, switched: bool = True, **more: str) -> str:
        """`view` is an endpoint; one of the blueprint `case` needs no prefix."""
        query = (self if switched else self._replace(readings={})).query | more
        return url_for(view if "." in view else f"case.{view}", key=self.key, **query)  # type: ignore[arg-type]


class Opened(NamedTuple):
    visit: Visit
    name: str
    assessment: Assessment
    found: dict[str, str]
    unused: list[str]
    entry: Entry | None = None  # the last of the journal that the assessment holds

    @property
    def stem(self) -> str:
        return self.name if self.workspace else PurePosixPath(self.name).stem or self.assessment.pack.id

    @property
    def workspace(self) -> Workspace | None:
        """None for an example, a form or a choice among uploaded cases; the first edit makes a dossier of those."""
        return self.visit.dossier if isinstance(self.visit.dossier, Workspace) else None

    @property
    def is_editable(self) -> bool:
        return not self.visit.readings


class UnusableError(Exception):
    """The dossier cannot be assessed as it stands."""

    def __init__(self, visit: Visit, cause: InputError) -> None:
        super().__init__(visit, cause)
        self.visit = visit
        self.problems = cause.problems


class UndecidedError(Exception):
    """The upload holds several cases."""

    def __init__(self, visit: Visit, cases: list[str]) -> None:
        super().__init__(visit, cases)
        self.visit = visit
        self.cases = cases


def visit_of(key: str) -> Visit:
    dossier = site().dossiers.find(key) or abort(410)
    readings = {name.removeprefix(READING): choice for name, choice in request.args.items() if name.startswith(READING)}
    return Visit(key, dossier, request.args.get("file"), {name: choice for name, choice in readings.items() if choice})


def form_of(answers: Answers) -> Form:
    return Form(site().pack(answers.pack) or abort(404), answers.typed)


@contextmanager
def opened(key: str) -> Iterator[Opened]:
    """With an assessment of its own and no lock held, so the work inside may be slow. It stops if its client goes."""
    visit = visit_of(key)
    with ExitStack() as stack:
        try:
            name, (case, found, unused), entry = stack.enter_context(loaded(visit))
            assessment = assess(case)
        except InputError as error:
            raise UnusableError(visit, error) from None
        yield Opened(visit, name, assessment, found, unused, entry)


@contextmanager
def held(key: str) -> Iterator[Opened]:
    """With the assessment that edits keep up to date. The dossier is locked, so the work inside must be quick."""
    visit = visit_of(key)._replace(readings={})
    with ExitStack() as stack:
        try:
            workspace = stack.enter_context(workspace_of(visit).held())
            one = as_edited(visit, workspace)
        except InputError as error:
            raise UnusableError(visit, error) from None
        yield one


def as_edited(visit: Visit, workspace: Workspace) -> Opened:
    """With the workspace held."""
    return Opened(visit, workspace.name, workspace.revision.assessment, {}, [], workspace.journal[-1])


def workspace_of(visit: Visit) -> Workspace:
    """The dossier itself, or else a draft of it that is never edited."""
    dossier, rules = visit.dossier, site().rules
    if isinstance(dossier, Workspace):
        return dossier
    return site().dossiers.draft((visit.key, visit.file), lambda: draft_of(*content_of(visit), author_name(), rules))


def content_of(visit: Visit) -> tuple[Settled, str]:
    """The files and the name of a dossier that would be made of this one."""
    if isinstance(visit.dossier, Upload):
        content, case = settled(visit.dossier.files, name := _chosen_case(visit, visit.dossier), site().rules)
        return content, title_of(case, name, language())
    with loaded(visit._replace(readings={})) as (name, (case, _, _), _):
        assess(case)
        files = {case.sources.name(path): path.read_bytes() for path in case.sources.paths}
        return Settled(files, name, {}) if name else of_facts(case), title_of(case, name, language())


@contextmanager
def loaded(visit: Visit) -> Iterator[tuple[str, Loaded, Entry | None]]:
    """Its files are on the disk inside the block, for documents that take pictures from them."""
    dossier, rules = visit.dossier, site().rules
    if isinstance(dossier, Workspace):
        with dossier.loaded(visit.readings) as (entry, case):
            yield dossier.name, Loaded(case, dict(entry.found), unused_in(dossier, case)), entry
    elif isinstance(dossier, Example):
        yield dossier.file, Loaded(load_case(CASES / dossier.file, rules, visit.readings), {}, []), None
    elif isinstance(dossier, Answers):
        yield "", Loaded(form_of(dossier).case(visit.readings), {}, []), None
    else:
        name = _chosen_case(visit, dossier)
        with closing(ScratchFolder()) as scratch:
            yield name, load_upload(dossier.files, name, scratch, rules, visit.readings), None


def unused_in(workspace: Workspace, case: Case) -> list[str]:
    read = {name.casefold() for name in case.sources.hashes}
    return [name for name in workspace.storage.names() if name.casefold() not in read and not is_bookkeeping(name)]


def _chosen_case(visit: Visit, upload: Upload) -> str:
    cases = cases_of(upload)
    if not cases:
        raise refusal(None, "uploads.no_case")
    if visit.file in cases:
        return visit.file
    if len(cases) > 1:
        raise UndecidedError(visit, cases)
    return cases[0]


def cases_of(upload: Upload) -> list[str]:
    if upload.cases is None:
        with closing(ScratchFolder()) as scratch:
            upload.cases = cases_among(upload.files, scratch, site().rules)
    return upload.cases
