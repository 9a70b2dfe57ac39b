"""Tests that were set aside are still judged: each is put back in place of its repeats, to see what it would give."""

from collections.abc import Hashable, Iterable, Iterator
from dataclasses import replace
from typing import Any, NamedTuple

from anchorcheck.base.language import LANGUAGES, Lang, Message, Text, Wording, say
from anchorcheck.base.numbers import compare, percent
from anchorcheck.base.problems import InputError
from anchorcheck.base.sentences import first_few
from anchorcheck.case.model import Record
from anchorcheck.formula.gaps import NOT_APPLICABLE, Gap, Unknown
from anchorcheck.formula.notation import symbol_or_label
from anchorcheck.infer.doubts import passport_nodes
from anchorcheck.infer.findings import SET_ASIDE, Finding, FindingMaker, as_doubt
from anchorcheck.infer.naming import Namer
from anchorcheck.infer.partial import Rerun
from anchorcheck.infer.trace import Node, Subject
from anchorcheck.infer.world import World
from anchorcheck.pack.declarations import CREDIBILITY
from anchorcheck.pack.model import SetAside

MOST_TRIED = 24  # each costs a run of the rules; any further ones are not believed unless confirmed
_MOST_TOLD = 2


class _Loss(NamedTuple):
    """A passport value that would have been worse."""

    share: float  # infinite where there would have been none
    now: Node
    then: Any
    is_lowered: bool  # as a resistance is; else raised, as a distance or a displacement


def judge_set_aside(world: World, namer: Namer, matcher: str, findings: Iterable[Finding], rerun: Rerun) -> None:
    """Adds to the note on each what it would have given, and makes it a doubt where that is markedly worse."""
    judging = world.pack.set_aside
    if judging is None or not world.set_aside:
        return
    notes = [one for one in findings if one.rule == SET_ASIDE and one.subject.kind.name == judging.declared.kind]
    for position, note in enumerate(one for one in notes if _has_results(one.subject)):
        found = world.evaluate(judging.repeats, note.subject)
        repeats = [one for one in found if isinstance(one, Subject)] if isinstance(found, list) else []
        outcome: Wording = Message("credibility.aside_too_many", most=MOST_TRIED)
        is_worse = True
        if position < MOST_TRIED:
            outcome, is_worse = _outcome(judging, namer, matcher, note.subject, repeats, rerun)
        note.detail = Message("credibility.aside", detail=note.detail, outcome=outcome)
        if is_worse:
            note.status, note.part, note.doubted = "missing", CREDIBILITY, repeats
            note.remedy = Message("credibility.aside_remedy")
            as_doubt(note, "improbable", world.pack)


def _has_results(subject: Subject) -> bool:
    typed = subject.record.facts if subject.record else ()
    return bool(subject.parts) or any(subject.kind.facts[name].declared.measured for name in typed)


def _outcome(
    judging: SetAside, namer: Namer, matcher: str, subject: Subject, repeats: list[Subject], rerun: Rerun
) -> tuple[Wording, bool]:
    try:
        trial, twin = _put_back(judging, namer.world, matcher, subject, repeats, rerun)
    except InputError:
        return Message("credibility.aside_unjudged"), True
    names = Namer(trial)
    failures, undecided = _newly_unmet(judging, namer, names)
    twins = {_address(names, node): node.value for node in passport_nodes(trial)}
    pairs = {node: twins.get(_address(namer, node), NOT_APPLICABLE) for node in passport_nodes(namer.world)}
    losses = sorted(_losses(pairs), key=lambda loss: (not loss.is_lowered, -loss.share))
    # Where nothing has taken its place, there is nothing to set these against.
    only_then = [
        (node, then) for node, then in pairs.items() if isinstance(node.value, Unknown) and isinstance(then, float)
    ]
    marked = [loss for loss in losses if compare(loss.share, judging.declared.tolerance) > 0]
    is_surplus = FindingMaker(trial, names).is_advisory(twin)

    def outcome(lang: Lang) -> str:
        told = [_own_results(judging, names, twin, lang)]
        if unmet := failures or undecided:
            titles = list(dict.fromkeys(f"{one.clause} {one.title.say(lang)}" for one in unmet))
            checks = first_few(titles, lang, _MOST_TOLD, "; ")
            told.append(say(lang, "credibility.aside_fails" if failures else "credibility.aside_open", checks=checks))
        told += [_loss_words(namer, loss, lang) for loss in (marked[:_MOST_TOLD] or losses[:1])]
        told += [
            f"{_name(namer, node, lang)} = {_shown(namer, node, then, lang)}" for node, then in only_then[:_MOST_TOLD]
        ]
        if not (unmet or losses or only_then):
            told.append(say(lang, "credibility.aside_surplus" if is_surplus else "credibility.aside_no_worse"))
        return say(lang, "credibility.aside_would", outcome="; ".join(filter(None, told)))

    return Text(*map(outcome, LANGUAGES)), bool(failures or undecided or marked)


def _put_back(
    judging: SetAside, world: World, matcher: str, subject: Subject, repeats: list[Subject], rerun: Rerun
) -> tuple[World, Subject]:
    """The case with `subject` in place of its repeats, on which only the rules that the judgement needs have run."""
    record, root, declared = subject.record, world.case.root, subject.kind.declared
    assert record is not None and declared.key is not None
    live = replace(record, facts={name: one for name, one in record.facts.items() if name != declared.set_aside_by})
    dropped: set[Record | None] = {one.record for one in repeats}
    listed = [live if one is record else one for one in root.children[declared.key] if one not in dropped]
    case = replace(world.case, root=replace(root, children=root.children | {declared.key: listed}))
    trial = rerun((subject, *repeats), case, judging.rules, matcher)
    return trial, next(one for one in trial.subjects[subject.kind.name] if one.record is live)


def _address(namer: Namer, node: Node) -> Hashable:
    """The same for a node and its twin in a trial."""
    return node.slot or node.rule, namer.world.remembered("address", node.subject, _identity)


def _identity(subject: Subject) -> Hashable:
    return tuple(Namer(subject.nodes.world).identity(subject).items())


def _unmet(judging: SetAside, namer: Namer) -> Iterator[Finding]:
    maker = FindingMaker(namer.world, namer)
    for rule in namer.world.pack.rules.values():
        if rule.sort == "check" and rule.part in judging.declared.parts and not rule.only_advises:
            yield from (one for one in namer.world.of_decisions(rule, maker.of_check) if one.status != "pass")


def _newly_unmet(judging: SetAside, now: Namer, then: Namer) -> tuple[list[Finding], list[Finding]]:
    """Those that would have failed, and those that its record is too scant to decide."""
    after = [one for one in _unmet(judging, then) if one.status in ("fail", "missing")]
    before = list(_unmet(judging, now)) if after else []
    failed = {_address(now, one.node) for one in before if one.node and one.status == "fail"}
    undecided = {one.rule for one in before if one.status == "missing"}
    return (
        [one for one in after if one.node and one.status == "fail" and _address(then, one.node) not in failed],
        [one for one in after if one.status == "missing" and one.rule not in undecided],
    )


def _losses(pairs: dict[Node, Any]) -> Iterator[_Loss]:
    for node, then in pairs.items():
        safe_side = node.subject.kind.values[node.own_slot.name].passport
        share = _worsening(node.value, then, safe_side)
        if compare(1 + share, 1) > 0:
            yield _Loss(share, node, then, safe_side == "lower")


def _worsening(now: Any, then: Any, safe_side: str | None) -> float:
    if isinstance(now, Gap) or now == then or safe_side == "exact":
        return 0.0
    if isinstance(then, Gap):
        return float("inf")
    loss = float(now - then if safe_side == "lower" else then - now)
    return loss / abs(now) if now else loss * float("inf")


def _name(namer: Namer, node: Node, lang: Lang) -> str:
    return f"{symbol_or_label(node.own_slot, lang)} ({namer.name(node.subject, lang)})"


def _shown(namer: Namer, node: Node, value: Any, lang: Lang) -> str:
    return namer.words(value, node.own_slot.type, lang)


def _loss_words(namer: Namer, loss: _Loss, lang: Lang) -> str:
    name = _name(namer, loss.now, lang)
    now, then = (_shown(namer, loss.now, value, lang) for value in (loss.now.value, loss.then))
    if isinstance(loss.then, Gap):
        return say(lang, f"credibility.aside_{'unknown' if isinstance(loss.then, Unknown) else 'none'}", name=name)
    words = say(lang, "credibility.aside_value", name=name, now=now, then=then)
    if isinstance(loss.then, float) and loss.now.value:
        return say(lang, "credibility.aside_share", words=words, share=percent(loss.share))
    return words


def _own_results(judging: SetAside, namer: Namer, subject: Subject, lang: Lang) -> str:
    """Of the groups that gather it."""
    groups = [node.value for rule, node in subject.decisions.items() if rule.sort == "group"]
    nodes = (group.nodes[name] for group in groups for name in judging.declared.shows if name in group.kind.values)
    return ", ".join(
        f"{symbol_or_label(node.slot, lang)} = {namer.words(node.value, node.slot.type, lang)}"
        for node in nodes
        if node.slot and isinstance(node.value, float)
    )
