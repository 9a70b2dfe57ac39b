"""Declarations into a pack: names resolved, formulas parsed, rules put in order."""

from anchorcheck.base.problems import BadValueError, InputError, Problem, refusal
from anchorcheck.pack.claims import ClaimBuilder
from anchorcheck.pack.declarations import ACCEPTANCE_FACTS
from anchorcheck.pack.files import PackFiles
from anchorcheck.pack.model import Pack, Programme
from anchorcheck.pack.relations import complete_relations, promise_relations
from anchorcheck.pack.rules import RuleBuilder
from anchorcheck.pack.scope import PackScope
from anchorcheck.pack.set_aside import build_set_aside
from anchorcheck.pack.stages import order_stages, stand_ins_behind
from anchorcheck.pack.vocabulary import build_vocabulary, located, one_of


def build_pack(files: PackFiles) -> Pack:
    if files.header.declared.id != files.folder.name:
        raise refusal(files.header.at("id"), "pack.id_differs", folder=files.folder.name)
    pack = build_vocabulary(files)
    scope = PackScope(pack)
    problems: list[Problem] = []
    builder = RuleBuilder(scope, files, problems)
    claims = ClaimBuilder(scope, files.claims, problems) if files.claims else None
    try:
        promise_relations(scope, problems)
        builder.promise_values()
        if claims:
            claims.promise()
        if not problems:
            complete_relations(scope, problems)
        if not problems:
            builder.complete()
            _add_programme(scope, files, problems)
            _check_acceptances(pack, files, problems)
        if claims and not problems:
            claims.complete()
        if not problems:
            pack.stand_ins_behind = stand_ins_behind(pack)
            _add_judging(scope, files, problems)
    except InputError as error:
        problems.extend(error.problems)
    except RecursionError:
        raise refusal(files.header.at(), "pack.too_deep") from None
    if problems:
        raise InputError(problems)
    written = pack.positions
    for kind in pack.kinds.values():
        kind.values = dict(sorted(kind.values.items(), key=lambda item: written.get(item[1].rules[0], -1)))
    pack.stages = order_stages(pack)
    return pack


def _add_programme(scope: PackScope, files: PackFiles, problems: list[Problem]) -> None:
    if declared := files.header.declared.programme:
        with located(files.header.at("programme"), problems):
            kind = scope.kind(declared.kind)
            columns = {name: scope.formula(source, kind) for name, source in declared.columns.items()}
            scope.pack.programme = Programme(kind, scope.formula(declared.listed, kind, "boolean"), columns)


def _add_judging(scope: PackScope, files: PackFiles, problems: list[Problem]) -> None:
    pack = scope.pack
    if set_aside := pack.declared.set_aside:
        with located(files.header.at("set_aside"), problems):
            pack.set_aside = build_set_aside(scope, set_aside)
    if limits := pack.declared.heavy_limits:
        with located(files.header.at("heavy_limits"), problems):
            if not 0 <= limits.share < 1:
                raise BadValueError("pack.bad_value", key="share")
            for name in limits.factors:
                one_of(name, [name for kind in pack.kinds.values() for name in kind.values])
            for name in (*limits.priced, *limits.told):
                one_of(name, pack.rules)


def _check_acceptances(pack: Pack, files: PackFiles, problems: list[Problem]) -> None:
    for kind in pack.decision_kinds:
        with located(
            files.header.at("confirmations" if kind == pack.declared.confirmations else "acceptances"), problems
        ):
            for name in ACCEPTANCE_FACTS:
                one_of(name, pack.kinds[one_of(kind, pack.kinds)].facts)
    if declared := pack.declared.acceptances:
        with located(files.header.at("acceptances"), problems):
            for part in declared.parts:
                one_of(part, pack.declared.parts)
