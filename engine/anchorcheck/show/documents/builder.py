"""From a description and an assessment to a document."""

from collections.abc import Iterator, Sequence
from itertools import count, groupby

from anchorcheck.base.groups import grouped
from anchorcheck.base.language import Lang
from anchorcheck.infer.assessment import Assessment
from anchorcheck.infer.findings import Finding
from anchorcheck.infer.trace import Subject
from anchorcheck.pack.extras.documents import BlockLayout, CurvesLayout, Description, FindingsLayout, PicturesLayout
from anchorcheck.render.document import Block, Document, Figure, Paragraph, Rich, Section, joined, rich
from anchorcheck.render.photographs import photograph
from anchorcheck.render.plot.model import PAGE
from anchorcheck.render.symbols import label
from anchorcheck.show.curve_plots import curve_plots
from anchorcheck.show.documents.grids import columns_that_fit, grid_tables
from anchorcheck.show.documents.reader import Reader
from anchorcheck.show.documents.standard_blocks import is_draft, signature_table, standard_block
from anchorcheck.show.documents.tables import field_table, list_table

_MOST_IN_FOOTER = 110


def build_document(assessment: Assessment, description: Description, lang: Lang) -> Document:
    reader = Reader(assessment, lang, description.rated)
    subject = assessment.world.root.around[description.kind]
    grids = [reader.within(block.grid.over, subject) for block in description.body if block.grid]
    landscape = description.rated and any(len(one) > columns_that_fit(reader, one, False) for one in grids)
    title = description.title.say(lang)
    preamble = [Paragraph(label(description.subtitle.say(lang)), "subtitle")] if description.subtitle else []
    blocks = list(_Builder(reader, landscape).blocks(description.body, subject))
    about = reader.name(subject) if subject.kind.display else assessment.pack.declared.name.say(lang)
    running = " ".join(f"{title} · {about}".split())
    if len(running) > _MOST_IN_FOOTER:
        running = running[: _MOST_IN_FOOTER - 1] + "…"
    draft = reader.say("draft") if is_draft(reader) else ""
    return Document(lang, title, blocks, preamble, running, draft, landscape, formal=True)


def _deviates(one: Finding) -> bool:
    return bool(one.accepted_by) or (one.status != "note" and one.node is not None and one.node.value is False)


class _Builder:
    def __init__(self, reader: Reader, landscape: bool) -> None:
        self.reader = reader
        self.landscape = landscape
        self._figure_numbers = count(1)
        self._pictures: dict[str, int] = {}  # a file: the figure that shows it
        self._deviations = grouped(filter(_deviates, reader.assessment.findings), lambda finding: finding.subject)

    def blocks(self, layouts: Sequence[BlockLayout], around: Subject) -> Iterator[Block]:
        for layout in layouts:
            for subject in self.reader.within(layout.kind, around) if layout.kind else [around]:
                if self.reader.holds(layout.when, subject):
                    yield from self._headed(layout, subject)

    def _headed(self, layout: BlockLayout, subject: Subject) -> Sequence[Block]:
        content = list(self._content(layout, subject))
        if layout.heading is None:
            return content
        is_set_aside = layout.kind and subject in self.reader.world.set_aside
        mark = self.reader.say("set_aside") if is_set_aside else ""
        return [Section(joined([self.reader.filled(layout.heading, subject), mark], " "), content)]

    def _content(self, layout: BlockLayout, subject: Subject) -> Iterator[Block]:
        reader = self.reader
        if layout.text:
            yield Paragraph(reader.filled(layout.text, subject))
        elif layout.fields:
            yield from field_table(reader, layout.fields, subject)
        elif layout.table:
            yield from list_table(reader, layout.table, subject)
        elif layout.grid:
            yield from grid_tables(reader, layout.grid, subject, self.landscape)
        elif layout.curves:
            yield from self._curves(layout.curves, subject)
        elif layout.pictures:
            yield from self._photographs(layout.pictures, subject)
        elif layout.findings:
            yield from self._findings(layout.findings, subject)
        elif layout.standard:
            yield from standard_block(reader, layout.standard)
        elif layout.signatures:
            yield signature_table(reader, layout.signatures)
        elif layout.body:
            yield from self.blocks(layout.body, subject)

    def _caption(self, number: int, words: Rich) -> Rich:
        return joined([self.reader.say("figure", number=number), words], " — ")

    def _curves(self, layout: CurvesLayout, subject: Subject) -> Iterator[Figure]:
        reader = self.reader
        curves = list(reader.curves(layout.curve, layout.marks, reader.within(layout.over, subject)))
        for plot in curve_plots(curves, reader.lang, PAGE):
            yield Figure(plot, self._caption(next(self._figure_numbers), reader.filled(layout.caption, subject)))

    def _photographs(self, layout: PicturesLayout, subject: Subject) -> Iterator[Block]:
        reader, sources = self.reader, self.reader.assessment.case.sources
        node = reader.node(layout.files, subject)
        if node is None or node.role != "given":
            return
        for name in node.value if isinstance(node.value, list) else [node.value]:
            if name in self._pictures:
                yield Paragraph(reader.say("see_figure", name=name, number=self._pictures[name]))
                continue
            number = self._pictures[name] = next(self._figure_numbers)
            picture = photograph(sources.read(sources.locate(name, node.origin), node.origin))
            caption = self._caption(number, reader.filled(layout.caption, subject) + rich(f" ({name})"))
            yield Figure(picture or reader.say("not_an_image", name=name), caption)

    def _findings(self, layout: FindingsLayout, subject: Subject) -> Iterator[Paragraph]:
        reader = self.reader
        related = [one for source in layout.of if isinstance(one := reader.evaluate(source, subject), Subject)]
        inside = [one for one in subject.parts if one.kind.declared.inside]
        found = [one for about in (subject, *inside, *related) for one in self._deviations.get(about, ())]
        found = [one for one in found if one.part in layout.parts]
        if found:
            yield Paragraph(label(layout.title.say(reader.lang)), "subheading")
        for (clause, message), alike in groupby(found, lambda one: (one.clause, reader.message(one))):
            names = [reader.name(one.subject) for one in alike if one.subject is not subject]
            yield Paragraph(f"{clause} {message}" + (f" ({'; '.join(names)})" if names else ""), "item")
