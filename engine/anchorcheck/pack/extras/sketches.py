"""extras/sketches.yaml: drawings to scale, whose coordinates are formulas. docs/authors/extras.md describes it."""

import re
from collections.abc import Mapping
from dataclasses import field
from functools import lru_cache
from typing import Literal, NamedTuple

from anchorcheck.base.problems import BadValueError, InputError, Problem
from anchorcheck.formula.terms import Term
from anchorcheck.pack.declarations import Declaration, Words
from anchorcheck.pack.extras.kept import kept_extra
from anchorcheck.pack.model import Pack
from anchorcheck.pack.scope import PackScope
from anchorcheck.pack.vocabulary import located

Place = tuple[str, str]  # x to the right, y upwards
Look = Literal["concrete", "zone", "steel", "part", "edge", "dashed"]
_FORMS = ("line", "area", "box", "circle", "arrow", "size")
_NAME = re.compile(r"""(?<![\w."'])[^\W\d]\w*""")


class Copies(Declaration):
    """Moved to each of `points`, or along x by each of `xs`, or `count` times by `step`."""

    points: str | None = None
    xs: str | None = None
    count: str = "1"
    step: Place = ("0", "0")


class Shape(Declaration):
    when: str | None = None
    line: list[Place] | None = None
    area: list[Place] | None = None
    box: tuple[Place, Place] | None = None
    circle: Place | None = None
    arrow: tuple[Place, Place] | None = None
    size: tuple[Place, Place] | None = None
    radius: str = "0"
    degrees: tuple[float, float] = (0, 360)
    thickness: str = "0"
    side: Literal["above", "below", "left", "right"] = "above"
    look: Look = field(default="steel", metadata={"alias": "as"})
    label: Words | None = None
    copies: list[Copies] = field(default_factory=list)
    within: tuple[Place, Place] | None = None

    @property
    def form(self) -> str:
        return next(form for form in _FORMS if getattr(self, form))

    @property
    def places(self) -> list[Place]:
        return [self.circle] if self.circle else list(getattr(self, self.form))


class View(Declaration):
    title: Words
    when: str | None = None
    shapes: list[Shape]


class Sketch(Declaration):
    kind: str = field(metadata={"alias": "for"})
    when: str | None = None
    let: dict[str, str] = field(default_factory=dict)
    note: Words | None = None
    views: list[View]


class _Sketches(Declaration):
    sketches: list[Sketch]


class ParsedSketch(NamedTuple):
    declared: Sketch
    terms: dict[str, Term]  # by source


@lru_cache(maxsize=16)
def sketches_of(pack: Pack) -> list[ParsedSketch]:
    entry = kept_extra(pack, "sketches", _Sketches)
    if entry is None:
        return []
    problems: list[Problem] = []
    parsed = []
    for at, sketch in enumerate(entry.declared.sketches):
        with located(entry.at("sketches", at), problems):
            parser = _Parser(PackScope(pack), sketch)
            for number, view in enumerate(sketch.views):
                parser.parse("boolean", view.when)
                for position, shape in enumerate(view.shapes):
                    with located(entry.at("sketches", at, "views", number, "shapes", position), problems):
                        parser.shape(shape)
            parsed.append(ParsedSketch(sketch, parser.terms))
    if problems:
        raise InputError(problems)
    return parsed


class _Parser:
    def __init__(self, scope: PackScope, sketch: Sketch) -> None:
        self.scope, self.kind = scope, scope.kind(sketch.kind)
        self.terms: dict[str, Term] = {}
        self.named: dict[str, str] = {}
        for name, source in sketch.let.items():
            if scope.name(self.kind, name):
                raise BadValueError("pack.declared_twice", name=name)
            self.named[name] = _written_out(source, self.named)
        self.parse("boolean", sketch.when)

    def parse(self, expected: str, *sources: str | None) -> None:
        for source in filter(None, sources):
            self.terms[source] = self.scope.formula(_written_out(source, self.named), self.kind, expected)

    def shape(self, shape: Shape) -> None:
        if sum(bool(getattr(shape, form)) for form in _FORMS) != 1:
            raise BadValueError("sketch.one_form", forms=list(_FORMS))
        places = [*shape.places, *(shape.within or ()), *(one.step for one in shape.copies)]
        self.parse("boolean", shape.when)
        self.parse("number", shape.radius, shape.thickness, *(source for place in places for source in place))
        for copies in shape.copies:
            self.parse("number", copies.count)
            for source, item in ((copies.points, "point"), (copies.xs, "number")):
                self.parse("list", source)
                if source and getattr(self.terms[source].type.item, "name", None) != item:
                    raise BadValueError("pack.type_mismatch", source=source)


def _written_out(source: str, named: Mapping[str, str]) -> str:
    return _NAME.sub(lambda found: f"({named[found[0]]})" if found[0] in named else found[0], source)
