"""Rules fired again on one subject, as far as their inputs changed."""

from collections.abc import Container
from operator import attrgetter
from typing import TYPE_CHECKING

from anchorcheck.formula.gaps import Gap
from anchorcheck.infer.compiler import Frame
from anchorcheck.infer.firing import decide, group_key
from anchorcheck.infer.incremental.steps import Step, same
from anchorcheck.infer.trace import Node, Skips, Subject
from anchorcheck.pack.model import Rule

if TYPE_CHECKING:
    from anchorcheck.infer.incremental.live import LiveWorld

_IS_DUE = attrgetter("due")
_UNFIRED: dict[Step | Node, None] = {}  # shared, and never written to


class ReshapedError(Exception):
    """A rule would now make other subjects. Its firing stays due, so the world is still good for another change."""


class Round(Step):
    """One stage on one subject. It reads the choices by which the matcher picks the rules."""

    __slots__ = ("due", "firings", "skips", "stage", "subject", "world")

    def __init__(self, world: "LiveWorld", stage: int, subject: Subject) -> None:
        self.log = {}  # nothing reads a round
        self.world, self.stage, self.subject = world, stage, subject
        self.firings: dict[Rule, Firing] = {}
        self.skips: list[Skips] = []
        self.due = True

    def disturb(self) -> None:
        self.due = True
        self.world.queues[self.stage][self] = None

    @property
    def is_behind(self) -> bool:
        return self.due or any(map(_IS_DUE, self.firings.values()))

    def run(self, only: Container[Rule] | None = None) -> bool:
        """Whether anything was due."""
        has_fired = False
        for firing in filter(_IS_DUE, self.firings.values()):
            if self.due:
                break
            if only is None or firing.rule in only:
                firing.run()
                has_fired = True
        if not self.due:
            return has_fired
        self.match()
        return True

    def match(self) -> None:
        world, subject, firings, only = self.world, self.subject, self.firings, self.world.only
        log = self.log = {}
        self.skips = []
        fired: dict[Rule, Firing] = {}
        world.current = self
        for turn in world.agenda[self.stage].turns(subject):
            if turn.skips:
                self.skips.append(turn.skips)
                for skip in turn.skips if firings else ():
                    if skip.rule in firings:
                        firings[skip.rule].retract()
            for rule in turn.fires if only is None else filter(only.__contains__, turn.fires):
                if rule in firings:
                    firing = firings[rule]
                    firing.place(len(fired))
                else:
                    firing = firings[rule] = Firing(self, rule, len(fired))
                fired[rule] = firing
                log[firing] = None
                if firing.due:
                    firing.run()
                    world.current = self
        self.firings, self.due = fired, False
        if world.started:
            rounds = [one for one in world.rounds_of(subject) if not one.due or one.firings]
            subject.skips = [skips for one in rounds for skips in one.skips]
            subject.decisions = {rule: it.node for one in rounds for rule, it in one.firings.items() if it.node}
        else:
            subject.skips += self.skips


class Firing(Step):
    """One rule on one subject."""

    __slots__ = ("due", "made", "node", "position", "round", "rule")

    def __init__(self, within: Round, rule: Rule, position: int) -> None:
        self.log = _UNFIRED  # nothing reads a firing, only the name that it gives
        self.round, self.rule, self.position = within, rule, position
        self.due = True
        self.node: Node | None = None
        self.made: list[Subject] | tuple[()] = ()

    def disturb(self) -> None:
        self.due = True
        self.round.world.queues[self.round.stage][self.round] = None

    def place(self, position: int) -> None:
        """Of two rules that only might apply, the one that fires first gives the value."""
        if position != self.position:
            self.position = position
            if self.node is not None and isinstance(self.node.value, Gap):
                self.round.world.decision_changed(self.rule, self.round.subject)

    def retract(self) -> None:
        if self.made:
            raise ReshapedError
        within = self.round
        del within.firings[self.rule]
        within.subject.decisions.pop(self.rule, None)
        within.world.decision_changed(self.rule, within.subject)

    def run(self) -> None:
        world, rule, subject = self.round.world, self.rule, self.round.subject
        old, old_log = self.node, self.log
        self.log, world.current = {}, self
        if world.deciding.comparisons:  # left by a firing that was refused half-way
            world.deciding.comparisons.clear()
        if rule.makes is not None:
            try:
                self._make(old_log)
            except ReshapedError:
                self.log = old_log
                raise
        else:
            new = decide(world, rule, subject)
            if old is not None and _renew(old, new):
                subject.decisions[rule] = old
                del self.log[new]
                self.log[old] = None
            else:
                self.node = new
                if rule.slot is not None or world.started:
                    world.decision_changed(rule, subject)
        self.due = False

    def _make(self, old_log: dict[Step | Node, None]) -> None:
        world, rule, subject = self.round.world, self.rule, self.round.subject
        if world.started and rule.sort == "group":
            return self._regroup(old_log)
        listed = world.subjects[rule.makes or ""]
        count = len(listed)
        node = decide(world, rule, subject)
        made = listed[count:]
        if not world.started or not (made or self.made):
            self.node, self.made = node, made
            return None
        del listed[count:]
        if self.node is None:
            del subject.decisions[rule]
        else:
            subject.decisions[rule] = self.node
        return self._graft(old_log, made)

    def _graft(self, old_log: dict[Step | Node, None], made: list[Subject]) -> None:
        """Keeps the subjects that were made before, with the values of those just made."""
        old, new = ([entry for entry in log if isinstance(entry, Node)] for log in (old_log, self.log))
        if len(old) != len(new) or len(made) != len(self.made) or not same(old[0].value, new[0].value):
            raise ReshapedError
        pairs = list(zip(old, new, strict=True))
        twins = {after.subject: before.subject for before, after in pairs}
        alike = all(twins.get(a) is b and same(a.presence, b.presence) for a, b in zip(made, self.made, strict=True))
        # Text tells one row from another, so a row with other text is another row.
        if not alike or any(a.value != b.value and str in (type(a.value), type(b.value)) for a, b in pairs):
            raise ReshapedError
        kept: dict[Step | Node, Node] = {}
        for before, after in pairs:
            if _renew(before, after):
                kept[after] = before
            else:
                after.subject = before.subject
                self.round.world.nodes_of(before.subject).put(after.own_slot.name, after)
        self.log = {kept.get(entry, entry): None for entry in self.log}

    def _regroup(self, old_log: dict[Step | Node, None]) -> None:
        world, subject, node = self.round.world, self.round.subject, self.node
        assert node is not None
        frame = Frame(world, subject)
        key, sources = group_key(world, self.rule, frame, subject.presence)
        group: Subject = node.value
        if world.groups.get(key) is not group:
            raise ReshapedError
        node.inputs = frame.reads
        entries = list(old_log)
        self.log |= dict.fromkeys(entries[entries.index(node) :])
        if group.made_by is node:
            for name, source in zip(self.rule.fields, sources, strict=True):
                world.nodes_of(group).put(name, source)


def _renew(old: Node, new: Node) -> bool:
    """Where the value came out the same, the old node stays, with the new one's inputs, and the change stops here."""
    if old.role != new.role or not same(old.value, new.value):
        return False
    old.inputs, old.comparisons = new.inputs, new.comparisons
    return True
