"""`rules test`: a pack against its examples, and the examples against mutants of the pack."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from fnmatch import fnmatchcase
from pathlib import PurePosixPath
from typing import NamedTuple

from anchorcheck.audit.examples import Trial, matches, run_example, try_rule
from anchorcheck.audit.formulas import tables_read
from anchorcheck.audit.mutants import Mutant, numbered, rule_mutants, table_mutants
from anchorcheck.audit.places import files_of
from anchorcheck.base.language import Message, Text
from anchorcheck.base.problems import Origin, Problem
from anchorcheck.infer.compiler import Compiled
from anchorcheck.pack.extras.mutants import explained_survivors
from anchorcheck.pack.model import Pack, Rule

SURVIVOR_LIMIT = 0.02


class Survivor(NamedTuple):
    mutant: Mutant
    because: Text | None


@dataclass
class Mutation:
    count: int
    survivors: list[Survivor]
    stale: list[Problem]
    whole: bool  # the limit is on the share in a whole pack

    @property
    def killed(self) -> int:
        return self.count - len(self.survivors)

    @property
    def share(self) -> float:
        return len(self.survivors) / self.count if self.count else 0.0

    @property
    def too_many(self) -> bool:
        return self.whole and self.share >= SURVIVOR_LIMIT

    @property
    def unexplained(self) -> list[Mutant]:
        return [mutant for mutant, because in self.survivors if because is None]

    @property
    def passed(self) -> bool:
        return not (self.too_many or self.stale or self.unexplained)


@dataclass
class Examination:
    pack: Pack
    rules: int = 0
    tables: int = 0
    examples: int = 0
    problems: list[Problem] = field(default_factory=list)
    mutation: Mutation | None = None

    @property
    def passed(self) -> bool:
        return not self.problems and (self.mutation is None or self.mutation.passed)


class _Trials(dict[Rule, Trial]):
    def __init__(self, pack: Pack) -> None:
        self.pack = pack

    def __missing__(self, rule: Rule) -> Trial:
        trial = self[rule] = try_rule(self.pack, rule)
        return trial


def examine(pack: Pack, only: Sequence[str] = (), mutate: bool = False) -> Examination:
    """`only` holds patterns of rule ids, table names or file names."""
    trials = _Trials(pack)
    rules = [rule for rule in pack.rules.values() if _chosen(only, rule.id, rule.origin)]
    tables = [table for table in pack.tables.values() if _chosen(only, table.name, table.origin)]
    result = Examination(pack, len(rules), len(tables))
    for rule in rules:
        result.examples += trials[rule].examples
        result.problems += trials[rule].problems
    if mutate:
        written = files_of(pack).rules
        groups = [rule_mutants(rule, written[rule.id].entry.at) for rule in rules]
        for table in tables:
            users = [rule for rule in pack.rules.values() if table in tables_read(rule.terms())]
            groups.append(table_mutants(table, users))
        mutants = [mutant for group in groups for mutant in numbered(group)]
        left_out = {*pack.rules, *pack.tables} - {rule.id for rule in rules} - {table.name for table in tables}
        result.mutation = _mutation(pack, mutants, trials, left_out)
    return result


def _chosen(patterns: Sequence[str], name: str, origin: Origin) -> bool:
    path = PurePosixPath(origin.file)
    names = (name, path.name, path.stem, origin.file, origin.file.partition("/")[2])
    return not patterns or any(fnmatchcase(one, pattern) for pattern in patterns for one in names)


def _mutation(pack: Pack, mutants: list[Mutant], trials: _Trials, left_out: set[str]) -> Mutation:
    alive = [mutant for mutant in mutants if not _killed(pack, mutant, trials)]
    explained = dict(_explanations(pack))
    survivors = [Survivor(mutant, explained.pop(mutant[:2], (None,))[0]) for mutant in alive]
    stale = [
        Problem(origin, Message("rules.stale", name=owner, change=change))
        for (owner, change), (_, origin) in explained.items()
        if owner not in left_out
    ]
    return Mutation(len(mutants), survivors, stale, whole=not left_out)


def _explanations(pack: Pack) -> Iterator[tuple[tuple[str, str], tuple[Text, Origin]]]:
    if entry := explained_survivors(pack):
        for position, one in enumerate(entry.declared.survivors):
            if one.because.say("en").strip():
                yield (one.rule, one.change), (one.because, entry.at("survivors", position))


def _killed(pack: Pack, mutant: Mutant, trials: _Trials) -> bool:
    """Only an example that the true rule passes can kill."""
    closures = Compiled()
    return any(
        not matches(expected, run_example(pack, changed, example, closures).value)
        for rule, changed in mutant.rules
        for example, expected in trials[rule].passed
    )
