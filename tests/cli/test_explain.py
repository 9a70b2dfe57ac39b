import json
import re

import pytest

from anchorcheck.advise.explanation import explain, explain_finding
from anchorcheck.case.loader import load_case
from anchorcheck.infer.assessment import assess
from anchorcheck.show.explain.opening import Opening
from anchorcheck.show.explain.text import explain_text
from assessed import assessed_example
from support import CASES, loads, run, series_of, small_dossier

FAILING = CASES / "three-failures.yaml"


def text_of(assessment, what, lang="en", **options):
    return explain_text(assessment, explain(assessment, what, **options), lang)


def words(what, case="three-failures", lang="en", **options):
    assessment = assessed_example(case) if isinstance(case, str) else assess(load_case(case))
    return " ".join(text_of(assessment, what, lang, **options).split())


def test_a_failure_is_told_in_order_on_one_screen():
    result = run("explain", FAILING, "F7/M12")
    assert result.exit_code == 0
    assert len(result.stdout.splitlines()) <= 32
    # Of 26, 29.5, 34, 30.3 and 24.5 kN, whose mean is 28.86, the third is farthest out: by 17.8 %.
    lines = FAILING.read_text(encoding="utf-8").splitlines()
    start = next(at for at, line in enumerate(lines) if "id: F7-M12" in line)
    line = next(at for at in range(start, len(lines)) if "N_max: 34.0" in lines[at]) + 1
    text = " ".join(result.stdout.split())
    told = [
        "fails 5.5.1.9",
        "The cause is scatter",
        f"specimen 3 (Nmax = 34 kN, three-failures.yaml:{line}) is farthest out, 18 % over the mean",
        "(counted as Ni = 32.6 kN)",
        "governed by the characteristic load",
        "7 specimens",
        "How it was found",
        "34 kN · (25 MPa / 27.2 MPa)^0.5 = 32.6 kN",
    ]
    places = [text.index(one) for one in told]
    assert places == sorted(places)


def test_what_the_other_term_would_give():
    case = small_dossier()
    series_of(case, "F7")["specimens"] = loads(19, 0.11)
    text = words("F7/M10", case)
    assert "= 11.89 kN / 18.64 kN = 0.6381" in text  # 19 · (1 − 3.4 · 0.11) over 20 · (1 − 3.4 · 0.02)
    assert "= 19 kN / 20 kN = 0.95" in text
    assert "8.8 % under the limit" in text


def test_scatter_is_not_blamed_where_the_mean_fails_too():
    case = small_dossier()
    series_of(case, "F7")["specimens"] = loads(12, 0.05)
    assert "The cause is scatter" not in words("F7/M10", case)


@pytest.mark.parametrize(
    ("what", "expected"),
    [
        ("F7/М12", "F7/M12 B25 fails"),  # a Cyrillic М
        ("f7/m12 B25", "F7/M12 B25 fails"),
        ("F7-M12", "F7/M12 B25 fails"),
        ("5.5.1.9", "F7/M12 B25 fails"),
        ("poor-setting/M10", "F7/M10 B25 — met"),
        ("N1-M16", "specimen 3 fails 5.2.2"),
        ("αF/F7/M12", "αF (F7/M12 B25)"),
        ("h_ef/M12", "70 mm (three-failures.yaml:"),
        ("N_n_p/M12/uncracked", "is withheld, because"),
        ("N_n_p/M12/без трещин", "Behind it: F7/M12 B25 fails"),
        ("V0_n_s/M12", "Test scheme: 4, not 1 or 3"),
        ("F1/M12", "F1/M12 B25 is in the programme"),
        ("F3/M10/B60", "d = 10 mm ≠ dm = 12 mm"),
        ("F9/M10", "Need: optional"),
        ("А3/M12", "A3 B25 is not required for M12"),
        ("F4", "Anchor type: torque-controlled, not screw"),
    ],
)
def test_what_may_be_asked(what, expected):
    assert expected in words(what)


def test_without_a_name_every_failure_is_explained():
    assert re.findall(r"fails ([\d.]+) ", words(None)) == ["5.2.2", "5.2.5.5", "5.5.1.9"]


def test_an_unknown_value_names_what_it_waits_for():
    case = small_dossier()
    case["tests"].remove(series_of(case, "F7"))
    assert "is unknown: waits for results of F7/M10 B25" in words("N_n_p/M10", case)
    del case["sizes"][0]["A_s"]
    assert "(key A_s) for M10" in words("N_n_s/M10", case)


def test_a_provisional_value_names_the_short_series():
    case = small_dossier()
    series_of(case, "A1")["specimens"].pop()
    assert re.search(r"It is provisional: A1/M10 B25 .* n = 4 < nmin = 5", words("N_n_p/M10", case))


def test_a_passing_series_fits_a_small_screen_and_can_go_deeper():
    text = text_of(assessed_example("three-failures"), "A1/M12", "ru")
    assert len(text.splitlines()) <= 24 and "--depth" in text
    assert "How it was found" in words("A1/M12", depth=1)


def test_the_results_of_a_short_series_are_marked():
    case = small_dossier()
    specimens = series_of(case, "A1")["specimens"]
    specimens[:] = [specimens[0] | {"N_max": load} for load in (19.4, 19.8, 20.2, 20.6)]
    assert re.search(r"Nm = 20 kN\*; .*\* Provisional", words("A1/M10", case))


def test_a_claim_follows_the_earned_value_and_is_called_a_claim():
    assessment = assess(load_case(small_dossier() | {"claims": [{"size": "M10", "base": "uncracked", "N_n_p": 15}]}))
    earned, claimed = (one.split("\n")[0] for one in text_of(assessment, "N_n_p/M10", depth=0).split("\n\n")[:2])
    assert "18.64 kN" in earned  # 20 · (1 − 3.4 · 0.02)
    assert claimed.startswith("Claimed") and "15 kN" in claimed
    assert "not given" not in text_of(assessment, "N_cont/M10", depth=0)
    assert "/ (γf·γbt)" in text_of(assessment, "N_cont/M10", depth=1)


def test_a_limit_does_not_hide_what_is_undecided_nor_a_note_an_accepted_deviation():
    case = small_dossier() | {"accepted": [{"clause": "6.2.4", "by": "Reviewer", "reason": "Close enough"}]}
    series_of(case, "F1").update(specimens=loads(15), R_test=24)
    case["tests"].remove(series_of(case, "F7"))
    text = words(None, case, depth=0)
    assert "is limited by 5.3.3.7" in text and "results of F7/M10 B25" in text
    assert "Close enough" in text.partition("The whole case")[2]


def test_an_item_of_a_design_pack():
    assert "How it was found" in words("corner-group", "breakout")
    assert "rectangles_area" not in words("A_c/corner-group", "breakout", "ru")


def test_depth_and_all_go_deeper():
    assessment = assessed_example("three-failures")
    chains = [explain(assessment, "N_n_s/M10", **options)[0].chain for options in ({"depth": 0}, {"depth": 1})]
    assert [len(chain) for chain in chains] == [0, 1]
    governing, everything = (explain(assessment, "alpha_F/F1/M12", 9, flag)[0].chain for flag in (False, True))
    specimens = [
        {link.working.node.subject for link in chain if link.working.node.slot.name == "load"}
        for chain in (governing, everything)
    ]
    assert [len(found) for found in specimens] == [2, 10]  # of F1 and of A1


@pytest.mark.parametrize(
    ("what", "hint"),
    [("N_np/M12", "Did you mean “N_n_p/M12”"), ("N_n_p/M12/cracked", "M12, uncracked"), ("/", "names no")],
)
def test_a_name_of_nothing_is_refused_with_a_hint(what, hint):
    result = run("explain", FAILING, what)
    assert (result.exit_code, result.stdout) == (2, "")
    assert hint in result.stderr


def test_json():
    first = json.loads(run("explain", FAILING, "F7/M12", "--format", "json", "--lang", "ru").stdout)["explanations"][0]
    assert (first["rule"], first["status"], first["subject"]["size"]) == ("poor-setting", "fail", "M12")
    assert [first["fixes"][0][key] for key in ("lever", "outcome", "old", "new")] == ["more-specimens", "works", 5, 7]
    assert first["chain"][1]["name"] == "alpha_F"


@pytest.mark.parametrize("case", ["three-failures", "breakout", "rebar", "studs"])
def test_every_check_is_explained_without_the_names_inside_the_pack(case):
    assessment = assessed_example(case)
    slots = [name for kind in assessment.pack.kinds.values() for name in (kind.name, *kind.values)]
    inside = {name for name in slots if re.fullmatch(r"[a-z]{3,}_\w+", name)} | {"pool"}
    for finding in {(one.rule, one.status): one for one in assessment.findings}.values():
        text = explain_text(assessment, [explain_finding(assessment, finding, None)], "ru")
        assert inside.isdisjoint(re.findall(r"\w+", re.sub(r"ключ\s+\w+", "", text))), finding.rule
        assert finding.clause in Opening(assessment, "en").of_finding(finding)[0]
