"""What stands beside a calculator's form while it is filled in: each item's result and sketch, and the pickers."""

from typing import NamedTuple

from anchorcheck.base.language import Lang, Wording
from anchorcheck.base.problems import InputError
from anchorcheck.infer.assessment import assess, verdict_of
from anchorcheck.infer.trace import Subject
from anchorcheck.pack.extras.pickers import Picker, pickers_of
from anchorcheck.pack.extras.report import report_layout
from anchorcheck.pack.extras.sketches import sketches_of
from anchorcheck.show.html.figures import Figures
from anchorcheck.show.html.findings import FindingLists
from anchorcheck.show.html.sections import Section, Sections
from anchorcheck.web.fields import Field, Group
from anchorcheck.web.forms import Form


class Obstacle(NamedTuple):
    field: Field | None
    cause: Wording


class Result(NamedTuple):
    verdict: str
    section: Section | None
    needed: list[Field]


class Picking(NamedTuple):
    declared: Picker
    fields: list[Field]


class Calculator:
    def __init__(self, form: Form, lang: Lang) -> None:
        self._form = form
        self.has_sketches = bool(sketches_of(form.pack))
        self._obstacles: list[Obstacle] = []
        self._subjects: dict[Group, Subject] = {}
        try:
            assessment = assess(form.case({}))
        except InputError as error:
            placed = map(form.place_of, error.problems)
            self._obstacles = [Obstacle(place if isinstance(place, Field) else None, cause) for place, cause in placed]
            return
        self._sections = Sections(FindingLists(Figures(assessment, lang)), report_layout(form.pack))
        self._subjects = dict(form.subjects_in(assessment.world))
        self._wanted = {(subject, one.fact) for one in assessment.requests for subject in one.subjects}

    def obstacles(self, group: Group) -> list[Obstacle]:
        """Those in its own fields, or in none."""
        own = [None, *(one for inner in group.walk() for one in inner.fields)]
        return [obstacle for obstacle in self._obstacles if obstacle.field in own]

    def result(self, group: Group) -> Result | None:
        """None while any answer of the form is refused."""
        if (subject := self._subjects.get(group)) is None:
            return None
        fields = [(self._subjects.get(inner), one) for inner in group.walk() for one in inner.fields if one.shown]
        findings = [one for one in self._sections.lists.assessment.findings if subject in one.subject.around.values()]
        return Result(
            verdict_of(findings),
            self._sections.of(subject),
            [one for owner, one in fields if (owner, one.fact.slot.name) in self._wanted],
        )

    def pickers(self, group: Group) -> dict[Field, Picking]:
        """Each by the first field that it fills, before which it stands."""
        fields = {one.fact.slot.name: one for one in group.fields}
        own = (one for one in pickers_of(self._form.pack) if one.kind == group.kind.name)
        pickings = (Picking(one, [fields[name] for name in one.fills]) for one in own if fields.keys() >= {*one.fills})
        return {picking.fields[0]: picking for picking in pickings}
