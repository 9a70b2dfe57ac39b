"""Where the product's JSON result departs from the reference's."""

import math
from collections import Counter, defaultdict

ROW_KEYS = ("series", "size", "concrete", "crack", "drill", "count", "need")


def differences(result: dict, expected: dict) -> list[str]:
    """One line for each difference. Values that only the result has are not judged."""
    return [
        *unmatched("programme row", rows(result), rows(expected)),
        *unmatched("finding", findings(result), findings(expected)),
        *wrong_values(result, expected),
    ]


def rows(result):
    return Counter(tuple(row.get(key) for key in ROW_KEYS) for row in result["programme"])


def findings(result):
    """What section 5 holds against each test, once however many specimens it concerns. 5.8 shows in `group_use`."""
    return Counter(
        {
            (finding["subject"]["test"], finding["clause"], finding["status"])
            for finding in result["findings"]
            if finding.get("part", "assessment") == "assessment"
            and finding["status"] in ("limited", "fail")
            and "test" in finding["subject"]
            and not finding["clause"].startswith("5.8")
        }
    )


def unmatched(what, given, wanted):
    yield from sorted(f"{what} is absent: {item}" for item in wanted - given)
    yield from sorted(f"{what} is not expected: {item}" for item in given - wanted)


def address(value):
    subject = value["subject"]
    keys = ("test", "specimen") if "test" in subject else ("size", "base", "concrete")
    return " ".join([value["name"], *(f"{key}={subject[key]}" for key in keys if subject.get(key) is not None)])


def agree(given, wanted):
    if all(type(value) in (int, float) for value in (given, wanted)):
        return math.isclose(given, wanted, rel_tol=1e-6, abs_tol=1e-9)
    return given is wanted


def wrong_values(result, expected):
    given = defaultdict(list)
    for value in result["values"]:
        given[address(value)].append(value["value"])
    for wanted in expected["values"]:
        found = given[address(wanted)]
        if not found or not all(agree(value, wanted["value"]) for value in found):
            yield f"{address(wanted)}: expected {wanted['value']}, got {', '.join(map(str, found)) or 'nothing'}"
