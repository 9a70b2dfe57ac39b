"""Seeded edits of any case."""

import datetime

from anchorcheck.infer.incremental.change import Change


def other_value(rng, old, declared, peers):
    if declared.choices and not isinstance(old, list):
        return rng.choice(list(declared.choices))
    if isinstance(old, bool):
        return not old
    if isinstance(old, float):
        return old * rng.choice((0.1, 0.6, 0.9, 0.99, 1.01, 1.1, 1.5))
    if isinstance(old, datetime.date):
        return old + datetime.timedelta(days=rng.randint(-40, 40))
    return rng.choice(peers)


def random_edit(rng, case):
    records = list(case.root.walk())[1:]
    kind = rng.choice(sorted({one.kind for one in records}))
    record, chance = rng.choice([one for one in records if one.kind == kind]), rng.random()
    declared = case.pack.kinds[kind]
    if chance < 0.12 and case.pack.readings:
        reading = rng.choice(list(case.pack.readings.values()))
        return Change(readings={reading.id: rng.choice(list(reading.declared.choices))})
    if chance < 0.4 and not (declared.declared.single or "id" in record.facts or declared.children):
        return Change(removed={record}) if chance < 0.14 else Change(copies=[(record, {})] * rng.randint(1, 2))
    fixed = {"id", *declared.around, *(name for name, fact in declared.facts.items() if fact.declared.required)}
    entered = {}  # on any subject of the kind, so that a fact may also be added
    for one in records:
        for name in one.facts if one.kind == kind else ():
            entered.setdefault(name, []).append(one.facts[name].value)
    names = sorted(name for name in entered if name not in fixed or isinstance(entered[name][0], float))
    if not names:
        return Change()
    name = rng.choice(names)
    if chance > 0.85 and name not in fixed:
        return Change({record: {name: None}})
    old = record.facts[name].value if name in record.facts else entered[name][0]
    return Change({record: {name: other_value(rng, old, declared.facts[name].slot.type, entered[name])}})
