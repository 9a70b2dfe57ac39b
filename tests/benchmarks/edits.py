"""Times an edit on the page against a check on the command line, for docs/maintainers/speed.md.

python tests/benchmarks/edits.py [CASE]
"""

import gc
import statistics
import sys
import tempfile
import time
from contextlib import closing
from pathlib import Path

from dossiers import save, six_sizes
from speed import COMMAND, measure

sys.path.insert(0, str(Path(__file__).parents[1]))

from anchorcheck.case.dossier.tree import paths_of
from anchorcheck.case.loader import load_case
from anchorcheck.web.app import create_app
from anchorcheck.web.site import Site
from editing import opened
from visitor import Visitor

ROUNDS = 7


def timed(tab, steps, region):
    """With the idle moment before it, in which the page lets the server prepare."""
    tab.send("prepare")
    start = time.process_time()
    assert tab.edit(*steps, reason="Timed", regions=[region])["state"] == "saved"
    return time.process_time() - start


def main():
    gc.set_threshold(400_000)  # as the command does
    with tempfile.TemporaryDirectory() as name, closing(Site("en", folder=Path(name))) as site:
        file = Path(sys.argv[1]) if sys.argv[1:] else save(six_sizes(), Path(name, "six.yaml"))
        case = load_case(file)
        loads = {path: one.facts["N_max"].value / 1000 for one, path in paths_of(case).items() if "N_max" in one.facts}
        files = {case.sources.name(path): path.read_bytes() for path in case.sources.paths}
        tab, times = opened(Visitor(create_app(site)), files), {}
        for at, load in list(loads.items())[:: len(loads) // ROUNDS][:ROUNDS]:
            test, listed = "/".join(at.split("/")[:2]), at.rpartition("/")[0]
            for title, steps, region in (
                ("A changed load, on the report", [{"put": f"{at}/N_max", "value": load * 1.01}], "report"),
                ("on the Data tab", [{"put": f"{at}/N_max", "value": load * 1.02}], f"data {test}"),
                ("A specimen removed", [{"remove": at}], "report"),
                ("A specimen added", [{"add": listed, "facts": {"N_max": load}}], "report"),
            ):
                times.setdefault(title, []).append(timed(tab, steps, region))
            times.setdefault("`check`", []).append(measure([COMMAND, "check", file]).seconds)
    medians = {title: statistics.median(found) for title, found in times.items()}
    for title, seconds in medians.items():
        print(f"| {title} | {seconds:.2f} s | {seconds / medians['`check`']:.2f} checks |")


if __name__ == "__main__":
    main()
