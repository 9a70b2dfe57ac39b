"""Decisions are an input of their own: a case can be judged without its own, or with someone else's."""

from collections.abc import Mapping

from anchorcheck.case.model import Case, Record, with_lists


def decisions_of(case: Case) -> dict[str, list[Record]]:
    """The entries of each list of decisions, by its key in the case."""
    keys = (case.pack.kinds[kind].declared.key or "" for kind in case.pack.decision_kinds)
    return {key: case.root.children.get(key, []) for key in keys}


def with_decisions(case: Case, decisions: Mapping[str, list[Record]]) -> Case:
    """The same facts under these decisions alone."""
    return with_lists(case, {key: decisions.get(key, ()) for key in decisions_of(case)})
