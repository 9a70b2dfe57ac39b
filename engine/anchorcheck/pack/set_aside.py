"""The pack's `set_aside` section, and the rules that judging a subject that was set aside needs."""

from anchorcheck.base.problems import BadValueError
from anchorcheck.pack.declarations import CREDIBILITY, SetAsideDeclaration
from anchorcheck.pack.model import SetAside
from anchorcheck.pack.needs import rules_needed
from anchorcheck.pack.scope import PackScope
from anchorcheck.pack.vocabulary import one_of


def build_set_aside(scope: PackScope, declared: SetAsideDeclaration) -> SetAside:
    pack = scope.pack
    kind = pack.kinds[scope.kind(declared.kind)]
    if not kind.declared.set_aside_by or kind.declared.inside:
        raise BadValueError("pack.bad_value", key="kind")
    for part in (*declared.parts, CREDIBILITY):
        one_of(part, pack.declared.parts)
    groups = [one for one in pack.kinds.values() if one.declared.groups == kind.name]
    for name in declared.shows:
        one_of(name, [name for group in groups for name in group.values])
    wanted = [rule for rule in pack.rules.values() if rule.sort == "check" and rule.part in declared.parts]
    for owner in pack.kinds.values():
        for name, value in owner.values.items():
            wanted += value.rules if value.passport or (owner in groups and name in declared.shows) else []
    return SetAside(declared, scope.formula(declared.repeats, kind.name, "list"), rules_needed(pack, wanted))
