"""From a description and an assessment to a document."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import count
from typing import NamedTuple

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
from anchorcheck.show.documents.head import Head
from anchorcheck.show.documents.reader import Reader
from anchorcheck.show.documents.standard_blocks import is_draft, signature_table, standard_block
from anchorcheck.show.documents.tables import field_table, list_table, shared_and_own


class Built(NamedTuple):
    document: Document
    sorts: dict[int, str]  # by the id of a block: what in the description made it


def build_document(assessment: Assessment, description: Description, lang: Lang) -> Document:
    return build(assessment, description, lang).document


def build(assessment: Assessment, description: Description, lang: Lang) -> Built:
    reader = Reader(assessment, lang, description.rated)
    subject = assessment.world.root.around[description.kind]
    grids = [reader.within(block.grid.over, subject) for block in description.body if block.grid]
    landscape = description.rated and any(len(one) > columns_that_fit(reader, one, False) for one in grids)
    head, builder = Head(reader, description, subject), _Builder(reader, landscape)
    above = head.letterhead()  # first, so that its file is among the hashes
    blocks = list(builder.blocks(description.body, [subject]))
    draft = reader.say("draft") if is_draft(reader) else ""
    document = Document(lang, head.title, blocks, head.preamble(), head.footer(), draft, landscape, True, above)
    return Built(document, builder.sorts)


def _deviates(one: Finding) -> bool:
    return bool(one.accepted_by) or (one.status != "note" and one.node is not None and one.node.value is False)


def _sort(layout: BlockLayout) -> str:
    if layout.fields:
        return "particulars" if all(item.optional for item in layout.fields) else "fields"
    return layout.standard or ("grid" if layout.grid else "signatures" if layout.signatures else "other")


class _Builder:
    """A block is about a group of subjects: one, unless `by` has gathered those that share a value."""

    def __init__(self, reader: Reader, landscape: bool) -> None:
        self.reader = reader
        self.landscape = landscape
        self.sorts: dict[int, str] = {}
        self._figure_numbers = count(1)
        self._pictures: dict[str, int] = {}  # a file: the figure that shows it
        self._deviations = grouped(filter(_deviates, reader.assessment.findings), lambda finding: finding.subject)
        self._gathered: set[Subject] = set()  # no heading names these, so their blocks must

    def blocks(self, layouts: Sequence[BlockLayout], around: Sequence[Subject]) -> Iterator[Block]:
        for layout in layouts:
            for group in self._groups(layout, around):
                if held := [one for one in group if self.reader.holds(layout.when, one)]:
                    yield from self._headed(layout, held)

    def _groups(self, layout: BlockLayout, around: Sequence[Subject]) -> Iterable[Sequence[Subject]]:
        reader, by = self.reader, layout.by
        subjects = [one for outer in around for one in reader.within(layout.kind, outer)] if layout.kind else around
        if by is None:
            return [[one] for one in subjects] if layout.kind else [around]
        self._gathered.update(subjects)
        return grouped(subjects, lambda one: reader.stated_value(by, one)).values()

    def _headed(self, layout: BlockLayout, group: Sequence[Subject]) -> Sequence[Block]:
        if layout.body:
            content = list(self.blocks(layout.body, group))
        else:
            content = list(self._of_group(layout, group))
            self.sorts |= dict.fromkeys(map(id, content), _sort(layout))
        if layout.heading is None:
            return content
        is_set_aside = layout.kind and all(one in self.reader.world.set_aside for one in group)
        mark = self.reader.say("set_aside") if is_set_aside else ""
        heading = joined([self.reader.filled(layout.heading, group[0]), mark], " ")
        return [Section(heading, content, new_page=layout.annex)]

    def _of_group(self, layout: BlockLayout, group: Sequence[Subject]) -> Iterable[Block]:
        if layout.fields and len(group) > 1:
            return shared_and_own(self.reader, layout.fields, group, self.landscape)
        if layout.table:
            return list_table(self.reader, layout.table, group, named=group[0] in self._gathered)
        if layout.findings:
            return self._findings(layout.findings, group)
        return (block for one in group for block in self._of_one(layout, one))

    def _of_one(self, layout: BlockLayout, subject: Subject) -> Iterator[Block]:
        reader = self.reader
        if layout.text:
            yield Paragraph(reader.filled(layout.text, subject))
        elif layout.fields:
            yield from field_table(reader, layout.fields, subject)
        elif layout.grid:
            yield from grid_tables(reader, layout.grid, subject, self.landscape)
        elif layout.curves:
            yield from self._curves(layout.curves, subject)
        elif layout.pictures:
            yield from self._photographs(layout.pictures, subject)
        elif layout.standard:
            yield from standard_block(reader, layout.standard)
        elif layout.signatures:
            yield signature_table(reader, layout.signatures, subject)

    def _caption(self, number: int, words: Rich) -> Rich:
        return joined([self.reader.say("figure", number=number), words], " — ")

    def _curves(self, layout: CurvesLayout, subject: Subject) -> Iterator[Figure]:
        reader = self.reader
        curves = list(reader.curves(layout.curve, layout.marks, reader.within(layout.over, subject)))
        for plot in curve_plots(curves, reader.lang, PAGE):
            yield Figure(plot, self._caption(next(self._figure_numbers), reader.filled(layout.caption, subject)))

    def _photographs(self, layout: PicturesLayout, subject: Subject) -> Iterator[Block]:
        reader = self.reader
        for name, read in reader.files(layout.files, subject):
            if name in self._pictures:
                yield Paragraph(reader.say("see_figure", name=name, number=self._pictures[name]))
                continue
            number = self._pictures[name] = next(self._figure_numbers)
            caption = self._caption(number, reader.filled(layout.caption, subject) + rich(f" ({name})"))
            yield Figure(photograph(read()) or reader.say("not_an_image", name=name), caption)

    def _findings(self, layout: FindingsLayout, group: Sequence[Subject]) -> Iterator[Paragraph]:
        reader = self.reader
        concerned: list[Subject] = []
        for subject in group:
            related = [one for source in layout.of if isinstance(one := reader.evaluate(source, subject), Subject)]
            concerned += [subject, *(one for one in subject.parts if one.kind.declared.inside), *related]
        found = [one for about in dict.fromkeys(concerned) for one in self._deviations.get(about, ())]
        found = [one for one in found if one.part in layout.parts]
        if found:
            yield Paragraph(label(layout.title.say(reader.lang)), "subheading")
        headed = set(group) - self._gathered
        for (clause, message), alike in grouped(found, lambda one: (one.clause, reader.message(one))).items():
            names = [reader.name(one.subject) for one in alike if one.subject not in headed]
            yield Paragraph(f"{clause} {message}" + (f" ({'; '.join(names)})" if names else ""), "item")
