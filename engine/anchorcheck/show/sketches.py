"""A subject's sketch, from its pack's extras/sketches.yaml. A shape that rests on an unknown value is left out."""

import math
from collections.abc import Iterator
from contextlib import suppress
from typing import Any, NamedTuple

from anchorcheck.base.language import Lang, say
from anchorcheck.base.numbers import format_number
from anchorcheck.formula.gaps import Gap
from anchorcheck.infer.trace import Subject
from anchorcheck.infer.world import World
from anchorcheck.pack.extras.sketches import Copies, ParsedSketch, Place, Shape, sketches_of
from anchorcheck.render.plot.model import Point
from anchorcheck.render.plot.shapes import Drawing
from anchorcheck.render.plot.sketch import Arrow, Part, Size, View, clipped, lay_out_sketch
from anchorcheck.render.symbols import label

_ARC_STEPS = 48


class Sketched(NamedTuple):
    drawing: Drawing
    note: str


class _NoValueError(Exception):
    pass


def sketch_of(world: World, subject: Subject, lang: Lang) -> Sketched | None:
    for sketch in sketches_of(world.pack):
        declared, reader = sketch.declared, _Reader(world, subject, sketch, lang)
        if declared.kind == subject.kind.name and reader.holds(declared.when) and (views := list(reader.views())):
            note = [say(lang, "sketch.to_scale"), declared.note.say(lang) if declared.note else ""]
            return Sketched(lay_out_sketch(say(lang, "sketch.title"), views), " ".join(note).strip())
    return None


class _Reader:
    def __init__(self, world: World, subject: Subject, sketch: ParsedSketch, lang: Lang) -> None:
        self.world, self.subject, self.sketch, self.lang = world, subject, sketch, lang

    def holds(self, condition: str | None) -> bool:
        return condition is None or self.world.evaluate(self.sketch.terms[condition], self.subject) is True

    def views(self) -> Iterator[View]:
        for view in self.sketch.declared.views:
            items: list[Part | Arrow | Size] = []
            for shape in view.shapes if self.holds(view.when) else ():
                with suppress(_NoValueError):
                    items += self._drawn(shape) if self.holds(shape.when) else ()
            if any(isinstance(item, Part) for item in items):
                yield View(view.title.say(self.lang), items)

    def _value(self, source: str) -> Any:
        value = self.world.evaluate(self.sketch.terms[source], self.subject)
        if any(isinstance(one, Gap) for one in (value if isinstance(value, list) else [value])):
            raise _NoValueError
        return value

    def _point(self, place: Place) -> Point:
        return self._value(place[0]), self._value(place[1])

    def _drawn(self, shape: Shape) -> list[Part | Arrow | Size]:
        outlines = [self._outline(shape)]
        for copies in shape.copies:
            offsets = self._offsets(copies)
            outlines = [[(x + across, y + up) for x, y in outline] for outline in outlines for across, up in offsets]
        words = shape.label.say(self.lang) if shape.label else ""
        if shape.arrow:
            return [Arrow(start, end, label(words)) for start, end in outlines]
        if shape.size:
            return [size for start, end in outlines for size in self._size(Size(start, end, shape.side, words), words)]
        closed = not shape.line and shape.degrees == (0, 360)
        if shape.within and closed:
            box = [*map(self._point, shape.within)]
            outlines = [inside for outline in outlines if (inside := clipped(outline, *box))]
        return [Part(outlines, shape.look, closed, self._value(shape.thickness))] if outlines else []

    def _size(self, size: Size, symbol: str) -> Iterator[Size]:
        """The figure is measured on the drawing, so the two cannot disagree."""
        if length := abs(size.end[size.axis] - size.start[size.axis]):
            figure = format_number(length, self.lang)
            yield size._replace(label=label(f"{symbol} = {figure}" if symbol else figure))

    def _outline(self, shape: Shape) -> list[Point]:
        points = [*map(self._point, shape.places)]
        if shape.box:
            (left, bottom), (right, top) = points
            return [(left, bottom), (right, bottom), (right, top), (left, top)]
        if shape.circle:
            (x, y), radius, (start, end) = points[0], self._value(shape.radius), shape.degrees
            angles = (math.radians(start + (end - start) * step / _ARC_STEPS) for step in range(_ARC_STEPS + 1))
            return [(x + radius * math.cos(angle), y + radius * math.sin(angle)) for angle in angles]
        return points

    def _offsets(self, copies: Copies) -> list[Point]:
        if copies.points:
            return list(self._value(copies.points))
        if copies.xs:
            return [(x, 0.0) for x in dict.fromkeys(self._value(copies.xs))]
        count = int(self._value(copies.count))
        across, up = self._point(copies.step) if count > 1 else (0.0, 0.0)
        return [(across * at, up * at) for at in range(count)]
