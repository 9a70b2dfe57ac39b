"""An order for a laboratory, to be signed."""

from collections.abc import Sequence

from anchorcheck.advise.plan.cheapest import Cheapest
from anchorcheck.advise.plan.order import make_order
from anchorcheck.advise.plan.programme import Plan, Work, make_plan, totals_of
from anchorcheck.advise.plan.rows import PlanRow, by_line
from anchorcheck.base.groups import grouped
from anchorcheck.base.language import Lang, Text
from anchorcheck.base.numbers import format_number
from anchorcheck.formula.terms import Term
from anchorcheck.infer.assessment import Assessment
from anchorcheck.render.document import BLANK, Block, Cell, Content, Document, Paragraph, Row, Section, Table
from anchorcheck.show.documents.standard_blocks import signing_table
from anchorcheck.show.plan.cheapest import Reasons
from anchorcheck.show.plan.conditions import ConditionsView, centred
from anchorcheck.show.plan.sections import order_of_work, requests, unpriced, warnings
from anchorcheck.show.plan.view import NOTHING


def document(assessment: Assessment, lang: Lang) -> Document:
    return order_document(make_plan(assessment), lang)


def cheapest_order(cheapest: Cheapest, lang: Lang) -> Document:
    plan = make_plan(cheapest.assessment) if cheapest.choice is None else cheapest.plan
    return order_document(plan, lang, Reasons(cheapest, lang).losses())


def order_document(plan: Plan, lang: Lang, cautions: Sequence[str] = ()) -> Document:
    view = ConditionsView(make_order(plan), lang)
    order, word, pack = view.order, view.word, plan.assessment.pack.declared
    opening: list[Block] = [*warnings(view), *(Paragraph(text, "warning") for text in cautions), requests(view)]
    parts: list[tuple[str, Sequence[Block]]] = [("parties", [_parties(view), _subject(view)])]
    terms = [word("annexes_bind"), *(term.say(lang) for term in order.ordering.terms)]
    if order.rows:
        parts += [
            ("programme", _programme(view)),
            ("quantities", [*_anchors(view), *_slabs(view)]),
            ("sequence", order_of_work(view).blocks),
            ("terms", [*(Paragraph(term, "item") for term in terms), _deadline(view)]),
            ("signatures", [_signatures(view), Paragraph((pack.caveat or Text()).say(lang), "note")]),
        ]
    else:
        opening.append(Paragraph(word("nothing"), "warning"))
    sections = [Section(f"{at} {word(f'heading_{key}')}", blocks, True) for at, (key, blocks) in enumerate(parts, 1)]
    if order.rows:
        annexes = [Section(word("heading_shared"), view.shared(), True, new_page=True)]
        sections += [*annexes, Section(word("heading_series"), [*map(view.series, by_line(order.rows))], True)]
    subtitle = Paragraph(f"{word('number')}\n{view.heading()}", "subtitle")
    draft = "" if plan.complete and not plan.requests else word("draft")
    return Document(lang, word("title"), [*opening, *sections], [subtitle], draft=draft, formal=True)


def _parties(view: ConditionsView) -> Table:
    world, parties = view.assessment.world, view.order.ordering.parties

    def typed(term: Term | None) -> Content:
        value = term and world.evaluate(term, world.root)
        return value if isinstance(value, str) else ""

    rows: list[Row] = [
        [view.word("party_name"), *(typed(party.name) for party in parties)],
        [view.word("party_address"), *(typed(party.address) for party in parties)],
        [view.word("party_details"), *(typed(party.details) for party in parties)],
        [view.word("party_contact"), *[""] * len(parties)],
    ]
    head = centred("", *(party.role.say(view.lang) for party in parties))
    return Table(rows, [head], (24, *[38] * len(parties)))


def _subject(view: ConditionsView) -> Paragraph:
    plan, world = view.plan, view.assessment.world
    items = ", ".join(dict.fromkeys(map(view.item, plan.rows))) or NOTHING
    text = view.word("subject", standard=view.assessment.pack.declared.name, items=items)
    if alternatives := plan.planning.alternatives:
        slot = alternatives.fact.slot
        text += f" {slot.label.say(view.lang)}: {view.value(world.subjects[slot.kind][0].nodes[slot.name])}."
    return Paragraph(text + f" {view.word('only_left')}" * plan.begun)


def _is_optional(row: PlanRow) -> bool:
    return bool(row.amounts and row.amounts.skippable)


def _work(rows: Sequence[PlanRow]) -> Work:
    """Of rows that are all optional, or none of them."""
    totals = totals_of(rows)
    return totals.optional if _is_optional(rows[0]) else totals.remaining


def _programme(view: ConditionsView) -> list[Block]:
    def cost(work: Work) -> Content:
        return view.cost(work) if view.plan.priced and work.cost is not None else ""

    body: list[Row] = []
    parts = grouped(sorted(view.order.rows, key=_is_optional), _is_optional)
    for optional, rows in parts.items():
        body += [[Cell(view.word("optional_part"), strong=True, columns=7)]] * optional
        for line in by_line(rows):
            work, prices = _work(line), {row.amounts.price if row.amounts else None for row in line}
            price = prices.pop() if len(prices) == 1 else None
            named = [view.lines(line), line[0].purpose.say(view.lang), view.items(line)]
            body.append([*named, work.tests, work.anchors, "" if price is None else view.money(price), cost(work)])
        work, title = _work(rows), view.word("total_optional" if optional else "total")
        figures: list[Content | int] = [work.tests, work.anchors, "", cost(work)]
        body.append([Cell(title, strong=True, columns=3), *(Cell(one, strong=True) for one in figures)])
    item = view.plan.planning.item
    price_title = view.word("price") + (f", {view.plan.currency}" if view.plan.currency else "")
    head = centred(
        view.word("line"),
        view.say("purpose"),
        view.title(item) if item else "",
        view.say("tests"),
        view.say("anchors"),
        price_title,
        view.cost_title(),
    )
    table = Table(body, [head], (10, 28, 17, 11, 9, 12, 13), 3, style="dense")
    return [table, *unpriced(view, [view.plan]), Paragraph(view.word("legend_programme"), "note")]


def _anchors(view: ConditionsView) -> list[Block]:
    has_optional, item = any(map(_is_optional, view.order.rows)), view.plan.planning.item
    body: list[Row] = []
    by_item = grouped(view.order.rows, view.item)
    names = [name for name in dict.fromkeys(map(view.item, view.plan.rows)) if name in by_item]
    for name, rows in (*((name, by_item[name]) for name in names), (view.word("total"), view.order.rows)):
        needed = totals_of(rows).remaining.anchors
        spare = totals_of([row for row in rows if _is_optional(row)]).optional.anchors
        body.append([name, *centred(str(needed), *[str(needed + spare)] * has_optional)])
    head = centred(view.title(item) if item else "", view.say("anchors"), *[view.word("with_optional")] * has_optional)
    return [
        Table(
            body, [head], [1] * len(head), caption=view.word("anchors"), notes=[view.word("no_spares")], style="dense"
        )
    ]


def _slabs(view: ConditionsView) -> list[Block]:
    order, has_optional = view.order, any(map(_is_optional, view.order.rows))
    if order.ordering.slabs is None:
        return []
    body: list[Row] = []
    for slabs in order.slabs:
        length, width, thickness = (
            format_number(one, view.lang) for one in (slabs.length, slabs.width, slabs.thickness)
        )
        counts = [slabs.needed, *[slabs.with_optional] * has_optional]
        sizes = centred(f"{length} × {width}", thickness if slabs.is_exact else f"≥ {thickness}")
        body.append([slabs.title.say(view.lang), view.lines(slabs.rows), *sizes, *counts])
    totals = [sum(one.needed for one in order.slabs), *[sum(one.with_optional for one in order.slabs)] * has_optional]
    body.append([Cell(view.word("total"), strong=True, columns=4), *(Cell(one, strong=True) for one in totals)])
    keys = ["slab_kind", "series", "slab_size", "slab_thickness", "slab_count", *["with_optional"] * has_optional]
    notes = [order.ordering.slabs.method.say(view.lang), *[view.word("slabs_lacking")] * (not order.all_slabs_counted)]
    widths = (26, 30, 15, 11, 8, *[12] * has_optional)
    return [Table(body, [centred(*map(view.word, keys))], widths, 4, view.word("slabs"), notes, "dense")]


def _deadline(view: ConditionsView) -> Table:
    return Table([[view.word(key), BLANK * 3] for key in ("samples_due", "protocol_due")], (), (1, 1), style="form")


def _signatures(view: ConditionsView) -> Table:
    return signing_table([(f"\n{party.role.say(view.lang)}", "") for party in view.order.ordering.parties], view.lang)
