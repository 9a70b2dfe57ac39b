"""Claimed values against earned ones, each in the direction that is safe for its quantity."""

from collections.abc import Iterator
from typing import Any, NamedTuple

from anchorcheck.base.language import Message, Wording
from anchorcheck.base.numbers import Quantity, compare, digits_to_tell_apart
from anchorcheck.base.units import in_unit
from anchorcheck.formula.gaps import NOT_APPLICABLE, Gap, Unknown, Withheld
from anchorcheck.infer.findings import Finding
from anchorcheck.infer.trace import Node
from anchorcheck.infer.world import World
from anchorcheck.pack.model import Claimable, Value

_SAFE_ORDERS = {"lower": (-1, 0), "higher": (0, 1), "exact": (0,)}


class Claim(NamedTuple):
    value: Value
    claimed: Node
    earned: Node
    finding: Finding


def audit_claims(world: World) -> Iterator[Claim]:
    for claimable in world.pack.claimables:
        assert claimable.rule.slot is not None
        for subject in world.subjects[claimable.rule.kind]:
            if subject.record and claimable.claimed.name in subject.record.facts:
                claimed, earned = subject.nodes[claimable.claimed.name], subject.nodes[claimable.rule.slot.name]
                yield Claim(claimable.value, claimed, earned, _judge(world, claimable, claimed, earned))


def claim_holds(value: Value, claimed: float | bool, earned: Any) -> bool:
    return not isinstance(earned, Gap) and compare(claimed, earned) in _SAFE_ORDERS[value.passport or "exact"]


def _judge(world: World, claimable: Claimable, claimed: Node, earned: Node) -> Finding:
    rule, side = claimable.rule, claimable.value.passport or "exact"
    finding = Finding(rule.id, rule.clause, rule.part, "fail", claimed.subject, claimable.claimed.label)
    held: bool | Unknown = False
    shown_claim, shown_earned = _shown(claimable, claimed.value, earned.value)
    if isinstance(earned.value, Unknown):
        held, finding.status = earned.value, "missing"
    elif earned.value is NOT_APPLICABLE:
        finding.detail = Message("claims.not_covered", claimed=shown_claim)
    elif isinstance(earned.value, Withheld):
        finding.detail = Message("claims.withheld", claimed=shown_claim, reason=earned.value.reason)
    else:
        held = claim_holds(claimable.value, claimed.value, earned.value)
        finding.status = "pass" if held else "fail"
        finding.detail = Message("claims.compared", claimed=shown_claim, earned=shown_earned)
    if held is False:
        has_value = isinstance(earned.value, float)
        finding.remedy = Message(f"claims.remedy_{side}" if has_value else "claims.remedy_withdraw")
    finding.node = world.add(Node("derived", claimed.subject, None, held, inputs=(claimed, earned)))
    return finding


def _shown(claimable: Claimable, claimed: float | bool, earned: object) -> tuple[Wording, Wording]:
    if isinstance(claimed, bool):
        return Message("result.yes" if claimed else "result.no"), Message(
            "result.yes" if earned is True else "result.no"
        )
    unit = claimable.claimed.type.unit
    other = earned if isinstance(earned, float) else claimed
    digits = digits_to_tell_apart([in_unit(claimed, unit), in_unit(other, unit)])
    return Quantity(claimed, unit, digits), Quantity(other, unit, digits)
