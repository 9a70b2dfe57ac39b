"""A remembered dossier, assessed anew for one request."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import PurePosixPath
from typing import NamedTuple

from flask import abort, request, url_for

from anchorcheck.base.problems import InputError, refusal
from anchorcheck.base.resources import CASES
from anchorcheck.case.loader import load_case
from anchorcheck.case.locating import Loaded, cases_among, load_upload
from anchorcheck.infer.assessment import Assessment, assess
from anchorcheck.web.dossiers import Answers, Dossier, Example, Upload
from anchorcheck.web.forms import Form
from anchorcheck.web.site import site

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
        query = (self if switched else self._replace(readings={})).query | more
        return url_for(f"case.{view}", key=self.key, **query)  # type: ignore[arg-type]


class Opened(NamedTuple):
    visit: Visit
    name: str
    assessment: Assessment
    found: dict[str, str]
    unused: list[str]

    @property
    def stem(self) -> str:
        return PurePosixPath(self.name).stem or self.assessment.pack.id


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
    """Whatever reads the assessment must do so inside the block."""
    visit = visit_of(key)
    with site().scratch.taken():
        try:
            name, (case, found, unused) = load(visit)
            assessment = assess(case)
        except InputError as error:
            raise UnusableError(visit, error) from None
        yield Opened(visit, name, assessment, found, unused)


def load(visit: Visit) -> tuple[str, Loaded]:
    """With the scratch folder taken."""
    dossier, rules = visit.dossier, site().rules
    if isinstance(dossier, Example):
        return dossier.file, Loaded(load_case(CASES / dossier.file, rules, visit.readings), {}, [])
    if isinstance(dossier, Answers):
        return "", Loaded(form_of(dossier).case(visit.readings), {}, [])
    name = _chosen_case(visit, dossier)
    return name, load_upload(dossier.files, name, site().scratch, rules, visit.readings)


def _chosen_case(visit: Visit, upload: Upload) -> str:
    if upload.cases is None:
        upload.cases = cases_among(upload.files, site().scratch, site().rules)
    if not upload.cases:
        raise refusal(None, "uploads.no_case")
    if visit.file in upload.cases:
        return visit.file
    if len(upload.cases) > 1:
        raise UndecidedError(visit, upload.cases)
    return upload.cases[0]
