"""Builds a tree from a stream of openings, values and closings, within the limits. Shared by YAML and JSON."""

from typing import Any

from anchorcheck.base.language import Message
from anchorcheck.base.problems import MOST_PROBLEMS, InputError, Origin, Problem, refusal
from anchorcheck.read import limits
from anchorcheck.read.tree import Fields, Items

MERGE = object()  # the key "<<"
DISCARD = object()  # a key whose entry is already reported
_NO_KEY = object()


class Builder:
    def __init__(self, file: str, problems: list[Problem]) -> None:
        self.file = file
        self.problems = problems
        self._reported = 0
        self.values = 0
        self.deepest = 0
        self._top = Items(Origin(file, 1))
        self.node: Fields | Items = self._top
        self._key: Any = _NO_KEY
        self._key_origin = self._top.origin
        self._merged: list[Fields] = []
        self._outer: list[tuple[Fields | Items, Any, Origin, list[Fields]]] = []

    @property
    def depth(self) -> int:
        return len(self._outer)

    @property
    def wants_key(self) -> bool:
        return self._key is _NO_KEY and isinstance(self.node, Fields)

    @property
    def in_inner_list(self) -> bool:
        return self.depth > 1 and isinstance(self.node, Items) and isinstance(self._outer[-1][0], Items)

    def report(self, origin: Origin, key: str, /, **args: object) -> None:
        self.problems.append(Problem(origin, Message(key, **args)))
        self._reported += 1
        if self._reported >= MOST_PROBLEMS:
            raise InputError(self.problems)

    def open(self, node: Fields | Items) -> None:
        self._outer.append((self.node, self._key, self._key_origin, self._merged))
        self.node, self._key, self._merged = node, _NO_KEY, []
        self.reach(self.depth, node.origin)

    def reach(self, depth: int, origin: Origin) -> None:
        if depth > limits.NESTING:
            raise refusal(origin, "read.too_deep", limit=limits.NESTING)
        self.deepest = max(self.deepest, depth)

    def close(self) -> Fields | Items:
        node = self.node
        if isinstance(node, Fields):
            for source in self._merged:
                for key, value in source.items():
                    if key not in node:
                        node.put(key, value, source.origins[key])
        self.node, self._key, self._key_origin, self._merged = self._outer.pop()
        self.add(node, node.origin)
        return node

    def add(self, value: Any, origin: Origin) -> None:
        """Takes the next item of a list, or the next key or value of a mapping."""
        node, key = self.node, self._key
        if isinstance(node, Items):
            node.put(value, origin)
        elif key is _NO_KEY:
            self._key = value if type(value) is str and value not in node else self._checked_key(node, value, origin)
            self._key_origin = origin
            return
        else:
            self._key = _NO_KEY
            if key is MERGE:
                self._merge(value)
            elif key is not DISCARD:
                node[key], node.origins[key] = value, self._key_origin
        self.values += 1
        if self.values > limits.DOCUMENT_VALUES:
            raise refusal(origin, "read.too_many_values", limit=limits.DOCUMENT_VALUES)

    def result(self) -> Fields:
        if not self._top or self._top[0] is None:
            raise refusal(Origin(self.file), "read.empty_file")
        if not isinstance(self._top[0], Fields):
            raise refusal(self._top.origins[0], "read.not_a_mapping")
        return self._top[0]

    def _checked_key(self, node: Fields, key: Any, origin: Origin) -> Any:
        if isinstance(key, str):
            if key not in node:
                return key
            self.report(origin, "read.duplicate_key", name=key, first=node.origins[key])
        elif key is MERGE or key is DISCARD:
            return key
        else:
            self.report(origin, "read.bad_key")
        return DISCARD

    def _merge(self, value: Any) -> None:
        sources = value if isinstance(value, Items) else [value]
        if all(isinstance(source, Fields) for source in sources):
            self._merged.extend(sources)
        else:
            self.report(self._key_origin, "read.bad_merge")
