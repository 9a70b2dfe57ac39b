"""Which matcher serves."""

from collections.abc import Sequence
from importlib.util import find_spec

from anchorcheck.base.problems import refusal
from anchorcheck.infer.matching.interface import Matcher, Production
from anchorcheck.infer.matching.plain import PlainMatcher

MATCHERS = ("durable", "plain")


def choose_matcher(name: str | None) -> str:
    """durable-rules where it is installed, unless another is asked for."""
    if name is not None and name not in MATCHERS:
        raise refusal(None, "pack.unknown_matcher", name=name, known=MATCHERS)
    if name == "plain" or find_spec("durable_rules_engine") is not None:
        return name or "durable"
    if name == "durable":
        raise refusal(None, "pack.no_durable")
    return "plain"


def build_matcher(name: str, productions: Sequence[Production]) -> Matcher:
    if name == "plain":
        return PlainMatcher(productions)
    from anchorcheck.infer.matching.durable import DurableMatcher

    return DurableMatcher(productions)
