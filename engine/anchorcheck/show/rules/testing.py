"""What `rules test` and `rules lint` found, as text."""

import json

from anchorcheck.audit.testing import SURVIVOR_LIMIT, Examination, Mutation
from anchorcheck.base.language import Lang, say
from anchorcheck.base.numbers import percent
from anchorcheck.base.problems import Problem
from anchorcheck.render.text import page


def lint_text(found: dict[str, list[Problem]], lang: Lang) -> str:
    totals = [say(lang, "rules.linted", pack=pack, faults=len(problems)) for pack, problems in found.items()]
    return page([*([problem.say(lang) for problem in problems] for problems in found.values()), totals])


def examination_text(result: Examination, lang: Lang) -> str:
    problems = list(dict.fromkeys(problem.say(lang) for problem in result.problems))
    totals = [
        say(
            lang,
            "rules.tested",
            pack=result.pack.id,
            rules=result.rules,
            examples=result.examples,
            faults=len(problems),
        )
    ]
    if result.mutation is None:
        return page([problems, totals])
    return page([problems, *_survivors(result.mutation, lang), totals + _totals(result.pack.id, result.mutation, lang)])


def _survivors(mutation: Mutation, lang: Lang) -> list[list[str]]:
    explained = [
        f"  {mutant.origin}: {mutant.owner}: {mutant.change} — {because.say(lang)}"
        for mutant, because in mutation.survivors
        if because
    ]
    unexplained = [
        f"  - {{rule: {mutant.owner}, change: {json.dumps(mutant.change, ensure_ascii=False)}, "
        f'because: {{en: "", ru: ""}}}}  # {mutant.origin}'
        for mutant in mutation.unexplained
    ]
    return [
        [say(lang, "rules.explained"), *explained] if explained else [],
        [say(lang, "rules.unexplained"), *unexplained] if unexplained else [],
        [problem.say(lang) for problem in mutation.stale],
    ]


def _totals(pack: str, mutation: Mutation, lang: Lang) -> list[str]:
    share, limit = (percent(number, 3) for number in (mutation.share, SURVIVOR_LIMIT))
    counts = {"count": mutation.count, "killed": mutation.killed, "survived": len(mutation.survivors)}
    total = say(lang, "rules.mutated", pack=pack, share=share, unexplained=len(mutation.unexplained), **counts)
    return [total, say(lang, "rules.too_many", limit=limit)] if mutation.too_many else [total]
