"""The example cases, each assessed once for all the tests that only read the result."""

from functools import cache

from anchorcheck.case.loader import load_case
from anchorcheck.infer.assessment import assess
from support import CASES


@cache
def assessed_example(name):
    return assess(load_case(CASES / f"{name}.yaml"))
