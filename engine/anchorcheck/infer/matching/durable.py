"""The adapter to durable-rules 2.0.28, kept clear of that release's faults.

- It crashes or hangs on many rules, patterns or values, so productions are cut into small pieces over several rulesets.
- It compares ids by a 32-bit hash and misreads floats, so only small sequential integers enter, one fact at a time.
- No pattern refers to another (joins can read out of bounds), and `none`, `count` and `cap` are not used.
- Its Python host swallows exceptions and starts timer threads, so its C engine is called directly; an action only
  names the rule that fired.
- Deleting a session in which no action ran crashes, so a boot rule fires first.
- It is not safe to share between threads, so every call holds one lock.
"""

import json
import threading
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from itertools import count
from typing import Any

import durable_rules_engine as engine

from anchorcheck.infer.matching.interface import Production, Session

_RULES_IN_A_RULESET = 48
_TOKENS_IN_A_RULESET = 256
_PATTERNS_IN_A_RULE = 8
_TOKENS_IN_A_PATTERN = 24
_BOOT = 0

_lock = threading.RLock()


def _conditions(production: Production) -> Iterator[list[Sequence[Sequence[int]]]]:
    """The production as conditions that must all be met, each by any one of its small rules."""
    group: list[list[int]] = []
    for pattern in production:
        tokens = sorted(pattern)
        if len(tokens) > _TOKENS_IN_A_PATTERN:
            yield [[tokens[at : at + _TOKENS_IN_A_PATTERN]] for at in range(0, len(tokens), _TOKENS_IN_A_PATTERN)]
            continue
        # One fact cannot fill two patterns of a rule, so patterns that share a token go into different rules.
        if len(group) == _PATTERNS_IN_A_RULE or any(pattern.intersection(other) for other in group):
            yield [group]
            group = []
        group.append(tokens)
    if group:
        yield [group]


class _Ruleset:
    def __init__(self) -> None:
        self.codes: dict[int, int] = {}  # token: the integer that stands for it here
        self.rules: list[tuple[Sequence[Sequence[int]], tuple[int, int]]] = []
        self.handle: Any = None

    def has_room(self, patterns: Sequence[Sequence[int]]) -> bool:
        new = {token for pattern in patterns for token in pattern} - self.codes.keys()
        return len(self.rules) < _RULES_IN_A_RULESET and len(self.codes) + len(new) <= _TOKENS_IN_A_RULESET

    def add(self, patterns: Sequence[Sequence[int]], meets: tuple[int, int]) -> None:
        self.rules.append((patterns, meets))
        for token in (token for pattern in patterns for token in pattern):
            self.codes.setdefault(token, len(self.codes) + 1)

    def compile(self) -> None:
        definition: dict[str, Any] = {"boot": {"all": [{"m": {"t": _BOOT}}]}}
        for position, (patterns, _) in enumerate(self.rules):
            definition[str(position)] = {"all": [{f"m{at}": self._test(tokens)} for at, tokens in enumerate(patterns)]}
        self.handle = engine.create_ruleset("anchorcheck", json.dumps(definition))

    def _test(self, tokens: Sequence[int]) -> dict[str, Any]:
        tests = [{"t": self.codes[token]} for token in tokens]
        return tests[0] if len(tests) == 1 else {"$or": tests}

    def assert_code(self, session: int, code: int) -> Iterator[str]:
        """The names of the rules that fire."""
        not_handled, state = engine.assert_fact(self.handle, f'{{"sid":{session},"id":{code},"t":{code}}}')
        started = None if not_handled else engine.start_action_for_state(self.handle, state)
        action = started[1] if started else None
        while action:
            yield action[2 : action.index('"', 2)]  # {"NAME": the facts that matched}
            action = engine.complete_and_start_action(self.handle, state)


class DurableMatcher:
    def __init__(self, productions: Sequence[Production]) -> None:
        self.condition_counts: list[int] = []
        self.listeners: dict[int, list[_Ruleset]] = defaultdict(list)
        self.open_sessions: set[int] = set()
        rulesets = [_Ruleset()]
        for position, production in enumerate(productions):
            conditions = list(_conditions(production))
            self.condition_counts.append(len(conditions))
            for number, alternatives in enumerate(conditions):
                for patterns in alternatives:
                    if not rulesets[-1].has_room(patterns):
                        rulesets.append(_Ruleset())
                    rulesets[-1].add(patterns, (position, number))
        for ruleset in rulesets:
            with _lock:
                ruleset.compile()
            for token in ruleset.codes:
                self.listeners[token].append(ruleset)

    def start(self) -> Session:
        with _lock:
            number = next(free for free in count(1) if free not in self.open_sessions)
            self.open_sessions.add(number)
        return _DurableSession(self, number)


class _DurableSession:
    def __init__(self, matcher: DurableMatcher, number: int) -> None:
        self.matcher = matcher
        self.number = number
        self.booted: set[_Ruleset] = set()
        self.met: dict[int, set[int]] = defaultdict(set)

    def tell(self, tokens: Iterable[int]) -> set[int]:
        fired = set()
        with _lock:
            for token in tokens:
                for ruleset in self.matcher.listeners.get(token, ()):
                    self._boot(ruleset)
                    for name in ruleset.assert_code(self.number, ruleset.codes[token]):
                        position, condition = ruleset.rules[int(name)][1]
                        met = self.met[position]
                        if condition not in met:
                            met.add(condition)
                            if len(met) == self.matcher.condition_counts[position]:
                                fired.add(position)
        return fired

    def _boot(self, ruleset: _Ruleset) -> None:
        if ruleset not in self.booted:
            if list(ruleset.assert_code(self.number, _BOOT)) != ["boot"]:
                raise RuntimeError("durable-rules did not start a session")
            self.booted.add(ruleset)

    def close(self) -> None:
        with _lock:
            for ruleset in self.booted:
                engine.delete_state(ruleset.handle, str(self.number))
            self.matcher.open_sessions.discard(self.number)
